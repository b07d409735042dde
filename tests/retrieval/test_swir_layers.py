"""Sentinel-2 given as layers: its offset, and the names of its bands."""

import shutil
from pathlib import Path

import cubes
import deliveries
import imagers
import numpy as np
import pytest
from osgeo import gdal
from running import refusal, run
from scenes import read_band, write

S2B = {"SENSOR": "S2B", "SOLAR_ZENITH": 40}
PLUME = cubes.blob((60, 60), 30, 30, 2.0, (3, 3))
STEM = "T30NWM_20240101T102431"  # as its real metadata lists it


@pytest.fixture(scope="module")
def counts(data):
    ground = np.array([0.3, 0.22])[:, None, None] * np.linspace(0.8, 1.2, 60)
    return (1e4 * ground * imagers.through(data, "S2B", PLUME)).round()


def band_files(folder, counts, stem=STEM):
    Path(folder).mkdir(parents=True, exist_ok=True)
    paths = [str(Path(folder, f"{stem}_B{n}.jp2").absolute()) for n in (11, 12)]
    for path, band in zip(paths, counts):
        source = str(write("scratch.tif", band.astype("u2"), 20.0, units=None))
        gdal.Translate(path, source, creationOptions=["QUALITY=100", "REVERSIBLE=YES"])
    return dict(zip(("SWIR1", "SWIR2"), paths))


def stack(names, bands):
    path = write("stack.tif", np.array(bands, "u2"), 20.0, units=None)
    dataset = gdal.Open(str(path), gdal.GA_Update)
    for number, name in enumerate(names, 1):
        dataset.GetRasterBand(number).SetDescription(name)
    return {"SWIR1": path, "SWIR2": path}


def weighs_right(**parameters):
    found = run("bandratio", **S2B, RATIO=0.3 / 0.22, **parameters)
    mass = read_band(found["OUTPUT"])[PLUME > 0.1].sum()
    assert mass == pytest.approx(PLUME[PLUME > 0.1].sum(), rel=0.05)
    return found


@pytest.mark.parametrize("where", ["a.SAFE/GRANULE/tile/IMG_DATA", "a.SAFE", "zip"])
@pytest.mark.parametrize("scale", [1, 1e-4])
def test_the_offset_is_found_with_the_band_files(data, counts, where, scale):
    layers = band_files(where.replace("zip", "a.SAFE"), counts + 1000)
    shutil.copy(next(data.glob("sentinel2-landsat/*T30NWM/MTD_MSIL1C.xml")), "a.SAFE")
    if where == "zip":
        archive = deliveries.zipped(Path("a.SAFE").absolute(), "a.zip")
        layers = {k: f"/vsizip/{archive}/a.SAFE/{Path(v).name}" for k, v in layers.items()}
    found = weighs_right(**layers, REFLECTANCE_SCALE=scale)
    assert any("-1000, as MTD_MSIL1C.xml states" in note for note in found.log.notes)


def test_without_their_own_metadata_the_offset_is_asked_for(data, counts):
    layers = band_files("loose", counts + 1000) | {"REFLECTANCE_SCALE": 1e-4}
    shutil.copy(next(data.glob("sentinel2-landsat/*T46RER*/MTD_MSIL1C.xml")), "loose")
    assert "Set Reflectance offset" in refusal("bandratio", **layers, **S2B)
    weighs_right(**layers, REFLECTANCE_OFFSET=-1000)
    edged = band_files("edged", np.where(np.arange(60) < 20, 1, counts + 1000))
    for scale in (1e-4, 1 / 65535):
        assert "Set Reflectance offset" in refusal(
            "bandratio", **edged, **S2B, REFLECTANCE_SCALE=scale
        )
    old = band_files("loose", counts, "T46RER_20210908T042701")
    weighs_right(**old, REFLECTANCE_SCALE=1e-4, REFLECTANCE_OFFSET=-1000)
    counts = counts.copy()
    counts[:, :8] = 200  # a lake
    dark = band_files("dark", counts) | {"REFLECTANCE_SCALE": 1e-4}
    weighs_right(**dark)
    assert "negative" in refusal("bandratio", **dark, **S2B, REFLECTANCE_OFFSET=-1000)


def test_bands_of_a_composite_are_found_and_b6_is_never_taken(counts):
    edge = [counts[0] * 0 + 3300, counts[0] * 0 + 2400]
    layers = stack([f"B{n}_median" for n in (6, 7, 11, 12)], [*edge, *counts])
    layers["REFLECTANCE_SCALE"] = 1e-4
    assert weighs_right(**layers).warned("0 is taken")
    assert "3 B11_median" in refusal("bandratio", **layers, **S2B, SWIR1_BAND=1)
    for names in (["B6", "B7", "B8", "B9"], ["B11_min", "B11_max", "B12_min", "B12_max"]):
        stack(names, [*edge, *counts])
        assert "Set SWIR1 band" in refusal("bandratio", **layers, **S2B)
