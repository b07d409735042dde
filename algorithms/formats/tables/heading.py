"""What a column's title says: its name, its units, and the zone of its times."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from ...core.quantities import DEGREES, HECTOPASCALS, METRES, RATES, SPEEDS, is_unit

_FILLS = (-999, -999.9, -999.99, -9902, -9999, -9999.9, -32768, -99999, -999999, -9999999)
STATISTIC = r"avg|ave|average|mean|smp|sample|max|min|std|sd|gust|tot|wv[ct]"
_BRACKET = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
# In brackets, these are part of the name: a height, a sensor's number, a statistic.
_OF_THE_NAME = re.compile(
    rf"(?i)(at )?[1-9]\d*(\.\d)? ?(m|ft)( agl)?|[1-9]|(\d+[ -]?min\w* )?(?!min$)({STATISTIC})"
)
_ZONE_ENDING = re.compile(r"(?i)(?<=\w)[\s_,]+((?:utc|gmt) ?(?:[+-] ?[\d:.]+)?|lst|lt|local)$")
_ENDINGS = r"s|secs?|seconds?|ms|minutes|hours|days|kg|ppb|deg_?[cfk]|[cfk]"
_MOST_WORDS = 12


@dataclass(frozen=True)
class Heading:
    """``name`` and ``units`` are in lower case with underscores. The rest is as it was written."""

    name: str
    units: str = ""
    scale: float = 1.0
    fills: Sequence[float] = _FILLS
    title: str = ""
    stated: tuple[str, ...] = ()  # all that may be a unit

    @staticmethod
    @lru_cache(maxsize=4096)
    def of(text: str, units: str = "") -> Heading:
        text = text.translate({0xFF08: "(", 0xFF09: ")"})
        name, stated = _BRACKET.sub(" ", text).strip(), []
        if name:
            for part in (p.strip() for b in _BRACKET.findall(text) for p in re.split(r"[,;] ", b)):
                if _OF_THE_NAME.fullmatch(part):
                    name += f" {part}"
                elif "s/n" not in part.lower():  # a logger's serial number
                    stated.append(part)
        below = [part.strip() for part in re.split(r"[()\[\]]|[,;] ", units)]
        name, ending = _without_unit(name or text)
        stated = [each for each in (*stated, *below, ending) if each.strip("- ")]
        first = plain(stated[0]) if stated else ""
        return Heading(plain(name), first, title=text, stated=tuple(stated))

    @property
    def label(self) -> str:
        return self.title or self.name

    def is_called(self, pattern: str) -> bool:
        return any(re.fullmatch(pattern, each) for each in (self.name, plain(self.label)))


@lru_cache(maxsize=4096)
def plain(text: str) -> str:
    return re.sub(r"[\W_]+", "_", text.lower().replace("\u00b0", "deg")).strip("_")


def _without_unit(name: str) -> tuple[str, str]:
    if zone := _ZONE_ENDING.search(name):
        return name[: zone.start()], zone[1]
    name = re.sub(r"(?i)(speed|spd)/?(mph|km?p?/?h|kts?|knots|mps|m/s)\b", r"\1 \2", name)
    words = [word for word in re.split(r"[\s_,:]+|[-.](?=[A-Za-z])", name) if word]
    for start in range(1, len(words) if len(words) <= _MOST_WORDS else 0):
        for stop in range(len(words), start, -1):
            unit, rest = " ".join(words[start:stop]), words[stop:]
            if _is_unit_here(unit, words[start - 1], rest):
                return " ".join(words[:start] + rest), unit
    return name, ""


def _is_unit_here(unit: str, before: str, rest: list[str]) -> bool:
    if re.match(r"(?i)(in )?[1-9]\d*(?![\d/]|'?s )", unit):  # "10 m" is a height, not a scale.
        return False
    statistic = re.search(rf"(?i) ({STATISTIC})$", unit)
    if not statistic and (unit in SPEEDS or (unit in RATES and len(unit) > 1)):
        return True
    if before[-1].isdigit() and unit.lower() in ("m", "ft", "hpa", "mb"):
        return False
    last = all(re.fullmatch(STATISTIC, word.lower()) for word in rest)
    known = any(unit in each for each in (METRES, DEGREES, HECTOPASCALS))
    return last and (known or bool(re.fullmatch(_ENDINGS, plain(unit)))) and unit.lower() != "dd"


def has_unit(cells: Sequence[str]) -> bool:
    return any(is_unit(cell.strip("()[] ")) for cell in cells)


def called(title: str) -> str:
    """The pattern for a column that the user names, with or without its unit."""
    return re.escape(Heading.of(title).name)
