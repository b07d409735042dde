"""Small charts as inline SVG."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from .page import Markup, element

INK, ACCENT, MUTED, RULE = "#1d1d24", "#b5367a", "#5b6b8c", "#dddddd"
_WIDTH, _ROW = 680, 26


@dataclass(frozen=True)
class Axis:
    """Maps values to a stretch of the picture, between round limits."""

    low: float
    high: float
    start: float
    end: float

    @property
    def ticks(self) -> list[float]:
        step = round_number((self.high - self.low or 1) / 3.5)
        return [
            step * n for n in range(math.floor(self.low / step), math.ceil(self.high / step) + 1)
        ]

    def __call__(self, value: float) -> float:
        first, last = self.ticks[0], self.ticks[-1]
        return float(self.start + (value - first) / (last - first or 1) * (self.end - self.start))


def round_number(limit: float) -> float:
    """The largest 1, 2 or 5 times a power of ten that is not above the limit."""
    power = 10.0 ** math.floor(math.log10(limit))
    return power * max(step for step in (1, 2, 5) if step * power <= limit * (1 + 1e-9))


def text(content: str, x: float, y: float, anchor: str = "start") -> Markup:
    return element("text", content, x=x, y=y, text_anchor=anchor, fill=INK)


def line(x1: float, y1: float, x2: float, y2: float, colour: str, width: float = 1) -> Markup:
    return element("line", x1=x1, y1=y1, x2=x2, y2=y2, stroke=colour, stroke_width=width)


def picture(width: float, height: float, parts: Sequence[Markup]) -> Markup:
    box = f"0 0 {width:.0f} {height:.0f}"
    return element("svg", *parts, viewBox=box, width=f"{width:.0f}", role="img")


def bar_chart(bars: Sequence[tuple[str, float]], axis_label: str) -> Markup:
    x = Axis(0, max(value for _, value in bars), 170, _WIDTH - 50)
    parts = _scale(x, _ROW * len(bars), axis_label)
    for index, (label, value) in enumerate(bars):
        y = _ROW * (index + 0.5)
        parts += [text(label, 160, y + 4, "end"), line(x(0), y, x(value), y, MUTED, 15)]
        parts.append(text(f"{value:.1f}", x(value) + 5, y + 4))
    return picture(_WIDTH, _ROW * len(bars) + 40, parts)


def _scale(x: Axis, bottom: float, label: str) -> list[Markup]:
    parts = [text(label, (x.start + x.end) / 2, bottom + 34, "middle")]
    for tick in x.ticks:
        parts.append(line(x(tick), 0, x(tick), bottom, RULE))
        parts.append(text(f"{tick:g}", x(tick), bottom + 15, "middle"))
    return parts
