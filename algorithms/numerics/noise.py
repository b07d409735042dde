"""The noise in a weighted sum of pixels, with the scene's own spatial correlation."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy import fft

LEAST_CLEAR_PIXELS = 50


class Noise:
    """The background's power spectrum, measured on the clear pixels of a map.

    A sum's weights are in effect laid on those pixels at every possible shift, and the results
    squared. That sums the background's autocovariance over all pairs, with no model for it.
    """

    def __init__(self, values: np.ndarray, clear: np.ndarray) -> None:
        count = int(clear.sum())
        residual = np.where(clear, values - values[clear].mean(dtype=float), 0)
        self._unit = float(np.abs(residual).max()) or 1.0  # keeps single precision in range
        self._size = [fft.next_fast_len(int(1.25 * side), real=True) for side in values.shape]
        self._background = self._power(residual / self._unit) / count
        self._mean = self._power(clear) / count**2

    @classmethod
    def independent(cls, sigma: float, shape: tuple[int, ...]) -> Noise:
        """For a map with no background: a single pixel's spectrum is flat."""
        spike = np.zeros(shape, np.float32)
        spike.flat[0] = sigma * np.sqrt(spike.size)
        return cls(spike, np.ones(shape, bool))

    def sigma(self, weights: np.ndarray) -> float:
        """Standard deviation of ``sum(weights * values)`` where the values are only background."""
        norm = float(np.sqrt(np.square(weights, dtype=float).sum()))
        if not norm:
            return 0.0
        kernel = self._power(weights / norm) / np.prod(self._size, dtype=np.float32)
        kernel[:, 1 : (self._size[1] + 1) // 2] *= 2  # These columns also stand for their mirrors.
        # Removing the mean takes variance with it; this is the share that white noise would keep.
        kept = 1 - (kernel * self._mean).sum(dtype=float)
        variance = (kernel * self._background).sum(dtype=float) / max(kept, 0.1)
        return float(np.sqrt(variance) * norm * self._unit)

    def covariance(self, kernels: Sequence[np.ndarray]) -> np.ndarray:
        """Between several such sums."""
        scale = max(float(np.abs(each).max()) for each in kernels) or 1.0
        root = np.sqrt(self._background / np.prod(self._size, dtype=np.float32))
        root[:, 1 : (self._size[1] + 1) // 2] *= np.sqrt(2)
        spectra = [
            (fft.rfft2((each / scale).astype(np.float32), self._size) * root) for each in kernels
        ]
        flat = np.array(spectra, np.complex64).reshape(len(kernels), -1).view(np.float32)
        return np.einsum("ip,jp->ij", flat, flat).astype(float) * (scale * self._unit) ** 2

    def _power(self, image: np.ndarray) -> np.ndarray:
        spectrum = fft.rfft2(image.astype(np.float32), self._size)
        return spectrum.real**2 + spectrum.imag**2


def robust_sigma(values: np.ndarray, centre: np.ndarray | float | None = None) -> float:
    """A standard deviation that outliers do not move. It is about the median, by default."""
    centre = np.median(values) if centre is None else centre
    return 1.4826 * float(np.median(np.abs(values - centre)))


def pixel_noise(values: np.ndarray) -> float:
    """A pixel's noise from the steps between neighbours, for a map that has no background."""
    steps = np.concatenate([np.diff(values, axis=axis).ravel() for axis in (0, 1)])
    steps = steps[np.isfinite(steps)]
    moving = steps[steps != 0]
    # Gridding repeats pixels. A smooth model has flat parts too, but its steps do not alternate.
    if 20 < moving.size < 0.6 * steps.size and _alternate(np.diff(values, axis=1)):
        steps = moving
    return robust_sigma(steps, 0) / float(np.sqrt(2)) if steps.size else 0.0


def _alternate(steps: np.ndarray) -> bool:
    signs = np.sign(steps[np.isfinite(steps) & (steps != 0)])
    return signs.size > 1 and bool((signs[1:] != signs[:-1]).mean() > 0.4)
