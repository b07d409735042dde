"""Where a raster's pixels lie in its CRS.

Pixel coordinates are (column, row) with the centre of the first pixel at (0, 0), so that they
index arrays directly.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

Window = tuple[slice, slice]
LONLAT = "EPSG:4326"


@dataclass(frozen=True)
class Grid:
    shape: tuple[int, int]  # rows, columns
    transform: tuple[float, ...]  # GDAL's six numbers, which may rotate
    crs: str  # WKT

    @property
    def pixels(self) -> int:
        return self.shape[0] * self.shape[1]

    def to_map(self, col: np.ndarray, row: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        x0, xx, xy, y0, yx, yy = self.transform
        col, row = np.add(col, 0.5), np.add(row, 0.5)
        return x0 + xx * col + xy * row, y0 + yx * col + yy * row

    def to_pixel(self, x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        x0, xx, xy, y0, yx, yy = self.transform
        dx, dy, det = np.subtract(x, x0), np.subtract(y, y0), xx * yy - xy * yx
        return (yy * dx - xy * dy) / det - 0.5, (xx * dy - yx * dx) / det - 0.5

    def contains(self, col: np.ndarray, row: np.ndarray) -> np.ndarray:
        rows, cols = self.shape
        return (col >= -0.5) & (col <= cols - 0.5) & (row >= -0.5) & (row <= rows - 0.5)

    def window_around(self, col: np.ndarray, row: np.ndarray, *, margin: float = 0) -> Window:
        """The part of the grid within ``margin`` pixels of these points' bounds; may be empty."""

        def span(values: np.ndarray, size: int) -> slice:
            bounds = np.floor(np.min(values) - margin), np.ceil(np.max(values) + margin) + 1
            return slice(*(int(bound) for bound in np.clip(bounds, 0, size)))

        return span(row, self.shape[0]), span(col, self.shape[1])

    def binned(self, size: int) -> Grid:
        x0, xx, xy, y0, yx, yy = self.transform
        shape = -(-self.shape[0] // size), -(-self.shape[1] // size)
        return Grid(shape, (x0, xx * size, xy * size, y0, yx * size, yy * size), self.crs)

    def crop(self, window: Window) -> Grid:
        rows, cols = window
        x0, y0 = self.to_map(cols.start - 0.5, rows.start - 0.5)
        _, xx, xy, _, yx, yy = self.transform
        return replace(
            self,
            shape=(rows.stop - rows.start, cols.stop - cols.start),
            transform=(float(x0), xx, xy, float(y0), yx, yy),
        )


def holds(outer: Window, inner: Window) -> bool:
    return all(a.start <= b.start and b.stop <= a.stop for a, b in zip(outer, inner))


def overlap(first: Window, second: Window) -> bool:
    return all(a.start < b.stop and b.start < a.stop for a, b in zip(first, second))
