"""True distances, areas and north on any grid."""

from __future__ import annotations

import numpy as np
from numpy.polynomial import polynomial

from ..core.errors import PlumeFluxError
from ..core.grid import Grid
from ..core.text import tr
from .crs import ELLIPSOID, to_lonlat

_DEGREE = 3


class Ground:
    """Metres east and north of an origin, for the pixels of a grid.

    This is the azimuthal equidistant projection at the origin. A cubic fitted to a lattice of exact
    geodesics stands in for it, which is much faster and has derivatives in closed form.
    """

    def __init__(self, grid: Grid, origin: tuple[float, float] | None = None) -> None:
        rows, cols = grid.shape
        self.origin = origin or ((cols - 1) / 2, (rows - 1) / 2)
        self._span = float(max(rows, cols))
        col, row = np.meshgrid(np.linspace(-0.5, cols - 0.5, 9), np.linspace(-0.5, rows - 0.5, 9))
        col, row = col.ravel(), row.ravel()
        lon, lat = to_lonlat(grid, np.append(col, self.origin[0]), np.append(row, self.origin[1]))
        azimuth, _, distance = ELLIPSOID.inv(
            np.full(col.size, lon[-1]), np.full(col.size, lat[-1]), lon[:-1], lat[:-1]
        )
        exact = np.stack([np.sin(np.radians(azimuth)), np.cos(np.radians(azimuth))], 1)
        exact *= distance[:, None]
        if not np.isfinite(exact).all() or distance.max() > 1.5e6:
            raise PlumeFluxError(
                tr(
                    "The scene does not lie on the Earth or spans more than 1500 km. Check that "
                    "its CRS is the right one, or clip it to the plume."
                )
            )
        design = polynomial.polyvander2d(*self._scaled(col, row), [_DEGREE, _DEGREE])
        fit = np.linalg.lstsq(design, exact, rcond=1e-12)[0]
        self._fit = fit.reshape(_DEGREE + 1, _DEGREE + 1, 2)
        self._slopes = [polynomial.polyder(self._fit, axis=axis) / self._span for axis in (0, 1)]
        #: (2, 2): metres (east, north) per step of (column, row), at the origin.
        self.jacobian = np.stack([slope[0, 0] for slope in self._slopes], 1)
        #: The side of a square of one pixel's area, at the origin.
        self.pixel_size = float(np.sqrt(abs(np.linalg.det(self.jacobian))))

    def xy(self, col: np.ndarray, row: np.ndarray) -> np.ndarray:
        """(n, 2) metres east and north."""
        return np.moveaxis(self._evaluate(self._fit, col, row), 0, -1)

    def pixel(self, xy: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Column and row of (n, 2) ground positions, by Newton's method."""
        inverse = np.linalg.inv(self.jacobian)
        pixel = np.zeros_like(xy) + self.origin
        for _ in range(4):
            pixel = pixel + (xy - self.xy(pixel[..., 0], pixel[..., 1])) @ inverse.T
        return pixel[..., 0], pixel[..., 1]

    def areas(self, col: np.ndarray, row: np.ndarray) -> np.ndarray:
        """Ground area of each pixel in m2."""
        by_col, by_row = (self._evaluate(slope, col, row) for slope in self._slopes)
        return np.abs(by_col[0] * by_row[1] - by_col[1] * by_row[0])

    def _scaled(self, col: np.ndarray, row: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        return (
            np.subtract(col, self.origin[0], dtype=float) / self._span,
            np.subtract(row, self.origin[1], dtype=float) / self._span,
        )

    def _evaluate(self, fit: np.ndarray, col: np.ndarray, row: np.ndarray) -> np.ndarray:
        # Horner's rule in place: numpy's polyval2d needs many times the memory.
        across, down = self._scaled(col, row)
        result, inner = np.zeros((2, *np.shape(across))), np.empty(np.shape(down))
        for axis in (0, 1):
            for coefficients in fit[::-1, ::-1, axis]:
                inner[...] = coefficients[0]
                for coefficient in coefficients[1:]:
                    inner *= down
                    inner += coefficient
                result[axis, ...] *= across
                result[axis, ...] += inner
        return result
