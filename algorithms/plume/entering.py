"""Which of several sources beyond the edge of the data a plume comes from.

A layer holds idle wells too. Each would take the nearest plume, which would then count twice.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..core.wind import Velocity
from .origin import likely_origin

_MOST_TURN_DEG = 25.0  # between the way from the source and the plume's own
_ALIKE_DEG = 6.0


@dataclass(frozen=True, eq=False)
class Head:
    """The end at which a piece of plume starts. Places are metres east and north, as complex."""

    start: complex
    middle: complex  # of the gas near the start
    onward: complex

    @classmethod
    def of(cls, xy: np.ndarray, excess: np.ndarray, downwind: Velocity | None) -> Head:
        places, weight = xy @ [1, 1j], excess.clip(0) + 1e-300
        start = places[likely_origin(xy, excess, downwind)]
        distance = np.abs(places - start)
        near, far = (
            np.average(places[own], weights=weight[own])
            for own in (distance <= 0.3 * distance.max(), distance >= 0.3 * distance.max())
        )
        return cls(start, near, far - near)

    def comes_from(self, sources: np.ndarray) -> np.ndarray:
        """Indices: the source that it points back to best, and any that it cannot tell from it."""
        turn = np.abs(np.angle((self.middle - sources) * np.conj(self.onward), deg=True))
        limit = min(turn.min(initial=np.inf) + _ALIKE_DEG, _MOST_TURN_DEG)
        return np.argsort(turn)[: np.count_nonzero(turn <= limit)]
