"""A curve down the middle of a plume, and coordinates along and across it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.polynomial import polynomial

_VERTICES = 41
_FIT_POINTS = 5000


@dataclass(frozen=True, eq=False)
class Centreline:
    vertices: np.ndarray  # (m, 2) metres east and north, from the source downwind

    def at(self, distances: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The points that far along, and the direction at each, as east + i north."""
        points = self.vertices @ [1, 1j]
        steps = np.diff(points)
        steps = steps[steps != 0]
        ends = np.cumsum(np.abs(steps))
        ahead = np.interp(distances, ends - np.abs(steps) / 2, steps / np.abs(steps))
        inside = np.interp(distances, [0, *ends], points[0] + np.cumsum([0, *steps]))
        return inside + (distances - ends[-1]).clip(0) * ahead, ahead / np.abs(ahead)

    def coordinates(self, xy: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Distance along the line and to its left of (n, 2) points. The ends run on straight."""
        steps = np.diff(self.vertices, axis=0)
        lengths = np.hypot(*steps.T)
        starts = np.cumsum(lengths) - lengths
        east, north = xy.T.copy()
        nearest = np.full(len(xy), np.inf)
        along, across = np.zeros(len(xy)), np.zeros(len(xy))
        for index in np.flatnonzero(lengths):
            cos, sin = steps[index] / lengths[index]
            dx, dy = east - self.vertices[index, 0], north - self.vertices[index, 1]
            ahead, left = dx * cos + dy * sin, dy * cos - dx * sin
            foot = ahead.clip(0, lengths[index])
            squared = (ahead - foot) ** 2 + left**2
            closer = squared < nearest
            beyond = ((index == 0) & (ahead < 0)) | ((index == len(steps) - 1) & (ahead > 0))
            nearest[closer] = squared[closer]
            along[closer] = starts[index] + np.where(beyond, ahead, foot)[closer]
            across[closer] = left[closer]
        return along, across


def fit_centreline(xy: np.ndarray, column: np.ndarray, source: np.ndarray) -> Centreline:
    """A principal curve from the source: fit by distance along it, then measure distance anew."""
    step = len(xy) // _FIT_POINTS + 1
    xy, weight = xy[::step] - source, np.clip(column[::step], 0, None).astype(float)
    # Squared, so that the noise in a loosely drawn outline does not pull the line aside.
    weight = (weight / weight.max()) ** 2 + 1e-6 if weight.any() else np.ones(len(xy))
    heading = np.average(xy, axis=0, weights=weight)
    if np.hypot(*heading) < 0.2 * np.average(np.hypot(*xy.T), weights=weight) + 1e-9:
        # The source lies amid the gas, so only the shape gives a direction.
        heading = np.linalg.eigh(np.einsum("n,ni,nj->ij", weight, xy, xy))[1][:, 1]
    line = Centreline(np.array([[0, 0], heading]))
    along, across = line.coordinates(xy)
    # In a stubby plume a curve would wander to fill the area.
    if len(xy) >= 20 and np.ptp(along) > 0:
        curved = line
        distance = np.hypot(*xy.T) * np.where(along < 0, -1, 1)
        for _ in range(3):
            scaled = distance / np.abs(distance).max()
            design = polynomial.polyvander(scaled, 3)[:, 1:] * np.sqrt(weight)[:, None]
            fit = np.linalg.lstsq(design, xy * np.sqrt(weight)[:, None], rcond=None)[0]
            knots = np.linspace(0, np.percentile(scaled, 97), _VERTICES)
            curved = Centreline(polynomial.polyvander(knots, 3)[:, 1:] @ fit)
            distance, aside = curved.coordinates(xy)
        width, straight_width = (np.average(d**2, weights=weight) ** 0.5 for d in (aside, across))
        if np.ptp(distance) > 12 * width and width < 0.8 * straight_width:
            line = curved
    return Centreline(line.vertices + source)
