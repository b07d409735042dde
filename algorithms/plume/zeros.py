"""Zeros that are no measurement: a border around the data, or negative values clipped off."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import ndimage, special

from ..numerics.image_filters import smooth, widen
from ..numerics.regions import EIGHT_WAY

_BLANK = 3  # Noise never fills a square of this radius with zeros.
_FEWEST_SPECKS, _SPECK = 8, 6
_MOST_CLIPPED = 0.8  # With more zeros a map is sparse, and its values say little of the rest.


@dataclass(frozen=True)
class Clipping:
    sigma: float  # of the noise before it was clipped
    edge: float | None  # where zero lay in it, in standard deviations; None for a sparse map

    def undone(self, values: np.ndarray) -> np.ndarray:
        """With likely negative values for the zeros, so that noise sums to nothing again.

        They are lowest where the surroundings are, as far as the noise is correlated.
        """
        if self.edge is None:
            return values
        zero = values == 0
        signs = np.where(np.isfinite(values), zero.mean() - zero, 0).astype(np.float32)
        alike = (signs[1:] * signs[:-1]).mean() + (signs[:, 1:] * signs[:, :-1]).mean()
        shared = np.sin(np.pi / 4 * alike / (signs**2).mean()).clip(0, 1)
        around = smooth(signs, 3)[zero] + smooth(signs, 5)[zero]
        chance = np.random.default_rng(0).standard_normal(around.size)
        order = shared * around / (around.std() + 1e-9) + np.sqrt(1 - shared**2) * chance
        shares = (np.argsort(np.argsort(order)) + 0.5) / order.size * special.ndtr(self.edge)
        values = values.copy()
        values[zero] = self.sigma * (special.ndtri(shares) - self.edge)
        return values


def blank_pixels(values: np.ndarray) -> np.ndarray | None:
    """Areas of exact zeros in a map that has noise. A model without noise keeps its zeros."""
    zero = values == 0
    if np.count_nonzero(zero) < (2 * _BLANK + 1) ** 2:
        return None
    other = np.isfinite(values) & ~zero
    blank = widen(~widen(other, _BLANK), _BLANK) & zero
    rest = other | (zero & ~blank)
    if not blank.any() or not other.any():
        return None
    own = values[rest]
    if (own < 0).mean() > 0.02 and _is_rough(np.where(rest, values, np.nan)):
        return blank
    # Without negative values, the data must be one solid area that is level but for its noise.
    solid = ndimage.binary_fill_holes(rest)
    core = ~widen(~solid, 2 * _BLANK)
    if core.sum() < max(0.6 * solid.sum(), 900):
        return None
    low, middle, high = np.percentile(own, [16, 50, 84])
    level = high - middle < 1.5 * (middle - low) or 0.2 < (own == 0).mean() < _MOST_CLIPPED
    # Clipped noise leaves small patches of zeros along any edge.
    blank &= widen(~widen(solid, 3 * _BLANK), 3 * _BLANK) | _whole_lines(zero)
    return (
        blank & ~solid
        if level and blank.any() and _is_rough(np.where(rest, values, np.nan))
        else None
    )


def clipping(values: np.ndarray) -> Clipping | None:
    """The noise that a map had, if it ends at a zero that is strewn all over it."""
    known = np.isfinite(values)
    if np.min(values, where=known, initial=np.inf) != 0:
        return None
    above = values > 0
    share = 1 - np.count_nonzero(above) / np.count_nonzero(known)
    if not 0.05 < share < 1:
        return None
    labels, count = ndimage.label(above, EIGHT_WAY)
    if share <= _MOST_CLIPPED:
        if max(count, ndimage.label(known & ~above)[1]) < _FEWEST_SPECKS:
            return None
        # The lowest values above zero are the last that a plume would change.
        edge, third = special.ndtri([share, share + (1 - share) / 3])
        sigma = float(np.quantile(values[above], 1 / 3) / (third - edge))
        return Clipping(sigma, float(edge))
    specks = np.bincount(labels[above]) < _SPECK
    if specks[1:].sum() < max(_FEWEST_SPECKS, count / 2):
        return None
    height = special.ndtri((1 + share) / 2)
    return Clipping(float(np.median(values[above & specks[labels]]) / height), None)


def _whole_lines(zero: np.ndarray) -> np.ndarray:
    return zero.all(axis=0) | zero.all(axis=1)[:, None]


def _is_rough(values: np.ndarray) -> bool:
    """Noise rises and falls from pixel to pixel, which a smooth field does not."""
    steps = np.diff(values[:: len(values) // 300 + 1], axis=1)
    steps = steps[np.isfinite(steps) & (steps != 0)]
    return steps.size > 20 and bool((steps[1:] * steps[:-1] < 0).mean() > 0.12)
