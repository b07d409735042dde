"""Where a mask, or the data, ends."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ..numerics.image_filters import widen


def rim_of(mask: np.ndarray, pixels: int) -> np.ndarray:
    """Its pixels that lie this near to one outside it, or outside the image."""
    return mask & widen(np.pad(~mask, 1, constant_values=True), pixels)[1:-1, 1:-1]


def on_border(mask: np.ndarray) -> np.ndarray:
    """Its pixels in the image's first and last rows and columns."""
    border = mask.copy()
    border[1:-1, 1:-1] = False
    return border


def in_swath(known: np.ndarray, row: int, col: int) -> bool:
    """Whether a pixel has data, or lies in a hole that data surround."""
    inside = 0 <= row < known.shape[0] and 0 <= col < known.shape[1]
    return bool(inside and (known[row, col] or ndimage.binary_fill_holes(known)[row, col]))
