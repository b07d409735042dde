"""Legs and their sections, as the flux algorithms report them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

import numpy as np

from ...core.errors import PlumeFluxError
from ...core.estimate import Estimate
from ...core.feedback import Feedback
from ...core.rate_words import announce
from ...core.table import Field, Table
from ...core.text import tr
from ...core.times import format_moment
from ...core.wind import Wind
from ...flux.leg_means import mean_of_legs
from ...flux.legs import RANDOM, SYSTEMATIC, Flux
from ..rates.rate_rows import RATE_FIELDS, rate_row

_SECTION_TERMS = (*SYSTEMATIC, "background", "precision", "accuracy")
_LEG_FIELDS = (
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
    return Table(_LEG_FIELDS, [leg.row(n) for n, leg in enumerate(legs, 1)], "LineString", crs)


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


def section_table(legs: Sequence[Leg], lines: Sequence[Sequence[bytes]], crs: str) -> Table:
    rates = ("rate", "rate_sigma", *(f"err_{term}" for term in _SECTION_TERMS))
    fields = [Field("leg", int), Field("distance", units="m")]
    fields += [Field(name, units="kg/h") for name in rates]
    rows = []
    for number, (leg, own) in enumerate(zip(legs, lines), 1):
        flux = leg.flux
        columns = flux.rates, flux.sigmas, *(flux.terms[term] for term in _SECTION_TERMS)
        rows += [
            dict(zip(rates, values), leg=number, distance=distance, geometry=line)
            for line, distance, *values in zip(own, leg.distances, *columns)
        ]
    return Table(fields, rows, "LineString", crs)
