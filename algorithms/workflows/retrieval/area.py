"""Which of a product's pixels see an area on the ground."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.grid import Window
from ...core.product import Lookup, Product
from ...core.user_input import Shape
from ...geometry.shapes import mask_inside
from ..geometry.raw_mask import as_drawn


def window_seeing(area: Sequence[Shape], product: Product, lookup: Lookup | None) -> Window | None:
    """``lookup`` puts the product on the map, if it is not there already."""
    if lookup:
        inside = mask_inside(area, lookup.grid) & (lookup.line >= 0)
        lines, samples = lookup.line[inside], lookup.sample[inside]
    elif product.grid and product.grid.crs:
        lines, samples = np.nonzero(mask_inside(area, product.grid))
    else:
        lines, samples = np.nonzero(as_drawn(area, product))
    known = (lines < product.shape[0]) & (samples < product.shape[1])
    if not known.any():
        return None
    rows, cols = (slice(int(x[known].min()), int(x[known].max()) + 1) for x in (lines, samples))
    return rows, cols
