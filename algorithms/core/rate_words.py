"""An estimate in words."""

from __future__ import annotations

from .estimate import Z_95, Estimate
from .feedback import Feedback
from .rounding import RATE_UNITS, rate_unit, rounded
from .text import tr


def describe_interval(rate: float, sigma: float) -> str:
    """From kg/h, and rounded to the uncertainty."""
    return describe_limits(rate, sigma, rate - Z_95 * sigma, rate + Z_95 * sigma)


def describe_limits(rate: float, sigma: float, low: float, high: float, unit: str = "") -> str:
    unit, size = (unit, RATE_UNITS[unit]) if unit else rate_unit(rate)
    middle, least, most = (rounded(each / size, sigma / size) for each in (rate, low, high))
    return tr("{rate} {unit} (95 %: {low} to {high})", rate=middle, unit=unit, low=least, high=most)


def term_names(measured: bool = False) -> dict[str, str]:
    """``measured`` says that the wind is the plume's own velocity."""
    return {
        "wind": tr("Plume velocity") if measured else tr("Wind speed"),
        "direction": tr("Wind direction"),
        "boundary_layer": tr("Boundary-layer height"),
        "conversion": tr("Conversion factor"),
        "background": tr("Background limits"),
        "column": tr("Precision and accuracy"),
        "noise": tr("Noise and clutter"),
        "mask": tr("Outline"),
        "calibration": tr("Method or calibration"),
        "turbulence": tr("Turbulence"),
        "storage": tr("Gain between the frames"),
        "shear": tr("Wind shear"),
        "upwind": tr("Gas from upwind"),
        "scatter": tr("Scatter between legs"),
    }


def describe_rate(estimate: Estimate, unit: str = "") -> str:
    """``unit`` keeps the rows of a table alike."""
    return describe_limits(estimate.rate, estimate.sigma, estimate.low, estimate.high, unit)


def headline(estimate: Estimate) -> str:
    return f"{describe_rate(estimate)}. {estimate.verdict.describe_word()}"


def announce(estimate: Estimate, feedback: Feedback) -> None:
    feedback.note(tr("Emission rate: {rate}", rate=describe_rate(estimate)))
    estimate.verdict.announce(feedback)
