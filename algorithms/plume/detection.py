"""Which pixels stand out from a scene's own noise.

A plume is bright and narrow at its source and faint and wide downwind, so no single smoothing
suits it. The scene is searched at several, from fine to coarse, each against its own noise.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ..core.feedback import Feedback
from ..numerics.image_filters import block_mean, enlarge, smooth, widen
from ..numerics.regions import EIGHT_WAY
from .background import lower_sigma, robust_plane, sample_pixels

LEAST_PIXELS = 6

_WIDTHS = (1, 3, 5, 11, 21)  # pixels; each is a box applied twice
_BINNED_FIRST_PASS = 100_000  # pixels
_LENIENCY = 0.7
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


def detect(values: np.ndarray, feedback: Feedback) -> Detection:
    """Find every enhancement.

    A plume inflates the very noise that it is judged against. So a lenient first pass only
    finds the clear ground, on which the second measures the noise.
    """
    valid = np.isfinite(values)
    widths = [width for width in _WIDTHS if width == 1 or 50 * width**2 <= valid.sum()]
    size = 2 if valid.sum() > _BINNED_FIRST_PASS else 1
    coarse = block_mean(values, size)
    coarse_widths = widths if size == 1 else widths[:-1]
    first = _search(coarse, np.isfinite(coarse), coarse_widths, _LENIENCY, feedback.part(0, 0.3))
    clear = valid & ~widen(enlarge(first.mask, size, values.shape), widths[-1] // 2 + 1)
    clear = clear if clear.sum() >= 0.1 * valid.sum() else valid
    return _search(values, clear, widths, 1, feedback.part(0.3, 1))


def _seeded_regions(mask: np.ndarray, seeds: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The regions that hold a seed, and those of them that are more than specks."""
    labels = ndimage.label(mask, EIGHT_WAY)[0][mask]
    is_seeded = np.bincount(labels, seeds[mask]) > 0
    seeded, large = np.zeros_like(mask), np.zeros_like(mask)
    seeded[mask] = is_seeded[labels]
    large[mask] = (is_seeded & (np.bincount(labels) >= LEAST_PIXELS))[labels]
    return seeded, large


def _search(
    values: np.ndarray, clear: np.ndarray, widths: list[int], leniency: float, feedback: Feedback
) -> Detection:
    valid = np.isfinite(values)
    excess = robust_plane(values, clear).removed_from(values)
    filled = np.where(valid, excess, np.float32(0))
    floor = max(_NOISE_FLOOR * float(filled.max()), 1e-6 * float(np.abs(values[clear]).max()))
    sample = sample_pixels(clear)
    bright = np.zeros(values.shape, bool)
    plume = bright.copy()
    coverage = valid.astype(np.float32)
    noise, level = [], 0.0
    for width, _ in feedback.each(widths):
        # Dividing by the root of the coverage keeps the noise level at edges and gaps.
        evenness = np.sqrt(smooth(coverage, width).clip(1e-3))
        smoothed = smooth(filled, width) / evenness
        noise.append(max(lower_sigma(smoothed[sample]), floor))
        level = noise[-1] * (_GROW_SIGMAS if width > 1 else _GROW_SIGMAS_UNSMOOTHED)
        if bright.any():
            # Held at the threshold, what is already found cannot bleed into its surroundings.
            smoothed = smooth(np.where(bright, np.float32(level), filled), width) / evenness
        seeds = smoothed > leniency * noise[-1] * _seed_sigmas(values.size, int(clear.sum()), width)
        found, plume = _seeded_regions(plume | (valid & (smoothed > level)), seeds | plume)
        bright |= found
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
