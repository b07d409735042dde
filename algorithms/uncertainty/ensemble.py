"""Monte Carlo ensembles, and their first-order sensitivity indices (Dogniaux et al., Eq. 3)."""

from __future__ import annotations

import zlib
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ..core.verdict import Verdict
from .distributions import Distribution


@dataclass(frozen=True, eq=False)
class Drawn:
    distribution: Distribution
    shares: np.ndarray  # each member's place in it, from 0 to 1

    @property
    def values(self) -> np.ndarray:
        return self.distribution.at(self.shares)


def draw(name: str, distribution: Distribution, members: int, seed: int) -> Drawn:
    """A name has its own stream, so inputs that share a name share their error."""
    if not distribution.varies:
        return Drawn(distribution, np.broadcast_to(0.5, members))
    return Drawn(
        distribution, np.random.default_rng([seed, zlib.crc32(name.encode())]).random(members)
    )


def first_order(bins: np.ndarray, results: np.ndarray) -> float:
    """The variance of the bins' means over the whole variance, less what chance alone gives."""
    centred = results - results.mean()
    counts, total = np.bincount(bins), float(np.einsum("i,i", centred, centred))
    between = float((np.bincount(bins, centred) ** 2 / counts.clip(1)).sum())
    groups = np.count_nonzero(counts)
    chance = (total - between) * (groups - 1) / max(results.size - groups, 1)
    return max((between - chance) / total, 0.0) if total else 0.0


@dataclass(frozen=True, eq=False)
class Ensemble:
    inputs: dict[str, Drawn]
    results: np.ndarray
    verdict: Verdict = field(default_factory=Verdict)

    @cached_property
    def indices(self) -> dict[str, float]:
        """Of the inputs that vary, the largest first."""
        found = {
            name: first_order(own.distribution.bins(own.shares), self.results)
            for name, own in self.inputs.items()
            if own.distribution.varies
        }
        return dict(sorted(found.items(), key=lambda item: -item[1]))

    @cached_property
    def summary(self) -> dict[str, float]:
        names = ("rate_low", "rate_q16", "rate_median", "rate_q84", "rate_high")
        return {
            "rate": float(self.results.mean()),
            "rate_sigma": float(self.results.std()),
            **dict(zip(names, np.quantile(self.results, [0.025, 0.16, 0.5, 0.84, 0.975]).tolist())),
            "p_nonpositive": float(np.mean(self.results <= 0)),
        }
