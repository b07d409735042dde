"""The forward model, without scattering, and the fit of spectra to it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...spectroscopy.air import Layers, Profile
from ...spectroscopy.cross_sections import CrossSections, table_for
from ...spectroscopy.response import gaussian_bands

GASES = ("CH4", "CO2", "H2O")
_STEP, _MARGIN_NM = 0.005, 5.0


@dataclass(frozen=True)
class Geometry:
    solar_zenith: float
    view_zenith: float
    altitude: float  # above sea level, like the ground
    ground: float
    layer_height: float  # above the ground


class Model:
    """The log radiance of a grey surface under a flat sun, in an instrument's bands."""

    def __init__(
        self,
        centre_nm: np.ndarray,
        fwhm_nm: np.ndarray,
        profile: Profile,
        geometry: Geometry,
        tables: Sequence[CrossSections] = (),
    ) -> None:
        self.centre_nm, self._fwhm = centre_nm, fwhm_nm
        self.profile, self.geometry = profile, geometry
        low, high = np.round(1e7 / (centre_nm[[-1, 0]] + np.array([_MARGIN_NM, -_MARGIN_NM])))
        self._grid = np.linspace(low, high, round((high - low) / _STEP) + 1)
        self._tables = {gas: table_for(gas, low, high, tables) for gas in GASES}
        self.layers = self.layers_of(profile, geometry)
        self._methane = self._sections("CH4", self.layers)
        self.depths = self.depths_of(profile, geometry)
        self.tune(0.0)

    @staticmethod
    def layers_of(profile: Profile, geometry: Geometry) -> Layers:
        cuts = min(geometry.altitude, 69_000), geometry.ground + geometry.layer_height
        return profile.layers(geometry.ground, cuts)

    def depths_of(
        self, profile: Profile, geometry: Geometry, warmer: float = 0
    ) -> dict[str, np.ndarray]:
        """Along the whole path: down from the sun, and up only as far as the aircraft."""
        layers = self.layers_of(profile, geometry)
        layers, paths = replace(layers, kelvin=layers.kelvin + warmer), _paths(layers, geometry)
        return {
            g: np.einsum("l,lw->w", paths * layers.gases[g], self._sections(g, layers))
            for g in GASES
        }

    def tune(self, shift_nm: float) -> None:
        """Move the bands by this much."""
        # The grid rises in wavenumber, and so in negative wavelength.
        self._slit = gaussian_bands(-1e7 / self._grid, -(self.centre_nm + shift_nm), self._fwhm)
        self.clean = self.log_radiance(sum(self.depths.values()))

    def log_radiance(self, depth: np.ndarray) -> np.ndarray:
        return np.log(self._slit @ np.exp(-depth))

    def change(self, extra_depth: np.ndarray) -> np.ndarray:
        return self.log_radiance(sum(self.depths.values()) + extra_depth) - self.clean

    def weighting_functions(self) -> np.ndarray:
        """(4, bands): for the scale of each gas, and for a kelvin."""
        gases = [self.change(1e-4 * self.depths[gas]) / 1e-4 for gas in GASES]
        return np.array([*gases, self.change(self._warming)])

    def at_height(self, ground: float) -> np.ndarray:
        depths = self.depths_of(self.profile, replace(self.geometry, ground=ground))
        return self.log_radiance(sum(depths.values())) - self.clean

    @property
    def column(self) -> float:
        """Of methane, in molecules/cm2."""
        return float(self.layers.gases["CH4"].sum())

    @property
    def mixed(self) -> np.ndarray:
        """The share of a plume that each layer holds."""
        air = self.layers.dry_air * self.layers.below(
            self.geometry.ground + self.geometry.layer_height
        )
        return air / air.sum()

    def plume(self, percent: float, shares: np.ndarray) -> np.ndarray:
        added = percent / 100 * self.column * shares * _paths(self.layers, self.geometry)
        return self.change(np.einsum("l,lw->w", added, self._methane))

    @cached_property
    def _warming(self) -> np.ndarray:
        warmer = self.depths_of(self.profile, self.geometry, 1.0)
        return sum(warmer.values()) - sum(self.depths.values())

    def _sections(self, gas: str, layers: Layers) -> np.ndarray:
        return self._tables[gas].at(self._grid, layers.pressure, layers.kelvin)


def _paths(layers: Layers, geometry: Geometry) -> np.ndarray:
    down, up = (
        1 / math.cos(math.radians(a)) for a in (geometry.solar_zenith, geometry.view_zenith)
    )
    return down + up * layers.below(geometry.altitude)
