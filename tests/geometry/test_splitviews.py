from pathlib import Path

import flying
import numpy as np
import pytest
from osgeo import gdal
from pyproj import Transformer
from running import refusal, run, simulated
from scenes import read, read_band

TO_UTM = Transformer.from_crs(4326, 32612, always_xy=True).transform
SECONDS = np.arange(0, 40, 0.04)
START, HEIGHT = (-111.0, 33.0, 5400.0), 60.0
ROWS = flying.flight(
    SECONDS,
    START,
    90,
    100,
    sway=0.03,
    pitch=-15 * np.sin(np.pi * ((SECONDS - 20) / 9).clip(-0.5, 0.5)),
)


def locate(name, rows=ROWS, ground=400):
    return run(
        "geolocate",
        INPUT=flying.write_raw("blank.tif", np.zeros((len(rows), 200), "f4")),
        NAVIGATION=flying.write_navigation("nav.csv", rows),
        FIELD_OF_VIEW=10,
        GROUND_HEIGHT=ground,
        OUTPUT=Path(name),
    )["OUTPUT"]


@pytest.fixture
def line():
    """Puffs 60 m up that drift north at 4 m/s, in closed form on each line of sight."""
    x, y = TO_UTM(*read(locate("aloft.tif", ground=400 + HEIGHT))[:2])
    x0, y0 = np.add(TO_UTM(*START[:2]), (2000, -300))
    rng, values = np.random.default_rng(1), np.zeros(x.shape)
    for born in np.arange(-140, 40, 1.5):
        age = (SECONDS[:, None] - born).clip(0)
        width, side = 5 + 0.08 * age, rng.normal(0, 0.25) * age
        squared = ((x - x0 - side) ** 2 + (y - y0 - 4 * age) ** 2) / width**2
        values += (age > 0) * rng.uniform(0.3, 1.7) * 3e4 / width**2 * np.exp(-squared / 2)
    raw = flying.write_raw("raw.tif", values + rng.normal(0, 15, x.shape))
    return {"INPUT": raw, "LOCATION": locate("location.tif")}, f"{x0},{y0} [EPSG:32612]"


def test_three_timed_views_on_one_grid_give_the_speed_with_parallax_removed(line):
    files, source = line
    views = run("splitviews", **files, PLUME_HEIGHT=HEIGHT, OUTPUT=Path("views"))
    frames = views["FRAMES"]
    assert [Path(each).name for each in frames] == ["view1.tif", "view2.tif", "view3.tif"]
    assert len({gdal.Open(each).GetGeoTransform() for each in frames}) == 1
    clocks = [read_band(each, 2) for each in frames]
    eastward = [np.sign(np.nanmedian(np.diff(clock, axis=1))) for clock in clocks]
    assert eastward == [1, -1, 1]
    platform = gdal.Open(frames[1]).GetMetadata()
    stated = [float(platform[f"PLATFORM_{key}"]) for key in ("SPEED", "ALTITUDE", "HEADING")]
    assert stated == pytest.approx([100, 5000, 90], abs=0.5)
    found = run("quantify", FRAMES=frames, SOURCE=source)
    assert (found["EAST"], found["NORTH"]) == pytest.approx((0, 4), abs=0.15)


def test_without_a_plume_height_parallax_only_widens_the_interval(line):
    files, source = line
    frames = run("splitviews", **files)["FRAMES"]
    found = run("plumevelocity", FRAMES=frames, SOURCE=source)
    assert found.warned("Set Plume height")
    assert found["EAST"] == pytest.approx(-100 * HEIGHT / (5000 - HEIGHT), abs=0.15)
    typed = run("plumevelocity", FRAMES=frames, SOURCE=source, PLUME_HEIGHT=HEIGHT)
    assert typed["EAST"] == pytest.approx(0, abs=0.15)


def test_a_plain_location_file_takes_its_times_from_the_navigation(line):
    files, _ = line
    plain = files | {"LOCATION": flying.write_raw("plain.tif", read(files["LOCATION"])[:3])}
    assert "Give Navigation" in refusal("splitviews", **plain)
    ours = run("splitviews", **plain, NAVIGATION=Path("nav.csv"))["FRAMES"]
    assert read(ours[1]) == pytest.approx(read(run("splitviews", **files)["FRAMES"][1]))


def test_a_level_line_with_turbulence_is_refused():
    location = locate(
        "location.tif", flying.flight(SECONDS, START, pitch=0.15 * np.sin(9 * SECONDS))
    )
    assert "only once" in refusal("splitviews", INPUT=Path("blank.tif"), LOCATION=location)


def test_the_whole_chain_from_raw_radiance_gives_the_simulated_rate():
    scene = simulated("scene", RADIANCE="flight", WIDTH=240, HEIGHT=400)
    flight = {k: scene.folder / v if isinstance(v, str) else v for k, v in scene.flight.items()}
    raw = run("matchedfilter", INPUT=flight["radiance"])["OUTPUT"]
    camera = {"FIELD_OF_VIEW": flight["field_of_view"], "DEM": flight["dem"]}
    location = run("geolocate", INPUT=raw, NAVIGATION=flight["navigation"], **camera)["OUTPUT"]
    views = run("splitviews", INPUT=raw, LOCATION=location, PLUME_HEIGHT=flight["plume_height"])
    found = run("quantify", FRAMES=views["FRAMES"], SOURCE=scene.source)
    assert found["RATE"] == pytest.approx(scene.rate, rel=0.15)
    assert found["SPEED"] == pytest.approx(flight["speed"], rel=0.08)
