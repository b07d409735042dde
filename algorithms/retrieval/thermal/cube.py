"""A product's thermal bands, in order of wavelength and in W/(m2 sr um)."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path

import numpy as np

from ...core.errors import PlumeFluxError
from ...core.feedback import Feedback
from ...core.product import RADIANCE_UNITS, Product
from ...core.provenance import Provenance
from ...core.text import tr
from ...formats.geotiff import About, Label, label_of, new_geotiff
from ...spectroscopy.planck import THERMAL_UNITS, brightness
from .isac import window_of

_FACTORS = {THERMAL_UNITS: 1.0, "microflicks": 0.01, "uW/(cm2 sr nm)": 10.0}
_PER_WAVENUMBER = "W/(m2 sr cm-1)"
_BLOCK_VALUES, _SAMPLE_VALUES, _SAMPLE_LINES = 1_000_000, 8_500_000, 24
_PLAUSIBLE_K, _LIKELY_K = (215, 380), (255, 345)


class Cube:
    """Some bands of a product, read in blocks of lines."""

    def __init__(self, product: Product) -> None:
        self.product = product
        self.name, self.shape = self.product.name, self.product.shape
        self.bands = np.arange(len(self.product.bands.names))
        self._factor = np.ones(self.bands.size, np.float32)

    def read(self, lines: slice) -> np.ndarray:
        """(pixels, bands)"""
        rising = np.sort(self.bands)
        values = self.product.window((lines, slice(0, self.shape[1])), rising)
        if (rising != self.bands).any():
            values = values[..., np.searchsorted(rising, self.bands)]
        values = values.reshape(-1, rising.size).astype(np.float32, copy=False)
        values[np.isinf(values)] = np.nan
        return values * self._factor[self.bands]

    def blocks(self, feedback: Feedback) -> Iterator[slice]:
        step = _BLOCK_VALUES // (self.shape[1] * self.bands.size) + 1
        for top, _ in feedback.each(range(0, self.shape[0], step)):
            yield slice(top, min(top + step, self.shape[0]))

    def at(self, rows: np.ndarray, cols: np.ndarray, feedback: Feedback) -> np.ndarray:
        spectra = np.empty((rows.size, self.bands.size), np.float32)
        for lines in self.blocks(feedback):
            own = (rows >= lines.start) & (rows < lines.stop)
            if own.any():
                pixels = (rows[own] - lines.start) * self.shape[1] + cols[own]
                spectra[own] = self.read(lines)[pixels]
        return spectra

    def sample(self) -> np.ndarray:
        """(lines, samples, bands): the whole cube, or strips from all along it."""
        lines, samples = self.shape
        count = max(_SAMPLE_VALUES // (samples * self.bands.size * _SAMPLE_LINES), 4)
        tops = np.arange(0, lines, _SAMPLE_LINES)
        tops = tops[np.unique(np.linspace(0, tops.size - 1, count).round().astype(int))].tolist()
        strips = [self.read(slice(top, min(top + _SAMPLE_LINES, lines))) for top in tops]
        return np.concatenate(strips).reshape(-1, samples, self.bands.size)

    def write(
        self,
        path: Path,
        change: Callable[[np.ndarray], np.ndarray],
        units: str,
        provenance: Provenance,
        feedback: Feedback,
        tags: Mapping[str, str] | None = None,
        name: str | None = None,
    ) -> None:
        """A changed copy of the bands or, with a ``name``, one band."""
        own = [label_of(self.product, band) for band in self.bands]
        labels = [Label(name, units)] if name else [Label(a.name, units, a.tags) for a in own]
        about = About(self.product.grid, provenance, self.product.time, tags or {})
        with new_geotiff(path, self.shape, len(labels), about, np.float32) as file:
            for index, label in enumerate(labels):
                file.label(index, label)
            for lines in self.blocks(feedback):
                images = change(self.read(lines)).T.reshape(len(labels), -1, self.shape[1])
                for index, image in enumerate(images):
                    file.write(index, image, lines.start)


class ThermalCube(Cube):
    def __init__(self, product: Product, units: str, feedback: Feedback) -> None:
        super().__init__(product)
        nm = product.wavelengths_nm
        if nm.max() < 3000:
            raise PlumeFluxError(
                tr(
                    "{file} ends at {end:.0f} nm, so it is a reflective cube and not a thermal "
                    "one. Use the matched filter. If those are cm-1, say so in its header.",
                    file=self.name,
                    end=nm.max(),
                )
            )
        order = np.argsort(nm)
        self.bands = order[nm[order] > (2300 if nm.min() > 2300 else 2600)]
        self._set_units(units, nm / 1000, feedback)

    @property
    def um(self) -> np.ndarray:
        return self.product.wavelengths_nm[self.bands] / 1000

    @property
    def fwhm(self) -> np.ndarray:
        stated = self.product.bands.fwhm_nm
        return np.gradient(self.um) if stated is None else (stated[self.bands] / 1000).clip(1e-4)

    def one_range(self) -> np.ndarray:
        """Keeps the working bands of the LWIR, or else of the MWIR, and gives their sample."""
        sample, bad = self.sample(), self.product.bands.bad
        flat = sample.reshape(-1, self.bands.size)
        counts = np.isfinite(flat).sum(axis=0)
        kept = (counts > 0.8 * counts.max()) & (np.fmax.reduce(flat, axis=0) > 0)
        kept &= True if bad is None else ~bad[self.bands]
        kept &= (self.um > 6.5) == ((kept & (self.um > 6.5)).sum() >= 8)
        if kept.sum() < 8:
            raise PlumeFluxError(
                tr(
                    "{file} has under 8 working bands in the MWIR or the LWIR. Give a "
                    "hyperspectral cube.",
                    file=self.name,
                )
            )
        self.bands = self.bands[kept]
        sample = sample if kept.all() else sample[..., kept]
        sample[~(sample > 0).any(axis=2)] = np.nan
        return sample

    def _set_units(self, asked: str, um: np.ndarray, feedback: Feedback) -> None:
        stated = self.product.bands.units[0]
        converted = stated == RADIANCE_UNITS
        if converted:
            units = "uW/(cm2 sr nm)" if asked == "auto" else asked
            self._factor /= 1 if asked == "auto" else self.product.bands.radiance_gain
        elif asked == "auto":
            units = _PER_WAVENUMBER if re.search(r"W.*cm\W*1", stated) else THERMAL_UNITS
        else:
            units = asked
        self._factor *= 1e4 / um**2 if units == _PER_WAVENUMBER else _FACTORS[units]
        window = window_of(self.um)
        rows = np.unique(np.linspace(0, self.shape[0] - 1, 16).astype(int)).tolist()
        some = np.concatenate([self.read(slice(n, n + 1))[:, window] for n in rows])
        kelvins = brightness(self.um[window], some)
        kelvin = float(np.nanmedian(kelvins)) if np.isfinite(kelvins).any() else 0.0
        sure = converted or asked != "auto"
        low, high = _PLAUSIBLE_K if sure else _LIKELY_K
        if not low < kelvin < high:
            raise PlumeFluxError(
                tr(
                    "The values of {file} would mean a ground temperature of {kelvin:.0f} K. Check "
                    "that they are radiance, and set Radiance units.",
                    file=self.name,
                    kelvin=kelvin,
                )
            )
        if not sure:
            feedback.note(tr("{file} is taken to be in {units}.", file=self.name, units=units))
