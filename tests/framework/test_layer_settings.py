"""No-data that a layer's properties set or a file leaves undeclared, and a point without a CRS."""

import cubes
import numpy as np
import pytest
from osgeo import gdal
from pyproj import Transformer
from qgis.core import QgsRasterLayer, QgsRasterRange
from running import refusal, run
from scenes import EAST, KG_M2_PER_PPM_M, NORTH, UTM, UTM_SCALE, at, read_band, write

PLUME = cubes.blob((40, 40), 20, 20, 1000, (3, 3))
BOUNDS = QgsRasterRange.BoundsType


@pytest.mark.parametrize(
    ("kind", "scale", "offset", "hidden"),
    [
        ("f4", 1, 0, QgsRasterRange(77.7, 77.7)),
        ("i2", 0.1, -50, QgsRasterRange(77, 78)),
        ("f4", 1, 0, QgsRasterRange(500, float("nan"))),
        ("i2", 1, 0, QgsRasterRange(78, 1000, BOUNDS.IncludeMax)),
    ],
)
def test_what_qgis_hides_is_not_weighed(kind, scale, offset, hidden):
    values = PLUME.copy()
    values[:6] = 77.7
    stored = (values - offset) / scale
    path = str(write("map.tif", (stored.round() if kind == "i2" else stored).astype(kind)))
    dataset = gdal.Open(path, gdal.GA_Update)
    dataset.GetRasterBand(1).SetScale(scale)
    dataset.GetRasterBand(1).SetOffset(offset)
    del dataset
    layer = QgsRasterLayer(path, "map")
    layer.dataProvider().setUserNoDataValue(1, [hidden])
    block = layer.dataProvider().block(1, layer.extent(), 40, 40)
    gone = np.array([block.isNoData(n) for n in range(1600)]).reshape(40, 40)
    gone[:6] |= hidden.min() == 77.7  # QGIS's own test misses a single-precision 77.7.
    assert gone.any()
    found = run("ime", INPUT=layer, WIND_SPEED=3)
    true = values[~gone].sum() * KG_M2_PER_PPM_M * 100 / UTM_SCALE**2
    assert found["MASS"] == pytest.approx(true, rel=0.005)
    assert any("make these values no-data" in note for note in found.log.notes)
    assert np.array_equal(np.isnan(read_band(run("importproduct", INPUT=layer)["OUTPUT"])), gone)


def test_a_files_no_data_value_can_be_switched_off():
    layer = QgsRasterLayer(str(write("map.tif", PLUME, nodata=1000)))
    without = run("ime", INPUT=layer, WIND_SPEED=3)["MASS"]
    layer.dataProvider().setUseSourceNoDataValue(1, False)
    share = run("ime", INPUT=layer, WIND_SPEED=3)["MASS"] / without
    assert share == pytest.approx(PLUME.sum() / (PLUME.sum() - 1000))


def test_a_cubes_layer_hides_pixels_from_the_filter_and_is_found_again(data):
    cube = cubes.radiance(data, np.zeros((150, 8)))
    cube[:4] = 0.25
    layer = QgsRasterLayer(str(cubes.write_envi("cube.img", cube)))
    for band in range(1, 51):
        layer.dataProvider().setUserNoDataValue(band, [QgsRasterRange(0.25, 0.25)])
    values = read_band(run("matchedfilter", INPUT=layer)["OUTPUT"])
    assert np.array_equal(np.isnan(values), (cube == 0.25).any(axis=2))


def test_degrees_without_a_crs_are_told_so():
    path = write("map.tif", PLUME)
    lon, lat = Transformer.from_crs(UTM, 4326, always_xy=True).transform(*at(20, 20))
    for crs in ("", f" [{UTM}]"):
        message = refusal("plumemask", INPUT=path, SOURCE=f"{lon},{lat}{crs}")
        assert "only as longitude and latitude" in message
    assert run("plumemask", INPUT=path, SOURCE=message.split("'")[1], THRESHOLD=100).rows()
    assert "is outside" in refusal("plumemask", INPUT=path, SOURCE="3,4")


@pytest.mark.parametrize(
    ("fill", "kind", "nodata"),
    [(-999, "f4", None), (32767, "i2", None), (-9999, "f4", -1e5), (-3e38, "f4", None)],
)
def test_undeclared_fill_is_not_resampled_into_its_neighbours(fill, kind, nodata):
    values = (PLUME + np.random.default_rng(0).normal(0, 20, PLUME.shape)).astype(kind)
    values[:, :7], values[33, 30] = fill, fill
    turned = (EAST, 8, 6, NORTH, 6, -8)
    declared, bare = (
        run("orthorectify", INPUT=write(f"{n}.tif", values, transform=turned, nodata=own))
        for n, own in enumerate((fill, nodata))
    )
    assert bare.warned("does not declare")
    assert np.array_equal(read_band(bare["OUTPUT"]), read_band(declared["OUTPUT"]), equal_nan=True)
