"""The forward model, without scattering, and the fit of spectra to it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.polynomial import legendre
from scipy import interpolate

from ...spectroscopy.air import Layers, Profile
from ...spectroscopy.cross_sections import CrossSections, table_for
from ...spectroscopy.response import gaussian_bands

WINDOWS = {"CO2": (1590.0, 1635.0), "CH4": (1625.0, 1672.5)}
GASES = ("CH4", "CO2", "H2O")
_STEP, _MARGIN_NM, _DEGREE = 0.005, 5.0, 3
_ANOMALIES = np.array([-8, -4, -1, 0, 1, 3, 6, 10, 15, 22, 32, 45, 65, 100, 150, 250.0])  # percent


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


def _polynomials(centre_nm: np.ndarray) -> np.ndarray:
    return legendre.legvander(2 * (centre_nm - centre_nm[0]) / np.ptp(centre_nm) - 1, _DEGREE).T


def _in_window(centre_nm: np.ndarray, gas: str) -> slice:
    return slice(*np.searchsorted(centre_nm, WINDOWS[gas]).tolist())


def find_shift(model: Model, reference: np.ndarray) -> tuple[float, float]:
    """How far the bands lie from their stated places, and the share of the structure explained."""
    nm, functions = model.centre_nm, model.weighting_functions()
    curves = interpolate.CubicSpline(nm, functions, axis=1)

    def left(shift: float, gases: int = 3) -> float:
        total = 0.0
        for own in (_in_window(nm, gas) for gas in WINDOWS):
            lines = curves((nm[own] + shift).clip(nm[0], nm[-1]))[:gases]
            design = np.vstack([lines, _polynomials(nm[own])]).T
            fitted = design @ np.linalg.lstsq(design, reference[own], rcond=None)[0]
            total += float(((fitted - reference[own]) ** 2).sum())
        return total

    best = min(np.arange(-1, 1.01, 0.1), key=left)
    best = min(best + np.arange(-0.1, 0.101, 0.005), key=left)
    return float(best), 1 - left(best) / (left(0, gases=0) + 1e-300)


class Fitter:
    """Fits log spectra less the background's, in which the sun's own lines cancel."""

    def __init__(self, model: Model, reference: np.ndarray) -> None:
        nm, functions = model.centre_nm, model.weighting_functions()
        curve = interpolate.CubicSpline(nm, reference)
        self._windows, gains = [], []
        for gas in ("CH4", "CO2"):
            own = _in_window(nm, gas)
            design = np.vstack([functions[:, own], curve(nm[own], 1), _polynomials(nm[own])])
            sizes = np.linalg.norm(design, axis=1)
            inverse = (np.linalg.pinv(design.T / sizes) / sizes[:, None])[:5]  # less the polynomial
            basis = np.linalg.qr(design.T)[0].T
            self._windows.append((own, inverse, basis, inverse @ curve(nm[own], 2) / 2))
            gains.append(np.linalg.norm(inverse[GASES.index(gas)]))
        #: The ratio's standard deviation for a residual of one.
        self.noise_gain = math.hypot(*gains)
        apparent = self.ratio(self.fit(np.array([model.plume(a, model.mixed) for a in _ANOMALIES])))
        self._growth = interpolate.PchipInterpolator(apparent, _ANOMALIES)
        self._limits = apparent[[0, -1]]
        shares = np.eye(model.mixed.size)
        self.kernel = 1e4 * self.fit(np.array([model.plume(0.01, own) for own in shares]))[0]
        self.conversion_factor = float(1 / (self.kernel @ model.mixed))

    def fit(self, spectra: np.ndarray) -> np.ndarray:
        """(6, spectra): the change in CH4, CO2 and H2O as shares, kelvin, nm, and the residual."""
        found, squares, freedom = [], np.zeros(len(spectra)), 0
        for own, inverse, basis, bend in self._windows:
            part = spectra[:, own]
            solved = np.einsum("pb,nb->pn", np.vstack([inverse, basis]), part)
            # A large shift is more than its first derivative.
            found.append(solved[:5] - bend[:, None] * solved[4] ** 2)
            squares += np.einsum("nb,nb->n", part, part) - (solved[5:] ** 2).sum(axis=0)
            freedom += basis.shape[1] - len(basis)
        found[0][1] = found[1][1]  # CO2 comes from its own window, and the rest from methane's.
        return np.vstack([found[0], np.sqrt(squares.clip(0) / freedom)])

    @staticmethod
    def ratio(fitted: np.ndarray) -> np.ndarray:
        """The proxy (B2), less one. An error in the light's path scales both gases alike."""
        return (1 + fitted[0]) / (1 + fitted[1]) - 1

    def uncertainty(self, fitted: np.ndarray) -> np.ndarray:
        """Of the anomaly, in percent, from each fit's residual."""
        return 100 * self.conversion_factor * self.noise_gain * fitted[5]

    def anomaly(self, ratio: np.ndarray) -> np.ndarray:
        """In percent (B1), with the lines' saturation undone."""
        inside = ratio.clip(*self._limits)
        return self._growth(inside) + (ratio - inside) * self._growth(inside, 1)
