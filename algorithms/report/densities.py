"""Histograms of an ensemble."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..core.rounding import rounded
from .drawing import add_axes, plain
from .figure import ACCENT

_SHADES = ("#fde725", "#7ad151", "#22a884", "#2a788e", "#414487", "#440154")  # from viridis
_MOST_MEMBERS, _ACROSS = 200_000, 3


@dataclass(frozen=True, eq=False)
class StackedHistogram:
    """Each bar is split by the members' ``shade``."""

    values: np.ndarray
    shade: np.ndarray
    label: str
    shade_label: str
    share_label: str
    inches: tuple[float, float] = 7.0, 2.8

    def draw(self, figure: Any) -> None:
        values, shade = self.values[:_MOST_MEMBERS], self.shade[:_MOST_MEMBERS]
        limits = np.unique(np.quantile(shade, np.linspace(0, 1, 7)))
        limits = limits if limits.size > 1 else limits[0] + np.array([0, 1e-9])
        edges = np.linspace(*_span(values), 81)
        shares = 100 * np.histogram2d(values, shade, [edges, limits])[0] / values.size
        axes = add_axes(figure, 0.75, 0.46, 0.25, 0.52)
        names = [f"{rounded(low)} \u2013 {rounded(high)}" for low, high in zip(limits, limits[1:])]
        steps = edges.repeat(2)[1:-1], shares.T.repeat(2, axis=1)
        axes.stackplot(*steps, colors=_SHADES, labels=names, linewidth=0)
        axes.set(xlabel=plain(self.label), ylabel=plain(self.share_label))
        look = {"ncol": 6 if len("".join(names)) < 85 else 3, "fontsize": "small"}
        close = {"handlelength": 1, "columnspacing": 1, "handletextpad": 0.4, "borderaxespad": 0}
        figure.legend(title=plain(self.shade_label), loc="upper center", **look, **close)


@dataclass(frozen=True, eq=False)
class ConditionalPanels:
    """The members' results against each input, with their mean."""

    inputs: Sequence[tuple[str, str, np.ndarray]]  # the axis's label, the title and the values
    results: np.ndarray
    label: str

    @property
    def inches(self) -> tuple[float, float]:
        return 7.0, 2.0 * -(-len(self.inputs) // _ACROSS)

    def draw(self, figure: Any) -> None:
        results, height = self.results[:_MOST_MEMBERS], self.inches[1]
        up = np.linspace(*_span(results), 25)
        for index, (label, title, values) in enumerate(self.inputs):
            row, column = divmod(index, _ACROSS)
            left, top = 0.75 + 2.1 * column, 0.22 + 2.0 * row
            axes = add_axes(figure, left, height - top - 1.2, 7.0 - left - 1.85, top)
            values = values[:_MOST_MEMBERS]
            across = np.linspace(*_span(values), 37)
            density = np.sqrt(np.histogram2d(values, results, [across, up])[0].T)
            box = across[0], across[-1], up[0], up[-1]
            look = {"cmap": "Greys", "vmin": 0, "vmax": 1.4 * density.max(), "aspect": "auto"}
            axes.imshow(density, extent=box, origin="lower", interpolation="none", **look)
            members, *sums = (
                np.histogram(values, across, weights=w)[0] for w in (None, values, results)
            )
            means = (np.array(sums) / members.clip(1))[:, members > 50]
            axes.plot(*means, "o", color=ACCENT, markersize=2.5, scalex=False, scaley=False)
            axes.set_title(plain(title), loc="left", pad=3)
            axes.set_xlabel(plain(label).replace(", ", ",\n"), fontsize="small")
            axes.set_ylabel(plain(self.label) * (not column), fontsize="small")
            axes.locator_params(nbins=3)
            axes.tick_params(labelleft=not column, labelsize="small")


def _span(values: np.ndarray) -> tuple[float, float]:
    low, high = np.quantile(values, [0.002, 0.998]).tolist()
    return (low, high) if high > low else (float(values.min()), float(values.max()) + 1e-9)
