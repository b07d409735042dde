import shutil
import tarfile
import zipfile
from pathlib import Path

import cubes
import imagers
import numpy as np
import pytest
from imagers import write_pair
from osgeo import gdal
from running import qgis_process, refusal, run
from scenes import EAST, NORTH, box, layer, read, read_band, write

S2B = {"SENSOR": "S2B", "SOLAR_ZENITH": 40}
FOAM = {"MIN_SWIR1": 0.0045}
# marss2l's table: dR for +280, +1822 and +5600 ppb at an air mass of 2.305, and +1822 at 2 and 3.
PUBLISHED = {
    "S2A": (-0.0060, -0.0351, -0.0890, -0.0312, -0.0437),
    "S2B": (-0.0044, -0.0260, -0.0666, -0.0230, -0.0326),
    "S2C": (-0.0049, -0.0289, -0.0733, -0.0256, -0.0360),
    "L8": (-0.0062, -0.0361, -0.0903, -0.0321, -0.0446),
    "L9": (-0.0062, -0.0361, -0.0903, -0.0321, -0.0446),
}


@pytest.fixture(scope="module")
def chips(data):
    return np.load(data / "sentinel2-landsat" / "clean_chips.npy")[..., 11:].transpose(0, 3, 1, 2)


@pytest.fixture
def landsat(data):
    return next((data / "sentinel2-landsat").glob("LC08*"))


def methane(**parameters):
    result = run("bandratio", **parameters)
    result.map = read_band(result["OUTPUT"])
    return result


@pytest.mark.parametrize("sensor", PUBLISHED)
def test_the_published_changes_give_their_enhancements(sensor):
    change = np.array([PUBLISHED[sensor]])
    pair = write_pair("p", [0.3 + 0 * change, 0.2 * (1 + change)])
    found = [
        methane(**pair, SENSOR=sensor, SOLAR_ZENITH=sun, RATIO=1.5).map[0] for sun in (40, 0, 60)
    ]
    ours = [*found[0][:3], found[1][3], found[2][4]]
    assert ours == pytest.approx(
        np.array([280, 1822, 5600, 1822, 1822]) * imagers.MOL_M2_PER_PPB, rel=0.025
    )


def test_the_table_extends_both_ways_and_says_where(data):
    true = np.array([[0.5, 2, 8, 15.0]])
    pair = np.append(imagers.through(data, "L8", true), [[[1, 1]], [[1.05, 1.1]]], axis=2) * 0.3
    found = methane(
        **write_pair("p", pair), SENSOR="L8", SOLAR_ZENITH=40, RATIO=1, QUALITY="TEMPORARY_OUTPUT"
    )
    assert found.map[0, :4] == pytest.approx(true[0], rel=0.1)
    assert found.map[0, 5] / found.map[0, 4] == pytest.approx(np.log(1.1) / np.log(1.05), rel=0.03)
    assert read(found["QUALITY"]).tolist() == [[0, 0, 1, 1, 1, 1]]


@pytest.mark.parametrize("sensor", ["S2A", "S2B"])
def test_a_plume_in_real_chips_comes_back(data, chips, sensor):
    options = {"SENSOR": sensor, "SOLAR_ZENITH": 40}
    others = [write_pair(f"r{date}", chips[date]) for date in (2, 4)]
    options |= {f"REFERENCE_{key}": [each[key] for each in others] for key in others[0]}
    before, ratios = methane(**write_pair("clean", chips[3]), **options).map, []
    for place in ((30, 30), (50, 70), (75, 40)):
        plume = cubes.blob((101, 100), *place, 2.0, (5, 8))
        after = methane(
            **write_pair("t", chips[3] * imagers.through(data, sensor, plume)), **options
        )
        ratios.append(np.nansum((after.map - before)[plume > 0.1]) / plume[plume > 0.1].sum())
    assert np.mean(ratios) == pytest.approx(1, abs=0.2)
    single = methane(**write_pair("clean", chips[3]), SENSOR=sensor, SOLAR_ZENITH=40).map
    assert np.nanstd(before) < 0.6 * np.nanstd(single)


def test_a_shifted_reference_is_registered_and_the_uncertainty_is_the_scatter(chips):
    rng = np.random.default_rng(0)
    target = write_pair("t", chips[3] + rng.normal(0, 2e-4, chips[3].shape))
    reference = write_pair("r", np.roll(chips[3], (2, -1), (1, 2)), "REFERENCE_")
    found = methane(**target, **reference, **S2B, UNCERTAINTY="TEMPORARY_OUTPUT")
    assert np.nanstd(found.map) < 0.2 * np.nanstd(
        methane(**target, **reference, **S2B, REGISTER=False).map
    )
    assert np.nanstd(found.map / read_band(found["UNCERTAINTY"])) == pytest.approx(1, abs=0.15)


