"""What the wind does over the whole scene at once, at random or as an anemometer recorded it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import signal

from .turbulence import complex_normal

_GUST_S, _RISE_S = 50.0, 4.0
_STILLEST = 0.05  # m/s


@dataclass(frozen=True)
class Record:
    seconds: tuple[float, ...]  # after the first frame, rising
    speeds: tuple[float, ...]
    from_deg: tuple[float, ...] | None = None
    height_m: float = 10.0
    first_frame: float | None = None  # seconds since 1970

    @property
    def mean_speed(self) -> float:
        between = np.add(self.speeds[1:], self.speeds[:-1]) / 2
        return max(float(np.average(between, weights=np.diff(self.seconds))), _STILLEST)

    def velocity(self, seconds: np.ndarray, from_deg: float) -> np.ndarray:
        """East + i north. Beyond its ends the record is mirrored."""
        first, span = self.seconds[0], self.seconds[-1] - self.seconds[0]
        inside = first + span - np.abs((seconds - first) % (2 * span) - span)
        angle = np.radians(self.from_deg or from_deg)
        vectors = -np.array(self.speeds) * (np.sin(angle) + 1j * np.cos(angle))
        return np.interp(inside, self.seconds, vectors)


def wander(count: int, step_s: float, memory_s: float, rng: np.random.Generator) -> np.ndarray:
    """A complex random series whose parts have unit variance, and forget exponentially."""
    noise, kept = complex_normal(rng, count), np.exp(-step_s / memory_s)
    noise[1:] *= np.sqrt(1 - kept**2)
    return signal.lfilter([1], [1, -kept], noise)


def gustiness(count: int, step_s: float, sigma: float, rng: np.random.Generator) -> np.ndarray:
    """A factor on the speed: log-normal with a mean of 1, and smooth over a few seconds."""
    rough, kept = wander(count, step_s, _GUST_S, rng).real, np.exp(-step_s / _RISE_S)
    smooth = signal.lfilter([1 - kept], [1, -kept], rough - rough[0]) + rough[0]
    return np.exp(sigma * smooth - sigma**2 / 2)
