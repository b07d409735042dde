"""The frames around one plume, cut to size and ready to filter."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ...core.column import Frames
from ...geometry.blocks import block_mean
from ...plume.detection import smooth, widen
from ...plume.gaps import fill_gaps

# A larger plume is binned. Its eddies are then many pixels wide, so little is lost.
_MOST_PLUME_PIXELS = 40_000
_MARGIN = 48


@dataclass(frozen=True, eq=False)
class Stack:
    images: np.ndarray  # (frames, rows, columns): excess over the background, gaps filled
    valid: np.ndarray  # (frames, rows, columns)
    seconds: np.ndarray  # (frames, rows, columns): when each pixel was seen
    plume: np.ndarray  # (rows, columns): where the plume is in any frame
    clear: np.ndarray  # (rows, columns): ground that no plume covers in any frame
    origins: np.ndarray  # (n, 2): where gas appears, and so seems to stand still
    corner: np.ndarray  # row and column of the first pixel in the frames
    binning: int

    @property
    def extent(self) -> float:
        return float(np.hypot(*np.ptp(np.nonzero(self.plume), axis=1)) + 1)

    @property
    def mass(self) -> np.ndarray:
        return smooth(self.images.mean(axis=0), 3).clip(0) * self.plume

    def to_frame(self, points: np.ndarray) -> np.ndarray:
        """(n, 2) column and row in the frames."""
        return ((points + 0.5) * self.binning - 0.5 + self.corner)[..., ::-1]


def build_stack(
    frames: Frames, plume: np.ndarray, enhanced: np.ndarray, origins: Sequence[tuple[float, float]]
) -> Stack:
    """``frames`` have had their background removed. ``origins`` are columns and rows."""
    rows, cols = np.nonzero(plume)
    binning = int(np.ceil(np.sqrt(rows.size / _MOST_PLUME_PIXELS)))
    window = frames.grid.window_around(cols, rows, margin=_MARGIN * binning)
    part = frames.crop(window)
    images = np.array([block_mean(frame.values, binning) for frame in part.maps])
    valid = np.isfinite(images)
    images /= np.nanmax(np.abs(images))  # Squares of molecules/cm2 overflow single precision.
    seconds = np.array([block_mean(part.clock(k), binning) for k in range(len(images))])
    corner = np.array([window[0].start, window[1].start])
    return Stack(
        np.array([fill_gaps(image) for image in images]),
        valid,
        seconds,
        block_mean(plume[window], binning) > 0,
        ~widen(block_mean(enhanced[window] | plume[window], binning) > 0, 4) & valid.all(axis=0),
        (np.reshape(origins, (-1, 2))[:, ::-1] - corner + 0.5) / binning - 0.5,
        corner,
        binning,
    )


def sample(image: np.ndarray, points: np.ndarray, order: int = 1) -> np.ndarray:
    """At (n, 2) points. With order 3 the image must hold spline coefficients."""
    return ndimage.map_coordinates(image, points.T, order=order, mode="nearest", prefilter=False)
