"""Every reader, through importproduct and matchedfilter."""

import re
import shutil
from pathlib import Path

import cubes
import h5py
import numpy as np
import products
import pytest
from osgeo import gdal
from pyproj import Transformer
from qgis.core import QgsRasterLayer
from running import qgis_process, refusal, run
from scenes import read_band

from plumeflux.algorithms.formats.products import opening

SHAPE, SPOT = (160, 40), (120, 10)
PLUME = cubes.blob(SHAPE, *SPOT, 5000, (2, 2))
WRITERS = {
    "emit": products.emit,
    "aviris": products.aviris_netcdf,
    "prisma": products.prisma,
    "tanager": products.tanager,
    "enmap": products.enmap,
}
EMIT_OBS = "emit/EMIT_L1B_OBS_001_20220827T060753_9999999_999.nc"


@pytest.fixture(scope="module")
def cube(data):
    return cubes.radiance(data, PLUME, stripes=0.002)


def place_of_peak(path, band=1):
    dataset, values = gdal.Open(path), read_band(path, band)
    row, col = np.unravel_index(np.nanargmax(values), values.shape)
    x, y = gdal.ApplyGeoTransform(dataset.GetGeoTransform(), col + 0.5, row + 0.5)
    return Transformer.from_crs(dataset.GetProjection(), 4326, always_xy=True).transform(x, y)


@pytest.mark.parametrize("sensor", WRITERS)
def test_a_product_as_downloaded_gives_the_plume_in_its_place(sensor, cube):
    path = WRITERS[sensor](cube)
    found = run("matchedfilter", INPUT=path, MAPPED="TEMPORARY_OUTPUT")
    view = 0 if "prisma" in sensor else products.VIEW
    assert found["AIR_MASS"] == pytest.approx(1.3054 + 1 / np.cos(np.radians(view)), abs=1e-3)
    near = PLUME > 100
    mass = read_band(found["OUTPUT"])[near].sum() * found["AIR_MASS"] / 2.06
    assert mass == pytest.approx(PLUME[near].sum(), rel=0.08)
    assert place_of_peak(found["MAPPED"]) == pytest.approx(products.position(*SPOT), abs=4e-4)
    assert gdal.Open(found["OUTPUT"]).GetMetadataItem("ACQUISITION_TIME")[:19] == products.TIME


@pytest.mark.parametrize("sensor", WRITERS)
def test_import_gives_radiance_in_one_unit_on_the_map(sensor, cube):
    marked = cube.copy()
    marked[SPOT] = 3
    path = run("importproduct", INPUT=WRITERS[sensor](marked), WINDOW_START=2000)["OUTPUT"]
    dataset = gdal.Open(path)
    band = dataset.GetRasterBand(8)
    assert (dataset.RasterCount, band.GetUnitType()) == (50, "uW/(cm2 nm sr)")
    assert float(band.GetMetadataItem("wavelength")) == pytest.approx(cubes.CENTRE[7], abs=1e-3)
    assert np.nanmean(read_band(path, 8)) == pytest.approx(marked[..., 7].mean(), rel=0.01)
    assert place_of_peak(path, 8) == pytest.approx(products.position(*SPOT), abs=3e-4)


def test_orthorectified_tanager_keeps_its_grid(cube):
    dataset = gdal.Open(run("matchedfilter", INPUT=products.tanager(cube, ortho=True))["OUTPUT"])
    x, y = Transformer.from_crs(4326, 32636, always_xy=True).transform(*products.position(0, 0))
    assert dataset.GetGeoTransform() == pytest.approx((x - 15, 30, 0, y + 4785, 0, -30))
    assert dataset.GetSpatialRef().GetAuthorityCode(None) == "32636"


def test_emit_mask_is_found_and_can_be_switched_off(cube):
    cloud, saturated = np.zeros((2, *SHAPE), bool)
    cloud[:5], saturated[50, :7] = True, True
    path = products.emit(cube, cloud=cloud, saturated=saturated)
    found = run("matchedfilter", INPUT=path)
    assert np.array_equal(np.isnan(read_band(found["OUTPUT"])), cloud | saturated)
    assert any("7 saturated; 200 cloud" in note for note in found.log.notes)
    unmasked = run("matchedfilter", INPUT=path, MASK_CLOUD=False, MASK_SATURATION=False)
    assert np.isfinite(read_band(unmasked["OUTPUT"])).all()


def test_qgis_process_takes_a_netcdf_product_and_a_folder(cube):
    for path in (products.emit(cube), products.enmap(cube)):
        done = qgis_process("plumeflux:matchedfilter", INPUT=path, OUTPUT=Path("o.tif").absolute())
        assert done.returncode == 0, done.stdout + done.stderr
        assert read_band("o.tif")[SPOT] > 3500


