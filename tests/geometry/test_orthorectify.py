from pathlib import Path

import cubes
import flying
import h5py
import numpy as np
import products
import pytest
from osgeo import gdal, ogr
from pyproj import Transformer
from running import refusal, run
from scenes import read, read_band, write
from scipy import ndimage

from plumeflux.algorithms.geometry import mesh

TO_UTM = Transformer.from_crs(4326, 32612, always_xy=True).transform
METHODS = ["nearest", "bilinear", "conservative"]


def located(rows, samples=120, **parameters):
    """The location file, and each pixel's place in UTM."""
    path = run(
        "geolocate",
        INPUT=flying.write_raw("blank.tif", np.zeros((len(rows), samples), "f4")),
        NAVIGATION=flying.write_navigation("nav.csv", rows),
        OUTPUT=Path("location.tif"),
        **{"FIELD_OF_VIEW": 20, "GROUND_HEIGHT": 1500} | parameters,
    )["OUTPUT"]
    return path, *TO_UTM(*read(path)[:2])


def centres(path):
    dataset = gdal.Open(str(path))
    left, width, _, top, _, height = dataset.GetGeoTransform()
    rows, cols = np.indices((dataset.RasterYSize, dataset.RasterXSize)) + 0.5
    return left + width * cols, top + height * rows, abs(width * height)


@pytest.mark.parametrize("size", [None, 3, 20])
@pytest.mark.parametrize("method", METHODS)
def test_no_shift_no_holes_and_the_mass_is_kept(data, method, size):
    rows = flying.flight(np.arange(0, 20, 0.06), flying.BIG_BUTTE, course=25, sway=0.5)
    location, x, y = located(rows, DEM=data / "terrain" / "big_butte_small.tif")
    x0, y0 = x[170, 60], y[170, 60]
    raw = flying.write_raw("raw.tif", 1000 * np.exp(-((x - x0) ** 2 + (y - y0) ** 2) / 2 / 50**2))
    path = run("orthorectify", INPUT=raw, LOCATION=location, RESAMPLING=method, PIXEL_SIZE=size)[
        "OUTPUT"
    ]
    values, (x, y, area) = read_band(path), centres(path)
    assert gdal.Open(path).GetSpatialRef().GetAuthorityCode(None) == "32612"
    assert np.array_equal(ndimage.binary_fill_holes(np.isfinite(values)), np.isfinite(values))
    total = np.nansum(values)
    assert total * area == pytest.approx(1000 * 2 * np.pi * 50**2, rel=0.01)
    middle = np.nansum(values * x) / total, np.nansum(values * y) / total
    assert middle == pytest.approx((x0, y0), abs=1 if method == "nearest" else 0.2)


def test_conservative_keeps_the_mass_of_single_pixels_on_a_coarse_grid():
    location, x, y = located(flying.flight(np.arange(0, 8, 0.1), flying.BIG_BUTTE, 60, sway=0))
    values = np.zeros(x.shape)
    values[30, 41] = 1
    (xl, xs), (yl, ys) = np.gradient(x), np.gradient(y)
    path = run(
        "orthorectify", INPUT=flying.write_raw("raw.tif", values), LOCATION=location, PIXEL_SIZE=31
    )
    mass = np.nansum(read_band(path["OUTPUT"])) * 31**2
    assert mass == pytest.approx(abs(xl * ys - xs * yl)[30, 41], rel=1e-3)


@pytest.mark.parametrize("seed", range(5))
def test_overlaps_equal_those_of_a_polygon_library(seed):
    rng = np.random.default_rng(seed)
    steps = rng.uniform(-2.5, 2.5, (2, 2)) + 0.3 * np.eye(2)
    pixels = np.einsum("ab,byx->ayx", steps, np.indices((3, 3)) - 1.0) + rng.uniform(
        4, 5, (2, 1, 1)
    )
    cells, _, areas = mesh.overlaps(pixels.astype("f4"), (10, 10), 99)
    ring = [
        pixels[:, 1, 1] + steps @ [a, b] / 2
        for a, b in ((1, 1), (1, -1), (-1, -1), (-1, 1), (1, 1))
    ]

    def polygon(points):
        return ogr.CreateGeometryFromWkt(f"POLYGON(({','.join(f'{x} {y}' for x, y in points)}))")

    square = np.array([(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)]) - 0.5
    exact = [
        polygon(ring).Intersection(polygon(square + cell[::-1])).Area()
        for cell in np.ndindex(10, 10)
    ]
    assert np.bincount(cells, areas, 100) == pytest.approx(exact, abs=5e-4)


