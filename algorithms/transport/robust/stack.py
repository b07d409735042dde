"""The frames around one plume, cut to size and ready to filter."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import ndimage

from ...core.column import Frames
from ...numerics.image_filters import smooth, widen
from ...plume.gaps import fill_gaps
from ...plume.patch import Patch

# A larger plume is binned. Its eddies are then many pixels wide, so little is lost.
_MOST_PLUME_PIXELS = 30_000
_MARGIN = 48


@dataclass(frozen=True, eq=False)
class Stack:
    images: np.ndarray  # (frames, rows, columns): excess over the background, gaps filled
    valid: np.ndarray  # (frames, rows, columns)
    seconds: np.ndarray  # (frames, rows, columns): when each pixel was seen
    plume: np.ndarray  # (rows, columns): where the plume is in any frame
    clear: np.ndarray  # (rows, columns): ground that no plume covers in any frame
    origins: np.ndarray  # (n, 2): where gas appears, and so seems to stand still
    patch: Patch

    @cached_property
    def extent(self) -> float:
        return float(np.hypot(*np.ptp(np.nonzero(self.plume), axis=1)) + 1)

    @cached_property
    def steps(self) -> np.ndarray:
        """Seconds from each frame to the next, at the plume."""
        return np.diff(self.seconds[:, self.plume].mean(axis=1, dtype=float))

    @property
    def mass(self) -> np.ndarray:
        return smooth(self.images.mean(axis=0), 3).clip(0) * self.plume

    def to_frame(self, points: np.ndarray) -> np.ndarray:
        """(n, 2) column and row in the frames."""
        return self.patch.to_scene(points[..., ::-1])


def build_stack(
    frames: Frames, plume: np.ndarray, enhanced: np.ndarray, origins: Sequence[tuple[float, float]]
) -> Stack:
    """``frames`` have had their background removed. ``origins`` are columns and rows."""
    patch = Patch.around(plume, frames.grid, _MOST_PLUME_PIXELS, _MARGIN)
    part = patch.frames(frames)
    images = np.array([frame.values for frame in part.maps])
    valid = np.isfinite(images)
    images /= np.nanmax(np.abs(images))  # Squares of molecules/cm2 overflow single precision.
    return Stack(
        np.array([fill_gaps(image) for image in images]),
        valid,
        np.array([part.clock(index) for index in range(len(images))]),
        patch.mask(plume),
        ~widen(patch.mask(enhanced | plume), 4) & valid.all(axis=0),
        patch.from_scene(np.reshape(origins, (-1, 2)))[:, ::-1],
        patch,
    )


def sample(image: np.ndarray, points: np.ndarray, order: int = 1) -> np.ndarray:
    """At (n, 2) points. With order 3 the image must hold spline coefficients."""
    return ndimage.map_coordinates(image, points.T, order=order, mode="nearest", prefilter=False)
