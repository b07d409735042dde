import numpy as np
import pytest
from osgeo import gdal, ogr
from pyproj import Geod, Transformer
from running import refusal, run
from scenes import KG_M2_PER_PPM_M, UTM_SCALE, box, dot, gaussian_plume, layer, noise, point, write

PIXEL_KG = 100 / UTM_SCALE**2 * KG_M2_PER_PPM_M  # of 1 ppm m in a 10 m pixel


@pytest.fixture
def slab():
    """1000 ppm m over 10 x 60 pixels."""
    values = np.zeros((120, 160))
    values[50:60, 40:100] = 1000
    return values


@pytest.fixture
def outline():
    return layer("plume.geojson", [box(40, 50, 100, 60)])


@pytest.mark.parametrize(
    ("method", "length"),
    [("fetch", np.hypot(590, 90)), ("sqrt-area", np.sqrt(60_000)), ("centreline", 600)],
)
def test_each_length_convention_on_a_slab(slab, outline, method, length):
    result = run(
        "ime",
        INPUT=write("slab.tif", slab),
        PLUME=outline,
        SOURCE=point(40, 54.5),
        LENGTH_METHOD=method,
        WIND_SPEED=3,
    )
    assert result["MASS"] == pytest.approx(600_000 * PIXEL_KG, rel=2e-4)
    assert result["LENGTH"] == pytest.approx(length / UTM_SCALE, rel=1e-3)
    assert result["RATE"] == pytest.approx(3 * 3600 * result["MASS"] / result["LENGTH"])
    assert result.warned("effective wind") == (method == "sqrt-area")


@pytest.mark.parametrize("turn", [90, 170])
def test_centreline_follows_a_curved_plume(turn):
    rows, cols = np.indices((240, 240))
    radius, angle = np.hypot(cols - 120, rows - 120), np.arctan2(rows - 120, cols - 120)
    arc = (abs(radius - 100) < 5) & (angle >= 0) & (angle <= np.radians(turn))
    path = write("arc.tif", np.where(arc, 1000.0, np.nan))
    result = run(
        "ime", INPUT=path, SOURCE=point(220, 120), LENGTH_METHOD="centreline", WIND_SPEED=1
    )
    assert result["LENGTH"] == pytest.approx(1000 * np.radians(turn), rel=0.02)


def test_gaussian_plume_gives_its_rate():
    path = write("plume.tif", gaussian_plume((120, 200), (20, 60), rate=500, speed=4))
    plume = layer("plume.geojson", [box(20, 20, 180, 100)])
    result = run("ime", INPUT=path, PLUME=plume, LENGTH_METHOD="centreline", WIND_SPEED=4)
    assert result["RATE"] == pytest.approx(500, rel=0.01)


def test_real_emit_plume_is_weighed_as_downloaded(data):
    path = next((data / "emit").glob("*CH4PLM*.tif"))
    dataset = gdal.Open(str(path))
    values, (left, dx, _, top, _, dy) = dataset.ReadAsArray(), dataset.GetGeoTransform()
    mass = 0
    for row, line in enumerate(values):
        north, south = top + row * dy, top + (row + 1) * dy
        corners = [left, left + dx, left + dx, left], [south, south, north, north]
        area, _ = Geod(ellps="WGS84").polygon_area_perimeter(*corners)
        mass += line[line != -9999].sum(dtype=float) * area * KG_M2_PER_PPM_M
    result = run("ime", INPUT=path, WIND_SPEED=3)
    assert result["MASS"] == pytest.approx(mass, rel=2e-4)
    assert result.warned("no background pixels")
    assert not result.warned("edge")
    assert result.rows()[0]["err_noise"] > 0


@pytest.mark.parametrize(
    "crs", ["EPSG:4326", "EPSG:3857", "EPSG:3413", "+proj=utm +zone=33 +units=us-ft"]
)
def test_mass_and_length_do_not_depend_on_the_crs_at_60_north(crs):
    values = gaussian_plume((200, 200), (40, 120), heading=60, length=1200)
    transform = (500_000, 10, 0, 6_652_500, 0, -10)
    utm = write("utm.tif", values, transform=transform)
    gdal.Warp("other.tif", str(utm), dstSRS=crs, resampleAlg="bilinear", dstNodata=-9999)
    ring = [(500_200, 6_651_000), (501_800, 6_651_300), (501_500, 6_652_400), (500_200, 6_651_500)]
    plume = layer("plume.geojson", [{"type": "Polygon", "coordinates": [[*ring, ring[0]]]}])
    first, second = (
        run("ime", INPUT=path, UNITS="ppm m", PLUME=plume, WIND_SPEED=4)
        for path in (utm, utm.with_name("other.tif"))
    )
    assert first["MASS"] == pytest.approx(values.sum() * PIXEL_KG, rel=0.01)
    assert second["MASS"] == pytest.approx(first["MASS"], rel=0.003)
    assert second["LENGTH"] == pytest.approx(first["LENGTH"], rel=0.015)


