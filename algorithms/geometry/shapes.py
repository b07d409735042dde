"""Between polygons and pixels."""

from __future__ import annotations

import struct
from collections.abc import Sequence

import numpy as np
from osgeo import gdal, ogr, osr

from ..core.gdal_errors import gdal_errors
from ..core.grid import LONLAT, Grid, Window
from ..core.user_input import Shape
from .crs import from_lonlat, to_grid_crs, transformer
from .memory import as_dataset


def pixel_rings(shape: Shape, grid: Grid) -> list[list[np.ndarray]]:
    """Each polygon's rings as (n, 2) columns and rows. Polygons out of the CRS's reach are lost."""
    with gdal_errors():
        geometry = ogr.ForceToMultiPolygon(ogr.CreateGeometryFromWkb(shape.wkb).GetLinearGeometry())
        left, right, bottom, top = geometry.GetEnvelope()
        if right > left or top > bottom:
            # Straight edges bend in another CRS.
            geometry.Segmentize(max(right - left, top - bottom) / 50)
        points = [
            [np.array(ring.GetPoints())[:, :2] for ring in polygon if ring.GetPointCount()]
            for polygon in geometry
        ]
    flat = [ring for rings in points for ring in rings]
    if not flat:
        return []
    x, y = np.concatenate(flat).T
    pixels = np.stack(grid.to_pixel(*to_grid_crs(grid, x, y, shape.crs)), 1)
    rings = iter(np.split(pixels, np.cumsum([len(ring) for ring in flat])))
    polygons = [[next(rings) for _ in own] for own in points]
    return [own for own in polygons if own and all(np.isfinite(ring).all() for ring in own)]


def outer_rings(shapes: Sequence[Shape], grid: Grid) -> list[np.ndarray]:
    return [rings[0] for shape in shapes for rings in pixel_rings(shape, grid)]


def window_of(shapes: Sequence[Shape], grid: Grid, margin: float = 0) -> Window | None:
    """The part of the grid within ``margin`` pixels of the polygons' bounds, if there is one."""
    rings = outer_rings(shapes, grid)
    if not rings:
        return None
    window = grid.window_around(*np.concatenate(rings).T, margin=margin)
    return window if all(span.stop > span.start for span in window) else None


def pixel_line(shape: Shape, grid: Grid) -> np.ndarray:
    """(n, 2) columns and rows of a line's vertices. Its parts are joined end to end."""
    with gdal_errors():
        lines = ogr.ForceToMultiLineString(ogr.CreateGeometryFromWkb(shape.wkb).GetLinearGeometry())
        x, y = np.concatenate([np.array(line.GetPoints())[:, :2] for line in lines]).T
    return np.stack(grid.to_pixel(*to_grid_crs(grid, x, y, shape.crs)), 1)