def test_uncertainty_time_and_flags_come_along_and_lines_are_binned():
    rows = flying.flight(np.arange(0, 30, 0.1), flying.BIG_BUTTE, sway=0)
    location, x, y = located(rows, samples=10)  # 8 m along, 95 m across
    noise = np.random.default_rng(0).normal(0, 60, x.shape)
    raw = flying.write_raw("raw.tif", [noise, 7.0 * (noise > 0)], names=("CH4", "quality flag"))
    sigma = flying.write_raw("sigma.tif", np.full(x.shape, 60.0))
    found = run(
        "orthorectify", INPUT=raw, LOCATION=location, UNCERTAINTY=sigma, ADD_TIME=True, BIN_LINES=0
    )
    assert "Lines are averaged 12 at a time." in found.log.notes
    values, _, sigma, seconds = (read_band(found["OUTPUT"], band) for band in (1, 2, 3, 4))
    _, north, area = centres(found["OUTPUT"])
    assert area == pytest.approx(96**2, rel=0.03)
    assert np.nanstd(values / sigma) == pytest.approx(1, abs=0.15)
    assert np.nanmax(np.abs(seconds - (north - y[0, 5]) / 80)[2:-2]) < 0.3
    flags = read_band(run("orthorectify", INPUT=raw, LOCATION=location)["OUTPUT"], 2)
    assert set(np.unique(flags[np.isfinite(flags)])) == {0, 7}


def test_a_written_glt_repeats_the_nearest_map():
    location, x, _ = located(flying.flight(np.arange(0, 8, 0.1), flying.BIG_BUTTE, course=200))
    raw = flying.write_raw("raw.tif", np.arange(x.size, dtype="f4").reshape(x.shape))
    first = run(
        "orthorectify",
        INPUT=raw,
        LOCATION=location,
        RESAMPLING="nearest",
        OUTPUT_GLT=Path("glt.tif"),
    )
    sample, line = read("glt.tif")
    expected = np.where(line > 0, (line - 1) * 120 + sample - 1, np.nan)
    for path in (first["OUTPUT"], run("orthorectify", INPUT=raw, GLT=Path("glt.tif"))["OUTPUT"]):
        assert np.array_equal(read_band(path), expected, equal_nan=True)


