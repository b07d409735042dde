"""The column map: what every retrieval ends in and every flux method starts from."""

from __future__ import annotations

from dataclasses import dataclass, replace
from datetime import datetime

import numpy as np

from .grid import Grid, Window


@dataclass(frozen=True, eq=False)
class ColumnMap:
    values: np.ndarray  # (rows, columns) float32 in ``units``; NaN where there is no data
    grid: Grid
    name: str  # for messages
    units: str | None = None  # None where they are unknown, which serves to track but not to weigh
    kg_m2_per_unit: float = float("nan")
    uncertainty: float | None = None  # the producer's standard deviation of one pixel
    time: datetime | None = None
    cut_out: bool = False  # the producer has cut it to one plume's outline
    pixel_seconds: np.ndarray | None = None  # when each pixel was seen, after the frame's time

    def crop(self, window: Window) -> ColumnMap:
        seconds = None if self.pixel_seconds is None else self.pixel_seconds[window]
        return replace(
            self, values=self.values[window], grid=self.grid.crop(window), pixel_seconds=seconds
        )


@dataclass(frozen=True, eq=False)
class Frames:
    """Views of one scene on one grid, in order of time."""

    maps: tuple[ColumnMap, ...]
    seconds: tuple[float, ...]  # since the first

    @property
    def grid(self) -> Grid:
        return self.maps[0].grid

    @property
    def name(self) -> str:
        return ", ".join(frame.name for frame in self.maps)

    def clock(self, index: int) -> np.ndarray:
        """When each pixel of a frame was seen, in seconds since the first frame."""
        own = self.maps[index].pixel_seconds
        seconds = np.float32(self.seconds[index])
        return np.broadcast_to(seconds, self.grid.shape) if own is None else seconds + own

    def crop(self, window: Window) -> Frames:
        return replace(self, maps=tuple(frame.crop(window) for frame in self.maps))
