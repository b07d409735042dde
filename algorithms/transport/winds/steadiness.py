"""Whether the wind has carried the gas away as fast as it was released."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.verdict import Verdict
from ...core.wind import Wind

CALM_M_S = 1.5
_TURN_DEG, _FRESHENING = 45.0, 1.5


def calm(*winds: Wind) -> Verdict:
    """In a calm, eddies move the gas as much as the mean wind does."""
    return Verdict.doubt("calm", min(wind.speed for wind in winds) < CALM_M_S)


def turn_deg(vectors: Sequence[complex]) -> float:
    """The widest angle between two winds, if it is enough to leave a puff; else 0."""
    own = np.array(vectors)
    widest = float(np.abs(np.angle(own[:, None] * own.conj(), deg=True)).max())
    return widest if widest > _TURN_DEG else 0.0


def fell_calm(vectors: Sequence[complex]) -> bool:
    """Whether gas gathered in a lull. A wind that is light throughout gathers none."""
    speeds = np.abs(vectors)
    return bool(speeds.min() < min(CALM_M_S, speeds.max() / _FRESHENING))
