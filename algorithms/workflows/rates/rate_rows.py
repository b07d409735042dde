"""The fields that every table of rates has, and their values."""

from __future__ import annotations

from typing import Any

from ...core.estimate import Estimate
from ...core.table import Field
from ...core.verdict import VERDICT_FIELDS

RATE_FIELDS = (
    *(Field(name, units="kg/h") for name in ("rate", "rate_sigma", "rate_low", "rate_high")),
    *VERDICT_FIELDS,
)
BUDGET_FIELDS = tuple(
    Field(f"err_{term}", units="kg/h") for term in ("wind", "noise", "mask", "calibration")
)
ARC_BUDGET_FIELDS = tuple(
    Field(f"err_{term}", units="kg/h") for term in ("turbulence", "storage", "shear", "upwind")
)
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


def rate_row(estimate: Estimate) -> dict[str, Any]:
    return {
        "rate": estimate.rate,
        "rate_sigma": estimate.sigma,
        "rate_low": estimate.low,
        "rate_high": estimate.high,
        **estimate.verdict.row(),
        **{f"err_{term}": sigma for term, sigma in estimate.budget.items()},
    }
