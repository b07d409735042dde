"""A window around the source gives what the whole scene gives, and the truth."""

import json
import re
from pathlib import Path

import numpy as np
import pytest
import scenes
from osgeo import gdal
from running import refusal, run

from plumeflux.algorithms.workflows.plumes import survey, tiles

SHAPE = (700, 1300)
WIND = {"WIND_SPEED": 4, "WIND_FROM": 270}
_MOSAIC, _CORNER = 20_000, 9_000


@pytest.fixture
def both(monkeypatch):
    """Runs on a window of a scene of any size, and on all of it."""

    def each(name, attempt=run, **parameters):
        for limit in (0, np.inf):
            monkeypatch.setattr(survey, "SMALL_SCENE", limit)
            yield attempt(name, **parameters)

    return each


def _windowed(result):
    return any("were read" in note for note in result.log.notes)


def _plume(source, **options):
    return scenes.gaussian_plume(SHAPE, source, **{"rate": 2000} | options)


def _noisy(values, **options):
    return scenes.write("map.tif", values + scenes.noise(SHAPE, 30), **options)


def _assert_alike(part, whole, truth=None):
    assert _windowed(part) and not _windowed(whole)
    assert part["RATE"] == pytest.approx(whole["RATE"], rel=0.02)
    assert truth is None or part["RATE"] == pytest.approx(truth, rel=0.06)
    for own, other in zip(part.rows(), whole.rows()):
        assert (own["verdict"], own["flags"]) == (other["verdict"], other["flags"])
        shared = own.geometry().intersection(other.geometry()).area()
        assert shared > 0.9 * max(own.geometry().area(), other.geometry().area())


def _in_a_mosaic(path):
    """Of 400 million pixels, with no data elsewhere."""
    left, top = scenes.at(-_CORNER - 0.5, -_CORNER - 0.5)
    bounds = left, top - 10 * _MOSAIC, left + 10 * _MOSAIC, top
    mosaic = Path(path).with_suffix(".vrt")
    gdal.BuildVRT(str(mosaic), [str(path)], outputBounds=bounds, VRTNodata=-9999).FlushCache()
    return mosaic


@pytest.mark.parametrize(("length", "cut"), [(6000, False), (np.inf, True)])
def test_the_window_grows_until_the_plume_or_the_scene_ends(both, length, cut):
    path = _noisy(_plume((420, 350), length=length))
    part, whole = both("plumemask", INPUT=path, SOURCE=scenes.point(420, 350))
    (own,), (other,) = part.rows(), whole.rows()
    assert _windowed(part)
    assert part.warned("The edge of") == whole.warned("The edge of") == cut
    assert own["mass"] == pytest.approx(other["mass"], rel=0.02)
    assert own["mass"] == pytest.approx(2000 / 3600 / 4 * min(length, 8800), rel=0.08)
    end = own.geometry().boundingBox().xMaximum() - scenes.EAST
    assert end == pytest.approx(min(4200 + length, 13_000), abs=150)


def test_an_outline_that_changes_nothing_leaves_the_rate_and_its_error(monkeypatch):
    monkeypatch.setattr(survey, "SMALL_SCENE", 0)
    job = {"FRAMES": [_noisy(_plume((420, 350), length=4000))], "SOURCE": scenes.point(420, 350)}
    found = run("quantify", **job, **WIND)
    outline = scenes.layer("plume.geojson", [json.loads(found.rows()[0].geometry().asJson())])
    drawn = run("quantify", **job, **WIND, PLUME=outline)
    for name in ("RATE", "RATE_SIGMA"):
        assert drawn[name] == pytest.approx(found[name], rel=1e-6)


def test_polygons_far_beyond_the_plumes_window_are_read_too(both):
    level = np.where(np.arange(SHAPE[1]) > 1150, 20, 0)
    job = {"FRAMES": [_noisy(_plume((100, 350), length=1500) + level)], "RATE_METHOD": "ime"}
    ground = scenes.layer("ground.geojson", [scenes.box(1200, 300, 1280, 400)])
    part, whole = both("quantify", **job, SOURCE=scenes.point(100, 350), BACKGROUND=ground, **WIND)
    assert part["RATE"] == pytest.approx(whole["RATE"], rel=0.02) and part["RATE"] < 1900


