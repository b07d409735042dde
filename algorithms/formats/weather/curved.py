"""A grid that is known only by the longitude and latitude of each point."""

from __future__ import annotations

import math
from functools import lru_cache

import numpy as np

from ...core.cycles import within_180
from .model import Mesh, extent_of


def curved_mesh(lon: np.ndarray, lat: np.ndarray, winds_along_grid: bool) -> Mesh:
    last = np.array(lat.shape) - 1

    def offsets(x: float, y: float, part: tuple[slice, slice]) -> np.ndarray:
        """East + i north of the place, in degrees of latitude."""
        east = within_180(lon[part] - x)
        return east * math.cos(math.radians(y)) + 1j * (lat[part] - y)

    @lru_cache(maxsize=512)
    def solve(x: float, y: float) -> tuple[float, float, complex]:
        """The row and the column, and the step along the grid's rows, by Newton's method."""
        apart = np.nan_to_num(np.abs(offsets(x, y, np.s_[:, :])), nan=np.inf)
        at = np.array(np.unravel_index(np.argmin(apart), apart.shape), float)
        for _ in range(8):
            row, col = np.clip(at, 0, last - 1).astype(int)
            (a, b), (c, d) = offsets(x, y, np.s_[row : row + 2, col : col + 2])
            down, right, twist = at[0] - row, at[1] - col, a - b - c + d
            by_row, by_col = c - a + right * twist, b - a + down * twist
            miss, area = a + right * (b - a) + down * by_row, (by_row.conjugate() * by_col).imag
            if not abs(area) > 0:
                return math.nan, math.nan, 1
            at -= (
                np.array([(miss.conjugate() * by_col).imag, (by_row.conjugate() * miss).imag])
                / area
            )
        if not ((at > -1e-3) & (at < last + 1e-3)).all():
            return math.nan, math.nan, 1
        row, col = np.clip(at, 0, last)
        return float(row), float(col), complex(by_col)

    def turn(x: float, y: float) -> float:
        return -float(np.angle(solve(x, y)[2]))

    shape = lat.shape[0], lat.shape[1]
    return Mesh(
        shape, lambda x, y: solve(x, y)[:2], extent_of(lon, lat), turn if winds_along_grid else None
    )
