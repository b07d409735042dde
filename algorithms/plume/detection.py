"""Which pixels stand out from a scene's own noise.

A plume is bright and narrow at its source and faint and wide downwind, so no single smoothing
suits it. The scene is searched at several, from fine to coarse, each against its own noise.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ..core.feedback import Feedback
from .background import lower_sigma, robust_plane, sample_pixels

EIGHT_WAY = np.ones((3, 3), bool)
LEAST_PIXELS = 6

_WIDTHS = (1, 3, 5, 11, 21)  # pixels; each is a box applied twice
_FALSE_ALARMS = 0.002  # per scene and smoothing, in Gaussian noise
_GROW_SIGMAS = 2.0
_GROW_SIGMAS_UNSMOOTHED = 3.0
# Stands in for the noise of a modelled field that has none, as a share of its peak.
_NOISE_FLOOR = 2e-4


@dataclass(frozen=True, eq=False)
class Detection:
    mask: np.ndarray
    excess: np.ndarray  # the values less the background plane; NaN where there is no data
    noise: float  # standard deviation of one background pixel
    threshold: float  # the lowest smoothed excess that counts as plume


def smooth(values: np.ndarray, width: int) -> np.ndarray:
    """A near-Gaussian blur at a cost that does not grow with width. Beyond the edge is zero."""
    for _ in range(2 if width > 1 else 0):
        values = ndimage.uniform_filter(values, width, mode="constant")
    return values


def widen(mask: np.ndarray, pixels: int) -> np.ndarray:
    return ndimage.maximum_filter(mask, 2 * pixels + 1, mode="constant")


def detect(values: np.ndarray, feedback: Feedback) -> Detection:
    """Find every enhancement. The second pass takes its noise from what the first left clear."""
    valid = np.isfinite(values)
    widths = [width for width in _WIDTHS if width == 1 or 50 * width**2 <= valid.sum()]
    reach = {width: smooth(valid.astype(np.float32), width).clip(1e-3) for width in widths}
    first = _search(values, valid, reach, feedback.part(0, 0.5))
    clear = valid & ~widen(first.mask, widths[-1] // 2 + 1)
    if not first.mask.any() or clear.sum() < 0.1 * valid.sum():
        return first
    return _search(values, clear, reach, feedback.part(0.5, 1))


def regions_touching(mask: np.ndarray, seeds: np.ndarray) -> np.ndarray:
    labels, count = ndimage.label(mask, EIGHT_WAY)
    keep = np.zeros(count + 1, bool)
    keep[labels[seeds]] = True
    keep[0] = False
    return keep[labels]


def _search(
    values: np.ndarray, clear: np.ndarray, reach: dict[int, np.ndarray], feedback: Feedback
) -> Detection:
    valid = np.isfinite(values)
    excess = robust_plane(values, clear).removed_from(values)
    filled = np.where(valid, excess, np.float32(0))
    floor = max(_NOISE_FLOOR * float(filled.max()), 1e-6 * float(np.abs(values[clear]).max()))
    sample = sample_pixels(clear)
    bright = np.zeros(values.shape, bool)
    plume = bright.copy()
    noise, level = [], 0.0
    for width, _ in feedback.each(list(reach)):
        # Dividing by the root of the coverage keeps the noise level at edges and gaps.
        evenness = np.sqrt(reach[width])
        smoothed = smooth(filled, width) / evenness
        noise.append(max(lower_sigma(smoothed[sample]), floor))
        level = noise[-1] * (_GROW_SIGMAS if width > 1 else _GROW_SIGMAS_UNSMOOTHED)
        if bright.any():
            # Held at the threshold, what is already found cannot bleed into its surroundings.
            smoothed = smooth(np.where(bright, np.float32(level), filled), width) / evenness
        seeds = smoothed > noise[-1] * _seed_sigmas(values.size, int(clear.sum()), width)
        bright |= regions_touching(plume | (valid & (smoothed > level)), seeds | plume)
        plume = _without_specks(bright)
    return Detection(_without_pinholes(plume, width**2) & valid, excess, noise[0], level)


def _seed_sigmas(searched: int, clear: int, width: int) -> float:
    """The height that noise reaches in one scene of 1 / ``_FALSE_ALARMS``."""
    sigmas = np.sqrt(2 * np.log(searched / width**2 / _FALSE_ALARMS))
    # Few independent samples leave the noise itself uncertain, as in Student's t.
    return float(sigmas * (1 + sigmas**2 * width**2 / clear))


def _without_pinholes(mask: np.ndarray, largest: int) -> np.ndarray:
    """Fill holes smaller than the smoothing: noise made them, and leaving them out adds mass."""
    labels, _ = ndimage.label(~mask)
    fill = np.bincount(labels.ravel()) <= largest
    fill[labels[[0, -1]]] = fill[labels[:, [0, -1]]] = False
    return mask | fill[labels]


def _without_specks(mask: np.ndarray) -> np.ndarray:
    labels, _ = ndimage.label(mask, EIGHT_WAY)
    large = np.bincount(labels[mask], minlength=1) >= LEAST_PIXELS
    return large[labels]
