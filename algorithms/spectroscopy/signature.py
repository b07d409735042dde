"""A gas's absorption in the thermal infrared, and how a sensor's bands see it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..core.units import AVOGADRO, METHANE_KG_PER_MOL, Atmosphere
from .cross_sections import table_for
from .response import gaussian_bands

MOLECULES_PER_PPM_M = Atmosphere().kg_m2_per("ppm m") / METHANE_KG_PER_MOL * AVOGADRO * 1e-4
NEAR_GROUND = 1000.0, 293.0  # hPa, K

# The 7.7 um band as Gaussians, fitted to PNNL's spectrum (Sharpe et al. 2004): centre and standard
# deviation in cm-1, height, and Elsasser's 2 pi x half-width / line spacing.
_BRANCHES = (
    (1250.6, 23.8, 0.018, 0.28),
    (1271.2, 16.1, 0.060, 0.25),
    (1296.5, 5.1, 0.062, 0.52),
    (1304.2, 1.26, 1.0, 1.24),
    (1345.1, 14.8, 0.126, 0.20),
)
_BAND_INTENSITY = 5.40e-18  # cm/molecule
_LINE_PERIOD = 0.25  # cm-1. Only the lines' contrast matters, so they are set close together.


@dataclass(frozen=True, eq=False)
class Signature:
    um: np.ndarray  # rising
    depth: np.ndarray  # optical depth of 1 ppm m

    @classmethod
    def by_wavenumber(cls, wavenumbers: np.ndarray, depth: np.ndarray) -> Signature:
        order = np.argsort(-wavenumbers)
        return cls(1e4 / wavenumbers[order], depth[order])


def methane(um: np.ndarray) -> Signature:
    """For the LWIR if these bands reach it, else for the MWIR."""
    if um.max() < 7:
        table = table_for("CH4", 2900, 3200)
        sections = table.at(table.wavenumbers, *np.array([NEAR_GROUND]).T)[0]
        return Signature.by_wavenumber(table.wavenumbers, sections * MOLECULES_PER_PPM_M)
    grid = np.arange(1150, 1410, _LINE_PERIOD / 32)
    phase = np.cos(2 * np.pi * grid / _LINE_PERIOD)
    shape = sum(
        height * np.exp(-0.5 * ((grid - at) / width) ** 2) * np.sinh(b) / (np.cosh(b) - phase)
        for at, width, height, b in _BRANCHES
    )
    area = np.sum(shape) * (grid[1] - grid[0])
    return Signature.by_wavenumber(grid, shape / area * _BAND_INTENSITY * MOLECULES_PER_PPM_M)


class SeenSignature:
    """In Gaussian bands. ``before_ppm_m`` of the gas on the path already dulls the lines."""

    def __init__(
        self, signature: Signature, um: np.ndarray, fwhm: np.ndarray, before_ppm_m: float = 0
    ) -> None:
        # The even grid fills in a coarse signature, and the zeros beyond its ends.
        grid = np.union1d(signature.um, np.arange(um[0] - 1, um[-1] + 1, fwhm.min() / 10))
        self._depth = np.interp(grid, signature.um, signature.depth, 0, 0)
        light = np.gradient(grid) * np.exp(-before_ppm_m * self._depth)
        self._response = gaussian_bands(grid, um, fwhm, light)
        #: What each band loses to 1 ppm m.
        self.thin: np.ndarray = self._response @ self._depth

    def absorbed(self, ppm_m: float) -> np.ndarray:
        return self._response @ -np.expm1(-ppm_m * self._depth)
