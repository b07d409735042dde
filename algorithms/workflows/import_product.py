"""A product as downloaded, to a GeoTIFF on the map."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

import numpy as np

from ..core.errors import PlumeFluxError
from ..core.feedback import Feedback
from ..core.product import Lookup, Product
from ..core.provenance import Provenance
from ..core.text import tr
from ..formats.geotiff import About, Band, stream_geotiff

_PASS_BYTES = 400_000_000


def bands_between(product: Product, start_nm: float | None, end_nm: float | None) -> np.ndarray:
    centre = product.bands.centre_nm
    if centre is None:
        return np.arange(len(product.bands.names))
    bands = np.flatnonzero((centre >= (start_nm or -np.inf)) & (centre <= (end_nm or np.inf)))
    if not bands.size:
        raise PlumeFluxError(
            tr(
                "{file} has no band in that range. Choose one within {low:.0f} to {high:.0f} nm.",
                file=product.name,
                low=centre.min(),
                high=centre.max(),
            )
        )
    return bands


def write_product(
    path: Path, product: Product, bands: np.ndarray, provenance: Provenance, feedback: Feedback
) -> None:
    lookup = None if product.grid else product.lookup()
    grid = lookup.grid if lookup else product.grid
    if not (grid and grid.crs):
        feedback.warn(
            tr(
                "{file} does not say where its pixels lie, so the copy is not on the map. Put its "
                "GLT or LOC file beside it, or assign a CRS.",
                file=product.name,
            )
        )
    tags = {**product.tags, "SENSOR": product.sensor}
    if zeniths := product.zeniths():
        tags |= {"SOLAR_ZENITH": f"{zeniths[0]:.3f}", "VIEW_ZENITH": f"{zeniths[1]:.3f}"}
    double = product.read(slice(0, 1), slice(0, 1), bands[:1]).dtype.itemsize == 8
    about = About(grid, provenance, product.time, tags)
    stream_geotiff(path, _bands(product, bands, lookup, feedback), bands.size, about, double)


def _bands(
    product: Product, bands: np.ndarray, lookup: Lookup | None, feedback: Feedback
) -> Iterator[Band]:
    about = product.bands
    together = max(_PASS_BYTES // (4 * product.shape[0] * product.shape[1]), 1)
    for some, step in feedback.each(np.split(bands, range(together, bands.size, together))):
        images = product.values(some, step.part(0, 0.5))
        for index, _ in step.part(0.5, 1).each(range(some.size)):
            band, tags = some[index], {}
            if about.centre_nm is not None:
                tags = {"wavelength": f"{about.centre_nm[band]:.4f}", "wavelength_units": "nm"}
            if about.fwhm_nm is not None:
                tags["fwhm"] = f"{about.fwhm_nm[band]:.4f}"
            if about.bad is not None:
                tags["bbl"] = str(int(not about.bad[band]))
            values = lookup.apply(images[index]) if lookup else images[index].copy()
            yield Band(about.names[band], about.units[band], values, tags)
        del images
