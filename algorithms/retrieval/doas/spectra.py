"""A product's spectra, as WFM-DOAS fits them."""

from __future__ import annotations

import numpy as np

from ...core.errors import PlumeFluxError
from ...core.feedback import Feedback
from ...core.product import Product
from ...core.text import tr
from .fit import WINDOWS, Fitter

#: Why a spectrum has no result, in the order of ``retrieve.QUALITIES``.
USED, NO_DATA, NOT_POSITIVE, SATURATED, POOR_FIT = range(5)
_COARSEST_NM, _FEWEST_BANDS = 2.5, 25
_BLOCK_PIXELS, _PROBED_PIXELS = 4000, 20_000


class Spectra:
    """Log spectra in order of wavelength, as they would be over ground of the usual height."""

    def __init__(self, product: Product, bands: np.ndarray, above: np.ndarray) -> None:
        self._product, self._bands, self._above = product, bands, above
        self.order = np.argsort(product.wavelengths_nm[bands])
        self.centre_nm = product.wavelengths_nm[bands][self.order]
        self.by_height: np.ndarray | None = None
        lines, samples = product.shape
        self._probed = np.unique(
            np.linspace(0, lines - 1, min(_PROBED_PIXELS // samples + 1, 200)).astype(int)
        )

    def read(self, lines: slice) -> tuple[np.ndarray, np.ndarray]:
        product = self._product
        values = product.window((lines, slice(0, product.shape[1])), self._bands)[..., self.order]
        quality = np.zeros(values.shape[:2], np.uint8)
        full = product.saturation - 0.5  # Scaling rounds.
        full = (full * product.bands.gain + product.bands.offset)[self._bands][self.order]
        low, high = values.min(axis=2), values.max(axis=2)
        if np.isfinite(product.saturation):
            quality[(values >= full).any(axis=2)] = SATURATED
        quality[low <= 0] = NOT_POSITIVE
        quality[~np.isfinite(low + high)] = NO_DATA
        values[quality != USED] = 1
        logs = np.log(values).astype(float)
        if self.by_height is not None:
            logs -= np.einsum(
                "lsp,pb->lsb", self._above[lines, :, None] ** np.arange(3), self.by_height
            )
        return logs - logs.mean(axis=2, keepdims=True), quality

    def reference(self) -> np.ndarray:
        lines = (self.read(slice(n, n + 1)) for n in self._probed.tolist())
        some = [logs[quality == USED] for logs, quality in lines]
        if not sum(map(len, some)):
            raise PlumeFluxError(
                tr(
                    "{file} has no whole spectrum above zero in the two windows. Check it for "
                    "dead bands, and list them in 'bbl'.",
                    file=self._product.name,
                )
            )
        return np.median(np.concatenate(some), axis=0)

    def fit(
        self, fitter: Fitter, reference: np.ndarray, feedback: Feedback
    ) -> tuple[np.ndarray, np.ndarray]:
        (lines, samples), step = self._product.shape, _BLOCK_PIXELS // self._product.shape[1] + 1
        fitted = np.empty((6, lines, samples), np.float32)
        quality = np.empty((lines, samples), np.uint8)
        for top, _ in feedback.each(range(0, lines, step)):
            own = slice(top, min(top + step, lines))
            logs, quality[own] = self.read(own)
            spectra = (logs - reference).reshape(-1, reference.size)
            fitted[:, own] = fitter.fit(spectra).reshape(6, -1, samples)
        return fitted, quality


def usable_bands(product: Product, fwhm_nm: float | None) -> tuple[np.ndarray, np.ndarray]:
    centre, widths = product.wavelengths_nm, product.bands.fwhm_nm
    first, last = WINDOWS["CO2"][0], WINDOWS["CH4"][1]
    good = np.ones(centre.size, bool) if product.bands.bad is None else ~product.bands.bad
    bands = np.flatnonzero(good & (centre >= first - 1) & (centre <= last + 1))
    if not bands.size or centre.min() > first + 10 or centre.max() < last - 4:
        raise PlumeFluxError(
            tr(
                "The bands of {file}, {low:.0f} to {high:.0f} nm, miss the fit windows of 1590 to "
                "1672.5 nm. Give spectra that cover them.",
                file=product.name,
                low=centre.min(),
                high=centre.max(),
            )
        )
    counts = [
        np.count_nonzero((centre[bands] >= low) & (centre[bands] <= high))
        for low, high in WINDOWS.values()
    ]
    own = np.full(bands.size, fwhm_nm) if fwhm_nm else None if widths is None else widths[bands]
    if min(counts) < _FEWEST_BANDS or (own is not None and own.max() > _COARSEST_NM):
        raise PlumeFluxError(
            tr(
                "The bands of {file} are too coarse for WFM-DOAS, which needs a resolution of "
                "{limit} nm or finer. Use the matched filter.",
                file=product.name,
                limit=_COARSEST_NM,
            )
        )
    if own is None or own.min() < 0.01:
        raise PlumeFluxError(tr("{file} states no band widths. Set Resolution.", file=product.name))
    return bands, own


QUALITIES = ("used", "no data", "zero or negative", "saturated", "poor fit")
