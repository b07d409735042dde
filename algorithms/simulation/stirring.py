"""A boundary layer's horizontal eddies, shared out by size for a scene.

Those larger than the scene move all of it, the middle ones reach through the plume's depth, the
small ones differ between its bottom and its top, and the smallest are each parcel's own.
"""

from __future__ import annotations

import numpy as np

from .turbulence import Band, Eddies
from .weather import BoundaryLayer

_DEEP_CELLS, _SHALLOW_CELLS = 48, 96
_DEEP_DIVERGENT = 0.05  # What converges low down spreads out higher up.
_OWN_SHARE = 0.12  # of the variance, however fine the grid: eddies that differ at every height
_OWN_MEMORY = 0.04  # of the largest eddies' turnover


class Stirring:
    def __init__(
        self, layer: BoundaryLayer, reach_m: float, plume_m: float, rng: np.random.Generator
    ) -> None:
        sigma, outer = layer.sigma_horizontal, layer.eddy_m
        deep, shallow, split = 2 * reach_m, reach_m / 2, reach_m / 6
        edges = np.array([np.inf, deep, split, 2 * shallow / _SHALLOW_CELLS])
        # The share of a von Karman spectrum's variance at wavelengths below each edge.
        stretch = 1 + (outer / edges) ** 2
        below = (1 - _OWN_SHARE) * (4 * stretch ** (-1 / 3) - stretch ** (-4 / 3)) / 3
        wide, middle, small = np.sqrt(np.abs(np.diff(below)))
        self.wide_sigma, self.wide_memory_s = float(sigma * wide), 0.25 * outer / sigma
        self.own_sigma = float(sigma * np.sqrt(_OWN_SHARE + below[-1]))
        self.own_memory_s = _OWN_MEMORY * outer / sigma
        self._low, self._high = plume_m / 3, 2 * plume_m
        through = Band(_DEEP_CELLS, split, np.inf, middle, _DEEP_DIVERGENT)
        layered = Band(_SHALLOW_CELLS, 0, split, small)
        self._fields = [
            Eddies(size, outer, sigma, rng, band)
            for size, band in ((deep, through), (shallow, layered), (shallow, layered))
        ]
        # Each field drifts with the wind at its own height.
        self._speeds = layer.wind(np.array([plume_m, self._low, self._high]))
        self._run = 0j

    def advance(self, seconds: float, gust: complex) -> None:
        """``gust`` turns a speed of the profile into a velocity."""
        self._run += gust * seconds
        for field in self._fields:
            field.advance(seconds)

    def drifted(self, position: np.ndarray) -> np.ndarray:
        return position - self._run * self._speeds[0]

    def at(self, position: np.ndarray, height: np.ndarray) -> np.ndarray:
        deep, low, high = (
            field.at(position - complex(self._run * speed))
            for field, speed in zip(self._fields, self._speeds)
        )
        share = ((height - self._low) / (self._high - self._low)).clip(0, 1)
        return deep + np.sqrt(1 - share) * low + np.sqrt(share) * high
