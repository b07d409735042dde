"""From a file to cells: text in any encoding and with any separator, a workbook, or ICARTT."""

from __future__ import annotations

import csv
import re
from collections import Counter
from collections.abc import Collection
from dataclasses import replace
from pathlib import Path

from ...core.errors import PlumeFluxError
from ...core.text import tr
from .cells import SERIAL_ZERO_S, TextTable, is_blank, is_number, matching
from .decoding import decoded
from .heading import STATISTIC, Heading, has_unit
from .icartt import is_icartt, parse_icartt
from .workbook import Rows, read_sheets

WORKBOOKS = ".xlsx", ".ods"
_SEPARATORS = ("\t", ";", "|", ",", " ")  # the first that fits wins; a space is any white space
_SAMPLE_LINES, _MOST_CELL_LINES = 200, 20
_SHEET_ERROR = re.compile(r"#(N/?[ADV]|[A-Z\u00a1\u00bf/0]+[!?])")


def read_table(path: Path, expected: Collection[str] = (), code_page: str = "") -> TextTable:
    """The header is the line with the most ``expected`` names, as ``TextTable.find`` takes them.

    Failing that, rows start at the first line that is mostly numbers.
    """
    zero, assumed = SERIAL_ZERO_S, False
    if path.suffix.lower() in WORKBOOKS:
        sheets, zero = read_sheets(path)
        rows = _best_sheet(path.name, sheets, expected)
    else:
        whole, assumed = decoded(path, code_page)
        text = whole.splitlines()
        if is_icartt(text):
            return parse_icartt(path.name, text)
        lines = _records(text)
        separator = max(_SEPARATORS, key=lambda each: _fit(lines[:_SAMPLE_LINES], each, expected))
        rows = _split(lines, separator)
    table = _table(path.name, [row for row in rows if any(row[1])], expected)
    if assumed:
        table.note(
            tr(
                "{file} is not Unicode, so code page 1252 is assumed. If names look wrong, save "
                "it as UTF-8.",
                file=path.name,
            )
        )
    return replace(table, folder=path.parent, serial_zero_s=zero)


def _best_sheet(name: str, sheets: dict[str, Rows], expected: Collection[str]) -> Rows:
    fits = {title: _header_line(rows, expected) for title, rows in sheets.items() if rows}
    if not fits:
        return []
    best = max(fits, key=lambda title: fits[title][0])
    own = sheets[best][fits[best][1] :]
    for title, (found, line) in fits.items():
        if found and sheets[title][line][1] == own[0][1] and sheets[title][line:] != own:
            raise PlumeFluxError(
                tr(
                    "In {file} the sheets '{first}' and '{second}' have the same columns. Save the "
                    "one that you mean as a file of its own.",
                    file=name,
                    first=best,
                    second=title,
                )
            )
    return sheets[best]


def _table(name: str, rows: Rows, expected: Collection[str]) -> TextTable:
    found, line = _header_line(rows, expected)
    above = rows[:line]
    if not found:
        start = next((i for i, (_, cells) in enumerate(rows) if _is_data(cells)), len(rows))
        width = len(rows[start][1]) if start < len(rows) else 0
        names = [i for i in range(start) if len(_names(rows[i][1])) == width > 1]
        if len(names) > 1 and names[-2] + 1 == names[-1] and has_unit(rows[names[-1]][1]):
            above, rows = rows[: names[-2]], [*rows[names[-2] : names[-1] + 1], *rows[start:]]
        else:
            above = rows[: names[-1] if names else start]
            rows = [rows[names[-1]] if names else (0, [""] * width), *rows[start:]]
        line = 0
    head, rows = rows[line][1], [row for row in rows[line + 1 :] if row[1] != rows[line][1]]
    # A lone "#" starts a remark, or else it heads a column of row numbers.
    numbered = head[:1] == ["#"] and bool(rows) and len(rows[-1][1]) == len(head)
    titles = ["number", *_names(head)] if numbered else _names(head)
    campbell = bool(above) and above[0][1][0] == "TOA5"
    units, rows = _units(titles, rows, campbell)
    rows, remarks = _without_remarks(titles, rows)
    if not rows:
        raise PlumeFluxError(
            tr("{file} holds no table with rows in it. Save it as CSV or plain text.", file=name)
        )
    width = len(titles)
    for number, cells in rows:
        if any(cells[width:]):
            raise PlumeFluxError(
                tr(
                    "{file}, line {line}, has more cells than the {count} columns above it. With "
                    "decimal commas, separate the columns by semicolons.",
                    file=name,
                    line=number,
                    count=width,
                )
            )
        cells += [""] * (width - len(cells))
    used = [i for i in range(width) if titles[i] or any(cells[i] for _, cells in rows)]
    units += [""] * width
    if len(used) < width:
        rows = [(number, [cells[i] for i in used]) for number, cells in rows]
    header = [Heading.of(titles[i], units[i]) for i in used]
    table = TextTable(name, header, rows, preamble=_preamble(above[campbell:]) + _preamble(remarks))
    if remarks:
        text = tr("{file}: {count} line(s) among the rows are remarks, from line {line} on.")
        table.note(text.format(file=name, count=len(remarks), line=remarks[0][0]))
    return table


def _units(titles: list[str], rows: Rows, campbell: bool) -> tuple[list[str], Rows]:
    """The row of units below the header, and the rows after it."""
    at = next((i for i, (_, c) in enumerate(rows) if not _is_remark(c[0]) or has_unit(c[1:])), 0)
    if len(rows) < at + 2:
        return [], rows
    cells, below = rows[at][1], rows[at + 1 :]
    units = _names(cells) if _is_remark(cells[0]) else cells
    fits = len(units) == len(titles) or not _is_remark(cells[0])
    if not (campbell or (fits and _are_units(titles, units, below))):
        return [], rows
    if campbell or all(re.fullmatch(f"(?i)|{STATISTIC}", cell) for cell in below[0][1]):
        below = below[not _is_data(below[0][1]) :]
    return units, rows[:at] + [row for row in below if row[1] != cells]


