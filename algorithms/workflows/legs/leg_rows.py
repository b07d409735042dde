"""Legs and their sections, as the flux algorithms report them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

import numpy as np

from ...core.errors import PlumeFluxError
from ...core.estimate import Estimate, announce
from ...core.feedback import Feedback
from ...core.table import Field, Table
from ...core.text import tr
from ...core.times import format_moment
from ...core.wind import Wind
from ...flux.areas import mean_of_legs
from ...flux.legs import RANDOM, SYSTEMATIC, Flux
from ...geometry.crs import ELLIPSOID
from ..rates.rate_rows import RATE_FIELDS, rate_row

LEG_FIELDS = (
    Field("leg", int),
    Field("name", str),
    Field("area", str),
    Field("time", str),
    Field("distance", units="m"),
    *RATE_FIELDS,
    *(Field(f"err_{term}", units="kg/h") for term in (*SYSTEMATIC, *RANDOM)),
    Field("wind_speed", units="m/s"),
    Field("wind_from", units="degrees"),
    Field("angle", units="degrees"),
    Field("sections", int),
    Field("correlation_length", units="m"),
)


@dataclass(frozen=True, eq=False)
class Leg:
    name: str
    geometry: bytes
    time: datetime | None
    wind: Wind
    flux: Flux
    distances: np.ndarray  # of each section, downwind
    area: str = ""
    correlation_m: float | None = None

    def row(self, number: int) -> dict[str, object]:
        return rate_row(self.flux.estimate) | {
            "geometry": self.geometry,
            "leg": number,
            "name": self.name,
            "area": self.area or None,
            "time": format_moment(self.time) if self.time else None,
            "distance": self.distances.mean(),
            "wind_speed": self.wind.speed,
            "wind_from": self.wind.from_deg,
            "angle": self.flux.angle,
            "sections": self.flux.rates.size,
            "correlation_length": self.correlation_m,
        }


def leg_table(legs: Sequence[Leg], crs: str) -> Table:
    return Table(LEG_FIELDS, [leg.row(n) for n, leg in enumerate(legs, 1)], "LineString", crs)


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


def overall(
    legs: Sequence[Leg], refusals: Sequence[PlumeFluxError], feedback: Feedback
) -> Estimate:
    """A leg that gives no flux is left out with a warning, unless none gives one."""
    if not legs:
        raise refusals[0]
    for refusal in refusals:
        feedback.warn(tr("A leg is left out. {reason}", reason=refusal))
    estimates = [leg.flux.estimate for leg in legs]
    if len(legs) > 1:
        feedback.note(
            tr(
                "Rate is the mean of {count} legs. If sources lie between them, use Combine legs "
                "by area.",
                count=len(legs),
            )
        )
    estimate = mean_of_legs(estimates) if len(legs) > 1 else estimates[0]
    announce(estimate, feedback)
    return estimate


_TERMS = (*SYSTEMATIC, "background", "precision", "accuracy")


def section_table(legs: Sequence[Leg], lines: Sequence[Sequence[bytes]], crs: str) -> Table:
    fields = (
        Field("leg", int),
        Field("distance", units="m"),
        *(
            Field(name, units="kg/h")
            for name in ("rate", "rate_sigma", *(f"err_{t}" for t in _TERMS))
        ),
    )
    rows = []
    for number, (leg, own) in enumerate(zip(legs, lines), 1):
        columns = (
            leg.distances,
            leg.flux.rates,
            leg.flux.sigmas,
            *(leg.flux.terms[t] for t in _TERMS),
        )
        names = [field.name for field in fields]
        rows += [
            dict(zip(names, (number, *values)), geometry=line)
            for line, *values in zip(own, *columns)
        ]
    return Table(fields, rows, "LineString", crs)
