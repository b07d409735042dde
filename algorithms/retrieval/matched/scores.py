"""What the image of scores tells: where the gas is, and how noise grows with brightness."""

from __future__ import annotations

import numpy as np

from ...numerics.image_filters import block_mean, enlarge, smooth, widen

_BLOCK = 2
_WIDTHS = (3, 7)  # in blocks
_SEED = 4.0  # robust standard deviations of the smoothed score
_MARGIN = 3  # blocks
_MOST_SAMPLES = 100_000


def likely_gas(score: np.ndarray) -> np.ndarray:
    """Patches that stand out, with a margin. ``score`` is NaN where there is none.

    The margin goes by distance. One grown along high scores would leave only the low ones in the
    statistics, which adds up to 20 % to a faint plume's mass.
    """
    coarse = block_mean(score, _BLOCK)
    known = np.isfinite(coarse)
    if not known.any():
        return np.zeros(score.shape, bool)
    coarse[~known] = 0
    step = 1 + coarse.size // _MOST_SAMPLES * 3
    levels = []
    for width in _WIDTHS:
        smoothed = smooth(coarse, width)
        sample = smoothed[known][::step]
        # Gas only adds, so the lower half tells the noise.
        low, middle = np.quantile(sample, [0.1587, 0.5])
        levels.append((smoothed - middle) / (middle - low + 1e-6))
    gas = np.any([level > _SEED for level in levels], axis=0)
    return enlarge(widen(gas, _MARGIN), _BLOCK, score.shape)


def relative_scatter(score: np.ndarray, brightness: np.ndarray, clean: np.ndarray) -> np.ndarray:
    """The standard deviation of the score among clean pixels as bright as each pixel."""
    step = 1 + score.size // _MOST_SAMPLES
    chosen = clean[::step]
    level, squared = brightness[::step][chosen], np.minimum(score[::step][chosen] ** 2, 100)
    if level.size < 600:
        return np.ones_like(score)
    order = np.argsort(level)
    # Classes narrow toward both ends, where the scatter changes most.
    shares = (1 - np.cos(np.linspace(0, np.pi, min(int(np.sqrt(level.size / 60)), 16) + 1))) / 2
    classes = np.split(order, (shares[1:-1] * level.size).astype(int))
    levels, variances = ([each[own].mean() for own in classes] for each in (level, squared))
    # Beyond the brightest class, photon noise goes on growing.
    levels, variances = [*levels, 100 * levels[-1]], [*variances, 100 * variances[-1]]
    return np.sqrt(np.interp(brightness, levels, variances), dtype=np.float32)
