"""Values that start again, as longitudes and times of day do."""

from __future__ import annotations

from typing import TypeVar

import numpy as np

Degrees = TypeVar("Degrees", float, np.ndarray)


def within_180(degrees: Degrees) -> Degrees:
    return (degrees + 180) % 360 - 180


def unwrap(values: np.ndarray, period: float = 360) -> np.ndarray:
    """Adds whole periods, so that no step exceeds half of one. numpy 1.20 knows only radians."""
    values = np.asarray(values)
    turns = np.zeros(values.shape)
    turns[..., 1:] = np.cumsum(np.round(np.diff(values.astype(float)) / period), axis=-1)
    return values - period * turns
