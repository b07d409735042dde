"""The methane absorption that any set of bands sees, from the table of tools/tables/methane.py."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np
from numpy.polynomial import chebyshev

TABLE_AIR_MASS = 2.06
# The atmosphere's own methane. A longer path crosses more of it, which saturates the lines.
_BACKGROUND_PPM_M = 15_000.0

_STEPS = np.geomspace(250, 160_000, 48)
#: Where an ``Absorption`` is tabulated. Noise needs the negative side.
ENHANCEMENTS = np.concatenate([-_STEPS[_STEPS < 6000][::-1], [0], _STEPS])
_PUBLISHED_FIT = np.array([0, 500, 1000, 2000, 4000, 8000, 16000.0])


@dataclass(frozen=True, eq=False)
class Absorption:
    log_transmittance: np.ndarray  # (enhancements, bands), at ``ENHANCEMENTS``
    slope: np.ndarray  # (bands,) d ln L per ppm m, for a small enhancement
    fitted: np.ndarray  # the same, fitted over 0 to 16 000 ppm m as published targets are
    radiance: np.ndarray  # (bands,) of a grey surface, in arbitrary units; 0 outside the table

    @classmethod
    def linear(cls, slope: np.ndarray) -> Absorption:
        """From a bare target, which says nothing of saturation."""
        return cls(np.outer(ENHANCEMENTS, slope), slope, slope, np.ones_like(slope))


def air_mass(solar_zenith_deg: float, view_zenith_deg: float) -> float:
    return sum(1 / math.cos(math.radians(angle)) for angle in (solar_zenith_deg, view_zenith_deg))


def absorption(centre_nm: np.ndarray, fwhm_nm: np.ndarray, air_mass: float) -> Absorption:
    """For Gaussian bands. Those outside 1400 to 2520 nm see none."""
    wavelength, added, radiance = _table()
    inside = (centre_nm > wavelength[0]) & (centre_nm < wavelength[-1])
    curves = np.ones((added.size, centre_nm.size))
    for band in np.flatnonzero(inside):
        sigma = max(fwhm_nm[band], 0.3) / math.sqrt(8 * math.log(2))
        near = slice(*np.searchsorted(wavelength, centre_nm[band] + np.array([-5, 5]) * sigma))
        response = np.exp(-0.5 * ((wavelength[near] - centre_nm[band]) / sigma) ** 2)
        curves[:, band] = response @ radiance[near] / response.sum()

    def position(ppm_m: np.ndarray) -> np.ndarray:
        ends = np.log(added[[0, -1]] + _BACKGROUND_PPM_M)
        logs = np.log(ppm_m.clip(added[0]) + _BACKGROUND_PPM_M)
        return (2 * (logs - ends[0]) / np.ptp(ends) - 1).clip(-1, 1)

    growth = chebyshev.chebfit(position(added), np.log(curves), 7)
    longer = air_mass / TABLE_AIR_MASS

    def log_radiance(enhancement: np.ndarray) -> np.ndarray:
        on_path = enhancement * longer + _BACKGROUND_PPM_M * (longer - 1)
        return chebyshev.chebval(position(on_path), growth).T

    below, clean, above = log_radiance(np.array([-50.0, 0, 50]))
    fitted = np.polyfit(_PUBLISHED_FIT, log_radiance(_PUBLISHED_FIT), 1)[0]
    return Absorption(
        log_radiance(ENHANCEMENTS) - clean, (above - below) / 100, fitted, np.exp(clean) * inside
    )


@cache
def _table() -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    with np.load(Path(__file__).with_name("methane.npz")) as table:
        return table["wavelength_nm"], table["added_ppm_m"].astype(float), table["radiance"]
