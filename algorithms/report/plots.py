"""The commonest figures, ready for a page."""

from __future__ import annotations

from collections.abc import Sequence

from .drawing import inline
from .figure import COLOURS, Picture, Series
from .page import Markup

__all__ = ["COLOURS", "Series", "plot"]


def plot(
    series: Sequence[Series], x_label: str, y_label: str, marks: Sequence[float] = ()
) -> Markup:
    """``marks`` are dotted lines at these x."""
    return inline(Picture(x_label, y_label, series, marks=marks))
