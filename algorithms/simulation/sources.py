"""Where simulated gas comes from, and how much."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

#: Seconds after the first frame, each with a multiple of the rate.
Changes = tuple[tuple[float, float], ...]


@dataclass(frozen=True)
class Source:
    east_m: float  # of the main source
    north_m: float
    rate_kg_h: float
    radius_m: float = 0.0  # of a disc that emits evenly
    height_m: float = 7.0
    changes: Changes = ()  # joined by straight lines, and level beyond the ends

    @property
    def position(self) -> complex:
        return complex(self.east_m, self.north_m)

    def rate_at(self, seconds: np.ndarray) -> np.ndarray:
        times, multiples = zip(*self.changes or ((0.0, 1.0),))
        return self.rate_kg_h * np.interp(seconds, times, multiples)

    def mean_rate(self, start: float, end: float) -> float:
        if end == start or not self.changes:
            return float(self.rate_at(np.array(start)))
        knots = np.unique(np.clip([start, end, *(time for time, _ in self.changes)], start, end))
        return float(np.average(self.rate_at((knots[1:] + knots[:-1]) / 2), weights=np.diff(knots)))
