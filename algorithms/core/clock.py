"""A series of times, with or without a date."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import datetime, timezone

import numpy as np

from .times import format_moment

DAY_S = 86400.0
_WEEK_S = 7 * DAY_S
_GPS_EPOCH_S = 315_964_800
# GPS time was 14 s ahead of UTC in 2006, and gained a second on each of these days.
_LEAPS = (1_230_768_000, 1_341_100_800, 1_435_708_800, 1_483_228_800)


@dataclass(frozen=True, eq=False)
class Clock:
    seconds: np.ndarray  # NaN where there is none
    dated: bool  # They count from 1970 in UTC. Otherwise their origin is unknown.
    gps_week: bool = False

    def on(self, other: Clock) -> np.ndarray:
        """These times as the other clock counts them. Undated ones count from midnight."""
        if self.dated == other.dated:
            return self.seconds
        if self.dated:
            return self.seconds - self.origin_of(other)
        return self.seconds + other.origin_of(self)

    def origin_of(self, undated: Clock) -> float:
        """When the undated clock read zero, if it ran at about the same time as this one."""
        start, other = float(np.nanmin(self.seconds)), float(np.nanmin(undated.seconds))
        if undated.gps_week:
            epoch = _GPS_EPOCH_S - 14 - sum(start >= leap for leap in _LEAPS)
            return epoch + round((start - other - epoch) / _WEEK_S) * _WEEK_S
        return round((start - other) / DAY_S) * DAY_S

    def describe(self, seconds: float) -> str:
        return format_moment(moment_of(seconds)) if self.dated else f"{seconds:.2f} s"


def moment_of(seconds: float) -> datetime:
    return datetime.fromtimestamp(seconds, timezone.utc)
