"""The columns that every table of plumes has, as plain lists. A gap is None, or an empty text."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ...core.clock import moment_of
from ...core.quantities import DEGREES, RATES, Quantity
from ...core.text import tr
from ...core.times import format_moment
from ...geometry.shapes import lonlat_wkb
from ..tables.cells import TextTable, is_blank
from ..tables.clock import read_clock

LON, LAT = "lon(g|gitude)? geometry_lon", "lat(itude)? geometry_lat"
_YEAR_2200_S = 7.3e9


def texts(table: TextTable, pattern: str) -> list[str]:
    column = table.find(pattern)
    return [""] * len(table.rows) if column is None else table.texts(column)


def words(table: TextTable, pattern: str) -> list[str]:
    own = texts(table, pattern)
    plain = {text: "" if is_blank(text) else text.strip().lower() for text in set(own)}
    return [plain[text] for text in own]


def numbers(
    table: TextTable,
    pattern: str,
    units: Quantity | None = RATES,
    low: float = -math.inf,
    high: float = math.inf,
) -> list[float | None]:
    column = table.find(pattern)
    if column is None:
        return [None] * len(table.rows)
    values = table.numbers(column, gaps=True) if units is None else table.measures(column, units)
    if (beyond := (values < low) | (values > high)).any():
        fault = tr("is not from {low:g} to {high:g}", low=low, high=high)
        raise table.refuse(int(np.argmax(beyond)), column, fault)
    return [None if math.isnan(value) else value for value in values.tolist()]


def times(table: TextTable, column: int) -> list[str | None]:
    """As ISO 8601, in UTC."""
    clock = read_clock(table, column, brief=False)
    known = np.isfinite(clock.seconds)
    wrong = known & ((clock.seconds < 0) | (clock.seconds > _YEAR_2200_S) | (not clock.dated))
    if wrong.any():
        raise table.refuse(int(np.argmax(wrong)), column, tr("has no valid date"))
    return [
        format_moment(moment_of(value)) if valid else None
        for value, valid in zip(clock.seconds.tolist(), known)
    ]


def places(table: TextTable, lon: str = LON, lat: str = LAT) -> dict[str, Sequence[Any]]:
    pairs = zip(numbers(table, lon, DEGREES, -180, 360), numbers(table, lat, DEGREES, -90, 90))
    own = [None if x is None or y is None else (x - 360 * (x > 180), y) for x, y in pairs]
    return {
        "lon": [each and each[0] for each in own],
        "lat": [each and each[1] for each in own],
        "geometry": [each and lonlat_wkb(*each) for each in own],
    }


def as_rows(columns: Mapping[str, Sequence[Any]]) -> list[dict[str, Any]]:
    return [dict(zip(columns, values)) for values in zip(*columns.values())]
