"""What the image of scores tells: where the gas is, and how uncertain each pixel is."""

from __future__ import annotations

import math

import numpy as np

from ...core.feedback import Feedback
from ...numerics.image_filters import block_mean, enlarge, smooth, widen
from ...numerics.threads import in_parallel
from .linear import Estimate

_BLOCK = 2
_WIDTHS = (3, 7)  # in blocks
_SEED = 4.0  # robust standard deviations of the smoothed score
_BRIGHT, _FEWEST_BLOCKS = 1.4, 200  # of the median brightness
_MARGIN = 3  # blocks
_MOST_SAMPLES, _CACHED_PIXELS = 100_000, 100_000
# Brightness from 1/1024 to 1024, in 64 steps to each doubling.
_SHIFT, _FIRST = 17, (127 - 10) * 64
_STEPS = ((np.arange(20 * 64, dtype=np.int32) + _FIRST) << _SHIFT).view(np.float32)


def likely_gas(score: np.ndarray, brightness: np.ndarray) -> np.ndarray:
    """Patches that stand out, with a margin. ``score`` is NaN where there is none.

    The margin goes by distance. One grown along high scores would leave only the low ones in the
    statistics, which adds up to 20 % to a faint plume's mass.
    """
    coarse = block_mean(score, _BLOCK)
    known = np.isfinite(coarse)
    if not known.any():
        return np.zeros(score.shape, bool)
    coarse[~known] = 0
    step = 1 + np.count_nonzero(known) // _MOST_SAMPLES * 3
    # Land in a glinting sea is patchier than the sea, and must not be taken for gas.
    bright = known & (brightness[::_BLOCK, ::_BLOCK] > _BRIGHT)

    def stands_out(width: int, _: Feedback) -> np.ndarray:
        smoothed = smooth(coarse, width)
        sample = smoothed.ravel()[::step][known.ravel()[::step]]
        # Gas only adds, so the lower half tells the noise.
        low, middle = np.quantile(sample, [0.1587, 0.5])
        level = (smoothed - middle) / (middle - low + 1e-6)
        sample, spread = level.ravel()[::step][bright.ravel()[::step]], 1.0
        if sample.size > _FEWEST_BLOCKS:
            spread = float(np.ptp(np.quantile(sample, [0.1587, 0.5])))
        return (level > _SEED) & (~bright | (level > _SEED * spread))

    gas = np.logical_or(*in_parallel(stands_out, _WIDTHS, Feedback()))
    return enlarge(widen(gas, _MARGIN), _BLOCK, score.shape)


def relative_scatter(found: Estimate, clean: np.ndarray, probes: int) -> np.ndarray:
    """The standard deviation of the score among clean pixels as bright and as odd as each pixel."""
    step = 1 + clean.size // _MOST_SAMPLES
    level, score, odd = (
        each[::step][clean[::step]] for each in (found.brightness, found.score, found.oddness)
    )
    if level.size < 600:
        return np.ones_like(found.score)
    order, squared = np.argsort(level), np.minimum(score**2, 100)
    # Classes narrow toward both ends, where the scatter changes most.
    shares = (1 - np.cos(np.linspace(0, np.pi, min(int(np.sqrt(level.size / 60)), 16) + 1))) / 2
    classes = np.split(order, (shares[1:-1] * level.size).astype(int))
    levels, variances, odds = (
        np.array([each[own].mean() for own in classes]) + 1e-12 for each in (level, squared, odd)
    )
    # Beyond the brightest class, photon noise goes on growing.
    levels, variances, odds = (np.r_[each, 100 * each[-1]] for each in (levels, variances, odds))
    variance, usual = (
        np.interp(_STEPS, levels, each).astype(np.float32) for each in (variances, odds)
    )
    own = _step_of(level)
    excess = np.minimum(odd / usual[own], 6) - 1
    slope = np.mean(excess * (squared / variance[own] - 1)) / (np.mean(excess**2) + 1e-12)
    slope = float(np.clip(slope, 0, 0.8))
    # What is odder than chance allows is unlike the ground, even where all the rest is alike.
    chance = (1 + 3 * math.sqrt(2 / (9 * probes))) ** 3
    scatter = np.empty_like(found.score)

    def fill(start: int, _: Feedback) -> None:
        part = slice(start, start + _CACHED_PIXELS)
        own = _step_of(found.brightness[part])
        odd = found.oddness[part] / usual.take(own)
        odd = np.maximum(1 - slope + slope * odd, odd + (1 - chance))
        np.sqrt(variance.take(own) * odd, out=scatter[part])

    in_parallel(fill, range(0, scatter.size, _CACHED_PIXELS), Feedback())
    return scatter


def _step_of(brightness: np.ndarray) -> np.ndarray:
    """The place in ``_STEPS``, read from the number's own exponent and leading bits."""
    return ((brightness.view(np.int32) >> _SHIFT) - _FIRST).clip(0, _STEPS.size - 1)
