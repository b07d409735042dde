"""Round limits and ticks."""

from __future__ import annotations

import math
from dataclasses import dataclass


@dataclass(frozen=True)
class Axis:
    """Maps values to a stretch of the picture, between round limits."""

    low: float
    high: float
    start: float
    end: float

    @property
    def ticks(self) -> list[float]:
        step = round_number((self.high - self.low or 1) / 3.5)
        return [
            step * n for n in range(math.floor(self.low / step), math.ceil(self.high / step) + 1)
        ]

    def __call__(self, value: float) -> float:
        first, last = self.ticks[0], self.ticks[-1]
        return float(self.start + (value - first) / (last - first or 1) * (self.end - self.start))


def round_number(limit: float) -> float:
    """The largest 1, 2 or 5 times a power of ten that is not above the limit."""
    power = 10.0 ** math.floor(math.log10(limit))
    return power * max(step for step in (1, 2, 5) if step * power <= limit * (1 + 1e-9))
