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

    def crop(self, window: Window) -> ColumnMap:
        return replace(self, values=self.values[window], grid=self.grid.crop(window))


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

    def crop(self, window: Window) -> Frames:
        return replace(self, maps=tuple(frame.crop(window) for frame in self.maps))
