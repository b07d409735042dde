"""Arrays as GDAL datasets."""

from __future__ import annotations

import numpy as np
from osgeo import gdal, gdal_array

from ..core.grid import Grid


def as_dataset(bands: np.ndarray, grid: Grid) -> gdal.Dataset:
    """A copy in memory of (rows, columns) or (bands, rows, columns). NaN marks no data."""
    bands = bands.reshape(-1, *grid.shape)
    kind = gdal_array.NumericTypeCodeToGDALTypeCode(bands.dtype.type)
    dataset = gdal.GetDriverByName("MEM").Create("", *grid.shape[::-1], len(bands), kind)
    dataset.SetGeoTransform(grid.transform)
    dataset.SetProjection(grid.crs)
    for number, values in enumerate(bands, 1):
        band = dataset.GetRasterBand(number)
        band.WriteArray(values)
        if bands.dtype.kind == "f":
            band.SetNoDataValue(float("nan"))
    return dataset
