"""A result moved on to a reference image."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ...core.errors import PlumeFluxError
from ...core.feedback import Feedback
from ...core.grid import Grid
from ...core.product import Product
from ...core.text import tr
from ...core.user_input import RasterRef
from ...formats.products.opening import open_product
from ...formats.raster import Raster
from ...geometry.ground import Ground
from ...geometry.shift import find_shift

_MOST_PIXELS = 3_000_000
_USUAL_REACH = 25  # pixels


@dataclass(frozen=True, eq=False)
class Registered:
    product: Product  # on its new grid
    east: float  # metres by which it was moved
    north: float
    sigma: float


def coregister(
    result: RasterRef,
    reference: RasterRef,
    ground: RasterRef | None,
    reach_m: float | None,
    feedback: Feedback,
) -> Registered:
    """``ground`` has the result's error of position, and shows the ground better."""
    own, theirs = Raster(result).grid, Raster(reference)
    ours = Raster(ground or result)
    grid = own.binned(math.ceil(math.sqrt(own.pixels / _MOST_PIXELS)))
    metres = Ground(grid)
    reach = math.ceil(reach_m / metres.pixel_size) if reach_m else _USUAL_REACH
    images = [_grey(raster, grid) for raster, _ in feedback.part(0, 0.6).each([ours, theirs])]
    if not np.isfinite(images[0] + images[1]).any():
        raise PlumeFluxError(
            tr(
                "{reference} does not overlap {file}. Check each one's CRS.",
                reference=theirs.name,
                file=ours.name,
            )
        )
    shift = find_shift(images[0], images[1], min(reach, min(grid.shape) // 2))
    if shift is None:
        raise PlumeFluxError(
            tr(
                "No offset within {reach:.0f} m makes {file} match {reference}. Set Ground image "
                "to one that shows the ground, such as the sensitivity, or raise Largest offset.",
                reach=reach * metres.pixel_size,
                file=ours.name,
                reference=theirs.name,
            )
        )
    row, col = shift.pixels
    east, north = (metres.jacobian @ [col, row]).tolist()
    sigma = shift.sigma * metres.pixel_size
    feedback.note(
        tr(
            "The result is moved {east:.2f} m east and {north:.2f} m north, give or take "
            "{sigma:.2f} m.",
            east=east,
            north=north,
            sigma=sigma,
        )
    )
    (left, top), (_, xx, xy, _, yx, yy) = grid.to_map(col - 0.5, row - 0.5), own.transform
    product = open_product(result)
    product.grid = replace(own, transform=(float(left), xx, xy, float(top), yx, yy))
    product.tags = {**product.tags, "MOVED_EAST_M": f"{east:.3f}", "MOVED_NORTH_M": f"{north:.3f}"}
    return Registered(product, east, north, sigma)


def _grey(raster: Raster, grid: Grid) -> np.ndarray:
    return np.mean([raster.warped(band, grid) for band in raster.bands.picture], axis=0)
