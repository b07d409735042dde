"""From a filter's signal to a score whose false-alarm rate is known."""

from __future__ import annotations

import numpy as np
from scipy import ndimage, special

from ...numerics.noise import robust_sigma

_WIDTHS = (1.0, 2.5)  # pixels
_BRIGHT, _FEWEST_LINES, _SAMPLE = 3.0, 64, 500_000


def threshold_for(false_alarms: float) -> float:
    """Either sign can raise an alarm, at either smoothing."""
    return float(-special.ndtri(false_alarms / 2 / len(_WIDTHS)))


def level_and_sigma(values: np.ndarray) -> tuple[float, float]:
    """Of the background, with plumes of either sign clipped off."""
    values = values[:: values.size // _SAMPLE + 1].astype(float)
    level = float(np.median(values))
    sigma = robust_sigma(values, level)
    for _ in range(5):
        kept = values[np.abs(values - level) <= 3 * sigma]
        level, sigma = float(kept.mean()), float(kept.std()) / 0.9848  # for the tails cut off
    return level, max(sigma, 1e-12)


def destripe(signal: np.ndarray) -> None:
    """Takes off what a detector reads above its neighbours. A plume is wider than that."""
    if len(signal) >= _FEWEST_LINES and signal.shape[1] >= 16:
        levels = np.array([np.median(np.nan_to_num(own)) for own in signal.T])
        stripes = levels - ndimage.median_filter(levels, 15, mode="mirror")
        noise = 1.25 * level_and_sigma(signal[np.isfinite(signal)])[1] / np.sqrt(len(signal))
        if level_and_sigma(stripes)[1] > 1.3 * noise:
            signal -= stripes.astype(np.float32)


def score(signal: np.ndarray, clean: np.ndarray | None = None) -> np.ndarray:
    """Standard deviations from the ``clean`` background either way, at the best smoothing."""
    known = np.isfinite(signal)
    clean = known if clean is None else known & clean
    level, sigma = level_and_sigma(signal[clean])
    values = np.where(known, (signal - np.float32(level)) / np.float32(sigma), np.float32(0))
    best = np.zeros(signal.shape, np.float32)
    for width in _WIDTHS:
        smoothed = ndimage.gaussian_filter(values, width, mode="constant")
        # The squared kernel is a narrower one. This keeps the noise level at edges and gaps.
        cover = ndimage.gaussian_filter(known, width / np.sqrt(2), 0, np.float32, "constant")
        smoothed /= np.sqrt(cover.clip(1e-3, out=cover), out=cover)
        sigma = level_and_sigma(smoothed[clean])[1]
        # What smoothing leaves above white noise is clutter, whose tails are longer.
        clutter = max(1 - (2 * np.sqrt(np.pi) * width * sigma) ** -2, 0)
        smoothed /= sigma * min(np.sqrt(1 + 2 * clutter), 1.25)
        np.maximum(best, np.abs(smoothed, out=smoothed), out=best)
        values.clip(-_BRIGHT, _BRIGHT, out=values)  # or a strong plume would bleed outward
    best[~known] = np.nan
    return best
