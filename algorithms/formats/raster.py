"""Reading a methane map from any raster that GDAL opens."""

from __future__ import annotations

import math
from contextlib import suppress
from dataclasses import replace
from datetime import datetime
from functools import partial
from pathlib import Path

import numpy as np
from osgeo import gdal

from ..core.column import ColumnMap, Platform
from ..core.errors import PlumeFluxError
from ..core.feedback import Feedback
from ..core.gdal_errors import gdal_errors, unreadable
from ..core.grid import Grid, Window
from ..core.layer_ref import as_layer
from ..core.text import tr
from ..core.units import AIR_OF_UNITS
from ..core.user_input import RasterRef, Reading
from ..core.verdict import Verdict
from ..geometry.memory import as_dataset
from .ancillary import AncillaryReader
from .dataset import (
    band_units,
    check_envi_size,
    crs_of,
    grid_of,
    open_dataset,
    stated_time,
    stated_units,
    tags_of,
)
from .fill import blank_fill, is_always_fill, warn_of_fill
from .map_bands import MapBands
from .picture import is_picture, transparent
from .planes import Plane
from .products.delivered import within
from .stated_air import air_for, stated_air

MAX_PIXELS = 200_000_000
_BLOCK_PIXELS = 4_000_000
_SAMPLE_ROWS = 16
_LEAST_COLUMN = 1e15  # molecules/cm2. A smaller number is in another unit.


class NoData(PlumeFluxError):
    """There is nothing to work on in the area read, though there may be beyond it."""


