"""Numbers for a reader: no more digits than their uncertainty bears, and no exponent."""

from __future__ import annotations

import math

RATE_UNITS = {"kg/h": 1.0, "t/h": 1000.0}
_TONNES_FROM = 10_000  # kg


def rounded(value: float, sigma: float | None = None) -> str:
    """To the second digit of ``sigma``, or without one to three digits of its own."""
    if not math.isfinite(value):
        return "\u2013"
    known = sigma is not None and 0 < sigma < math.inf
    # Formatting first lets 99.7 count as 100.
    places = 1 - _exponent(f"{sigma:.1e}") if known else 2 - _exponent(f"{value:.2e}")
    if not known and not value:
        return "0"
    return f"{round(float(value), places) + 0.0:.{max(places, 0)}f}"


def _exponent(text: str) -> int:
    return int(text.partition("e")[2])


def plus_minus(value: float, sigma: float) -> str:
    return f"{rounded(value, sigma)} ± {rounded(sigma, sigma)}"


def rate_unit(*rates: float) -> tuple[str, float]:
    """The unit that suits these rates in kg/h, and how many kg/h it is."""
    unit = "t/h" if any(abs(rate) >= _TONNES_FROM for rate in rates) else "kg/h"
    return unit, RATE_UNITS[unit]


def rate_text(rate: float, sigma: float | None = None) -> str:
    """As "46 ± 15 t/h", from kg/h."""
    unit, size = rate_unit(rate)
    return f"{plus_minus(rate / size, sigma / size) if sigma else rounded(rate / size)} {unit}"


def mass_text(mass: float, sigma: float | None = None) -> str:
    return rate_text(mass, sigma).removesuffix("/h")


def round_number(limit: float) -> float:
    """The largest 1, 2 or 5 times a power of ten that is not above the limit."""
    power = 10.0 ** math.floor(math.log10(limit))
    return power * max(step for step in (1, 2, 5) if step * power <= limit * (1 + 1e-9))
