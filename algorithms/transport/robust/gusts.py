"""A wind that changes between the frames, by as much all over the plume.

A gust is what one step from a frame to the next adds to the steady field. Over the whole time the
gusts cancel, so the field stays the mean in time.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

_USUAL_SHARE = 0.15  # of the speed


def sway(gusts: np.ndarray, steps: np.ndarray) -> np.ndarray:
    """(frames, 2): how far the gusts have put the gas from where the steady field has it."""
    moved = np.cumsum([np.zeros(2), *(gusts * steps[:, None])], axis=0)
    return (moved - moved.mean(axis=0)).astype(np.float32)


def spans(pairs: Sequence[tuple[int, int]], steps: np.ndarray) -> np.ndarray:
    """(pairs, steps): each step's share of each pair's time."""
    number = np.arange(len(steps))
    seconds = np.array([steps * ((first <= number) & (number < last)) for first, last in pairs])
    return seconds / seconds.sum(axis=1, keepdims=True)


def correction(
    gusts: np.ndarray,
    steps: np.ndarray,
    shares: np.ndarray,
    information: np.ndarray,
    pull: np.ndarray,
    speed: float,
) -> np.ndarray:
    """(steps, 2), from the normal equations of each pair. ``shares`` are their ``spans``."""
    count = len(steps)
    unsteady = np.kron(np.eye(count) - steps / steps.sum(), np.eye(2))
    prior = unsteady.T / (_USUAL_SHARE * speed) ** 2
    matrix = np.einsum("pk,pij,pl->kilj", shares, information, shares).reshape(2 * count, -1)
    matrix += prior @ unsteady + np.eye(2 * count) / (count * speed**2)
    change = np.linalg.solve(matrix, (shares.T @ pull).ravel() - prior @ gusts.ravel())
    return (unsteady @ change).reshape(-1, 2)
