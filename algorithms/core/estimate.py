"""The estimate: what every flux method ends in."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from .feedback import Feedback
from .rounding import RATE_UNITS, rate_unit, rounded
from .text import tr
from .verdict import Verdict

Z_95 = 1.959964


@dataclass(frozen=True)
class Estimate:
    """A rate in kg/h. The budget's terms are independent standard deviations, also in kg/h."""

    rate: float
    budget: Mapping[str, float]
    verdict: Verdict = field(default_factory=Verdict)

    def judged(self, verdict: Verdict) -> Estimate:
        return replace(self, verdict=self.verdict | verdict)

    @property
    def sigma(self) -> float:
        return math.hypot(*self.budget.values())

    @property
    def low(self) -> float:
        return self.rate - Z_95 * self.sigma

    @property
    def high(self) -> float:
        return self.rate + Z_95 * self.sigma


def total(estimates: Sequence[Estimate]) -> Estimate:
    """The sum over plumes of one scene, which share their wind and method but not their noise."""
    budget = {}
    for term in dict.fromkeys(term for estimate in estimates for term in estimate.budget):
        parts = [estimate.budget.get(term, 0) for estimate in estimates]
        budget[term] = (
            sum(parts) if term in ("wind", "calibration", "shear") else math.hypot(*parts)
        )
    return Estimate(sum(estimate.rate for estimate in estimates), budget, verdict_of(estimates))


def mean_of_frames(estimates: Sequence[Estimate]) -> Estimate:
    """The mean over views of one plume. They see the same gas and ground, so no term shrinks."""
    count = len(estimates)
    budget = {term: sum(e.budget[term] for e in estimates) / count for term in estimates[0].budget}
    return Estimate(
        sum(estimate.rate for estimate in estimates) / count, budget, verdict_of(estimates)
    )


def verdict_of(estimates: Sequence[Estimate]) -> Verdict:
    return Verdict.of_all(estimate.verdict for estimate in estimates)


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
