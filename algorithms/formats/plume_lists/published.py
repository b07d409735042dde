"""A published list of plumes, in our fields and units."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

from ...core.errors import PlumeFluxError
from ...core.feedback import Feedback
from ...core.grid import LONLAT
from ...core.quantities import DEGREES, SPEEDS
from ...core.table import Field, Table
from ...core.text import tr
from ...core.wind import Velocity
from ..tables.cells import TextTable
from .columns import as_rows, numbers, places, texts, times, words
from .publishers import PUBLISHERS, Publisher

_COARSE_M = 7000.0  # how well TROPOMI and the geostationary imagers place a source
_COARSE = re.compile(r"(?i)tropomi|sentinel-?[35]|goes|viirs|mtg|seviri")
_TEXTS = "id", "site", "sensor", "sector", "scene", "version"
_KG_PER_TONNE = 1000.0
FIELDS = (
    *(Field(name, str) for name in ("id", "site", "time")),
    Field("detected", int),
    *(Field(name, units="kg/h") for name in ("rate", "rate_sigma")),
    *(Field(name, units="kg") for name in ("total_mass", "total_mass_sigma")),
    Field("wind_speed", units="m/s"),
    *(Field(name, units="degrees") for name in ("wind_from", "lon", "lat")),
    Field("position_error", units="m"),
    *(Field(name, str) for name in (*_TEXTS[2:], "verdict", "publisher", "credit", "terms")),
)


def publisher_of(table: TextTable) -> Publisher | None:
    known = (own for own in PUBLISHERS if all(table.find(mark) is not None for mark in own.marks))
    return next(known, None)


def read_published(table: TextTable, feedback: Feedback) -> Table:
    publisher = publisher_of(table)
    if publisher is None:
        raise PlumeFluxError(
            tr(
                "{file} is not a list of plumes from any of: {names}. Give the file as it was "
                "downloaded, with its own column names.",
                file=table.name,
                names=", ".join(each.name for each in PUBLISHERS),
            )
        )
    rows = methane_only(table, as_rows(_columns(table, publisher)), feedback)
    about = {"publisher": publisher.name, "credit": publisher.credit, "terms": publisher.terms}
    for row in rows:
        row |= about | {"detected": 1, "sensor": row["sensor"] or publisher.sensor}
        row["position_error"] = _COARSE_M if _COARSE.search(row["sensor"]) else None
        row["id"] = row["id"] or f"{row['time']} {row['lon']} {row['lat']}"
        if publisher.name == "Carbon Mapper":
            row["scene"] = row["id"].rpartition("-")[0]
    feedback.note(
        tr(
            "{file} holds {count} plumes from {publisher}, of which {unrated} have no rate.",
            file=table.name,
            count=len(rows),
            publisher=publisher.name,
            unrated=sum(row["rate"] is None for row in rows),
        )
    )
    feedback.note(f"{publisher.credit}. {publisher.terms}.")
    table.report(feedback)
    return Table(FIELDS, rows, "Point", LONLAT)


def methane_only(
    table: TextTable, rows: list[dict[str, Any]], feedback: Feedback
) -> list[dict[str, Any]]:
    kept = [row for row, gas in zip(rows, words(table, "gas")) if gas in ("", "ch4", "methane")]
    if not kept:
        raise PlumeFluxError(
            tr("{file} holds no row for methane. Give one whose gas is CH4.", file=table.name)
        )
    if left := len(rows) - len(kept):
        feedback.warn(tr("Rows of another gas than methane are left out: {count}.", count=left))
    return kept


def _columns(table: TextTable, publisher: Publisher) -> dict[str, Sequence[Any]]:
    def called(field: str) -> str:
        return publisher.columns.get(field, "")

    time, _, _ = table.require({name: called(name) for name in ("time", "lon", "lat")})
    rate = table.find(called("rate"))
    if publisher.name == "SRON" and rate is not None and not table.header[rate].stated:
        raise PlumeFluxError(
            tr(
                "{file} does not state the unit of source_rate. Give the file as it was "
                "downloaded, with its own column names.",
                file=table.name,
            )
        )
    columns: dict[str, Sequence[Any]] = {name: texts(table, called(name)) for name in _TEXTS}
    columns |= places(table, called("lon"), called("lat"))
    columns |= {name: numbers(table, called(name)) for name in ("rate", "rate_sigma")}
    for name in ("total_mass", "total_mass_sigma"):
        columns[name] = [t and t * _KG_PER_TONNE for t in numbers(table, called(name), None)]
    directions = zip(
        numbers(table, called("wind_from"), DEGREES),
        *(numbers(table, name, SPEEDS) for name in ("wind_u", "wind_v")),
    )
    return columns | {
        "time": times(table, time),
        "wind_speed": numbers(table, called("wind_speed"), SPEEDS),
        "wind_from": [_wind_from(*each) for each in directions],
        "verdict": [
            "doubtful" if word in ("bad", "questionable") else None
            for word in words(table, called("verdict"))
        ],
    }


def _wind_from(stated: float | None, east: float | None, north: float | None) -> float | None:
    if east is None or north is None or not (east or north):
        return None if stated is None else stated % 360
    return Velocity(east, north).from_deg