def test_the_ratio_is_fitted_on_the_scene_or_on_polygons(chips):
    pair, (a, b) = write_pair("t", chips[3]), chips[3].astype(float)
    assert methane(**pair, **S2B)["RATIO"] == pytest.approx((a * b).sum() / (b * b).sum())
    corner = layer("corner.geojson", [box(0, 0, 20, 30, pixel=20)])
    a, b = a[:30, :20], b[:30, :20]
    assert methane(**pair, **S2B, BACKGROUND=corner)["RATIO"] == pytest.approx(
        (a * b).sum() / (b * b).sum()
    )


def test_an_earth_engine_export_goes_by_its_band_names(chips):
    path = write(
        "export.tif",
        (np.array([chips[2, 0], *chips[3]]) * 1e4).round().astype("u2"),
        20.0,
        units=None,
    )
    dataset = gdal.Open(str(path), gdal.GA_Update)
    for number, name in enumerate(("B6", "B11", "B12"), 1):
        dataset.GetRasterBand(number).SetDescription(name)
    del dataset
    assert "raw counts" in refusal("bandratio", SWIR1=path, SWIR2=path, **S2B)
    found = methane(SWIR1=path, SWIR2=path, REFLECTANCE_SCALE=1e-4, **S2B)
    assert found.map == pytest.approx(methane(**write_pair("t", chips[3]), **S2B).map, abs=0.01)


def test_real_landsat_as_a_folder_and_a_tar(landsat):
    counts = np.array(
        [read(next(landsat.glob(f"*_{name}.TIF"))) for name in ("B6", "B7", "QA_PIXEL")]
    )
    true = np.where(
        counts[:2] > 0, (2e-5 * counts[:2] - 0.1) / np.sin(np.radians(43.24426868)), np.nan
    )
    with tarfile.open("scene.tar", "w") as archive:
        for path in landsat.iterdir():
            archive.add(path, path.name)
    copy = run("importproduct", INPUT=Path("scene.tar"))["OUTPUT"]
    assert np.array([read_band(copy, 1), read_band(copy, 2)]) == pytest.approx(
        true, abs=1e-6, nan_ok=True
    )
    done = qgis_process("plumeflux:bandratio", PRODUCT=landsat, OUTPUT=Path("o.tif").absolute())
    clear = (true > 0).all(axis=0) & (counts[2].astype(int) & 8 == 0)
    assert np.array_equal(np.isfinite(read_band("o.tif")), clear)
    assert done.results["RATIO"] == pytest.approx(
        true[0, clear] @ true[1, clear] / (true[1, clear] ** 2).sum()
    )
    assert gdal.Open("o.tif").GetMetadataItem("ACQUISITION_TIME") == "2022-05-06T23:39:59.285Z"


def test_the_real_sentinel_2_zip_has_no_offset_and_a_cloud_mask(data):
    path = next((data / "sentinel2-landsat").glob("*.zip"))
    name = next(each for each in zipfile.ZipFile(path).namelist() if each.endswith("B12.jp2"))
    counts = read(f"/vsizip/{path}/{name}")
    found = read_band(run("importproduct", INPUT=path)["OUTPUT"], 2)
    assert found == pytest.approx(np.where(counts > 0, counts / 1e4, np.nan), nan_ok=True)
    assert 3 in read(methane(PRODUCT=path, QUALITY="TEMPORARY_OUTPUT")["QUALITY"])


def safe(data, pattern, pair, cloud=0):
    """Real metadata with counts of our own."""
    products = data / "sentinel2-landsat"
    folder = Path(f"{pattern}.SAFE").absolute()
    granule = folder / "GRANULE" / "tile"
    for name in ("IMG_DATA", "QI_DATA"):
        (granule / name).mkdir(parents=True)
    shutil.copy(next(products.glob(f"*{pattern}*/MTD_MSI*.xml")), folder)
    shutil.copy(next(products.glob("*T46RER*/GRANULE/*/MTD_TL.xml")), granule)
    images = {
        f"IMG_DATA/T_B1{n + 1}": ((band * 1e4).round() + 1000, 20.0) for n, band in enumerate(pair)
    }
    images["QI_DATA/MSK_CLASSI_B00"] = np.full((34, 34), cloud), 60.0
    for name, (values, pixel) in images.items():
        source = str(write("scratch.tif", values.astype("u2"), pixel, units=None))
        gdal.Translate(
            f"{granule / name}.jp2", source, creationOptions=["QUALITY=100", "REVERSIBLE=YES"]
        )
    return folder


