"""The first point at which each ray meets the terrain, taken as bilinear between its posts."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ..core.grid import Grid
from .crs import ELLIPSOID, from_lonlat
from .rays import Rays, geodetic

_LEAP = 8  # posts that a ray may skip at once while it is above all of them
_NUDGE = 1e-7  # of a post, to get over a cell's edge
_LATTICE = np.mgrid[-1:1:4j, -1:1:4j, -1:1:4j].reshape(3, -1)
_TOLERANCE = 0.005  # posts, and metres of height


class Terrain:
    """A part of an elevation model that holds the rays' whole way down."""

    def __init__(self, heights: np.ndarray, grid: Grid) -> None:
        """``heights`` are above the ellipsoid, and have no gaps."""
        self.grid, self._heights = grid, np.pad(heights, ((0, 1), (0, 1)), mode="edge")
        self._ceiling = ndimage.maximum_filter(self._heights, 2 * _LEAP + 3).ravel()
        self._low, self._high = float(heights.min()) - 0.5, float(heights.max()) + 0.5

    def pixels(self, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        return from_lonlat(self.grid, points[0], points[1])

    def height_at(self, points: np.ndarray) -> np.ndarray:
        return ndimage.map_coordinates(
            self._heights, self.pixels(points)[::-1], order=1, mode="nearest"
        )

    def trace(self, rays: Rays) -> tuple[np.ndarray, np.ndarray]:
        """Longitude, latitude and height; and the nearest post, as an index into the flat grid."""
        near, far = rays.distance_to(self._high), rays.distance_to(self._low)
        ends = np.concatenate([rays.reach(near), rays.reach(far)], axis=1).reshape(3, -1)
        start, end = np.split(self._in_model(ends), 2, axis=1)
        # The Earth curves away under a straight ray.
        sag = ((far - near).ravel() ** 2 - (start[2] - end[2]) ** 2) / (2 * ELLIPSOID.a)
        share = self._march(start, end - start, sag)
        col, row = np.nan_to_num(start[:2] + share * (end - start)[:2]).round().astype(np.intp)
        post = np.ravel_multi_index((row, col), self.grid.shape, mode="clip").reshape(near.shape)
        return rays.point(near + share.reshape(near.shape) * (far - near)), post

    def _in_model(self, points: np.ndarray) -> np.ndarray:
        """Column, row and height of Earth-centred points.

        Over a few kilometres a quadratic stands in for the projection, at a tenth of the cost.
        """

        def exact(some: np.ndarray) -> np.ndarray:
            located = geodetic(some)
            return np.array([*self.pixels(located), located[2]])

        def terms(offset: np.ndarray) -> np.ndarray:
            x, y, z = offset
            return np.array([np.ones_like(x), x, y, z, x * x, y * y, z * z, x * y, x * z, y * z])

        low, high = (extreme.reduce(points, axis=1)[:, None] for extreme in (np.fmin, np.fmax))
        middle, half = (low + high) / 2, (high - low) / 2 + 1
        truth = exact(middle + half * _LATTICE)
        if np.isfinite(truth).all():
            fit = np.linalg.lstsq(terms(_LATTICE).T, truth.T, rcond=None)[0].T
            if np.abs(fit @ terms(_LATTICE) - truth).max() < _TOLERANCE:
                return np.einsum("ct,tn->cn", fit, terms((points - middle) / half))
        return exact(points)

    def _march(self, start: np.ndarray, step: np.ndarray, sag: np.ndarray) -> np.ndarray:
        """The share of its way at which each ray lands, found cell by cell.

        Within a cell the ray's height above the ground is a parabola, so the root is exact.
        """
        share = np.full(sag.size, np.nan)
        live = np.flatnonzero(np.isfinite(step).all(axis=0))
        state = np.concatenate([start, step, [sag, np.zeros_like(sag)]])[:, live]
        state[3:5][np.abs(state[3:5]) < 1e-9] = 1e-9
        heights, (rows, width) = self._heights.ravel(), self._heights.shape
        while live.size:
            x0, y0, h0, dx, dy, dh, sag, t = state
            x, y = x0 + dx * t, y0 + dy * t
            left, up = np.floor(x + np.copysign(_NUDGE, dx)), np.floor(y + np.copysign(_NUDGE, dy))
            x, y = x - left, y - up
            cell = (up.clip(0, rows - 2) * width + left.clip(0, width - 2)).astype(np.intp)
            z, east, south = heights[cell], heights[cell + 1], heights[cell + width]
            twist = heights[cell + width + 1] - east - south + z
            by_x, by_y = east - z + twist * y, south - z
            height = h0 + (dh - sag * (1 - t)) * t
            gap = np.maximum(height - z - by_x * x - by_y * y, 0)
            slope = dh + sag * (2 * t - 1) - by_x * dx - (by_y + twist * x) * dy
            with np.errstate(invalid="ignore", divide="ignore"):
                root = 2 * gap / (np.sqrt(slope**2 - 4 * (sag - twist * dx * dy) * gap) - slope)
            root[gap == 0] = 0
            leave = np.minimum(((dx > 0) - x) / dx, ((dy > 0) - y) / dy)
            landed = (root >= 0) & (root <= leave)
            share[live[landed]] = (t + root)[landed]
            clear = (height - self._ceiling[cell]) / (sag - dh)
            t += np.maximum(leave, np.minimum(clear, _LEAP / np.maximum(np.abs(dx), np.abs(dy))))
            going = np.flatnonzero(~landed & (t < 1))
            live, state = live[going], state.take(going, axis=1)
        return share
