"""Times as people and producers write them."""

from __future__ import annotations

import re
from datetime import datetime, timedelta, timezone

from .errors import PlumeFluxError
from .text import tr

_CLOCK = r"(\d{1,2}):([0-5]\d)(?::((?:[0-5]\d|60)(?:[.,]\d+)?))?"
_ISO = re.compile(
    r"(\d{4})[-/:]?(\d\d)[-/:]?(\d\d)[T _]\s*(\d\d):?(\d\d)(?::?(\d\d(?:[.,]\d+)?))?"
    r"\s*(?:Z|UTC|GMT)?(?:([+-])(\d\d?):?(\d\d)?)?",
    re.IGNORECASE,
)
_NUMBER = re.compile(r"([+-]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[+-]?\d{1,2})?)\s*s?", re.IGNORECASE)


def parse_moment(text: str) -> datetime | None:
    """An ISO 8601 date and time as UTC, which is also assumed where no zone is given."""
    match = _ISO.fullmatch(text.strip())
    if not match:
        return None
    *fields, seconds, sign, zone_hours, zone_minutes = match.groups()
    year, month, day, hour, minute = map(int, fields)
    second = _decimal(seconds or "0")
    zone = timedelta(hours=int(zone_hours or 0), minutes=int(zone_minutes or 0))
    try:
        moment = datetime(year, month, day, hour, minute, tzinfo=timezone.utc)
        moment += timedelta(seconds=second) + (zone if sign == "-" else -zone)
    except (ValueError, OverflowError):
        return None
    return moment if second < 61 and zone <= timedelta(hours=14) else None


def parse_epoch(text: str) -> datetime | None:
    """What follows "since" in a unit of time. It may lack the time of day, and leading zeros."""
    text = re.sub(r"(?<![\d.,])(\d)(?!\d)", r"0\1", text.strip())
    return parse_moment(text) or parse_moment(f"{text} 00:00")


def format_moment(moment: datetime) -> str:
    precision = "milliseconds" if moment.microsecond else "seconds"
    return moment.astimezone(timezone.utc).isoformat(timespec=precision).replace("+00:00", "Z")


def parse_times(text: str) -> list[float] | list[datetime]:
    """A list of seconds, of clock times (returned as seconds), or of ISO 8601 moments."""
    items = _split(text)
    moments = [parse_moment(item) for item in items]
    if all(moments):
        return [moment for moment in moments if moment]
    numbers = [_NUMBER.fullmatch(item) for item in items]
    if all(numbers):
        return [_decimal(number[1]) for number in numbers if number]
    clocks = [re.fullmatch(_CLOCK + "Z?", item) for item in items]
    if all(clocks):
        own = [3600 * int(c[1]) + 60 * int(c[2]) + _decimal(c[3] or "0") for c in clocks if c]
        # Each is on the day that puts it nearest to the first, so they may cross midnight.
        return [each - 86400 * round((each - own[0]) / 86400) for each in own]
    unread = [item for item, *read in zip(items, moments, numbers, clocks) if not any(read)]
    raise PlumeFluxError(
        tr(
            "Cannot read the times '{text}'. Give them all as seconds (0,15,27) or all as "
            "ISO 8601 (2025-01-26T18:36:45Z), separated by commas or semicolons.",
            text=unread[0] if unread else text,
        )
    )


def _split(text: str) -> list[str]:
    text = text.strip().strip("[]()")
    if re.search(r"[;|\t\n]", text):
        items = re.split(r"[;|\t\n]", text)
    elif re.search(r"\d{4}[-/:]\d\d[-/:]\d\d ", text):
        items = text.split(",")
    elif re.search(r"\d,\d", text) and re.search(r"\s", text):
        # "0 15,5 27" and "0, 15,5, 27": only a comma between digits is a decimal mark.
        items = re.split(r",?\s+", text)
    else:
        items = re.split(r",|\s+(?![s\s])", text)
    items = [item.strip().strip("'\"") for item in items]
    return [item for item in items if item]


def _decimal(text: str) -> float:
    return float(text.replace(",", "."))
