"""Times and rates as the cells of a report's tables show them."""

from __future__ import annotations

from datetime import datetime

from ...core.rounding import plus_minus, rounded
from ...core.text import tr

GAP = "\u2013"  # in a cell without a figure


def describe_time(time: datetime | None) -> str:
    return time.strftime("%Y-%m-%d %H:%M") if time else "?"


def describe_measured(rate: float | None, sigma: float | None) -> str:
    if rate is None:
        return tr("no rate")
    return plus_minus(rate, sigma) if sigma else rounded(rate)


def describe_number(value: float | None) -> str:
    """To three digits, with thin spaces between the thousands."""
    if value is None:
        return GAP
    return (
        f"{int(rounded(value)):,}".replace(",", "\u202f") if abs(value) >= 1e4 else rounded(value)
    )
