"""Whether a fitted motion is real. In standard errors."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy import fft

from ...numerics.image_filters import coverage, smooth
from ...numerics.regions import number_cells
from .evidence import Flow, Lattice
from .stack import sample

Pairs = Sequence[tuple[int, int]]

# Each freedom helps unrelated plumes to match too, by about this many standard errors.
_GUST_COST = 2.0
_SLOPE_COST = 2.5
_FREE_SWAY = 4.0  # pixels, at which each pair of frames has found a match of its own


def significance(lattices: Sequence[Lattice], flow: Flow, pairs: Pairs) -> float:
    """The weaker of two tests: that the frames share features, and that those move.

    Motion shows best in the values of a broad plume, and in the slopes along a narrow one.
    """
    scores = np.array([_scores(lattice, flow, pairs) for lattice in lattices]).clip(0)
    shared, in_values, in_slopes = np.sqrt((scores**2).sum(axis=0))
    shared -= _GUST_COST * min(np.hypot(*np.ptp(flow.sway, axis=0)) / _FREE_SWAY, 1)
    return float(max(min(shared, in_values), min(shared - _SLOPE_COST, in_slopes)))


def _scores(lattice: Lattice, flow: Flow, pairs: Pairs) -> tuple[float, float, float]:
    velocity = flow.at(lattice.points)
    places, _ = lattice.carried(velocity, flow.sway)
    images, own = lattice.band.splines, lattice.own
    values = [sample(image, at, 3) for image, at in zip(images, places)]
    direction = (velocity[own] / (np.hypot(*velocity[own].T)[:, None] + 1e-12)).T

    def slope(each: np.ndarray) -> np.ndarray:
        """Any two views of a plume share its ridge. What varies along the flow is a feature."""
        return (lattice.slope(each) * direction).sum(axis=0)

    along = [slope(each) for each in values]
    block = (lattice.points[own] // (4 * lattice.band.scale)).astype(int)
    block = number_cells(block[:, 0], block[:, 1])
    gains, match, variance = np.zeros((2, block.max(initial=0) + 1)), 0.0, 1e-30
    for first, second in pairs:
        keep = lattice.trusted(places, first, second) & lattice.trusted(places, second, first)
        if not keep.any():
            continue
        at = own[keep]
        # What stands still matches as well against the flow as along it.
        back = sample(images[second], places[first], 3), sample(images[first], places[second], 3)
        in_value = (values[first] * values[second] - back[0] * back[1])[at]
        in_slope = (along[first] * along[second] - slope(back[0]) * slope(back[1]))[keep]
        gains += [np.bincount(block[keep], each, gains.shape[1]) for each in (in_value, in_slope)]
        nodes = (lattice.points[at] / lattice.step).round().astype(int)
        product, chance = _match(nodes - nodes.min(axis=0), along[first][keep], along[second][keep])
        match, variance = match + product, variance + chance
    # The root keeps a few bright blocks from drowning the rest.
    gains = np.sign(gains) * np.sqrt(np.abs(gains))
    moving = gains.sum(axis=1) / np.sqrt((gains**2).sum(axis=1) + 1e-60)
    return match / np.sqrt(variance), moving[0], moving[1]


def _match(nodes: np.ndarray, first: np.ndarray, second: np.ndarray) -> tuple[float, float]:
    """The sum of the product of two images, and its variance were they unrelated."""
    images = np.zeros((3, *(nodes.max(axis=0) + 1)), np.float32)
    images[:, nodes[:, 0], nodes[:, 1]] = first, second, np.ones(len(nodes))
    inside = images[2] > 0
    power = smooth((images[:2] ** 2).sum(axis=0), 7) / smooth(images[2], 7).clip(1e-3)
    # Half-way to equal weight everywhere, so that the bright source does not decide alone.
    images = images[:2] / (power + 1e-6 * power.max() + 1e-30) ** 0.35
    images /= np.abs(images).max() + 1e-30
    size = [fft.next_fast_len(side + 8, real=True) for side in inside.shape]
    spectra = np.abs(fft.rfft2(images, size)) ** 2
    energy = (images**2).sum(axis=(1, 2), dtype=float) + 1e-30
    # The area over which the product is correlated, from the two images' own spectra.
    area = 2 * (spectra[0] * spectra[1]).sum(dtype=float) / np.prod(size) / energy.prod()
    local = [smooth(image**2, 5) for image in images]
    overlap = (local[0] * local[1] / coverage(inside, 5).clip(1e-3) ** 2)[inside]
    return float((images[0] * images[1]).sum()), float(area * overlap.sum())
