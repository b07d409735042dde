"""The noise in a weighted sum of pixels, with the scene's own spatial correlation."""

from __future__ import annotations

import numpy as np
from scipy import fft

LEAST_CLEAR_PIXELS = 50


def sigma_of_sum(weights: np.ndarray, values: np.ndarray, clear: np.ndarray) -> float:
    """Standard deviation of ``sum(weights * values)`` where ``values`` is only background.

    The weights are laid on the clear pixels at every possible shift and the sums are squared. That
    equals summing the background's autocovariance over all pairs of pixels, with no model for it.
    """
    count = int(clear.sum())
    residual = np.where(clear, values - values[clear].mean(dtype=float), 0)
    size = [fft.next_fast_len(int(1.5 * side), real=True) for side in values.shape]
    kernel = np.abs(fft.rfft2(weights, size)) ** 2
    kernel[:, 1 : (size[1] + 1) // 2] *= 2  # These columns also stand for their mirror images.

    def power(image: np.ndarray) -> float:
        return float((kernel * np.abs(fft.rfft2(image, size)) ** 2).sum() / np.prod(size))

    # Removing the mean takes variance with it; this is the share that white noise would keep.
    kept = 1 - power(clear.astype(float)) / count**2 / (weights**2).sum()
    return float(np.sqrt(power(residual) / count / max(kept, 0.1)))


def pixel_noise(values: np.ndarray) -> float:
    """A pixel's noise from the steps between neighbours, for a map that has no background."""
    steps = np.concatenate([np.diff(values, axis=axis).ravel() for axis in (0, 1)])
    steps = steps[np.isfinite(steps)]
    return float(1.4826 * np.median(np.abs(steps)) / np.sqrt(2)) if steps.size else 0.0
