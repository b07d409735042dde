"""A product as downloaded, to a GeoTIFF on the map."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

import numpy as np

from ...core.feedback import Feedback
from ...core.product import Lookup, Product
from ...core.provenance import Provenance
from ...core.text import tr
from ...formats.geotiff import About, Band, label_of, stream_geotiff
from ...formats.side_file import write_side_file
from .band_mapping import carried_with, lookup_of, tags_of

_PASS_BYTES = 400_000_000


def write_product(
    path: Path, product: Product, bands: np.ndarray, provenance: Provenance, feedback: Feedback
) -> None:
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
