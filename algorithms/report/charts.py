"""Small charts as inline SVG."""

from __future__ import annotations

import math
import textwrap
from collections.abc import Sequence

import numpy as np

from .axis import Axis
from .page import Markup, element

INK, ACCENT, MUTED, RULE = "#1d1d24", "#b5367a", "#5b6b8c", "#dddddd"
_WIDTH, _ROW = 680, 26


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


def _scale(x: Axis, bottom: float, label: str, top: float = 0) -> list[Markup]:
    parts = [text(label, (x.start + x.end) / 2, bottom + 34, "middle")]
    for tick in x.ticks:
        parts.append(line(x(tick), top, x(tick), bottom, RULE))
        parts.append(text(f"{tick:g}", x(tick), bottom + 15, "middle"))
    return parts


def interval_chart(
    rows: Sequence[tuple[str, float, float, float, bool]], axis_label: str
) -> Markup:
    """Each row is a label, a value, its two limits, and whether it stands out."""
    x = Axis(min(0, *(row[2] for row in rows)), max(row[3] for row in rows), 210, _WIDTH - 30)
    bottom = _ROW * len(rows)
    _, _, low, high, _ = rows[0]
    band = element("rect", x=x(low), y=0, width=x(high) - x(low), height=bottom, fill="#f8e6ef")
    parts = [band, *_scale(x, bottom, axis_label)]
    for index, (label, value, low, high, marked) in enumerate(rows):
        y, colour = _ROW * (index + 0.5), ACCENT if marked else MUTED
        parts.append(text(textwrap.shorten(label, 32, placeholder="…"), 200, y + 4, "end"))
        parts.append(line(x(low), y, x(high), y, colour, 2))
        parts.append(element("circle", cx=x(value), cy=y, r=4.5, fill=colour))
    return picture(_WIDTH, bottom + 40, parts)


def profile_chart(
    x_values: Sequence[float],
    series: Sequence[Sequence[float]],
    level: tuple[float, float, float],
    upper_values: Sequence[float],
    labels: tuple[str, str, str],
) -> Markup:
    """Lines about a level and its limits. ``upper_values`` label the same points along the top."""
    top, bottom = 44, 250
    values = [value for each in series for value in each if math.isfinite(value)]
    x = Axis(0, max(x_values), 60, _WIDTH - 30)
    y = Axis(min(0, *values), max(*values, level[2]), bottom, top)
    height = y(level[1]) - y(level[2])
    parts = [
        element(
            "rect", x=x.start, y=y(level[2]), width=x.end - x.start, height=height, fill="#f8e6ef"
        ),
        *_scale(x, bottom, labels[0], top),
        element("g", text(labels[1], -(top + bottom) / 2, 14, "middle"), transform="rotate(-90)"),
        text(labels[2], (x.start + x.end) / 2, 13, "middle"),
        line(x.start, y(level[0]), x.end, y(level[0]), ACCENT, 2),
    ]
    for tick in y.ticks:
        parts += [
            line(x.start, y(tick), x.end, y(tick), RULE),
            text(f"{tick:g}", 54, y(tick) + 4, "end"),
        ]
    for tick in x.ticks:
        if tick <= max(x_values):
            upper = np.interp(tick, [0, *x_values], [0, *upper_values])
            parts.append(text(f"{upper:.0f}", x(tick), top - 8, "middle"))
    for number, each in enumerate(series):
        path, pen = "", "M"
        for at, value in zip(x_values, each):
            path += f"{pen}{x(at):.1f},{y(value):.1f}" if math.isfinite(value) else ""
            pen = "L" if math.isfinite(value) else "M"
        shade = 0.35 + 0.65 * (number + 1) / len(series)
        parts.append(
            element("path", d=path, fill="none", stroke=MUTED, stroke_width=1.4, opacity=shade)
        )
    return picture(_WIDTH, bottom + 40, parts)
