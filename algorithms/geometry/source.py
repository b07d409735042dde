"""A source's place in a scene, and the ways in which its coordinates are mistyped."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ..core.errors import PlumeFluxError
from ..core.feedback import Feedback
from ..core.grid import LONLAT, Grid
from ..core.text import listed, tr
from ..core.user_input import Place
from .crs import from_lonlat, is_geographic, to_grid_crs, to_lonlat, transformer


def locate(place: Place, grid: Grid, scene_name: str) -> tuple[float, float]:
    """The column and row of a source, in the scene or outside by at most the scene's own size.

    Publishers cut a map to the gas, and a swath may pass downwind of the source.
    """
    col, row = _pixel(place, grid)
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


def within_reach(
    sources: Sequence[Place], grid: Grid, scene_name: str, feedback: Feedback
) -> Sequence[Place]:
    """A layer of sources often covers more than one scene. If none is near, ``locate`` says why."""
    near = [_is_near(*_pixel(each, grid), grid, max(grid.shape)) for each in sources]
    if all(near) or not any(near):
        return sources
    far = [each.name for each, is_near in zip(sources, near) if not is_near]
    feedback.warn(
        tr(
            "Sources that lie far outside {scene} are left out, {count} in all: {names}.",
            scene=scene_name,
            count=len(far),
            names=listed(far, most=5),
        )
    )
    return [each for each, is_near in zip(sources, near) if is_near]


def check_for_degrees(place: Place, grid: Grid, scene_name: str) -> None:
    col, row = _pixel(place, grid)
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


def _pixel(place: Place, grid: Grid) -> tuple[float, float]:
    return grid.to_pixel(*to_grid_crs(grid, place.x, place.y, place.crs))


def _is_near(col: float, row: float, grid: Grid, reach: int) -> bool:
    return bool(-reach <= col <= grid.shape[1] + reach and -reach <= row <= grid.shape[0] + reach)


def _fits_as_degrees(place: Place, grid: Grid, reach: int) -> bool:
    """QGIS gives a point without a CRS that of the project, so any projected one is suspect."""
    if is_geographic(place.crs or grid.crs) or abs(place.x) > 360 or abs(place.y) > 90:
        return False
    col, row = from_lonlat(grid, place.x, place.y)
    return _is_near(col, row, grid, reach)


def _is_swapped(place: Place, grid: Grid) -> bool:
    return bool(grid.contains(*grid.to_pixel(*to_grid_crs(grid, place.y, place.x, place.crs))))


def lonlat_of_source(place: Place | None) -> tuple[float, float]:
    if place is None:
        return math.nan, math.nan
    lon, lat = transformer(place.crs or LONLAT, LONLAT).transform(place.x, place.y)
    if not (abs(lat) <= 90 and abs(lon) <= 360):
        raise PlumeFluxError(
            tr("Source is not on the Earth. Give it as 'longitude,latitude [EPSG:4326]'.")
        )
    return lon, lat
