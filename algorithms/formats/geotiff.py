"""Writing rasters that state their units, no-data and origin."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import datetime
from itertools import chain
from pathlib import Path

import numpy as np
from osgeo import gdal, gdal_array

from ..core.errors import PlumeFluxError
from ..core.gdal_errors import gdal_errors
from ..core.grid import Grid
from ..core.product import Product
from ..core.provenance import Provenance
from ..core.text import tr
from ..core.times import format_moment
from .kept_warnings import warning_tags

NO_DATA = -9999.0
_BLOCK_LINES = 512
_LARGE_MAP = 20_000_000  # cells


@dataclass(frozen=True)
class Label:
    name: str
    units: str
    tags: Mapping[str, str] = field(default_factory=dict)


Band = tuple[Label, np.ndarray]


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
    """Holds one band at a time."""
    rest = iter(bands)
    first = next(rest)
    with new_geotiff(
        path, first[1].shape, count, about, np.float64 if double else np.float32
    ) as file:
        for index, (label, values) in enumerate(chain([first], rest)):
            file.label(index, label)
            for top in range(0, len(values), _BLOCK_LINES):
                file.write(index, values[top : top + _BLOCK_LINES], top)


class Writer:
    """Bands count from 0."""

    def __init__(self, dataset: gdal.Dataset, no_data: float) -> None:
        self.dataset, self._no_data, self.units = dataset, no_data, set[str]()
        self.tags: dict[str, str] = {}  # set when the file is closed

    def label(self, index: int, label: Label) -> None:
        band = self.dataset.GetRasterBand(index + 1)
        band.SetDescription(label.name)
        band.SetUnitType(label.units)
        band.SetNoDataValue(self._no_data)
        band.SetMetadata(dict(label.tags))
        self.units.add(label.units)

    def write(self, index: int, values: np.ndarray, top: int, left: int = 0) -> None:
        band = self.dataset.GetRasterBand(index + 1)
        band.WriteArray(np.where(np.isnan(values), self._no_data, values), left, top)
        band.FlushCache()


@contextmanager
def new_geotiff(
    path: Path,
    shape: tuple[int, ...],
    count: int,
    about: About,
    kind: type,
    tile: int = 0,
    sparse: bool = False,
) -> Iterator[Writer]:
    """Noise does not shrink, so only a large tiled map is compressed: most of it may be empty."""
    if path.suffix.lower() not in (".tif", ".tiff"):
        raise PlumeFluxError(
            tr("{file}: rasters are written as GeoTIFF. End the name with .tif.", file=path.name)
        )
    options = ["SPARSE_OK=TRUE"] * sparse  # What is not written takes no time and no room.
    if tile:
        options += ["TILED=YES", *(f"BLOCK{axis}SIZE={min(tile, 256)}" for axis in "XY")]
        options += ["COMPRESS=DEFLATE", "ZLEVEL=1"] * (shape[0] * shape[1] > _LARGE_MAP)
    no_data = 0 if kind is np.int32 else NO_DATA
    with created(path, shape, count, about.grid, kind, options, no_data) as file:
        file.tags = {key: value for key, value in about.tags.items() if key.lower() != "units"}
        file.tags["PROVENANCE"] = about.provenance.as_json()
        if about.time:
            file.tags["ACQUISITION_TIME"] = format_moment(about.time)
        yield file
        file.tags |= warning_tags(about.provenance)
        if len(file.units) == 1 and all(file.units):
            file.tags["UNITS"] = file.units.pop()


@contextmanager
def created(
    path: Path,
    shape: tuple[int, ...],
    count: int,
    grid: Grid | None,
    kind: type,
    options: list[str],
    no_data: float,
) -> Iterator[Writer]:
    def explain(cause: str) -> str:
        return tr(
            "Cannot write {file} ({cause}). Check the folder and the free space.",
            file=path.name,
            cause=cause,
        )

    options = ["INTERLEAVE=BAND", "BIGTIFF=IF_SAFER", *options]
    code = gdal_array.NumericTypeCodeToGDALTypeCode(kind)
    with gdal_errors(explain):
        file = Writer(
            gdal.GetDriverByName("GTiff").Create(str(path), *shape[::-1], count, code, options),
            no_data,
        )
        try:
            if grid:
                file.dataset.SetGeoTransform(grid.transform)
                file.dataset.SetProjection(grid.crs)
            yield file
            file.dataset.SetMetadata(file.tags)
            file.dataset.FlushCache()
        finally:
            del file.dataset  # This closes the file, which must happen before it is moved.


def label_of(product: Product, band: int) -> Label:
    about, tags = product.bands, {}
    if about.centre_nm is not None:
        tags = {"wavelength": f"{about.centre_nm[band]:.4f}", "wavelength_units": "nm"}
    if about.fwhm_nm is not None:
        tags["fwhm"] = f"{about.fwhm_nm[band]:.4f}"
    if about.bad is not None:
        tags["bbl"] = str(int(not about.bad[band]))
    return Label(about.names[band], about.units[band], tags)
