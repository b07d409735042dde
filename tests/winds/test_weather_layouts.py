"""Weather files whose levels, times or grids are not laid out as ERA5's are."""

import zipfile
from pathlib import Path

import numpy as np
import pytest
from products import write_netcdf
from pyproj import Proj
from running import refusal, run

HOURS = {"units": "hours since 2025-01-26"}
PLANE = "latitude", "longitude"


def model(path, times, u, axes=("time",), units="m s**-1"):
    field = np.broadcast_to(np.array(u, float)[..., None, None], (*np.shape(u), 2, 2))
    variables = times | {
        "latitude": (PLANE[:1], np.array([40.0, 41]), {}),
        "longitude": (PLANE[1:], np.array([3.0, 4]), {}),
        "u10": ((*axes, *PLANE), field, {"units": units}),
        "v10": ((*axes, *PLANE), 0 * field, {"units": units}),
    }
    return Path(write_netcdf(path, variables, {}))


def asked(path, time):
    return {"INPUT": path, "SOURCE": "3.5,40.5 [EPSG:4326]", "TIME": f"2025-01-{time}Z"}


def test_geos_fp_numbers_are_pressures_unless_they_end_in_m(cases):
    path = next((cases / "tables").glob("GEOS*"))
    place = {"INPUT": path, "SOURCE": "-103,32 [EPSG:4326]", "TIME": "2021-07-25T12:30Z"}
    found = run("wind", HEIGHT=100, **place)
    assert found["SPEED"] == pytest.approx(5.5, abs=0.3) and found.warned("ends 50 m up")
    assert "no wind at 250 m" in refusal("wind", HEIGHT=250, **place)
    assert run("wind", PRESSURE=250, **place)["SPEED"] > 20
    assert run("wind", LEVEL="auto", **place).rows()[0]["level"] == "10 m"


def test_grib_temperatures_that_gdal_leaves_in_kelvin(cases):
    found = run(
        "wind",
        INPUT=cases / "tables" / "era5-pl.grib",
        SURFACE=cases / "tables" / "era5-sl.grib",
        SOURCE="27,-23.95 [EPSG:4326]",
        TIME="2021-07-25T12:00Z",
        LEVEL="boundary-layer",
        BOUNDARY_LAYER_METHOD="parcel",
    )
    assert found["BOUNDARY_LAYER_HEIGHT"] == pytest.approx(1876, abs=10)


@pytest.mark.parametrize("with_valid_time", [True, False])
def test_of_runs_by_steps_the_shortest_forecast_serves(with_valid_time):
    runs, steps = np.array([0.0, 2, 4]), np.arange(4.0)
    valid = runs[:, None] + steps
    times = {"time": (("time",), runs, HOURS), "step": (("step",), steps, {"units": "hours"})}
    if with_valid_time:
        times["valid_time"] = (("time", "step"), valid, HOURS)
    path = model("runs.nc", times, valid + 10 * (steps > 1), ("time", "step"))
    assert run("wind", **asked(path, "26T02:30"))["EAST"] == pytest.approx(2.5)


def test_a_zip_of_days_is_interpolated_across_midnight_in_its_own_units():
    with zipfile.ZipFile("days.zip", "w") as archive:
        for day in (1, 0):
            hours = 24.0 * day + np.arange(24)
            archive.write(
                model(f"{day}.nc", {"time": (("time",), hours, HOURS)}, hours, units="kt")
            )
    found = run("wind", **asked(Path("days.zip"), "26T23:30"))
    assert found["EAST"] == pytest.approx(23.5 * 1852 / 3600)


def test_an_unknown_dimension_is_not_averaged():
    times = {"time": (("time",), np.zeros(1), HOURS)}
    path = model("mast.nc", times, [[1, 9]], ("time", "scenario"))
    assert "'scenario'" in refusal("wind", **asked(path, "26T00:00"))


@pytest.mark.parametrize("along_grid", [0, 1])
def test_a_projected_grid_known_only_by_its_longitudes_and_latitudes(along_grid):
    lambert = Proj(proj="lcc", lat_1=38.5, lat_2=38.5, lat_0=38.5, lon_0=-97.5, R=6371229)
    x0, y0 = lambert(-120, 36)
    x, y = np.meshgrid(3000.0 * np.arange(-3.3, 4), 3000.0 * np.arange(-2.6, 3))
    lon, lat = lambert(x0 + x, y0 + y, inverse=True)
    flag = {"GRIB_uvRelativeToGrid": [along_grid]}
    variables = {
        "time": (("time",), np.zeros(1), HOURS),
        "latitude": (("y", "x"), lat, {}),
        "longitude": (("y", "x"), lon % 360, {}),
        "u10": (("y", "x"), 0 * x, flag),
        "v10": (("y", "x"), 5 + (x + 2 * y) / 9000, flag),
    }
    place = asked(Path(write_netcdf("hrrr.nc", variables, {})), "26T00:00")
    found = run("wind", **place | {"SOURCE": "-120,36 [EPSG:4326]"})
    turn = along_grid * np.sin(np.radians(38.5)) * -22.5
    assert found["SPEED"] == pytest.approx(5, abs=1e-3)
    assert found["WIND_FROM"] == pytest.approx(180 + turn, abs=0.05)
    assert "outside" in refusal("wind", **place | {"SOURCE": "-120.3,36 [EPSG:4326]"})
