"""Planck's law. Wavelengths are in um, and radiance in W/(m2 sr um)."""

from __future__ import annotations

import numpy as np

THERMAL_UNITS = "W/(m2 sr um)"
_C1, _C2 = 1.191042972e8, 14387.76877
_SUN_K, _SUN_STERADIANS = 5600.0, 6.8e-5  # as the sun looks from 3 to 5 um


def planck(um: np.ndarray, kelvin: np.ndarray | float) -> np.ndarray:
    return _C1 / um**5 / np.expm1(_C2 / um / kelvin)


def per_kelvin(um: np.ndarray, kelvin: float) -> np.ndarray:
    return planck(um, kelvin + 0.5) - planck(um, kelvin - 0.5)


def brightness(um: np.ndarray, radiance: np.ndarray) -> np.ndarray:
    """NaN unless the radiance is above zero."""
    with np.errstate(all="ignore"):
        return _C2 / um / np.log1p(_C1 / um**5 / np.where(radiance > 0, radiance, np.nan))


def sunlight(um: np.ndarray, zenith_deg: float) -> np.ndarray:
    """What a white surface would reflect with no atmosphere."""
    return planck(um, _SUN_K) * _SUN_STERADIANS * np.cos(np.radians(zenith_deg)) / np.pi
