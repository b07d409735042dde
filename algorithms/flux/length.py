"""The three conventions for a plume's length."""

from __future__ import annotations

import numpy as np

from ..core.plume import Plume
from ..geometry.ground import Ground
from ..plume.centreline import fit_centreline


def plume_length(method: str, plume: Plume, column: np.ndarray, ground: Ground) -> float:
    """In metres. ``column`` holds the values of the plume's pixels."""
    if method == "sqrt-area":
        return float(np.sqrt(ground.areas(plume.cols, plume.rows).sum()))
    if method == "fetch":
        return _fetch(plume, ground)
    xy = ground.xy(plume.cols, plume.rows)
    line = fit_centreline(xy, column, ground.xy(*plume.origin))
    along, _ = line.coordinates(xy)
    # Centres stop short of the mask's ends, by half a pixel each where the line follows the grid.
    ordered = np.sort(along)
    return float(np.ptp(ordered) + np.diff(ordered).max(initial=0).clip(0, ground.pixel_size))


def _fetch(plume: Plume, ground: Ground) -> float:
    """The distance between the two farthest pixel centres, each of which ends a row."""
    order = np.argsort(plume.rows * (plume.cols.max() + 1) + plume.cols, kind="stable")
    rows, cols = plume.rows[order], plume.cols[order]
    new_row = np.diff(rows) > 0
    ends = np.append(True, new_row) | np.append(new_row, True)
    xy = ground.xy(cols[ends], rows[ends])
    # Extremes every half degree miss the diameter by under 1 part in 100 000.
    angles = np.radians(np.arange(0, 180, 0.5))
    return float(np.ptp(xy @ [np.cos(angles), np.sin(angles)], axis=0).max())
