"""The level that a scene would have without its plumes."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

_SAMPLE_SIZE = 15_000


@dataclass(frozen=True)
class Plane:
    level: float = 0.0  # at pixel (0, 0)
    per_col: float = 0.0
    per_row: float = 0.0

    def at(self, col: np.ndarray, row: np.ndarray) -> np.ndarray:
        return self.level + self.per_col * col + self.per_row * row

    def removed_from(self, values: np.ndarray) -> np.ndarray:
        rows, cols = (np.arange(size, dtype=np.float32) for size in values.shape)
        return values - self.at(cols, rows[:, None]).astype(np.float32)


def fit_plane(col: np.ndarray, row: np.ndarray, values: np.ndarray) -> Plane:
    """By least squares. Level in any direction that the points do not span."""
    centre = np.array([col.mean(), row.mean()])
    mean = values.mean(dtype=float)
    slopes = np.linalg.lstsq(np.stack([col, row], 1) - centre, values - mean, rcond=1e-9)[0]
    return Plane(float(mean - slopes @ centre), *map(float, slopes))


def robust_plane(values: np.ndarray, usable: np.ndarray) -> Plane:
    """A plane through the usable pixels that neither plumes nor pits move."""
    row, col = sample_pixels(usable)
    sample = values[row, col].astype(float)
    plane = Plane(float(np.median(sample)))
    for _ in range(4):
        residual = sample - plane.at(col, row)
        sigma = min(lower_sigma(residual), 2 * core_sigma(residual) or np.inf)
        near = np.abs(residual - np.median(residual)) <= 3.5 * sigma
        near = near if near.any() else np.ones_like(near)
        plane = fit_plane(col[near], row[near], sample[near])
    return plane


def lower_sigma(sample: np.ndarray) -> float:
    """Standard deviation read off the lower half of a sample, which plumes do not reach."""
    two_below, one_below, median = np.percentile(sample, [2.275, 15.866, 50])
    return float(max(median - one_below, (median - two_below) / 2))


def core_sigma(sample: np.ndarray) -> float:
    """Standard deviation read off the densest quarter of a sample, whatever the rest does."""
    ordered = np.sort(sample)
    step = max(ordered.size // 4, 1)
    return float((ordered[step:] - ordered[:-step]).min() / 0.637) if ordered.size > 1 else 0.0


def sample_pixels(usable: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Rows and columns of an even sample, large enough for statistics of the whole."""
    step = max(1, int(np.sqrt(np.count_nonzero(usable) / _SAMPLE_SIZE)))
    row, col = np.nonzero(usable[::step, ::step])
    return (row * step, col * step) if row.size else np.nonzero(usable)
