"""The rate from the plume's velocity beside the rate from other winds (Eastwood's Fig. 2)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..core.estimate import Estimate
from ..core.text import tr
from ..core.wind import Wind
from .quantify import SourceResult


@dataclass(frozen=True)
class Compared:
    label: str
    kind: str  # result, method, pair or wind
    method: str  # flux or ime
    wind: Wind
    estimate: Estimate


def compare(source: SourceResult, winds: Sequence[Wind]) -> list[Compared]:
    """Every wind meets the same gas, so that the rows differ by the wind alone."""
    own = source.wind
    rows = [Compared(own.name, "result", source.method, own, source.estimate)]
    if source.method == "flux":
        rows.append(Compared(tr("{wind}, by IME", wind=own.name), "method", "ime", own, source.ime))
    elif source.sections:
        label = tr("{wind}, by flux", wind=own.name)
        rows.append(Compared(label, "method", "flux", own, source.sections.estimate))
    if source.motion and len(source.motion.pairs) > 1:
        for pair in source.motion.pairs:
            label = tr("frames {first} to {second}", first=pair.first + 1, second=pair.first + 2)
            wind = pair.mean.as_wind()
            rows.append(Compared(label, "pair", source.method, wind, source.with_wind(wind)))
    return rows + [
        Compared(wind.name, "wind", source.method, wind, source.with_wind(wind)) for wind in winds
    ]
