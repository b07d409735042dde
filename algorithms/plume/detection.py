"""Which pixels stand out from a scene's own noise.

A plume is bright and narrow at its source and faint and wide downwind, so no single smoothing
suits it. The scene is searched at several, from fine to coarse, each against its own noise.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy import ndimage

from ..core.column import ColumnMap
from ..core.feedback import Feedback
from ..core.grid import holds
from ..numerics.image_filters import block_mean, coverage, enlarge, smooth, widen
from ..numerics.regions import EIGHT_WAY, bounds
from .background import Plane, lower_sigma, robust_plane, sample_pixels
from .noise_map import noise_map, pits, pixel_sigma
from .zeros import clipping

LEAST_PIXELS = 6

_WIDTHS = (1, 3, 5, 11, 21)  # pixels; each is a box applied twice
_BINNED_FIRST_PASS = 100_000  # pixels
_LENIENCY = 0.7
_SEED_MARGIN = 48  # pixels; few regions reach farther beyond their seeds
_FALSE_ALARMS = 0.002  # per scene and smoothing, in Gaussian noise
_GROW_SIGMAS = 2.0
_GROW_SIGMAS_UNSMOOTHED = 3.0
# Stands in for the noise of a modelled field that has none, as a share of its peak.
_NOISE_FLOOR = 2e-4


@dataclass(frozen=True, eq=False)
class Detection:
    mask: np.ndarray
    excess: np.ndarray  # the values less the background plane; NaN where there is no data
    noise: float  # standard deviation of one usual background pixel
    threshold: float  # the lowest smoothed excess that counts as plume


@dataclass(frozen=True, eq=False)
class Search(Detection):
    """A detection by the scene's own noise, with what it has learnt of that noise."""

    plane: Plane
    relative_noise: np.ndarray  # of each pixel
    pits: np.ndarray
    sigmas: Mapping[int, float]  # of the smoothed ``signal``, by the smoothing's width
    clipped: bool = False  # Its negative values had been set to zero.

    @cached_property
    def signal(self) -> np.ndarray:
        """The excess with its noise made even; zero where it tells nothing."""
        return _signal(self.excess, self.relative_noise, self.pits)

    def freeze(self) -> None:
        """Before runs share it."""
        for image in (self.mask, self.excess, self.relative_noise, self.pits, self.signal):
            image.flags.writeable = False