def test_a_rotated_glt_with_infill_goes_north_up():
    line, sample = np.indices((60, 80))
    glt = np.stack([sample // 2 + 1, line + 1], axis=2) * np.where(sample % 2, -1, 1)[..., None]
    info = "{UTM, 1, 1, 400000, 3600000, 5, 5, 12, North, WGS-84, rotation=30}"
    path = cubes.write_envi("lookup", glt, None, None, "bip", "<i4", map_info=info)
    raw = flying.write_raw("raw.tif", cubes.blob((60, 40), 20, 25, 1, (3, 3)))
    found = run("orthorectify", INPUT=raw, GLT=path)["OUTPUT"]
    values, (x, y, area) = np.nan_to_num(read_band(found)), centres(found)
    place = gdal.ApplyGeoTransform(gdal.Open(str(path)).GetGeoTransform(), 51, 20.5)
    assert [np.average(each, weights=values) for each in (x, y)] == pytest.approx(place, abs=0.1)
    assert values.sum() * area == pytest.approx(2 * np.pi * 9 * 50, rel=0.002)


def test_real_emit_geometry_lands_within_a_pixel_of_nasas_glt(data):
    source = data / "emit" / "EMIT_L1B_OBS_001_20220827T060753_9999999_999.nc"
    run(
        "orthorectify", INPUT=source, CRS="EPSG:4326", PIXEL_SIZE=0.0002, OUTPUT_GLT=Path("glt.tif")
    )
    with h5py.File(source) as file:
        theirs = np.array([file["location/glt_x"], file["location/glt_y"]])
        left, step, _, top, _, _ = file.attrs["geotransform"]
    rows, cols = np.nonzero(theirs[0] > 0)
    own = gdal.Open("glt.tif").GetGeoTransform()
    at = (
        (top - step * (rows + 0.5) - own[3]) / own[5],
        (left + step * (cols + 0.5) - own[0]) / own[1],
    )
    ours = np.array([ndimage.map_coordinates(p, np.floor(at), order=0) for p in read("glt.tif")])
    apart = np.hypot(*(ours - theirs[:, rows, cols]))[ours[0] > 0]
    assert apart.size > 0.98 * rows.size
    assert np.sqrt(np.mean(apart**2)) < 1


@pytest.mark.parametrize("writer", [products.emit, products.enmap])
def test_a_result_is_placed_by_the_product_that_it_came_from(data, writer):
    product = writer(cubes.radiance(data, cubes.blob((90, 40), 60, 10, 9000, (2, 2))))
    raw = run("matchedfilter", INPUT=product)["OUTPUT"]
    path = run("orthorectify", INPUT=raw, LOCATION=product, CRS="EPSG:4326")["OUTPUT"]
    weights, (lon, lat, _) = np.nan_to_num(read_band(path) - 2000).clip(0), centres(path)
    middle = [np.average(each, weights=weights) for each in (lon, lat)]
    assert middle == pytest.approx(products.position(60, 10), abs=1e-4)
    assert gdal.Open(path).GetRasterBand(1).GetUnitType() == "ppm m"


def test_rpcs_follow_the_height_of_the_ground():
    def terms(**places):
        return " ".join(str(places.get(f"t{n}", 0)) for n in range(20))

    raw = flying.write_raw("raw.tif", cubes.blob((50, 50), 25, 25, 1, (2, 2)))
    rpc = {f"{name}_OFF": "0" for name in ("LINE", "SAMP", "HEIGHT")}
    rpc |= {"LONG_OFF": "-111", "LAT_OFF": "33", "LONG_SCALE": "0.01", "LAT_SCALE": "0.01"}
    rpc |= {"LINE_SCALE": "100", "SAMP_SCALE": "100", "HEIGHT_SCALE": "1000"}
    rpc |= {"LINE_NUM_COEFF": terms(t2=-1), "SAMP_NUM_COEFF": terms(t1=1, t3=0.1)}
    rpc |= {"LINE_DEN_COEFF": terms(t0=1), "SAMP_DEN_COEFF": terms(t0=1)}
    gdal.Open(str(raw), gdal.GA_Update).SetMetadata(rpc, "RPC")
    dem = gdal.GetDriverByName("GTiff").Create("dem.tif", 9, 9, 1, gdal.GDT_Float32)
    dem.SetGeoTransform((-111.4, 0.1, 0, 33.4, 0, -0.1))
    dem.SetProjection("EPSG:4326")
    dem.GetRasterBand(1).Fill(500)
    del dem
    for ground in ({"GROUND_HEIGHT": 500}, {"DEM": Path("dem.tif")}):
        path = run("orthorectify", INPUT=raw, CRS="EPSG:4326", **ground)["OUTPUT"]
        weights, (lon, lat, _) = np.nan_to_num(read_band(path)), centres(path)
        middle = [np.average(each, weights=weights) for each in (lon, lat)]
        assert middle == pytest.approx((-111 + 0.0020, 33 - 0.0025), abs=5e-6)


def test_what_cannot_be_placed_is_explained():
    location, x, _ = located(flying.flight(np.arange(0, 2, 0.1), flying.BIG_BUTTE))
    raw, other = flying.write_raw("raw.tif", x), flying.write_raw("other.tif", x[:5])
    assert "does not say where" in refusal("orthorectify", INPUT=raw)
    assert "not the location" in refusal("orthorectify", INPUT=other, LOCATION=location)
    assert "not a GLT" in refusal("orthorectify", INPUT=raw, GLT=other)
    assert "larger pixel" in refusal("orthorectify", INPUT=raw, LOCATION=location, PIXEL_SIZE=1e-3)
    metres = flying.write_raw("metres.tif", [x, x])
    assert "do not make a map" in refusal("orthorectify", INPUT=raw, LOCATION=metres)


def test_coregistration_finds_the_offset_between_unlike_bands(data):
    chips = np.load(data / "sentinel2-landsat" / "clean_chips.npy")[3]
    reference = write("red.tif", chips[..., 3])
    moved = write("swir.tif", -chips[..., 12])
    dataset = gdal.Open(str(moved), gdal.GA_Update)
    true = dataset.GetGeoTransform()
    dataset.SetGeoTransform(np.add(true, [43, 0, 0, -27, 0, 0]).tolist())
    del dataset
    found = run("coregister", INPUT=moved, REFERENCE=reference)
    assert (found["EAST"], found["NORTH"]) == pytest.approx((-43, 27), abs=3)  # pixels of 10 m
    assert gdal.Open(found["OUTPUT"]).GetGeoTransform() == pytest.approx(true, abs=3)
    assert np.array_equal(read(found["OUTPUT"]), read(moved))
    unrelated = write("other.tif", chips[::-1, :, 3].T)
    assert "No offset" in refusal("coregister", INPUT=moved, REFERENCE=unrelated)
