"""The long-run mean of a source that comes and goes, from a few looks that miss its low rates.

While it emits, which is a share p of the time, the logarithm of its rate is normal. The posterior
of p and of that normal's middle and spread is summed on a grid, so nothing here is random.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from scipy import special

from ..core.estimate import Z_95

# Of the probit of detection, in the logarithm of the rate: between our trials' and EMIT's.
_DETECTION_SPREAD = 0.35
_USUAL_SPREAD, _SPREAD_DOUBT, _SPREADS = 0.6, 0.5, (0.02, 2.2)
_UNSEEN_REACH = math.log(10)  # how far from its limit a source that was never seen may emit
_CELLS = np.array([24, 10, 20])  # middle, logarithm of the spread, arcsine of the root of p
_NEGLIGIBLE, _MOST_ZOOMS, _LIMIT_STEP, _POINTS = 8.0, 5, 0.1, 2000
_EVEN = (np.arange(_POINTS) + 0.5) / _POINTS
_SCATTERED = (np.sqrt([2, 3, 5, 7, 11])[:, None] * np.arange(1, _POINTS + 1)) % 1
_NORMAL = special.ndtri(_SCATTERED[3])
_NODES = np.geomspace(*_SPREADS, 16)[:, None]
_STEPS = np.linspace(-1, 1, 61)


@dataclass(frozen=True, eq=False)
class Looks:
    """Rates and limits are kg/h. The weights of looks that are not independent add up to one."""

    rates: np.ndarray  # of the detections that have one
    errors: np.ndarray  # relative, and each one's own
    weights: np.ndarray
    shared: float  # the relative error that all have in common
    unrated: float  # the weight of the detections without a rate
    limits: np.ndarray  # of the non-detections: found nine times in ten, or NaN
    limit_weights: np.ndarray


@dataclass(frozen=True)
class Mean:
    """In kg/h, with limits that hold 95 %. What was never seen has only the limits."""

    rate: float | None
    low: float
    high: float


def long_run_mean(looks: Looks) -> Mean | None:
    """None if the looks hold no scale: plumes without rates, or neither a rate nor a limit."""
    known = np.isfinite(looks.limits)
    if not looks.rates.size and (looks.unrated or not known.any()):
        return None
    stand_in = looks.limits[known].max() if known.any() else looks.rates.min()
    limits = np.where(known, looks.limits, stand_in)
    posterior = _Posterior(looks, limits)
    means = posterior.means() * np.exp(looks.shared * _NORMAL)
    low, high = map(float, np.sort(means)[[_POINTS // 40, -_POINTS // 40]])
    if not looks.rates.size:
        return Mean(None, 0.0, max(high, float(limits.min())))
    hidden = posterior.hidden() * known.any()
    own = _plain_mean(looks, np.minimum(hidden, limits))
    return Mean(own.rate, min(low, own.low), max(high, own.high))


def mean_when_seen(looks: Looks) -> Mean | None:
    """Of the detections alone."""
    if looks.rates.size != 1:
        return _mean_when_seen(looks) if looks.rates.size else None
    # Most sites of a list have one plume, and differ by little but its size.
    own = _one_plume(round(float(looks.errors[0]), 2), round(looks.shared, 2))
    rate = float(looks.rates[0])
    return Mean(rate, rate * own.low, rate * own.high)


@lru_cache(maxsize=4096)
def _one_plume(error: float, shared: float) -> Mean:
    one, none = np.ones(1), np.empty(0)
    return _mean_when_seen(Looks(one, error * one, one, shared, 0.0, none, none))


def _mean_when_seen(looks: Looks) -> Mean:
    """For a given spread the middle is normal, which needs no grid."""
    logs, variances = _in_logs(looks)
    variances = variances + _NODES**2
    shares = looks.weights / variances
    precision, spread = shares.sum(axis=1), _NODES[:, 0]
    middle = shares @ logs / precision
    misfit = (shares * (logs - middle[:, None]) ** 2).sum(axis=1)
    fit = _log_prior(spread) - (misfit + np.log(variances) @ looks.weights + np.log(precision)) / 2
    weights = np.exp(fit - fit.max())
    weights /= weights.sum()
    centres, sigmas = middle + spread**2 / 2, np.sqrt(1 / precision + looks.shared**2)
    centre = weights @ centres
    at = centre + 4 * math.sqrt(weights @ (sigmas**2 + (centres - centre) ** 2)) * _STEPS
    below = special.ndtr((at[:, None] - centres) / sigmas) @ weights
    low, high = np.exp(np.interp((0.025, 0.975), below, at)).tolist()
    own = _plain_mean(looks, np.empty(0))
    return Mean(own.rate, min(low, own.low), max(high, own.high))


def mean_with(looks: Looks, unseen: np.ndarray) -> float:
    """If the non-detections had these rates. A plume without a rate is like the others."""
    seen = looks.weights.sum() + looks.unrated
    gas = seen * (looks.weights @ looks.rates) / looks.weights.sum() + looks.limit_weights @ unseen
    return float(gas / (seen + looks.limit_weights.sum()))


def share_interval(seen: float, looks: float) -> tuple[float, float]:
    """Jeffreys's 95 % interval."""
    low, high = special.betaincinv(seen + 0.5, looks - seen + 0.5, (0.025, 0.975))
    return (float(low) if seen else 0.0), (1.0 if math.isclose(seen, looks) else float(high))


def chance_above(level: float, rate: float, sigma: float) -> float:
    return (
        0.5 * math.erfc((level - rate) / (math.sqrt(2) * sigma)) if sigma else float(rate > level)
    )


