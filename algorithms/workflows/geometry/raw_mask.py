"""Polygons on the ground, as a mask on a product's own pixels."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy import ndimage

from ...core.feedback import Feedback
from ...core.grid import Grid
from ...core.product import Product
from ...core.user_input import Shape, Surface
from ...geometry.shapes import mask_inside
from ...geometry.swath import Spacing, lay_out

_ANY_CRS = "EPSG:3857"


def raw_mask(shapes: Sequence[Shape], product: Product, feedback: Feedback) -> np.ndarray:
    if product.grid and product.grid.crs:
        return mask_inside(shapes, product.grid)
    mask = np.zeros(product.shape, bool)
    if positions := product.positions(Surface()):
        swath = lay_out(positions, Spacing.of(positions), None, None, feedback)
        known = np.isfinite(swath.pixels[0])
        col, row = swath.pixels[:, known].round().astype(int)
        mask[known] = mask_inside(shapes, swath.grid)[row, col]
    elif glt := product.glt():
        inside = mask_inside(shapes, glt.grid) & (glt.line >= 0)
        mask[glt.line[inside], glt.sample[inside]] = True
        mask |= ndimage.binary_closing(mask, np.ones((5, 5)))  # A GLT skips some pixels.
    else:
        mask = as_drawn(shapes, product)
    return mask


def as_drawn(shapes: Sequence[Shape], product: Product) -> np.ndarray:
    """On an image that is not on a map. QGIS draws it with its lines running down from zero."""
    shapes = [replace(shape, crs=None) for shape in shapes]
    if product.grid:
        return mask_inside(shapes, replace(product.grid, crs=_ANY_CRS))
    down, up = (Grid(product.shape, (0, 1, 0, 0, 0, step), _ANY_CRS) for step in (-1, 1))
    return mask_inside(shapes, down) | mask_inside(shapes, up)
