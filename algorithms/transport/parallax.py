"""The apparent drift of a raised plume seen from a moving platform."""

from __future__ import annotations

from dataclasses import astuple, dataclass
from typing import TYPE_CHECKING, Any

from ..core.errors import PlumeFluxError
from ..core.text import tr
from ..core.wind import Velocity
from .rise import Stack

if TYPE_CHECKING:
    from ..core.column import Platform


@dataclass(frozen=True)
class GivenParallax:
    """What the user has typed. The frames may bring the rest."""

    platform: tuple[float | None, ...] = (None, None, None)  # speed, altitude, heading
    height: float | Stack | None = None
    height_sigma_m: float | None = None
    rise_distance_m: float | None = None
    rise_wind: float | None = None

    def is_a_height_alone(self, own: Platform | None) -> bool:
        return isinstance(self.height, float) and not own and all(x is None for x in self.platform)

    def completed(self, own: Platform | None) -> Parallax | None:
        """None if neither says anything. Its height is None if only that is unknown."""
        stored = astuple(own) if own else (None,) * 4
        values: list[Any] = [
            b if a is None else a for a, b in zip((*self.platform, self.height), stored)
        ]
        if all(value is None for value in values):
            return None
        names = ("PLATFORM_SPEED", "PLATFORM_ALTITUDE", "PLATFORM_HEADING", "PLUME_HEIGHT")
        missing = [name for name, value in zip(names, values) if value is None]
        if missing and not own:
            raise incomplete_parallax(missing)
        speed, altitude, heading, height = values
        rest = self.height_sigma_m, self.rise_distance_m, self.rise_wind
        return Parallax(speed, altitude, heading, height, *rest)


def incomplete_parallax(names: list[str]) -> PlumeFluxError:
    return PlumeFluxError(
        tr(
            "The parallax correction also needs {names}. Give the whole set, or none of it.",
            names=", ".join(names),
        )
    )


@dataclass(frozen=True)
class Parallax:
    platform_speed: float
    platform_altitude_m: float  # above the ground
    platform_heading_deg: float
    height: float | Stack | None  # of the plume above the ground, or the stack that it rises from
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
            return self.height or 0.0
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
