"""Writing rasters that state their units, no-data and origin."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

import numpy as np
from osgeo import gdal

from ..core.errors import PlumeFluxError
from ..core.gdal_errors import gdal_errors
from ..core.grid import Grid
from ..core.provenance import Provenance
from ..core.text import tr
from ..core.times import format_moment
from ..geometry.memory import as_dataset

NO_DATA = -9999.0


@dataclass(frozen=True, eq=False)
class Band:
    name: str
    units: str
    values: np.ndarray


def write_geotiff(
    path: Path,
    bands: Sequence[Band],
    grid: Grid,
    provenance: Provenance,
    time: datetime | None = None,
) -> None:
    if path.suffix.lower() not in (".tif", ".tiff"):
        raise PlumeFluxError(
            tr("{file}: rasters are written as GeoTIFF. End the name with .tif.", file=path.name)
        )
    values = np.stack([band.values.astype(np.float32, copy=False) for band in bands])
    values[np.isnan(values)] = NO_DATA

    def explain(cause: str) -> str:
        return tr(
            "Cannot write {file} ({cause}). Check the folder and the free space.",
            file=path.name,
            cause=cause,
        )

    with gdal_errors(explain):
        dataset = as_dataset(values, grid)
        dataset.SetMetadataItem("UNITS", bands[0].units)
        dataset.SetMetadataItem("PROVENANCE", provenance.as_json())
        if time:
            dataset.SetMetadataItem("ACQUISITION_TIME", format_moment(time))
        for number, band in enumerate(bands, 1):
            target = dataset.GetRasterBand(number)
            target.SetDescription(band.name)
            target.SetUnitType(band.units)
            target.SetNoDataValue(NO_DATA)
        options = ["COMPRESS=DEFLATE", "ZLEVEL=1", "TILED=YES", "BIGTIFF=IF_SAFER"]
        gdal.GetDriverByName("GTiff").CreateCopy(str(path), dataset, options=options).FlushCache()
