"""Lines on the ground, as complex numbers: metres east + i north."""

from __future__ import annotations

import numpy as np

_WANDER = 0.06  # of the track's extent
_LEAST_TURN = np.radians(45)


def distance_along(points: np.ndarray) -> np.ndarray:
    return np.append(0, np.cumsum(np.abs(np.diff(points))))


def evenly(vertices: np.ndarray, step: float) -> np.ndarray:
    """The middles of equal steps of at most this length."""
    along = distance_along(vertices)
    ends = np.interp(
        np.linspace(0, along[-1], max(int(np.ceil(along[-1] / step)), 2) + 1), along, vertices
    )
    return (ends[:-1] + ends[1:]) / 2


def straight_legs(points: np.ndarray) -> list[slice]:
    """The stretches of a track between its turns. Neighbours share a point."""
    tolerance = _WANDER * np.hypot(np.ptp(points.real), np.ptp(points.imag))
    corners, open_ends = [0], [points.size - 1]
    while open_ends:  # Douglas and Peucker's simplification
        own = points[corners[-1] : open_ends[-1] + 1] - points[corners[-1]]
        share = (own * np.conj(own[-1])).real / (abs(own[-1]) ** 2 + 1e-300)
        off = np.abs(own - share.clip(0, 1) * own[-1])
        if off.max() > tolerance:
            open_ends.append(corners[-1] + int(np.argmax(off)))
        else:
            corners.append(open_ends.pop())
    chords = np.diff(points[corners])
    sharp = np.abs(np.angle(chords[1:] * np.conj(chords[:-1]))) > _LEAST_TURN
    turns = [0, *np.array(corners[1:-1], int)[sharp].tolist(), points.size - 1]
    return [slice(start, stop + 1) for start, stop in zip(turns, turns[1:])]
