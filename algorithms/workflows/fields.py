"""Fields and values that several outputs share."""

from __future__ import annotations

from typing import Any

from ..core.estimate import Estimate
from ..core.grid import Grid
from ..core.plume import Plume
from ..core.table import Field
from ..geometry.crs import to_lonlat
from ..geometry.shapes import outline

PLUME_FIELDS = (
    Field("plume", int),
    Field("name", str),
    Field("origin_lon", units="degrees"),
    Field("origin_lat", units="degrees"),
    Field("origin", str),
    Field("pixels", int),
)
RATE_FIELDS = tuple(
    Field(name, units="kg/h") for name in ("rate", "rate_sigma", "rate_low", "rate_high")
)
BUDGET_FIELDS = tuple(
    Field(f"err_{term}", units="kg/h") for term in ("wind", "noise", "mask", "calibration")
)
TURBULENCE_FIELD = Field("err_turbulence", units="kg/h")
WEIGHING_FIELDS = (
    Field("mass", units="kg"),
    Field("mass_sigma", units="kg"),
    Field("length", units="m"),
    Field("area", units="m2"),
    Field("wind_speed", units="m/s"),
    Field("wind_sigma", units="m/s"),
    Field("wind_eff", units="m/s"),
    Field("length_method", str),
    Field("calibration", str),
)


def plume_row(number: int, plume: Plume, grid: Grid) -> dict[str, Any]:
    lon, lat = to_lonlat(grid, *plume.origin)
    return {
        "geometry": outline(plume.rows, plume.cols, grid),
        "plume": number,
        "name": plume.name,
        "origin_lon": lon,
        "origin_lat": lat,
        "origin": "given" if plume.origin_given else "inferred",
        "pixels": plume.rows.size,
    }


def rate_row(estimate: Estimate) -> dict[str, Any]:
    return {
        "rate": estimate.rate,
        "rate_sigma": estimate.sigma,
        "rate_low": estimate.low,
        "rate_high": estimate.high,
        **{f"err_{term}": sigma for term, sigma in estimate.budget.items()},
    }
