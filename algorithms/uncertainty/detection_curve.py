"""The chance of detection against a plume's strength, learnt from trials that it chooses itself."""

from __future__ import annotations

import numpy as np
from scipy import special

_LAPSE = 0.003  # so that no single odd trial rules a curve out
_USUAL_SPREAD, _SPREAD_DOUBT = 0.22, 0.35  # in the logarithm of the strength


class DetectionCurve:
    """Probits in the logarithm of the strength, each weighted by how well it fits the trials."""

    def __init__(self, guess: float) -> None:
        self._middle = np.log(guess) + np.linspace(-5, 5, 401)[:, None]
        spreads = np.linspace(-3, 3.5, 14)
        self._spread = _USUAL_SPREAD * np.exp(_SPREAD_DOUBT * spreads)
        self._log_weight = -0.5 * spreads**2 - 0.5 * (self._middle - np.log(guess)) ** 2

    def record(self, strength: float, found: bool) -> None:
        chance = _LAPSE + (1 - 2 * _LAPSE) * self._chances(strength)
        self._log_weight = self._log_weight + np.log(chance if found else 1 - chance)

    def probability(self, strength: float) -> float:
        return float((self._weights * self._chances(strength)).sum())

    def strength(self, probability: float) -> float:
        levels = self._middle + special.ndtri(probability) * self._spread
        return float(np.exp((self._weights * levels).sum()))

    @property
    def _weights(self) -> np.ndarray:
        weights = np.exp(self._log_weight - self._log_weight.max())
        return weights / weights.sum()

    def _chances(self, strength: float) -> np.ndarray:
        return special.ndtr((np.log(strength) - self._middle) / self._spread)
