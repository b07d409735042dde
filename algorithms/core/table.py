"""Rows of results, ready for any writer."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Field:
    name: str
    kind: type = float  # float, int or str
    units: str = ""


@dataclass(frozen=True)
class Table:
    """A row maps field names to values, and "geometry" to WKB. What it lacks is null."""

    fields: Sequence[Field]
    rows: Sequence[Mapping[str, Any]]
    geometry: str = "NoGeometry"  # or Point, LineString, MultiPolygon
    crs: str = ""

    def units(self) -> str:
        """For example "kg/h: rate, rate_sigma; m: length"."""
        names: dict[str, list[str]] = {}
        for field in self.fields:
            if field.units:
                names.setdefault(field.units, []).append(field.name)
        return "; ".join(f"{unit}: {', '.join(group)}" for unit, group in names.items())


def row_of(fields: Sequence[Field], values: Iterable[Any]) -> dict[str, Any]:
    return dict(zip((field.name for field in fields), values))


def units_in(text: str, field: str) -> str:
    """One field's, from what ``Table.units`` wrote."""
    match = re.search(rf"(?:^|; )([^;]+): [^;]*\b{field}\b", text)
    return match[1] if match else ""