def test_gas_from_beyond_the_first_window_is_not_the_sources(both):
    gas = _plume((450, 350), length=7000, rate=1500) + _plume((850, 350), length=3000)
    job = {"FRAMES": [_noisy(gas)], "SOURCE": scenes.point(850, 350), **WIND}
    part, whole = both("quantify", **job)
    assert part["FLAGS"] == whole["FLAGS"] != ""
    assert part["RATE"] == pytest.approx(whole["RATE"], rel=0.02)
    assert part["RATE"] == pytest.approx(2000, rel=0.06)


def test_a_far_plume_that_fills_the_first_window_is_not_taken_for_noise(monkeypatch):
    monkeypatch.setattr(survey, "SMALL_SCENE", 0)
    shape, source = (1200, 700), (300, 600)
    gas = scenes.gaussian_plume(shape, (-2300, 560), rate=60_000)
    gas += scenes.gaussian_plume(shape, source, rate=1000, length=2000)
    path = scenes.write("map.tif", gas + scenes.noise(shape, 30))
    result = run("quantify", FRAMES=[path], SOURCE=scenes.point(*source), **WIND)
    assert result["RATE"] == pytest.approx(1000, rel=0.06) and "neighbour" in result["FLAGS"]


def test_named_neighbours_far_apart_each_get_their_rate(both):
    gas = _plume((400, 150), length=1500) + _plume((900, 500), length=1500, rate=1000)
    dots = [scenes.dot(400, 150), scenes.dot(900, 500)]
    sources = scenes.layer("sources.geojson", dots, names=["a", "b"])
    part, whole = both("quantify", FRAMES=[_noisy(gas)], SOURCES=sources, **WIND)
    _assert_alike(part, whole, 3000)
    assert [row["name"] for row in part.rows()] == ["a", "b"]


def test_a_side_file_on_another_grid_follows_the_window(both):
    share = np.broadcast_to(np.linspace(1.2, 0.4, SHAPE[1]), SHAPE)
    values = (_plume((900, 350), length=1200) + scenes.noise(SHAPE, 30)) * share
    side = scenes.write("share.tif", share[::2, ::2].copy(), pixel=20, units="")
    job = {"FRAMES": [scenes.write("map.tif", values)], "SENSITIVITY": [side]}
    _assert_alike(*both("quantify", **job, SOURCE=scenes.point(900, 350), **WIND), 2000)


def test_a_file_cut_to_a_plume_longer_than_the_window_is_known_as_such(both):
    gas = _plume((300, 350), length=8000)
    path = _noisy(np.where(gas > 30, gas, np.nan))
    part, whole = both("plumemask", INPUT=path, SOURCE=scenes.point(300, 350))
    assert part.rows()[0]["method"] == "product"
    assert part.rows()[0]["pixels"] == whole.rows()[0]["pixels"] == (gas > 30).sum()


def test_a_cloud_wider_than_the_window_is_not_the_edge_of_the_swath(both):
    gas = _plume((760, 300), length=1000)
    gas[330:370, 200:680] = np.nan
    gas[250:450, 500:740] = np.nan
    job = {"INPUT": _noisy(gas), "SOURCE": scenes.point(640, 350)}
    part, whole = both("plumemask", refusal, **job)
    assert "under a cloud" in part and part == whole


def test_a_source_outside_the_scene_keeps_its_plume(both):
    path = _noisy(_plume((-300, 350), length=6000, rate=8000))
    _assert_alike(*both("quantify", FRAMES=[path], SOURCE=scenes.point(-300, 350), **WIND))


def test_passes_in_opposite_directions_keep_their_own_clocks(monkeypatch):
    monkeypatch.setattr(survey, "SMALL_SCENE", 0)
    shape, source = (3000, 200), (30, 150)
    sweep = np.broadcast_to(np.linspace(0, 20, shape[0])[:, None], shape)
    clocks, paths = [sweep, sweep[::-1]], []
    near = [clocks[0][:300], clocks[1][:300] + 21]
    for number, gas in enumerate(scenes.puff_frames((300, 200), source, (2, 0), near)):
        values = scenes.noise(shape, 10, number)
        values[:300] += gas
        paths.append(scenes.write(f"frame{number}.tif", values, pixel=5))
    times = [scenes.write(f"t{n}.tif", x.copy(), pixel=5, units="s") for n, x in enumerate(clocks)]
    job = {"FRAMES": paths, "TIMES": "0,21", "PIXEL_TIMES": times}
    result = run("plumevelocity", **job, SOURCE=scenes.point(*source, 5))
    assert _windowed(result) and result["SPEED"] == pytest.approx(2, rel=0.03)