def test_smartcarb_mass_equals_ddeq(data):
    scene = np.load(data / "smartcarb" / "janschwalde_20150423T11.npz")
    inside = scene["plume_area"] & (scene["xp"] >= 0) & (scene["xp"] <= 40_000)
    # The swath is not quite affine, so fit its grid where the plume is.
    rows, cols = np.nonzero(inside)
    x, y = Transformer.from_crs(4326, 32633, always_xy=True).transform(scene["lon"], scene["lat"])
    design = np.stack([np.ones(rows.size), cols + 0.5, rows + 0.5], 1)
    fit = np.linalg.lstsq(design, np.stack([x[inside], y[inside]], 1), rcond=None)[0]
    values = np.where(inside, scene["enhancement_kg_m2"], np.nan)
    path = write("co2.tif", values, transform=tuple(fit.T.ravel()), units="kg m-2")
    source = "{},{} [EPSG:32633]".format(*scene["source_xy"])
    result = run("ime", INPUT=path, SOURCE=source, LENGTH_METHOD="centreline", WIND_SPEED=6.22)
    assert result["MASS"] == pytest.approx(9.06826e6, rel=0.005)
    assert result["RATE"] / 3600 == pytest.approx(1410, rel=0.06)


@pytest.mark.parametrize(
    ("units", "kg_m2", "extra"),
    [
        ("ppm m", 7.158e-7, {}),
        ("ppm m", 6.785e-7, {"REFERENCE_TEMPERATURE": 288.15}),
        ("ppb", 5.723e-6, {}),
        ("ppb", 5.723e-6 * 800 / 1013.25, {"SURFACE_PRESSURE": 800}),
        ("mol/m2", 0.016043, {}),
        ("kg/m2", 1, {}),
        ("molecules/cm2", 2.664e-22, {}),
        ("percent", 2.664e-22 * 3.8e17, {"BACKGROUND_COLUMN": 3.8e19}),
    ],
)
def test_every_unit_gives_the_same_mass(slab, outline, units, kg_m2, extra):
    path = write("slab.tif", (slab + noise(slab.shape, 0.1)) * 1e-6 / kg_m2, units=None)
    result = run("ime", INPUT=path, UNITS=units, PLUME=outline, WIND_SPEED=3, **extra)
    assert result["MASS"] == pytest.approx(60 / UTM_SCALE**2, rel=3e-4)


def test_calibration_turns_the_10_m_wind_into_the_effective_wind(slab, outline):
    result = run(
        "ime",
        INPUT=write("slab.tif", slab),
        PLUME=outline,
        LENGTH_METHOD="sqrt-area",
        CALIBRATION="sentinel2-landsat",
        WIND_SPEED=5,
        WIND_SIGMA=2,
    )
    per_speed = 3600 * result["MASS"] / result["LENGTH"]
    assert result["RATE"] == pytest.approx((0.33 * 5 + 0.45) * per_speed)
    assert result.rows()[0]["err_wind"] == pytest.approx(0.33 * 2 * per_speed)


@pytest.mark.parametrize("method", ["fetch", "centreline"])
def test_calibration_with_the_wrong_length_is_refused(slab, method):
    path = write("slab.tif", slab)
    error = refusal("ime", INPUT=path, LENGTH_METHOD=method, CALIBRATION="emit-imeo", WIND_SPEED=3)
    assert "sqrt-area" in error
    assert method in error


def test_budget_terms_add_up_to_the_interval(slab, outline):
    path = write("slab.tif", slab + noise(slab.shape, 100))
    result = run("ime", INPUT=path, PLUME=outline, WIND_SPEED=4, WIND_SIGMA=1)
    row = result.rows()[0]
    terms = [row[f"err_{term}"] for term in ("wind", "noise", "mask", "calibration")]
    assert min(terms) > 0
    assert row["err_wind"] == pytest.approx(result["RATE"] / 4)
    assert result["RATE_SIGMA"] == row["rate_sigma"] == pytest.approx(np.linalg.norm(terms))
    assert result["RATE_HIGH"] - result["RATE_LOW"] == pytest.approx(3.92 * row["rate_sigma"], 1e-3)


