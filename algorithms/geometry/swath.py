"""From the longitude and latitude of a sensor's pixels to a north-up map."""

from __future__ import annotations

import numpy as np
from pyproj import CRS
from scipy.spatial import cKDTree

from ..core.errors import PlumeFluxError
from ..core.grid import Grid
from ..core.product import Lookup
from ..core.text import tr
from .crs import WGS84, transformer

_MOST_CELLS = 200_000_000
_BLOCK_CELLS = 1_000_000


def nearest_lookup(lon: np.ndarray, lat: np.ndarray, file: str) -> Lookup:
    """Square cells of about a pixel's area, in the scene's own UTM zone."""
    known = (np.abs(lat) <= 90) & (np.abs(lon) <= 360) & ((lon != 0) | (lat != 0))
    if not known.any() or min(lon.shape) < 2:
        raise _unplaceable(file)
    middle = np.flatnonzero(known)[known.sum() // 2]
    zone = int((lon.flat[middle] + 180) % 360 // 6) + 1
    crs = CRS((32600 if lat.flat[middle] >= 0 else 32700) + zone).to_wkt()
    points = np.full((*lon.shape, 2), np.nan)
    points[known] = np.stack(transformer(WGS84, crs).transform(lon[known], lat[known]), 1)
    steps = [np.hypot(*np.diff(points, axis=axis).T).ravel() for axis in (0, 1)]
    if not all((step > 0).any() for step in steps):
        raise _unplaceable(file)
    along, across = (np.median(step[step > 0]) for step in steps)
    size = float(f"{np.sqrt(along * across):.2g}")
    left, bottom = np.floor(points[known].min(axis=0) / size - 0.5) * size
    right, top = np.ceil(points[known].max(axis=0) / size + 0.5) * size
    if not (right - left) * (top - bottom) / size**2 < _MOST_CELLS:
        raise _unplaceable(file)
    shape = round((top - bottom) / size), round((right - left) / size)
    grid = Grid(shape, (float(left), size, 0.0, float(top), 0.0, -size), crs)

    tree, pixels = cKDTree(points[known], balanced_tree=False), np.append(np.flatnonzero(known), -1)
    nearest = np.empty(shape[0] * shape[1], np.int64)
    for start in range(0, nearest.size, _BLOCK_CELLS):
        cells = np.arange(start, min(start + _BLOCK_CELLS, nearest.size))
        centres = np.stack(grid.to_map(cells % shape[1], cells // shape[1]), 1)
        reach = 0.6 * np.hypot(along, across)
        nearest[cells] = pixels[tree.query(centres, distance_upper_bound=reach, workers=-1)[1]]
    line, sample = (np.where(nearest < 0, -1, part) for part in np.divmod(nearest, lon.shape[1]))
    return Lookup(
        line.astype(np.int32).reshape(shape), sample.astype(np.int32).reshape(shape), grid
    )


def _unplaceable(file: str) -> PlumeFluxError:
    return PlumeFluxError(
        tr(
            "The positions in {file} do not make a map: they must be longitudes and latitudes in "
            "degrees, of at least two lines and two samples. Check the product's location file.",
            file=file,
        )
    )
