"""Pictures of plumes, and maps that are cut short of their source."""

import numpy as np
import pytest
from osgeo import gdal
from running import refusal, run
from scenes import gaussian_plume, point, write

from plumeflux.algorithms.core.errors import PlumeFluxError
from plumeflux.algorithms.core.feedback import Feedback
from plumeflux.algorithms.core.user_input import Place, RasterRef, Reading
from plumeflux.algorithms.formats.raster import Raster
from plumeflux.algorithms.geometry.source import locate

PLUME = gaussian_plume((60, 120), (10, 30))
SHADES = (250 * PLUME / PLUME.max()).astype(np.uint8)


def read(path, **reading):
    return Raster(RasterRef(str(path))).column_map(Reading("ppm m", **reading), Feedback())


def test_a_quicklook_is_refused_without_advice_to_name_its_units(data):
    path = next((data / "plumes" / "tanager").glob("*.tif"))
    message = refusal("ime", INPUT=path, WIND_SPEED=3)
    assert "is a picture" in message and "ppm" not in message
    assert read(path).verdict.flags == "picture"


def test_eight_bits_are_a_picture_until_they_have_a_scale_and_a_copy_stays_one():
    path = write("shades.tif", SHADES)
    assert read(path).verdict.flags == "picture"
    assert read(run("importproduct", INPUT=path)["OUTPUT"]).verdict.flags == "picture"
    gdal.Translate("scaled.tif", str(path), options="-a_scale 20")
    assert read("scaled.tif").verdict.good


def test_a_transparent_background_is_no_data():
    alpha = np.uint8(255) * (SHADES > 5)
    colours = write("bands.tif", np.array([SHADES, SHADES, SHADES, alpha]), units="", nodata=254)
    gdal.Translate("rgba.tif", str(colours), options="-colorinterp red,green,blue,alpha")
    assert "is a picture" in refusal("ime", INPUT="rgba.tif", UNITS=1, WIND_SPEED=3)
    dataset = gdal.Translate("palette.vrt", str(write("shades.tif", SHADES)))
    palette = gdal.ColorTable()
    for shade in range(256):
        palette.SetColorEntry(shade, (shade, 0, 0, 255 * (shade > 5)))
    dataset.GetRasterBand(1).SetColorTable(palette)
    del dataset
    for scene in (read("rgba.tif", band=1), read("palette.vrt")):
        assert (np.isfinite(scene.values) == (SHADES > 5)).all()


def test_a_source_may_lie_just_outside_but_not_by_swapped_coordinates():
    path = write("cut.tif", PLUME[:, 14:])
    assert run("ime", INPUT=path, SOURCE=point(-4, 30), WIND_SPEED=4)["RATE"] > 400
    wide = write("wide.tif", PLUME, crs="EPSG:4326", transform=(20, 0.1, 0, 36, 0, -0.1))
    grid = read(wide).grid
    assert locate(Place(19.55, 34.95), grid, "wide.tif") == pytest.approx((-5, 10))
    with pytest.raises(PlumeFluxError, match="order of the coordinates"):
        locate(Place(34, 25), grid, "wide.tif")
