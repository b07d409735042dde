"""Times that are written as numbers: serial days, compact stamps, and a column for each part."""

from __future__ import annotations

import re
from dataclasses import replace
from datetime import datetime, timedelta

import numpy as np

from ...core.clock import DAY_S
from ...core.quantities import SECONDS
from ...core.times import parse_moment
from .cells import TextTable, is_blank, is_number
from .heading import Heading

_SERIALS = 30_000, 60_000  # 1982 to 2064
_LOGGED_MINUTES = np.array([1, 2, 3, 5, 10, 15, 20, 30, 60])
_COMPACT = re.compile(r"((?:199|20\d)\d)(\d\d)(\d\d)(?:(\d\d)(?:(\d\d)(\d\d(?:\.\d+)?)?)?)?")
_HHMMSS = re.compile(r"([01]\d|2[0-4])([0-5]\d)([0-5]\d(?:\.\d+)?)?")
_PARTS = (
    "year|yr|yy(yy)?",
    "month|mon?|mm",
    "day|dy|dd",
    "hour|hr|hh",
    "min(ute)?|mn|mm",
    "sec(ond)?|ss",
)


def serial_text(days: float, zero_s: float) -> str:
    """A spreadsheet's day as ISO 8601, to the millisecond."""
    moment = datetime(1970, 1, 1) + timedelta(milliseconds=round(1000 * (zero_s + days * DAY_S)))
    return moment.isoformat(" ", "milliseconds" if moment.microsecond else "seconds")


def spelt_out(table: TextTable, column: int, has_date: bool, brief: bool) -> list[str] | None:
    """The column's numbers as dates or clock times, or None if they are a count."""
    heading, texts = table.header[column], table.texts(column)
    filled = [text for text in texts if not is_blank(text)]
    units = {SECONDS.get(text) for text in heading.stated} - {None}
    counted = units - {DAY_S} or re.search(r"(?i)sec|since|unix|epoch|gps", heading.label)
    if counted or not filled or not all(map(is_number, filled[:50])):
        return None
    if all(map(_compact, filled)):
        return [_compact(text) for text in texts]
    if width := _clock_width(heading, filled, has_date):
        return ["" if is_blank(text) else _clock(text, width) for text in texts]
    days = table.numbers(column, gaps=True)
    known = days[np.isfinite(days)]
    if not (known.size and _SERIALS[0] < known.min() and known.max() < _SERIALS[1]):
        return None
    named = units or re.search(r"(?i)date|day|serial|excel", heading.label)
    if not (named or not brief or _steps_like_days(known)):
        return None
    return [serial_text(day, table.serial_zero_s) if day > 0 else "" for day in days]


def _compact(text: str) -> str:
    if not (match := _COMPACT.fullmatch(text)):
        return ""
    year, month, day, hour, minute, second = match.groups("00")
    spelt = f"{year}-{month}-{day} {hour}:{minute}:{second}"
    return spelt if parse_moment(spelt) else ""


def _clock(text: str, width: int) -> str:
    whole, point, rest = text.partition(".")
    match = _HHMMSS.fullmatch(whole.zfill(width) + (point + rest) * (width > 4))
    return ":".join(match.groups("00")) if match else ""


def _clock_width(heading: Heading, texts: list[str], has_date: bool) -> int:
    """4 for 1836 and 6 for 183645. Something must show that they are not seconds."""
    stated = re.search(r"(?i)hhmm(ss)?", " ".join([heading.label, *heading.stated]))
    widths = {len(text.partition(".")[0]) for text in texts}
    width = len(stated[0]) if stated else max(widths)
    if width not in (4, 6) or not all(_clock(text, width) for text in texts):
        return 0
    padded = any(re.match(r"0\d", text) for text in texts)
    # A count of seconds would not pass over 60 to 99 for long.
    dense = (
        len({text.partition(".")[0][-2:] for text in texts}) > 5
        and len({t.zfill(width)[: width - 2] for t in texts}) > 2
    )
    return width if stated or padded or (has_date and (len(widths) == 1 or dense)) else 0


def _steps_like_days(values: np.ndarray) -> bool:
    """45683.775 may also be seconds of the day, but then no logger would have these steps."""
    steps = np.diff(np.unique(values))
    if not steps.size:
        return False
    minutes = 1440 * steps[steps < 1.5 * np.median(steps)].mean()
    return bool(minutes < 1 or (np.abs(minutes / _LOGGED_MINUTES - 1) < 0.02).any())


def joined(table: TextTable) -> TextTable | None:
    """With a last column of times from those of year, month, day and hour, or of date and hour."""
    found: list[int | None] = []
    for pattern in _PARTS:  # NDBC has MM for the month and mm for the minute.
        own = (i for i, head in enumerate(table.header) if re.fullmatch(pattern, head.name))
        found.append(next((i for i in own if i not in found), None))
    date = table.find("date yyyymmdd")
    if found[3] is None or (None in found[:3] and date is None):
        return None
    year, month, day, hour, minute, second = (
        ["0"] * len(table.rows) if column is None else table.texts(column) for column in found
    )
    texts = [
        h if ":" in h else f"{h:0>2}:{m:0>2}:{s:0>2}" if len(h) < 3 else _clock(h, 4) or h
        for h, m, s in zip(hour, minute, second)
    ]
    if None in found[:3]:
        found[:3] = []
    else:
        years = (f"20{y}" if len(y) == 2 else y for y in year)
        texts = [f"{y}-{m}-{d} {clock}" for y, m, d, clock in zip(years, month, day, texts)]
    own_hour = table.header[found[-3] or 0]
    header = [Heading("") if i in found else head for i, head in enumerate(table.header)]
    return replace(table, header=header).with_column(replace(own_hour, name="time"), texts)
