"""The times in a table, in any spelling."""

from __future__ import annotations

import re
from datetime import datetime, timedelta, timezone, tzinfo
from functools import lru_cache

import numpy as np

from ...core.clock import DAY_S, Clock
from ...core.cycles import unwrap
from ...core.errors import PlumeFluxError
from ...core.quantities import SECONDS
from ...core.text import tr
from ...core.times import parse_epoch, parse_moment
from .cells import TextTable, is_blank, is_number
from .stamps import joined, spelt_out
from .stated_units import unknown_unit
from .zones import ABBREVIATION, parse_zone, zone_of

_STAMP = r"(date_?)?time(_?stamp)?"
_UTC = rf"({_STAMP}|valid)_?(utc|gmt|z) (utc|gmt)_?{_STAMP}"
_ANY = (
    r"time date_?time time_?stamp utc (gps|line|start)_?time time_start seconds t "
    r"(valid|obs(ervation)?|report)_?time valid mess_datum (unix|epoch)(_?time)?"
)
TIME = rf"{_UTC} {_ANY} local_?{_STAMP} {_STAMP}_({ABBREVIATION.lower()})"
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_SPELLING = re.compile(
    r"(?P<date>.*?)[\sT,_]*(?<![\d+])(?P<h>\d\d?):(?P<m>\d\d)(?::(?P<s>\d\d(?:[.,]\d+)?))?"
    rf"\s*(?P<half>[ap]\.?\s?m\.?)?\s*(?P<zone>(?:Z|{ABBREVIATION})?\s*(?:[+-]\d\d?:?(?:\d\d)?)?)",
    re.IGNORECASE,
)
_BARE_DATE = re.compile(r"(?i)\d+[-/.]\d+[-/.]\d+|(\d+\W+[a-z]{3,9}|[a-z]{3,9}\W+\d+)\W+\d+")
_YEAR_1990_S, _YEAR_2100_S = 6.3e8, 4.1e9


def with_time(table: TextTable) -> tuple[TextTable, int | None]:
    """The table and its column of times, which is made if they are spread over several."""
    column = table.find(TIME)
    if column is not None:
        own, utc = table.find(_ANY), table.find("utc gmt")
        if own is not None and _has_zone(table.rows[0][1][own]):
            return table, own
        if utc is not None and ":" in table.rows[0][1][utc]:
            return table, utc
        if table.header[column].name != "t" or not joined(table):
            return table, column
    if whole := joined(table):
        return whole, len(whole.header) - 1
    return table, table.find("date_?utc date")


def read_clock(table: TextTable, column: int, brief: bool = True) -> Clock:
    """A ``brief`` table spans days and not months, which can tell the day from the month."""
    texts, dates = table.texts(column), _date_column(table, column)
    if all(is_number(text) for text in texts[:50] if not is_blank(text)):
        spelt = None if table.day else spelt_out(table, column, dates is not None, brief)
        if spelt is None:
            return _counted(table, column)
        texts = spelt
    columns = [column]
    if dates is not None:
        columns.append(dates)
        written = spelt_out(table, dates, False, False) or table.texts(dates)
        texts = [
            f"{re.sub(r'[ T]0?0:00(:00)?Z?$', '', date)} {time}" if _is_clock(time) else time
            for date, time in zip(written, texts)
        ]
    parts = [_parts(table, row, column, text) for row, text in enumerate(texts)]
    days, seconds = [day for day, _, _ in parts], np.array([second for _, second, _ in parts])
    naive = np.array([not zoned for _, _, zoned in parts]) & np.isfinite(seconds)
    if dated := any(days):
        midnights = _midnights(table, columns[-1], days, brief)
        seconds = seconds + [midnights.get(day, np.nan) for day in days]
    else:
        known = np.isfinite(seconds)
        seconds[known] = unwrap(seconds[known], DAY_S)
    if naive.any():
        strict = not is_number(table.rows[int(np.argmax(naive))][1][column])
        zone = zone_of(table, *columns, strict=strict)
        seconds[naive] = _in_utc(table, seconds[naive], zone, dated)
    return Clock(seconds, dated)


def _date_column(table: TextTable, column: int) -> int | None:
    """A local date does not go with a time in UTC."""
    if table.header[column].is_called(r".*(utc|gmt).*"):
        if (own := table.find(r"date_?(utc|gmt) (utc|gmt)_?date")) is not None:
            return None if own == column else own
        clocks = [i for i, head in enumerate(table.header) if re.search("time", head.name)]
        if any(i != column and ":" in table.rows[0][1][i] for i in clocks):
            return None
    found = table.find("date (local_?)?date day yyyymmdd")
    return None if found == column else found


