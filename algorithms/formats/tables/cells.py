"""A table of text cells, and the numbers in them."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from functools import cached_property
from pathlib import Path

import numpy as np

from ...core.errors import PlumeFluxError
from ...core.feedback import Feedback
from ...core.quantities import (
    DIRECTIONS,
    Quantity,
    compass_degrees,
    to_kelvin,
)
from ...core.text import tr
from .heading import Heading
from .stated_units import unit_of, unknown_unit

_NUMBER = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)([ed][+-]?\d+)?", re.IGNORECASE)
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}([., '])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d*)?")
_BLANK = re.compile(r"(?i)|nan|na|#?n/a|null|none|missing|mm?|-+|/+")
SERIAL_ZERO_S = -2_209_161_600.0  # 30 December 1899, from which a spreadsheet counts its days


@dataclass(frozen=True)
class TextTable:
    name: str
    header: list[Heading]  # one for each column; nameless if the file has no header
    rows: list[tuple[int, list[str]]]  # the line number and a cell for each column
    day: datetime | None = None  # the midnight from which its seconds count
    folder: Path | None = None  # from which the paths in it count
    lines: Sequence[bytes] = ()  # of a layer of lines: each row's, as 2-D WKB in degrees
    preamble: Sequence[str] = ()  # the remarks, and the lines above the header
    serial_zero_s: float = SERIAL_ZERO_S
    notes: list[str] = field(default_factory=list)  # how it was read, for the log

    def find(self, pattern: str) -> int | None:
        """The column with this whole name. Of several patterns, split by spaces, the first wins."""
        found = matching(self.header, pattern)
        for other in found[1:]:
            one, two = self.header[found[0]], self.header[other]
            alike = (one.name, one.units) == (two.name, two.units)
            if alike and self.texts(found[0]) != self.texts(other):
                raise self.two_columns(found[0], other)
        return found[0] if found else None

    def two_columns(self, first: int, second: int, remedy: str = "") -> PlumeFluxError:
        text = tr(
            "{file} has two columns that could be meant: '{first}' and '{second}'.",
            file=self.name,
            first=self.header[first].label,
            second=self.header[second].label,
        )
        return PlumeFluxError(f"{text} {remedy or tr('Rename or remove the wrong one.')}")

    def with_column(self, heading: Heading, texts: Iterable[str]) -> TextTable:
        rows = [(line, [*cells, text]) for (line, cells), text in zip(self.rows, texts)]
        return replace(self, header=[*self.header, heading], rows=rows)

    def note(self, text: str) -> None:
        if text not in self.notes:
            self.notes.append(text)

    def require(self, patterns: Mapping[str, str]) -> list[int]:
        found = {name: self.find(pattern) for name, pattern in patterns.items()}
        if None in found.values():
            raise PlumeFluxError(
                tr(
                    "{file} has no column for: {missing}. Give it a header line with: {all}.",
                    file=self.name,
                    missing=", ".join(name for name, column in found.items() if column is None),
                    all=", ".join(patterns),
                )
            )
        return [column or 0 for column in found.values()]

    def texts(self, column: int) -> list[str]:
        return [cells[column] for _, cells in self.rows]

    def numbers(self, column: int, gaps: bool = False) -> np.ndarray:
        """With ``gaps``, blanks and fill values are NaN. Without, they are refused."""
        return self._numbers(column, gaps, None)

    def measures(self, column: int, units: Quantity, gaps: bool = True) -> np.ndarray:
        """Numbers in our own unit. A unit that the ``Quantity`` does not know is refused."""
        return self._numbers(column, gaps, units) * self.factors(column, units)

    def kelvins(self, column: int, values: np.ndarray) -> np.ndarray:
        """These values of a column in K, or as they are if it states no unit."""
        heading = self.header[column]
        if not heading.stated:
            return values
        if to_kelvin(0, unit := heading.stated[0]) is None:
            raise unknown_unit(self.name, heading, unit, ("K", "C", "F"))
        return np.array([to_kelvin(each, unit) for each in values], float)

    def report(self, feedback: Feedback) -> None:
        """Says what was taken from the file."""
        for note in self.notes:
            feedback.note(note)

    def measure(self, row: int, column: int, units: Quantity | None) -> float:
        """As ``measures``, for one cell, whatever the others hold."""
        own = replace(self, rows=[self.rows[row]])
        value = own._cell(0, column, self._decimal_marks[column], units)
        if np.isnan(value) or value in self.header[column].fills:
            return np.nan
        return value * float(own.factors(column, units)[0])

    def factors(self, column: int, units: Quantity | None) -> np.ndarray:
        """To our own unit: one for all rows, or one for each if a column holds their units."""
        heading = self.header[column]
        if units is None:
            return np.ones(1)
        own = self.find(f"{re.escape(heading.name)}_units?")
        beside = self.find("units? uom") if own is None and units.per_time else own
        if beside is not None and not heading.stated:
            found = {text: units.get(text) for text in set(self.texts(beside))}
            if own is not None or any(found.values()):
                if unknown := [text for text, factor in found.items() if text and not factor]:
                    raise unknown_unit(self.name, heading, min(unknown), list(units))
                return np.array([found[text] or np.nan for text in self.texts(beside)])
        unit, factor = unit_of(self.name, heading, self.preamble, units)
        if factor != 1:
            text = tr("In {file} the column '{column}' is converted from {unit}.")
            self.note(text.format(file=self.name, column=heading.label, unit=unit))
        return np.array([factor])

    def _numbers(self, column: int, gaps: bool, units: Quantity | None) -> np.ndarray:
        texts, heading = self.texts(column), self.header[column]
        marks = self._decimal_marks[column] or set().union(*self._decimal_marks)
        try:
            if marks == {","}:
                raise ValueError  # Any point separates thousands.
            values = np.array(texts, float)
        except ValueError:
            known: dict[str, float] = {}
            for row, text in enumerate(texts):
                if text not in known:
                    known[text] = self._cell(row, column, marks, units)
            values = np.array([known[text] for text in texts])
        missing = ~np.isfinite(values) | np.isin(values, heading.fills)
        if missing.any() and not gaps:
            raise self.refuse(int(np.argmax(missing)), column, tr("is not a number"))
        return np.where(missing, np.nan, values * heading.scale)

    def refuse(self, row: int, column: int, fault: str) -> PlumeFluxError:
        line, cells = self.rows[row]
        return PlumeFluxError(
            tr(
                "{file}, line {line}, column {column}: '{cell}' {fault}. Correct it, or remove "
                "the line.",
                file=self.name,
                line=line,
                column=self.header[column].name or column + 1,
                cell=cells[column],
                fault=fault,
            )
        )

    def _cell(self, row: int, column: int, marks: set[str], units: Quantity | None) -> float:
        """In the column's unit, even if the cell brings its own."""
        text = self.rows[row][1][column].rstrip("\u00b0")
        if is_blank(text) or text.lower().lstrip("+-") == "inf":
            return np.nan
        if units is not None and not is_number(text):
            own = compass_degrees(text) if units is DIRECTIONS else None
            if (own := units.of(text) if own is None else own) is not None:
                return own / float(replace(self, rows=[self.rows[row]]).factors(column, units)[0])
        grouped, plain = _GROUPED.fullmatch(text), _NUMBER.fullmatch(text)
        # 1,234 beside 987.6 is over a thousand; beside 987,6 it is little over one.
        if grouped and (not plain or marks == {",", "."} - {grouped[1]}):
            return float(text.replace(grouped[1], "").replace(",", "."))
        if plain:
            return float(re.sub("[dD]", "e", text.replace(",", ".")))
        raise self.refuse(row, column, tr("is not a number"))

    @cached_property
    def _decimal_marks(self) -> list[set[str]]:
        """For each column, those in its first rows that cannot be anything else."""
        first = self.rows[:30]
        return [_sure_marks(cells[i] for _, cells in first) for i in range(len(self.header))]


def matching(header: Sequence[Heading], pattern: str) -> list[int]:
    """The columns that fit the first of the patterns that any fits."""
    for each in pattern.split():
        if found := [index for index, heading in enumerate(header) if heading.is_called(each)]:
            return found
    return []


def is_blank(cell: str) -> bool:
    return bool(_BLANK.fullmatch(cell))


def is_number(cell: str) -> bool:
    return bool(_NUMBER.fullmatch(cell) or _GROUPED.fullmatch(cell))


def _sure_marks(cells: Iterable[str]) -> set[str]:
    texts = (cell.rstrip("\u00b0") for cell in cells)
    sure = (t for t in texts if bool(_GROUPED.fullmatch(t)) != bool(_NUMBER.fullmatch(t)))
    last = (re.search(r"([.,])\d*([eEdD].*)?$", text) for text in sure)
    return {mark[1] for mark in last if mark and mark.string.count(mark[1]) == 1}
