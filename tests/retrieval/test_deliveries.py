"""Products in the forms in which they arrive, with their own masks and no other scene's."""

import os
from pathlib import Path

import cubes
import deliveries
import h5py
import numpy as np
import products
import pytest
from osgeo import gdal
from pyproj import Geod, Transformer
from running import refusal, run
from scenes import read_band

from plumeflux.algorithms.workflows.sites.campaign.journal import fingerprint

SHAPE, SPOT = (160, 24), (120, 10)
PLUME = cubes.blob(SHAPE, *SPOT, 5000, (2, 2))
NEAR, EARTH = PLUME > 100, Geod(ellps="WGS84")


@pytest.fixture(scope="module")
def cube(data):
    return cubes.radiance(data, PLUME)


def retrieved(path, **options):
    found = run("matchedfilter", INPUT=path, **options)
    found.map, found.said = read_band(found["OUTPUT"]), " ".join(found.log.notes)
    return found


def share_found(found):
    return found.map[NEAR].sum() * found["AIR_MASS"] / 2.06 / PLUME[NEAR].sum()


def place_of_peak(path, band=1):
    dataset, values = gdal.Open(path), read_band(path, band)
    row, col = np.argwhere(values == np.nanmax(values)).mean(axis=0)
    x, y = gdal.ApplyGeoTransform(dataset.GetGeoTransform(), col + 0.5, row + 0.5)
    return Transformer.from_crs(dataset.GetProjection(), 4326, always_xy=True).transform(x, y)


@pytest.mark.parametrize("sea", [0, 0.1, 0.5])
def test_prismas_real_stripes_stay_in_their_columns_beside_any_sea(data, sea):
    real = np.load(data / "spectrometers" / "prisma" / "detector_means.npz")
    means = real["mean_radiance"][np.abs(real["band_nm"] - cubes.CENTRE[:, None]).argmin(axis=1)]
    true, gains = cubes.blob((1000, 8), 900, 4, 5000, (2, 2)), means[:, 400:408].T
    striped = cubes.radiance(data, true) * gains / gains.mean(axis=0)
    wet = striped[: int(sea * 1000)]
    wet[:] = np.random.default_rng(0).normal(0.002, 0.002, wet.shape)
    found = retrieved(products.prisma(striped))
    mass = found.map[true > 100].sum() * found["AIR_MASS"] / 2.06
    assert mass == pytest.approx(true[true > 100].sum(), rel=0.15)
    assert np.abs(np.nanmean(found.map[len(wet) : 880], axis=0)).max() < 100


def test_a_real_prisma_scene_runs_south_along_its_last_axis(data, cube):
    path, (first, last) = products.prisma(cube), np.indices(SHAPE[::-1])
    start = []
    with h5py.File(path, "a") as file:
        for name, known in zip(("Longitude", "Latitude"), deliveries.prisma_places(data)):
            plane = np.linalg.lstsq(np.c_[known[:, :2], known[:, 0] ** 0], known[:, 2], None)[0]
            field = file[f"HDFEOS/SWATHS/PRS_L1_HCO/Geolocation Fields/{name}_SWIR"]
            field[:] = plane[0] * last + plane[1] * first + plane[2]
            start.append(field[SPOT[1], 0])
    found = retrieved(path, MAPPED="TEMPORARY_OUTPUT")
    heading, _, metres = EARTH.inv(*start, *place_of_peak(found["MAPPED"]))
    assert heading % 360 == pytest.approx(197, abs=6)  # a descending, sun-synchronous track
    assert metres == pytest.approx(30 * SPOT[0], rel=0.06)


def test_prismas_masks_count_also_in_its_zip(cube):
    cloud, errors = np.zeros(SHAPE, int), np.zeros(cube.shape, int)
    cloud[:5, :9], cloud[9] = 1, 10
    errors[50, :7, 30], errors[60, 3, 25], errors[:, 4, 20], errors[70, :, -1] = 2, 4, 1, 2
    path = products.prisma(cube, cloud, errors)
    found = retrieved(deliveries.zipped(path), WINDOW_END=2470)
    assert np.array_equal(np.isnan(found.map), (cloud == 1) | (errors[..., :-1] > 1).any(axis=2))
    assert f"The saturation mask is from {path.name}" in found.said
    assert np.array_equal(found.map, retrieved(path, WINDOW_END=2470).map, equal_nan=True)