def _counted(table: TextTable, column: int) -> Clock:
    heading = table.header[column]
    unit, start = _unit_and_start(table, column)
    seconds = table.numbers(column, gaps=True) * unit
    if table.day:
        return Clock(seconds + table.day.timestamp(), dated=True)
    if start is not None:
        zone = None if _has_zone(heading.stated[0]) else zone_of(table, column, strict=False)
        return Clock(_in_utc(table, seconds + start, zone, True), dated=True)
    for _ in range(3):  # milliseconds, microseconds or nanoseconds since 1970
        if (seconds > 1000 * _YEAR_1990_S).any():
            seconds = seconds / 1000
    if ((seconds > _YEAR_1990_S) & (seconds < _YEAR_2100_S)).any():
        return Clock(seconds, dated=True)
    zone = zone_of(table, column, strict=False)
    return Clock(_in_utc(table, seconds, zone, False) if zone else seconds, dated=False)


def _unit_and_start(table: TextTable, column: int) -> tuple[float, float | None]:
    """As in "min" or "hours since 2025-01-26"."""
    heading, unit, start = table.header[column], 1.0, None
    for text in heading.stated:
        word, *since = re.split(r"(?i)[ _](?:since|from|after|of|past)[ _]", text, maxsplit=1)
        word = re.sub(r"(?i)utc|gps|unix(time)?|posix|epoch|week|elapsed|local", "", word).strip()
        if word in SECONDS:
            unit = SECONDS[word]
        elif word and not parse_zone(word):
            raise unknown_unit(table.name, heading, text, list(SECONDS))
        if since and (moment := parse_epoch(since[0])):
            start = moment.timestamp()
    return unit, start


def _in_utc(table: TextTable, seconds: np.ndarray, zone: tzinfo | None, dated: bool) -> np.ndarray:
    if zone is None:
        table.note(tr("The times in {file} have no zone, and are taken as UTC.", file=table.name))
        return seconds
    table.note(tr("The times in {file} are in {zone}.", file=table.name, zone=zone))
    if (fixed := zone.utcoffset(None)) is not None:
        return seconds - fixed.total_seconds()
    if not dated or not (np.abs(np.nan_to_num(seconds)) < _YEAR_2100_S).all():
        text = tr("The times in {file} are in {zone}, so they need their dates. Add them.")
        raise PlumeFluxError(text.format(file=table.name, zone=zone))

    def offset(quarter: float) -> float:
        """NaN in the hour that a change of the clocks repeats or skips."""
        local = datetime(1970, 1, 1, tzinfo=zone) + timedelta(seconds=900 * quarter)
        first, second = (local.replace(fold=fold).utcoffset() for fold in (0, 1))
        return first.total_seconds() if first is not None and first == second else np.nan

    quarters, where = np.unique(np.nan_to_num(seconds) // 900, return_inverse=True)
    return seconds - np.array([offset(quarter) for quarter in quarters])[where]


def _is_clock(text: str) -> bool:
    return bool(re.match(r"\d\d?:\d\d(?!\d)(?!.*\d[/.]\d+[/.]\d)", text))


def _has_zone(text: str) -> bool:
    return bool(re.search(r"(?i):\d\d[.,\d]*\s*(z|utc|gmt|[+-]\d[\d:]*)$", text))


def _parts(table: TextTable, row: int, column: int, text: str) -> tuple[str, float, bool]:
    """The date as it is written, the seconds after its midnight, and whether they are in UTC."""
    match = _SPELLING.fullmatch(text)
    if match is None:
        if moment := parse_moment(text):
            zoned = bool(re.search(r"(?i)(z|utc|gmt|[T ]\d+[+-]\d+)$", text))
            return moment.strftime("%Y-%m-%d"), moment.timestamp() % DAY_S, zoned
        if is_blank(text.strip()):
            return "", np.nan, False
        if _BARE_DATE.fullmatch(text):  # A spreadsheet drops a time of 00:00.
            return text, 0.0, False
        raise table.refuse(row, column, tr("is not a time"))
    hour, half = int(match["h"]), (match["half"] or "").lower()
    if half:
        hour = hour % 12 + 12 * half.startswith("p")
    second = float((match["s"] or "0").replace(",", "."))
    if int(match["m"]) > 59 or second >= 61 or (match["date"] and hour > 24):
        raise table.refuse(row, column, tr("is not a time"))
    offset = _offset_s(match["zone"]) if match["zone"] else 0.0
    if offset is None:
        raise table.refuse(row, column, tr("has an unclear time zone, unlike UTC-6"))
    return match["date"], 3600 * hour + 60 * int(match["m"]) + second - offset, bool(match["zone"])


@lru_cache(maxsize=64)
def _offset_s(text: str) -> float | None:
    zone = parse_zone(text)
    offset = zone.utcoffset(None) if zone else None
    return None if offset is None else offset.total_seconds()


def _midnights(table: TextTable, column: int, days: list[str], brief: bool) -> dict[str, float]:
    written = [day for day in dict.fromkeys(days) if day]
    day_first, month_first = ([_date(day, order) for day in written] for order in (True, False))
    readings = [each for each in (day_first, month_first) if None not in each]
    if order := re.search(
        r"(?i)(?<![ym]\W)\b(dd?\Wmm?|mm?\Wdd?)\Wyy", " ".join(table.header[column].stated)
    ):
        stated = day_first if order[1][0] in "dD" else month_first
        readings = [stated] if None not in stated else readings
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