def points_inside(shapes: Sequence[Shape], lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
    """By the even-odd rule. A shape without a CRS is in longitude and latitude."""
    grid = Grid((1, 1), (float(lon[0]) if lon.size else 0.0, 1, 0, 0, 0, 1), LONLAT)
    x, y = from_lonlat(grid, lon, lat)
    inside = np.zeros(lon.size, bool)
    for rings in (polygon for shape in shapes for polygon in pixel_rings(shape, grid)):
        odd = np.zeros(lon.size, bool)
        for (x0, y0), (x1, y1) in (edge for ring in rings for edge in zip(ring, ring[1:])):
            if y0 != y1:
                odd ^= ((y0 > y) != (y1 > y)) & (x < x0 + (y - y0) * (x1 - x0) / (y1 - y0))
        inside |= odd
    return inside


def pixels_inside(shapes: Sequence[Shape], grid: Grid) -> tuple[np.ndarray, np.ndarray]:
    """Rows and columns of the pixels whose centre lies in any of the shapes."""
    (rows, cols), inside = _rasterized(shapes, grid)
    row, col = np.nonzero(inside)
    return row + rows.start, col + cols.start


def mask_inside(shapes: Sequence[Shape], grid: Grid) -> np.ndarray:
    mask, (window, inside) = np.zeros(grid.shape, bool), _rasterized(shapes, grid)
    mask[window] = inside
    return mask


def _rasterized(shapes: Sequence[Shape], grid: Grid) -> tuple[Window, np.ndarray]:
    polygons = [polygon for shape in shapes for polygon in pixel_rings(shape, grid)]
    rows = cols = slice(0, 0)
    if polygons:
        rows, cols = grid.window_around(*np.concatenate([rings[0] for rings in polygons]).T)
    size = rows.stop - rows.start, cols.stop - cols.start
    if not all(size):
        return (rows, cols), np.zeros(size, bool)
    plain = Grid(size, (cols.start - 0.5, 1, 0, rows.start - 0.5, 0, 1), grid.crs)
    with gdal_errors():
        target = as_dataset(np.zeros(size, np.uint8), plain)
        _store, layer = _scratch_layer(target.GetSpatialRef())
        for rings in polygons:
            feature = ogr.Feature(layer.GetLayerDefn())
            feature.SetGeometry(ogr.CreateGeometryFromWkb(_polygon(rings)))
            layer.CreateFeature(feature)
        gdal.RasterizeLayer(target, [1], layer, burn_values=[1])
        return (rows, cols), target.ReadAsArray().view(bool)


def footprint(grid: Grid) -> Shape:
    rows, cols = grid.shape
    corners = np.array([[0, cols, cols, 0, 0], [0, 0, rows, rows, 0]]) - 0.5
    return Shape(_polygon([np.stack(grid.to_map(*corners), 1)]), grid.crs)


def _polygon(rings: Sequence[np.ndarray]) -> bytes:
    return struct.pack("<BII", 1, ogr.wkbPolygon, len(rings)) + b"".join(map(_points, rings))


def outline(rows: np.ndarray, cols: np.ndarray, grid: Grid) -> bytes:
    """A valid multipolygon along the edges of these pixels, as WKB in the grid's CRS."""
    window = grid.window_around(cols, rows)
    part = grid.crop(window)
    mask = np.zeros(part.shape, np.uint8)
    mask[rows - window[0].start, cols - window[1].start] = 1
    with gdal_errors():
        dataset = as_dataset(mask, part)
        band = dataset.GetRasterBand(1)
        _store, layer = _scratch_layer(None)
        gdal.Polygonize(band, band, layer, -1)
        whole = ogr.Geometry(ogr.wkbMultiPolygon)
        for feature in layer:
            whole.AddGeometry(feature.GetGeometryRef())
        if not whole.IsValid():
            # A buffer alone would fill the holes of an older GDAL's rings.
            whole = ogr.ForceToMultiPolygon(whole.MakeValid().Buffer(0))
        return bytes(whole.ExportToWkb())


def lonlat_outline(wkb: bytes, crs: str) -> bytes:
    """What ``outline`` gave, in longitude and latitude."""
    polygons = pixel_rings(Shape(wkb, crs), Grid((1, 1), (-0.5, 1, 0, -0.5, 0, 1), LONLAT))
    return struct.pack("<BII", 1, ogr.wkbMultiPolygon, len(polygons)) + b"".join(
        map(_polygon, polygons)
    )


def point_wkb(col: float, row: float, grid: Grid) -> bytes:
    return struct.pack("<BI2d", 1, ogr.wkbPoint, *grid.to_map(col, row))


def lonlat_wkb(lon: float, lat: float) -> bytes:
    return struct.pack("<BI2d", 1, ogr.wkbPoint, lon, lat)


def line_wkb(pixels: np.ndarray, grid: Grid, crs: str | None = None) -> bytes:
    """In the grid's CRS, unless another is given."""
    x, y = grid.to_map(*pixels.T)
    if crs not in (None, grid.crs):
        x, y = transformer(grid.crs, crs).transform(x, y)
    return lonlat_line_wkb(x, y)


def lonlat_line_wkb(lon: np.ndarray, lat: np.ndarray) -> bytes:
    return struct.pack("<BI", 1, ogr.wkbLineString) + _points(np.stack([lon, lat], 1))


def _points(points: np.ndarray) -> bytes:
    return struct.pack("<I", len(points)) + points.astype("<f8").tobytes()


def _scratch_layer(crs: osr.SpatialReference | None) -> tuple[gdal.Dataset, ogr.Layer]:
    """The layer lives only as long as its store. GDAL 3.11 folded "Memory" into "MEM"."""
    name = "MEM" if int(gdal.VersionInfo()) >= 3110000 else "Memory"
    store = gdal.GetDriverByName(name).Create("", 0, 0, 0, gdal.GDT_Unknown)
    return store, store.CreateLayer("scratch", crs)
