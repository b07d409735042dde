"""Undeclared fill in a product, found before resampling mixes it into its neighbours."""

from __future__ import annotations

import numpy as np

from ...core.feedback import Feedback
from ...core.layer_ref import Span
from ...core.product import Product
from ..fill import blank_fill, is_always_fill, warn_of_fill
from .delivered import Delivered

_BLOCK_PIXELS = 8_000_000


def hide_fill(product: Product, bands: np.ndarray, feedback: Feedback) -> None:
    """A spectrum's bands share their fill, so three of them speak for all."""
    if not (isinstance(product, Delivered) and bands.size):
        return
    if product.bands.centre_nm is None:
        groups = [(bands[n : n + 1],) * 2 for n in range(bands.size)]
    else:
        groups = [(np.unique(bands[[0, bands.size // 2, -1]]), bands)]
    for (probed, served), part in feedback.each(groups):
        for value in _fill_in(product, probed, part):
            warn_of_fill(product.name, value, feedback)
            product.hidden = [*product.hidden, *(Span(n, value, value) for n in served.tolist())]


def _fill_in(product: Product, bands: np.ndarray, feedback: Feedback) -> list[float]:
    (lines, samples), found = product.shape, set[float]()
    step = product.lines_per_read
    starts = np.arange(0, lines, step)
    count = min(1 + lines * samples // _BLOCK_PIXELS, starts.size)
    for block, part in feedback.each(np.array_split(starts, count)):
        pieces = [
            product.read(slice(top, min(top + step, lines)), slice(0, samples), bands).copy()
            for top, _ in part.each(block.tolist())
        ]
        for band, stored in zip(bands, np.moveaxis(np.concatenate(pieces), 2, 0)):
            gain, offset = product.bands.gain[band], product.bands.offset[band]
            known = np.isfinite(stored) & (stored != product.no_data)
            values = np.where(known & ~is_always_fill(stored), stored * gain + offset, np.nan)
            values = values.astype(np.float32)
            blank_fill(values, gain, offset)
            found.update(np.unique(stored[known & np.isnan(values)]).tolist())
    return sorted(found)
