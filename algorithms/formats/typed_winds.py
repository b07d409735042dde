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
        units = (
            (match[3] or match[5] or "m/s", match[5] or match[3] or "m/s") if match else ("", "")
        )
        speed = float(match[2].replace(",", ".")) * SPEEDS.get(units[0], 0) if match else 0
        if not match or not 0 < speed <= 100 or units[1] not in SPEEDS:
            raise PlumeFluxError(
                tr(
                    "Cannot read the wind '{text}'. Give speeds in m/s, as in: HRRR=3.4; "
                    "mast=5.7+-0.6",
                    text=item,
                )
            )
        sigma = ASSUMED_RELATIVE_SIGMA * speed
        if match[4]:
            sigma = float(match[4].replace(",", ".")) * SPEEDS[units[1]]
        winds.append(Wind(speed, sigma, name=match[1] or tr("wind {n}", n=len(winds) + 1)))
    return winds
