"""A layer of sources as users have it: spread over a mosaic, and reaching beyond it."""

import re

import numpy as np
import pytest
import scenes
from osgeo import gdal
from products import write_netcdf
from running import refusal, run

from plumeflux.algorithms.workflows.plumes import survey

SHAPE = 300, 400
WIND = {"WIND_SPEED": 4, "WIND_FROM": 270}
FAR = 19_000


def _wells(**places):
    return scenes.layer("wells.geojson", [scenes.dot(*x) for x in places.values()], names=places)


def _mosaic(name, tiles, pixel=10):
    """Of images by their corner, with no data between them."""
    paths = []
    for number, ((col, row), values) in enumerate(tiles.items()):
        corner = scenes.EAST + pixel * col, pixel, 0, scenes.NORTH - pixel * row, 0, -pixel
        paths.append(str(scenes.write(f"{name}{number}.tif", values, transform=corner)))
    path = paths[0].replace(".tif", ".vrt")
    gdal.BuildVRT(path, paths, VRTNodata=-9999).FlushCache()
    return path


def _map(seed, *plumes, shape=SHAPE):
    gas = (scenes.gaussian_plume(shape, at, rate, length=length) for at, rate, length in plumes)
    return sum(gas, scenes.noise(shape, 20, seed))


def _rates(result):
    return {row["name"]: row["rate"] for row in result.rows()}


@pytest.fixture
def basin():
    """Above the limit for one window."""
    tiles = {
        (0, 0): _map(0, ((100, 70), 2000, 1500), ((100, 230), 500, 1000)),
        (FAR, FAR): _map(1, ((100, 150), 1000, 1500)),
        (FAR, 0): _map(2),
    }
    return _mosaic("basin", tiles)


def test_sources_at_the_far_ends_of_a_mosaic_each_get_their_rate_in_their_order(basin):
    wells = _wells(
        a=(100, 70), b=(FAR + 100, FAR + 150), idle=(FAR + 100, 150), c=(100, 230),
        unseen=(9000, 9000), abroad=(-90_000, 0),
    )  # fmt: skip
    job = {"SOURCES": wells, "UNITS": "ppm m"}
    result = run("quantify", FRAMES=[basin], **job, **WIND, REPORT="report.html")
    assert list(_rates(result)) == ["a", "b", "c"]
    assert _rates(result) == pytest.approx({"a": 2000, "b": 1000, "c": 500}, rel=0.07)
    assert result["RATE"] == pytest.approx(3500, rel=0.05)
    for said in ("idle is left out. No plume", "unseen is left out", "1 in all: abroad."):
        assert result.warned(said)
    outlined = run("plumemask", INPUT=basin, **job).rows()
    for rows in (result.rows(), outlined):
        for row, start in zip(rows, [(100, 70), (FAR + 100, FAR + 150), (100, 230)]):
            box = row.geometry().boundingBox()
            assert (box.xMinimum(), box.center().y()) == pytest.approx(scenes.at(*start), abs=150)
    assert [row["plume"] for row in outlined] == [1, 2, 3]


def test_no_plume_anywhere_is_not_said_of_a_source_that_was_not_seen(basin):
    job = {"INPUT": basin, "UNITS": "ppm m"}
    wells = _wells(idle=(FAR + 100, 150), unseen=(9000, 9000))
    assert "only no-data" in refusal("plumemask", **job, SOURCES=wells)


def test_a_plume_that_reaches_another_sources_window_is_not_counted_twice(monkeypatch):
    monkeypatch.setattr(survey, "SMALL_SCENE", 0)
    values = _map(0, ((100, 200), 3000, 13_000), ((900, 200), 3000, 4000), shape=(400, 1600))
    job = {"FRAMES": [scenes.write("map.tif", values)], **WIND}
    for wells in ({"a": (100, 200), "b": (900, 200)}, {"b": (900, 200), "a": (100, 200)}):
        result = run("quantify", **job, SOURCES=_wells(**wells))
        assert _rates(result) == pytest.approx({"a": 3000, "b": 3000}, rel=0.1)
        assert result["VERDICT"] == "good"


def _wind_that_grows_eastward():
    """By 1 m/s for each degree, from 2 m/s at the scenes' western edge."""
    axes, east = ("time", "latitude", "longitude"), np.broadcast_to([1.0, 4.0], (2, 2, 2))
    variables = {
        "time": (axes[:1], np.array([0.0, 1]), {"units": "hours since 2022-8-4 11:00:00"}),
        "latitude": (axes[1:2], np.array([46.0, 43]), {}),
        "longitude": (axes[2:], np.array([14.0, 17]), {}),
        "u10": (axes, east, {"units": "m s**-1"}),
        "v10": (axes, 0 * east, {"units": "m s**-1"}),
    }
    return write_netcdf("wind.nc", variables, {})


