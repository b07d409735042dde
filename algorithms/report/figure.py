"""What a figure shows. ``drawing`` draws it, alike for a report, the dock and a file."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from ..core.estimate import Z_95
from ..core.rounding import rounded

# Okabe and Ito's, which stay apart for the colour-blind.
COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#555555")
INK, ACCENT, MUTED = "#1d1d24", "#b5367a", "#5b6b8c"

Values = Any  # a list or an array


@dataclass(frozen=True, eq=False)
class Series:
    label: str  # for the legend, unless it is empty
    x: Values  # numbers, or datetimes
    y: Values
    sigma: Values | None = None  # a band around a line, or a bar through a point
    style: str = "line"  # or thick, dashed, dot, dots (small), diamond, limit or columns
    colour: int | str | None = None  # one of COLOURS, or "#rrggbb"
    places: Sequence[Any] = ()  # what each point stands for, on the map or in a table
    limits: tuple[Values, Values] | None = None  # low and high, in place of ``sigma``


@dataclass(frozen=True)
class Bar:
    label: str
    value: float
    limits: tuple[float, float] | None = None  # With them it is a dot on a line.
    colour: str = MUTED


@dataclass(frozen=True, eq=False)
class Picture:
    """Curves on two axes, or bars along one."""

    x_label: str = ""
    y_label: str = ""
    curves: Sequence[Series] = ()
    bars: Sequence[Bar] = ()
    message: str = ""  # for when there is neither
    marks: Sequence[float] = ()  # dotted lines at these x
    level: tuple[float, float, float] | None = None  # a y, with its limits as a band
    upper: Series | None = None  # a second scale along the top, which reads y at each x
    from_zero: bool = False
    logarithmic: bool = False

    @property
    def empty(self) -> bool:
        return not self.bars and not any(len(curve.x) for curve in self.curves)

    def written(self, bar: Bar) -> str:
        """Rounded to its interval, or else to two digits that the longest bar can bear."""
        if bar.limits:
            return rounded(bar.value, (bar.limits[1] - bar.limits[0]) / (2 * Z_95))
        longest = max(abs(each.value) for each in self.bars)
        return rounded(bar.value, max(abs(bar.value), longest / 10))

    @property
    def inches(self) -> tuple[float, float]:
        return 7.0, 0.65 + 0.24 * len(self.bars) if self.bars else 2.8

    def draw(self, figure: Any) -> None:
        from .axes import draw_bars, draw_curves

        (draw_bars if self.bars else draw_curves)(self, figure)
