"""A wind that was typed, lies in a file or comes from a service, for a place and a time."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from datetime import datetime
from functools import cached_property
from pathlib import Path

import numpy as np

from ...core.clock import Clock
from ...core.errors import PlumeFluxError, ServiceError
from ...core.feedback import Feedback
from ...core.text import tr
from ...core.times import parse_times
from ...core.wind import ASSUMED_RELATIVE_SIGMA, DIRECTION_SIGMA, Wind
from ...formats.weather.measured import Measured, read_measured
from ...formats.weather.model import Model
from ...formats.weather.opening import kind_of, open_model
from ...formats.weather.surface_air import surface_air
from ...geometry.crs import ELLIPSOID
from ...services.weather import Weather
from ...transport.winds.level import Level
from ...transport.winds.modelled import modelled_wind
from ...transport.winds.observed import observed_wind

_FAR_KM, _TOO_FAR_KM = 10, 100


@dataclass(frozen=True)
class WindSource:
    """With a file, a typed direction or error replaces the file's."""

    speed: float | None = None
    sigma: float | None = None
    from_deg: float | None = None
    from_sigma: float = DIRECTION_SIGMA
    layer_sigma: float | None = None  # m/s, from the boundary layer's height
    file: Path | None = None
    surface: Path | None = None
    time: str = ""  # replaces the data's own
    level: Level = field(default_factory=Level)
    column: str = ""
    smooth: bool = True
    height_m: float | None = None  # of a typed speed, or at which to read a file
    station: str = ""  # in a table of several
    service: Weather | None = None  # in place of the file

    @property
    def given(self) -> bool:
        return self.speed is not None or bool(self.name)

    @property
    def name(self) -> str:
        """The file's or the service's. A typed wind has none."""
        return self.file.name if self.file else self.service.name if self.service else ""

    @property
    def is_measured(self) -> bool:
        return self.file is not None and isinstance(self._opened[0], Measured)

    def at(self, lon: float, lat: float, own_time: datetime | None, feedback: Feedback) -> Wind:
        if self.file and self.speed is not None:
            raise PlumeFluxError(tr("Both Wind speed and a wind file are given. Keep one of them."))
        if self.service and (self.file or self.speed is not None):
            raise PlumeFluxError(
                tr("A wind service is chosen beside a wind speed or file. Keep one of them.")
            )
        if self.name:
            wind = self._from_file(lon, lat, self.moment(own_time, feedback), feedback)
        elif self.speed is not None:
            wind = Wind(self.speed, ASSUMED_RELATIVE_SIGMA * self.speed, name=tr("given wind"))
            wind = replace(wind, height_m=self.height_m)
            if self.sigma is None:
                feedback.note(
                    tr(
                        "No wind uncertainty was given, so {share:.0f} % is assumed, as is typical "
                        "of a reanalysis.",
                        share=100 * ASSUMED_RELATIVE_SIGMA,
                    )
                )
        else:
            raise _missing()
        layer = wind.layer_sigma if self.layer_sigma is None else self.layer_sigma
        wind = replace(
            wind,
            sigma=math.hypot(wind.own_sigma if self.sigma is None else self.sigma, layer),
            layer_sigma=layer,
            from_deg=wind.from_deg if self.from_deg is None else self.from_deg % 360,
            from_sigma=self.from_sigma,
        )
        if self.name:
            feedback.note(describe_wind(wind))
        return wind

    def moment(self, own_time: datetime | None, feedback: Feedback) -> Clock:
        times = parse_times(self.time) if self.time else [own_time] if own_time else []
        if len(times) != 1:
            raise PlumeFluxError(
                tr("A wind file needs the time. Set Time, for example to 2025-01-26T18:36:45Z.")
            )
        if self.time and not re.search(r"(?i)(z|utc|gmt|:\d\d[.,\d]*\s*[+-][\d:]+)\s*$", self.time):
            feedback.note(tr("The time {time} has no zone, and is taken as UTC.", time=self.time))
        if isinstance(times[0], datetime):
            return Clock(np.array([times[0].timestamp()]), True)
        return Clock(np.array(times), False)

    def air(self, lon: float, lat: float, when: Clock) -> tuple[float | None, float | None]:
        """At the ground, in K and hPa."""
        return surface_air(self._data(lon, lat, when, None), lon, lat, when)

    def _data(self, lon: float, lat: float, when: Clock, top_m: float | None) -> Model | Measured:
        if self.service is None:
            return self._opened[0]
        if not (when.dated and math.isfinite(lon)):
            raise _unplaced(self.name)
        return self.service.model(lon, lat, float(when.seconds[0]), top_m)

    def sample(self, lon: float, lat: float, when: Clock) -> Wind:
        """The file's wind at a moment, unsmoothed and without remarks."""
        return self._read(lon, lat, when, False, Feedback())

    @cached_property
    def _opened(self) -> tuple[Model | Measured, list[str]]:
        if self.file is None:
            raise _missing()
        if kind_of(self.file) == "table":
            return read_measured(self.file, self.column, self.station), []
        log = Feedback()
        return open_model([self.file, *filter(None, [self.surface])], log), log.warnings

    def _from_file(self, lon: float, lat: float, when: Clock, feedback: Feedback) -> Wind:
        data, warnings = self._opened if self.file else (None, [])
        for warning in warnings:
            feedback.warn(warning)
        wind = self._read(lon, lat, when, self.smooth, feedback)
        if isinstance(data, Measured):
            _check_near(data, lon, lat, when, feedback)
        if wind.speed == 0:
            raise PlumeFluxError(
                tr(
                    "{file} has a dead calm there and then. Check it, or type a wind.",
                    file=wind.name,
                )
            )
        return wind

    def _read(self, lon: float, lat: float, when: Clock, smooth: bool, feedback: Feedback) -> Wind:
        level = replace(self.level, height_m=self.height_m or self.level.height_m)
        if self.service and (
            level.pressure_hpa or (level.kind == "boundary-layer" and not level.height_m)
        ):
            raise PlumeFluxError(
                tr(
                    "{service} gives only the wind near the ground. Set Level to 10m, or give a "
                    "wind file with levels.",
                    service=self.name,
                )
            )
        data = self._data(lon, lat, when, level.height_m or 10.0)
        if isinstance(data, Measured):
            return observed_wind(data, when, level, smooth, feedback)
        if when.dated and math.isfinite(lon):
            return modelled_wind(data, (lon, lat, float(when.seconds[0])), level, feedback)
        raise _unplaced(data.name)


