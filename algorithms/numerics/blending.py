"""The best mean of several measurements of one thing."""

from __future__ import annotations

import numpy as np


def best_weights(covariance: np.ndarray) -> np.ndarray:
    """They sum to one and leave the least variance. None is negative, which would trust the
    covariance too far."""
    used = np.ones(len(covariance), bool)
    ridge = 1e-9 * np.trace(covariance) * np.eye(len(covariance)) + 1e-300
    while True:
        weights = np.zeros(used.size)
        weights[used] = np.linalg.solve(
            (covariance + ridge)[np.ix_(used, used)], np.ones(used.sum())
        )
        if weights.min() >= 0:
            return weights / weights.sum()
        used[np.argmin(weights)] = False
