"""A part of a column map in longitude and latitude: north up and true to scale, on any grid."""

from __future__ import annotations

import numpy as np
from osgeo import ogr
from scipy import ndimage

from ..core.cycles import within_180
from ..core.gdal_errors import gdal_errors
from ..core.grid import Grid
from ..core.plume import Plume
from ..geometry.crs import to_lonlat
from ..geometry.ground import ELLIPSOID, Ground
from ..geometry.shapes import outline

_LATTICE = 17
_FLATTEST = 0.45  # height over width


class MapView:
    """Around some pixels, given as (n, 2) columns and rows."""

    def __init__(self, grid: Grid, pixels: np.ndarray, tallest: float = 1.15) -> None:
        low, high = pixels.min(axis=0), pixels.max(axis=0)
        size = float((high - low).max()) + 1
        self._grid, self._middle = grid, (low + high) / 2
        self._lon, self._lat = map(float, to_lonlat(grid, *self._middle))
        self._window = grid.window_around(*pixels.T, margin=0.6 * size + 12)
        self._corner = np.array([self._window[1].start, self._window[0].start])
        self._ground = Ground(grid.crop(self._window), tuple(self._middle - self._corner))
        #: Metres in a degree of longitude and of latitude.
        self.degree = 1e3 * np.array(
            [
                ELLIPSOID.inv(0, self._lat, 1e-3, self._lat)[2],
                ELLIPSOID.inv(0, abs(self._lat), 0, abs(self._lat) - 1e-3)[2],
            ]
        )
        places = self.lonlat(pixels[:: len(pixels) // 5000 + 1])
        margin = (0.1 * size + 4) * self._ground.pixel_size
        width, height = np.ptp(places, axis=0) * self.degree + 2 * margin
        self.metres = np.array([max(width, height / tallest), max(height, width * _FLATTEST)])
        centre, half = (places.min(axis=0) + places.max(axis=0)) / 2, self.metres / self.degree / 2
        #: West, east, south and north.
        self.extent = tuple(np.column_stack([centre - half, centre + half]).ravel().tolist())

    def lonlat(self, pixels: np.ndarray) -> np.ndarray:
        """Longitudes run on across the antimeridian."""
        lon, lat = to_lonlat(self._grid, pixels[..., 0], pixels[..., 1])
        return np.stack([within_180(np.asarray(lon) - self._lon) + self._lon, lat], -1)

    def resampled(self, images: list[np.ndarray], width: int) -> list[np.ndarray]:
        """Each cell takes the nearest pixel, or NaN beyond the scene."""
        shape = np.array([round(width * self.metres[1] / self.metres[0]), width])
        west, east, south, north = self.extent
        dx, dy = (east - west) / shape[1] / 2, (north - south) / shape[0] / 2
        lon, lat = np.meshgrid(
            np.linspace(west + dx, east - dx, _LATTICE),
            np.linspace(north - dy, south + dy, _LATTICE).clip(-90, 90),
        )
        start = (np.full(lon.shape, each) for each in (self._lon, self._lat))
        azimuth, _, distance = ELLIPSOID.inv(*start, lon, lat)
        xy = np.stack([np.sin(np.radians(azimuth)), np.cos(np.radians(azimuth))], -1)
        cols, rows = (
            np.rint(ndimage.zoom(own + first, shape / _LATTICE, order=1, mode="nearest"))
            for own, first in zip(self._ground.pixel(xy * distance[..., None]), self._corner)
        )
        inside = self._grid.contains(cols, rows)
        at = np.where(inside, rows, 0).astype(int), np.where(inside, cols, 0).astype(int)
        return [np.where(inside, image[at], np.nan) for image in images]

    def outline(self, plume: Plume) -> np.ndarray:
        """Its rings as one line, with NaN between them."""
        plain = Grid(self._grid.shape, (-0.5, 1, 0, -0.5, 0, 1), self._grid.crs)
        with gdal_errors():
            shape = ogr.CreateGeometryFromWkb(outline(plume.rows, plume.cols, plain))
            return self.joined([np.array(ring.GetPoints()) for part in shape for ring in part])

    def joined(self, lines: list[np.ndarray]) -> np.ndarray:
        ends = np.cumsum([len(line) for line in lines])
        return np.insert(self.lonlat(np.concatenate(lines)), ends, np.nan, axis=0)