def test_each_far_plume_has_its_own_velocity_and_is_compared_with_its_own_wind():
    shape, source, moves = (160, 260), (40, 100), {(0, 0): (3, 0), (FAR, FAR - 7): (2, 1)}
    gas = {at: scenes.puff_frames(shape, source, own, [0, 15]) for at, own in moves.items()}
    frames = [
        _mosaic(f"f{n}", {at: x[n] + scenes.noise(shape, 10, n) for at, x in gas.items()}, 5)
        for n in (0, 1)
    ]
    starts = [np.add(at, source).tolist() for at in moves]
    wells = scenes.layer("wells.geojson", [scenes.dot(*at, 5) for at in starts], names="ab")
    job = {"FRAMES": frames, "TIMES": "0,15", "SOURCES": wells, "UNITS": "ppm m"}
    compared = {"WIND_FILE": _wind_that_grows_eastward(), "TIME": "2022-08-04T11:30Z"}
    tables = dict.fromkeys(("VECTORS", "COMPARISON"), "TEMPORARY_OUTPUT")
    result = run("quantify", **job, **compared, **tables, FIELD="field.tif")
    given = [x["speed"] for x in result.rows("COMPARISON") if x["kind"] == "wind"]
    assert given == pytest.approx([2, 2 + 95 / 79.6], abs=0.02)  # a degree is 79.6 km there
    assert _rates(result) == pytest.approx({"a": 300, "b": 300}, rel=0.2)
    field = gdal.Open(result["FIELD"])
    to_pixel = gdal.InvGeoTransform(field.GetGeoTransform())
    for name, (col, row), (east, north) in zip("ab", starts, moves.values()):
        inside = scenes.at(col + 20 * east, row - 20 * north, 5)
        at = map(int, gdal.ApplyGeoTransform(to_pixel, *inside))
        assert field.ReadAsArray(*at, 1, 1).ravel()[:2] == pytest.approx([east, north], abs=0.15)
        lines = [x.geometry().boundingBox() for x in result.rows("VECTORS") if x["name"] == name]
        assert lines and all(abs(x.center().x() - inside[0]) < 1300 for x in lines)
    assert field.ReadAsArray(9000, 9000, 1, 1).max() == -9999


@pytest.mark.parametrize("outside", [(-150, 150), (-30, 100), (200, -120), (520, 150)])
def test_a_well_beyond_the_edge_takes_no_plume_that_starts_at_another(outside):
    path = scenes.write("map.tif", _map(0, ((40, 150), 1000, np.inf)))
    result = run("quantify", FRAMES=[path], SOURCES=_wells(out=outside, a=(40, 150)), **WIND)
    assert _rates(result) == pytest.approx({"a": 1000}, rel=0.06)
    assert result.warned("says nothing of out")


def test_a_well_beyond_the_edge_keeps_the_plume_that_enters_from_it():
    path = scenes.write("map.tif", _map(0, ((-60, 80), 3000, np.inf), ((100, 240), 1000, 2000)))
    wells = _wells(other=(-200, 250), out=(-60, 80), a=(100, 240))
    result = run("quantify", FRAMES=[path], SOURCES=wells, **WIND)
    assert _rates(result) == pytest.approx({"out": 3000, "a": 1000}, rel=0.08)


def test_a_well_under_a_cloud_is_not_said_to_have_no_plume():
    values = _map(0, ((40, 80), 1000, 2000))
    values[220:260, 280:320] = np.nan
    wells = _wells(a=(40, 80), hidden=(300, 240))
    result = run("quantify", FRAMES=[scenes.write("map.tif", values)], SOURCES=wells, **WIND)
    assert re.search("says nothing of hidden.*under a cloud", " ".join(result.log.warnings))
    assert not result.warned("No plume")


@pytest.mark.parametrize("outside", [(-150, 150), (-300, 150), (-200, 100), (520, 150)])
def test_a_single_source_beyond_the_edge_gets_no_good_rate_for_anothers_plume(outside):
    path, at = scenes.write("map.tif", _map(0, ((40, 150), 1000, np.inf))), scenes.point(*outside)
    for result in (
        run("quantify", FRAMES=[path], SOURCE=at, WIND_SPEED=4),
        run("plumemask", INPUT=path, SOURCE=at),
    ):
        assert result["VERDICT"] == "doubtful" and "apart" in result["FLAGS"]


@pytest.mark.parametrize("seed", range(3))
def test_puffs_that_enter_from_a_single_source_beyond_the_edge_are_its_own(seed):
    (gas,) = scenes.puff_frames(SHAPE, (-80, 200), (4, 1), [0], 3000, 10, seed)
    path = scenes.write("map.tif", gas + scenes.noise(SHAPE, 15, seed))
    assert run("plumemask", INPUT=path, SOURCE=scenes.point(-80, 200))["VERDICT"] == "good"


def test_a_drawn_plume_is_not_that_of_an_idle_well_within_it():
    path = scenes.write("map.tif", _map(0, ((40, 150), 1000, np.inf)))
    outline = scenes.layer("plume.geojson", [scenes.box(38, 110, 300, 190)])
    job = {"PLUME": outline, "SOURCES": _wells(idle=(200, 160), a=(40, 150)), "WIND_SPEED": 4}
    for result in (run("quantify", FRAMES=[path], **job), run("ime", INPUT=path, **job)):
        assert _rates(result) == pytest.approx({"a": 1000}, rel=0.08)
