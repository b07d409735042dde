"""A matched filter in two steps: the clear bands predict those where the gas absorbs, and what
they leave is matched with the gas."""

from __future__ import annotations

import numpy as np
from scipy import linalg

from ...spectroscopy.planck import brightness, per_kelvin
from ...spectroscopy.signature import SeenSignature
from .algebra import covariance, times
from .isac import AirPath, window_of

PATCH = 5
_CLEAR = 0.015  # of the strongest absorption
_SHAPES_PPM_M = (1.0, 2000.0, 15_000.0)
_SOLID_UM = 0.1  # No solid has a narrower feature than a Gaussian of this deviation at 7.7 um.


class GasFilter:
    """``patches`` are the sample's means over ``PATCH`` pixels square. A plume is judged on many
    pixels, so the filter must cancel clutter that hides under one pixel's noise.

    ``cautious`` ignores how the gas's bands vary together. A plume in the sample would teach
    the filter to cancel it."""

    def __init__(
        self,
        air: AirPath,
        sample: np.ndarray,
        patches: np.ndarray,
        gas: SeenSignature,
        cautious: bool = False,
        ppm_m: float = 500.0,
    ) -> None:
        um, self.air, self.gas = air.um, air, gas
        self.absorbing = own = gas.thin > max(_CLEAR * gas.thin.max(), np.quantile(gas.thin, 0.25))
        self.mean = sample.mean(axis=0, dtype=float)
        window = window_of(um)
        self.kelvin = float(np.nanmax(brightness(um, air.at_ground(self.mean))[window]))
        #: What the sensor gains if the ground is a kelvin warmer.
        self.warmth = air.transmittance.clip(0) * per_kelvin(um, self.kelvin)
        reflected = (self.mean - air.at_sensor(self.kelvin)).clip(0) * (um < 4.2)
        lit = (um > 3.4) & (um < 4.0)
        self.sunlit = bool(reflected[lit].sum() > 2 * self.warmth[lit].sum())
        self.light = self.warmth + reflected / 5 * self.sunlit
        self._brighter = lit / self.mean[lit].sum() if self.sunlit else np.zeros(um.size)

        spread = covariance(sample - self.mean)
        spread += np.diag(1e-9 * np.diag(spread) + (1e-4 * per_kelvin(um, self.kelvin)) ** 2)
        noise = 1 / (_whitener(spread) ** 2).sum(axis=1)
        wide = covariance(patches - patches.mean(axis=0)) + np.diag(noise / PATCH**2)
        clear = np.ix_(~own, ~own)
        self._clear = np.eye(um.size)[:, ~own] @ _whitener(spread[clear])
        whitener = _whitener(wide[clear])
        residual = np.eye(um.size)[:, own]
        residual[~own] = -whitener @ whitener.T @ wide[np.ix_(~own, own)]
        single, left = (residual.T @ each @ residual for each in (spread, wide))
        self._whitener = residual @ _whitener(single)
        whitener = residual @ _whitener(np.diag(np.diag(left)) if cautious else left)
        weights = whitener @ (gas.absorbed(ppm_m) * self.light @ whitener)
        #: They give standard deviations of one pixel.
        self.weights = weights / max(np.sqrt(weights @ spread @ weights), 1e-30)
        # The radiance without the gas, under the filter's weights for 1 ppm m.
        thin = self.weights * gas.thin
        self._ground, self._mean_ground = thin - residual @ thin[own], self.mean @ thin

    def __call__(self, spectra: np.ndarray) -> np.ndarray:
        """(3, pixels): the signal, by how much a strange surface widens its noise, and the
        ground's radiance as the filter weighs it."""
        filters = np.column_stack([self.weights, self._ground, self._brighter, self._clear])
        solved = times(spectra - self.mean, filters)
        distance = np.einsum("nb,nb->n", solved[:, 3:], solved[:, 3:]) / self._clear.shape[1]
        # In sunlight, a surface's own features grow with its brightness.
        widening = np.sqrt(np.maximum(distance / 3, 1) * (1 + solved[:, 2].clip(0)))
        return np.array([solved[:, 0], widening, solved[:, 1] + self._mean_ground])

    def is_mimic(self, spectra: np.ndarray) -> bool:
        """Whether a region's mean spectrum is clearly unlike the gas, or far more like a solid."""
        count, centred = len(spectra), spectra - self.mean
        # Gas may be warmer than one part of the ground and colder than another.
        signal = centred @ self.weights
        opposed = signal * np.sign(signal.mean()) < -3
        mean = np.where(opposed[:, None], -centred, centred).mean(axis=0) @ self._whitener
        um = self.air.um[self.absorbing]
        width = _SOLID_UM * um.mean() / 7.7
        gases = np.array([self.gas.absorbed(each) for each in _SHAPES_PPM_M])
        places = np.arange(um[0] - width, um[-1] + 2 * width, 1.5 * width)[:, None]
        solids = np.exp(-0.5 * ((self.air.um - places) / width) ** 2)

        def unexplained(shapes: np.ndarray) -> float:
            basis = linalg.orth(((shapes / shapes.max(1)[:, None] * self.light) @ self._whitener).T)
            return (
                float(mean @ mean - np.sum((mean @ basis) ** 2)) - (um.size - len(shapes)) / count
            )

        by_gas, whole = unexplained(gases), float(mean @ mean)
        if by_gas < 4 * np.sqrt(2 * um.size) / count + 0.1:
            return False
        share = by_gas / whole
        return share > 0.6 or (share > 0.1 and unexplained(solids) < by_gas * min(2 * share, 0.7))


def _whitener(spread: np.ndarray) -> np.ndarray:
    scale = np.sqrt(np.diag(spread))
    values, vectors = linalg.eigh(spread / scale / scale[:, None])
    return vectors / np.sqrt(values.clip(1e-11)) / scale[:, None]
