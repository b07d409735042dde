"""The frames in octaves of feature size, each with the fixed ground's share measured."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import fft, ndimage

from ...numerics.image_filters import coverage
from .stack import Stack

_LEAST_CLEAR_PIXELS = 400


@dataclass(frozen=True, eq=False)
class Band:
    scale: int  # the difference of Gaussians of this sigma and twice it
    splines: np.ndarray  # (frames, rows, columns) cubic spline coefficients
    usable: np.ndarray  # (frames, rows, columns): clear of gaps and edges at this scale
    clutter: np.ndarray  # spline of the fixed ground's autocovariance, with no lag in the middle


def split_into_bands(stack: Stack) -> list[Band]:
    """From the finest up to about the plume's width.

    That is where it is widest: most of the mass is there, and only the large shapes keep.
    """
    widest = 2 * ndimage.distance_transform_edt(np.pad(stack.plume, 1)).max()
    width = max(stack.plume.sum() / stack.extent, widest)
    scales = [1, 2, *(s for s in (4, 8, 16) if s <= max(width / 4, stack.extent / 60))]
    pad = 6 * scales[-1]
    rows, cols = stack.plume.shape
    size = [fft.next_fast_len(side + 2 * pad, real=True) for side in (rows, cols)]
    padding = [(0, 0), (pad, size[0] - rows - pad), (pad, size[1] - cols - pad)]
    spectra = fft.rfft2(np.pad(stack.images, padding, "symmetric"))
    ky = (2 * np.pi * fft.fftfreq(size[0])[:, None]).astype(np.float32)
    kx = (2 * np.pi * fft.rfftfreq(size[1])).astype(np.float32)
    to_spline = 9 / ((2 + np.cos(ky)) * (2 + np.cos(kx)))
    fixed = _clutter_power(stack, size)
    bands = []
    for scale in scales:
        blur = np.exp(-0.5 * scale**2 * (ky**2 + kx**2))
        response = blur - blur**4
        splines = fft.irfft2(spectra * (response * to_spline), size)
        # Few patches of this size fit on a small piece of clear ground, and say little.
        trust = 1 / (1 + 600 * scale**2 / max(int(stack.clear.sum()), 1))
        bands.append(
            Band(
                scale,
                splines[:, pad : pad + rows, pad : pad + cols].copy(),
                np.array([_usable(valid, scale) for valid in stack.valid]),
                _near_lags(fft.irfft2(trust * fixed * response**2, size), 7 * scale),
            )
        )
    return bands


def _clutter_power(stack: Stack, size: list[int]) -> np.ndarray:
    """The power spectrum of what all frames have in common off the plume."""
    count, frames = int(stack.clear.sum()), len(stack.images)
    if count < _LEAST_CLEAR_PIXELS:
        return np.zeros((size[0], size[1] // 2 + 1), np.float32)
    level = stack.images[:, stack.clear].mean(axis=1)[:, None, None]
    spectra = fft.rfft2((stack.images - level) * stack.clear, size)
    own = (np.abs(spectra) ** 2).sum(axis=0)
    shared = (np.abs(spectra.sum(axis=0)) ** 2 - own) / (frames * (frames - 1))
    return shared / count


def _near_lags(covariance: np.ndarray, reach: int) -> np.ndarray:
    """Farther lags hold only sampling noise, and are tapered away."""
    lags = np.arange(-reach, reach + 1)
    taper = (3 * (1 - np.hypot(lags[:, None], lags) / reach)).clip(0, 1)
    near = covariance[np.ix_(lags % covariance.shape[0], lags % covariance.shape[1])]
    return ndimage.spline_filter(np.pad(near * taper, 4))


def _usable(valid: np.ndarray, scale: int) -> np.ndarray:
    if not valid.all():
        return coverage(valid, 4 * scale + 1) > 0.8
    usable = np.zeros(valid.shape, bool)
    margin = round(1.5 * scale)
    usable[margin:-margin, margin:-margin] = True
    return usable
