"""A covariance's inverse root, without the bands that were made from other bands.

Such a band has no noise of its own, so a filter would stake everything on it. Yet it holds its
neighbours' absorption and not its own, and the gas would be lost.
"""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from ...numerics import blas

_REACH = 7  # bands to either side
_QUIET = 0.25  # of the variance that bands on both sides have. Real bands have 0.5 or more.
_TWIN = 0.9  # partial correlation of a band with its copy
_RIDGE = 1e-11


def inverse_root(covariance: np.ndarray, live: np.ndarray, shrinkage: float) -> np.ndarray:
    """(groups, bands, bands): W, with W'W the inverse of the shrunk covariance of live bands."""
    shrunk = covariance * (1 - shrinkage)
    if not live.all():
        shrunk *= live[:, :, None] * live[:, None]
    variance, ridge = np.where(live, np.einsum("gii->gi", covariance), 1), _RIDGE
    np.einsum("gii->gi", shrunk)[:] = variance * (1 + ridge)
    root, failed = blas.inverse_cholesky(shrunk)
    while failed.any() and ridge < 1:  # Rounding has left a singular matrix slightly negative.
        ridge *= 100
        np.einsum("gii->gi", shrunk)[:] = variance * (1 + _RIDGE + ridge)
        root[failed], failed[failed.copy()] = blas.inverse_cholesky(shrunk[failed])
    root[failed[:, None] | ~live] = 0
    return root


def independent(
    covariance: np.ndarray, live: np.ndarray, shrinkage: float
) -> tuple[np.ndarray, np.ndarray]:
    """The live bands that have noise of their own, and the inverse root for them."""
    live, root = live.copy(), inverse_root(covariance, live, shrinkage)
    todo, roots = np.arange(len(live)), root
    while True:
        quiet = _own_share(roots, live[todo])
        some = (quiet.min(axis=1) < _QUIET) & (live[todo].mean(axis=1) > 0.6)
        if not some.any():
            return live, root
        todo, dip = todo[some], quiet[some].argmin(axis=1)
        precision, rows = blas.gram(roots[some]), np.arange(len(todo))
        scale = np.sqrt(np.einsum("gii->gi", precision)) + 1e-300
        # A made band drags down those that it was made from, but is itself the best explained.
        worst = (scale * (np.abs(np.arange(scale.shape[1]) - dip[:, None]) <= 2)).argmax(axis=1)
        own = scale[rows, worst, None]
        # Of a band and its copy, nothing tells which is the true one. Both go, with any between.
        twin = (np.abs(precision[rows, worst]) > _TWIN * own * scale) & (scale > 0.8 * own)
        twin[rows, worst] = True
        between = np.maximum.accumulate(twin, 1) & np.maximum.accumulate(twin[:, ::-1], 1)[:, ::-1]
        live[todo] &= ~np.where(between.sum(axis=1, keepdims=True) < _REACH, between, twin)
        root[todo] = roots = inverse_root(covariance[todo], live[todo], shrinkage)


def _own_share(root: np.ndarray, live: np.ndarray) -> np.ndarray:
    """The variance that the other bands do not explain, over that of the bands around.

    The quieter side counts, so that a step between two spectrometers is not taken for a dip.
    """
    own = live / (np.einsum("gab,gab->gb", root, root) + 1e-300)
    side = np.sort(own[:, _sides(own.shape[1])])[..., -2]
    around = np.minimum(side[:, : own.shape[1]], side[:, _REACH + 1 :])
    return np.divide(own, around, out=np.ones_like(own), where=live & (around > 0))


@lru_cache(maxsize=8)
def _sides(bands: int) -> np.ndarray:
    """The bands in each run of ``_REACH``, mirrored at both ends."""
    padded = np.pad(np.arange(bands), _REACH, mode="reflect")
    return padded[np.add.outer(np.arange(bands + _REACH + 1), np.arange(_REACH))]
