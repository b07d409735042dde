"""How noisy each pixel is, and which parts of a scene are no sample of its noise."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ..core.column import ColumnMap
from ..numerics.image_filters import block_mean, coverage, enlarge, smooth, widen
from ..numerics.noise import pixel_noise
from .background import core_sigma, robust_plane, sample_pixels
from .gaps import fill_gaps

_BLOCK = 4
_CHANCE = 1.25  # Even noise varies by this much from place to place, when few pixels measure it.
_QUIETEST = 0.5  # Clutter does not fall with a pixel's own noise.
_PIT_SIGMAS, _PIT_WIDTH = 7.0, 3
_LEAST_LAND = 0.15


def noise_map(values: np.ndarray, uncertainty: np.ndarray | None) -> np.ndarray:
    """Each pixel's noise over the scene's usual one.

    A retrieval's own uncertainty gives the pattern but not the scale, since clutter adds to it.
    Where neighbours differ by more than that allows, the noise is raised to match.
    """
    valid = np.isfinite(values)
    relative = np.ones(values.shape, np.float32)
    if uncertainty is not None and (stated := valid & (uncertainty > 0)).any():
        own = uncertainty / np.median(uncertainty[sample_pixels(stated)])
        relative = np.where(stated, np.clip(own, _QUIETEST, 1e6), relative)
    return relative * _roughness(values / relative)


def pixel_sigma(scene: ColumnMap) -> float:
    """In its own units, for a map that has no background to measure it on."""
    return scene.uncertainty or pixel_noise(np.where(scene.values == 0, np.nan, scene.values))


def pits(values: np.ndarray) -> np.ndarray:
    """Patches far below the background, such as lakes and shadows, with their shores."""
    valid = np.isfinite(values)
    if valid.sum() < 400:
        return np.zeros_like(valid)
    cover = coverage(valid, _PIT_WIDTH).clip(1e-3)
    smoothed = smooth(np.where(valid, values, np.float32(0)), _PIT_WIDTH) / cover
    # Even where water covers most of a scene, it is the land that lies at zero.
    land = valid & (smoothed > -_PIT_SIGMAS * core_sigma(smoothed[sample_pixels(valid)]))
    land = land if land.sum() > _LEAST_LAND * valid.sum() else valid
    depth = robust_plane(smoothed, land).removed_from(smoothed) * np.sqrt(cover)
    sigma = core_sigma(depth[sample_pixels(land)])
    deep = valid & (depth < -_PIT_SIGMAS * sigma)
    if not sigma or not deep.any() or deep.sum() > (1 - _LEAST_LAND) * valid.sum():
        return np.zeros_like(valid)
    return widen(deep, 3) & valid & (depth < 0) | deep


def _roughness(values: np.ndarray) -> np.ndarray | float:
    """From second differences, to which a plume adds little: it is smooth, or else narrow."""
    if min(values.shape) < 6 * _BLOCK:
        return 1.0
    bend = np.abs(values[2:, 2:] - values[2:, :-2] - values[:-2, 2:] + values[:-2, :-2])
    coarse = block_mean(np.pad(bend, 1, constant_values=np.nan), _BLOCK)
    known = np.isfinite(coarse)
    if known.sum() < 30:
        return 1.0
    local = ndimage.median_filter(fill_gaps(coarse), 3) * np.float32(np.sqrt(np.pi / 8))
    quiet = np.percentile(local[known], 25)
    # In a field that is smooth but not level, roughness is the least part of the noise.
    sample = values[sample_pixels(np.isfinite(values))]
    sigma = max(quiet, core_sigma(sample))
    if not quiet > 1e-4 * np.nanmax(np.abs(values)):
        return 1.0
    extra = (local**2 - (_CHANCE * quiet) ** 2).clip(0) / np.float32(max(quiet, sigma / 2) ** 2)
    # A plume's head is rough too, but only noise reaches below the background.
    below = np.minimum(values - np.median(sample), 0) / np.float32(sigma)
    variance = 2 * ndimage.uniform_filter(np.nan_to_num(block_mean(below**2, _BLOCK)), 3).clip(0)
    most = (_CHANCE * np.sqrt(variance)).clip(1)
    return enlarge(np.minimum(np.sqrt(1 + extra), most), _BLOCK, values.shape)


def stated_noise(scene: ColumnMap, weights: np.ndarray) -> float:
    """Of a weighted sum in kg/m2, from the retrieval's own uncertainty and with no correlation.

    The ground around a plume tells too little where the plume lies over darker ground.
    """
    stated = scene.ancillary.uncertainty
    if stated is None:
        return 0.0
    squares = np.nansum(np.square(weights * stated, dtype=float))
    return float(np.sqrt(squares) * scene.kg_m2_per_unit)
