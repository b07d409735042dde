"""How patches of ground differ.

A plume's mass is a sum over many pixels, in which their noise cancels and the ground's patches do
not. So the filter is made to mind patches more than their share of one pixel's variance.
"""

from __future__ import annotations

import numpy as np

from ...numerics import blas

_SIDE = 5  # pixels
_WEIGHT = 6  # Costs real scenes about 5 % in a pixel's noise.
_FEWEST_PER_BAND, _MOST = 3, 1500


def patch_covariance(
    spectra: np.ndarray, clean: np.ndarray, leverage: np.ndarray | None
) -> np.ndarray | None:
    """Of ln L, to add to that of pixels. Without ``leverage`` it is for logarithms.

    The images are (samples, lines), and ``spectra`` has bands last.
    """
    across, along = (size // _SIDE for size in clean.shape)
    whole = clean[: across * _SIDE, : along * _SIDE].reshape(across, _SIDE, along, _SIDE)
    sample, line = (_SIDE * each for each in np.nonzero(whole.all(axis=(1, 3))))
    if sample.size < _FEWEST_PER_BAND * spectra.shape[2]:
        return None
    some = np.linspace(0, sample.size - 1, min(sample.size, _MOST)).astype(int)
    down, right = np.indices((_SIDE, _SIDE)).reshape(2, 1, -1)
    pixels = sample[some, None] + down, line[some, None] + right
    if leverage is None:
        means = np.log(spectra[pixels]).mean(axis=1, dtype=float)
        return _WEIGHT * blas.gram((means - means.mean(axis=0))[None])[0] / some.size
    own, share = spectra[pixels].astype(float), leverage[pixels].astype(float)
    weight = np.sum(share**2)
    mean = np.einsum("ap,apb->b", share**2, own) / weight
    change = np.einsum("ap,apb->ab", share, own - mean) / (np.abs(mean) + 1e-20)
    return _WEIGHT * blas.gram(np.ascontiguousarray(change)[None])[0] / (weight * _SIDE**2)
