"""How much of a large scene a plume needs around it.

A window is enough when nothing that could be the plume's comes near an edge that is only the
window's. So gas meets an edge only where the scene ends.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import product

import numpy as np

from ..core.column import ColumnMap
from ..core.grid import Grid, Window
from ..core.plume import Plume
from ..geometry.ground import Ground
from .cut_out import may_be_cut_out
from .detection import Search
from .edges import in_swath
from .pieces import search_radius

FIRST_MARGIN = 256  # pixels around a source
WIDEST_TRIAL = 16_000_000  # pixels that are read on a mere chance of more data
_LEAST_MARGIN = 100  # on which the flanks and the noise are measured
_PER_LENGTH = 0.2  # more than the widest gap between two puffs
_PER_WIDTH = 1.0  # A wide plume is weighed in blocks, and its flanks are as much wider.
_SPARE = 1.3  # The outline shifts a little when the window does.
_WIDEST_HOLE = 1000  # No-data that runs on for farther from a source lies outside the swath.
_SWELL = 0.35  # The widest smoothing leaves 0.03 of white noise.
_WIDEST_GROUND = 6_000_000  # pixels; what swells beyond them is taken for the background
_OVERLAP = 64  # wider than the widest smoothing
_BLOCK = 32  # Windows start at multiples of it, so that blocks of pixels are the whole scene's.


def around(grid: Grid, points: np.ndarray, margin: float) -> Window:
    """Of (n, 2) columns and rows. Never empty: one outside the scene counts as on its edge."""
    cols, rows = points.clip(0, np.subtract(grid.shape[::-1], 1)).T
    down, across = grid.window_around(cols, rows, margin=margin)
    return (
        slice(down.start // _BLOCK * _BLOCK, down.stop),
        slice(across.start // _BLOCK * _BLOCK, across.stop),
    )


def joined(windows: Iterable[Window]) -> Window:
    rows, cols = (
        slice(min(each.start for each in spans), max(each.stop for each in spans))
        for spans in zip(*windows)
    )
    return rows, cols


def doubled(grid: Grid, window: Window) -> Window:
    return around(grid, _corners(window), max(grid.crop(window).shape) / 2)


def tiles(grid: Grid, side: int) -> list[Window]:
    """Of about equal size, and no larger than this."""
    spans = []
    for size in grid.shape:
        step = -(-size // -(-size // side) // _BLOCK) * _BLOCK
        spans.append([slice(at, min(at + step, size)) for at in range(0, size, step)])
    return list(product(*spans))


def with_overlap(grid: Grid, tile: Window) -> Window:
    return around(grid, _corners(tile), _OVERLAP)


def for_data(grid: Grid, window: Window, part: ColumnMap, origins: np.ndarray) -> Window:
    """What it takes to tell where the data end. ``origins`` are (n, 2), on the scene's grid."""
    known, needs = np.isfinite(part.values), [window]
    if part.cut_out or may_be_cut_out(part.values):
        rows, cols = np.nonzero(known)
        needs.append(_for_pixels(grid, window, rows, cols, 0))
        if (part.cut_out or needs[-1] == window) and grid.pixels <= WIDEST_TRIAL:
            # Its producer has joined the pieces, however far apart.
            return slice(0, grid.shape[0]), slice(0, grid.shape[1])
    for origin in origins:
        col, row = np.round(origin - _corners(window)[0]).astype(int)
        if in_swath(known, row, col):
            continue
        # The plume of a source that is out of sight begins where the data do.
        rows, cols = np.nonzero(known)
        unseen = np.hypot(cols - col, rows - row).min()
        margin = max(2 * unseen + FIRST_MARGIN, _WIDEST_HOLE * part.grid.contains(col, row))
        needs.append(around(grid, origin[None], margin))
    return joined(needs)


def for_shapes(grid: Grid, window: Window, corners: np.ndarray) -> Window:
    """``corners`` are (n, 2), on the scene's grid."""
    if not corners.size or joined([window, around(grid, corners, _LEAST_MARGIN)]) == window:
        return window
    return joined([window, around(grid, corners, FIRST_MARGIN)])


def for_ground(grid: Grid, window: Window, search: Search) -> Window:
    """Gas that fills a window passes for its noise. That noise then outlasts any smoothing."""
    # The two are equal in a model without noise.
    swells = _SWELL * search.noise < search.sigmas[max(search.sigmas)] != search.noise
    wider = doubled(grid, window)
    return wider if swells and grid.crop(wider).pixels <= _WIDEST_GROUND else window


def for_plumes(
    grid: Grid,
    window: Window,
    plumes: Sequence[Plume],
    gap_m: float | None,
    origins: np.ndarray | None = None,
) -> Window:
    """``plumes`` are on the window's grid. Pieces ``gap_m`` apart may be one plume."""
    ground = Ground(grid.crop(window))
    gap = max(search_radius(ground.pixel_size), gap_m or 0) / np.hypot(*ground.jacobian).min()
    needs = [window] if origins is None else [window, around(grid, origins, gap + _LEAST_MARGIN)]
    return joined(needs + [_for_pixels(grid, window, x.rows, x.cols, gap) for x in plumes])


def _for_pixels(
    grid: Grid, window: Window, rows: np.ndarray, cols: np.ndarray, gap: float
) -> Window:
    corners = _corners(window)
    bounds = np.array([[cols.min(), rows.min()], [cols.max(), rows.max()]]) + corners[0]
    size = bounds[1] - bounds[0]
    gap = max(gap, _PER_LENGTH * np.hypot(*size))
    margin = max(_LEAST_MARGIN, 1.1 * gap, _PER_WIDTH * np.sqrt(rows.size))
    ends = np.array([[0, 0], np.subtract(grid.shape[::-1], 1)])
    room = np.where(corners == ends, np.inf, np.abs(corners - bounds))
    if room.min() >= margin:
        return window
    # Where it may run on unseen, it is given as much again.
    onward = (room < gap) * size * [[-1], [1]]
    return around(grid, bounds + onward, _SPARE * margin)


def _corners(window: Window) -> np.ndarray:
    """The column and row of its first pixel, and of its last."""
    rows, cols = window
    return np.array([[cols.start, rows.start], [cols.stop - 1, rows.stop - 1]])
