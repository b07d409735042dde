"""The filters that keep negative values: on radiance (classic) and on its logarithm."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...numerics import blas
from ...spectroscopy.absorption import ENHANCEMENTS
from .groups import Background, Batch
from .resampling import History

_DARKEST = 0.01  # of the group's mean brightness. Below it there is nothing to divide by.
_GAINED = ENHANCEMENTS >= 0
_FEW = 0.005  # of the pixels, which are quicker to look up one by one
_MISFIT = 0.2  # the share of a true plume's signal that may lie off the target


@dataclass(frozen=True, eq=False)
class Fit:
    """What all groups of a tile have in common."""

    history: History
    shrinkage: float
    probes: int  # directions in which a spectrum is compared with the ground's
    patches: np.ndarray | None = None  # (bands, bands), from ``patch_covariance``


class Estimate(NamedTuple):
    """For each pixel. The enhancement is NaN where there is none."""

    enhancement: np.ndarray  # ppm m
    sigma: np.ndarray  # ppm m, if the pixel's score scattered as its group's does
    sensitivity: np.ndarray
    brightness: np.ndarray  # over the group's mean
    score: np.ndarray  # in the group's standard deviations
    oddness: np.ndarray  # mean square of what neither ground nor gas explains; about 1


def dot(a: np.ndarray, b: np.ndarray) -> np.ndarray:
    return np.einsum("gb,gb->g", a, b)[:, None]


def classic(batch: Batch, used: np.ndarray, clean: np.ndarray, fit: Fit) -> Estimate:
    """The statistics come from the ``clean`` pixels."""
    gas, ground = fit.history.gas, batch.background(clean, fit.shrinkage, fit.history, fit.patches)
    mean = ground.mean
    weights = _weights(ground, gas.slope * mean)
    vectors = np.stack([weights, weights * gas.slope, mean / (dot(mean, mean) + 1e-300)], axis=1)
    projected, odd = project(batch, ground, vectors, gas.slope * mean, fit.probes)
    response, sensitivity, brightness = projected.transpose(1, 0, 2)
    response -= dot(weights, mean).astype(np.float32)
    lit = brightness > _DARKEST
    brightness = np.maximum(brightness, _DARKEST)
    # An odd spectrum can take the sensitivity through zero; its brightness cannot.
    sensitivity = np.minimum(np.maximum(sensitivity, brightness / 2), brightness * 2)
    response, scatter = _as_if_left_out(response, clean, ground, batch)

    # The sensitivity is measured through the plume, so the curve of growth is too.
    through = np.exp(gas.log_transmittance[_GAINED])
    absorbed = np.einsum("gb,eb->ge", weights * mean, through - 1)
    seen = np.einsum("gb,eb->ge", weights * mean * gas.slope, through)
    dimmed = np.einsum("gb,eb->ge", vectors[:, 2] * mean, through) + 1e-300
    growth = absorbed / np.clip(seen, dimmed / 2, dimmed * 2)
    enhancement, steepness = _invert(response / sensitivity, growth)
    enhancement[~(lit & ground.sound[:, None])] = np.nan
    sigma = scatter * steepness / sensitivity
    score = response / scatter
    return Estimate(
        enhancement, sigma, sensitivity, brightness, score, oddness(odd, score, clean, ground)
    )


def lognormal(batch: Batch, used: np.ndarray, clean: np.ndarray, fit: Fit) -> Estimate:
    """Absorption adds to the logarithm whatever the ground's brightness (Schaum 2021)."""
    gas, ground = fit.history.gas, batch.background(clean, fit.shrinkage, fit.history, fit.patches)
    weights = _weights(ground, gas.slope * np.ones_like(ground.mean))
    vectors = np.stack([weights, np.full_like(weights, 1 / batch.bands)], axis=1)
    projected, odd = project(batch, ground, vectors, gas.slope * ground.live, fit.probes)
    projected -= np.einsum("gvb,gb->gv", vectors, ground.mean)[..., None]
    response, log_brightness = projected.transpose(1, 0, 2)
    response, scatter = _as_if_left_out(response, clean, ground, batch)
    growth = np.einsum("gb,eb->ge", weights, gas.log_transmittance[_GAINED])
    enhancement, steepness = _invert(response, growth)
    enhancement[~ground.sound] = np.nan
    brightness = np.exp(log_brightness.clip(-20, 20))
    score, even = response / scatter, np.ones_like(response)
    return Estimate(
        enhancement,
        scatter * steepness,
        even,
        brightness,
        score,
        oddness(odd, score, clean, ground),
    )