def detect(scene: ColumnMap, feedback: Feedback, whole: int = 0) -> Search:
    """Find every enhancement.

    A plume inflates the very noise that it is judged against. So a lenient first pass only
    finds the clear ground, on which the second measures the noise. A part of a scene of
    ``whole`` pixels is held to that scene's thresholds.
    """
    if scene.cut_out:
        return _all_plume(scene)
    values, least = scene.values, 0.0
    if clipped := clipping(values):
        values, least = clipped.undone(values), clipped.sigma
    valid = np.isfinite(values)
    relative = noise_map(values, scene.ancillary.uncertainty)
    low = pits(values)
    widths = [width for width in _WIDTHS if width == 1 or 50 * width**2 <= valid.sum()]
    size = 2 if valid.sum() > _BINNED_FIRST_PASS else 1
    coarse, coarse_low = block_mean(values, size), block_mean(low, size) > 0
    searched = whole or values.size
    first = _search(
        _Image(coarse, block_mean(relative, size), coarse_low, least / size, searched // size**2),
        np.isfinite(coarse) & ~coarse_low,
        widths if size == 1 else widths[:-1],
        _LENIENCY,
        feedback.part(0, 0.3),
    )
    ground = valid & ~low
    clear = ground & ~widen(enlarge(first.mask, size, values.shape), widths[-1] // 2 + 1)
    clear = clear if clear.sum() >= 0.1 * ground.sum() else ground
    image = _Image(values, relative, low, least, searched)
    return _search(image, clear, widths, 1, feedback.part(0.3, 1))


def _all_plume(scene: ColumnMap) -> Search:
    """A file that is cut to a plume has no ground to learn from. Its noise may be correlated."""
    values, valid, stated = scene.values, np.isfinite(scene.values), scene.ancillary.uncertainty
    noise = pixel_sigma(scene)
    if stated is not None and (stated[valid] > 0).any():
        noise = float(np.median(stated[valid & (stated > 0)]))
    noise = max(noise, _NOISE_FLOOR * float(np.nanmax(np.abs(values))), 1e-30)
    sigmas = {width: noise * min(2 * _white_share(width), 1) for width in _WIDTHS[:3]}
    even, lowest = np.ones(values.shape, np.float32), float(values[valid].min())
    return Search(valid, values, noise, lowest, Plane(), even, np.zeros_like(valid), sigmas)


class _Image(NamedTuple):
    values: np.ndarray
    relative_noise: np.ndarray
    pits: np.ndarray
    least_noise: float  # where the lower half of the values has been clipped off
    searched: int  # pixels


def _signal(excess: np.ndarray, relative_noise: np.ndarray, low: np.ndarray) -> np.ndarray:
    return np.where(np.isnan(excess) | low, np.float32(0), excess / relative_noise)


def _seeded_regions(mask: np.ndarray, seeds: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The regions that hold a seed, and those of them that are more than specks."""
    seeded, large = np.zeros((2, *mask.shape), bool)
    if not (box := bounds(seeds & mask, _SEED_MARGIN)):
        return seeded, large
    while True:  # Labelling is slow, and most scenes have few seeds.
        own = mask[box]
        labels = ndimage.label(own, EIGHT_WAY)[0][own]
        is_seeded = np.bincount(labels, seeds[box][own]) > 0
        seeded[box][own] = is_seeded[labels]
        if holds(box, bounds(seeded, 1) or box):
            break
        box = slice(0, mask.shape[0]), slice(0, mask.shape[1])
    large[box][own] = (is_seeded & (np.bincount(labels) >= LEAST_PIXELS))[labels]
    return seeded, large


def _search(
    image: _Image, clear: np.ndarray, widths: list[int], leniency: float, feedback: Feedback
) -> Search:
    values, valid = image.values, np.isfinite(image.values)
    plane = robust_plane(values, clear)
    excess = plane.removed_from(values)
    filled = _signal(excess, image.relative_noise, image.pits)
    floor = max(_NOISE_FLOOR * float(filled.max()), 1e-6 * float(np.abs(values[clear]).max()))
    sample = sample_pixels(clear)
    bright = np.zeros(values.shape, bool)
    plume = bright.copy()
    sigmas, level = {}, 0.0
    for width, _ in feedback.each(widths):
        # Dividing by the root of the coverage keeps the noise level at edges and gaps.
        evenness = np.sqrt(coverage(valid, width).clip(1e-3))
        smoothed = smooth(filled, width) / evenness
        least = max(floor, image.least_noise * _white_share(width))
        sigmas[width] = sigma = max(lower_sigma(smoothed[sample]), least)
        level = sigma * (_GROW_SIGMAS if width > 1 else _GROW_SIGMAS_UNSMOOTHED)
        if bright.any():
            # Held at the threshold, what is already found cannot bleed into its surroundings.
            smoothed = smooth(np.where(bright, np.float32(level), filled), width) / evenness
        seeds = smoothed > leniency * sigma * seed_sigmas(image.searched, int(clear.sum()), width)
        found, plume = _seeded_regions(plume | (valid & (smoothed > level)), seeds | plume)
        bright |= found
    mask = _without_pinholes(plume, width**2) & valid
    return Search(
        mask,
        excess,
        sigmas[1],
        level,
        plane,
        image.relative_noise,
        image.pits,
        sigmas,
        bool(image.least_noise),
    )


def _white_share(width: int) -> float:
    """What a smoothing leaves of white noise."""
    return (2 * width**2 + 1) / (3 * width**3)


def seed_sigmas(searched: int, clear: int, width: int) -> float:
    """The height that noise reaches in one scene of 1 / ``_FALSE_ALARMS``."""
    sigmas = np.sqrt(2 * np.log(searched / width**2 / _FALSE_ALARMS))
    # Few independent samples leave the noise itself uncertain, as in Student's t.
    return float(sigmas * (1 + sigmas**2 * width**2 / clear))


def _without_pinholes(mask: np.ndarray, largest: int) -> np.ndarray:
    """Fill holes smaller than the smoothing: noise made them, and leaving them out adds mass."""
    mask = mask.copy()
    if box := bounds(mask):
        labels, _ = ndimage.label(~mask[box])
        fill = np.bincount(labels.ravel()) <= largest
        fill[labels[[0, -1]]] = fill[labels[:, [0, -1]]] = False
        mask[box] |= fill[labels]
    return mask
