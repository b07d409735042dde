"""Histograms of an ensemble, as inline SVG."""

from __future__ import annotations

import numpy as np

from .axis import Axis
from .charts import ACCENT, RULE, line, picture, text
from .page import Markup, element

_SHADES = ("#fde725", "#7ad151", "#22a884", "#2a788e", "#414487", "#440154")  # from viridis
_MOST_MEMBERS = 200_000


def stacked_histogram(
    values: np.ndarray, shade: np.ndarray, label: str, shade_label: str
) -> Markup:
    """Each bar is split by the members' ``shade``."""
    values, shade, bottom = values[:_MOST_MEMBERS], shade[:_MOST_MEMBERS], 250
    x, limits = Axis(*_span(values), 30, 650), np.unique(np.quantile(shade, np.linspace(0, 1, 7)))
    edges = np.linspace(x.ticks[0], x.ticks[-1], 91)
    counts = np.histogram2d(values, shade, [edges, limits if limits.size > 1 else 1])[0]
    heights = np.cumsum(counts, axis=1) * (bottom - 50) / counts.sum(axis=1).max()
    parts = [text(label, 340, bottom + 34, "middle"), text(shade_label, 30, 12)]
    for tick in x.ticks:
        parts += [
            line(x(tick), 46, x(tick), bottom, RULE),
            text(f"{tick:.7g}", x(tick), bottom + 15, "middle"),
        ]
    for left, right, stack in zip(edges, edges[1:], heights):
        for colour, top in list(zip(_SHADES, stack))[::-1]:
            parts.append(_box(x(left), bottom - top, x(right) - x(left) - 0.5, top, colour))
    for n, (colour, low, high) in enumerate(zip(_SHADES, limits, limits[1:])):
        parts += [
            _box(30 + 104 * n, 18, 102, 8, colour),
            text(f"{low:.3g} \u2013 {high:.3g}", 81 + 104 * n, 39, "middle"),
        ]
    return picture(680, bottom + 42, parts)


def conditional_panel(inputs: np.ndarray, values: np.ndarray, label: str, title: str) -> Markup:
    inputs, values = inputs[:_MOST_MEMBERS], values[:_MOST_MEMBERS]
    x, y = Axis(*_span(inputs), 66, 280), Axis(*_span(values), 170, 20)
    across, up = np.linspace(x.ticks[0], x.ticks[-1], 37), np.linspace(y.ticks[0], y.ticks[-1], 25)
    counts = np.histogram2d(inputs, values, [across, up])[0]
    parts = [text(title, 66, 12), text(label, 170, 202, "middle")]
    parts += [
        text(f"{tick:g}", x(tick), 185, "middle") for tick in x.ticks[:: 1 + len(x.ticks) // 6]
    ]
    for tick in y.ticks:
        parts += [
            line(66, y(tick), 280, y(tick), RULE),
            text(f"{tick:.7g}", 62, y(tick) + 4, "end"),
        ]
    for col, row in np.argwhere(counts > 0.003 * counts.max()):
        box = _box(x(across[col]), y(up[row + 1]), 214 / 36, 150 / 24, "#1d1d24")
        parts.append(
            element("g", box, opacity=0.7 * float(np.sqrt(counts[col, row] / counts.max())))
        )
    members, *sums = (np.histogram(inputs, across, weights=w)[0] for w in (None, inputs, values))
    for at, mean in (np.array(sums) / members.clip(1)).T[members > 50]:
        parts.append(element("circle", cx=x(at), cy=y(mean), r=2.2, fill=ACCENT))
    return picture(296, 210, parts)


def _span(values: np.ndarray) -> tuple[float, float]:
    low, high = np.quantile(values, [0.002, 0.998]).tolist()
    return (low, high) if high > low else (float(values.min()), float(values.max()) + 1e-9)


def _box(x: float, y: float, width: float, height: float, colour: str) -> Markup:
    return element(
        "rect", x=float(x), y=float(y), width=float(width), height=float(height), fill=colour
    )
