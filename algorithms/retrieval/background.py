"""The level of values among which some, but not most, are raised by a plume."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

_FEWEST_LINES = 30
_FILLED = 0.015  # A detector this far above the rest sees a plume, not a stripe.


def quiet(values: np.ndarray) -> np.ndarray:
    """Which values belong to the background. The search starts low and keeps what lies near."""
    known = np.isfinite(values)
    if not known.any():
        return known
    kept = known & (values <= np.median(values[known]))
    for _ in range(12):
        level = np.median(values[kept])
        sigma = level - np.quantile(values[kept], 0.1587)
        kept = known & (values <= level + 2.5 * sigma)
    return kept


def quiet_pixels(ratio: np.ndarray) -> np.ndarray:
    """Stripes are taken off first. A long line is smoothed, so that faint gas shows."""
    known = np.isfinite(ratio)
    if len(ratio) < _FEWEST_LINES:
        return quiet(ratio)
    levels = np.array(
        [np.median(own[quiet(own)]) if np.isfinite(own).any() else np.nan for own in ratio.T]
    )
    usual = np.median(levels[quiet(levels)])
    even = np.where(known, ratio - np.where(levels > usual + _FILLED, usual, levels), 0)
    smoothed = ndimage.uniform_filter(
        even, (min(len(ratio) // 60 + 1, 25), 3 if len(ratio) >= 60 else 1)
    )
    background = quiet(np.where(known, smoothed, np.nan))
    # A wide plume's faint edges lie just outside what stands out.
    raised = (known & ~background).astype(np.float32)
    rim = ndimage.uniform_filter1d(raised, len(ratio) // 8 + 1, axis=0) > 0.15
    return background & ~rim if (background & ~rim).mean() > 0.2 else background


def normalised(ratio: np.ndarray, background: np.ndarray) -> np.ndarray:
    """Less each detector's own background, or the scene's where it has too little."""
    counts, sums = background.sum(axis=0), np.where(background, ratio, 0).sum(axis=0, dtype=float)
    levels = np.where(counts >= _FEWEST_LINES, sums / counts.clip(1), sums.sum() / counts.sum())
    # The fit is linear about the model's column, whatever plume the scene's median holds.
    return ratio - levels