@pytest.mark.parametrize(
    ("level", "form", "packed"),
    [("L1B", "TIF", True), ("L1B", "COG", False), ("L1B", "BSQ", True), ("L1C", "COG", True)],
)
def test_enmap_as_delivered(data, level, form, packed):
    cloud, tests = np.zeros((2, *SHAPE), int)
    cloud[40:50], tests[80, :5], tests[81] = 1, 16, 32 + 4
    folder = deliveries.enmap(data, level, PLUME, form, cloud, tests)
    found = retrieved(deliveries.zipped(folder) if packed else folder.parent)
    assert found["AIR_MASS"] == pytest.approx(1 + 1 / np.cos(np.radians(26.9616)), abs=1e-3)
    assert share_found(found) == pytest.approx(1, abs=0.12)
    # DLR's corners put the SWIR 578 m, or 19.3 lines, further along the track than the VNIR.
    top = 40 if level == "L1C" else 21
    lines = np.flatnonzero(np.isnan(found.map).all(axis=1))
    assert lines == pytest.approx(top + np.arange(10), abs=level == "L1B")
    assert np.isnan(found.map[60:]).sum() == np.isnan(found.map[80, :5]).sum() == 5
    assert "QL_QUALITY_CLOUD" in found.said
    if level == "L1C":
        assert gdal.Open(found["OUTPUT"]).GetSpatialRef().GetAuthorityCode(None) == "32632"


def test_enmaps_swir_begins_where_dlr_says(data):
    folder = deliveries.enmap(data, "L1B", np.zeros((12, 12)))
    image = gdal.Open(str(next(folder.glob("*SWIR.TIF"))), gdal.GA_Update)
    image.GetRasterBand(130).WriteArray(np.array([[65000]]))
    del image
    place = place_of_peak(run("importproduct", INPUT=folder, WINDOW_START=2435)["OUTPUT"])
    heading, _, metres = EARTH.inv(10.796023, 47.787525, *place)
    assert (heading % 360, metres) == pytest.approx((192, 578), rel=0.06)


def test_aviris_takes_the_companions_of_its_own_scene_and_so_does_the_journal(cube):
    saturated = np.zeros(SHAPE, bool)
    saturated[115:125, 5:15] = True
    other, own = products.aviris_netcdf(cube, 1, 70, saturated), products.aviris_netcdf(cube, 2)
    found = retrieved(other)
    assert np.array_equal(np.isnan(found.map), saturated)
    assert "001_L1B_RDN_0_BANDMASK.nc" in found.said
    assert "001_L1B_ORT_0_OBS.nc" in found.said
    next(Path().glob("*_002_*OBS.nc")).unlink()
    found = retrieved(own)
    assert np.isfinite(found.map).all()
    assert found.warned("without the sun's angle")
    assert "No saturation mask" in found.said
    jobs = [{"frames": [str(path)], "wind_file": ""} for path in (other, own)]
    before = list(map(fingerprint, jobs))
    os.utime(next(Path().glob("*BANDMASK.nc")), (1, 1))
    assert [fingerprint(job) == old for job, old in zip(jobs, before)] == [False, True]


@pytest.mark.parametrize(
    ("radiance", "own", "foreign"),
    [
        ("line1_rdn", "line1_obs", "line10_obs"),
        ("rdn_1", "obs_1", "obs_2"),
        ("radiance", "obs", "colorado_obs"),
        ("colorado_a", "colorado_a_obs", "colorado_b_obs"),
    ],
)
def test_names_without_a_time_keep_their_scenes_apart(cube, radiance, own, foreign):
    path, angles = cubes.write_envi(f"{radiance}.img", cube), np.full((*SHAPE, 11), 20.0)
    cubes.write_envi(f"{foreign}.img", angles, None, None)
    assert "without the sun's angle" in retrieved(path).said
    cubes.write_envi(f"{own}.img", angles, None, None)
    assert f"are from {own}.img" in retrieved(path).said


