"""The zone of a table's times, from the column's title, a column of zones, or the preamble."""

from __future__ import annotations

import re
from datetime import timedelta, timezone, tzinfo
from zoneinfo import ZoneInfo

from ...core.errors import PlumeFluxError
from ...core.text import tr
from .cells import TextTable

# CST, IST, BST and AST are each the name of several zones.
_HOURS = {
    **dict.fromkeys(("UTC", "GMT", "UT", "Z", "ZULU", "WET"), 0.0),
    **{"EST": -5, "EDT": -4, "CDT": -5, "MST": -7, "MDT": -6, "PST": -8, "PDT": -7, "HST": -10},
    **{"AKST": -9, "AKDT": -8, "CET": 1, "MEZ": 1, "CEST": 2, "MESZ": 2, "EET": 2, "EEST": 3},
    **{"SAST": 2, "MSK": 3, "JST": 9, "KST": 9, "AWST": 8, "ACST": 9.5, "AEST": 10, "AEDT": 11},
    **{"NZST": 12, "NZDT": 13},
}
ABBREVIATION = "|".join([*(name for name in _HOURS if name != "Z"), "[CIBAL]ST", "L[DT]T?"])
_REGION = re.compile(
    r"(?:Africa|America|Asia|Atlantic|Australia|Europe|Indian|Pacific|US|Canada|Etc)/[\w/+-]+"
)
_OFFSET = re.compile(r"(?i)(?:(?:UTC?|GMT)\s*|^)([+-])\s*(\d\d?)(?::?([0-5]\d)|[.,](\d+))?(?!\d)")
_NAMED = re.compile(rf"(?i)(?<![a-z])({ABBREVIATION}|^Z$)(?![a-z])")
_LOCAL = re.compile(r"(?i)(?<![a-z])(lo[ck]al|ortszeit)")
_KEY = re.compile(r"(?i)(?:time[ _]?zone|\btz|utc[ _]offset|zeitzone)\w*\W*?[:=,;\s]\s*(\S.*)")
_FORMAT = re.compile(
    r"(?i)iso|8601|gps|text|string|24 ?h|date|time|start|end|stamp|excel|serial|unix|posix|epoch|"
    r"hours?|min(utes?)?|sec(onds?)?|yr|mo|dy|hr|mn|\bts\b|([ymdhsjtf])\3+|(?<=d)t|\b[ymdhs]\b|[\W_]"
)


def parse_zone(text: str) -> tzinfo | None:
    if region := _REGION.search(text):
        try:
            return ZoneInfo(region[0])
        except (KeyError, ValueError, OSError):  # Windows may have no table of regions.
            text = text.replace(region[0], "")
    if offset := _OFFSET.search(text.strip()):
        hours = float(f"{offset[2]}.{offset[4] or 0}") + int(offset[3] or 0) / 60
        return _fixed(hours if offset[1] == "+" else -hours)
    names = {_HOURS.get(name.upper()) for name in _NAMED.findall(text.strip())}
    unread = (_LOCAL.search(text) and names == {0}) or re.search(r"(?i)(utc|gmt)_?\s?\d", text)
    return _fixed(names.pop()) if len(names) == 1 and not unread else None


def zone_of(table: TextTable, *columns: int, strict: bool = True) -> tzinfo | None:
    """None if the file says nothing. If ``strict``, each remark in a title must be understood."""
    heads = [table.header[column] for column in columns]
    titles = [text for head in heads for text in (*head.stated, head.label)]
    remarks = [text for head in heads for text in head.stated if strict and not _is_format(text)]
    found = [zone for text in titles if (zone := parse_zone(text))][:1]
    vague = remarks + [text for text in titles if _LOCAL.search(text) or _NAMED.search(text)]
    if not found:
        stated = _elsewhere(table)
        found = [zone for text in stated if (zone := parse_zone(text))]
        vague += stated
        if any(map(_LOCAL.search, vague)) and timezone.utc in found:
            found = []
    if len(set(found)) > 1 or (vague and not found):
        raise PlumeFluxError(
            tr(
                "The time zone of {file} is not clear from '{text}'. Write its offset in the "
                "title of the time column, as in: time (UTC-7).",
                file=table.name,
                text="; ".join(dict.fromkeys(vague))[:200],
            )
        )
    return found[0] if found else None


def _is_format(text: str) -> bool:
    return not _FORMAT.sub("", text)


def _fixed(hours: float | None) -> tzinfo | None:
    return None if hours is None or abs(hours) > 14 else timezone(timedelta(hours=hours))


def _elsewhere(table: TextTable) -> list[str]:
    # Open-Meteo keeps to this offset even where its region changes to summer time.
    seconds = re.findall(r"utc_offset_seconds\W+?(-?\d+)", "\n".join(table.preamble))
    if seconds:
        return [f"UTC{int(each) / 3600:+g}" for each in seconds]
    if (column := table.find("time_?zone tz utc_offset")) is not None:
        return [_signed(text) for text in dict.fromkeys(table.texts(column)) if text]
    found = []
    for line in table.preamble:
        # The zone of a moment, such as that of the download, need not be the table's.
        line = re.sub(
            r"(?i)(?<![+\d-])\d+:\d\d(:\d\d)?\s*([ap]m)?\s*([a-z]{1,4}\b)?([+-][\d:]+)?", "", line
        )
        timely = re.search(r"(?i)time|zeit|hora|date|clock", line)
        if key := _KEY.search(line):
            found.append(_signed(key[1]) if len(key[1]) < 7 else line)
        elif re.search(r"(?i)(utc|gmt)\s*[+-]", line) or (
            timely and (_LOCAL.search(line) or _NAMED.search(line) or _REGION.search(line))
        ):
            found.append(line)
    return found


def _signed(text: str) -> str:
    return f"+{text}" if text[0].isdigit() else text
