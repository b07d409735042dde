"""Each refusal names the file, the cause and the remedy."""

from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer
from running import refusal, run
from scenes import UTM, gaussian_plume, noise, point, write, write_frames

PLUME = gaussian_plume((100, 120), (20, 50), length=800) + noise((100, 120), 20)


def mass(path, **more):
    return run("ime", INPUT=path, WIND_SPEED=3, **more)["MASS"]


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"units": None}, "bad.tif does not state its units. Set Units"),
        ({"units": "ppm"}, "bad.tif states its units as 'ppm'"),
        ({"crs": None}, "bad.tif has no CRS"),
        ({"crs": 'LOCAL_CS["site"]'}, "bad.tif has no CRS"),
        ({"crs": "EPSG:4326"}, "does not lie on the Earth"),
    ],
)
def test_missing_metadata(options, words):
    path = write("bad.tif", PLUME, **options)
    assert words in refusal("ime", INPUT=path, WIND_SPEED=3)
    assert words in refusal("plumemask", INPUT=path)


def test_a_crs_assigned_in_the_project_is_used():
    assigned = QgsRasterLayer(str(write("bare.tif", PLUME, crs=None)))
    assigned.setCrs(QgsCoordinateReferenceSystem(UTM))
    assert mass(assigned) == pytest.approx(mass(write("good.tif", PLUME)))


@pytest.mark.parametrize(
    ("driver", "name"), [("GTiff", "cut.tif"), ("COG", "cut.tif"), ("ENVI", "cut.img")]
)
@pytest.mark.parametrize("share", [0, 0.002, 0.7])
def test_truncated_file(driver, name, share):
    gdal.Translate(name, str(write("whole.tif", PLUME)), format=driver)
    content = Path(name).read_bytes()
    Path(name).write_bytes(content[: int(share * len(content))])
    error = refusal("ime", INPUT=Path(name), UNITS="ppm m", WIND_SPEED=3)
    assert f"Cannot read {name}" in error
    assert "truncated" in error


def test_scale_fill_values_and_bands_are_honoured():
    expected = mass(write("good.tif", PLUME))
    packed = write("packed.tif", np.round((PLUME - 100) / 0.25).astype(np.int16))
    dataset = gdal.Open(str(packed), gdal.GA_Update)
    dataset.GetRasterBand(1).SetScale(0.25)
    dataset.GetRasterBand(1).SetOffset(100)
    del dataset
    assert mass(packed) == pytest.approx(expected, rel=1e-3)
    padded = np.pad(PLUME, ((0, 9), (0, 0)), constant_values=-9999)
    assert mass(write("undeclared.tif", padded)) == pytest.approx(expected, rel=1e-5)
    stack = write("stack.tif", [PLUME * 0 + 7, PLUME], units=None)
    assert "Set Band" in refusal("ime", INPUT=stack, WIND_SPEED=3)
    assert mass(stack, BAND=2, UNITS="ppm m") == pytest.approx(expected)
    dataset = gdal.Open(str(stack), gdal.GA_Update)
    dataset.GetRasterBand(2).SetDescription("CH4 Absorption (ppm x m)")
    del dataset
    assert mass(stack) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("times", "words"),
    [
        (None, "The time of frame1.tif, frame2.tif, frame3.tif is missing. Set Times"),
        ("0,15", "2 value(s) for 3 frame(s)"),
        ("0,15,15", "frame2.tif and frame3.tif have the same time"),
        ("0,soon,27", "Cannot read the times 'soon'"),
        ("0,nan,27", "Cannot read the times 'nan'"),
    ],
)
def test_bad_times(times, words):
    frames = write_frames([PLUME] * 3)
    assert words in refusal("plumevelocity", FRAMES=frames, TIMES=times)
    assert words in refusal("quantify", FRAMES=frames, TIMES=times, SOURCE=point(20, 50))


def test_one_frame_has_no_velocity():
    assert "at least two" in refusal("plumevelocity", FRAMES=write_frames([PLUME]), TIMES="0")


@pytest.mark.parametrize(
    "elsewhere", [{"transform": (6e5, 10, 0, 5e6, 0, -10)}, {"crs": "EPSG:32712"}]
)
def test_frames_that_do_not_overlap(elsewhere):
    frames = [write("here.tif", PLUME), write("there.tif", PLUME, **elsewhere)]
    assert "there.tif does not overlap" in refusal("plumevelocity", FRAMES=frames, TIMES="0,9")


@pytest.mark.parametrize("source", [point(500, 50), "45.15,15.0 [EPSG:4326]", "15,145 [EPSG:4326]"])
def test_source_outside_the_scene(source):
    path = write("scene.tif", PLUME)
    assert "outside scene.tif" in refusal("plumemask", INPUT=path, SOURCE=source)
    assert "outside scene.tif" in refusal("ime", INPUT=path, SOURCE=source, WIND_SPEED=3)
    assert "outside scene.tif" in refusal("quantify", FRAMES=[path], SOURCE=source, WIND_SPEED=3)


@pytest.mark.parametrize(
    ("parameters", "words"),
    [
        ({"WIND_SPEED": None}, "WIND_SPEED is missing"),
        ({"WIND_SPEED": 0}, "a number above 0"),
        ({"WIND_SPEED": "3,5"}, "decimal mark"),
        ({"WIND_SPEED": "nan"}, "a number"),
        ({"LENGTH_METHOD": "longest"}, "one of: fetch, sqrt-area, centreline"),
        ({"LENGTH_METHOD": 3}, "one of"),
        ({"SOURCE": "here"}, "a point such as"),
        ({"SOURCE": "1,2 [EPSG:1]"}, "a point such as"),
    ],
)
def test_bad_parameters(parameters, words):
    path = write("scene.tif", PLUME)
    assert words in refusal("ime", INPUT=path, **{"WIND_SPEED": 3} | parameters)
