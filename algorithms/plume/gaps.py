"""Filling no-data."""

from __future__ import annotations

import numpy as np

from ..numerics.image_filters import coverage, smooth


def fill_gaps(image: np.ndarray) -> np.ndarray:
    """Carry the surroundings smoothly into each gap, so that its rim is no feature."""
    valid = np.isfinite(image)
    filled = np.where(valid, image, np.float32(0))
    if valid.all():
        return filled
    guess = np.zeros_like(filled)
    for width in (27, 9, 3):
        share = coverage(valid, width)
        guess = (smooth(filled, width) + 0.02 * guess) / (share + 0.02)
    return np.where(valid, filled, guess)
