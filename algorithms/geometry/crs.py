"""Points between coordinate reference systems."""

from __future__ import annotations

from functools import lru_cache

import numpy as np
from pyproj import CRS, Geod, Transformer
from pyproj.exceptions import ProjError

from ..core.errors import PlumeFluxError
from ..core.grid import LONLAT, Grid
from ..core.text import tr
from ..core.user_input import Place

WGS84 = LONLAT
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
    return grid.to_pixel(*to_grid_crs(grid, lon, lat, WGS84))


def to_lonlat(grid: Grid, col: np.ndarray, row: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    return transformer(grid.crs, WGS84).transform(*grid.to_map(col, row))


def to_grid_crs(
    grid: Grid, x: np.ndarray, y: np.ndarray, crs: str | None
) -> tuple[np.ndarray, np.ndarray]:
    """NaN where the grid's projection cannot reach."""
    if crs and crs != grid.crs:
        x, y = transformer(crs, grid.crs).transform(x, y)
        x, y = (np.where(np.isfinite(values), values, np.nan) for values in (x, y))
    if _is_geographic(grid.crs):
        # The grid may count longitude from 0 to 360, or cross the antimeridian.
        middle, _ = grid.to_map(grid.shape[1] / 2, grid.shape[0] / 2)
        x = x + 360 * np.round((middle - x) / 360) * (np.abs(x) <= 360)
    return x, y


def locate(place: Place, grid: Grid, scene_name: str) -> tuple[float, float]:
    """The column and row of a source, in the scene or outside by at most the scene's own size.

    Publishers cut a map to the gas, and a swath may pass downwind of the source.
    """
    col, row = grid.to_pixel(*to_grid_crs(grid, place.x, place.y, place.crs))
    near = _is_near(col, row, grid, max(grid.shape))
    check_for_degrees(place, grid, scene_name)
    if not (grid.contains(col, row) or (near and not _is_swapped(place, grid))):
        lon, lat = to_lonlat(grid, grid.shape[1] / 2, grid.shape[0] / 2)
        raise PlumeFluxError(
            tr(
                "The source at {x:.10g}, {y:.10g} is outside {scene}, whose centre is at "
                "longitude {lon:.5f}, latitude {lat:.5f}. Check the order of the coordinates and "
                "their CRS, as in 'longitude,latitude [EPSG:4326]'.",
                x=place.x,
                y=place.y,
                scene=scene_name,
                lon=lon,
                lat=lat,
            )
        )
    return float(col), float(row)


def check_for_degrees(place: Place, grid: Grid, scene_name: str) -> None:
    col, row = grid.to_pixel(*to_grid_crs(grid, place.x, place.y, place.crs))
    reach = 0 if _is_near(col, row, grid, max(grid.shape)) else max(grid.shape)
    if not grid.contains(col, row) and _fits_as_degrees(place, grid, reach):
        raise PlumeFluxError(
            tr(
                "The source at {x:.10g}, {y:.10g} fits {scene} only as longitude and latitude, "
                "but has no CRS or another one. Give it as '{x:.10g},{y:.10g} [EPSG:4326]'.",
                x=place.x,
                y=place.y,
                scene=scene_name,
            )
        )


def _is_near(col: float, row: float, grid: Grid, reach: int) -> bool:
    return bool(-reach <= col <= grid.shape[1] + reach and -reach <= row <= grid.shape[0] + reach)


def _fits_as_degrees(place: Place, grid: Grid, reach: int) -> bool:
    """QGIS gives a point without a CRS that of the project, so any projected one is suspect."""
    if _is_geographic(place.crs or grid.crs) or abs(place.x) > 360 or abs(place.y) > 90:
        return False
    col, row = from_lonlat(grid, place.x, place.y)
    return _is_near(col, row, grid, reach)


def _is_swapped(place: Place, grid: Grid) -> bool:
    return bool(grid.contains(*grid.to_pixel(*to_grid_crs(grid, place.y, place.x, place.crs))))


@lru_cache(maxsize=32)
def _is_geographic(crs: str) -> bool:
    return bool(CRS(crs).is_geographic)
