"""The estimate: what every flux method ends in."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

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
