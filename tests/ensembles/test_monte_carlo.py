from pathlib import Path

import imagers
import numpy as np
import pytest
from running import refusal, run
from scenes import UTM_SCALE, box, gaussian_plume, layer, noise, point, read, read_band, write
from scipy import stats

from plumeflux.algorithms.uncertainty.distributions import Distribution, parse_distribution
from plumeflux.algorithms.uncertainty.ensemble import Ensemble, draw

FIXED = {"WIND_ERROR": "0", "CALIBRATION_RESIDUAL": "0", "BACKGROUND_SHIFT": "0"}


def indices(texts, model):
    inputs = {
        name: draw(name, parse_distribution(text, name), 10**6, 0) for name, text in texts.items()
    }
    found = Ensemble(inputs, model(*(own.values for own in inputs.values()))).indices
    return [found[name] for name in texts]


def test_indices_of_the_ishigami_function_and_a_linear_model():
    ishigami = indices(
        dict.fromkeys("abc", "uniform(-3.141593,3.141593)"),
        lambda a, b, c: np.sin(a) * (1 + 0.1 * c**4) + 7 * np.sin(b) ** 2,
    )
    assert ishigami == pytest.approx([0.3139, 0.4424, 0], abs=0.003)
    linear = indices(
        {"a": "5+-2", "b": "0;1;5", "c": "triangular(0,1,2)"}, lambda a, b, c: a + b - 3 * c
    )
    variances = np.array([4, np.var([0, 1, 5]), 9 / 6])
    assert linear == pytest.approx(variances / variances.sum(), abs=0.003)


@pytest.mark.parametrize(
    ("text", "truth"),
    [
        ("1,96 ± 0,23", stats.norm(1.96, 0.23)),
        ("Uniform(0; 0,07)", stats.uniform(0, 0.07)),
        ("lognormal(5, 0.3)", stats.lognorm(0.3, scale=5)),
        ("triangular(1,2,5)", stats.triang(0.25, 1, 4)),
    ],
)
def test_distributions_are_scipys(text, truth):
    shares = np.linspace(0.01, 0.99, 30)
    assert parse_distribution(text, "X").at(shares) == pytest.approx(truth.ppf(shares))
    assert parse_distribution("4.1, 6.6,3", "X") == Distribution.of(3, 4.1, 6.6)


@pytest.fixture
def paper(data):
    Path("c.csv").write_text("\n".join(["c", *imagers.S2B_TRAILS.split()]))
    return {
        **imagers.write_pair("foam", imagers.foam(data, peak=4)[0]),
        "SENSOR": "S2B",
        "SOLAR_ZENITH": 40,
        "MIN_SWIR1": 0.0045,
        "RATIO_TABLE": Path("c.csv"),
        "MASK_SWIR1": "uniform(0,0.045)",
        "WIND_SPEED": "5.0;6.3;6.3;5.7",
        "WIND_ERROR": "0+-1.6",
        "CALIBRATION": "nord-stream-foam",
    }


def test_over_foam_the_ratio_drives_the_spread_and_negative_rates_stay(paper):
    found = run("montecarlo", **paper, REPORT=Path("foam.html"))
    assert found.rows()[0]["input"] == "ratio"
    assert found.rows()[0]["first_order"] > 0.5
    assert 0.05 < found["P_NONPOSITIVE"] < 0.4
    assert found["RATE_LOW"] < 0 < found["RATE"] < found["RATE_HIGH"]
    page = Path("foam.html").read_text()
    assert page.count(">S = ") == 6
    assert page.count("<svg") == 4 and "data:image/png" in page and "from each wind" in page
    assert run("montecarlo", **paper)["RATE"] == found["RATE"]


def test_sea_that_no_mask_holds_does_not_widen_the_interval(paper):
    job = paper | {"MASK_SWIR1": "uniform(0.005,0.045)", "MEMBERS": 20_000}
    without, with_sea = run("montecarlo", **job), run("montecarlo", **job | {"MIN_SWIR1": None})
    assert with_sea["RATE_SIGMA"] == pytest.approx(without["RATE_SIGMA"], rel=0.01)


@pytest.mark.parametrize("ratio", [None, "1.91+-0.22"])
def test_members_equal_a_plain_run_of_each(paper, ratio):
    found = run("montecarlo", **paper, RATIO=ratio, MEMBERS=1000, SAMPLE="TEMPORARY_OUTPUT")
    bands = {key: paper[key] for key in ("SWIR1", "SWIR2", "SENSOR", "SOLAR_ZENITH", "MIN_SWIR1")}
    for member in found.rows("SAMPLE")[:15]:
        column = read_band(run("bandratio", **bands, RATIO=member["ratio"])["OUTPUT"]) * 0.016043
        mask = np.isfinite(column) & (read(paper["SWIR1"]) > member["mask"])
        area = (20 / UTM_SCALE) ** 2
        wind = 1.88 * (member["wind_speed"] + member["wind_error"]) + 0.52 + member["calibration"]
        rate = (
            3600
            * wind
            * area
            * (column[mask] + member["background"]).sum()
            / np.sqrt(mask.sum() * area)
        )
        assert member["rate"] == pytest.approx(rate, rel=1e-3, abs=20)


def plume_map():
    values = gaussian_plume((120, 200), (20, 60), length=1200)
    return {
        "INPUT": write("map.tif", values + noise(values.shape, 10)),
        "PLUME": layer("plume.geojson", [box(15, 30, 145, 90)]),
    }


