"""The albedo-corrected, reweighted-L1 matched filter of Foote et al. (2020).

Two facts make it quick. A pixel that reaches zero never comes back, so it leaves the work. And
taking the gas out of the spectra changes their covariance by rank two, so one inverse serves all
iterations.
"""

from __future__ import annotations

import numpy as np

from ...numerics import blas
from .groups import Batch
from .linear import Estimate, Fit, dot, oddness, project

_ITERATIONS = 30
_EPSILON_PPM_M = 1e-4


def sparse(batch: Batch, used: np.ndarray, clean: np.ndarray, fit: Fit) -> Estimate:
    """The ``used`` pixels get a result, and the statistics come from the ``clean`` ones."""
    gas, shrinkage = fit.history.gas, fit.shrinkage
    ground = batch.background(clean, shrinkage, fit.history, None)
    inverse, count = blas.gram(ground.root), ground.count.clip(1)[:, None]
    first_mean, unit = ground.mean, gas.fitted * ground.live * ground.sound[:, None]
    target = unit * first_mean
    whitened = np.einsum("gab,gb->ga", inverse, target)
    norm = dot(whitened, target) + 1e-300
    vectors = np.stack([whitened / norm, first_mean / (dot(first_mean, first_mean) + 1e-300)], 1)
    projected, odd = project(batch, ground, vectors, target, fit.probes)
    response, albedo = projected[:, 0] * norm - dot(whitened, first_mean), projected[:, 1]
    known = used & (albedo > 0) & ground.sound[:, None]
    albedo = np.where(known, albedo, 1)
    # The unknown is albedo times enhancement, in which the albedo drops out of the iteration.
    depth = np.maximum(response / norm, 0) * known
    active = _Active(batch, depth, _EPSILON_PPM_M * albedo, clean)
    penalty = np.ones_like(norm)
    if fit.history.doubt is not None:  # The penalty goes by the noise, and doubt is not noise.
        relative = whitened * first_mean
        penalty -= dot(np.einsum("gb,ba->ga", relative, fit.history.doubt), relative) / norm
    for _ in range(_ITERATIONS):
        depth = active.depth
        counted = depth * active.clean
        usual = counted.sum(axis=1, keepdims=True) / count
        spread = dot(counted, counted) / count - usual**2
        cross = active.total(counted) / count - usual * first_mean
        mean = first_mean - usual * target
        old, old_whitened, target = target, whitened, unit * mean
        whitened = np.einsum("gab,gb->ga", inverse, target)
        cross_whitened = np.einsum("gab,gb->ga", inverse, cross * ground.live)
        # Woodbury's identity, for C + (1 - shrinkage) (spread t t' - t g' - g t').
        a, b = dot(old, old_whitened), dot(old, cross_whitened) - 1 / (1 - shrinkage)
        c = dot(cross, cross_whitened) - spread / (1 - shrinkage)
        p, q = dot(old, whitened), dot(cross, whitened)
        change = (c * p - b * q) * old_whitened + (a * q - b * p) * cross_whitened
        weights = whitened - change / (a * c - b * b)
        strength = dot(weights, target) + 1e-300
        left = active.project(weights) - dot(weights, mean) - penalty / (depth + active.epsilon)
        active.update(np.maximum(left, 0) * (depth > 0) / strength)
    enhancement = np.where(known, active.everywhere() / albedo, np.nan)
    scatter = 1 / np.sqrt(norm.clip(1e-20))
    score = response * scatter
    return Estimate(
        enhancement, scatter / albedo, albedo, albedo, score, oddness(odd, score, clean, ground)
    )


class _Active:
    """The pixels that are still above zero, packed anew whenever they have become much fewer."""

    def __init__(
        self, batch: Batch, depth: np.ndarray, epsilon: np.ndarray, clean: np.ndarray
    ) -> None:
        self.depth, self.epsilon, self.clean, self._batch = depth, epsilon, clean, batch
        self._pixels = np.broadcast_to(np.arange(batch.length), depth.shape)
        self._spectra: np.ndarray | None = None

    def project(self, weights: np.ndarray) -> np.ndarray:
        if self._spectra is None:
            return self._batch.project(weights[:, None])[:, 0]
        return np.einsum("gpb,gb->gp", self._spectra, weights.astype(np.float32))

    def total(self, weights: np.ndarray) -> np.ndarray:
        if self._spectra is None:
            return self._batch.total(weights)
        return np.einsum("gp,gpb->gb", weights.astype(np.float32), self._spectra)

    def update(self, depth: np.ndarray) -> None:
        self.depth, gone = depth, depth <= 0
        most = max(depth.shape[1] - int(gone.sum(axis=1).min()), 1)
        if most <= depth.shape[1] * (0.25 if self._spectra is None else 0.7):
            keep = np.arange(len(depth))[:, None], np.argsort(gone, kind="stable")[:, :most]
            self.depth, self.epsilon, self.clean = depth[keep], self.epsilon[keep], self.clean[keep]
            self._pixels = self._pixels[keep]
            self._spectra = self._batch.pick(self._pixels)

    def everywhere(self) -> np.ndarray:
        depth = np.zeros((len(self.depth), self._batch.length))
        np.put_along_axis(depth, self._pixels, self.depth, axis=1)
        return depth