@pytest.mark.parametrize("blur", [0, 1, 3])
def test_noise_term_matches_the_closed_form_for_correlated_noise(slab, outline, blur):
    def pairs(count):
        lag = np.subtract.outer(np.arange(count), np.arange(count))
        return np.exp(-(lag**2) / (4 * blur**2)).sum() if blur else count

    stated = []
    for seed in range(8):
        path = write("slab.tif", slab + noise(slab.shape, 50, seed, blur))
        stated.append(run("ime", INPUT=path, PLUME=outline, WIND_SPEED=3).rows()[0]["mass_sigma"])
    assert np.mean(stated) == pytest.approx(
        50 * np.sqrt(pairs(10) * pairs(60)) * PIXEL_KG, rel=0.12
    )


def test_background_is_subtracted_and_brings_its_own_noise(slab, outline):
    path = write("slab.tif", slab + 200 + noise(slab.shape, 20))
    plain = run("ime", INPUT=path, PLUME=outline, WIND_SPEED=3)
    background = layer("background.geojson", [box(40, 20, 60, 30)])
    result = run("ime", INPUT=path, PLUME=outline, BACKGROUND=background, WIND_SPEED=3)
    assert plain["MASS"] == pytest.approx(720_000 * PIXEL_KG, rel=0.005)
    assert plain.warned("not at zero")
    assert result["MASS"] == pytest.approx(600_000 * PIXEL_KG, rel=0.005)
    sigma = 20 * np.sqrt(600 + 600**2 / 200) * PIXEL_KG
    assert result.rows()[0]["mass_sigma"] == pytest.approx(sigma, rel=0.25)


def test_negative_mass_is_kept_and_flagged(slab, outline):
    path = write("slab.tif", -slab / 100 + noise(slab.shape, 20))
    result = run("ime", INPUT=path, PLUME=outline, WIND_SPEED=3)
    assert result["RATE_LOW"] < result["RATE"] < 0
    assert result.warned("may be no plume")


def test_edge_and_no_data_are_reported_only_where_they_cut_gas(slab):
    everything = layer("all.geojson", [box(0, 0, 160, 120)])
    slab = slab + noise(slab.shape, 20)
    slab[:5, :5] = np.nan

    def weigh(values):
        return run("ime", INPUT=write("slab.tif", values), PLUME=everything, WIND_SPEED=3)

    assert not weigh(slab).warned("cuts")
    assert weigh(slab[:, :80]).warned("edge of slab.tif cuts")
    slab[:, 70:74] = np.nan
    assert weigh(slab).warned("No-data cuts")


def test_polygons_are_plumes_unless_they_share_a_source(slab):
    path = write("slab.tif", slab)
    halves = layer("plume.geojson", [box(40, 50, 70, 60), box(70, 50, 100, 60)])
    apart = run("ime", INPUT=path, PLUME=halves, WIND_SPEED=3)
    assert [row["pixels"] for row in apart.rows()] == [300, 300]
    assert apart["RATE"] == pytest.approx(sum(row["rate"] for row in apart.rows()))
    assert apart.warned("2 plumes")
    joined = run("ime", INPUT=path, PLUME=halves, SOURCE=point(40, 55), WIND_SPEED=3)
    assert [row["pixels"] for row in joined.rows()] == [600]


def test_a_layer_of_sources_names_the_rows_and_formulas_stay_text(slab, tmp_path):
    slab[90:100, 40:100] = 500
    run(
        "ime",
        INPUT=write("slab.tif", slab),
        PLUME=layer("plume.geojson", [box(40, 50, 100, 60), box(40, 90, 100, 100)]),
        SOURCES=layer("sources.geojson", [dot(40, 95), dot(40, 55)], names=["=1+1", "Pozo ñ"]),
        WIND_SPEED=3,
        OUTPUT=tmp_path / "rates.csv",
    )
    table = ogr.Open("rates.csv")
    masses = {row["name"]: float(row["mass"]) for row in table.GetLayer()}
    expected = {"'=1+1": 300_000 * PIXEL_KG, "Pozo ñ": 600_000 * PIXEL_KG}
    assert masses == pytest.approx(expected, rel=1e-3)


def test_outlines_that_miss_the_scene_or_are_empty_are_refused(slab):
    path = write("slab.tif", slab)
    far = layer("far.geojson", [box(900, 900, 950, 950)])
    assert "no valid pixel of slab.tif" in refusal("ime", INPUT=path, PLUME=far, WIND_SPEED=3)
    assert "Background" in refusal("ime", INPUT=path, BACKGROUND=far, WIND_SPEED=3)
    empty = layer("empty.geojson", [])
    assert "polygons" in refusal("ime", INPUT=path, PLUME=empty, WIND_SPEED=3)
    clean = layer("clean.geojson", [box(0, 0, 20, 20)])
    assert "no plume" in refusal("ime", INPUT=path, PLUME=clean, WIND_SPEED=3)
