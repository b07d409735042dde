"""Winds side by side."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ...core.estimate import Z_95
from ...core.feedback import Feedback
from ...core.provenance import Provenance
from ...core.rounding import plus_minus
from ...core.table import Field, Table, row_of
from ...core.text import tr
from ...core.wind import Wind
from ...report.charts import interval_chart
from ...report.page import caption, report_page, table
from .wind_source import WindSource, unless_absent

_FIELDS = (
    Field("name", str),
    Field("level", str),
    *(Field(name, units="m/s") for name in ("speed", "speed_sigma", "east", "north")),
    Field("wind_from", units="degrees"),
    Field("boundary_layer_height", units="m"),
    Field("err_boundary_layer", units="m/s"),
)


def wind_row(wind: Wind) -> dict[str, object]:
    velocity = wind.velocity
    east, north = (velocity.east, velocity.north) if velocity else (None, None)
    values = wind.name, wind.level, wind.speed, wind.sigma, east, north, wind.from_deg
    layer = wind.layer_height_m, wind.layer_sigma if wind.layer_height_m else None
    return row_of(_FIELDS, (*values, *layer))


def air_row(source: WindSource, lon: float, lat: float) -> dict[str, float | None]:
    with unless_absent():
        kelvin, hpa = source.air(lon, lat, source.moment(None, Feedback()))
        return {"temperature": kelvin, "surface_pressure": hpa}
    return {}


def wind_table(winds: Sequence[Wind], airs: Sequence[Mapping[str, float | None]]) -> Table:
    fields = (*_FIELDS, Field("temperature", units="K"), Field("surface_pressure", units="hPa"))
    return Table(fields, [{**wind_row(wind), **air} for wind, air in zip(winds, airs)])


def wind_report(winds: Sequence[Wind], provenance: Provenance, feedback: Feedback) -> str:
    bars = [
        (w.name, w.speed, w.speed - Z_95 * w.sigma, w.speed + Z_95 * w.sigma, w is winds[0])
        for w in winds
    ]
    rows = [
        (
            w.name,
            w.level,
            plus_minus(w.speed, w.sigma),
            "" if w.from_deg is None else f"{w.from_deg:.0f}",
        )
        for w in winds
    ]
    parts = [
        interval_chart(bars, tr("Wind speed (m/s)")),
        caption(tr("Lines are 95 % intervals.")),
        table((tr("File"), tr("Level"), tr("Speed (m/s)"), tr("From (degrees)")), rows),
    ]
    return report_page(tr("Winds"), "", parts, provenance, feedback)
