"""Whether a fitted motion is real. In standard errors."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy import fft

from ...numerics.image_filters import smooth
from .evidence import Flow, Lattice
from .stack import sample

Pairs = Sequence[tuple[int, int]]


def significance(lattices: Sequence[Lattice], flow: Flow, pairs: Pairs) -> float:
    """The weaker of two tests: that the frames share features, and that those move."""
    scores = np.array([_scores(lattice, flow, pairs) for lattice in lattices]).clip(0)
    shared, moving = np.sqrt((scores**2).sum(axis=0))
    return float(min(shared, moving))


def _scores(lattice: Lattice, flow: Flow, pairs: Pairs) -> tuple[float, float]:
    velocity = flow(lattice.points)
    places, _ = lattice.carried(velocity)
    images, own = lattice.band.splines, lattice.own
    values = [sample(image, at, 3) for image, at in zip(images, places)]
    direction = (velocity[own] / (np.hypot(*velocity[own].T)[:, None] + 1e-12)).T
    # Any two views of a plume share its ridge. Only what varies along the flow is a feature.
    along = [(lattice.slope(each) * direction).sum(axis=0) for each in values]
    block = (lattice.points[own] // (4 * lattice.band.scale)).astype(int)
    _, block = np.unique(block[:, 0] * 100_003 + block[:, 1], return_inverse=True)
    gains, match, variance = np.zeros(block.max(initial=0) + 1), 0.0, 1e-30
    for first, second in pairs:
        keep = lattice.trusted(places, first, second) & lattice.trusted(places, second, first)
        if not keep.any():
            continue
        at = own[keep]
        # What stands still matches as well against the flow as along it.
        against = sample(images[second], places[first, at], 3)
        against *= sample(images[first], places[second, at], 3)
        gains += np.bincount(
            block[keep], values[first][at] * values[second][at] - against, gains.size
        )
        nodes = (lattice.points[at] / lattice.step).round().astype(int)
        product, chance = _match(nodes - nodes.min(axis=0), along[first][keep], along[second][keep])
        match, variance = match + product, variance + chance
    # The root keeps a few bright blocks from drowning the rest.
    gains = np.sign(gains) * np.sqrt(np.abs(gains))
    return match / np.sqrt(variance), gains.sum() / np.sqrt((gains**2).sum() + 1e-60)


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
    overlap = (local[0] * local[1] / smooth(inside.astype(np.float32), 5).clip(1e-3) ** 2)[inside]
    return float((images[0] * images[1]).sum()), float(area * overlap.sum())
