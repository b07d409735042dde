"""The one reader of the tables that users bring, however they were saved."""

from __future__ import annotations

import codecs
import csv
import re
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..core.errors import PlumeFluxError
from ..core.text import tr

_MOST_BYTES = 200_000_000
_SEPARATORS = ("\t", ";", "|", ",", " ")  # the first that fits wins; a space is any white space
_NUMBER = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)([ed][+-]?\d+)?", re.IGNORECASE)


@dataclass(frozen=True)
class TextTable:
    name: str
    header: list[str]  # in lower case; empty if the file has none
    rows: list[tuple[int, list[str]]]  # the line number and the cells

    @property
    def width(self) -> int:
        return len(self.rows[0][1])

    def find(self, pattern: str) -> int | None:
        """The first column whose name matches."""
        return next((i for i, name in enumerate(self.header) if re.search(pattern, name)), None)

    def numbers(self, column: int) -> np.ndarray:
        values = []
        for line, cells in self.rows:
            cell = cells[column] if column < len(cells) else ""
            value = (
                float(re.sub("[dD]", "e", cell.replace(",", "."))) if _is_number(cell) else np.nan
            )
            if not np.isfinite(value):
                raise PlumeFluxError(
                    tr(
                        "{file}, line {line}, column {column}: '{cell}' is not a number. Correct "
                        "it, or remove the line.",
                        file=self.name,
                        line=line,
                        column=column + 1,
                        cell=cell,
                    )
                )
            values.append(value)
        return np.array(values)


def read_table(path: Path) -> TextTable:
    """Rows start at the first line that is mostly numbers. The line above may be a header."""
    lines = [(n, line) for n, line in enumerate(_decode(path).splitlines(), 1) if line.strip()]
    sample = [line for _, line in lines[:200]]
    separator = max(_SEPARATORS, key=lambda each: _fit(sample, each))
    split = [(number, _split(line, separator)) for number, line in lines]
    split = [(number, cells) for number, cells in split if any(cells)]
    start = next((i for i, (_, cells) in enumerate(split) if _is_data(cells)), None)
    if start is None:
        raise PlumeFluxError(
            tr("{file} holds no table of numbers. Save it as CSV or plain text.", file=path.name)
        )
    rows = [(number, cells) for number, cells in split[start:] if not cells[0].startswith("#")]
    above = (
        [cell.lstrip("# ").lower() for cell in cells if cell != "#"] for _, cells in split[:start]
    )
    headers = [
        cells for cells in above if len(cells) == len(rows[0][1]) and sum(map(bool, cells)) > 1
    ]
    header = headers[-1] if headers else []
    used = [i for i in range(len(rows[0][1])) if any(cells[i : i + 1] != [""] for _, cells in rows)]
    return TextTable(
        path.name,
        [header[i] for i in used] if header else [],
        [(n, [cells[i] if i < len(cells) else "" for i in used]) for n, cells in rows],
    )


def _decode(path: Path) -> str:
    if path.stat().st_size > _MOST_BYTES:
        raise PlumeFluxError(tr("{file} is too large for a table. Check the path.", file=path.name))
    data = path.read_bytes()
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        encoding = "utf-32"
    elif data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encoding = "utf-16"
    elif data[:200].count(0) > len(data[:200]) / 4:
        encoding = "utf-16-be" if data[0] == 0 else "utf-16-le"
    else:
        encoding = "utf-8-sig"
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError:
        text = data.decode("cp1252", "replace")
    return text.translate({0: None, 0x1A: None, 0xFEFF: None, 0x200B: None, 0xA0: " ", 0x2212: "-"})


def _split(line: str, separator: str) -> list[str]:
    if separator == " ":
        return [cell.strip("\"'") for cell in line.split()]
    try:
        cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True))
    except csv.Error:
        cells = [line]
    return [cell.strip().strip("'") for cell in cells]


def _fit(lines: list[str], separator: str) -> int:
    """How many lines this separator cuts into the same number of cells, mostly numbers."""
    rows = (_split(line, separator) for line in lines)
    shapes = Counter(len(cells) for cells in rows if _is_data(cells))
    return max(shapes.values(), default=0)


def _is_number(cell: str) -> bool:
    return bool(_NUMBER.fullmatch(cell))


def _is_data(cells: list[str]) -> bool:
    filled = [cell for cell in cells if cell]
    numbers = sum(map(_is_number, filled))
    spaced = any(re.fullmatch(r"[-+\d.,]+\s+[-+\d.,e\s]+", cell) for cell in filled)
    return (
        numbers >= 2 and 2 * numbers > len(filled) and not spaced and not filled[0].startswith("#")
    )