def test_emits_current_mask(cube):
    path = products.emit(cube).rename("EMIT_L1B_RAD_002_20230405T101112.nc")
    next(Path().glob("*MASK*")).unlink()
    names = ["Cloud Flag", "Cirrus Flag", "Water Flag", "Dilated Cloud Flag"]
    names += ["SpecTf-Cloud Probability", "SpecTf-Cloud Flag", "SpecTf-Buffer Distance"]
    mask = np.zeros((*SHAPE, 7), "f4")
    mask[..., 4], mask[..., 6], mask[:9, :, 5] = 0.1, 40, 1
    variables = {
        "mask": (("downtrack", "crosstrack", "bands"), mask, {}),
        "sensor_band_parameters/mask_bands": (("bands",), names, {}),
    }
    products.write_netcdf("EMIT_L2A_MASK_003_20230405T101112.nc", variables, {})
    found = retrieved(path)
    assert np.array_equal(np.isnan(found.map), mask[..., 5] == 1)
    assert "The cloud mask is from EMIT_L2A_MASK_003" in found.said
    assert "No saturation mask" in found.said


@pytest.mark.parametrize("form", [{}, {"turned": True}, {"mapped": True}], ids=str)
def test_emit_subsets_as_xarray_saves_them(cube, form):
    cloud, saturated = np.zeros((2, *SHAPE), bool)
    cloud[25:35], saturated[50, 5:8] = True, True
    window = slice(30, 160), slice(4, 20)
    whole = products.emit(cube, cloud=cloud, saturated=saturated)
    found = retrieved(deliveries.flat_emit(whole, *window, **form), MAPPED="TEMPORARY_OUTPUT")
    assert place_of_peak(found["MAPPED"]) == pytest.approx(products.position(*SPOT), abs=4e-4)
    assert found["AIR_MASS"] == pytest.approx(products.AIR_MASS, abs=1e-3)
    if "mapped" in form:
        assert found.warned("does not cover the pixels")
    else:
        assert np.array_equal(np.isnan(found.map), (cloud | saturated)[window])


def test_emit_without_names_for_its_axes(cube):
    with h5py.File("copy.h5", "w") as file:
        file["radiance"] = cube
        file["sensor_band_parameters/wavelengths"] = cubes.CENTRE
        file["sensor_band_parameters/fwhm"] = cubes.FWHM
    assert share_found(retrieved(Path("copy.h5"))) == pytest.approx(1, abs=0.1)


@pytest.mark.parametrize("places", ["geo", "pixel_geolocation", "latitude"])
def test_hytes_has_its_latitude_first(data, places):
    um = np.loadtxt(data / "thermal" / "hytes_wavelengths.txt")[:, 1]
    stem, radiance = "20210720t105655_HertsGB_L1_B100_V01", np.full((30, 20, 256), 9, "f4")
    radiance[22, 6] = 12
    lon, lat = products.position(*np.indices((30, 20)))
    geo = np.stack([lat, lon, 0 * lat + 80, 0 * lat], axis=2)
    with h5py.File(f"{stem}.hdf5", "w") as file:
        file["radiance_data"], file["wave_matrix"] = (
            radiance,
            um + np.linspace(-1e-3, 1e-3, 20)[:, None],
        )
        if places == "geo":
            cubes.write_envi(f"{stem}.geo.dat", geo, None, None, "bip")
        elif places == "latitude":
            file["latitude"], file["longitude"] = lat, lon
        else:
            file[places] = geo
    path = run("importproduct", INPUT=Path(f"{stem}.hdf5"), WINDOW_END=7530)["OUTPUT"]
    assert place_of_peak(path) == pytest.approx(products.position(22, 6), abs=3e-4)
    assert np.nanmax(read_band(path)) == pytest.approx(1.2)  # uW/(cm2 nm sr)
    assert gdal.Open(path).GetRasterBand(1).GetDescription() == "7519.89 nm"
    if places == "geo":
        raw = cubes.write_envi("result.img", radiance[..., :1], None, None)
        path = run("orthorectify", INPUT=raw, LOCATION=Path(f"{stem}.geo.dat"))["OUTPUT"]
        assert place_of_peak(path) == pytest.approx(products.position(22, 6), abs=4e-4)
        unknown = cubes.write_envi("other.geo.dat", geo, None, None)
        assert "comes first" in refusal("orthorectify", INPUT=raw, LOCATION=unknown)


def tropomi_swath(lines, west):
    """Pixels of 5.5 by 7 km on a slanted track."""
    line, sample = np.indices((lines, 40))
    lat = 25 + (5.4 * line + 1.3 * sample) / 111
    return (
        west + (6.9 * sample - 1.05 * line) / (111 * np.cos(np.radians(lat))) + 180
    ) % 360 - 180, lat


