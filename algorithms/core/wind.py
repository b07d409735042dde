"""Velocities over the ground, and the wind that a flux method uses."""

from __future__ import annotations

import math
from dataclasses import dataclass

# Reanalysis winds put 15 to 50 % on a rate (Varon et al. 2018, as quoted by Eastwood et al. 2025).
ASSUMED_RELATIVE_SIGMA = 0.3
DIRECTION_SIGMA = 10.0  # degrees (Krautwurst et al. 2025, Table 1)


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
    from_deg: float | None = None
    from_sigma: float = DIRECTION_SIGMA
    level: str = ""  # in a file
    layer_height_m: float | None = None
    layer_sigma: float = 0.0  # the part of ``sigma`` that is due to that height
    height_m: float | None = None  # where it blows; None if it is the speed that carries the gas

    @classmethod
    def of(
        cls,
        vector: complex | float,
        sigma: float,
        name: str,
        level: str,
        layer_height_m: float | None = None,
        layer_sigma: float = 0.0,
    ) -> Wind:
        """``vector`` is east + i north, or a bare speed."""
        from_deg = (
            Velocity(vector.real, vector.imag).from_deg if isinstance(vector, complex) else None
        )
        rest = DIRECTION_SIGMA, level, layer_height_m, layer_sigma
        return cls(float(abs(vector)), sigma, False, name, from_deg, *rest)

    @property
    def own_sigma(self) -> float:
        return math.sqrt(max(self.sigma**2 - self.layer_sigma**2, 0))

    @property
    def velocity(self) -> Velocity | None:
        return None if self.from_deg is None else Velocity.toward(self.from_deg + 180, self.speed)
