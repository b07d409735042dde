"""Which of a product's bands the filter uses."""

from __future__ import annotations

import numpy as np

from ...core.errors import PlumeFluxError
from ...core.feedback import Feedback
from ...core.product import Product
from ...core.text import tr

Ranges = tuple[tuple[float, float], ...]

WINDOWS: dict[str, Ranges] = {
    "narrow": ((2122, 2488),),  # mag1c's
    "wide": ((500, 1340), (1500, 1790), (1950, 2450)),  # JPL's
}
_WEAK_WINDOW: Ranges = ((1580, 1750),)
_ABSORBING: Ranges = ((1620, 1700), (2200, 2420))
_FEWEST_BANDS, _FEWEST_ABSORBING = 6, 3
_PROBED_LINES = 12


def choose_bands(
    product: Product, ranges: Ranges, positive: bool, feedback: Feedback
) -> np.ndarray:
    """``positive`` leaves out bands so dark that noise often takes them below zero."""
    centre = product.wavelengths_nm
    if ranges == WINDOWS["narrow"] and centre.max() < 2200:
        ranges = _WEAK_WINDOW
    inside = np.flatnonzero(_within(centre, ranges))
    if not _enough(centre[inside]):
        raise PlumeFluxError(
            tr(
                "{file} has too few methane bands: its bands span {low:.0f} to {high:.0f} nm, and "
                "{count} lie in the window. The filter needs {fewest} that take in 2200 to 2420 nm "
                "or 1620 to 1700 nm. Give the SWIR radiance, or widen the window.",
                file=product.name,
                low=centre.min(),
                high=centre.max(),
                count=inside.size,
                fewest=_FEWEST_BANDS,
            )
        )
    bad = _unusable(product, inside, positive)
    if product.bands.bad is not None:
        bad |= product.bands.bad[inside]
    used = inside[~bad]
    if not _enough(centre[used]):
        raise PlumeFluxError(
            tr(
                "The methane bands of {file} are empty, constant or marked as bad. Check that it "
                "holds radiance, and that the download is whole.",
                file=product.name,
            )
        )
    feedback.note(
        tr(
            "Using {count} bands from {low:.0f} to {high:.0f} nm. Bad bands left out: {bad}.",
            count=used.size,
            low=centre[used].min(),
            high=centre[used].max(),
            bad=", ".join(f"{each:.0f} nm" for each in centre[inside[bad]]) or tr("none"),
        )
    )
    return used


def band_widths(product: Product, bands: np.ndarray, feedback: Feedback) -> np.ndarray:
    fwhm = product.bands.fwhm_nm
    if fwhm is not None and (fwhm[bands] > 0).all():
        return fwhm[bands]
    # AVIRIS-NG, AVIRIS-3 and EMIT all have bands about 15 % wider than their spacing.
    width = 1.15 * np.median(np.diff(np.unique(product.wavelengths_nm[bands])))
    feedback.warn(
        tr(
            "{file} states no band widths, so they are taken as {width:.1f} nm from the spacing. "
            "Add 'fwhm' to its header for a better target.",
            file=product.name,
            width=width,
        )
    )
    return np.full(bands.size, width)


def _within(centre: np.ndarray, ranges: Ranges) -> np.ndarray:
    return np.any([(centre >= low) & (centre <= high) for low, high in ranges], axis=0)


def _enough(centre: np.ndarray) -> bool:
    return centre.size >= _FEWEST_BANDS and _within(centre, _ABSORBING).sum() >= _FEWEST_ABSORBING


def _unusable(product: Product, bands: np.ndarray, positive: bool) -> np.ndarray:
    """Judged on a few lines. If those are empty, every band gets the benefit of the doubt."""
    lines, samples = product.shape
    # Where reading is dear, as from compressed chunks, fewer lines must do.
    count = _PROBED_LINES if product.parallel_reads else 3
    probed = np.unique(((np.arange(count) + 0.5) * lines / count).astype(int)).tolist()
    stored = np.concatenate(
        [product.read(slice(line, line + 1), slice(0, samples), bands)[0] for line in probed]
    )
    values = stored * product.bands.gain[bands] + product.bands.offset[bands]
    known = np.isfinite(values) & (stored != product.no_data)
    live = (known & (values > 0)).mean(axis=1) > 0.25
    values, known = values[live], known[live]
    highest = values.max(axis=0, where=known, initial=-np.inf)
    constant = highest <= values.min(axis=0, where=known, initial=np.inf)
    if constant.all():
        return ~constant
    dark = (values <= 0).mean(axis=0)
    return constant | (known.mean(axis=0) < 0.5) | (positive & (dark > np.median(dark) + 0.02))
