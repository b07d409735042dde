"""The wind that carries the gas through a leg, and whether it can be relied on."""

from __future__ import annotations

from datetime import datetime

import numpy as np

from ...core.errors import PlumeFluxError
from ...core.feedback import Feedback
from ...core.text import tr
from ...core.verdict import Verdict
from ...core.wind import Wind
from ...flux.crossing import Crossings
from ...geometry.crs import ELLIPSOID
from ...transport.winds.profile import carrying_wind
from ...transport.winds.steadiness import calm
from ..winds.history import check_for_puff
from ..winds.wind_source import WindSource

_LENGTH_PER_WIDTH = 2.0  # of an outline that holds a plume's faint edges


def travelled_m(distances: np.ndarray, found: Crossings, from_source: bool) -> float:
    """Without a source, the plume's width tells how far its gas has come."""
    distance = float(np.abs(distances).mean())
    if from_source:
        return distance
    return max(distance, _LENGTH_PER_WIDTH * float(np.median(np.abs(found.width))))


def wind_through_leg(
    source: WindSource,
    given: Wind,
    place: tuple[float, float],
    time: datetime | None,
    distance_m: float,
    feedback: Feedback,
) -> tuple[Wind, Verdict]:
    wind = carrying_wind(given, distance_m, None, feedback)
    puff = check_for_puff(source, *place, time, distance_m / wind.speed, feedback)
    return wind, calm(given, wind) | puff


def downwind(
    origin: tuple[float, float], lon: np.ndarray, lat: np.ndarray, wind: Wind
) -> np.ndarray:
    azimuth, _, metres = ELLIPSOID.inv(*(np.full(np.size(lon), v) for v in origin), lon, lat)
    return np.atleast_1d(-metres * np.cos(np.radians(azimuth - (wind.from_deg or 0))))


def require_direction(wind: Wind) -> None:
    if wind.from_deg is None:
        raise PlumeFluxError(
            tr("WIND_FROM is missing. Set Wind from, or give a wind file that has a direction.")
        )
