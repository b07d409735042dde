"""A column map as inline SVG: north up and true to scale, whatever its grid."""

from __future__ import annotations

import base64
import uuid

import numpy as np
from osgeo import gdal, gdal_array, ogr

from ..core.column import ColumnMap
from ..core.gdal_errors import gdal_errors
from ..core.grid import Grid
from ..core.plume import Plume
from ..geometry.ground import Ground
from ..geometry.memory import as_dataset
from ..geometry.shapes import outline
from .axis import round_number
from .charts import INK, line, picture, text
from .page import Markup, element

# Ordered by lightness, so that it survives colour blindness and a grey printer.
RAMP = np.array([[252, 250, 242], [253, 205, 130], [235, 110, 85], [160, 45, 125], [40, 17, 85]])
_NO_DATA = (200, 200, 200)
_OUTLINE, _ARROW = "#0072b2", "#00372a"
_HEIGHT, _MOST_PIXELS = 440, 330


def map_panel(
    scene: ColumnMap, plume: Plume | None, arrows: np.ndarray, top: float, title: str, width: float
) -> Markup:
    """``arrows`` is (n, 2, 2): the column and row of each tail and head."""
    rows, cols = scene.grid.shape
    to_screen = Ground(scene.grid).jacobian * [[1], [-1]]
    corners = np.array([[0, 0], [cols, 0], [0, rows], [cols, rows]]) @ to_screen.T
    extent = np.ptp(corners, axis=0)
    scale = min(width / extent[0], _HEIGHT / extent[1])
    to_screen, shift = to_screen * scale, np.array([0, 20]) - corners.min(axis=0) * scale
    matrix = " ".join(f"{value:.7g}" for value in (*to_screen.T.ravel(), *shift))

    def screen(pixel: np.ndarray) -> np.ndarray:
        return (pixel + 0.5) @ to_screen.T + shift

    image = element(
        "image", href=_png(scene, top), width=cols, height=rows, preserveAspectRatio="none"
    )
    parts = [text(title, 0, 13), element("g", image, transform=f"matrix({matrix})")]
    if plume:
        path = "".join("M" + _points(screen(ring)) + "Z" for ring in _rings(plume, scene.grid))
        parts.append(element("path", d=path, fill="none", stroke=_OUTLINE, stroke_width=0.9))
    if plume and np.isfinite(plume.origin).all():
        x, y = screen(np.array(plume.origin))
        parts.append(element("circle", cx=x, cy=y, r=4, fill="#fff", stroke=INK, stroke_width=1.5))
    parts += [_arrow(*screen(ends)) for ends in arrows]
    bar_m, bottom = round_number(extent[0] / 2.5), extent[1] * scale + 32
    parts += [line(0, bottom, bar_m * scale, bottom, INK, 3)]
    parts += [text(f"{bar_m:g} m", bar_m * scale + 6, bottom + 4)]
    return picture(max(extent[0] * scale, 170), bottom + 8, parts)


def colour_bar(top: float, units: str) -> Markup:
    ramp = colours(np.linspace(0, 1, 50))
    parts = [
        line(10 + 4 * step, 6, 14.5 + 4 * step, 6, "#{:02x}{:02x}{:02x}".format(*colour), 12)
        for step, colour in enumerate(ramp.T)
    ]
    parts += [text("0", 10, 26, "middle"), text(f"{top:g} {units}", 210, 26, "middle")]
    return picture(300, 32, parts)


def colours(share: np.ndarray) -> np.ndarray:
    stops = np.linspace(0, 1, len(RAMP))
    channels = [np.interp(np.nan_to_num(share), stops, channel) for channel in RAMP.T]
    return np.array(
        [np.where(np.isnan(share), *pair) for pair in zip(_NO_DATA, channels)], np.uint8
    )


def _png(scene: ColumnMap, top: float) -> str:
    shrink = max(1, max(scene.grid.shape) / _MOST_PIXELS)
    height, width = (max(1, round(side / shrink)) for side in scene.grid.shape)
    with gdal_errors():
        small = as_dataset(scene.values, scene.grid).ReadAsArray(
            buf_xsize=width, buf_ysize=height, resample_alg=gdal.GRIORA_Average
        )
    return "data:image/png;base64," + base64.b64encode(png(colours(small / top))).decode()


def png(bands: np.ndarray) -> bytes:
    path = f"/vsimem/{uuid.uuid4().hex}.png"
    with gdal_errors():
        gdal.GetDriverByName("PNG").CreateCopy(path, gdal_array.OpenArray(bands))
        file = gdal.VSIFOpenL(path, "rb")
        data = gdal.VSIFReadL(1, gdal.VSIStatL(path).size, file)
        gdal.VSIFCloseL(file)
        gdal.GetDriverByName("PNG").Delete(path)
    return bytes(data)


def _rings(plume: Plume, grid: Grid) -> list[np.ndarray]:
    plain = Grid(grid.shape, (-0.5, 1, 0, -0.5, 0, 1), grid.crs)
    with gdal_errors():
        shape = ogr.CreateGeometryFromWkb(outline(plume.rows, plume.cols, plain))
        return [np.array(ring.GetPoints()) for polygon in shape for ring in polygon]


def _arrow(tail: np.ndarray, head: np.ndarray) -> Markup:
    back = (tail - head) / max(float(np.hypot(*(tail - head))), 1e-9) * 4
    side = np.array([-back[1], back[0]]) / 2
    barbs = np.array([head + back + side, head, head + back - side])
    path = f"M{_points(np.array([tail, head]))}M{_points(barbs)}"
    strokes = (("#fff", 3.0), (_ARROW, 1.3))  # The halo keeps it visible on a dark plume.
    return element(
        "g", *(element("path", d=path, fill="none", stroke=c, stroke_width=w) for c, w in strokes)
    )


def _points(points: np.ndarray) -> str:
    return " ".join(f"{x:.1f},{y:.1f}" for x, y in points)


def visible_range(values: np.ndarray) -> tuple[float, float]:
    """From where an enhancement stands clear of the noise, to a round number near its top."""
    values = values[np.isfinite(values)]
    if not values.size:
        return 0.0, 1.0
    below, level, high = np.percentile(values, [15.9, 50, 99.8])
    low = level + 1.2 * (level - below)
    # A file that is cut to its plume has no background to hide.
    low = max(float(low if low < level + 0.7 * (high - level) else level), 0.0)
    high = max(high, low + 3 * (level - below)) if high > low else values.max()
    return float(f"{low:.2g}"), max(float(f"{high:.2g}"), 1.2 * low, 1e-12)
