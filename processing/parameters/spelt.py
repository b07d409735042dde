"""Parameters that take a unit in any of the spellings that a file may have."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from ...algorithms.core.quantities import DIRECTIONS, SPEEDS, Quantity, compass_degrees
from ...algorithms.core.units import recognise_units
from ..framework.inputs import Choice, OptionalNumber
from ..framework.run import Run


class ColumnUnits(Choice):
    def _parse(self, run: Run, raw: Any) -> str:
        return super()._parse(run, recognise_units(str(raw)) or raw)


@dataclass(frozen=True)
class Measure(OptionalNumber):
    """A bare number is in our own unit. Text may bring another, as in "9 mph"."""

    quantity: Quantity = field(default_factory=lambda: SPEEDS)

    def _parse(self, run: Run, raw: Any) -> float | None:
        value = compass_degrees(str(raw)) if self.quantity is DIRECTIONS else None
        value = self.quantity.of(str(raw)) if value is None else value
        return super()._parse(run, raw if value is None else value)
