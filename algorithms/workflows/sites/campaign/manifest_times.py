"""The dates in a column of a manifest, in any spelling. A cell may list several."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace

from ....core.clock import moment_of
from ....core.errors import PlumeFluxError
from ....core.text import tr
from ....core.times import format_moment, parse_times
from ....formats.tables.cells import TextTable
from ....formats.tables.clock import read_clock
from ....formats.tables.zones import zone_of

# A comma parts two moments only after a clock time, and is otherwise a decimal mark or in a date.
_BETWEEN = re.compile(
    r"(?i)[;|]|(?:(?<=:\d\d)|(?<=[\d\s][ap]m)),\s*(?=\d+[-/.]|[a-z]|\d+ [a-z]{3})"
)


class ManifestTimes:
    """The column is read as one, since its dates explain each other. Failing that, row by row."""

    def __init__(self, table: TextTable, column: int | None, listed: bool) -> None:
        self._table, self._column, self._listed = table, column or 0, listed
        texts = [] if column is None else table.texts(column)
        zoned = True
        with suppress(PlumeFluxError):  # The rows that need the zone will say what is unclear.
            zoned = column is not None and zone_of(table, column, strict=False) is not None
        self._items = {
            row: [item.strip() for item in _BETWEEN.split(text) if item.strip()]
            for row, text in enumerate(texts)
            if re.search(r"\d", text) and not (listed and _is_plain(text, zoned))
        }
        self._known: dict[int, str] = {}
        with suppress(PlumeFluxError):
            self._known = self._read(self._items) if self._items else {}

    def of(self, row: int) -> str:
        """In ISO 8601, with semicolons. Empty if the cell holds no date, or needs no rewriting."""
        if row not in self._items:
            return ""
        return self._known[row] if row in self._known else self._read([row])[row]

    def _read(self, rows: Iterable[int]) -> dict[int, str]:
        owners, lines, at = [], [], self._column
        for row in rows:
            line, cells = self._table.rows[row]
            for item in self._items[row]:
                owners.append(row)
                lines.append((line, [*cells[:at], item, *cells[at + 1 :]]))
        clock = read_clock(replace(self._table, rows=lines), at, brief=False)
        found: dict[int, list[str]] = {row: [] for row in owners}
        for row, second in zip(owners, clock.seconds):
            if clock.dated and second < 1e10:
                found[row].append(format_moment(moment_of(second)))
            elif clock.dated or (not self._listed and math.isfinite(second)):
                raise self._table.refuse(row, at, tr("is not a date with a time"))
        return {row: ";".join(own) for row, own in found.items()}


def is_bare_date(text: str) -> bool:
    """Programs write a bare date as midnight without a zone."""
    clockless = not re.search(
        r":|\d[T_ ]\d{4,6}(?<![ ]\d{4})|\d{10}|^\d{5}[.,]0*[1-9]|\d{8} \d", text
    )
    return clockless or bool(re.search(r"(?i)\d[T ](0?0:00(:00(\.0+)?)?|12:00(:00)? AM)$", text))


def _is_plain(text: str, zoned: bool) -> bool:
    """Whether it is a list as the parameter TIMES takes it, or else has no clock time to read."""
    with suppress(PlumeFluxError):
        return isinstance(parse_times(text)[0], float) or not zoned
    return ":" not in text
