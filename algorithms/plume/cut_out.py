"""What of a map is data, and whether its producer has cut it to one plume."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy import ndimage

from ..core.column import ColumnMap
from ..core.feedback import Feedback
from ..core.text import tr
from ..numerics.image_filters import coverage, smooth, widen
from ..numerics.noise import pixel_noise
from .edges import on_border
from .zeros import blank_pixels

MOST_PIXELS = 1_000_000  # with data, in a map that is cut to a plume
_LEAST_OUTSIDE, _LEAST_ENHANCED = 0.1, 0.45


def as_measured(scene: ColumnMap, feedback: Feedback) -> ColumnMap:
    """With borders of zeros as no-data, and ``cut_out`` set by the shape of the data."""
    blank = blank_pixels(scene.values)
    if blank is not None:
        feedback.note(
            tr("{file} has areas of exact zeros, which are taken as no-data.", file=scene.name)
        )
        scene = replace(scene, values=np.where(blank, np.float32(np.nan), scene.values))
    return scene if scene.cut_out or not _is_cut_out(scene.values) else replace(scene, cut_out=True)


def may_be_cut_out(values: np.ndarray) -> bool:
    """For a part of a map, whose shape does not tell: no-data beside what is mostly gas."""
    valid = np.isfinite(values)
    return _is_sparse(valid) and bool(np.median(values[valid]) > pixel_noise(values) / 4)


def _is_sparse(valid: np.ndarray) -> bool:
    return bool(20 <= valid.sum() <= min(MOST_PIXELS, (1 - _LEAST_OUTSIDE) * valid.size))


def _is_cut_out(values: np.ndarray) -> bool:
    """No-data surrounds it, most of it is gas, and that fades toward zero at its rim.

    A swath is surrounded too, but is as high at its rim as inside.
    """
    valid = np.isfinite(values)
    if not _is_sparse(valid):
        return False
    outside = ~ndimage.binary_fill_holes(valid)
    rim = valid & widen(outside, 1)
    if outside.mean() < _LEAST_OUTSIDE or not on_border(valid).sum() <= rim.sum() < valid.sum():
        return False
    smoothed = smooth(np.nan_to_num(values), 3) / coverage(valid, 3).clip(1e-3)
    edge, middle = np.median(smoothed[rim]), np.median(smoothed[valid])
    enhanced = smoothed[valid] > max(pixel_noise(values) / 2, 0.1 * middle)
    fades = middle > 0 and -0.5 * middle < edge < 0.75 * middle
    return bool(fades and enhanced.mean() > _LEAST_ENHANCED and _is_narrow(valid, smoothed))


def _is_narrow(valid: np.ndarray, smoothed: np.ndarray) -> bool:
    """An outline hugs its gas. A swath that slopes has half of its ground far from it."""
    gas = valid & (smoothed > np.percentile(smoothed[valid], 60))
    width = ndimage.distance_transform_edt(np.pad(valid, 1)).max()
    return bool((ndimage.distance_transform_edt(~gas)[valid] > max(width, 5)).mean() < 0.45)
