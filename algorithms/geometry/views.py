"""The stretches of a flight line over which the scan keeps one direction on the ground."""

from __future__ import annotations

import numpy as np

_LEAST_SHARE = 0.15  # of the longest reversal; a shorter one is turbulence


def progress(pixels: np.ndarray) -> np.ndarray:
    """How far each line has come, in cells, at right angles to the lines themselves."""
    few = pixels[:, :, np.linspace(0, pixels.shape[2] - 1, 9).astype(int)].astype(float)
    known = np.flatnonzero(np.isfinite(few).all(axis=(0, 2)))
    if known.size < 2:
        return np.zeros(pixels.shape[1])
    middle, span = few[:, known].mean(axis=2), few[:, known, -1] - few[:, known, 0]
    (dx, dy), (sx, sy) = np.diff(middle), span[:, 1:] / np.hypot(*span[:, 1:])
    return np.interp(np.arange(pixels.shape[1]), known, np.cumsum([0, *(dx * sy - dy * sx)]))


def find_views(distance: np.ndarray, least: float | None, default: float) -> list[slice]:
    """A reversal counts once the scan has gone back by ``least`` cells."""
    turns = _turns(distance, least or default)
    if least is None and len(turns) > 3:
        longest = np.abs(np.diff(distance[turns]))[1:-1].max()
        turns = _turns(distance, max(default, _LEAST_SHARE * longest))
    return [slice(start, stop + 1) for start, stop in zip(turns, turns[1:])]


def seen_again(distance: np.ndarray, views: list[slice]) -> tuple[float, float]:
    """The first and last distance that more than one view holds."""
    count = sum((distance >= distance[v].min()) & (distance <= distance[v].max()) for v in views)
    shared = distance[np.greater(count, 1)]
    return float(shared.min()), float(shared.max())


def _turns(distance: np.ndarray, least: float) -> list[int]:
    turns, direction, low, high = [0], 0, 0, 0
    for line, here in enumerate(distance):
        low, high = (
            (line if here < distance[low] else low),
            (line if here > distance[high] else high),
        )
        if direction >= 0 and here < distance[high] - least:
            turns += [high] * (direction > 0)
            direction, low = -1, line
        elif direction <= 0 and here > distance[low] + least:
            turns += [low] * (direction < 0)
            direction, high = 1, line
    return [*turns, distance.size - 1]
