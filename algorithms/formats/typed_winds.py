"""Winds to compare, as a user types them."""

from __future__ import annotations

import re

from ..core.errors import PlumeFluxError
from ..core.quantities import SPEEDS
from ..core.text import tr
from ..core.wind import ASSUMED_RELATIVE_SIGMA, Wind

_NUMBER = r"(\d+(?:[.,]\d+)?)"
_UNIT = r"([a-zA-Z][a-zA-Z/ ]*(?:-1)?)?"
_WIND = re.compile(
    rf"(?:(.*?)\s*[=:]\s*)?{_NUMBER}\s*{_UNIT}\s*(?:(?:\+-|\+/-|±)\s*{_NUMBER}\s*{_UNIT})?",
    re.DOTALL,
)


def parse_winds(text: str) -> list[Wind]:
    """From "HRRR=3.4; mast=5.7+-0.6". Names and uncertainties are optional."""
    if re.search(r"[;\n]", text):
        items = re.split(r"[;\n]", text)
    elif re.search(r"[=:]", text):
        # Among named winds a comma between digits is a decimal mark, unless a name follows it.
        items = re.split(r",(?!\d+\s*(?:$|,|\+|±|[a-zA-Z/]+\s*(?:$|,|\+|±)))", text)
    else:
        items = text.split(",")
    winds: list[Wind] = []
    for item in filter(None, map(str.strip, items)):
        match = _WIND.fullmatch(item)
        name, number, unit, error, error_unit = match.groups("") if match else [""] * 5
        # A unit after either number serves both.
        unit, error_unit = unit or error_unit or "m/s", error_unit or unit or "m/s"
        speed = float(number.replace(",", ".") or 0) * SPEEDS.get(unit, 0)
        if not 0 < speed <= 100 or error_unit not in SPEEDS:
            raise PlumeFluxError(
                tr(
                    "Cannot read the wind '{text}'. Give speeds in m/s, as in: HRRR=3.4; "
                    "mast=5.7+-0.6",
                    text=item,
                )
            )
        sigma = ASSUMED_RELATIVE_SIGMA * speed
        if error:
            sigma = float(error.replace(",", ".")) * SPEEDS[error_unit]
        winds.append(Wind(speed, sigma, name=name or tr("wind {n}", n=len(winds) + 1)))
    return winds