class Raster:
    """An open, georeferenced raster."""

    def __init__(self, ref: RasterRef) -> None:
        self.name, self._ref = Path(ref.path).name, as_layer(ref)
        with gdal_errors(unreadable(self.name)):
            self._dataset = open_dataset(ref.path)
            self.band_count: int = self._dataset.RasterCount
            self._check_whole()
            self.grid = self._read_grid(ref.crs)
        self.bands = MapBands(self._dataset, self.name)
        self._whole = slice(0, self.grid.shape[0]), slice(0, self.grid.shape[1])

    def warped(self, number: int, grid: Grid) -> np.ndarray:
        """A band on another grid, for looking at rather than weighing. Only that part is read."""
        with gdal_errors(unreadable(self.name)):
            band = gdal.Translate("", self._dataset, format="VRT", bandList=[number])
            target = as_dataset(np.full(grid.shape, np.nan, np.float32), grid)
            gdal.Warp(
                target, band, srcSRS=self.grid.crs, resampleAlg="bilinear", errorThreshold=0.01
            )
            return target.ReadAsArray()

    def band_units(self, number: int) -> str:
        return band_units(self._dataset.GetRasterBand(number))

    def forget(self) -> None:
        """Frees GDAL's copy of what was read, which would grow to the size of the file."""
        self._dataset.FlushCache()

    def time(self, reading: Reading) -> datetime | None:
        return stated_time(tags_of(self._dataset, self.bands.methane(reading)))

    def sample(self, number: int, window: Window, feedback: Feedback) -> np.ndarray:
        """A few rows of a band, spread evenly over a window."""
        rows, cols = window
        shares = (np.arange(_SAMPLE_ROWS) + 0.5) / _SAMPLE_ROWS
        tops = (rows.start + shares * (rows.stop - rows.start)).astype(int).tolist()
        return np.concatenate(
            [self.read(number, feedback, (slice(top, top + 1), cols), np.float64) for top in tops]
        )

    def column_map(
        self, reading: Reading, feedback: Feedback, window: Window | None = None
    ) -> ColumnMap:
        band = self.bands.methane(reading)
        tags = tags_of(self._dataset, band)
        number = partial(_number, tags, self.name, feedback)
        if column := number("background_column", _LEAST_COLUMN):
            reading = reading.with_column(column)
        units = self.bands.units(band, reading, feedback)
        air = stated_air(tags, units, self.name)
        reading = replace(reading, atmosphere=air_for(reading.atmosphere, air, self.name, feedback))
        unstated = len(air) < len(AIR_OF_UNITS.get(units or "", ()))
        values = self._without_fill(band, feedback, window)
        if not np.isfinite(values).any():
            raise NoData(
                tr(
                    "{file} holds only no-data in the area asked for. Check its no-data value "
                    "and the area.",
                    file=self.name,
                )
            )
        scene = ColumnMap(
            values,
            self.grid.crop(window) if window else self.grid,
            self.name,
            units,
            reading.atmosphere.kg_m2_per(units) if units else float("nan"),
            uncertainty=number("estimated_uncertainty_ppmm") if units == "ppm m" else None,
            time=stated_time(tags),
            platform=Platform.stated(number),
            cut_out="plume_complex" in tags,
            scale_sigma=number("scale_uncertainty") or 0.0,
            air_mass=number("air_mass", 1),
            verdict=Verdict.doubt("picture", is_picture(self._dataset, band)),
            assumed_air=reading.atmosphere if unstated else None,
        )
        errors = None
        if other := self.bands.error_of(band):
            read = partial(self._without_fill, other, feedback.part(1, 1))
            errors = Plane(self.name, read, next(iter(stated_units(self._dataset, other)), ""))
        reader = AncillaryReader(self._ref, self._dataset, band, self.grid, errors, feedback)
        return reader.complete(scene, window or self._whole, reading.atmosphere)

    def read(
        self, number: int, feedback: Feedback, window: Window | None = None, kind: type = np.float32
    ) -> np.ndarray:
        """A band with its scale and offset applied, and NaN for no data."""
        rows, cols = window or self._whole
        height, width = rows.stop - rows.start, cols.stop - cols.start
        if height * width > MAX_PIXELS:
            raise PlumeFluxError(
                tr(
                    "{file} has {count:,} pixels, above the limit of {limit:,}. Clip it to the "
                    "area of interest.",
                    file=self.name,
                    count=height * width,
                    limit=MAX_PIXELS,
                )
            )
        values = np.empty((height, width), kind)
        if not values.size:
            return values
        step = max(1, _BLOCK_PIXELS // width)
        for top, _ in feedback.each(range(0, height, step)):
            box = cols.start, rows.start + top, width, min(step, height - top)
            values[top : top + step] = self._read_block(number, box, feedback)
        return values

    def _without_fill(self, number: int, feedback: Feedback, window: Window | None) -> np.ndarray:
        values, band = self.read(number, feedback, window), self._dataset.GetRasterBand(number)
        if not values.size:
            return values
        for fill in blank_fill(values, band.GetScale() or 1.0, band.GetOffset() or 0.0):
            warn_of_fill(self.name, fill, feedback)
        return values

    def _read_block(self, number: int, box: tuple[int, ...], feedback: Feedback) -> np.ndarray:
        with gdal_errors(unreadable(self.name)):
            band = self._dataset.GetRasterBand(number)
            scale, offset = band.GetScale() or 1.0, band.GetOffset() or 0.0
            plain = band.DataType == gdal.GDT_Float32 and (scale, offset) == (1, 0)
            block = band.ReadAsArray(*box, buf_type=band.DataType if plain else gdal.GDT_Float64)
            block[transparent(self._dataset, number, box, block)] = np.nan
            block[within(block, self._ref.no_data, number - 1)] = np.nan
            ignored = gdal.GMF_NODATA if number - 1 in self._ref.unticked else gdal.GMF_ALL_VALID
            if band.GetMaskFlags() not in (gdal.GMF_ALL_VALID, ignored):
                block[band.GetMaskBand().ReadAsArray(*box) == 0] = np.nan
        fill = is_always_fill(block)
        if fill.any():
            warn_of_fill(self.name, block[fill][0], feedback)
            block[fill] = np.nan
        return block if plain else block * scale + offset

    def _check_whole(self) -> None:
        dataset = self._dataset
        names = [name for name, _ in dataset.GetSubDatasets()]
        swath = "methane_mixing_ratio" in " ".join([*names, dataset.GetDescription()])
        if swath and not dataset.GetGeoTransform(can_return_null=True):
            raise PlumeFluxError(
                tr(
                    "{file} is a swath and not yet a map. Run 'Import a product' on it first.",
                    file=self.name,
                )
            )
        if not self.band_count:
            raise PlumeFluxError(
                tr(
                    "{file} holds several variables. Give the one with the methane column: "
                    "{names}.",
                    file=self.name,
                    names=", ".join(names),
                )
            )
        check_envi_size(dataset)

    def _read_grid(self, assigned_crs: str | None) -> Grid:
        if not crs_of(self._dataset, assigned_crs):
            raise PlumeFluxError(
                tr(
                    "{file} has no CRS, so the size of its pixels on the ground is unknown. "
                    "Assign one, for example with 'Assign projection'.",
                    file=self.name,
                )
            )
        grid = grid_of(self._dataset, assigned_crs)
        if grid is None:
            raise PlumeFluxError(
                tr(
                    "{file} has a CRS but no position or pixel size. Georeference it first.",
                    file=self.name,
                )
            )
        return grid


def _number(
    tags: dict[str, str], file: str, feedback: Feedback, name: str, least: float = 0
) -> float | None:
    if not (text := tags.get(name)):
        return None
    with suppress(ValueError):
        if least <= float(text) < math.inf:
            return float(text)
    said = tr("{file} states its {tag} as '{value}', which is not understood, and is not used.")
    feedback.warn(said.format(file=file, tag=name.upper(), value=text))
    return None
