"""Rasters onto a common grid."""

from __future__ import annotations

import numpy as np
from osgeo import gdal
from scipy import ndimage

from ..core.gdal_errors import gdal_errors
from ..core.grid import Grid
from .crs import to_grid_crs
from .memory import as_dataset


def resample(values: np.ndarray, source: Grid, target: Grid) -> np.ndarray:
    """Values on the target grid, NaN where the source does not reach.

    GDAL widens the bilinear kernel when it coarsens, so mass is kept either way.
    """
    if source == target:
        return values
    result = np.full(target.shape, np.nan, values.dtype)
    if not _bounds_meet(source, target):
        return result
    with gdal_errors():
        warped = as_dataset(result, target)
        gdal.Warp(warped, as_dataset(values, source), resampleAlg="bilinear", errorThreshold=0.01)
        return warped.ReadAsArray()


def fill_nearest(values: np.ndarray) -> np.ndarray:
    missing = np.isnan(values)
    if missing.all() or not missing.any():
        return values
    return values[tuple(ndimage.distance_transform_edt(missing, None, False, True))]


def _bounds_meet(source: Grid, target: Grid) -> bool:
    rows, cols = source.shape
    col, row = np.meshgrid(np.linspace(-0.5, cols - 0.5, 11), np.linspace(-0.5, rows - 0.5, 11))
    x, y = source.to_map(col.ravel(), row.ravel())
    col, row = target.to_pixel(*to_grid_crs(target, x, y, source.crs))
    reached = np.isfinite(col)
    if not reached.any():
        return False
    return all(span.stop > span.start for span in target.window_around(col[reached], row[reached]))
