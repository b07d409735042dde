"""A velocity field as a Gaussian process: an unknown mean, and eddies with an RBF kernel."""

from __future__ import annotations

import itertools
from dataclasses import dataclass

import numpy as np
from scipy import linalg

# The eddies' strength, as a share of the speed, and their size, as a share of the plume's length.
# Neither is tuned: the fit averages over them, each by how well it explains the data.
_STRENGTHS = (0.02, 0.05, 0.11, 0.24)
_SIZES = (0.15, 0.35)
# The measurements' own variance is only known to within such factors.
_NOISE_FACTORS = (0.4, 1.0, 2.5, 6.0)
_LEAST_WEIGHT = 0.01


@dataclass(frozen=True, eq=False)
class _Model:
    weight: float
    variance: float
    size: float
    precision: np.ndarray  # (2n, 2n): the inverse of the measurements' covariance, eddies included
    mean: np.ndarray  # (2,)
    mean_covariance: np.ndarray  # (2, 2)
    loads: np.ndarray  # (n, 2)


class Field:
    """Fitted to normal equations, ``information @ velocity = pull``, at each of n points.

    In that form a point may know one component well and the other not at all.
    """

    def __init__(
        self,
        points: np.ndarray,
        information: np.ndarray,
        pull: np.ndarray,
        speed: float,
        length: float,
        supple: bool = False,
    ) -> None:
        """A ``supple`` field allows for the strongest eddies, whether the data show them or not."""
        self.points = points
        strength, axes = np.linalg.eigh(information)
        strength = strength.clip(1e-9 / speed**2)
        root = linalg.block_diag(*(axes * np.sqrt(strength)[:, None]).swapaxes(1, 2))
        data = (np.einsum("nij,ni->nj", axes, pull) / np.sqrt(strength)).ravel()
        design = root.reshape(len(root), -1, 2).sum(axis=1)
        # Points that know nothing must not vote on the noise.
        known = np.minimum(strength.ravel() * (0.3 * speed) ** 2, 1)
        options, strengths = [], _STRENGTHS[-1:] if supple else _STRENGTHS
        for size in np.multiply(_SIZES, length):
            kernel = np.kron(_kernel(points, points, size), np.eye(2))
            spectrum, basis = linalg.eigh(root @ kernel @ root.T)
            rotated = basis.T @ root, basis.T @ design, basis.T @ data
            for share, factor in itertools.product(strengths, _NOISE_FACTORS):
                variance = (share * speed) ** 2
                inverse = 1 / (variance * spectrum.clip(0) + factor)
                mean, covariance, misfit = _fit_mean(rotated[1], rotated[2], inverse, speed)
                evidence = np.log(inverse).sum() + np.linalg.slogdet(covariance)[1] - misfit
                evidence += (1 - known).sum() * np.log(factor) - np.log(factor) ** 2 / 0.5
                options.append((evidence / 2, variance, size, inverse, mean, covariance, rotated))
        weights = np.exp([option[0] - max(each[0] for each in options) for option in options])
        kept = np.flatnonzero(weights > _LEAST_WEIGHT)
        self._models = []
        for index in kept:
            _, variance, size, inverse, mean, covariance, (turn, design, data) = options[index]
            loads = turn.T @ (inverse * (data - design @ mean))
            self._models.append(
                _Model(
                    weights[index] / weights[kept].sum(),
                    variance,
                    size,
                    (turn.T * inverse) @ turn,
                    mean,
                    covariance,
                    loads.reshape(-1, 2),
                )
            )

    def at(self, points: np.ndarray) -> np.ndarray:
        """(m, 2) velocities."""
        result = np.zeros((len(points), 2)) + sum(m.weight * m.mean for m in self._models)
        for size in {model.size for model in self._models}:
            loads = sum(m.weight * m.variance * m.loads for m in self._models if m.size == size)
            result += _kernel(points, self.points, size) @ loads
        return result

    def average(
        self, points: np.ndarray, weights: np.ndarray | None
    ) -> tuple[np.ndarray, np.ndarray]:
        """Means, (k, 2), and covariances, (k, 2, 2), under (k, m) weights; else at each point."""
        means, covariances, links = [], [], {}
        for size in {model.size for model in self._models}:
            link, prior = _kernel(points, self.points, size), np.ones(len(points))
            if weights is not None:
                link = weights @ link
                prior = np.einsum("km,km->k", weights @ _kernel(points, points, size), weights)
            links[size] = link, prior
        for model in self._models:
            link, prior = (model.variance * part for part in links[model.size])
            count = len(self.points)
            gain = (link @ model.precision.reshape(count, -1)).reshape(-1, 2, count, 2)
            unexplained = np.eye(2) - gain.sum(axis=2)
            means.append(model.mean + link @ model.loads)
            covariances.append(
                prior[:, None, None] * np.eye(2)
                - np.einsum("kinj,kn->kij", gain, link)
                + unexplained @ model.mean_covariance @ unexplained.swapaxes(1, 2)
            )
        share = [model.weight for model in self._models]
        mean = np.average(means, 0, share)
        apart = np.array(means) - mean
        return mean, np.average(covariances + apart[..., None] * apart[..., None, :], 0, share)


def _kernel(first: np.ndarray, second: np.ndarray, size: float) -> np.ndarray:
    squared = sum(np.subtract.outer(first[:, i], second[:, i]) ** 2 for i in (0, 1))
    return np.exp(squared / (-2 * size**2))


def _fit_mean(
    design: np.ndarray, data: np.ndarray, inverse: np.ndarray, speed: float
) -> tuple[np.ndarray, np.ndarray, float]:
    covariance = np.linalg.inv((design.T * inverse) @ design + np.eye(2) / (30 * speed) ** 2)
    mean = covariance @ (design.T @ (inverse * data))
    return mean, covariance, float(inverse @ (data - design @ mean) ** 2)
