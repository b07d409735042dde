"""The mean of legs, and its budget (Krautwurst et al. 2025, Eqs 4, F6 to F9, F11 to F14)."""

from __future__ import annotations

import math
import statistics
from collections.abc import Sequence
from dataclasses import replace

from ..core.estimate import Estimate, verdict_of
from .legs import RANDOM, SYSTEMATIC, is_weak

_FEWEST_TO_COMPARE, _FAR_ABOVE = 3, 3.0  # legs, and standard deviations
_LEAST_SCATTER = 0.25  # of the rate. Eddies give this much, though a few legs may not show it.


def mean_of_legs(legs: Sequence[Estimate]) -> Estimate:
    """Systematic terms stay as they are. The rest shrink, and the legs' own scatter joins them."""
    count, rates = len(legs), [leg.rate for leg in legs]
    budget = {term: statistics.fmean(leg.budget[term] for leg in legs) for term in SYSTEMATIC}
    budget |= {term: math.hypot(*(leg.budget[term] for leg in legs)) / count for term in RANDOM}
    budget["scatter"] = statistics.stdev(rates) / math.sqrt(count) if count > 1 else 0.0
    mean = Estimate(statistics.fmean(rates), budget, verdict_of(legs))
    # Legs that are each too faint to vouch for may add up to a clear signal.
    return (
        mean if count == 1 or is_weak(mean) else replace(mean, verdict=mean.verdict.without("weak"))
    )


def far_above(legs: Sequence[Estimate]) -> list[int]:
    """The legs that carry far more than the rest, as through a puff (3.4.3)."""
    if len(legs) < _FEWEST_TO_COMPARE:
        return []
    usual = statistics.median_low(leg.rate for leg in legs)
    scatter = 1.4826 * statistics.median_low(abs(leg.rate - usual) for leg in legs)
    if usual <= scatter:  # clean air
        return []
    noise = [math.hypot(*(leg.budget[term] for term in RANDOM)) for leg in legs]
    # A puff raises its own leg's turbulence term, so the others' stands for it.
    spread = max(scatter, _LEAST_SCATTER * usual, statistics.median(noise))
    return [n for n, leg in enumerate(legs) if leg.rate - usual > _FAR_ABOVE * spread]


def difference(downwind: Estimate, upwind: Estimate) -> Estimate:
    """Both areas share their systematic errors, which therefore partly cancel."""
    signs = math.copysign(1, downwind.rate * upwind.rate)
    budget = {
        term: abs(own - signs * upwind.budget[term])
        if term in SYSTEMATIC
        else math.hypot(own, upwind.budget[term])
        for term, own in downwind.budget.items()
    }
    verdict = downwind.verdict | upwind.verdict.without("weak")  # Clean air upwind is no fault.
    return Estimate(downwind.rate - upwind.rate, budget, verdict)
