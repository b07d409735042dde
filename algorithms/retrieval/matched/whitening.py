"""A covariance's inverse root, without the bands that were made from other bands.

Such a band has no noise of its own, so a filter would stake everything on it. Yet it holds its
neighbours' absorption and not its own, and the gas would be lost.
"""

from __future__ import annotations

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy.linalg import lapack

from ...numerics import blas

_REACH = 7  # bands to either side
_QUIET = 0.25  # of the variance that bands on both sides have. Real bands have 0.5 or more.
_TWIN = 0.9  # partial correlation of a band with its copy
_RIDGE = 1e-11


def inverse_root(covariance: np.ndarray, live: np.ndarray, shrinkage: float) -> np.ndarray:
    """(groups, bands, bands): W, with W'W the inverse of the shrunk covariance of live bands."""
    root = covariance * (1 - shrinkage)
    if not live.all():
        root *= live[:, :, None] * live[:, None]
    variance = np.where(live, np.einsum("gii->gi", covariance), 1)
    np.einsum("gii->gi", root)[:] = variance * (1 + _RIDGE)
    for own, diagonal, lives in zip(root, variance, live):
        factor, failed = lapack.dpotrf(own.T)
        ridge = _RIDGE
        while failed and ridge < 1:  # Rounding has left a singular matrix slightly negative.
            ridge *= 100
            factor, failed = lapack.dpotrf(own + np.diag(ridge * diagonal))
        own[:] = 0 if failed else lapack.dtrtri(factor, overwrite_c=True)[0].T
        if not lives.all():
            own[~lives] = 0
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
    padded = np.pad(own, ((0, 0), (_REACH, _REACH)), mode="reflect")
    side = np.sort(sliding_window_view(padded, _REACH, axis=1))[..., -2]
    around = np.minimum(side[:, : own.shape[1]], side[:, _REACH + 1 :])
    return np.divide(own, around, out=np.ones_like(own), where=live & (around > 0))
