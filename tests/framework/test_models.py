"""The shipped models, each through ``qgis_process`` on simulated data."""

from pathlib import Path

import cubes
import imagers
import products
import pytest
from qgis.core import QgsVectorLayer
from running import qgis_process, run, simulated
from scenes import gaussian_plume, read_band

from plumeflux.algorithms.core.rounding import rate_text

MODELS = Path(__file__).resolve().parents[2] / "processing" / "models"


def rate(model, last, *others, **parameters):
    """``last`` and ``others`` are the model's outputs."""
    target = Path("rates.gpkg").absolute()
    outputs = {
        last: target,
        **{name: Path(f"{n}.{end}").absolute() for n, (name, end) in enumerate(others)},
    }
    done = qgis_process(model, **parameters, **outputs)
    assert done.returncode == 0, done.stdout + done.stderr
    return next(QgsVectorLayer(str(target)).getFeatures())


@pytest.fixture(scope="module")
def madrid(tmp_path_factory):
    own = simulated(tmp_path_factory.mktemp("madrid"), SCENE="madrid")
    own.shared = {name.upper(): own.folder / f"{name}.geojson" for name in ("plume", "background")}
    own.shared |= {"WIND_SPEED": own.speed, "WIND_FROM": own.wind_from}
    own.shared |= {"BOUNDARY_LAYER_HEIGHT": own.boundary_layer_height}
    return own


def test_a_pitching_flight_line():
    own = simulated("flown", RADIANCE="flight", WIDTH=240, HEIGHT=400)
    files = {"INPUT": "radiance", "NAVIGATION": "navigation", "DEM": "dem"}
    row = rate(
        "plumeflux:flight-line-to-rate",
        "quantify:OUTPUT",
        ("quantify:REPORT", "html"),
        **{name: own.folder / own.flight[key] for name, key in files.items()},
        FIELD_OF_VIEW=own.flight["field_of_view"],
        PLUME_HEIGHT=own.flight["plume_height"],
        SOURCE=own.source,
    )
    assert row["rate_low"] < own.rate < row["rate_high"]
    assert "Methane emission rate" in Path("0.html").read_text(encoding="utf-8")


def test_an_emit_product_by_the_models_file(data):
    plume = gaussian_plume((160, 60), (30, 40), rate=9000, heading=180, pixel=54, length=3000)
    row = rate(
        MODELS / "emit-to-rate.model3",
        "quantify:OUTPUT",
        ("matchedfilter:MAPPED", "tif"),
        INPUT=products.emit(cubes.radiance(data, plume)),
        SOURCE="{},{} [EPSG:4326]".format(*products.position(40, 30)),
        WIND_SPEED=4,
    )
    assert row["rate"] == pytest.approx(9000, rel=0.25)


def test_spectra(madrid):
    row = rate(
        "plumeflux:spectra-to-rate",
        "crosssectionflux:OUTPUT",
        ("orthorectify:OUTPUT", "tif"),
        INPUT=madrid.folder / "spectra1.tif",
        NAVIGATION=madrid.folder / "navigation1.csv",
        TRANSECT=madrid.folder / "transects.geojson",
        FIELD_OF_VIEW=madrid.field_of_view,
        GROUND_HEIGHT=madrid.ground_height,
        SOLAR_ZENITH=madrid.solar_zenith,
        PLATFORM_ALTITUDE=madrid.altitude,
        SWATH_WIDTH=madrid.swath_width,
        **madrid.shared,
    )
    assert row["rate"] == pytest.approx(madrid.rate, rel=0.1)


def test_lidar(madrid):
    given = {"INPUT": madrid.folder / madrid.lidar, **madrid.shared}
    row = rate("plumeflux:lidar-to-rate", "combinelegs:OUTPUT", ("ipda:OUTPUT", "gpkg"), **given)
    assert row["rate"] == pytest.approx(madrid.rate, rel=0.1)


def test_a_band_pair(data):
    given = imagers.write_pair("foam", imagers.foam(data, peak=4)[0])
    given |= {"SENSOR": 1, "SOLAR_ZENITH": 40, "RATIO": "1.91+-0.22", "CALIBRATION": 11}
    given |= {"MASK_SWIR1": "uniform(0.005,0.045)", "WIND_SPEED": "5;6.3", "MIN_SWIR1": 0.0045}
    more = ("bandratio:OUTPUT", "tif"), ("montecarlo:REPORT", "html")
    row = rate("plumeflux:band-pair-to-rate", "montecarlo:OUTPUT", *more, **given)
    alone = run("montecarlo", **given)
    assert read_band("0.tif")[50, 50] == pytest.approx(4, rel=0.25)  # A fitted ratio would hide it.
    assert row["rate"] == pytest.approx(alone["RATE"], rel=1e-9)
    assert rate_text(alone["RATE"], alone["RATE_SIGMA"]) in Path("1.html").read_text(
        encoding="utf-8"
    )


def test_a_thermal_cube():
    own = simulated("lwir", SCENE="lwir", WIDTH=150, HEIGHT=300, TIMES="0")
    row = rate(
        "plumeflux:thermal-to-rate",
        "quantify:OUTPUT",
        ("thermalplume:COLUMN", "tif"),
        INPUT=own.folder / own.cubes[0],
        AIR_TEMPERATURE=own.air_temperature,
        SOURCE=own.source,
        WIND_SPEED=own.speed,
    )
    assert row["rate"] == pytest.approx(own.rate, rel=0.25)
