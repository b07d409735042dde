"""What a simulated scene is to show."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import datetime, timezone

import numpy as np

from ..core.clock import moment_of
from ..core.wind import Velocity
from .gusts import Record
from .sources import Changes, Source
from .weather import PLANAR

START = datetime(2025, 1, 26, 18, 36, 45, tzinfo=timezone.utc)
_LATELY_S = 180.0


@dataclass(frozen=True)
class Scenario:
    """The defaults follow the Casa Grande release of Eastwood et al."""

    rate_kg_h: float = 150.0
    wind_speed: float = 4.0
    wind_from_deg: float = 185.0
    turbulence: float = 0.11  # the eddies' standard deviation over the wind speed
    times: tuple[float, ...] = (0.0, 15.0, 27.0)
    pixel_m: float = 2.5
    shape: tuple[int, int] = (656, 345)
    noise_ppm_m: float = 55.0
    clutter_ppm_m: float = 22.0
    smear: bool = True  # of every second frame
    scan_speed: float | None = None  # m/s of a pushbroom along the columns, back and forth
    misregistration_px: float = 0.0  # standard deviation, of every frame after the first
    seed: int = 0
    weather: str = PLANAR  # or a key of WEATHERS, for which the wind is the one at 10 m
    # These need such a weather.
    record: Record | None = None  # replaces the wind's speed, and its direction if it has one
    source_height_m: float = Source.height_m
    source_radius_m: float = 0.0
    rate_changes: Changes = ()
    others: tuple[Source, ...] = ()
    roughness_m: float = 0.05
    layer_height_m: float = 800.0

    @property
    def sources(self) -> tuple[Source, ...]:
        size = self.source_radius_m, self.source_height_m
        return Source(0.0, 0.0, self.rate_kg_h, *size, self.rate_changes), *self.others

    @property
    def true_rate(self) -> float:
        """The main source's mean, from the first frame to the last."""
        return self.sources[0].mean_rate(self.times[0], self.times[-1])

    @property
    def start(self) -> datetime:
        stated = self.record.first_frame if self.record else None
        return START if stated is None else moment_of(stated)

    @property
    def wind(self) -> complex:
        """Its direction lays out the scene."""
        if self.record and self.record.from_deg:
            lately = np.linspace(self.times[0] - _LATELY_S, self.times[-1], 200)
            return complex(self.record.velocity(lately, 0).mean()) or 1j
        toward = Velocity.toward(self.wind_from_deg + 180, self.wind_speed)
        return complex(toward.east, toward.north)
