"""Coarser copies of an image."""

from __future__ import annotations

import numpy as np


def block_mean(values: np.ndarray, size: int) -> np.ndarray:
    """The float32 mean of the finite pixels in each block. Blocks at the far edges may be short."""
    if size == 1:
        return values.astype(np.float32)
    shape = [-(-side // size) for side in values.shape]
    total, count = np.zeros(shape, np.float32), np.zeros(shape, np.float32)
    for row, col in np.ndindex(size, size):
        part = values[row::size, col::size]
        finite = np.isfinite(part)
        total[: part.shape[0], : part.shape[1]] += np.where(finite, part, 0)
        count[: part.shape[0], : part.shape[1]] += finite
    return np.divide(total, count, out=np.full_like(total, np.nan), where=count > 0)
