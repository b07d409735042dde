"""What a cube's noise tells of its past: bands repaired, spectra or pixels interpolated."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...numerics import blas
from ...spectroscopy.absorption import TABLE_AIR_MASS, Absorption, absorption
from .whitening import independent

_SAMPLES = 3000
_FEWEST_PER_BAND = 8
_LAGS = 8  # pixels, at which noise is taken to be unrelated
_WHITE = 0.88  # the least ratio of fine to coarser noise in a spectrum as it was measured
_PLAIN = 0.15  # a blur that no sensor's own noise suggests
_WIDE = 0.19  # from here on, the kernel may span more than two bands
_ANY_SHIFT = 1 / 6  # mean variance of linear interpolation's kernel, in squared spacings
_WIDTH_PER_SPACING = 1.15
_TOLERANCE = 0.04  # what the doubt in the target may do to the response


@dataclass(frozen=True, eq=False)
class History:
    gas: Absorption  # as the cube's bands are likely to see it
    made: np.ndarray  # (bands,) from other bands, in every column
    doubt: np.ndarray | None = None  # (bands, bands) of ln L, to add to the ground's covariance
    repeats: tuple[float, float] = (1, 1)  # pixels for each measurement: samples, lines
    resampled: bool = False  # beyond doubt


def read_history(
    spectra: np.ndarray, used: np.ndarray, centre: np.ndarray, fwhm: np.ndarray, gas: Absorption
) -> History:
    """From a sample of the ``used`` pixels of a (samples, lines, bands) tile."""
    lag = min(_LAGS, used.shape[1] // 3)
    first, second = _pairs(used, (0, lag))
    if not lag or first.size < _FEWEST_PER_BAND * centre.size:
        return History(gas, np.zeros(centre.size, bool))
    flat = spectra.reshape(-1, centre.size)
    a, b = flat[first].astype(float), flat[second].astype(float)
    level = np.abs(a + b).mean(axis=1)
    # Differences along a column are free of stripes. Glints must not rule them.
    change = (a - b) / np.maximum(level / np.median(level), 1)[:, None]
    covariance = blas.gram(change[None]) / (2 * len(change))
    mean = np.abs(np.median(a[:: 1 + len(a) // 300], axis=0)) + 1e-20
    varies = np.einsum("gii->gi", covariance) > 1e-12 * mean**2
    (live,), root = independent(covariance, varies, 1e-9)
    made = varies[0] & ~live
    repeats = _repeats(flat, used, root[0][live][live.sum() // 2 :: 2][-8:])
    spacing = np.median(np.abs(np.diff(centre)))
    blur = _blur(blas.gram(root)[0][np.ix_(live, live)], spacing / np.median(fwhm))
    # Bands further apart than they are wide were picked or interpolated from closer ones.
    if made.mean() > 0.2 or np.median(fwhm) < 0.9 * spacing:
        blur = max(blur, _ANY_SHIFT)
    if not blur:
        return History(gas, made, None, repeats)
    gas, doubt = _blurred(gas, centre, fwhm, blur, repeated=made.mean() > 0.2)
    relative = (covariance[0] / np.outer(mean, mean))[np.ix_(live, live)]
    weight = _weight_of(doubt[np.ix_(live, live)], relative, gas.slope[live])
    return History(gas, made, weight * doubt, repeats, blur >= _PLAIN)


def _pairs(used: np.ndarray, step: tuple[int, int]) -> tuple[np.ndarray, np.ndarray]:
    """Flat indices of used pixels that lie a step apart."""
    samples, lines = used.shape
    both = used[: samples - step[0], : lines - step[1]] & used[step[0] :, step[1] :]
    count = np.count_nonzero(both)
    if count > _SAMPLES:  # The golden ratio spreads them without falling in step with a pattern.
        tries = np.arange(min(_SAMPLES * both.size // count, both.size))
        picked = np.unique((tries * 0.6180339887498949 % 1 * both.size).astype(int))
        picked = picked[both.ravel()[picked]]
    else:
        picked = np.flatnonzero(both)
    sample, line = np.divmod(picked, max(both.shape[1], 1))
    first = sample * lines + line
    return first, first + step[0] * lines + step[1]


def _repeats(flat: np.ndarray, used: np.ndarray, noise: np.ndarray) -> tuple[float, float]:
    """The noise's correlation summed over lags. ``noise`` has vectors that cancel the ground."""
    found = []
    for axis, stride in enumerate((used.shape[1], 1)):
        lags = min(_LAGS, used.shape[axis] // 3)
        first = _pairs(used, (0, lags) if axis else (lags, 0))[0][::6]
        runs = first[:, None] + stride * np.arange(lags + 1)
        runs = runs[used.ravel()[runs].all(axis=1)]
        if lags < 2 or len(runs) < 50 or not noise.size:
            found.append(1.0)
            continue
        spectra = flat[runs].astype(float)
        values, light = np.einsum("plb,vb->plv", spectra, noise), spectra.sum(axis=2, keepdims=True)
        # A column's own gain errors let the ground's brightness through, and that is smooth.
        share = (values * light).sum(axis=1) / ((light**2).sum(axis=1) + 1e-300)
        values -= share[:, None] * light
        apart = np.minimum((values[:, 1:] - values[:, :1]) ** 2, 20).mean(axis=(0, 2))
        correlation = 1 - apart / (apart.max() + 1e-300)
        found.append(1 + 2 * float(correlation[correlation > 0.2].sum()))
    return found[0], found[1]


def _blur(precision: np.ndarray, spacing_in_widths: float) -> float:
    """The variance, in squared spacings, of the kernel that would leave noise this smooth.

    The noise's spectrum is taken from the inverse covariance, which the ground hardly enters.
    """
    if len(precision) < 12:
        return 0.0
    scale = np.sqrt(np.diag(precision))
    partial = precision / np.outer(scale, scale)
    apart = np.subtract.outer(*[np.arange(len(scale))] * 2)
    broad, coarse, fine = (
        (partial * np.cos(np.pi * middle * apart) * np.sinc(0.1 * apart)).sum()
        for middle in (0.35, 0.55, 0.9)
    )
    ratio = coarse / fine
    if ratio >= _WHITE:
        return 0.0
    # Linear interpolation leaves 1 - 4 v sin²(w / 2) of the power at frequency w.
    blur = float(min((1 - ratio) / (3.9 - 2.3 * ratio), 0.25))
    if blur < _WIDE:
        return blur
    # A wider kernel leaves exp(-v w²), and only rounding in the finest noise.
    wider = np.log(coarse / broad) / (np.pi**2 * (0.55**2 - 0.35**2))
    return float(np.clip(wider * min(spacing_in_widths * _WIDTH_PER_SPACING, 1) ** 2, blur, 0.7))


def _blurred(
    gas: Absorption, centre: np.ndarray, fwhm: np.ndarray, blur: float, repeated: bool
) -> tuple[Absorption, np.ndarray]:
    """The target half blurred, and the covariance of its error per ppm m.

    The stated band widths may or may not take the blur in, so the truth is at either end.
    """
    width, spacing = np.median(fwhm), np.median(np.abs(np.diff(centre)))
    source = spacing if 0.8 * width < spacing < 1.05 * width else width / _WIDTH_PER_SPACING
    offsets = np.linspace(-0.75, 0.75, 7)[:, None] * source
    table = absorption((centre + offsets).ravel(), np.tile(fwhm, 7), TABLE_AIR_MASS)
    slope, light = table.slope.reshape(7, -1), table.radiance.reshape(7, -1) + 1e-30
    change = (slope - slope[3]) * np.sum(gas.slope * slope[3]) / (np.sum(slope[3] ** 2) + 1e-300)
    # Interpolation a quarter, a half and three quarters of the way between two bands.
    way = np.array([[0.75], [0.5], [0.25]])
    below, above = (1 - way) * light[:3], way * light[4:]
    errors = (below * change[:3] + above * change[4:]) / (below + above) * blur / (way * (1 - way))
    error = errors.mean(axis=0) / 2
    doubt = np.outer(error, error) + np.cov(errors.T, bias=True)
    # The blur has a part that all bands share, one that drifts, and one that is each band's own.
    own = 0.5 * (np.diag(doubt) + np.diag(doubt).mean())
    if repeated:  # A band that was copied from the nearest is up to half a spacing off.
        own += (change[4] - change[2]) ** 2 / 3
    doubt *= 1 + 0.5 * np.exp(-0.5 * (np.subtract.outer(centre, centre) / 40) ** 2)
    doubt += np.diag(own)
    curves = {}
    for name in ("log_transmittance", "slope", "fitted"):
        curve = getattr(gas, name)
        depth = (curve * gas.slope).sum(axis=-1, keepdims=True) / np.sum(gas.slope**2)
        curves[name] = curve + depth * error
    return replace(gas, **curves), doubt


def _weight_of(doubt: np.ndarray, covariance: np.ndarray, target: np.ndarray) -> float:
    """The least squared enhancement whose doubt, taken as clutter, makes the filter proof to it."""
    root = np.linalg.inv(np.linalg.cholesky(doubt + 1e-40 * np.eye(len(doubt))))
    variances, axes = np.linalg.eigh(root @ covariance @ root.T)
    power = (axes.T @ root @ target) ** 2
    weights = np.geomspace(1e2, 1e12, 101)
    total = variances.clip(0) + weights[:, None]
    error = np.sqrt((power / total**2).sum(axis=1)) / (power / total).sum(axis=1)
    return float(weights[np.argmax(error <= max(_TOLERANCE, 1.2 * error[-1]))])
