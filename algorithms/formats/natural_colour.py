"""The ground under a methane map as the eye would see it, from the map's own radiance."""

from __future__ import annotations

import numpy as np

from ..core.user_input import RasterRef
from .products.opening import open_product

_BLUE_GREEN_RED_NM, _WITHIN_NM = (465, 550, 640), 40


def natural_colour(radiance: RasterRef, line: np.ndarray, sample: np.ndarray) -> np.ndarray | None:
    """(3, rows, columns): red, green and blue at these pixels. None without such bands."""
    product, known = open_product(radiance), np.isfinite(line + sample)
    if product.bands.centre_nm is None or not known.any():
        return None
    apart = np.abs(product.bands.centre_nm[:, None] - np.array(_BLUE_GREEN_RED_NM))
    if apart.min(axis=0).max() > _WITHIN_NM:
        return None
    bands, order = np.unique(apart.argmin(axis=0), return_inverse=True)
    lines, samples = line[known].astype(int), sample[known].astype(int)
    top, left = int(lines.min()), int(samples.min())
    cube = product.window(
        (slice(top, int(lines.max()) + 1), slice(left, int(samples.max()) + 1)), bands
    )
    image = np.full((3, *line.shape), np.nan, np.float32)
    image[:, known] = cube[lines - top, samples - left][:, order[::-1]].T
    return image