def gap_in_sigmas(mean: Mean, other: float, other_sigma: float) -> float:
    """The interval is lopsided, so the mean's error is that of the side towards ``other``."""
    rate = mean.rate or 0.0
    sigma = (mean.high - rate if other > rate else rate - mean.low) / Z_95
    return (rate - other) / math.hypot(sigma, other_sigma) if rate != other else 0.0


def _plain_mean(looks: Looks, unseen: np.ndarray) -> Mean:
    """With an interval from the scatter alone, which holds where rates are far from log-normal."""
    rate, count = mean_with(looks, unseen), looks.weights.sum() + looks.limit_weights.sum()
    squares = looks.weights @ (looks.rates - rate) ** 2 + looks.limit_weights @ (unseen - rate) ** 2
    reach = Z_95 * math.hypot(math.sqrt(squares) / count / rate, looks.shared)
    return Mean(rate, rate * math.exp(-reach), rate * (1 + reach))


def _in_logs(looks: Looks) -> tuple[np.ndarray, np.ndarray]:
    """The errors leave a rate unbiased, and so lower its logarithm."""
    variances = np.log1p(np.minimum(looks.errors, 1) ** 2)
    return np.log(looks.rates) + variances / 2, variances


def _log_prior(spread: np.ndarray) -> np.ndarray:
    return -0.5 * (np.log(spread / _USUAL_SPREAD) / _SPREAD_DOUBT) ** 2


class _Posterior:
    """Flat in the middle, and Jeffreys's in p. The grid closes in on where the weight is."""

    def __init__(self, looks: Looks, limits: np.ndarray) -> None:
        self._looks, self._least = looks, min([*limits, *looks.rates])
        logs = np.log(limits / self._least)
        steps, self._bin = np.unique(np.round(logs / _LIMIT_STEP), return_inverse=True)
        self._counts = np.bincount(self._bin, looks.limit_weights, steps.size)
        to_half = math.log(self._least) - special.ndtri(0.9) * _DETECTION_SPREAD
        self._halves = steps * _LIMIT_STEP + to_half  # found half of the time
        if looks.rates.size:
            ends = math.log(looks.rates.min()) - 4, math.log(looks.rates.max()) + 3
        else:
            ends = (
                math.log(self._least) - _UNSEEN_REACH,
                math.log(np.median(limits)) + _UNSEEN_REACH,
            )
        box = np.array([ends, np.log(_SPREADS), (0, math.pi / 2)])
        for _ in range(_MOST_ZOOMS):
            self._start, self._step = box[:, 0], (box[:, 1] - box[:, 0]) / _CELLS
            fit = self._fit()
            held = np.nonzero(fit > fit.max() - _NEGLIGIBLE)
            cells = np.clip([(i.min() - 1, i.max() + 2) for i in held], 0, _CELLS[:, None])
            if (cells[:, 1] - cells[:, 0] > 0.6 * _CELLS).all():
                break
            box = self._start[:, None] + self._step[:, None] * cells
        self._weights = np.exp(fit - fit.max())
        self._weights /= self._weights.sum()

    def means(self) -> np.ndarray:
        """Equally likely values of the long-run mean."""
        chosen = np.searchsorted(self._weights.cumsum()[:-1], _EVEN)
        cells = np.array(np.unravel_index(chosen, self._weights.shape)) + _SCATTERED[:3]
        middle, spread, angle = self._start[:, None] + self._step[:, None] * cells
        share = np.sin(angle) ** 2
        return share * np.exp(middle + np.exp(2 * spread) / 2) + (1 - share) * self._quiet_rates()

    def hidden(self) -> np.ndarray:
        """The expected rate at each non-detection."""
        middle, spread, share = self._axes()
        missed = np.exp(middle + spread**2 / 2) * (1 - self._found(middle + spread**2, spread))
        rates = share * missed / (1 - share * self._found(middle, spread))
        return (self._weights[..., None] * rates).sum(axis=(0, 1, 2))[self._bin]

    def _quiet_rates(self) -> np.ndarray:
        """Between plumes it is as likely off as at a steady rate that every look has missed."""
        levels = self._least * _EVEN[20::40]
        missed = special.log_ndtr((self._halves - np.log(levels)[:, None]) / _DETECTION_SPREAD)
        below = np.exp(missed @ self._counts).cumsum()
        return np.interp(2 * _SCATTERED[4] - 1, below / below[-1], levels, left=0)

    def _axes(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """They broadcast to the grid, with a last axis for the looks."""
        own = (a + b * (np.arange(n) + 0.5) for a, b, n in zip(self._start, self._step, _CELLS))
        middle, spread, angle = (each[..., None] for each in np.ix_(*own))
        return middle, np.exp(spread), np.sin(angle) ** 2

    def _found(self, middle: np.ndarray, spread: np.ndarray) -> np.ndarray:
        return special.ndtr((middle - self._halves) / np.hypot(spread, _DETECTION_SPREAD))

    def _fit(self) -> np.ndarray:
        looks, (middle, spread, share) = self._looks, self._axes()
        logs, variances = _in_logs(looks)
        variances = variances + spread**2 + self._step[0] ** 2 / 12
        seen = ((logs - middle) ** 2 / variances + np.log(variances)) * looks.weights
        unseen = np.einsum("ijkl,l", np.log(1 - share * self._found(middle, spread)), self._counts)
        rest = (looks.weights.sum() + looks.unrated) * np.log(share) + _log_prior(spread)
        return unseen - seen.sum(axis=-1) / 2 + rest[..., 0]
