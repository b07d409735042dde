"""The map around a job's source, small enough for the journal, which outlasts the cache."""

from __future__ import annotations

import base64
import zlib
from typing import Any

import numpy as np

from ....core.column import ColumnMap
from ....core.feedback import Feedback
from ....core.grid import Grid
from ....core.user_input import Place, RasterRef, Reading
from ....formats.raster import Raster
from ....geometry.ground import Ground
from ....geometry.source import locate

_REACH_M, _FEWEST_PIXELS, _MOST_PIXELS = 1600, 50, 100


def take_snapshot(ref: RasterRef, reading: Reading, source: Place) -> dict[str, Any]:
    raster = Raster(ref)
    col, row = np.array(locate(source, raster.grid, raster.name))[:, None]
    scene = raster.column_map(reading, Feedback())
    reach = np.clip(_REACH_M / Ground(raster.grid).pixel_size, _FEWEST_PIXELS, _MOST_PIXELS)
    window = raster.grid.window_around(col, row, margin=reach)
    grid, values = raster.grid.crop(window), scene.values[window].clip(-6e4, 6e4).astype("<f2")
    return {
        "values": base64.b64encode(zlib.compress(values.tobytes())).decode(),
        "grid": [grid.shape, grid.transform, grid.crs],
        "units": scene.units,
    }


def snapshot_map(stored: dict[str, Any]) -> ColumnMap:
    shape, transform, crs = stored["grid"]
    values = np.frombuffer(zlib.decompress(base64.b64decode(stored["values"])), "<f2")
    grid = Grid((shape[0], shape[1]), tuple(transform), crs)
    return ColumnMap(values.reshape(shape).astype(np.float32), grid, "", stored["units"])
