"""The times in a table, in any spelling."""

from __future__ import annotations

import re
from datetime import datetime, timezone

import numpy as np

from ...core.clock import DAY_S, Clock
from ...core.errors import PlumeFluxError
from ...core.text import tr
from ...core.times import parse_moment
from .cells import TextTable, is_number

TIME = r"time date_?time timestamp utc (utc|gps|line|start)_?time time_(start|utc) seconds t"
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_SPELLING = re.compile(
    r"(?P<date>.*?)[\sT,_]*(?<!\d)(?P<h>\d\d?):(?P<m>\d\d)(?::(?P<s>\d\d(?:[.,]\d+)?))?"
    r"\s*(?P<half>[ap]\.?m\.?)?\s*(?:Z|UTC|GMT)?(?:(?P<sign>[+-])(?P<zh>\d\d):?(?P<zm>\d\d)?)?",
    re.IGNORECASE,
)
_YEAR_1990_S, _YEAR_2100_S = 6.3e8, 4.1e9


def read_clock(table: TextTable, column: int, brief: bool = True) -> Clock:
    """A ``brief`` table spans days and not months, which can tell the day from the month."""
    texts = table.texts(column)
    if all(is_number(text) for text in texts[:50] if text):
        seconds = table.measures(column, {"ms|milli": 1e-3, "min": 60, "h": 3600})
        if table.day:
            return Clock(seconds + table.day.timestamp(), dated=True)
        if (seconds > 1000 * _YEAR_1990_S).any():
            seconds = seconds / 1000
        return Clock(
            seconds, dated=bool(((seconds > _YEAR_1990_S) & (seconds < _YEAR_2100_S)).any())
        )
    dates = table.find("date day")
    if dates not in (None, column) and not re.search(r"\d[-/.]\d+[-/.]\d", texts[0]):
        texts = [f"{date} {time}" for date, time in zip(table.texts(dates or 0), texts)]
    parts = [_parts(table, row, column, text) for row, text in enumerate(texts)]
    seconds, days = np.array([seconds for _, seconds in parts]), [day for day, _ in parts]
    if not any(days):
        known = np.isfinite(seconds)
        seconds[known] = np.unwrap(seconds[known], period=DAY_S)
        return Clock(seconds, dated=False)
    midnights = _midnights(table, column, days, brief)
    return Clock(seconds + [midnights.get(day, np.nan) for day in days], dated=True)


def _parts(table: TextTable, row: int, column: int, text: str) -> tuple[str, float]:
    """The date as it is written, and the seconds after its midnight in UTC."""
    match = _SPELLING.fullmatch(text)
    if match is None:
        if moment := parse_moment(text):
            return moment.strftime("%Y-%m-%d"), moment.timestamp() % DAY_S
        if not text.strip():
            return "", np.nan
        if re.fullmatch(r"\d+[-/.]\d+[-/.]\d+", text):  # A spreadsheet drops a time of 00:00.
            return text, 0.0
        raise table.refuse(row, column, tr("is not a time"))
    hour, half = int(match["h"]), (match["half"] or "").lower()
    if half:
        hour = hour % 12 + 12 * half.startswith("p")
    zone = (3600 * int(match["zh"] or 0) + 60 * int(match["zm"] or 0)) * int(
        f"{match['sign'] or ''}1"
    )
    second = float((match["s"] or "0").replace(",", "."))
    return match["date"], 3600 * hour + 60 * int(match["m"]) + second - zone


def _midnights(table: TextTable, column: int, days: list[str], brief: bool) -> dict[str, float]:
    written = [day for day in dict.fromkeys(days) if day]
    day_first, month_first = ([_date(day, order) for day in written] for order in (True, False))
    readings = [each for each in (day_first, month_first) if None not in each]
    if not readings:
        raise table.refuse(
            days.index(written[day_first.index(None)]), column, tr("has no valid date")
        )
    if readings[0] != readings[-1] and "." not in written[0]:
        # Over several days, the wrong reading leaps by months.
        spans = [np.ptp(np.array(each, float)) for each in readings]
        if not brief or spans[0] == spans[1] or min(spans) > 12 * DAY_S:
            raise PlumeFluxError(
                tr(
                    "In {file} the date '{date}' may have the day or the month first. Write dates "
                    "as 2025-01-26.",
                    file=table.name,
                    date=written[0],
                )
            )
        readings = [readings[int(np.argmin(spans))]]
    return {day: midnight or 0.0 for day, midnight in zip(written, readings[0])}


def _date(text: str, day_first: bool) -> float | None:
    numbers = re.findall(r"\d+", re.sub(r"^(\d{4})(\d\d)(\d\d)$", r"\1-\2-\3", text))
    named = [str(number) for number, name in enumerate(_MONTHS, 1) if name in text.lower()]
    if named and len(numbers) == 2:
        numbers, day_first = [numbers[0], named[0], numbers[1]], True
    if len(numbers) != 3:
        return None
    first, second, third = map(int, numbers)
    if len(numbers[0]) == 4:
        year, month, day = first, second, third
    else:
        year = third + 2000 * (third < 100)
        day, month = (first, second) if day_first else (second, first)
    try:
        return datetime(year, month, day, tzinfo=timezone.utc).timestamp()
    except (ValueError, OverflowError):
        return None