@pytest.mark.parametrize("west", [55, 179])
def test_tropomi_keeps_its_mass_and_loses_its_poor_pixels(west):
    (lon, lat), plume = tropomi_swath(50, west), cubes.blob((50, 40), 25, 20, 80, (2, 2))
    ppb, quality = 1870 + plume, np.ones(plume.shape)
    ppb[5:9, 5:9], quality[5:9, 5:9], ppb[40, 30] = 2500, 0.4, np.nan
    path = deliveries.tropomi(ppb, quality, lon, lat)
    assert "Import a product" in refusal("ime", INPUT=path, WIND_SPEED=3)
    found = run("importproduct", INPUT=path)
    assert any("without 16 pixels" in note for note in found.log.notes)
    assert found.warned("not an enhancement")
    dataset, values = gdal.Open(found["OUTPUT"]), read_band(found["OUTPUT"])
    assert dataset.GetMetadataItem("ACQUISITION_TIME").startswith("2021-07-25T10:00:20")
    assert dataset.GetMetadataItem("SURFACE_PRESSURE_HPA") == "900.0"
    _, width, _, _, _, height = dataset.GetGeoTransform()
    cell = -width * height * np.cos(np.radians(lat[25, 20]))
    ring = [25, 25, 26, 26], [20, 21, 21, 20]
    pixel = abs(Geod(a=180 / np.pi, f=0).polygon_area_perimeter(lon[ring], lat[ring])[0])
    assert np.nansum(values - 1870) * cell == pytest.approx(plume.sum() * pixel, rel=0.02)


def test_a_campaign_takes_tropomis_time_and_pressure_at_its_site():
    (lon, lat), (line, sample) = tropomi_swath(600, 55), np.indices((600, 40))
    width = 0.7 + 0.04 * (line - 100).clip(0)
    shape = np.exp(-0.5 * ((sample - 20) / width) ** 2) / (np.sqrt(2 * np.pi) * width * 7000)
    kg_m2 = 100_000 / 3600 / 4 * shape * (line >= 100) * (line < 125)  # 100 t/h in 4 m/s
    ppb = 1870 + kg_m2 / (80_000 / 9.807 * 16.04 / 28.96e9)
    ppb += np.random.default_rng(0).normal(0, 4, ppb.shape)
    path = deliveries.tropomi(ppb, 1 + 0 * ppb, lon, lat, np.where(line < 300, 8e4, 1e5), 2000)
    whole = run("importproduct", INPUT=path)
    assert whole.warned("No one time")
    assert gdal.Open(whole["OUTPUT"]).GetMetadataItem("ACQUISITION_TIME") is None
    Path("jobs.csv").write_text(
        f"id,frames,lon,lat,wind_speed\na,{path.name},{lon[100, 20]},{lat[100, 20]},4\n"
    )
    (row,) = run("campaign", MANIFEST=Path("jobs.csv"), WORKERS=1).rows()
    assert row["rate"] == pytest.approx(100_000, rel=0.2), row.attributes()


def test_a_sound_file_is_never_sent_back_to_be_downloaded(data, cube):
    with h5py.File("PRS_L2D_STD.he5", "w") as file:
        file["HDFEOS/SWATHS/PRS_L2D_HCO/Data Fields/SWIR_Cube"] = np.ones((4, 4, 4), "u2")
    Path("sites.csv").write_text("a,b\nx,y\n")
    folder = deliveries.enmap(data, "L1C", np.zeros((4, 4)))
    xml = next(folder.glob("*.XML"))
    xml.write_text(xml.read_text().replace("<level>L1C", "<level>L2A"))
    bare = {"radiance": (("downtrack", "crosstrack", "bands"), cube, {})}
    for path, words in (
        (Path("PRS_L2D_STD.he5"), "PRISMA L2D, which PlumeFlux does not read"),
        (folder, "EnMAP L2A, which PlumeFlux does not read"),
        (deliveries.zipped(Path("sites.csv").absolute()), "no product"),
        (products.write_netcdf("cut.nc", bare, {}), "lacks wavelengths"),
        (Path("sites.csv"), "a table"),
    ):
        message = refusal("matchedfilter", INPUT=path)
        assert words in message
        assert "download" not in message.lower()
    Path("cut.zip").write_bytes(deliveries.zipped(products.prisma(cube)).read_bytes()[:9000])
    assert "download" in refusal("matchedfilter", INPUT=Path("cut.zip"))