def test_a_layer_of_a_netcdf_variable_stands_for_its_product(cube):
    layer = QgsRasterLayer(f'NETCDF:"{products.emit(cube)}":radiance', "radiance")
    assert read_band(run("matchedfilter", INPUT=layer)["OUTPUT"])[SPOT] > 3500


@pytest.mark.parametrize(
    ("name", "variable"),
    [(EMIT_OBS, "obs"), (EMIT_OBS.replace("L1B_OBS", "L2A_MASK"), "mask")],
)
def test_real_emit_files_land_where_their_glt_says(data, name, variable):
    path = run("importproduct", INPUT=data / name)["OUTPUT"]
    with h5py.File(data / name) as file:
        raw, x, y = (file[key][:] for key in (variable, "location/glt_x", "location/glt_y"))
        assert gdal.Open(path).GetGeoTransform() == pytest.approx(file.attrs["geotransform"])
    for band in range(raw.shape[2]):
        expected = np.where((x > 0) & (y > 0), raw[y - 1, x - 1, band], np.nan)
        assert np.array_equal(read_band(path, band + 1), expected, equal_nan=True)
    assert re.search("Path length|Cloud", gdal.Open(path).GetRasterBand(1).GetDescription())


def test_the_real_emit_plume_keeps_its_values_and_weighs_the_same(data):
    source = data / "emit" / "EMIT_L2B_CH4PLM_001_20240130T051816_002511.tif"
    copy = run("importproduct", INPUT=source)["OUTPUT"]
    assert place_of_peak(copy) == pytest.approx((113.269657, 37.960019), abs=6e-4)
    ours, theirs = (run("ime", INPUT=path, WIND_SPEED=3) for path in (copy, source))
    assert (ours["MASS"], ours["RATE_SIGMA"]) == pytest.approx(
        (theirs["MASS"], theirs["RATE_SIGMA"])
    )


def test_real_raw_aviris_ng_is_placed_by_its_loc_file(data):
    stem = str(data / "aviris" / "ang20170323t202244_{}_7000-7010").format
    path = run("importproduct", INPUT=stem("rdn"), WINDOW_START=2300, WINDOW_END=2304)["OUTPUT"]
    band = np.flatnonzero(cubes.listed(stem("rdn") + ".hdr", "wavelength") > 2300)[0]
    raw, (lon, lat, _) = read_band(stem("rdn"), int(band) + 1), gdal.Open(stem("loc")).ReadAsArray()
    assert set(np.unique(read_band(path)[np.isfinite(read_band(path))])) <= set(raw.ravel())
    seen = raw == np.nanmax(read_band(path))
    assert place_of_peak(path) == pytest.approx((lon[seen][0], lat[seen][0]), abs=1.5e-4)  # 1 pixel


def test_real_mapped_aviris_ng_gives_noise_about_zero_on_its_own_grid(data):
    source = data / "aviris" / "ang20160910t185702_2rdn_img"
    found = run("matchedfilter", INPUT=source, UNCERTAINTY="TEMPORARY_OUTPUT")
    score = read_band(found["OUTPUT"]) / read_band(found["UNCERTAINTY"])
    assert (np.nanmean(score), np.nanstd(score)) == pytest.approx((0, 1), abs=0.2)
    grids = [gdal.Open(str(path)).GetGeoTransform() for path in (found["OUTPUT"], source)]
    assert grids[0] == pytest.approx(grids[1])


def test_one_real_aviris_3_pixel_is_imported_but_too_few_for_statistics(data):
    source = data / "aviris" / "AV320250308t200738_rdn.img"
    copy = gdal.Open(run("importproduct", INPUT=source)["OUTPUT"])
    assert np.allclose(copy.ReadAsArray().ravel(), np.fromfile(source, "<f4"))
    assert "larger scene" in refusal("matchedfilter", INPUT=source)


def test_every_real_envi_header_is_read_as_gdal_reads_it(data):
    headers = sorted((data / "envi-headers").glob("*.hdr"))
    assert len(headers) == 7
    for number, header in enumerate(headers):
        text = re.sub(r"(?m)^(samples|lines)\s*=.*", r"\1 = 6", header.read_text())
        copy = Path(f"copy{number}.hdr")  # Under its own name, an IGM would be put on the map.
        copy.write_text(text)
        bands, code = (
            int(re.search(rf"(?m)^{k}\s*=\s*(\d+)", text)[1]) for k in ("bands", "data type")
        )
        np.arange(36 * bands).astype({2: "<i2", 4: "<f4", 5: "<f8"}[code]).tofile(copy.stem)
        ours = gdal.Open(run("importproduct", INPUT=copy)["OUTPUT"])
        theirs = gdal.Open(copy.stem)
        assert np.array_equal(ours.ReadAsArray(), theirs.ReadAsArray()), header.name
        assert ours.GetGeoTransform() == pytest.approx(theirs.GetGeoTransform()), header.name


