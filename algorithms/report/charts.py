"""The commonest figures, ready for a page."""

from __future__ import annotations

from collections.abc import Sequence

from .drawing import can_draw, inline
from .figure import ACCENT, MUTED, Bar, Picture, Series
from .page import Markup, table


def interval_chart(
    rows: Sequence[tuple[str, float, float, float, bool]], axis_label: str
) -> Markup:
    """Each row is a label, a value, its two limits, and whether it stands out."""
    bars = [
        Bar(label, value, (low, high), ACCENT if marked else MUTED)
        for label, value, low, high, marked in rows
    ]
    return inline(Picture(axis_label, bars=bars))


def bar_table(picture: Picture) -> list[Markup]:
    """The bars' values, for when they cannot be drawn."""
    rows = [(bar.label, picture.written(bar)) for bar in picture.bars]
    return [] if can_draw() else [table(("", picture.x_label), rows)]


def plot(
    series: Sequence[Series], x_label: str, y_label: str, marks: Sequence[float] = ()
) -> Markup:
    """``marks`` are dotted lines at these x."""
    return inline(Picture(x_label, y_label, series, marks=marks))
