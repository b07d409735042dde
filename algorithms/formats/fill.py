"""Fill values that a file does not declare.

A value that repeats exactly may also be a plume: one that saturates, or one that was drawn without
noise. So a high value needs more evidence than a low one, which no methane can give.
"""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ..core.feedback import Feedback
from ..core.text import tr

_NINES = (999, 999.9, 999.99, 9999, 9999.9, 9999.99, 99999, 999999, 9999999)
_CUSTOMARY = (
    *(-value for value in (99, *_NINES, 2**15 - 1, 2**15, 2**31, 1e10, 1e20, 1e30)),
    *(*_NINES[3:], 2**15 - 1, 2**16 - 2, 2**16 - 1, 2**31 - 1, 2**32 - 1, 1e30),
)
_MOST_SAMPLES = 60_000
_MOST_KINDS = 3
_MANY = 8  # pixels


def is_always_fill(stored: np.ndarray) -> np.ndarray:
    return (stored == -9999) | (np.abs(stored) > 1e36)


def warn_of_fill(file: str, value: float, feedback: Feedback) -> None:
    feedback.warn(
        tr(
            "{file} holds fill values ({value:g}) that it does not declare. They are taken "
            "as no-data.",
            file=file,
            value=value,
        )
    )


def blank_fill(values: np.ndarray, scale: float = 1.0, offset: float = 0.0) -> list[float]:
    """Sets fill to NaN, and gives the values that were, as they are stored."""
    customary = (np.array(_CUSTOMARY) * scale + offset).astype(values.dtype)
    step = 1 + int(np.sqrt(values.size / _MOST_SAMPLES))
    found: list[float] = []
    for _ in range(_MOST_KINDS):
        extremes = [each.reduce(values, axis=None) for each in (np.fmin, np.fmax)]
        sample = values[::step, ::step]
        sample = sample[np.isfinite(sample)]
        usual = np.isin(sample, customary)
        earlier = len(found)
        for value in np.unique([*extremes, *np.unique(sample[usual])]):
            if not np.isfinite(value) or value == 0:
                continue
            rest = sample[~usual & (sample != value)]
            if _is_fill(values, value, rest, bool((customary == value).any())):
                values[values == value] = np.nan
                found.append((float(value) - offset) / scale)
        if len(found) == earlier:
            break
    return found


def _is_fill(values: np.ndarray, value: float, rest: np.ndarray, customary: bool) -> bool:
    if not rest.size:
        return customary
    low, centre, high = float(rest.min()), float(np.median(rest)), float(rest.max())
    if value < 0 and value < centre:
        gap = low - float(value)
        if customary:
            return gap > centre - low or _is_spike(values, value, rest)
        far = gap > (10 * (centre - low) or high - low or np.inf)
        return far and np.count_nonzero(values == value) >= _MANY
    if value < centre or high == low:
        return False
    gap = float(value) - high
    if customary:
        odd = gap > high - low or _is_spike(values, value, rest)
    else:
        in_corner = (values[[0, 0, -1, -1], [0, -1, 0, -1]] == value).any()
        far = gap > 20 * (high - low) and (in_corner or value >= 1e6)
        odd = far and np.count_nonzero(values == value) >= _MANY
    return odd and not _is_plateau(values, value, rest)


def _is_spike(values: np.ndarray, value: float, rest: np.ndarray) -> bool:
    """Far commoner than the values next to it, which may be whole numbers."""
    count = np.count_nonzero(values == value)
    if count < _MANY:
        return False
    nearest = rest[np.argmin(np.abs(rest - value))]
    return count > _MANY * np.count_nonzero(values == nearest)


def _is_plateau(values: np.ndarray, value: float, rest: np.ndarray) -> bool:
    """A plume rises to its plateau, while fill borders on ordinary ground."""
    own = values == value
    rim = values[ndimage.binary_dilation(own) & ~own & np.isfinite(values)]
    centre = float(np.median(rest))
    least = max(0.02 * (float(value) - centre), 4 * float(np.median(np.abs(rest - centre))))
    return bool(rim.size) and float(np.median(rim)) - centre > least
