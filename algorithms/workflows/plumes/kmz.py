"""A map and its plumes for Google Earth."""

from __future__ import annotations

import re
import zipfile
from collections.abc import Sequence
from html import escape
from pathlib import Path

import numpy as np

from ...core.cycles import unwrap
from ...core.feedback import Feedback
from ...core.grid import LONLAT, Grid
from ...core.provenance import Provenance
from ...core.text import tr
from ...core.user_input import RasterRef, Reading, Shape
from ...formats.memory_files import png
from ...formats.raster import Raster
from ...geometry.align import resample
from ...geometry.crs import to_lonlat
from ...geometry.shapes import pixel_rings
from ...report.colours import colours, visible_range
from ...report.page import Markup, element

_MOST_SIDE = 4096
_SHOWN = "rate", "rate_low", "rate_high", "mass", "length", "wind_speed", "time", "units"


def write_kmz(
    path: Path,
    ref: RasterRef,
    reading: Reading,
    plumes: Sequence[Shape],
    provenance: Provenance,
    feedback: Feedback,
) -> None:
    scene = Raster(ref).column_map(reading, feedback.part(0, 0.5))
    grid = _in_degrees(scene.grid)
    low, high = visible_range(scene.values)
    share = (resample(scene.values, scene.grid, grid) - low) / (high - low)
    opacity = 255 * np.nan_to_num(5 * share).clip(0, 1)
    image = np.concatenate([colours(share), opacity[None].astype(np.uint8)])
    (west, east), (north, south) = grid.to_map(*np.array([[0, 0], grid.shape[::-1]]).T - 0.5)
    sides = {"north": north, "south": south, "east": east, "west": west}
    scale = tr(
        "From {low:g} (pale) to {high:g} {units} (dark).", low=low, high=high, units=scene.units
    )
    overlay = element(
        "GroundOverlay",
        element("name", scene.name),
        element("description", scale),
        element("Icon", element("href", "methane.png")),
        element("LatLonBox", *(element(side, float(value)) for side, value in sides.items())),
    )
    marks = [_placemark(shape, number, scene.grid) for number, shape in enumerate(plumes, 1)]
    document = element(
        "Document",
        element("name", path.stem),
        _data({"provenance": provenance.as_json()}),
        overlay,
        *marks,
    )
    text = element("kml", document, xmlns="http://www.opengis.net/kml/2.2")
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as file:
        plain = re.sub(r"[\x00-\x08\x0b-\x1f]", " ", text)
        file.writestr("doc.kml", '<?xml version="1.0" encoding="UTF-8"?>\n' + plain)
        file.writestr("methane.png", png(image))


def _in_degrees(grid: Grid) -> Grid:
    rows, cols = grid.shape
    lattice = np.mgrid[-0.5 : cols - 0.5 : 9j, -0.5 : rows - 0.5 : 9j].reshape(2, -1)
    lon, lat = to_lonlat(grid, *lattice)
    lon, side = unwrap(lon), min(int(1.5 * max(rows, cols)), _MOST_SIDE)
    corner = lon.min(), np.ptp(lon) / side, 0, lat.max(), 0, -np.ptp(lat) / side
    return Grid((side, side), tuple(map(float, corner)), LONLAT)


def _data(values: dict[str, str]) -> Markup:
    """A viewer reads these as HTML, unlike a name, so they are escaped twice."""
    items = (
        element("Data", element("value", escape(v, quote=False)), name=k) for k, v in values.items()
    )
    return element("ExtendedData", *items)


def _placemark(shape: Shape, number: int, grid: Grid) -> Markup:
    def ring(index: int, pixels: np.ndarray) -> Markup:
        points = " ".join(f"{x:.7f},{y:.7f}" for x, y in zip(*to_lonlat(grid, *pixels.T)))
        side = "innerBoundaryIs" if index else "outerBoundaryIs"
        return element(side, element("LinearRing", element("coordinates", points)))

    polygons = (
        element("Polygon", *(ring(*each) for each in enumerate(rings)))
        for rings in pixel_rings(shape, grid)
    )
    line = element("LineStyle", element("color", "ffe9b456"), element("width", 2))
    return element(
        "Placemark",
        element("name", shape.name or tr("Plume {number}", number=number)),
        element("Style", line, element("PolyStyle", element("fill", 0))),
        _data({key: shape.attributes[key] for key in _SHOWN if shape.attributes.get(key)}),
        element("MultiGeometry", *polygons),
    )
