"""The part of a scene around one plume, at no finer a resolution than its size calls for."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..core.column import Ancillary, Frames
from ..core.grid import Grid, Window
from ..numerics.image_filters import block_mean


@dataclass(frozen=True)
class Patch:
    window: Window
    binning: int

    @classmethod
    def around(cls, plume: np.ndarray, grid: Grid, most_pixels: int, margin: float) -> Patch:
        """Bins the plume down to ``most_pixels``. The margin is in binned pixels."""
        rows, cols = np.nonzero(plume)
        binning = int(np.ceil(np.sqrt(rows.size / most_pixels)))
        return cls(grid.window_around(cols, rows, margin=margin * binning), binning)

    def frames(self, frames: Frames) -> Frames:
        maps = []
        for frame in frames.crop(self.window).maps:
            seconds = frame.pixel_seconds
            maps.append(
                replace(
                    frame,
                    values=block_mean(frame.values, self.binning),
                    grid=frame.grid.binned(self.binning),
                    ancillary=binned_uncertainty(frame.ancillary, self.binning),
                    pixel_seconds=None if seconds is None else block_mean(seconds, self.binning),
                )
            )
        return replace(frames, maps=tuple(maps))

    def mask(self, mask: np.ndarray) -> np.ndarray:
        return block_mean(mask[self.window], self.binning) > 0

    def to_scene(self, pixels: np.ndarray) -> np.ndarray:
        """Both ways, pixels are (..., 2) columns and rows."""
        return (pixels + 0.5) * self.binning - 0.5 + self._corner

    def from_scene(self, pixels: np.ndarray) -> np.ndarray:
        return (pixels - self._corner + 0.5) / self.binning - 0.5

    @property
    def _corner(self) -> np.ndarray:
        return np.array([self.window[1].start, self.window[0].start])


def binned_uncertainty(own: Ancillary, size: int) -> Ancillary:
    """That of each block's mean. Nothing else that is known of a pixel holds for a block."""
    return Ancillary(None if own.uncertainty is None else block_mean(own.uncertainty, size) / size)
