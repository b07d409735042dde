"""What a retrieval shows besides methane."""

from __future__ import annotations

import numpy as np
from scipy import fft, ndimage


def ground_clutter(shape: tuple[int, int], rng: np.random.Generator) -> np.ndarray:
    """Fixed texture, tracks and roofs, with unit standard deviation."""
    ky, kx = fft.fftfreq(shape[0])[:, None], fft.rfftfreq(shape[1])
    spectrum = fft.rfft2(rng.standard_normal(shape)) * (kx**2 + ky**2 + 1 / 150**2) ** -0.5
    texture = fft.irfft2(spectrum, shape)
    marks = np.zeros(shape)
    count = max(2, round(np.sqrt(shape[0] * shape[1]) / 100))
    steps = np.arange(-max(shape), max(shape), 0.5)
    for _ in range(count):
        angle = rng.uniform(0, np.pi) + steps * rng.normal(0, 0.3 / max(shape))
        row = (rng.uniform(0, shape[0]) + steps * np.sin(angle)).astype(int)
        col = (rng.uniform(0, shape[1]) + steps * np.cos(angle)).astype(int)
        inside = (row >= 0) & (row < shape[0]) & (col >= 0) & (col < shape[1])
        marks[row[inside], col[inside]] = rng.choice([-1, -1, 0.6]) * rng.uniform(3, 7)
    for _ in range(2 * count):
        top, left = rng.integers(shape)
        height, width = rng.integers(2, 7, 2)
        marks[top : top + height, left : left + width] = rng.normal(0, 3)
    clutter = texture / texture.std() + ndimage.gaussian_filter(marks, 0.8)
    return (clutter - clutter.mean()) / clutter.std()


def smeared(image: np.ndarray, cell: tuple[int, int]) -> np.ndarray:
    """Blocks that repeat one sample, as when a fast scan is gridded by nearest neighbour."""
    rows, cols = image.shape
    row = np.arange(rows) // cell[0] * cell[0]
    stagger = (row // cell[0] * 7) % cell[1]
    col = (np.arange(cols) + stagger[:, None]) // cell[1] * cell[1] - stagger[:, None]
    # A sample is the mean over its footprint, which starts at the block's corner.
    corner = [-(side // 2) for side in cell]
    return ndimage.uniform_filter(image, cell, origin=corner)[row[:, None], col.clip(0)]