@pytest.mark.parametrize(
    "variety",
    [
        {"interleave": "bip"},
        {"interleave": "bsq", "kind": ">f4", "header_offset": 128},
        {"kind": "<f8", "description": "{gain = 1, made by x = y}"},
        {
            "centre": cubes.CENTRE / 1000,
            "fwhm": cubes.FWHM / 1000,
            "wavelength_units": "Micrometers",
        },
        {"centre": None, "band_names": [f"{each:.4f} Nanometers" for each in cubes.CENTRE]},
    ],
    ids=lambda variety: " ".join(variety),
)
def test_envi_varieties_give_one_result(cube, variety):
    plain = run("matchedfilter", INPUT=cubes.write_envi("plain.img", cube))
    other = run("matchedfilter", INPUT=cubes.write_envi("other", cube, **variety))
    assert read_band(other["OUTPUT"]) == pytest.approx(read_band(plain["OUTPUT"]), abs=1)


def test_aviris_classic_counts_are_divided_by_their_gain_file(cube):
    path = cubes.write_envi("f180522t01p00r07rdn_e_sc01_ort_img", cube * 1200, kind=">i2")
    Path("f180522t01p00r07rdn_e.gain").write_text("".join(f"1200.0 {n}\n" for n in range(1, 51)))
    assert read_band(run("importproduct", INPUT=path)["OUTPUT"]) == pytest.approx(
        cube[..., 0], abs=1e-3
    )
    assert "Statistics are by scene." in run("matchedfilter", INPUT=path).log.notes


def test_an_imported_copy_serves_as_a_cube(cube):
    copy = run("importproduct", INPUT=products.emit(cube))["OUTPUT"]
    found = run("matchedfilter", INPUT=copy)
    assert found["AIR_MASS"] == pytest.approx(products.AIR_MASS, abs=1e-3)
    assert place_of_peak(found["OUTPUT"]) == pytest.approx(products.position(*SPOT), abs=6e-4)


@pytest.mark.parametrize("sensor", ["emit", "aviris", "prisma", "tanager", "enmap"])
def test_a_truncated_download_is_named(sensor, cube):
    path = WRITERS[sensor](cube)
    cut = next(path.glob("*SWIR.TIF")) if path.is_dir() else path
    cut.write_bytes(cut.read_bytes()[: cut.stat().st_size // 2])
    message = refusal("matchedfilter", INPUT=path, OUTPUT=Path("out.tif"))
    assert cut.name in message
    assert "download" in message.lower()
    assert not Path("out.tif").exists()


def test_bad_envi_files_are_explained(cube):
    def message(name, *arguments, **fields):
        text = refusal("matchedfilter", INPUT=cubes.write_envi(name, *arguments, **fields))
        assert name in text
        return text

    assert "no wavelengths" in message("a.img", cube, None, None)
    assert "methane bands" in message("b.img", cube, cubes.CENTRE - 1500)
    assert "does not match" in message("c.img", cube, lines=170)
    assert "does not match" in message("d.img", cube, samples=39)
    assert "does not match" in message("e.img", cube, cubes.CENTRE[:-1])
    assert "No pixel" in message("f.img", np.ones_like(cube))
    shutil.move("a.hdr", "alone.hdr")
    assert "no data file" in refusal("matchedfilter", INPUT=Path("alone.hdr"))


def test_the_manuals_new_sensor_works(data, monkeypatch):
    page = Path(__file__).parents[2] / "docs" / "contributing.md"
    code = re.search(r"(?s)```python\n(.*?)```", page.read_text(encoding="utf-8"))[1]
    reader = {"__package__": opening.__package__, "__name__": opening.__name__}
    exec(code, reader)
    monkeypatch.setattr(opening, "_CONTAINER_READERS", (reader["open_kestrel"],))
    rows, cols = np.indices(SHAPE)
    with h5py.File("kestrel_20250126T183645.h5", "w") as file:
        file["kestrel/radiance"] = 10 * cubes.radiance(data, PLUME).transpose(2, 0, 1)
        file["kestrel/radiance"].attrs.update(wavelength=cubes.CENTRE, fwhm=cubes.FWHM)
        file["kestrel/lon"], file["kestrel/lat"] = 15 + 4e-4 * cols, 45 - 3e-4 * rows
    found = run("matchedfilter", INPUT=Path("kestrel_20250126T183645.h5"), MAPPED="map.tif")
    assert np.nanmax(read_band(found["MAPPED"])) == pytest.approx(5000, rel=0.15)
