"""TROPOMI's level 2 methane: a swath of mixing ratios, each with a quality value."""

from __future__ import annotations

from dataclasses import dataclass, field
from datetime import datetime, timedelta

import numpy as np

from ...core.cycles import within_180
from ...core.errors import PlumeFluxError
from ...core.grid import Window
from ...core.product import Bands, Positions, Product
from ...core.quantities import SECONDS
from ...core.text import tr
from ...core.times import parse_epoch
from ...core.units import recognise_units
from ...core.user_input import Place, Surface
from .common import incomplete, not_read
from .container import Container
from .delivered import Delivered

_VARIABLES = ("methane_mixing_ratio_bias_corrected", "methane_mixing_ratio")
_LEAST_QUALITY = 0.5  # ESA advises values above it.
_HIGHEST_LATITUDE = 80  # Nearer the poles, a swath does not lie on a grid of degrees.
_REACH_DEGREES = 2.0
_ONE_TIME_S, _ONE_PRESSURE = 600, 0.05  # the spreads that one value may stand for


def open_tropomi(file: Container) -> Product | None:
    names = (f"{group}{name}" for group in ("PRODUCT/", "") for name in _VARIABLES)
    variable = next(filter(file.has, names), None)
    return tropomi_in(file, variable) if variable else None


@dataclass(eq=False)
class Tropomi(Delivered):
    """Only the part of the swath that has good pixels."""

    file: Container = field(init=False)
    variable: str = field(init=False)
    ppb: np.ndarray = field(init=False)
    places: Positions = field(init=False)

    def fetch(self, lines: slice, samples: slice, bands: np.ndarray) -> np.ndarray:
        return self.ppb[lines, samples, None]

    def positions(self, surface: Surface) -> Positions:
        return self.places

    def around(self, place: Place) -> Tropomi:
        """``place`` is in degrees."""
        return tropomi_in(self.file, self.variable, place)


def tropomi_in(file: Container, variable: str, near: Place | None = None) -> Tropomi:
    group, _, leaf = variable.rpartition("/")
    units = file.units(variable)
    if units not in ("1e-9", "1e-09") and recognise_units(units) != "ppb":
        raise not_read(file.name, f"{leaf} [{units}]")
    names = (leaf, "qa_value", "longitude", "latitude")
    ppb, quality, lon, lat = (_field(file, f"{group}/{name}") for name in names)
    if ppb.ndim != 2 or not ppb.shape == quality.shape == lon.shape == lat.shape:
        raise incomplete(file.name, "scanline, ground_pixel")
    placed = np.abs(lat) <= _HIGHEST_LATITUDE
    known = np.isfinite(ppb) & placed
    if near:
        east = within_180(lon - near.x) * np.cos(np.radians(near.y))
        known &= np.hypot(east, lat - near.y) < _REACH_DEGREES
    good = known & (quality > _LEAST_QUALITY + 1e-4)
    if not good.any():
        raise PlumeFluxError(
            tr(
                "{file} has no pixel with a qa_value above 0.5 here. Choose another overpass.",
                file=file.name,
            )
        )
    window = _span(good.any(axis=1)), _span(good.any(axis=0))
    values = np.where(good, ppb, np.nan)[window].astype(np.float32)
    bands = Bands.named(["CH4 mixing ratio"], ["ppb"])
    product = Tropomi(file.name, "TROPOMI", values.shape, bands, lines_per_read=512)
    product.file, product.variable, product.ppb = file, variable, values
    product.places = Positions.of(file.name, lon[window], np.where(placed, lat, np.nan)[window])
    product.time = _time(file, group, window, len(ppb))
    pressure = _pressure(file, group, good)
    product.tags = {"SURFACE_PRESSURE_HPA": f"{pressure:.1f}"} if pressure else {}
    product.log.note(
        tr(
            "{file}: {variable} is taken, without {count} pixels whose qa_value is 0.5 or less.",
            file=file.name,
            variable=leaf,
            count=np.count_nonzero(known & ~good),
        )
    )
    product.log.warn(
        tr(
            "{file} holds the whole column and not an enhancement. To weigh a plume, give a "
            "Background.",
            file=file.name,
        )
    )
    if not (product.time and pressure):
        product.log.warn(
            tr(
                "No one time and surface pressure hold for all of {file}. For a rate, give those "
                "at the source.",
                file=file.name,
            )
        )
    return product


def _span(used: np.ndarray) -> slice:
    """With a rim, which gives the outer pixels their footprints."""
    own = np.flatnonzero(used)
    return slice(max(int(own[0]) - 1, 0), int(own[-1]) + 2)


def _field(file: Container, name: str) -> np.ndarray:
    """Unpacked, with NaN for fill, and without the leading axis of one time."""
    stored, (scale, offset) = file.read(name).astype(float), file.packing(name)
    stored[(stored == file.no_data(name)) | (np.abs(stored) > 1e30)] = np.nan
    values = stored * scale + offset
    return values[0] if values.ndim > 1 and len(values) == 1 else values


def _time(file: Container, group: str, window: Window, lines: int) -> datetime | None:
    name = f"{group}/delta_time"
    if not file.has(name):
        return None
    unit, _, since = (each.strip() for each in file.units(name).partition("since"))
    since = since or str(file.attribute("time_reference"))
    start, ticks = parse_epoch(since), _field(file, name)
    if not (start and unit in SECONDS and len(ticks) == lines):
        return None
    seconds = ticks[window[0]] * SECONDS[unit]
    if not np.ptp(seconds) <= _ONE_TIME_S:
        return None
    return start + timedelta(seconds=float(np.median(seconds)))


def _pressure(file: Container, group: str, good: np.ndarray) -> float | None:
    """In hPa."""
    names = (f"{group}/{path}surface_pressure" for path in ("SUPPORT_DATA/INPUT_DATA/", ""))
    name = next(filter(file.has, names), None)
    if name is None or file.units(name) != "Pa":
        return None
    low, middle, high = np.percentile(_field(file, name)[good], [2, 50, 98]) / 100
    return float(middle) if high - low <= _ONE_PRESSURE * middle else None
