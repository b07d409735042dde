"""A random field of eddies that drifts with the wind and slowly changes."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import fft


@dataclass(frozen=True)
class Band:
    """The part of the spectrum that a field holds."""

    cells: int = 256
    shortest_m: float = 0.0
    longest_m: float = np.inf
    share: float = 1.0  # of the whole spectrum's standard deviation
    divergent: float = 0.15  # of the variance: seen from above, updrafts gather and spread the gas


_ALL = Band()


class Eddies:
    """Periodic, with a von Karman spectrum. An eddy's life grows as its size to the power 2/3."""

    def __init__(
        self,
        size_m: float,
        outer_m: float,
        sigma: float,
        rng: np.random.Generator,
        band: Band = _ALL,
    ) -> None:
        cells = band.cells
        self._rng, self._cells, self._cell = rng, cells, size_m / cells
        ky = 2 * np.pi * fft.fftfreq(cells, self._cell)[:, None]
        kx = 2 * np.pi * fft.rfftfreq(cells, self._cell)
        k = np.hypot(kx, ky).clip(1e-12)
        outer = 2 * np.pi / outer_m
        amplitude = k * (k**2 + outer**2) ** (-7 / 6)
        amplitude *= (band.shortest_m <= 2 * np.pi / k) & (2 * np.pi / k < band.longest_m)
        power = amplitude**2
        if band is not _ALL:  # In a narrow band these losses matter.
            # The real transform counts the first column once, and keeps half of its power.
            amplitude[:, 0] *= np.sqrt(2)
            power[:, 0] /= 2
            # Reading between the cells smooths the shortest waves.
            power *= (2 + np.cos(kx * self._cell)) * (2 + np.cos(ky * self._cell)) / 9
        swirl = np.sqrt(1 - band.divergent) * np.array([-ky / k, kx / k])
        spread = np.sqrt(band.divergent) * np.array([kx / k, ky / k])
        self._shapes = (np.array([swirl, spread]) * amplitude).astype(np.float32)
        self._shapes *= band.share * sigma * cells**2 / np.sqrt(2 * power.sum())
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
        cell = (row.astype(int) % self._cells) * (self._cells + 1) + col.astype(int) % self._cells
        field, below = self._field, cell + self._cells + 1
        upper = field[cell] + x * (field[cell + 1] - field[cell])
        return upper + y * (field[below] + x * (field[below + 1] - field[below]) - upper)

    def _fresh(self) -> np.ndarray:
        return complex_normal(self._rng, 2, self._cells, self._cells // 2 + 1, single=True)


def complex_normal(rng: np.random.Generator, *shape: int, single: bool = False) -> np.ndarray:
    """Both parts have unit variance."""
    parts = rng.standard_normal((*shape, 2), np.float32 if single else np.float64)
    return parts.view(np.complex64 if single else complex)[..., 0]
