"""Places on the globe that lie near each other."""

from __future__ import annotations

import math

import numpy as np
from scipy import sparse, spatial
from scipy.sparse.csgraph import connected_components

_RADIUS_M = 6_371_000.0
_CELLS_PER_REACH = 30


def in_space(lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
    """(n, 3) in metres, which knows no antimeridian. Short distances are true to 0.6 %."""
    lon, lat = np.radians(lon), np.radians(lat)
    axes = np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)
    return _RADIUS_M * np.column_stack(axes)


def lonlat_of(x: float, y: float, z: float) -> tuple[float, float]:
    return math.degrees(math.atan2(y, x)), math.degrees(math.atan2(z, math.hypot(x, y)))


def linked(points: np.ndarray, reach_m: float) -> np.ndarray:
    """A label for each point. Those that steps of ``reach_m`` join have the same."""
    # One point stands for each small cell, or a crowd would have billions of pairs.
    cells = np.floor(points * _CELLS_PER_REACH / reach_m)
    _, first, cell = np.unique(cells, axis=0, return_index=True, return_inverse=True)
    pairs = spatial.cKDTree(points[first]).query_pairs(reach_m, output_type="ndarray")
    graph = sparse.coo_matrix((np.ones(len(pairs), bool), tuple(pairs.T)), (first.size,) * 2)
    return connected_components(graph, directed=False)[1][cell.ravel()]


def nearest_within(points: np.ndarray, others: np.ndarray, reach_m: float) -> np.ndarray:
    """For each point the index of the nearest of the others, or -1."""
    if not len(others):
        return np.full(len(points), -1)
    distances, found = spatial.cKDTree(others).query(points, distance_upper_bound=reach_m)
    return np.where(np.isfinite(distances), found, -1)
