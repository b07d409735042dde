"""The apparent drift of a raised plume seen from a moving platform."""

from __future__ import annotations

from dataclasses import dataclass

from ..core.errors import PlumeFluxError
from ..core.text import tr
from ..core.wind import Velocity
from .rise import Stack


@dataclass(frozen=True)
class Parallax:
    platform_speed: float
    platform_altitude_m: float  # above the ground
    platform_heading_deg: float
    height: float | Stack  # of the plume above the ground, or the stack that it rises from
    height_sigma_m: float | None = None
    rise_distance_m: float | None = None  # else the tracked gas's mean distance from the source
    rise_wind: float | None = None  # else the measured speed

    def drift(self, plume_height_m: float) -> Velocity:
        """The line of sight pivots about the plume, so its foot moves against the flight."""
        if plume_height_m >= self.platform_altitude_m:
            raise PlumeFluxError(
                tr(
                    "The plume ({height:.0f} m) is not below the platform ({altitude:.0f} m). "
                    "Give both heights in metres above the ground.",
                    height=plume_height_m,
                    altitude=self.platform_altitude_m,
                )
            )
        lever = plume_height_m / (self.platform_altitude_m - plume_height_m)
        return Velocity.toward(self.platform_heading_deg, -self.platform_speed * lever)

    def plume_height(self, apparent: Velocity, distance_m: float | None) -> float:
        if not isinstance(self.height, Stack):
            return self.height
        distance_m = self.rise_distance_m or distance_m
        if distance_m is None:
            raise PlumeFluxError(
                tr("Plume rise needs the distance from the stack. Give Source, or that distance.")
            )
        # The rise depends on the wind, and the measured wind on the rise.
        height = self.height.height_m
        for _ in range(20):
            drift = self.drift(height)
            speed = Velocity(apparent.east - drift.east, apparent.north - drift.north).speed
            height = self.height.plume_height(distance_m, self.rise_wind or max(speed, 0.5))
        return height
