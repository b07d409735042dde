"""Units as people spell them. ``SPEEDS["mi/h"]`` is the factor to our own unit."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

_MILE, _SEA_MILE, _FOOT, _HOUR = 1609.344, 1852.0, 0.3048, 3600.0
_METRE = "met(?:er|re)s?"
_LENGTHS = {
    f"m|{_METRE}|gpm": 1.0,
    f"km|kilo{_METRE}": 1000.0,
    f"cm|centi{_METRE}": 0.01,
    f"mm|milli{_METRE}": 0.001,
    "ft|feet|foot": _FOOT,
    "kft": 1000 * _FOOT,
    "mi|miles?": _MILE,
    "nmi|nautical ?miles?": _SEA_MILE,
}
_TIMES = {
    "s|secs?|seconds?": 1.0,
    "ms|msecs?|milli(?:s|secs?|seconds?)": 1e-3,
    "us|microseconds?": 1e-6,
    "ns|nanoseconds?": 1e-9,
    "mins?|minutes?": 60.0,
    "h|hrs?|hours?": _HOUR,
    "d|days?": 24 * _HOUR,
    "a|y|yrs?|years?|annum": 8760 * _HOUR,
}
# A bare "ton" and "mt" each have several sizes, so they are not here.
_MASSES = {
    "kg|kilograms?": 1.0,
    "g|grams?": 1e-3,
    "t|tonnes?|metric ?tons?": 1e3,
    "kt|gg|kilotonnes?": 1e6,
    "tg": 1e9,
    "lbs?|pounds?": 0.45359237,
}
_MULTIPLES = {"tenths": 0.1, "hundredths": 0.01, "tens": 10.0, "hundreds": 100.0}
_SCALE = re.compile(
    rf"(?:(1/)?(10*|0?[.,]0*1|1e[+-]?\d)(?:'?s )?|({'|'.join(_MULTIPLES)})) ?(?:of )?"
)
# These say what is measured or from where, and leave the size of the unit alone.
_REMARKS = re.compile(
    r"^(?:in |/ ?)|ch4|\b(?:decimal|true|a?msl|asl|agl|wgs ?-?84|hae|ellipsoid(?:al)?|cw|clockwise|"
    r"from (?:true )?n(?:orth)?|above \w+(?: \w+)*|a\.[sg]\.l\.?)(?!\w)"
)


@dataclass(frozen=True, eq=False)
class Quantity(Mapping[str, float]):
    """A unit is one of ``whole``, or one of ``per_time`` over a time. Either may be scaled."""

    examples: tuple[str, ...]  # ours comes first
    whole: Mapping[str, float | None]  # None for a spelling that has two meanings
    per_time: Mapping[str, float] | None = None
    own_time_s: float = 1.0

    def __getitem__(self, spelling: str) -> float:
        text = unicodedata.normalize("NFKC", re.sub("[\u00b0\u00ba\u02da]", " deg ", spelling))
        text = re.sub(r"\bMg(?![a-z])", "t", text).lower().replace("\u2212", "-")
        text = _REMARKS.sub("", re.sub(r"[\s_\u00b7\u22c5]+", " ", text).strip())
        text, scale = " ".join(re.sub(r"[\^{}]|\*\*", "", text).split()).rstrip("."), 1.0
        if found := _SCALE.match(text):
            scale = _MULTIPLES.get(found[3]) or float(found[2].replace(",", "."))
            text, scale = text[found.end() :], 1 / scale if found[1] else scale
        if (factor := self._unscaled(text)) is None:
            raise KeyError(spelling)
        return scale * factor

    def __iter__(self) -> Iterator[str]:
        return iter(self.examples)

    def __len__(self) -> int:
        return len(self.examples)

    def of(self, text: str) -> float | None:
        """A number with its unit, such as "9 mph", in our own unit."""
        found = re.fullmatch(r"\s*([+-]?\d+(?:\.\d+|,\d\d?)?)\s*([^\d\s.,].*)", text)
        factor = self.get(found[2]) if found else None
        return factor * float(found[1].replace(",", ".")) if found and factor else None

    def _unscaled(self, text: str) -> float | None:
        for form, factor in self.whole.items():
            if re.fullmatch(form, text):
                return factor
        for above, size in (self.per_time or {}).items():
            if found := re.fullmatch(
                rf"(?:{above}) ?(?:/|per|p|[.*])? ?([a-z]+)(?: ?-1| 1|1)?", text
            ):
                for below, seconds in _TIMES.items():
                    if seconds >= 1 and re.fullmatch(below, found[1]):
                        return size * self.own_time_s / seconds
        return None


METRES = Quantity(("m", "km", "ft"), _LENGTHS)
SECONDS = Quantity(("s", "min", "h"), _TIMES)
KILOGRAMS = Quantity(("kg", "t"), _MASSES)
SPEEDS = Quantity(
    ("m/s", "km/h", "kt", "mph"),
    {
        "kts?|kn|knots?|knoten|nudos": _SEA_MILE / _HOUR,
        "mp/?h": _MILE / _HOUR,
        "kph": 1000 / _HOUR,
        "fps": _FOOT,
        "fpm": _FOOT / 60,
        "m ?/? ?hr?": None,  # Miles are more often meant than metres.
    },
    _LENGTHS,
)
RATES = Quantity(("kg/h", "t/h", "t/yr"), {"t|tonnes?": 1000.0}, _MASSES, _HOUR)
DEGREES = Quantity(
    ("deg", "rad"),
    {
        r"(?:deg(?:ree)?s?|grados)(?: ?(?:t|n|e|north|east))?|dd": 1.0,
        r"0 ?(?:-|\.\.|to) ?3(?:60|59)(?: deg)?": 1.0,
        r"(?:deg(?:ree)?s? )?(?:\+/?-|\u00b1|-(?:90|180) ?(?:\.\.|to) ?\+?) ?(?:90|180)": 1.0,
        "rad(?:ian)?s?": 180 / math.pi,
    },
)
DIRECTIONS = Quantity(DEGREES.examples, DEGREES.whole)  # These may also be compass words.
HECTOPASCALS = Quantity(
    ("hPa", "Pa", "kPa"),
    {
        "hpa|mb|mbars?|millibars?|hectopascals?": 1.0,
        "pa|pascals?": 0.01,
        "kpa": 10.0,
        "bar": 1000.0,
        "atm": 1013.25,
        "in ?hg": 33.8639,
        "mm ?hg|torr": 1.33322,
        "psia?": 68.9476,
    },
)

_POINTS = "n nne ne ene e ese se sse s ssw sw wsw w wnw nw nnw"


def compass_degrees(text: str) -> float | None:
    """From "SSW" or "south-southwest"."""
    letters = re.sub(r"(?<=n)orth|(?<=e)ast|(?<=s)outh|(?<=w)est|[ -]", "", text.lower())
    points = _POINTS.split()
    return 22.5 * points.index(letters) if letters in points else None


def to_kelvin(value: float, unit: str) -> float | None:
    letter = re.sub(r"deg(ree)?s?|[\W_\u00ba]", "", unit.replace("\u2103", "C").lower())
    if letter in ("k", "kelvin"):
        return value
    if letter in ("c", "celsius"):
        return value + 273.15
    return (value - 32) / 1.8 + 273.15 if letter in ("f", "fahrenheit") else None


def is_unit(text: str) -> bool:
    known = SPEEDS, METRES, DEGREES, SECONDS, HECTOPASCALS, RATES, KILOGRAMS
    return any(text in each for each in known) or to_kelvin(0, text) is not None
