"""The multi-pass band ratio: other dates take the ground's own pattern off (Varon et al. 2021)."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ..core.feedback import Feedback
from ..core.text import tr
from ..formats.swir import Pass
from ..geometry.align import resample
from ..geometry.ground import Ground
from ..geometry.shift import find_shift
from .band_ratio import USED, sample

_MATCHED_SIDE, _REACH, _LEAST_SHIFT = 600, 6, 0.15


def misregistration(
    own: Pass, classes: np.ndarray, target: Pass, feedback: Feedback
) -> np.ndarray | None:
    """Measured on the square of the target that has the most data."""
    rows, cols = target.grid.shape
    squares = [
        (slice(top, min(top + _MATCHED_SIDE, rows)), slice(left, min(left + _MATCHED_SIDE, cols)))
        for top in range(0, rows, _MATCHED_SIDE)
        for left in range(0, cols, _MATCHED_SIDE)
    ]
    clear = np.isfinite(target.swir1)
    if target.cloud is not None:
        clear &= ~target.cloud
    window = max(squares, key=lambda each: np.count_nonzero(clear[each]))
    grid = target.grid.crop(window)
    theirs = resample(np.where(classes == USED, own.swir1, np.nan), own.grid, grid)
    shift = find_shift(theirs, np.where(clear[window], target.swir1[window], np.nan), _REACH)
    if shift is None:
        feedback.note(
            tr("{file} shows too little pattern to check its registration.", file=own.name)
        )
        return None
    if np.hypot(*shift.pixels) < max(_LEAST_SHIFT, 2 * shift.sigma):
        return None
    east, north = Ground(grid).jacobian @ shift.pixels[::-1]
    feedback.note(
        tr(
            "{file} is moved {east:.1f} m east and {north:.1f} m north.",
            file=own.name,
            east=east,
            north=north,
        )
    )
    return shift.pixels


class ReferenceSignal:
    """The mean of ln(1 + dR) over the passes that see each pixel of the target."""

    def __init__(self, shape: tuple[int, int]) -> None:
        self._total, self._count = np.zeros(shape, np.float32), np.zeros(shape, np.uint8)

    def add(self, signal: np.ndarray, shift: np.ndarray | None) -> None:
        if shift is not None:
            signal = ndimage.shift(signal, shift, order=1, cval=np.nan, prefilter=False)
        known = np.isfinite(signal)
        np.add(self._total, signal, out=self._total, where=known)
        self._count += known

    def remove_from(self, signal: np.ndarray) -> None:
        """In place, since a whole tile is 120 MB. What no pass sees becomes NaN."""
        self._total[self._count == 0] = np.nan
        self._total /= self._count.clip(1)
        signal -= self._total


def level(signal: np.ndarray, background: np.ndarray) -> None:
    """In place. The passes' fits weigh the ground differently, which would leave an offset."""
    signal -= np.median(sample(signal, background))
