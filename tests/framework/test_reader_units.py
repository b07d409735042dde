"""Rasters, headers and weather files are read in the units that they state."""

from datetime import datetime, timezone
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from products import write_netcdf
from running import refusal, run
from scenes import gaussian_plume, noise, write

from plumeflux.algorithms.core.clock import Clock
from plumeflux.algorithms.core.errors import PlumeFluxError
from plumeflux.algorithms.core.feedback import Feedback
from plumeflux.algorithms.core.user_input import RasterRef, Reading, Surface
from plumeflux.algorithms.formats.elevation import Elevation
from plumeflux.algorithms.formats.location import read_flown
from plumeflux.algorithms.formats.navigation import read_navigation
from plumeflux.algorithms.formats.pixel_times import read_pixel_times
from plumeflux.algorithms.formats.products.common import in_nanometres, radiance_gain
from plumeflux.algorithms.formats.products.opening import open_product
from plumeflux.algorithms.formats.products.rpc import rpc_positions
from plumeflux.algorithms.formats.raster import Raster
from plumeflux.algorithms.formats.weather.measured import read_measured
from plumeflux.algorithms.formats.weather.opening import open_model
from plumeflux.algorithms.formats.weather.surface_air import surface_air
from plumeflux.algorithms.geometry.crs import to_lonlat
from plumeflux.algorithms.geometry.navigation import poses_at
from plumeflux.algorithms.geometry.rays import Camera, Rays, pinhole
from plumeflux.algorithms.numerics.noise import pixel_noise

DAY = datetime(2025, 1, 5, tzinfo=timezone.utc).timestamp()


def raster(*bands, **options):
    """Each band is a name, a unit and its one value."""
    values = [np.full((20, 20), float(value)) for *_, value in bands]
    path = str(write("bands.tif", values, units="", **options))
    file = gdal.Open(path, gdal.GA_Update)
    for number, (name, unit, _) in enumerate(bands, 1):
        file.GetRasterBand(number).SetDescription(name)
        file.GetRasterBand(number).SetUnitType(unit)
    return RasterRef(path)


def test_the_prefix_of_a_radiance():
    gains = {
        "milliwatts/m2/sr/nm": 0.1,
        "nW/cm2/sr/nm": 1e-3,
        "micro W/(cm^2 nanometer sr)": 1,
        "calibrated spectrum W/m2/sr/nm": 100,
        "400-2500 nm, L W/m2/sr/um": 0.1,
        "Radiance micro-W/cm^2/nm/sr": 1,
        "radiance in W m-2 sr-1 micron-1": 0.1,
        "radiance (mW m-2 sr-1 nm-1)": 0.1,
        "kW/m2/sr/um": None,
    }
    assert {text: radiance_gain(text) for text in gains} == pytest.approx(gains)


@pytest.mark.parametrize(
    ("first", "step", "width", "nm"),
    [(1600, 0.1, 0.28, 0.28), (2100, 5, 0.006, 6), (1.6, 1e-4, 0.01, 10), (2100, 5, 6, 6)],
)
def test_bands_may_be_narrower_than_a_nanometre(first, step, width, nm):
    _, widths = in_nanometres(first + step * np.arange(50), np.full(50, width))
    assert widths == pytest.approx(nm)


def test_heights_under_a_flight():
    for unit, value in {"cm": 30480, "US survey foot": 1000, "m (EGM96)": 304.8, "": 304.8}.items():
        model = Elevation(raster(("", unit, value)), 0)
        place = np.array([[*to_lonlat(model.grid, 10, 10), 2000]])
        rays = Rays.of(place, np.eye(3)[None], Camera(pinhole(3, 1)))
        assert model.under(rays).terrain.trace(rays)[0][2] == pytest.approx(304.8, abs=0.01)
    with pytest.raises(PlumeFluxError, match="fathoms"):
        Elevation(raster(("", "fathoms", 100)), 0)


def test_heights_under_a_camera_model():
    def terms(**coefficients):
        return " ".join(str(coefficients.get(f"c{n}", 0)) for n in range(20))

    # sample = 100 (longitude - 10) + height / 1000, and line = 100 (latitude - 50)
    camera = {
        **{"LINE_OFF": 0, "SAMP_OFF": 0, "LONG_OFF": 10, "LAT_OFF": 50, "HEIGHT_OFF": 0},
        **{"LINE_SCALE": 1, "SAMP_SCALE": 1, "LONG_SCALE": 0.01, "LAT_SCALE": 0.01},
        **{"HEIGHT_SCALE": 1000, "LINE_DEN_COEFF": terms(c0=1), "SAMP_DEN_COEFF": terms(c0=1)},
        **{"LINE_NUM_COEFF": terms(c2=1), "SAMP_NUM_COEFF": terms(c1=1, c3=1)},
    }
    dem = raster(("", "ft", 5000), crs="EPSG:4326", transform=(9, 0.1, 0, 51, 0, -0.1))
    camera = {name: str(value) for name, value in camera.items()}
    found = rpc_positions("scene", (2, 2), camera, Surface(dem, geoid_offset_m=76), 0)
    assert found.read(slice(0, 1))[0, 0, 0] == pytest.approx(10 - 0.016, abs=2e-4)


