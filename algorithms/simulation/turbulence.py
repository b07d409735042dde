"""A random field of eddies that drifts with the wind and slowly changes."""

from __future__ import annotations

import numpy as np
from scipy import fft

_CELLS = 256
_DIVERGENT_SHARE = 0.15  # of the variance: seen from above, updrafts gather and spread the gas


class Eddies:
    """Periodic, with a von Karman spectrum. An eddy's life grows as its size to the power 2/3."""

    def __init__(
        self, size_m: float, outer_m: float, sigma: float, rng: np.random.Generator
    ) -> None:
        self._rng, self._cell = rng, size_m / _CELLS
        ky = 2 * np.pi * fft.fftfreq(_CELLS, self._cell)[:, None]
        kx = 2 * np.pi * fft.rfftfreq(_CELLS, self._cell)
        k = np.hypot(kx, ky).clip(1e-12)
        outer = 2 * np.pi / outer_m
        amplitude = k * (k**2 + outer**2) ** (-7 / 6)
        swirl = np.sqrt(1 - _DIVERGENT_SHARE) * np.array([-ky / k, kx / k])
        spread = np.sqrt(_DIVERGENT_SHARE) * np.array([kx / k, ky / k])
        self._shapes = (np.array([swirl, spread]) * amplitude).astype(np.float32)
        self._shapes *= sigma * _CELLS**2 / np.sqrt(2 * (amplitude**2).sum())
        self._renewal = (0.25 * sigma * outer * (k / outer) ** (2 / 3)).astype(np.float32)
        self._modes = self._fresh()
        self.advance(0)

    def advance(self, seconds: float) -> None:
        kept = np.exp(-self._renewal * np.float32(seconds))
        self._modes = kept * self._modes + np.sqrt(1 - kept**2) * self._fresh()
        field = fft.irfft2((self._shapes * self._modes[:, None]).sum(axis=0))
        self._field = np.pad(field[0] + 1j * field[1], ((0, 1), (0, 1)), "wrap").ravel()

    def at(self, position: np.ndarray) -> np.ndarray:
        """Velocity at points; both are complex, x + iy."""
        x, y = position.real / self._cell, position.imag / self._cell
        col, row = np.floor(x), np.floor(y)
        x, y = x - col, y - row
        cell = (row.astype(int) % _CELLS) * (_CELLS + 1) + col.astype(int) % _CELLS
        field, below = self._field, cell + _CELLS + 1
        upper = field[cell] + x * (field[cell + 1] - field[cell])
        return upper + y * (field[below] + x * (field[below + 1] - field[below]) - upper)

    def _fresh(self) -> np.ndarray:
        parts = self._rng.standard_normal((2, _CELLS, _CELLS // 2 + 1, 2), np.float32)
        return parts.view(np.complex64)[..., 0]
