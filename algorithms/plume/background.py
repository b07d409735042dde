"""The level that a scene would have without its plumes."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..numerics.image_filters import widen

_SAMPLE_SIZE = 15_000
_LOWER = np.array([2.275, 15.866, 50])  # percentiles at -2, -1 and 0 standard deviations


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
    offsets = np.stack([col - centre[0], row - centre[1]])
    normal = np.einsum("ip,jp->ij", offsets, offsets)
    slopes = np.linalg.lstsq(normal, np.einsum("ip,p->i", offsets, values - mean), rcond=1e-13)[0]
    return Plane(float(mean - slopes @ centre), *map(float, slopes))


def robust_plane(values: np.ndarray, usable: np.ndarray) -> Plane:
    """A plane through the usable pixels that neither plumes nor pits move."""
    row, col = sample_pixels(usable)
    sample = values[row, col].astype(float)
    plane, near = Plane(float(np.median(sample))), np.zeros(sample.size, bool)
    for _ in range(4):
        residual = sample - plane.at(col, row)
        ordered = np.sort(residual)
        levels = np.interp(_LOWER / 100 * (ordered.size - 1), np.arange(ordered.size), ordered)
        sigma = min(_sigma_of_lower(*levels), 2 * _sigma_of_core(ordered) or np.inf)
        kept, near = near, np.abs(residual - levels[-1]) <= 3.5 * sigma
        near = near if near.any() else np.ones_like(near)
        if np.array_equal(near, kept):
            break
        plane = fit_plane(col[near], row[near], sample[near])
    return plane


def level_around(excess: np.ndarray, mask: np.ndarray, clear: np.ndarray) -> float | None:
    """The background beside a plume, beyond its faint edges."""
    step = max(2, round(mask.sum() ** 0.5 / 6))
    ring = clear & widen(mask, 4 * step) & ~widen(mask, step)
    if ring.sum() < 10:
        return None
    own = excess[ring].astype(float)
    low, high = np.percentile(own, [2, 98])
    return float(own.clip(low, high).mean())  # A median would miss the lift of clipped noise.


def lower_sigma(sample: np.ndarray) -> float:
    """Standard deviation read off the lower half of a sample, which plumes do not reach."""
    return _sigma_of_lower(*np.percentile(sample, _LOWER))


def _sigma_of_lower(two_below: float, one_below: float, median: float) -> float:
    return float(max(median - one_below, (median - two_below) / 2))


def core_sigma(sample: np.ndarray) -> float:
    """Standard deviation read off the densest quarter of a sample, whatever the rest does."""
    return _sigma_of_core(np.sort(sample))


def _sigma_of_core(ordered: np.ndarray) -> float:
    step = max(ordered.size // 4, 1)
    return float((ordered[step:] - ordered[:-step]).min() / 0.637) if ordered.size > 1 else 0.0


def sample_pixels(usable: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Rows and columns of an even sample, large enough for statistics of the whole."""
    step = max(1, int(np.sqrt(np.count_nonzero(usable) / _SAMPLE_SIZE)))
    row, col = np.nonzero(usable[::step, ::step])
    return (row * step, col * step) if row.size else np.nonzero(usable)
