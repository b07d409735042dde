"""The temperature and the pressure at the ground, where a wind file has them."""

from __future__ import annotations

import math

import numpy as np

from ...core.clock import Clock
from ...core.units import AIR_LIMITS
from ..navigation import POSITION
from .measured import Measured
from .model import NEAREST_S, Model

_HIGHEST_SCREEN_M = 10
_TEMPERATURE = r"(air_?)?temp(erature)?(_?2_?m?)?(_[ckf])? t_?2m t_?air"
_PRESSURE = r"((air|surface|station)_?)?pres(s|sure)?(_[hk]?pa|_mbar)? sp"


def surface_air(
    data: Model | Measured, lon: float, lat: float, when: Clock
) -> tuple[float | None, float | None]:
    """In K and hPa. Each is None if the file lacks it."""
    if isinstance(data, Measured):
        kelvin, hpa = _measured(data, when)
    else:
        kelvin, hpa = _modelled(data, (lon, lat, float(when.seconds[0])))
    return _within(kelvin, "reference_temperature_k"), _within(hpa, "surface_pressure_hpa")


def _within(value: float, name: str) -> float | None:
    low, high = AIR_LIMITS[name]
    return value if low <= value <= high else None


def _modelled(model: Model, at: tuple[float, float, float]) -> tuple[float, float]:
    warmth = model.profile(("t", "height"), *at)
    kelvin = next((warmth[z] for z in sorted(warmth) if z <= _HIGHEST_SCREEN_M), math.nan)
    pascal = model.surface("sp", *at) or math.exp(model.surface("lnsp", *at) or math.nan)
    if math.isnan(pascal) and (ground := model.surface("z", *at)) is not None:
        pascal = 101_325 * max(1 - 2.2558e-5 * ground, 0) ** 5.2559  # the standard atmosphere
    return kelvin, pascal / 100


def _measured(file: Measured, when: Clock) -> tuple[float, float]:
    """Air is so alike everywhere that the size of a number tells its unit, but for Fahrenheit."""
    table = file.table
    near = np.abs(file.clock.seconds - file.seconds_at(when)) <= NEAREST_S

    def median(column: int | None) -> float:
        own = np.empty(0) if column is None else table.numbers(column, gaps=True)[near]
        return float(np.nanmedian(own)) if np.isfinite(own).any() else math.nan

    # An aircraft's air is not the site's.
    aloft = table.find(POSITION["altitude"])
    if aloft is not None and np.ptp(np.nan_to_num(table.numbers(aloft, gaps=True))) > 50:
        return math.nan, math.nan
    column = table.find(_TEMPERATURE)
    degrees, pressure = median(column), median(table.find(_PRESSURE))
    if column is not None:
        heading = table.header[column]
        if (heading.units or heading.name).lower().endswith(("f", "fahrenheit")):
            degrees = (degrees - 32) / 1.8
    factor = 0.01 if pressure > 2000 else 10 if 50 < pressure < 115 else 1
    return degrees + 273.15 * (degrees < 100), pressure * factor