def project(
    batch: Batch, ground: Background, vectors: np.ndarray, target: np.ndarray, probes: int
) -> tuple[np.ndarray, np.ndarray]:
    """The spectra times ``vectors``, and their mean square in whitened directions off the target.

    The first vector has a response of one to the target.
    """
    mixing = _mixing(probes, batch.bands)
    across = blas.product(np.broadcast_to(mixing, (len(target), *mixing.shape)), ground.root)
    across -= np.einsum("gvb,gb->gv", across, target)[..., None] * vectors[:, :1]
    projected = batch.project(np.concatenate([vectors, across], axis=1))
    own, rest = np.split(projected, vectors.shape[1:2], axis=1)
    rest -= np.einsum("gvb,gb->gv", across, ground.mean).astype(np.float32)[..., None]
    return own, np.einsum("gvp,gvp->gp", rest, rest) * batch.leverage**2


def oddness(
    squares: np.ndarray, score: np.ndarray, clean: np.ndarray, ground: Background
) -> np.ndarray:
    """``squares`` over those of a usual pixel of the group that holds as much gas."""
    count, bands = ground.count.clip(1)[:, None], ground.live.sum(axis=1, keepdims=True).clip(1)
    usual = (dot(squares, clean.astype(np.float32)) / count + 1e-20).astype(np.float32)
    # A pixel looks less odd to a covariance that it is part of.
    outside = (bands / count).clip(0, 0.7).astype(np.float32) * ~clean
    return (
        squares / usual * (1 - outside) / (1 + score**2 * (_MISFIT**2 / bands).astype(np.float32))
    )


@lru_cache(maxsize=8)
def _mixing(probes: int, bands: int) -> np.ndarray:
    """Orthonormal rows, each with a share of every band."""
    rows = np.linspace(0, bands - 1, min(probes, bands)).round()[:, None] + 0.5
    return np.sqrt(2 / bands) * np.cos(np.pi * rows * (np.arange(bands) + 0.5) / bands)


def _weights(ground: Background, target: np.ndarray) -> np.ndarray:
    """The least noisy weights whose response to the target is one."""
    target = target * ground.live
    weights = ground.solve(target)
    return weights * ground.sound[:, None] / (dot(weights, target) + 1e-300)


def _as_if_left_out(
    response: np.ndarray, clean: np.ndarray, ground: Background, batch: Batch
) -> tuple[np.ndarray, np.ndarray]:
    """The response and its standard deviation.

    The weights partly cancel each pixel that they were fitted to, gas and all, by the share of the
    freedom that the bands take up.
    """
    count = ground.count.clip(1)
    kept = (1 - ground.live.sum(axis=1) / count).clip(0.3).astype(np.float32)[:, None]
    inside = response * clean
    even = inside * batch.leverage
    scatter = np.sqrt(dot(even, even) / count[:, None]).astype(np.float32) / kept
    return response + inside * (1 / kept - 1), np.maximum(scatter, 1e-6) / batch.leverage


def _invert(apparent: np.ndarray, growth: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The enhancement whose saturating absorption looks like this, and its rate of change.

    Negative values mirror positive ones, so that noise averages to zero.
    """
    levels = ENHANCEMENTS[_GAINED]
    # Where a curve flattens or turns back, and past its end, it goes on in a straight line.
    steps = np.maximum(np.diff(growth, axis=1), 0.2 * np.diff(levels))
    steepness = np.diff(levels) / steps
    knots, flat = np.cumsum(steps, axis=1), np.zeros((len(steps), 1))
    # From each knot on: its place, the enhancement there, the slope, and how that slope bends.
    bends = np.hstack([np.diff(steepness, axis=1) / steps[:, :-1], flat, flat])
    lines = (
        np.hstack([flat, knots]),
        flat + levels,
        np.hstack([steepness, steepness[:, -1:]]),
        bends,
    )
    size, passed = np.abs(apparent), np.zeros(apparent.shape, np.uint8)
    for knot in knots.T.astype(np.float32)[..., None]:
        if np.count_nonzero(beyond := size >= knot) < _FEW * size.size:
            far = np.divmod(np.flatnonzero(beyond), size.shape[1])
            passed[far] = np.count_nonzero(size[far][:, None] >= knots[far[0]], axis=1)
            break
        passed += beyond
    index = passed + levels.size * np.arange(len(steps))[:, None]
    start, level, slope, bend = (each.astype(np.float32).take(index) for each in lines)
    size -= start
    return np.copysign(level + slope * size, apparent), slope + bend * size
