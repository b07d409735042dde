"""Writing rasters that state their units, no-data and origin."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from itertools import chain
from pathlib import Path

import numpy as np
from osgeo import gdal

from ..core.errors import PlumeFluxError
from ..core.gdal_errors import gdal_errors
from ..core.grid import Grid
from ..core.provenance import Provenance
from ..core.text import tr
from ..core.times import format_moment

NO_DATA = -9999.0
_BLOCK_LINES = 512


@dataclass(frozen=True, eq=False)
class Band:
    name: str
    units: str
    values: np.ndarray
    tags: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class About:
    """What a raster says about itself."""

    grid: Grid | None  # None in a sensor's own geometry
    provenance: Provenance
    time: datetime | None = None
    tags: Mapping[str, str] = field(default_factory=dict)


def write_geotiff(path: Path, bands: Sequence[Band], about: About) -> None:
    stream_geotiff(path, bands, len(bands), about)


def stream_geotiff(
    path: Path, bands: Iterable[Band], count: int, about: About, double: bool = False
) -> None:
    """Holds one band at a time. There is no compression: noise does not shrink, and it is slow."""
    if path.suffix.lower() not in (".tif", ".tiff"):
        raise PlumeFluxError(
            tr("{file}: rasters are written as GeoTIFF. End the name with .tif.", file=path.name)
        )

    def explain(cause: str) -> str:
        return tr(
            "Cannot write {file} ({cause}). Check the folder and the free space.",
            file=path.name,
            cause=cause,
        )

    rest = iter(bands)
    first = next(rest)
    rows, cols = first.values.shape
    tags = {key: value for key, value in about.tags.items() if key.lower() != "units"}
    tags["PROVENANCE"] = about.provenance.as_json()
    if about.time:
        tags["ACQUISITION_TIME"] = format_moment(about.time)
    kind, options = (
        gdal.GDT_Float64 if double else gdal.GDT_Float32,
        ["INTERLEAVE=BAND", "BIGTIFF=IF_SAFER"],
    )
    with gdal_errors(explain):
        dataset = gdal.GetDriverByName("GTiff").Create(str(path), cols, rows, count, kind, options)
        try:
            if about.grid:
                dataset.SetGeoTransform(about.grid.transform)
                dataset.SetProjection(about.grid.crs)
            units = set()
            for number, band in enumerate(chain([first], rest), 1):
                _write_band(dataset.GetRasterBand(number), band)
                units.add(band.units)
            dataset.SetMetadata(
                tags | ({"UNITS": first.units} if units == {first.units} - {""} else {})
            )
            dataset.FlushCache()
        finally:
            del dataset  # This closes the file, which must happen before it is moved or removed.


def _write_band(target: gdal.Band, band: Band) -> None:
    target.SetDescription(band.name)
    target.SetUnitType(band.units)
    target.SetNoDataValue(NO_DATA)
    target.SetMetadata(dict(band.tags))
    for top in range(0, len(band.values), _BLOCK_LINES):
        block = band.values[top : top + _BLOCK_LINES]
        target.WriteArray(np.where(np.isnan(block), NO_DATA, block), 0, top)
        target.FlushCache()
