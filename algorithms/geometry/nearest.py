"""For each cell of a map, the nearest pixel of another image."""

from __future__ import annotations

import numpy as np

from ..core.feedback import Feedback
from ..core.grid import Grid, Window
from ..core.product import Lookup, Positions
from .crs import to_grid_crs
from .gridding import Gridder
from .swath import Spacing, Swath

_BLOCK_PIXELS = 500_000


def nearest_of_grid(source: Grid, target: Grid) -> Lookup:
    found, (rows, cols) = np.empty((2, *target.shape), np.int32), target.shape
    step = max(_BLOCK_PIXELS // cols, 1)
    for top in range(0, rows, step):
        row, col = np.mgrid[top : min(top + step, rows), :cols]
        col, row = np.round(_pixels_in(source, target, col, row))
        inside = source.contains(col, row)
        found[:, top : top + step] = np.where(inside, [row, col], -1)
    return Lookup(found[0], found[1], target)


def nearest_of_positions(positions: Positions, target: Grid, feedback: Feedback) -> Lookup:
    Spacing.of(positions)  # refuses positions that make no map
    lines, samples = positions.shape
    pixels, step = np.empty((2, lines, samples), np.float32), max(_BLOCK_PIXELS // samples, 1)
    for start, _ in feedback.each(range(0, lines, step)):
        own = slice(start, min(start + step, lines))
        x, y = points = positions.read(own)
        known = points.any(axis=0) & (points != -9999).all(axis=0)
        at = target.to_pixel(*to_grid_crs(target, x, y, positions.crs))
        pixels[:, own] = np.where(known, at, np.nan)
    return Gridder(Swath(target, pixels, np.arange(lines + 1))).lookup(feedback)


def window_over(source: Grid, target: Grid) -> Window | None:
    """The part of ``source`` that resampling to ``target`` needs, if they meet."""
    rows, cols = target.shape
    col, row = np.meshgrid(np.linspace(-1.5, cols + 0.5, 21), np.linspace(-1.5, rows + 0.5, 21))
    col, row = _pixels_in(source, target, col, row)
    reached = np.isfinite(col)
    if not reached.any():
        return None
    window = source.window_around(col[reached], row[reached], margin=2)
    return window if all(span.stop > span.start for span in window) else None


def _pixels_in(source: Grid, target: Grid, col: np.ndarray, row: np.ndarray) -> np.ndarray:
    return np.array(source.to_pixel(*to_grid_crs(source, *target.to_map(col, row), target.crs)))