def test_frames_on_unlike_grids_and_out_of_order_give_the_velocity(monkeypatch):
    monkeypatch.setattr(survey, "SMALL_SCENE", 0)
    first, second = np.zeros((2, 900, 900))
    first[500:700, 400:], second[500:700, 400:] = scenes.puff_frames(
        (200, 500), (300, 100), (3, 0), [0, 15]
    )
    moved = (scenes.EAST + 5 * 310, 5, 0, scenes.NORTH - 5 * 170, 0, -5)
    later = (second + scenes.noise(second.shape, 10, 1))[170:, 310:]
    paths = [
        scenes.write("later.tif", later, transform=moved),
        scenes.write("first.tif", first + scenes.noise(first.shape, 10), pixel=5),
    ]
    result = run("quantify", FRAMES=paths, TIMES="15,0", SOURCE=scenes.point(700, 600, 5))
    assert _windowed(result) and result["SPEED"] == pytest.approx(3, rel=0.03)
    assert result["RATE"] == pytest.approx(300, rel=0.2)


def test_a_mosaic_above_the_pixel_limit_gives_what_its_tile_gives():
    tile = _noisy(_plume((500, 350), length=1200))
    mosaic, source = _in_a_mosaic(tile), scenes.point(500, 350)
    assert "above the limit" in refusal("plumemask", INPUT=mosaic, UNITS="ppm m")
    rate = run("quantify", FRAMES=[mosaic], UNITS="ppm m", SOURCE=source, **WIND)["RATE"]
    assert rate == pytest.approx(2000, rel=0.05)
    outline = scenes.layer("plume.geojson", [scenes.box(495, 320, 625, 380)])
    draws = {"PLUME": outline, "WIND_SPEED": "4", "UNITS": "ppm m"}
    own, other = (run("montecarlo", INPUT=each, **draws) for each in (mosaic, tile))
    for name in ("RATE", "RATE_LOW"):
        assert own[name] == pytest.approx(other[name], rel=1e-4)
    empty = {"UNITS": "ppm m", "SOURCE": scenes.point(-8000, -8000)}
    assert "only no-data" in refusal("plumemask", INPUT=mosaic, **empty)


def test_what_would_have_shown_is_as_on_the_whole_scene(both):
    texts = both("plumemask", refusal, INPUT=_noisy(0), SOURCE=scenes.point(600, 350))
    part, whole = (float(re.search(r"source of ([\d.]+) kg/h", text)[1]) for text in texts)
    assert part == pytest.approx(whole, rel=0.1)


@pytest.fixture
def tiled_and_whole(monkeypatch):
    monkeypatch.setattr(tiles, "TILE", 448)
    monkeypatch.setattr(tiles, "MOST_PIXELS", 200_000)

    def each(attempt=run, **parameters):
        for limit in (0, np.inf):
            monkeypatch.setattr(tiles, "LARGE_SCENE", limit)
            yield attempt("plumemask", **parameters)

    return each


@pytest.mark.parametrize("rule", [{}, {"METHOD": "jpl"}])
def test_tiles_give_each_plume_once_and_whole_across_their_seams(tiled_and_whole, rule):
    gas = _plume((300, 352), length=7000, rate=3000)  # along one seam and over two others
    gas += _plume((440, 100), length=300) + _plume((1200, 600), length=2000)
    tiled, whole = (each.rows() for each in tiled_and_whole(INPUT=_noisy(gas), **rule))
    assert len(tiled) == len(whole) == 3
    for own, other in zip(tiled, whole):
        assert own["mass"] == pytest.approx(other["mass"], rel=0.02)
        for name in ("plume", "verdict", "flags"):
            assert own[name] == other[name]
        assert own.geometry().centroid().distance(other.geometry().centroid()) < 60
    if not rule:
        truth = np.array([3000 * 7000, 2000 * 1000, 2000 * 300]) / 3600 / 4
        assert [row["mass"] for row in tiled] == pytest.approx(truth, rel=0.06)


def test_tiles_leave_a_file_that_is_cut_to_its_plume_in_one_piece(tiled_and_whole):
    gas = _plume((300, 350), length=8000)
    (row,) = next(tiled_and_whole(INPUT=_noisy(np.where(gas > 30, gas, np.nan)))).rows()
    assert (row["method"], row["pixels"]) == ("product", (gas > 30).sum())


def test_tiles_find_nothing_in_noise_with_a_border_of_zeros(tiled_and_whole):
    rows, cols = np.indices(SHAPE)
    path = scenes.write("map.tif", scenes.noise(SHAPE, 30) * (cols + rows < 1150))
    assert "Nothing stands clear" in next(tiled_and_whole(refusal, INPUT=path))
