"""Whether a plume comes from a source that lies beyond the edge of the data.

Such a source may be idle, and the nearest plume another's.
"""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..core.wind import Velocity
from ..geometry.ground import Ground
from .edges import in_swath, rim_of
from .origin import likely_origin

_MOST_TURN_DEG = 25.0  # between the way from the source and the plume's own
_ALIKE_DEG = 6.0
_GAP_PER_WIDTH = 4  # Puffs from afar are wide, and so are the gaps between them.


class Edge:
    """Places are metres east and north, as complex numbers."""

    def __init__(self, values: np.ndarray, ground: Ground) -> None:
        self._known, self._ground = np.isfinite(values), ground

    def unseen_m(self, origin: tuple[float, float]) -> float:
        """From a source to the nearest data, if it lies outside the scene or its swath."""
        if in_swath(self._known, round(origin[1]), round(origin[0])):
            return 0.0
        return self.distance(complex(*self._ground.xy(*origin)))

    def distance(self, place: complex) -> float:
        return float(np.abs(self._places - place).min())

    @cached_property
    def _places(self) -> np.ndarray:
        rows, cols = np.nonzero(rim_of(self._known, 1))
        return self._ground.xy(cols, rows) @ [1, 1j]


class Head:
    """The end at which some gas starts."""

    def __init__(self, xy: np.ndarray, excess: np.ndarray, downwind: Velocity | None) -> None:
        self._places, self._weight = xy @ [1, 1j], excess.clip(0) + 1e-300
        self.start = complex(self._places[likely_origin(xy, excess, downwind)])
        distance = np.abs(self._places - self.start)
        self._middle, far = (
            np.average(self._places[own], weights=self._weight[own])
            for own in (distance <= 0.3 * distance.max(), distance >= 0.3 * distance.max())
        )
        self._back = np.exp(-1j * np.angle(far - self._middle))  # turns its way to the east

    def enters(self, edge: Edge, slack_m: float) -> bool:
        """A narrow start with clean ground before it is a source's within the scene."""
        gap, own = edge.distance(self.start), (self._places - self.start) * self._back
        first = own.real <= gap
        width = np.sqrt(np.average(own.imag[first] ** 2, weights=self._weight[first]))
        return bool(gap <= slack_m + _GAP_PER_WIDTH * width)

    def points_to(self, sources: np.ndarray) -> np.ndarray:
        """Indices: the source that it points back to best, and any that it cannot tell from it."""
        turn = np.abs(np.angle((self._middle - sources) * self._back, deg=True))
        limit = min(turn.min(initial=np.inf) + _ALIKE_DEG, _MOST_TURN_DEG)
        return np.argsort(turn)[: np.count_nonzero(turn <= limit)]
