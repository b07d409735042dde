"""simulate in a boundary layer, through QGIS."""

import json

import numpy as np
import pytest
from osgeo import gdal
from pyproj import Transformer
from running import refusal, simulated
from scenes import KG_M2_PER_PPM_M, read

SMALL = {"WIDTH": 80, "HEIGHT": 80, "PIXEL_SIZE": 10, "WEATHER": "shear"}


def mast(folder, minutes=range(20)):
    rows = [f"2024-06-01T12:{minute:02}:00Z,3,270" for minute in minutes]
    (folder / "mast.csv").write_text("\n".join(["time,speed_2m,direction", *rows]))
    return folder / "mast.csv"


def test_planar_weather_gives_the_released_plume():
    scene = simulated("planar", WIDTH=60, HEIGHT=70)
    assert (scene.east, scene.north) == pytest.approx((0.4909523, 3.6982373), abs=1e-4)


def test_the_truth_states_each_source_and_the_rate_against_time():
    scene = simulated(
        "two",
        **SMALL,
        RATE=100,
        WIND_FROM=180,
        TIMES="0,20",
        RATE_CHANGES="0=1; 10=3",
        OTHER_SOURCES="250,-30,400,0,30",
    )
    assert [source["rate"] for source in scene.sources] == pytest.approx([250, 400])
    assert scene.rate == pytest.approx(250)
    rates = np.interp([-50, 5, 20], scene.history["seconds"], scene.history["rates"][0])
    assert rates == pytest.approx([100, 200, 300])
    main, other = (source["gas"][0] for source in scene.sources)
    assert main["mean_height"] < scene.mean_height < other["mean_height"]
    image = read("two/truth/plume_frame1.tif") * 10**2 * KG_M2_PER_PPM_M
    assert image.sum() == pytest.approx(main["mass"] + other["mass"], rel=0.03)
    point = json.loads((scene.folder / "source.geojson").read_text())["features"][1]
    utm = Transformer.from_crs(4326, 32612, always_xy=True)
    x, y = utm.transform(*point["geometry"]["coordinates"])
    left, size, _, top, _, _ = gdal.Open(str(scene.frames[0])).GetGeoTransform()
    row, col = int((top - y) / size), int((x - left) / size)
    assert image[row - 1, col] > 50 * image[row + 3, col] + image.mean()


def test_a_mast_sets_the_wind_and_the_time(tmp_path):
    scene = simulated("mast", **SMALL, WIND_FILE=mast(tmp_path), TIME="2024-06-01T12:15:00Z")
    assert scene.times[0].startswith("2024-06-01T12:15:00")
    assert scene.wind_10m["east"] == pytest.approx(3 * np.log(200) / np.log(40), rel=0.01)
    assert scene.wind_from == pytest.approx(270, abs=10)
    assert read("mast/truth/plume_frame1.tif")[:, 60:].sum() > 0


def test_the_real_anemometer_drives_the_gusts(data):
    path = data / "casa-grande" / "windspeed_estimates.csv"
    scene = simulated("real", **SMALL, WIND_FILE=path, TIME="18:36:40", TIMES="0,25")
    history = scene.history
    speeds = np.hypot(history["east_10m"], history["north_10m"])
    assert np.interp([0, 25], history["seconds"], speeds) == pytest.approx([7.93, 4.62], abs=0.15)
    assert scene.times[0].startswith("2025-01-26T18:36:40")


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"WEATHER": "planar", "SOURCE_RADIUS": 20}, "set Weather"),
        ({"OTHER_SOURCES": "100,50"}, "Other sources cannot"),
        ({"OTHER_SOURCES": "100,50,nan"}, "Other sources cannot"),
        ({"OTHER_SOURCES": "9000,0,50"}, "must lie within"),
        ({"SOURCE_HEIGHT": 900}, "lower than the boundary layer"),
        ({"RATE_CHANGES": "10=1; 0=2"}, "rising seconds"),
        ({"RATE_CHANGES": "0=-1"}, "rising seconds"),
    ],
)
def test_bad_sources_are_refused(options, cause):
    assert cause in refusal("simulate", **SMALL | options)


@pytest.mark.parametrize("time", ["12:15:00", "12:50:00", "2024-06-02T12:01:00Z"])
def test_frames_outside_the_record_are_refused(tmp_path, time):
    path = mast(tmp_path, [0, 1, 2, 30, 31])
    assert "must cover the frames" in refusal("simulate", **SMALL, WIND_FILE=path, TIME=time)
