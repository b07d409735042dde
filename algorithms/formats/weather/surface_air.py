"""The temperature and the pressure at the ground, where a wind file has them."""

from __future__ import annotations

import math

import numpy as np

from ...core.clock import Clock
from ...core.quantities import HECTOPASCALS, is_unit, to_kelvin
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
    """In K and hPa. Each is None if the file lacks it, or has it in a unit that we do not know."""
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
    """Air is so alike everywhere that the size of a number tells a unit that is not stated."""
    table = file.table
    near = np.abs(file.clock.seconds - file.seconds_at(when)) <= NEAREST_S

    def median(pattern: str) -> tuple[float, str]:
        """With its unit."""
        column = table.find(pattern)
        if column is None or np.isnan(own := table.numbers(column, gaps=True)[near]).all():
            return math.nan, ""
        stated = table.header[column].stated  # The unit may stand beside a remark.
        return float(np.nanmedian(own)), max(stated, key=is_unit, default="")

    # An aircraft's air is not the site's.
    aloft = table.find(POSITION["altitude"])
    if aloft is not None and np.ptp(np.nan_to_num(table.numbers(aloft, gaps=True))) > 50:
        return math.nan, math.nan
    (degrees, scale), (pressure, unit) = median(_TEMPERATURE), median(_PRESSURE)
    kelvin = to_kelvin(degrees, scale or ("C" if degrees < 100 else "K"))
    unit = unit or ("Pa" if pressure > 2000 else "kPa" if 50 < pressure < 115 else "hPa")
    return kelvin or math.nan, pressure * HECTOPASCALS.get(unit, math.nan)
