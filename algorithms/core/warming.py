"""Methane's global warming potentials, each with its source."""

from __future__ import annotations

import math
from dataclasses import dataclass

from .errors import PlumeFluxError
from .text import tr


@dataclass(frozen=True)
class Warming:
    """Tonnes of CO2 for a tonne of methane."""

    value: float
    name: str


POTENTIALS = {
    "ar6": Warming(27.9, "IPCC AR6, GWP-100"),
    "ar6-fossil": Warming(29.8, "IPCC AR6, GWP-100, fossil"),
    "ar6-non-fossil": Warming(27.0, "IPCC AR6, GWP-100, non-fossil"),
    "ar6-20": Warming(81.2, "IPCC AR6, GWP-20"),
    "ar6-20-fossil": Warming(82.5, "IPCC AR6, GWP-20, fossil"),
    "ar6-20-non-fossil": Warming(79.7, "IPCC AR6, GWP-20, non-fossil"),
    "ar5": Warming(28.0, "IPCC AR5, GWP-100"),
    "ar4": Warming(25.0, "IPCC AR4, GWP-100"),
}


def warming_of(given: str | float) -> Warming:
    """From a word of ``POTENTIALS``, or a number."""
    text = str(given).strip().lower()
    if text in POTENTIALS:
        return POTENTIALS[text]
    try:
        value = float(text.replace(",", "."))
    except ValueError:
        value = math.nan
    if not 1 <= value <= 200:
        raise PlumeFluxError(
            tr(
                "The GWP cannot be '{value}'. Give a number from 1 to 200, or one of: {words}.",
                value=given,
                words=", ".join(POTENTIALS),
            )
        )
    known = (each for each in POTENTIALS.values() if each.value == value)
    return next(known, Warming(value, tr("as given")))
