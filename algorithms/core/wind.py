"""Velocities over the ground, and the wind that a flux method uses."""

from __future__ import annotations

import math
from dataclasses import dataclass

# Reanalysis winds put 15 to 50 % on a rate (Varon et al. 2018, as quoted by Eastwood et al. 2025).
ASSUMED_RELATIVE_SIGMA = 0.3


@dataclass(frozen=True)
class Velocity:
    """Where something goes, in m/s toward true east and north."""

    east: float
    north: float

    @classmethod
    def toward(cls, heading_deg: float, speed: float) -> Velocity:
        heading = math.radians(heading_deg)
        return cls(speed * math.sin(heading), speed * math.cos(heading))

    @property
    def speed(self) -> float:
        return math.hypot(self.east, self.north)

    @property
    def from_deg(self) -> float:
        return math.degrees(math.atan2(-self.east, -self.north)) % 360


@dataclass(frozen=True)
class Wind:
    speed: float
    sigma: float
    measured: bool = False  # from the plume's own motion, and so already its transport speed
    name: str = ""
