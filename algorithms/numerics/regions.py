"""Groups of pixels that touch."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

EIGHT_WAY = np.ones((3, 3), bool)


def regions(mask: np.ndarray) -> list[tuple[np.ndarray, np.ndarray]]:
    """The rows and columns of each group of pixels that touch."""
    labels, found = ndimage.label(mask, EIGHT_WAY)[0], []
    for number, box in enumerate(ndimage.find_objects(labels), 1):
        rows, cols = np.nonzero(labels[box] == number)
        found.append((rows + box[0].start, cols + box[1].start))
    return found


def bounds(mask: np.ndarray, margin: int = 0) -> tuple[slice, slice] | None:
    """The window that holds every marked pixel, if there is any."""
    rows = np.flatnonzero(mask.any(axis=1))
    if not rows.size:
        return None
    cols = np.flatnonzero(mask[rows[0] : rows[-1] + 1].any(axis=0))
    down, across = (
        slice(max(int(own[0]) - margin, 0), min(int(own[-1]) + 1 + margin, size))
        for own, size in zip((rows, cols), mask.shape)
    )
    return down, across


def number_cells(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """From 0, with one number for each pair of whole coordinates."""
    return np.unique(first * 100_003 + second, return_inverse=True)[1]
