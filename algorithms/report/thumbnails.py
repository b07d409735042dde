"""Small maps by the hundred. They have no axes, which take most of matplotlib's time."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..core.column import ColumnMap
from ..core.plume import Plume
from ..core.rounding import round_number, rounded
from ..core.wind import Velocity
from .colours import colours
from .drawing import can_draw, inline, plain
from .figure import COLOURS, INK
from .map_view import MapView
from .page import Markup

WIDTH = 184
_DPI = 96  # a browser's


@dataclass(frozen=True, eq=False)
class _Small:
    """Places are in pixels from the lower left corner."""

    share: np.ndarray  # of the colour scale
    below: int = 0  # room under the image
    lines: list[tuple[np.ndarray, dict[str, Any]]] = field(default_factory=list)
    texts: list[tuple[float, float, str, str]] = field(default_factory=list)  # with its side

    @property
    def inches(self) -> tuple[float, float]:
        return self.share.shape[1] / _DPI, (self.share.shape[0] + self.below) / _DPI

    def draw(self, figure: Any) -> None:
        from matplotlib.lines import Line2D

        figure.figimage(np.moveaxis(colours(self.share), 0, -1), 0, self.below, origin="upper")
        inches = figure.dpi_scale_trans
        for points, look in self.lines:
            figure.add_artist(Line2D(*points.T / _DPI, transform=inches, **look))
        for x, y, words, side in self.texts:
            figure.text(x / _DPI, y / _DPI, plain(words), ha=side, transform=inches)


def thumbnail(scene: ColumnMap, plume: Plume, wind: Velocity | None, top: float) -> Markup:
    """North is up. The plume may have no pixels, and then marks only the source."""
    if not can_draw():
        return Markup()
    rows, cols = scene.grid.shape
    # The view adds a margin of its own.
    inner = np.array([[0.16, 0.16], [0.84, 0.16], [0.16, 0.84], [0.84, 0.84]]) * [cols, rows]
    view = MapView(scene.grid, inner - 0.5)
    (values,) = view.resampled([scene.values], WIDTH)
    (west, east, south, north), height = view.extent, len(values)

    def screen(lonlat: np.ndarray) -> np.ndarray:
        return (lonlat - [west, south]) * [WIDTH / (east - west), height / (north - south)]

    small = _Small(values / top)
    if plume.rows.size:
        small.lines.append((screen(view.outline(plume)), {"color": COLOURS[0], "linewidth": 0.7}))
    source = {
        "marker": "o",
        "markersize": 5,
        "color": INK,
        "markerfacecolor": "white",
        "gid": "source",
    }
    small.lines.append((screen(view.lonlat(np.array([plume.origin]))), source))
    metres = round_number(view.metres[0] / 3)
    end = 6 + WIDTH * metres / view.metres[0]
    strokes = np.array([6 + 8j, end + 8j])
    if wind and wind.speed:
        arrow = np.array([-14, 14, 9 + 3j, 14, 9 - 3j]) * complex(wind.east, wind.north)
        strokes = np.r_[strokes, np.nan, complex(20, height - 20) + arrow / wind.speed]
    for colour, width in (("white", 2.6), (INK, 1.1)):
        points = np.column_stack([strokes.real, strokes.imag])
        small.lines.append((points, {"color": colour, "linewidth": width}))
    small.texts.append((end + 4, 4, f"{metres:g} m", "left"))
    return inline(small, _DPI)


def colour_bar(top: float, units: str) -> Markup:
    ends = [(0.0, 4.0, "0", "left"), (200.0, 4.0, f"≥ {rounded(top)} {units}", "right")]
    return inline(_Small(np.tile(np.linspace(0, 1, 200), (12, 1)), 18, texts=ends), _DPI)
