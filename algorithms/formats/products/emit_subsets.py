"""EMIT's files after xarray: without groups, cut, turned or put on the map."""

from __future__ import annotations

import numpy as np
from pyproj import CRS

from ...core.grid import LONLAT, Grid, Window
from ...core.product import Lookup, Positions
from ...geometry.crs import to_grid_crs
from .common import incomplete
from .container import Container, Stored

_GROUPS = ("sensor_band_parameters/", "location/")
_LINES, _SAMPLES = (
    ("downtrack", "latitude", "lat", "y", "ortho_y"),
    ("crosstrack", "longitude", "lon", "x", "ortho_x"),
)
_ALL, _PROBED_LINES = slice(None), 8
_SAME_DEGREES = 5e-5  # a tenth of a pixel, and more than single precision loses
_MOST_CELLS_OFF = 1.5  # NASA's own tables are 0.7 off.


def named(file: Container, name: str) -> str:
    return next(filter(file.has, (group + name for group in _GROUPS)), name)


def cube_in(file: Container, variable: str) -> Stored:
    """Its axes go by their names. Without any that is known, they are in NASA's order."""
    names = file.dimensions(variable)
    line, sample = (
        next((axis for axis, name in enumerate(names) if name in own), None)
        for own in (_LINES, _SAMPLES)
    )
    if line is None and sample is None:
        line, sample = 0, 1
    if len(names) != 3 or line is None or sample is None:
        raise incomplete(file.name, f"{variable}(downtrack, crosstrack, bands)")
    return Stored(file, variable, (line, sample, 3 - line - sample))


def grid_in(cube: Stored) -> Grid | None:
    """From the coordinates, since a cut keeps the whole scene's geotransform."""
    file = cube.container
    names = [file.dimensions(cube.name)[axis] for axis in cube.axes[:2]]
    if names[0] not in _LINES[1:] or not all(map(file.has, names)):
        return None
    axes = []
    for name, limit in zip(names, (90, 360)):
        centres = file.read(name).astype(float)
        step = (centres[-1] - centres[0]) / max(centres.size - 1, 1)
        even = step and np.abs(np.diff(centres) / step - 1).max() < 0.1
        if not even or np.abs(centres).max() > limit or abs(step) >= 1:
            raise incomplete(file.name, "latitude, longitude")
        axes.append((float(centres[0] - step / 2), float(step)))
    (top, height), (left, width) = axes
    return Grid(cube.shape[:2], (left, width, 0.0, top, 0.0, height), CRS(LONLAT).to_wkt())


def positions_in(cube: Stored, lines: slice = _ALL) -> Positions | None:
    file = cube.container
    lon, lat = (named(file, name) for name in ("lon", "lat"))
    if not (file.has(lon) and file.has(lat) and len(file.shape(lon)) == 2):
        return None
    turned = file.dimensions(lon)[0] == "crosstrack"
    planes = (
        file.read(n, [_ALL, lines]).T if turned else file.read(n, [lines]) for n in (lon, lat)
    )
    return Positions.of(file.name, *planes)


def agrees(glt: Lookup, places: Positions) -> bool:
    """A cut keeps the whole scene's table, whose numbers then name other pixels."""
    rows, cols = (each[:: 1 + each.size // 2000] for each in np.nonzero(glt.inside(places.shape)))
    lon, lat = places.read(_ALL)[:, glt.line[rows, cols], glt.sample[rows, cols]]
    col, row = glt.grid.to_pixel(*to_grid_crs(glt.grid, lon, lat, LONLAT))
    off = np.hypot(col - cols, row - rows)[np.abs(lat) <= 90]
    return bool(off.size and np.median(off) < _MOST_CELLS_OFF)


def window_in(whole: Stored, part: Stored) -> Window | None:
    """Where ``part`` lies in a file of the same scene, by the positions of both."""
    (lines, samples), alike = part.shape[:2], whole.shape[:2] == part.shape[:2]
    # Of two files of one size, a few lines tell whether they show the same.
    probed = (
        slice(max(lines // 2 - _PROBED_LINES, 0), lines // 2 + _PROBED_LINES) if alike else _ALL
    )
    theirs, ours = positions_in(whole, probed), positions_in(part, probed)
    if not (theirs and ours):
        alike &= grid_in(whole) == grid_in(part)
        return (slice(0, lines), slice(0, samples)) if alike else None
    if alike and not (np.abs(ours.read(_ALL)[1]) <= 90).any():
        theirs, ours = positions_in(whole) or theirs, positions_in(part) or ours
    there, here = theirs.read(_ALL), ours.read(_ALL)
    known = np.abs(here[1]) <= 90
    top = left = 0
    if there.shape != here.shape:
        line, sample = np.unravel_index(known.argmax(), known.shape)
        apart = np.abs(there - here[:, line, sample, None, None]).sum(axis=0)
        row, col = np.unravel_index(np.nan_to_num(apart, nan=np.inf).argmin(), apart.shape)
        top, left = int(row - line), int(col - sample)
    window = slice(top, top + lines), slice(left, left + samples)
    there = there if alike else there[(_ALL, *window)]
    if min(top, left) < 0 or there.shape != here.shape:
        return None
    return window if (np.abs(there - here)[:, known] < _SAME_DEGREES).all() else None
