"""A wind that was typed or lies in a file, for a place and a time."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field, replace
from datetime import datetime
from functools import cached_property
from pathlib import Path

import numpy as np

from ...core.clock import Clock
from ...core.errors import PlumeFluxError
from ...core.feedback import Feedback
from ...core.text import tr
from ...core.times import parse_times
from ...core.user_input import Place
from ...core.wind import ASSUMED_RELATIVE_SIGMA, DIRECTION_SIGMA, Wind
from ...formats.weather.measured import Measured, read_measured
from ...formats.weather.model import Model
from ...formats.weather.opening import kind_of, open_model
from ...geometry.crs import ELLIPSOID, WGS84, transformer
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

    @property
    def given(self) -> bool:
        return self.speed is not None or self.file is not None

    def at(self, lon: float, lat: float, own_time: datetime | None, feedback: Feedback) -> Wind:
        if self.file and self.speed is not None:
            raise PlumeFluxError(tr("Both Wind speed and a wind file are given. Keep one of them."))
        if self.file:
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
            raise PlumeFluxError(tr("WIND_SPEED is missing. Set Wind speed, or give a wind file."))
        layer = wind.layer_sigma if self.layer_sigma is None else self.layer_sigma
        wind = replace(
            wind,
            sigma=math.hypot(wind.own_sigma if self.sigma is None else self.sigma, layer),
            layer_sigma=layer,
            from_deg=wind.from_deg if self.from_deg is None else self.from_deg % 360,
            from_sigma=self.from_sigma,
        )
        if self.file:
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
        dated = isinstance(times[0], datetime)
        return Clock(
            np.array([times[0].timestamp() if isinstance(times[0], datetime) else times[0]]), dated
        )

    @property
    def data(self) -> Model | Measured:
        return self._opened[0]

    def sample(self, lon: float, lat: float, when: Clock) -> Wind:
        """The file's wind at a moment, unsmoothed and without remarks."""
        return self._read(lon, lat, when, False, Feedback())

    @cached_property
    def _opened(self) -> tuple[Model | Measured, list[str]]:
        if self.file is None:
            raise PlumeFluxError(tr("WIND_SPEED is missing. Set Wind speed, or give a wind file."))
        if kind_of(self.file) == "table":
            return read_measured(self.file, self.column, self.station), []
        log = Feedback()
        return open_model([self.file, *filter(None, [self.surface])], log), log.warnings

    def _from_file(self, lon: float, lat: float, when: Clock, feedback: Feedback) -> Wind:
        data, warnings = self._opened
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
        data, level = self.data, replace(self.level, height_m=self.height_m or self.level.height_m)
        if isinstance(data, Measured):
            return observed_wind(data, when, level, smooth, feedback)
        if when.dated and math.isfinite(lon):
            return modelled_wind(data, (lon, lat, float(when.seconds[0])), level, feedback)
        raise PlumeFluxError(
            tr("{file} is a model's grid. Give Source, and Time with its date.", file=data.name)
        )


def lonlat_of(place: Place | None) -> tuple[float, float]:
    if place is None:
        return math.nan, math.nan
    lon, lat = transformer(place.crs or WGS84, WGS84).transform(place.x, place.y)
    if not (abs(lat) <= 90 and abs(lon) <= 360):
        raise PlumeFluxError(
            tr("Source is not on the Earth. Give it as 'longitude,latitude [EPSG:4326]'.")
        )
    return lon, lat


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