def test_a_map_with_fixed_inputs_is_ime_and_a_measured_velocity_sets_the_spread():
    scene = plume_map()
    plain = run("ime", **scene, WIND_SPEED=4)
    Path("pairs.csv").write_text("speed,speed_sigma,features\n4,0.2,40\n")
    fixed = run("montecarlo", **scene, **FIXED, WIND_SPEED="4", REPORT=Path("r.html"))
    assert (fixed["RATE"], fixed["RATE_SIGMA"]) == pytest.approx(
        (plain["RATE"], 0), rel=1e-3, abs=1e-6
    )
    measured = run(
        "montecarlo", **scene, **FIXED | {"WIND_ERROR": None}, WIND_TABLE=Path("pairs.csv")
    )
    assert measured["RATE_SIGMA"] / measured["RATE"] == pytest.approx(0.05, rel=0.01)
    Path("km.csv").write_text("speed (km/h),speed_sigma (km/h),features\n14.4,0.72,40\n")
    in_km = run("montecarlo", **scene, **FIXED | {"WIND_ERROR": None}, WIND_TABLE=Path("km.csv"))
    assert in_km["RATE"] == pytest.approx(measured["RATE"])
    noisy = run("montecarlo", **scene, **FIXED | {"BACKGROUND_SHIFT": None}, WIND_SPEED="4")
    assert noisy["RATE_SIGMA"] == pytest.approx(plain.rows()[0]["err_noise"], rel=0.25)
    assert "transport speed" in refusal(
        "montecarlo", **scene, WIND_TABLE=Path("pairs.csv"), CALIBRATION=1
    )


def test_a_threshold_on_a_map_gives_the_mask_that_plumemask_gives():
    path = write("map.tif", gaussian_plume((120, 200), (20, 60), length=1200))
    mask = run("plumemask", INPUT=path, SOURCE=point(20, 60), THRESHOLD=150, OUTPUT=Path("m.gpkg"))
    plain = run("ime", INPUT=path, PLUME=mask["OUTPUT"], WIND_SPEED=4)
    found = run("montecarlo", INPUT=path, THRESHOLD="150", WIND_SPEED="4", **FIXED)
    assert found["RATE"] == pytest.approx(plain["RATE"], rel=1e-3)


def test_shared_errors_do_not_average_out():
    errors = FIXED | {"WIND_ERROR": "0+-0.8", "CALIBRATION_RESIDUAL": "0+-0.6"}
    one = run("montecarlo", **plume_map(), **errors, WIND_SPEED="4", OVERPASS=Path("a.npz"))
    for shared, variance in (("none", 0.5), ("calibration", 0.32 + 0.36), ("all", 1)):
        both = run(
            "combineoverpasses",
            OVERPASSES=[Path("a.npz")] * 2,
            SHARED=shared,
            REPORT=Path("r.html"),
        )
        assert both["RATE"] == pytest.approx(one["RATE"], rel=0.002)
        assert both["RATE_SIGMA"] / one["RATE_SIGMA"] == pytest.approx(np.sqrt(variance), rel=0.005)
    assert "map.tif is not an overpass" in refusal(
        "combineoverpasses", OVERPASSES=[Path("map.tif")] * 2
    )


@pytest.mark.parametrize("text", ["4,5", "fast", "uniform(5,2)", "normal(4)", "4+-"])
def test_a_distribution_that_cannot_be_read_is_named(text):
    assert f"WIND_SPEED cannot be '{text}'" in refusal("montecarlo", **plume_map(), WIND_SPEED=text)


def test_a_calibration_is_fitted_past_outliers_and_then_used():
    rng = np.random.default_rng(0)
    wind = rng.uniform(2, 10, 300)
    effective = 1.88 * wind + 0.52 + rng.normal(0, 0.5, 300) + 40 * (np.arange(300) < 9)
    rows = np.column_stack([wind, 0 * wind + 3.6e5, 100 * 275 / effective, 0 * wind + 275])
    np.savetxt("les.csv", rows, delimiter=",", header="u10,rate,mass,length", comments="")
    fit = run("fitcalibration", INPUT=Path("les.csv"), OUTPUT=Path("own.csv"))
    assert (fit["SLOPE"], fit["OFFSET"]) == pytest.approx((1.88, 0.52), abs=0.15)
    scene = plume_map() | {"LENGTH_METHOD": "sqrt-area"}
    own = run("ime", **scene, WIND_SPEED=5, CALIBRATION_TABLE=Path("own.csv"))
    assert own.rows()[0]["wind_eff"] == pytest.approx(9.92, abs=0.1)
    ensemble = run("montecarlo", **scene, WIND_SPEED="5", CALIBRATION_TABLE=Path("own.csv"))
    assert ensemble.rows()[0]["distribution"].startswith("300 values")


def test_a_uniform_area_source_calibrates_to_twice_the_wind():
    rows = ["file,u10,rate"]
    for wind in range(2, 9):
        column = 1e5 / 3600 / 200**2 * (np.arange(20) + 0.5) * 10 / wind
        write(f"{wind}.tif", np.tile(column, (20, 1)), units="kg/m2")
        rows.append(f"{wind}.tif,{wind},100000")
    Path("les.csv").write_text("\n".join(rows))
    fit = run("fitcalibration", INPUT=Path("les.csv"), THRESHOLD=0)
    assert (fit["SLOPE"], fit["OFFSET"]) == pytest.approx((2, 0), abs=0.005)


def test_a_cloud_on_the_plume_is_doubted():
    values = gaussian_plume((80, 140), (20, 40), length=900) + noise((80, 140), 5)
    job = {"PLUME": layer("plume.geojson", [box(15, 20, 115, 60)]), "WIND_SPEED": "4"}
    assert run("montecarlo", INPUT=write("a.tif", values), **job)["VERDICT"] == "good"
    values[30:50, 50:80] = np.nan
    found = run("montecarlo", INPUT=write("b.tif", values), **job)
    assert found["VERDICT"] == "doubtful" and "cut" in found["FLAGS"]
