"""Large products of single matrices, through the quick BLAS."""

from __future__ import annotations

import numpy as np

from ...numerics import blas


def times(rows: np.ndarray, matrix: np.ndarray) -> np.ndarray:
    return blas.product(rows[None], np.asarray(matrix, float)[None])[0]


def covariance(centred: np.ndarray) -> np.ndarray:
    return blas.gram(np.ascontiguousarray(centred, float)[None])[0] / len(centred)