def _are_units(titles: list[str], cells: list[str], below: Rows) -> bool:
    if any(re.match(r"[+-]?\d", cell) and not has_unit([cell]) for cell in cells):
        return False
    numeric = {i for _, row in below[:20] for i, cell in enumerate(row) if is_number(cell)}
    over = [cell for i, cell in enumerate(cells) if i in numeric]
    if has_unit(over):
        return True
    files = any(re.fullmatch(r"(?i)frames?|.*file|path", t) and c for t, c in zip(titles, cells))
    return not files and not all(is_blank(cell) and cell != "-" for cell in over)


def _without_remarks(titles: list[str], rows: Rows) -> tuple[Rows, Rows]:
    """A row may start with a name such as "#2 Compressor", if its first column holds names."""
    marked = {number for number, cells in rows if _is_remark(cells[0])}
    others = [cells[:1] for number, cells in rows[:_SAMPLE_LINES] if number not in marked]
    named = bool(titles) and re.search(r"(?i)id$|name|site|station|area|leg", titles[0])
    if named or not any(map(_is_data, others)):
        marked -= {
            number
            for number, cells in rows
            if number in marked
            and len(titles) / 2 < len(cells) <= len(titles)
            and any(map(is_number, cells[1:]))
        }
    return [r for r in rows if r[0] not in marked], [r for r in rows if r[0] in marked]


def _preamble(rows: Rows) -> list[str]:
    """Its lines. A small table of names over values gives a line for each pair."""
    lines: list[str] = []
    names: list[str] = []
    for _, cells in rows:
        filled = [cell for cell in cells if cell]
        if len(names) == len(filled) > 2 and any(map(is_number, filled)):
            lines[-1:] = [] if lines[-1] == " ".join(names) else lines[-1:]
            lines += [f"{name}: {value}" for name, value in zip(names, filled)]
        else:
            lines.append(" ".join(filled))
            names = filled if all(re.fullmatch(r"[^\W\d][\w ]*", c) for c in filled) else []
    return lines


def _records(text: list[str]) -> list[tuple[int, str]]:
    """Numbered lines, without the empty ones. A quoted cell may run over several."""
    records, done = [], 0
    for index, line in enumerate(text):
        if index < done or not line.strip():
            continue
        if line.count('"') % 2 and re.search(r'(^|[,;\t|])"([^"]|"")*$', line):
            following = enumerate(text[index + 1 : index + _MOST_CELL_LINES], index + 2)
            done = next((end for end, later in following if later.count('"') % 2), index + 1)
        records.append((index + 1, " ".join(text[index:done]) if done > index else line))
    return records


def _is_remark(first: str) -> bool:
    return first[:1] in ("#", "`") and not _SHEET_ERROR.fullmatch(first)


def _names(cells: list[str]) -> list[str]:
    return [cell.lstrip("#% ") for cell in cells if cell != "#"]


def _header_line(rows: Rows, expected: Collection[str]) -> tuple[int, int]:
    """How many expected names the best line has, and its index."""
    best = 0, 0
    for index, (_, cells) in enumerate(rows[:_SAMPLE_LINES] if expected else []):
        if not _is_data(cells):
            header = [Heading.of(cell) for cell in _names(cells)]
            count = len({i for pattern in expected for i in matching(header, pattern)[:1]})
            # A remark that lists the columns gives way to the header itself.
            later = count == best[0] > 0 and _is_remark(rows[best[1]][1][0])
            best = (count, index) if count > best[0] or later else best
    return best


def _split(lines: list[tuple[int, str]], separator: str) -> Rows:
    def cells(line: str) -> list[str]:
        if separator == " ":
            # A date and its time are one cell.
            return re.findall(r'"[^"]*"|[\d/.-]{8,10} \d\d?:\S+|\S+', line)
        if '"' not in line:
            return line.split(separator)
        try:
            return next(csv.reader([line], delimiter=separator, skipinitialspace=True))
        except csv.Error:
            return [line]

    # Most lines of a long table need no trimming, and trimming is half of the work.
    untidy = re.compile("[" + " \t'\"".replace(separator, "") + "]").search
    return [
        (number, [cell.strip(" \t'\"") for cell in cells(line)] if untidy(line) else cells(line))
        for number, line in lines
    ]


def _fit(
    lines: list[tuple[int, str]], separator: str, expected: Collection[str]
) -> tuple[int, int]:
    """The names that this separator finds, and the lines that it cuts into as many numbers."""
    rows = _split(lines, separator)
    shapes = Counter(len(cells) for _, cells in rows if _is_data(cells))
    found, line = _header_line(rows, expected)
    if found:
        return found, sum(len(cells) == len(rows[line][1]) for _, cells in rows[line:])
    return 0, max((count for width, count in shapes.items() if width > 1), default=0)


def _is_data(cells: list[str]) -> bool:
    filled = [cell for cell in cells if cell]
    numbers = sum(
        is_number(cell) or bool(re.match(r"\d[\d/.-]*[T ]?\d*:\d", cell)) for cell in filled
    )
    spaced = any(re.fullmatch(r"[-+\d.,]+\s+[-+\d.,e\s]+", cell) for cell in filled)
    return 2 * numbers > len(filled) and not spaced and not _is_remark(filled[0])
