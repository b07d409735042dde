"""The offset between two images of the same ground, which may come from different sensors."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import fft, ndimage

from ..numerics.noise import robust_sigma
from .align import fill_nearest

_LEAST_SIGMAS = 6.0
_LEAST_LEAD = 1.25  # of the peak over any other
_LEAST_PIXELS = 400


@dataclass(frozen=True, eq=False)
class Shift:
    """What moves the image on to the reference."""

    pixels: np.ndarray  # rows, columns
    sigma: float


def find_shift(image: np.ndarray, reference: np.ndarray, reach: int) -> Shift | None:
    """Both are on one grid, with NaN for no data. None unless one offset clearly fits best."""
    ours, theirs = _edges(image), _edges(reference)
    if min(np.count_nonzero(ours), np.count_nonzero(theirs)) < _LEAST_PIXELS:
        return None
    # The surface must be wide enough to show what chance gives.
    wide = max(reach + 2, 20)
    size = [fft.next_fast_len(side + wide) for side in image.shape]
    lags = np.arange(-wide, wide + 1)
    cross = fft.fft2(theirs, size) * fft.fft2(ours, size).conj()
    surface = fft.ifft2(cross).real[np.ix_(lags % size[0], lags % size[1])]
    surface -= np.median(surface)
    best = np.array(np.unravel_index(np.argmax(surface), surface.shape))
    summits = np.sort(surface[surface == ndimage.maximum_filter(surface, 7)])
    noise = robust_sigma(surface, 0)
    rival = summits[-2] if summits.size > 1 else 0
    if (
        summits[-1] <= max(_LEAST_SIGMAS * noise, _LEAST_LEAD * rival)
        or max(abs(lags[best])) > reach
    ):
        return None
    whole = _summit(cross, lags[best].astype(float))
    parts = []
    for rows in np.array_split(np.arange(len(ours)), 4):
        without = ours.copy()
        without[rows] = 0
        parts.append(_summit(fft.fft2(theirs, size) * fft.fft2(without, size).conj(), whole))
    return Shift(whole, float(np.sqrt(3 * np.var(parts, axis=0).mean())))  # the jackknife


def _edges(image: np.ndarray) -> np.ndarray:
    """The gradient with its angle doubled, so that an edge matches whichever side is bright."""
    known = ndimage.binary_erosion(np.isfinite(image), iterations=3)
    if not known.any():
        return np.zeros(image.shape, np.complex64)
    filled = fill_nearest(image.astype(float))
    down, across = (ndimage.gaussian_filter(filled, 1.2, order) for order in ((1, 0), (0, 1)))
    power = down**2 + across**2
    edges = (across + 1j * down) ** 2 / (power + 2 * power[known].mean() + 1e-300)
    return ((edges - edges[known].mean()) * known).astype(np.complex64)


def _summit(cross: np.ndarray, near: np.ndarray) -> np.ndarray:
    for step in (0.1, 0.01):
        trials = near[:, None] + step * np.arange(-10, 11)
        down, across = (
            np.exp(2j * np.pi * np.outer(trial, fft.fftfreq(size))).astype(np.complex64)
            for trial, size in zip(trials, cross.shape)
        )
        surface = (down @ cross @ across.T).real
        near = trials[[0, 1], np.unravel_index(np.argmax(surface), surface.shape)]
    return near
