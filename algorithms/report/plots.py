"""Lines and points on two axes, as inline SVG."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from .axis import Axis
from .charts import RULE, line, picture, text
from .page import Markup, element

# Okabe and Ito's, which stay apart for the colour-blind.
COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#555555")
_WIDTH, _HEIGHT, _MOST_POINTS = 680, 230, 1500


@dataclass(frozen=True, eq=False)
class Series:
    label: str  # for the legend, unless it is empty
    x: np.ndarray
    y: np.ndarray
    sigma: np.ndarray | None = None  # a band around a line, or a bar through a point
    style: str = "line"  # or thick, dashed, dot or diamond
    colour: int | None = None


def plot(
    series: Sequence[Series], x_label: str, y_label: str, marks: Sequence[float] = ()
) -> Markup:
    """``marks`` are dotted lines at these x."""
    named = [(index, each) for index, each in enumerate(series) if each.label]
    top = 12 + 18 * -(-len(named) // 4)
    bottom = top + _HEIGHT
    xs = np.concatenate([each.x for each in series])
    ys = np.concatenate(
        [
            each.y + sign * (0 if each.sigma is None else each.sigma)
            for each in series
            for sign in (-1, 1)
        ]
    )
    x = Axis(*_limits(xs), 66, _WIDTH - 20)
    y = Axis(*_limits(ys), bottom, top)
    parts = [
        text(x_label, (x.start + x.end) / 2, bottom + 34, "middle"),
        element("g", text(y_label, -(top + bottom) / 2, 13, "middle"), transform="rotate(-90)"),
    ]
    for tick in x.ticks:
        parts += [
            line(x(tick), top, x(tick), bottom, RULE),
            text(f"{tick:g}", x(tick), bottom + 15, "middle"),
        ]
    for tick in y.ticks:
        parts += [
            line(x.start, y(tick), x.end, y(tick), RULE),
            text(f"{tick:g}", 60, y(tick) + 4, "end"),
        ]
    for mark in marks:
        parts.append(
            element("g", line(x(mark), top, x(mark), bottom, "#555"), stroke_dasharray="2 3")
        )
    for index, each in enumerate(series):
        parts += _draw(each, _colour(each, index), x, y)
    for place, (index, each) in enumerate(named):
        left, level = 66 + 150 * (place % 4), 8 + 18 * (place // 4)
        colour = _colour(each, index)
        point = each.style in ("dot", "diamond")
        parts.append(
            _point(left + 8, level, each.style, colour)
            if point
            else line(left, level, left + 16, level, colour, 3)
        )
        parts.append(text(textwrap.shorten(each.label, 22, placeholder="…"), left + 21, level + 4))
    return picture(_WIDTH, bottom + 42, parts)


def _limits(values: np.ndarray) -> tuple[float, float]:
    low, high = float(np.nanmin(values)), float(np.nanmax(values))
    pad = 0.0 if high - low > 1e-4 * abs(high) else 0.1 * abs(high) + 1
    return low - pad, high + pad


def _colour(series: Series, index: int) -> str:
    return COLOURS[(index if series.colour is None else series.colour) % len(COLOURS)]


def _point(x: float, y: float, style: str, colour: str) -> Markup:
    if style == "dot":
        return element("circle", cx=x, cy=y, r=4, fill=colour)
    return element(
        "path",
        d=f"M{x:.1f},{y - 6:.1f}l6,6l-6,6l-6,-6z",
        fill="#fff",
        stroke=colour,
        stroke_width=2,
    )


def _draw(series: Series, colour: str, x: Axis, y: Axis) -> list[Markup]:
    sigma = np.zeros(series.y.size) if series.sigma is None else series.sigma
    rows = np.column_stack([series.x, series.y, sigma])[:: series.y.size // _MOST_POINTS + 1]
    parts = []
    for run in np.split(rows, np.flatnonzero(np.isnan(rows).any(axis=1))):
        run = run[np.isfinite(run).all(axis=1)]
        if series.style in ("dot", "diamond"):
            for at, value, error in run:
                parts.append(line(x(at), y(value - error), x(at), y(value + error), colour, 1.5))
                parts.append(_point(x(at), y(value), series.style, colour))
        elif run.size:
            upper, middle, lower = (
                [f"{x(at):.1f},{y(value + sign * error):.1f}" for at, value, error in run]
                for sign in (1, 0, -1)
            )
            if sigma.any():
                parts.append(
                    element(
                        "polygon", points=" ".join(upper + lower[::-1]), fill=colour, opacity=0.14
                    )
                )
            width, dashes = (
                (3 if series.style == "thick" else 1.3),
                "6 4" * (series.style == "dashed"),
            )
            look = {"stroke": colour, "stroke_width": width, "stroke_dasharray": dashes or "none"}
            parts.append(element("polyline", points=" ".join(middle), fill="none", **look))
    return parts
