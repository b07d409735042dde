"""Fitting the modelled absorption to measured spectra, in two windows."""

from __future__ import annotations

import math

import numpy as np
from numpy.polynomial import legendre
from scipy import interpolate

from .model import GASES, Model

_DEGREE = 3
_ANOMALIES = np.array([-8, -4, -1, 0, 1, 3, 6, 10, 15, 22, 32, 45, 65, 100, 150, 250.0])  # percent
WINDOWS = {"CO2": (1590.0, 1635.0), "CH4": (1625.0, 1672.5)}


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
