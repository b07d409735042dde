"""A plume: some pixels of a grid, and where they come from."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from .grid import Window


@dataclass(frozen=True, eq=False)
class Plume:
    """Pixels are listed, not masked, so that a scene of many plumes stays small."""

    rows: np.ndarray
    cols: np.ndarray
    origin: tuple[float, float]  # column, row
    origin_given: bool  # by the user; else it was inferred from the plume's shape
    name: str = ""
    #: Its source is beyond the edge of the data, and it does not enter from there.
    stray: bool = False

    def mask(self, shape: tuple[int, int]) -> np.ndarray:
        mask = np.zeros(shape, bool)
        mask[self.rows, self.cols] = True
        return mask

    def crop(self, window: Window) -> Plume:
        """The same plume, counted from the corner of a window that holds it."""
        top, left = window[0].start, window[1].start
        origin = self.origin[0] - left, self.origin[1] - top
        return replace(self, rows=self.rows - top, cols=self.cols - left, origin=origin)