def _missing() -> PlumeFluxError:
    return PlumeFluxError(tr("WIND_SPEED is missing. Set Wind speed, or give a wind file."))


def _unplaced(name: str) -> PlumeFluxError:
    return PlumeFluxError(
        tr("{file} is a model's grid. Give Source, and Time with its date.", file=name)
    )


@contextmanager
def unless_absent() -> Iterator[None]:
    """Passes over what a file or a service does not hold, but not over a broken connection."""
    try:
        yield
    except PlumeFluxError as error:
        if isinstance(error, ServiceError) and not error.status:
            raise


def describe_wind(wind: Wind) -> str:
    text = tr(
        "Wind in {file}, {level}: {speed:.2f} ± {sigma:.2f} m/s",
        file=wind.name,
        level=wind.level,
        speed=wind.speed,
        sigma=wind.sigma,
    )
    if wind.from_deg is not None:
        text += " " + tr("from {direction:.0f} degrees", direction=wind.from_deg)
    if wind.layer_height_m:
        text += ", " + tr("up to {height:.0f} m", height=wind.layer_height_m)
    return text + "."


def _check_near(data: Measured, lon: float, lat: float, when: Clock, feedback: Feedback) -> None:
    places = data.places()
    if places is None or math.isnan(lon):
        return
    apart = np.abs(data.clock.seconds - data.seconds_at(when)) + 0 * places.sum(axis=1)
    if np.isnan(apart).all():
        return
    km = ELLIPSOID.inv(lon, lat, *places[np.nanargmin(apart)])[2] / 1000
    text = tr("The wind in {file} was measured {km:.0f} km away.", file=data.table.name, km=km)
    if km > _TOO_FAR_KM:
        raise PlumeFluxError(text + " " + tr("That is outside its reach: check the place."))
    if km > _FAR_KM:
        feedback.warn(text)