@pytest.mark.parametrize("pattern", ["T30NWM", "MSIL2A"])
def test_real_metadata_with_an_offset(data, chips, pattern):
    product = safe(data, pattern, chips[3])
    assert read(run("importproduct", INPUT=product)["OUTPUT"]) == pytest.approx(chips[3], abs=6e-5)
    found = methane(
        PRODUCT=product, AREA=f"{EAST + 200},{EAST + 600},{NORTH - 1000},{NORTH - 400} [EPSG:32633]"
    )
    assert gdal.Open(found["OUTPUT"]).GetGeoTransform() == (EAST + 200, 20, 0, NORTH - 400, 0, -20)
    assert found.map.shape == (30, 20)
    assert found["AIR_MASS"] == pytest.approx((1 / np.cos(np.radians([26.49316, 10.63855]))).sum())
    assert (
        gdal.Open(found["OUTPUT"]).GetMetadataItem("ACQUISITION_TIME") == "2021-09-08T04:40:48.758Z"
    )
    assert found.warned("Level-2") == (pattern == "MSIL2A")


def test_bad_input_is_explained(data, chips):
    pair = write_pair("t", chips[3])
    assert "swapped" in refusal("bandratio", **write_pair("s", chips[3, ::-1]), **S2B)
    assert "raw counts" in refusal("bandratio", **write_pair("c", chips[3] * 1e4), **S2B)
    assert "SENSOR" in refusal("bandratio", **pair, SOLAR_ZENITH=40)
    far = write_pair("far", chips[2], "REFERENCE_", transform=(EAST + 9000, 20, 0, NORTH, 0, -20))
    assert "fara.tif does not overlap" in refusal("bandratio", **pair, **far, **S2B)
    assert "all cloud" in refusal("bandratio", PRODUCT=safe(data, "T30NWM", chips[3], cloud=1))
    assert "lacks B11" in refusal(
        "bandratio", PRODUCT=next((data / "sentinel2-landsat").glob("*RER*"))
    )
    Path("cut.zip").write_bytes(
        next((data / "sentinel2-landsat").glob("*.zip")).read_bytes()[:500_000]
    )
    assert "cut.zip" in refusal("bandratio", PRODUCT=Path("cut.zip"))


@pytest.mark.parametrize(
    ("trails", "expected"),
    [(imagers.L8_TRAILS, (1.96, 0.23)), (imagers.S2B_TRAILS, (1.91, 0.22))],
    ids=["L8", "S2B"],
)
def test_the_ship_trails_give_the_papers_ratios(trails, expected):
    rng, rows = np.random.default_rng(0), ["swir1,swir2,tau1,tau2"]
    for number, ratio in enumerate(map(float, trails.split())):
        pair = np.abs(rng.normal(0.001, 0.0003, (2, 20, 20)))
        pair[0, 10, :15] = np.linspace(0.008, 0.03, 15)
        pair[1, 10, :15], pair[:, 10, 15:18] = pair[0, 10, :15] / ratio, 0.2
        rows.append(
            ",".join(
                [*(path.name for path in write_pair(f"{number}", pair).values()), "0.005", "0.03"]
            )
        )
    Path("images.csv").write_text("\n".join(rows))
    Path("done.csv").write_text("\n".join(["c", *trails.split()]))
    for table in ("images.csv", "done.csv"):
        found = run("calibrateratio", TABLE=Path(table))
        assert (round(found["RATIO"], 2), round(found["RATIO_SIGMA"], 2)) == expected
        assert [row["c"] for row in found.rows()] == pytest.approx(list(map(float, trails.split())))


def test_over_foam_the_scenes_ratio_hides_the_plume_and_an_external_one_finds_it(data):
    pair, true = imagers.foam(data)
    own, external = (methane(**write_pair("f", pair), **S2B, **FOAM, RATIO=c) for c in (None, 1.91))
    patch = np.isfinite(external.map)
    assert external.map[patch].sum() == pytest.approx(true[patch].sum(), rel=0.2)
    assert own.map[patch].sum() < 0.1 * true[patch].sum()
    assert own.warned("driven by")
    assert methane(**write_pair("f", pair), **S2B).warned("hides the plume")
    for cloud, words in ((False, "hides the plume"), (True, "driven by clouds")):
        layers = write_pair("f", imagers.foam(data, cloud)[0])
        assert run("calibrateratio", **layers, MIN_SWIR1="0.0045", MAX_SWIR2="0.04").warned(words)
