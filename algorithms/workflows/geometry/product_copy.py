"""A product as downloaded, to a GeoTIFF on the map."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

import numpy as np
from pyproj import CRS

from ...core.feedback import Feedback
from ...core.grid import LONLAT
from ...core.product import Lookup, Product
from ...core.provenance import Provenance
from ...core.text import tr
from ...formats.carried import Carried
from ...formats.geotiff import About, Band, label_of, stream_geotiff
from ...formats.products.delivered import log_to
from ...formats.products.tropomi import Tropomi
from ...formats.side_file import write_side_file
from ...geometry.swath import Spacing, lay_out
from .band_mapping import carried_with, layers_of, lookup_of, tags_of, write_mapped

_PASS_BYTES = 400_000_000
_SWATH_CELL_M = 5500


def write_product(
    path: Path, product: Product, bands: np.ndarray, provenance: Provenance, feedback: Feedback
) -> None:
    log_to(product, feedback)
    if isinstance(product, Tropomi):
        _write_swath(path, product, provenance, feedback)
        return
    lookup = lookup_of(product, feedback.part(0, 0))
    grid = lookup.grid if lookup else product.grid
    if not (grid and grid.crs):
        feedback.warn(
            tr(
                "{file} does not say where its pixels lie, so the copy is not on the map. Put its "
                "GLT or LOC file beside it, or assign a CRS.",
                file=product.name,
            )
        )
    tags, carried = tags_of(product), carried_with(product, feedback)
    if carried.planes:
        whole = slice(0, product.shape[0]), slice(0, product.shape[1])
        images = {
            name: lookup.apply(plane.read(whole)) if lookup else plane.read(whole)
            for name, plane in carried.planes.items()
        }
        tags |= write_side_file(path, images, grid, carried.record)
    about = About(grid, provenance, product.time, tags)
    stream_geotiff(
        path, _bands(product, bands, lookup, feedback), bands.size, about, product.double
    )


def _write_swath(path: Path, product: Tropomi, provenance: Provenance, feedback: Feedback) -> None:
    """In degrees, as an orbit spans many zones, and by area, as a plume has few pixels."""
    spacing = Spacing.of(product.places)
    swath = lay_out(
        product.places, spacing, CRS(LONLAT).to_wkt(), _SWATH_CELL_M, feedback.part(0, 0.2)
    )
    about = About(swath.grid, provenance, product.time, tags_of(product))
    layers = layers_of(product, np.arange(1), feedback)
    write_mapped(path, swath, layers, "conservative", about, feedback.part(0.2, 1), Carried())


def _bands(
    product: Product, bands: np.ndarray, lookup: Lookup | None, feedback: Feedback
) -> Iterator[Band]:
    together = max(_PASS_BYTES // (4 * product.shape[0] * product.shape[1]), 1)
    for some, step in feedback.each(np.split(bands, range(together, bands.size, together))):
        images = product.values(some, step.part(0, 0.5))
        for index, _ in step.part(0.5, 1).each(range(some.size)):
            values = lookup.apply(images[index]) if lookup else images[index].copy()
            yield label_of(product, some[index]), values
        del images
