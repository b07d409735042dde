"""Small maps by the hundred, for which matplotlib would be too slow. North is up."""

from __future__ import annotations

import base64

import numpy as np

from ..core.column import ColumnMap
from ..core.plume import Plume
from ..core.rounding import round_number, rounded
from ..core.wind import Velocity
from .colours import colours, png
from .figure import COLOURS, INK
from .map_view import MapView
from .page import Markup, element

WIDTH = 184


def thumbnail(scene: ColumnMap, plume: Plume, wind: Velocity | None, top: float) -> Markup:
    """The plume may have no pixels, and then marks only the source."""
    rows, cols = scene.grid.shape
    # The view adds a margin of its own.
    inner = np.array([[0.16, 0.16], [0.84, 0.16], [0.16, 0.84], [0.84, 0.84]]) * [cols, rows]
    view = MapView(scene.grid, inner - 0.5)
    (values,) = view.resampled([scene.values], WIDTH)
    (west, east, south, north), height = view.extent, len(values)

    def screen(lonlat: np.ndarray) -> np.ndarray:
        return (lonlat - [west, north]) * [WIDTH / (east - west), height / (south - north)]

    parts = [_image(values / top, WIDTH, height)]
    if plume.rows.size:
        parts.append(_line(screen(view.outline(plume)), COLOURS[0], 0.9))
    x, y = screen(view.lonlat(np.array([plume.origin])))[0].tolist()
    parts.append(element("circle", cx=x, cy=y, r=3.5, fill="#fff", stroke=INK, stroke_width=1.3))
    if wind:
        points = np.array([-14, 14, 9 + 3j, 14, 9 - 3j]) * complex(wind.east, -wind.north)
        parts += _haloed(20 + np.column_stack([points.real, points.imag]) / wind.speed)
    metres = round_number(view.metres[0] / 3)
    end = 6 + WIDTH * metres / view.metres[0]
    parts += _haloed(np.array([[6, height - 8], [end, height - 8]]))
    parts.append(_text(f"{metres:g} m", end + 4, height - 4))
    return element("svg", *parts, width=WIDTH, height=height, role="img")


def colour_bar(top: float, units: str) -> Markup:
    ramp = _image(np.linspace(0, 1, 200)[None], 200, 12)
    ends = _text("0", 0, 26), _text(f"{rounded(top)} {units}", 200, 26, "end")
    return element("svg", ramp, *ends, width=200, height=30, role="img")


def _image(share: np.ndarray, width: int, height: int) -> Markup:
    data = "data:image/png;base64," + base64.b64encode(png(colours(share))).decode()
    size = {"width": width, "height": height, "preserveAspectRatio": "none"}
    return element("image", **{"xlink:href": data}, **size)


def _line(points: np.ndarray, colour: str, width: float) -> Markup:
    """NaN parts one stretch from the next."""
    text = " ".join("M" if np.isnan(x) else f"{x:.1f},{y:.1f}" for x, y in points).rstrip("M")
    return element("path", d=f"M{text}", fill="none", stroke=colour, stroke_width=width)


def _haloed(points: np.ndarray) -> list[Markup]:
    return [_line(points, "#fff", 3.5), _line(points, INK, 1.5)]


def _text(words: str, x: float, y: float, anchor: str = "start") -> Markup:
    return element("text", words, x=x, y=y, fill=INK, font_size=11, text_anchor=anchor)
