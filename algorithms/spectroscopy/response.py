"""How an instrument's bands see a finely sampled spectrum."""

from __future__ import annotations

import numpy as np
from scipy import sparse


def gaussian_bands(
    grid: np.ndarray, centres: np.ndarray, fwhm: np.ndarray, weights: np.ndarray | None = None
) -> sparse.csr_matrix:
    """(bands, grid) with rows that sum to one. The grid rises, and ``weights`` lie on it."""
    starts, columns, rows = [0], [], []
    for centre, width in zip(centres, fwhm):
        near = np.arange(*np.searchsorted(grid, [centre - 2 * width, centre + 2 * width]))
        row = np.exp(-4 * np.log(2) * ((grid[near] - centre) / width) ** 2)
        row *= 1 if weights is None else weights[near]
        starts.append(starts[-1] + near.size)
        columns.append(near)
        rows.append(row / row.sum())
    parts = np.concatenate(rows), np.concatenate(columns), starts
    return sparse.csr_matrix(parts, (centres.size, grid.size))
