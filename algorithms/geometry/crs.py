"""Points between coordinate reference systems."""

from __future__ import annotations

from functools import lru_cache

import numpy as np
from pyproj import CRS, Geod, Transformer
from pyproj.exceptions import ProjError

from ..core.errors import PlumeFluxError
from ..core.grid import LONLAT, Grid
from ..core.text import tr

ELLIPSOID = Geod(ellps="WGS84")


@lru_cache(maxsize=32)
def transformer(source: str, target: str) -> Transformer:
    try:
        return Transformer.from_crs(source, target, always_xy=True)
    except ProjError as error:
        raise PlumeFluxError(
            tr(
                "There is no way from the CRS '{source}' to '{target}'. Assign each input a CRS "
                "that is tied to the Earth.",
                source=CRS(source).name,
                target=CRS(target).name,
            )
        ) from error


def from_lonlat(grid: Grid, lon: np.ndarray, lat: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Columns and rows."""
    return grid.to_pixel(*to_grid_crs(grid, lon, lat, LONLAT))


def to_lonlat(grid: Grid, col: np.ndarray, row: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    return transformer(grid.crs, LONLAT).transform(*grid.to_map(col, row))


def to_grid_crs(
    grid: Grid, x: np.ndarray, y: np.ndarray, crs: str | None
) -> tuple[np.ndarray, np.ndarray]:
    """NaN where the grid's projection cannot reach."""
    if crs and crs != grid.crs:
        x, y = transformer(crs, grid.crs).transform(x, y)
        x, y = (np.where(np.isfinite(values), values, np.nan) for values in (x, y))
    if is_geographic(grid.crs):
        # The grid may count longitude from 0 to 360, or cross the antimeridian.
        middle, _ = grid.to_map(grid.shape[1] / 2, grid.shape[0] / 2)
        x = x + 360 * np.round((middle - x) / 360) * (np.abs(x) <= 360)
    return x, y


@lru_cache(maxsize=32)
def is_geographic(crs: str) -> bool:
    return bool(CRS(crs).is_geographic)
