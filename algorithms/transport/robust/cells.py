"""The plume cut into cells, each of which gets a velocity."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ...numerics.regions import number_cells
from .stack import Stack

_TARGET_COUNT = 50
_MOST_COUNT = 120
_SMALLEST_SIDE = 7


@dataclass(frozen=True, eq=False)
class Cells:
    centres: np.ndarray  # (n, 2)
    mass: np.ndarray  # (n,): each cell's share of the plume
    side: float
    owner: np.ndarray  # (rows, columns): the cell of the nearest plume pixel
    distance: np.ndarray  # (rows, columns): to that pixel

    def neighbourhood(self, radius: float) -> np.ndarray:
        """(n, n) weights that pool each cell with those around it."""
        squared = ((self.centres[:, None] - self.centres) ** 2).sum(axis=2)
        return np.exp(-0.5 * squared / radius**2)


def cut_into_cells(stack: Stack) -> Cells:
    points = np.argwhere(stack.plume)
    side = max(np.sqrt(len(points) / _TARGET_COUNT), _SMALLEST_SIDE)
    # The lattice follows the plume's own axes, so that turning the frames changes little.
    centred = points - points.mean(axis=0)
    turned = centred @ np.linalg.eigh(centred.T @ centred)[1]
    while True:
        along, across = np.round(turned / side).astype(int).T
        index = number_cells(along, across)
        if index.max() < _MOST_COUNT:
            break
        side *= 1.2
    centres = np.stack([np.bincount(index, axis) for axis in points.T], 1)
    mass = np.bincount(index, stack.mass[stack.plume]) + 1e-12
    owner = np.zeros(stack.plume.shape, int)
    owner[stack.plume] = index
    distance, nearest = ndimage.distance_transform_edt(~stack.plume, return_indices=True)
    return Cells(
        centres / np.bincount(index)[:, None],
        mass / mass.sum(),
        side,
        owner[tuple(nearest)],
        distance,
    )