@pytest.mark.parametrize(
    ("unit", "seconds"), [("ms", 1.5), ("min since 2025-1-5", DAY + 90_000), ("degrees", None)]
)
def test_a_band_of_times(unit, seconds):
    ref = raster(("lon", "", 1), ("lat", "", 1), ("time", unit, 1500))
    frame = Raster(ref)
    for read in (
        lambda: read_pixel_times([frame], [frame.grid], [], Feedback())[0].middle,
        lambda: read_flown(open_product(ref)).clock.seconds[0],
    ):
        if seconds:
            assert read() == pytest.approx(seconds, abs=1e-3)
        else:
            with pytest.raises(PlumeFluxError, match=unit):
                read()


def test_a_standard_deviation_is_not_the_methane():
    ref = raster(("CH4", "ppm m", 300), ("CH4 standard deviation", "ppm m", 40))
    scene = Raster(ref).column_map(Reading(), Feedback())
    assert (scene.values == 300).all() and (scene.ancillary.uncertainty == 40).all()


def test_a_tag_may_spell_its_number_in_any_way():
    ref = raster(("CH4", "percent", 1), tags={"BACKGROUND_COLUMN": "3.0E+19"})
    scene = Raster(ref).column_map(Reading(), Feedback())
    assert scene.kg_m2_per_unit == pytest.approx(3e21 / 6.022e23 * 0.016043, rel=1e-3)


def test_a_log_whose_times_are_empty_goes_line_by_line():
    rows = "".join(f",10,{50 + n / 1000},3000,0,0,0\n" for n in range(30))
    Path("log.csv").write_text(f"time,lon,lat,altitude,roll,pitch,heading\n{rows}")
    poses = poses_at(read_navigation(Path("log.csv"), Feedback()), 30, None, 0, Feedback())
    assert poses.position[-1] == pytest.approx([10, 50.029, 3000])


@pytest.mark.parametrize(
    ("titles", "cells", "air"),
    [
        ("temp_f,pressure (mmHg)", "68,700", (293.15, 933.25)),
        ("temp (outdoor) (°C),pressure_inHg", "20,27.5", (293.15, 931.26)),
        ("temp,pressure", "20,93.3", (293.15, 933)),
        ("temp (0.1 C),pressure (counts)", "55,700", (None, None)),
    ],
)
def test_the_air_at_a_mast(titles, cells, air):
    rows = "".join(f"2025-01-05T00:0{n}Z,3,90,{cells}\n" for n in range(5))
    Path("mast.csv").write_text(f"time,speed,direction,{titles}\n{rows}", encoding="utf-8")
    found = surface_air(read_measured(Path("mast.csv")), 0, 0, Clock(np.array([DAY]), True))
    assert found == pytest.approx(air, abs=0.01)


def test_humidity_and_height_on_levels():
    def profile(name, unit, value):
        axes = "time", "level", "latitude", "longitude"
        fields = {"u": ("m/s", 3), "v": ("m/s", 0), name: (unit, value)}
        variables = {
            "time": (axes[:1], np.zeros(1), {"units": "hours since 2025-01-05"}),
            "level": (axes[1:2], np.array([900.0]), {"units": "hPa"}),
            **{axis: ((axis,), np.array([3.0, 4]), {}) for axis in axes[2:]},
            **{
                n: (axes, np.full((1, 1, 2, 2), 1.0 * v), {"units": u})
                for n, (u, v) in fields.items()
            },
        }
        model = open_model([Path(write_netcdf(f"{name}{value}.nc", variables, {}))], Feedback())
        return model.profile((name, "pressure"), 3.5, 3.5, DAY)[90_000]

    assert profile("q", "g kg-1", 8) == pytest.approx(0.008)
    assert profile("z", "m**2 s**-2", 9806.65) == pytest.approx(1000)
    assert profile("z", "gpm", 1000) == pytest.approx(1000)
    with pytest.raises(PlumeFluxError, match="dam"):
        profile("z", "dam", 100)


@pytest.mark.parametrize("tag", ["PLATFORM_SPEED", "SCALE_UNCERTAINTY", "AIR_MASS"])
def test_a_stated_figure_that_is_no_number_is_not_dropped_in_silence(tag):
    path = write("a.tif", gaussian_plume((40, 60), (10, 20), length=400), tags={tag: "about 3"})
    assert run("plumemask", INPUT=path).warned(f"{tag} as 'about 3'")


def test_a_clock_has_sixty_minutes():
    assert "12:75" in refusal(
        "plumevelocity", FRAMES=[write(f"{n}.tif", np.eye(9)) for n in "ab"], TIMES="12:10,12:75"
    )


def test_noise_is_measured_on_a_map_whose_pixels_repeat():
    assert pixel_noise(noise((60, 60), 20).repeat(3, 0).repeat(2, 1)) == pytest.approx(20, rel=0.06)
    assert pixel_noise(gaussian_plume((200, 90), (10, 100), length=600).round()) < 0.1
