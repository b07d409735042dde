"""The product's own image of the ground, to lie under a methane map or beside it."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..core.column import ColumnMap
from ..formats.natural_colour import natural_colour

Resample = Callable[[list[np.ndarray]], list[np.ndarray]]


def ground_image(scene: ColumnMap, resampled: Resample = list) -> np.ndarray | None:
    """(3, rows, columns) in true colour, or else (1, rows, columns) of brightness; from 0 to 1.

    It is NaN where the product has no image.
    """
    known, image = scene.ancillary, None
    if scene.radiance and known.line is not None and known.sample is not None:
        image = natural_colour(scene.radiance, *resampled([known.line, known.sample]))
    if not _shows(image) and known.brightness is not None:
        image = np.array(resampled([known.brightness]))
    if image is None or not _shows(image):
        return None
    dark, bright = np.nanpercentile(image, [1, 99], axis=(1, 2))[..., None, None]
    # One gain for all colours keeps the hues, and even ground is not stretched into noise.
    span = max((bright - dark).max(), 0.1 * np.abs(bright).max(), 1e-30)
    spare = 1 - (bright - dark).max() / span
    return ((image - dark) / span + spare / 2).clip(0, 1)


def _shows(image: np.ndarray | None) -> bool:
    return image is not None and bool(np.isfinite(image).any(axis=(1, 2)).all())
