"""An elevation model, read only where rays pass."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..core.errors import PlumeFluxError
from ..core.feedback import Feedback
from ..core.grid import Window
from ..core.text import tr
from ..core.user_input import RasterRef
from ..geometry.align import fill_nearest
from ..geometry.crs import from_lonlat
from ..geometry.rays import Rays
from ..geometry.terrain import Terrain
from .dataset import height_unit
from .raster import Raster

_HIGHEST_GROUND_M, _LOWEST_GROUND_M = 9000.0, -1000.0
_MARGIN = 4  # posts
_MOST_POSTS = 60_000_000


@dataclass(frozen=True, eq=False)
class Excerpt:
    terrain: Terrain
    void: np.ndarray  # posts without a height of their own


class Elevation:
    def __init__(self, ref: RasterRef, geoid_offset_m: float) -> None:
        self._raster, self._offset = Raster(ref), geoid_offset_m
        self.name, self.grid = self._raster.name, self._raster.grid
        self._unit = height_unit(self.name, self._raster.band_units(1))

    def holds(self, points: np.ndarray) -> np.ndarray:
        return self.grid.contains(*from_lonlat(self.grid, *points[:2]))

    def under(self, rays: Rays) -> Excerpt | None:
        """None if the model has nothing there. ``rays`` need only outline the swath."""
        top, floor = rays.point(rays.distance_to(_HIGHEST_GROUND_M)), _LOWEST_GROUND_M
        # The first reading finds the lowest ground that a ray can reach, and the second ends there.
        for _ in range(2):
            ends = np.concatenate([top, rays.point(rays.distance_to(floor))], axis=1)
            col, row = from_lonlat(self.grid, *ends[:2])
            if not np.isfinite(col).any():
                return None
            window = self._window(col[np.isfinite(col)], row[np.isfinite(col)])
            heights = self._read(window)
            if np.isnan(heights).all():
                return None
            floor = float(np.nanmin(heights)) - 1
            top = rays.point(rays.distance_to(float(np.nanmax(heights)) + 1))
        return Excerpt(Terrain(fill_nearest(heights), self.grid.crop(window)), np.isnan(heights))

    def _window(self, col: np.ndarray, row: np.ndarray) -> Window:
        """It reaches a little past the model's edge, where the edge's heights go on."""

        def span(posts: np.ndarray, size: int) -> slice:
            ends = int(posts.min()) - _MARGIN, int(posts.max()) + _MARGIN + 1
            return slice(*np.clip(ends, -_MARGIN, size + _MARGIN).tolist())

        rows, cols = span(row, self.grid.shape[0]), span(col, self.grid.shape[1])
        if (rows.stop - rows.start) * (cols.stop - cols.start) > _MOST_POSTS:
            raise PlumeFluxError(
                tr(
                    "{file} is too fine for a swath this wide. Resample it to about the size of "
                    "the image's pixels.",
                    file=self.name,
                )
            )
        return rows, cols

    def _read(self, window: Window) -> np.ndarray:
        heights = np.full([span.stop - span.start for span in window], np.nan)
        rows, cols = (
            slice(max(s.start, 0), min(s.stop, n)) for s, n in zip(window, self.grid.shape)
        )
        if rows.stop > rows.start and cols.stop > cols.start:
            own = tuple(
                slice(s.start - w.start, s.stop - w.start) for s, w in zip((rows, cols), window)
            )
            heights[own] = self._unit * self._raster.read(1, Feedback(), (rows, cols), np.float64)
        heights[(heights < _LOWEST_GROUND_M) | (heights > _HIGHEST_GROUND_M)] = np.nan
        return heights + self._offset
