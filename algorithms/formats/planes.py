"""Another raster, or a sensor's lines and samples, laid on a map's pixels."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import partial

import numpy as np
from pyproj import CRS

from ..core.errors import PlumeFluxError
from ..core.feedback import Feedback
from ..core.grid import Grid, Window
from ..core.product import Lookup, Product
from ..core.text import tr
from ..core.user_input import RasterRef, Surface
from ..geometry.align import resample
from ..geometry.nearest import nearest_of_grid, nearest_of_positions, window_over
from .dataset import ERROR_BAND
from .fill import blank_fill
from .products.opening import open_product


@dataclass(frozen=True, eq=False)
class Plane:
    """An image that is read a window of the map at a time, as float32 with NaN for no data."""

    file: str
    read: Callable[[Window], np.ndarray]
    units: str = ""
    tags: Mapping[str, str] | None = None


@dataclass(frozen=True, eq=False)
class RawPlaces:
    """Where a map's pixels lie in the sensor's own image."""

    shape: tuple[int, ...]
    lookup: Callable[[Window], Lookup]


def plane_of(
    ref: RasterRef,
    what: str,
    map_name: str,
    shape: tuple[int, int],
    grid: Grid | None,
    feedback: Feedback,
    raw: RawPlaces | None = None,
) -> Plane:
    """``what`` is "uncertainty" or "sensitivity"."""
    other = open_product(ref)
    band, own = _band(other, what), other.grid
    if own and grid and not own.crs:
        own = replace(own, crs=grid.crs)

    def direct(window: Window) -> np.ndarray:
        values = other.window(window, np.array([band]))[..., 0].astype(np.float32)
        values[np.abs(values) > 1e36] = np.nan
        blank_fill(values, other.bands.gain[band], other.bands.offset[band])
        return values

    def resampled(own: Grid, grid: Grid, window: Window) -> np.ndarray:
        target = grid.crop(window)
        part = window_over(own, target)
        if part is None:
            return np.full(target.shape, np.nan, np.float32)
        return resample(direct(part), own.crop(part), target)

    def looked_up(raw: RawPlaces, window: Window) -> np.ndarray:
        return raw.lookup(window).apply(direct((slice(0, raw.shape[0]), slice(0, raw.shape[1]))))

    read: Callable[[Window], np.ndarray]
    if own and grid and _alike(own, grid):
        read = direct
    elif own and grid:
        feedback.note(
            tr("{file} was resampled to the grid of {first}.", file=other.name, first=map_name)
        )
        read = partial(resampled, own, grid)
    elif raw and raw.shape == other.shape:
        read = partial(looked_up, raw)
    else:
        # One of our own that is not on a map may lie any way up.
        _check_same_size(other, map_name, shape, "PROVENANCE" not in other.tags, feedback)
        read = direct
    return Plane(other.name, read, other.bands.units[band], other.tags)


def places_in(product: Product, map_name: str, grid: Grid, feedback: Feedback) -> RawPlaces:
    """By the product's grid, its GLT or its positions."""
    own = product.grid if product.grid and product.grid.crs else None
    glt = None if own else product.glt()
    positions = None if own or glt else product.positions(Surface())
    if not (own or glt or positions):
        _check_same_size(product, map_name, grid.shape, True, feedback)

    def lookup(window: Window) -> Lookup:
        target = grid.crop(window)
        if positions:
            return nearest_of_positions(positions, target, feedback.part(1, 1))
        found = nearest_of_grid(glt.grid if glt else own or grid, target)
        if not glt:
            return found
        line, sample = (
            np.where(found.line < 0, -1, plane[found.line, found.sample])
            for plane in (glt.line, glt.sample)
        )
        known = Lookup(line, sample, target).inside(product.shape)
        return Lookup(np.where(known, line, -1), np.where(known, sample, -1), target)

    return RawPlaces(product.shape, lookup)


def _alike(one: Grid, other: Grid) -> bool:
    rows, cols = one.shape
    corners = np.array([[0, cols, 0], [0, 0, rows]])
    return (
        one.shape == other.shape
        and np.allclose(other.to_pixel(*one.to_map(*corners)), corners, rtol=0, atol=1e-3)
        and CRS(one.crs).equals(other.crs, ignore_axis_order=True)
    )


def _check_same_size(
    other: Product, map_name: str, shape: tuple[int, int], allowed: bool, feedback: Feedback
) -> None:
    if other.shape != shape or not allowed:
        raise PlumeFluxError(
            tr(
                "{file} does not say where its pixels lie, and cannot be matched to those of "
                "{map}. Put it on the map with Orthorectify.",
                file=other.name,
                map=map_name,
            )
        )
    feedback.warn(
        tr(
            "{file} does not say where its pixels lie. It has the size of {map}, so it is taken "
            "to have the same pixels.",
            file=other.name,
            map=map_name,
        )
    )


def _band(other: Product, what: str) -> int:
    names = other.bands.names
    pattern = ERROR_BAND if what == "uncertainty" else re.compile("(?i)sensit")
    named = [index for index, name in enumerate(names) if pattern.search(name)]
    if len(names) > 1 and len(named) != 1:
        raise PlumeFluxError(
            tr(
                "{file} has {count} bands, and their names do not tell which is the {what}. Give "
                "a raster of that band alone.",
                file=other.name,
                count=len(names),
                what=what.upper(),
            )
        )
    return named[0] if named else 0
