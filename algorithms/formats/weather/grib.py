"""ERA5 and HRRR as GRIB."""

from __future__ import annotations

import math
import re
from functools import partial
from pathlib import Path

import numpy as np
from osgeo import gdal
from pyproj import CRS, Proj

from ...core.feedback import Feedback
from ...core.gdal_errors import gdal_errors, unreadable
from ...core.text import tr
from ...core.units import GRAVITY
from .model import Key, Mesh, Model, Series

_KINDS = {"SFC": "surface", "HTGL": "height", "ISBL": "pressure", "HYBL": "model"}
_QUANTITIES = {
    "u": "U|UGRD",
    "v": "V|VGRD",
    "t": "T|TMP",
    "q": "Q|SPFH",
    "z": "Z|GP|HGT|GH",
    "sp": "SP|PRES",
    "lnsp": "LNSP|NLPRES",
    "blh": "BLH|HPBL",
}
_ECMWF_100_M = {"var246 of table 228": "100U", "var247 of table 228": "100V"}
_FLAGS_AT = {10: 46, 20: 46, 30: 46}  # by GRIB 2 grid template: Mercator, polar, Lambert


def add_grib(model: Model, path: Path, name: str, feedback: Feedback) -> None:
    with gdal_errors(unreadable(name)):
        dataset = gdal.OpenEx(str(path), gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR, ["GRIB"])
        mesh = _mesh(dataset, path, name, feedback)
        found: dict[tuple[Key, float], dict[float, int]] = {}
        for number in range(1, dataset.RasterCount + 1):
            band = dataset.GetRasterBand(number)
            if meaning := _meaning(band):
                seconds = float(band.GetMetadataItem("GRIB_VALID_TIME").split()[0])
                found.setdefault(meaning, {}).setdefault(seconds, number)
    for (key, level), bands in found.items():
        read = partial(_value, dataset, name, list(bands.values()))
        model.add(key, Series(name, mesh, np.array(list(bands)), np.array([level]), read))


def _meaning(band: gdal.Band) -> tuple[Key, float] | None:
    element = band.GetMetadataItem("GRIB_ELEMENT") or ""
    element = next((v for k, v in _ECMWF_100_M.items() if k in element), element)
    if near := re.fullmatch(r"(\d+)([UVT])", element):
        return (near[2].lower(), "height"), float(near[1])
    level = re.fullmatch(r"([\d.]+)-(\w+)", band.GetMetadataItem("GRIB_SHORT_NAME") or "")
    name = next((n for n, pattern in _QUANTITIES.items() if re.fullmatch(pattern, element)), None)
    if not (name and level and level[2] in _KINDS):
        return None
    kind, value = _KINDS[level[2]], float(level[1])
    if kind == "model" and name in ("z", "lnsp") and value == 1:
        kind = "surface"
    return (name, kind), value * (100 if "[hPa]" in band.GetDescription() else 1)


def _value(
    dataset: gdal.Dataset, name: str, bands: list[int], step: int, row: int, col: int
) -> np.ndarray:
    with gdal_errors(unreadable(name)):
        band = dataset.GetRasterBand(bands[step])
        value = band.ReadAsArray(col, row, 1, 1).astype(float).ravel()
        value[value == band.GetNoDataValue()] = np.nan
        units = band.GetMetadataItem("GRIB_UNIT") or ""
    if units == "[C]":  # GDAL says so even where it has left kelvin. No air is near 150 of either.
        return np.where(value < 150, value + 273.15, value)
    return value / GRAVITY if re.search(r"s\W*2", units) else value  # Geopotential is per s2.


def _mesh(dataset: gdal.Dataset, path: Path, name: str, feedback: Feedback) -> Mesh:
    left, width, _, top, _, height = dataset.GetGeoTransform()
    rows, cols, crs = dataset.RasterYSize, dataset.RasterXSize, CRS(dataset.GetProjection())
    if crs.is_geographic:
        return Mesh.regular(
            left + width * (np.arange(cols) + 0.5), top + height * (np.arange(rows) + 0.5)
        )
    projection = Proj(crs)

    def place(lon: float, lat: float) -> tuple[float, float]:
        x, y = projection(lon, lat)
        row, col = (y - top) / height - 0.5, (x - left) / width - 0.5
        return (row, col) if 0 <= row <= rows - 1 and 0 <= col <= cols - 1 else (np.nan, np.nan)

    def turn(lon: float, lat: float) -> float:
        (x0, x1), (y0, y1) = projection([lon, lon], [lat - 0.01, lat + 0.01])
        return -math.atan2(x1 - x0, y1 - y0)

    west, north = projection(left, top, inverse=True)
    east, south = projection(left + width * cols, top + height * rows, inverse=True)
    extent = tr(
        "a projected grid from {west:.1f}, {north:.1f} to {east:.1f}, {south:.1f}",
        west=west,
        north=north,
        east=east,
        south=south,
    )
    along_grid = _says_along_grid(path)
    if not along_grid and _is_hrrrs(projection.srs):
        along_grid = True
        feedback.warn(
            tr(
                "{file} is on HRRR's grid but lacks HRRR's flag for winds along that grid, which "
                "GDAL drops. They are still turned to true north. If that was done before, give "
                "the original file.",
                file=name,
            )
        )
    return Mesh((rows, cols), place, extent, turn if along_grid else None)


def _is_hrrrs(proj: str) -> bool:
    """Older releases of GDAL count longitudes up to 360."""
    return bool(re.search(r"lat_1=38\.5\b", proj) and re.search(r"lon_0=(-97|262)\.5\b", proj))


def _says_along_grid(path: Path) -> bool:
    """GDAL does not report this flag of the grid's section."""
    with path.open("rb") as file:
        head = file.read(4096)
    at = head.find(b"GRIB")
    if head[at + 7] == 1:
        return bool(head[at + 8 + int.from_bytes(head[at + 8 : at + 11], "big") + 16] & 8)
    at += 16
    while at + 60 < len(head) and head[at + 4] != 3:
        at += max(int.from_bytes(head[at : at + 4], "big"), 5)
    place = _FLAGS_AT.get(int.from_bytes(head[at + 12 : at + 14], "big"))
    return bool(place and at + place < len(head) and head[at + place] & 8)
