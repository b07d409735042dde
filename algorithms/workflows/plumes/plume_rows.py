"""The fields that every layer of plumes has, and their values."""

from __future__ import annotations

from typing import Any

from ...core.grid import Grid
from ...core.plume import Plume
from ...core.table import Field
from ...geometry.crs import to_lonlat
from ...geometry.shapes import outline

PLUME_FIELDS = (
    Field("plume", int),
    Field("name", str),
    Field("origin_lon", units="degrees"),
    Field("origin_lat", units="degrees"),
    Field("origin", str),
    Field("pixels", int),
)


def plume_row(number: int, plume: Plume, grid: Grid) -> dict[str, Any]:
    lon, lat = to_lonlat(grid, *plume.origin)
    return {
        "geometry": outline(plume.rows, plume.cols, grid),
        "plume": number,
        "name": plume.name,
        "origin_lon": lon,
        "origin_lat": lat,
        "origin": "given" if plume.origin_given else "inferred",
        "pixels": plume.rows.size,
    }
