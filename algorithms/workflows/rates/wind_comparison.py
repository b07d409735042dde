"""The rate from the plume's velocity beside the rate from other winds (Eastwood's Fig. 2)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ...core.estimate import Estimate
from ...core.table import Field, Table
from ...core.wind import Wind
from .rate_rows import RATE_FIELDS, rate_row


@dataclass(frozen=True)
class Compared:
    label: str
    kind: str  # result, method, pair or wind
    method: str  # budget, flux or ime
    wind: Wind
    estimate: Estimate


def rescaled(estimate: Estimate, used: float, wind: Wind) -> Estimate:
    """In proportion to the speed, with the new wind's error in place of the old one's."""
    factor = wind.speed / used
    budget = {term: sigma * factor for term, sigma in estimate.budget.items()}
    rate = estimate.rate * factor
    return Estimate(rate, budget | {"wind": abs(rate) * wind.sigma / wind.speed}, estimate.verdict)


def comparison_table(plumes: Sequence[tuple[str, Sequence[Compared]]]) -> Table:
    rows = [
        {
            "plume": number,
            "name": name,
            "wind": row.label,
            "kind": row.kind,
            "rate_method": row.method,
            "speed": row.wind.speed,
            "speed_sigma": row.wind.sigma,
            **rate_row(row.estimate),
        }
        for number, (name, compared) in enumerate(plumes, 1)
        for row in compared
    ]
    fields = (
        Field("plume", int),
        *(Field(name, str) for name in ("name", "wind", "kind", "rate_method")),
        *(Field(name, units="m/s") for name in ("speed", "speed_sigma")),
        *RATE_FIELDS,
    )
    return Table(fields, rows)
