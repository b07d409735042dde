"""Whether a plume's spectrum is methane's (Xiang et al. 2025).

Its strongest pixels are divided by clean pixels of like ground. What is left should be methane's
transmittance on a smooth continuum, and as deep as the map says.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.polynomial import legendre

from ..core.column import ColumnMap
from ..core.feedback import Feedback
from ..core.plume import Plume
from ..core.product import Product
from ..core.units import Atmosphere
from ..formats.products.opening import open_product
from ..numerics.image_filters import smooth, widen
from ..retrieval.matched.window import band_widths, choose_bands
from ..spectroscopy.absorption import ENHANCEMENTS, TABLE_AIR_MASS, absorption
from .detection import Search

_FITTED_NM, _PAIRED_NM = (2100, 2440), (2020, 2470)
_CLEAR_SHARE = 0.12  # of the strongest absorption, in a band that counts as outside methane's
_DEGREE, _BANDS_PER_TERM, _FEWEST_BANDS = 10, 3, 18
_STRONGEST, _REACH, _MOST_CANDIDATES = 40, 100, 10_000  # pixels
# The paper gives no limits. These part the false plumes in real AVIRIS scenes from injected ones.
_GOOD_FIT, _BAD_FIT, _LEAST_DEPTH = 0.35, 0.5, 0.45


@dataclass(frozen=True)
class SpectralFit:
    nm: np.ndarray
    measured: np.ndarray  # the ratio over its continuum
    modelled: np.ndarray
    depth: float  # the methane in the ratio, over what the map says
    misfit: float  # D: what methane leaves of the ratio's structure
    noise_misfit: float  # the D that noise alone would give

    @property
    def confirms(self) -> bool:
        return (
            self.misfit < np.clip(1.3 * self.noise_misfit, _GOOD_FIT, _BAD_FIT)
            and 0.6 < self.depth < 1.7
        )

    @property
    def refutes(self) -> bool:
        """A fit that noise has spoilt says nothing either way."""
        return self.depth < _LEAST_DEPTH or self.misfit > max(_BAD_FIT, 2 * self.noise_misfit)


class SpectrumCheck:
    """For the plumes of one map. Without its radiance, there is no fit."""

    def __init__(self, scene: ColumnMap) -> None:
        self._scene, self._product = scene, None
        if scene.radiance is None or scene.ancillary.line is None or not scene.units:
            return
        product = open_product(scene.radiance)
        bands = choose_bands(product, (_PAIRED_NM,), False, Feedback()) if _sees(product) else None
        if bands is None or product.bands.centre_nm is None:
            return
        self._product, self._bands, self._nm = product, bands, product.bands.centre_nm[bands]
        widths = band_widths(product, bands, Feedback())
        self._gas = absorption(self._nm, widths, scene.air_mass or TABLE_AIR_MASS)
        self._fitted = (self._nm >= _FITTED_NM[0]) & (self._nm <= _FITTED_NM[1])
        self._clear = np.abs(self._gas.slope) < _CLEAR_SHARE * np.abs(self._gas.slope).max()

    def fit(self, plume: Plume, search: Search, binning: int) -> SpectralFit | None:
        if self._product is None or not self._clear.any():
            return None
        scene = self._scene
        at = plume.rows // binning, plume.cols // binning
        top = np.argmax(search.signal[at])
        window = scene.grid.window_around(plume.cols[top], plume.rows[top], margin=_REACH)
        own, (rows, cols) = scene.crop(window), np.mgrid[window]
        coarse = rows // binning, cols // binning
        excess = own.values - search.plane.at(cols / binning, rows / binning)
        signal = np.nan_to_num(excess / search.relative_noise[coarse]).astype(np.float32)
        places = np.array([own.ancillary.line, own.ancillary.sample], float)
        known = np.isfinite(places.sum(axis=0) + excess) & (places.min(axis=0) >= 0)
        flat = np.ravel_multi_index((plume.rows, plume.cols), scene.grid.shape)
        mask = np.isin(np.ravel_multi_index((rows, cols), scene.grid.shape), flat)
        # Picked by their neighbourhood too, or their own noise would pass for methane.
        smoothed = smooth(signal, 3)
        inside = np.flatnonzero(mask & known)
        count = min(_STRONGEST, max(inside.size // 2, 4))
        inside = inside[np.argsort(-(smoothed + signal / 2).ravel()[inside])[:count]]
        clear = known & ~widen(mask | search.mask[coarse], 2)
        if not (inside.size and clear.any()):
            return None
        outside = np.flatnonzero(
            clear & (np.abs(smoothed) <= np.percentile(np.abs(smoothed[clear]), 85))
        )
        outside = outside[:: outside.size // _MOST_CANDIDATES + 1]
        places = places.reshape(2, -1)
        ppm_m = (
            excess.ravel()[inside].mean() * scene.kg_m2_per_unit / Atmosphere().kg_m2_per("ppm m")
        )
        groups = (places[:, each].astype(int) for each in (inside, outside))
        own_spectra, others = self._spectra(self._product, *groups)
        return self._fit(own_spectra, others, ppm_m)

    def _fit(self, own: np.ndarray, others: np.ndarray, ppm_m: float) -> SpectralFit | None:
        """None if there are too few spectra."""
        if len(own) < 3 or len(others) < 2 * len(own):
            return None
        paired = others[_pairs(own[:, self._clear], others[:, self._clear])]
        own, paired, nm = own[:, self._fitted], paired[:, self._fitted], self._nm[self._fitted]
        if (own.mean(axis=0) <= 0).any() or (paired.mean(axis=0) <= 0).any():
            return None
        ratio = np.log(own.mean(axis=0) / paired.mean(axis=0))
        degree = min(_DEGREE, nm.size // _BANDS_PER_TERM)
        basis = np.linalg.qr(legendre.legvander(2 * (nm - nm.min()) / np.ptp(nm) - 1, degree))[0]

        def structure(spectra: np.ndarray) -> np.ndarray:
            return spectra - spectra @ basis @ basis.T

        # A band counts by its light, or the dark ends of the window would rule.
        apart = structure(own / own.mean(axis=0) - paired / paired.mean(axis=0))
        sigma = apart.std(axis=0) / np.sqrt(len(own)) + 1e-9
        amounts = np.append(0, np.geomspace(20, ENHANCEMENTS[-1], 200))
        curves = self._gas.log_transmittance[:, self._fitted].T
        depths = np.array([np.interp(amounts, ENHANCEMENTS, each) for each in curves]).T
        left = structure(ratio - depths)
        best = int(np.argmin(((left / sigma) ** 2).sum(axis=1)))
        modelled, measured = np.exp(depths[best]), np.exp(depths[best] + left[best])
        size = np.abs(measured - measured.mean()).mean() + 1e-12
        misfit, noise = np.abs(measured - modelled).mean(), np.sqrt(2 / np.pi) * sigma.mean()
        return SpectralFit(
            nm,
            measured,
            modelled,
            float(amounts[best] / max(ppm_m, 1)),
            float(misfit / size),
            float(noise / size),
        )

    def _spectra(self, product: Product, *groups: np.ndarray) -> list[np.ndarray]:
        """The whole spectra of each group, which is (2, n) lines and samples."""
        every = np.concatenate(groups, axis=1)
        low, high = every.min(axis=1), every.max(axis=1) + 1
        window = slice(int(low[0]), int(high[0])), slice(int(low[1]), int(high[1]))
        cube = product.window(window, self._bands)
        found = [cube[tuple(group - low[:, None])].astype(float) for group in groups]
        return [each[np.isfinite(each).all(axis=1)] for each in found]


def _pairs(own: np.ndarray, others: np.ndarray) -> np.ndarray:
    """For each spectrum, the most alike of the others that is not yet taken."""
    scale = np.abs(others).mean(axis=0) + 1e-30
    own, others = own / scale, others / scale
    taken, chosen = np.zeros(len(others)), []
    for spectrum in own:
        chosen.append(int(np.argmin(np.abs(others - spectrum).sum(axis=1) + taken)))
        taken[chosen[-1]] = np.inf
    return np.array(chosen)


def _sees(product: Product) -> bool:
    nm = product.bands.centre_nm
    return nm is not None and ((nm >= _FITTED_NM[0]) & (nm <= _FITTED_NM[1])).sum() >= _FEWEST_BANDS
