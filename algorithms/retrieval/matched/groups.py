"""Pixels that share their statistics, and the arithmetic on a few such groups at a time."""

from __future__ import annotations

import threading
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Union

import numpy as np

from ...numerics import blas
from .resampling import History
from .whitening import independent, inverse_root

#: Pixels of a flattened tile.
Group = Union[slice, np.ndarray]

FEWEST_PER_BAND = 1.5  # pixels
_SLIGHT = 1e-7  # shrinkage that hides no band's noise
_BATCH_VALUES = 1_000_000
_ENOUGH = 200_000  # pixels, for one covariance
_scratch = threading.local()


def size_of(group: Group) -> int:
    return group.stop - group.start if isinstance(group, slice) else group.size


def by_columns(shape: tuple[int, ...], width: int) -> list[Group]:
    """Groups of at least ``width`` adjacent samples of a (samples, lines) tile."""
    samples, lines = shape
    edges = np.linspace(0, samples, max(samples // width, 1) + 1).round().astype(int).tolist()
    return [slice(start * lines, stop * lines) for start, stop in zip(edges, edges[1:])]


def by_detectors(
    detector: np.ndarray, fewest: int, counted: np.ndarray | None = None
) -> list[Group]:
    """Adjacent detectors join until they have ``fewest`` counted pixels. A negative one is none."""
    order = np.argsort(detector, kind="stable")[np.count_nonzero(detector < 0) :]
    before = np.arange(order.size + 1) if counted is None else np.cumsum(np.r_[0, counted[order]])
    edges = [0]
    for end in np.flatnonzero(np.diff(detector[order])) + 1:
        if before[end] - before[edges[-1]] >= fewest and before[-1] - before[end] >= fewest:
            edges.append(end)
    return np.split(order, edges[1:]) if order.size else []


def in_batches(groups: Sequence[Group], bands: int) -> list[list[Group]]:
    batches: list[list[Group]] = []
    longest = 0
    for group in groups:
        longest = max(longest, size_of(group))
        if not batches or (len(batches[-1]) + 1) * longest * bands > _BATCH_VALUES:
            batches.append([])
            longest = size_of(group)
        batches[-1].append(group)
    return batches


@dataclass(frozen=True, eq=False)
class Background:
    """Of each group. A band is not live if it does not vary there, or was made from others."""

    count: np.ndarray  # (groups,)
    mean: np.ndarray  # (groups, bands)
    root: np.ndarray  # (groups, bands, bands): W, with W'W the inverse of the shrunk covariance
    live: np.ndarray  # (groups, bands)

    @property
    def sound(self) -> np.ndarray:
        bands = self.live.shape[1]
        return (self.count >= FEWEST_PER_BAND * bands) & (self.live.sum(axis=1) > bands / 2)

    def solve(self, vector: np.ndarray) -> np.ndarray:
        """(groups, bands): the inverse covariance times each group's vector."""
        return np.einsum("gab,ga->gb", self.root, np.einsum("gab,gb->ga", self.root, vector))


class Batch:
    """Groups side by side in float64, padded to one length. A huge one is taken in chunks.

    A thread has one batch at a time, since they share its working memory.
    """

    def __init__(
        self,
        spectra: np.ndarray,
        groups: list[Group],
        logarithm: bool = False,
        leverage: np.ndarray | None = None,
    ) -> None:
        """A pixel counts in the statistics by the square of its ``leverage``."""
        self._spectra, self._groups, self._logarithm = spectra, groups, logarithm
        self.length, self.bands = max(map(size_of, groups)), spectra.shape[1]
        # Columns that lie side by side are one block of an image.
        runs = [group for group in groups if isinstance(group, slice)]
        block = slice(runs[0].start, runs[-1].stop) if len(runs) == len(groups) else slice(0, 0)
        whole = size_of(block) == len(groups) * self.length == sum(map(size_of, runs))
        self._block = block if whole else None
        self._step = _BATCH_VALUES // (len(groups) * self.bands)
        self._loaded, self._even, self._leverage = -1, leverage is None, leverage
        self.leverage = (
            np.ones((len(groups), self.length))
            if leverage is None
            else self.take(leverage, 1).astype(float)
        )

    def take(self, image: np.ndarray, padding: int = 0) -> np.ndarray:
        if self._block:
            return image[self._block].reshape(-1, self.length)
        values = np.full((len(self._groups), self.length), padding, image.dtype)
        for row, group in zip(values, self._groups):
            row[: size_of(group)] = image[group]
        return values

    def put(self, image: np.ndarray, values: np.ndarray) -> None:
        if self._block:
            image[self._block] = values.ravel()
            return
        for row, group in zip(values, self._groups):
            image[group] = row[: size_of(group)]

    def background(
        self, used: np.ndarray, shrinkage: float, history: History, patches: np.ndarray | None
    ) -> Background:
        count = np.count_nonzero(used, axis=1)
        # Only the sparse filter, which goes on to correct the covariance, needs every pixel in it.
        if count.max() > 2 * _ENOUGH and (self._logarithm or not self._even):
            mean, covariance = self._sampled_moments(used[0])
        else:
            mean, covariance = self._moments(used)
        live = (np.einsum("gii->gi", covariance) > 1e-12 * (mean**2 + 1e-20)) & ~history.made
        if history.doubt is not None:
            covariance += self._scaled(history.doubt, mean)
        live, root = independent(covariance, live, min(shrinkage, _SLIGHT))
        if patches is not None:
            covariance += self._scaled(patches, mean)
        if shrinkage > _SLIGHT or patches is not None:
            root = inverse_root(covariance, live, shrinkage)
        return Background(count, mean, root, live)

    def project(self, vectors: np.ndarray) -> np.ndarray:
        """(groups, vectors, pixels): each spectrum times its leverage and its group's vectors."""
        # BLAS is twice as quick with the pixels first.
        upright = np.ascontiguousarray(vectors.transpose(0, 2, 1))
        parts = [blas.product(spectra, upright) for _, spectra in self._chunks()]
        return (parts[0] if len(parts) == 1 else np.concatenate(parts, axis=1)).transpose(0, 2, 1)

    def total(self, weights: np.ndarray) -> np.ndarray:
        """(groups, bands): the weighted sum of each group's spectra, if leverage is even."""
        return sum(blas.product(weights[:, None, part], x)[:, 0] for part, x in self._chunks())

    def pick(self, pixels: np.ndarray) -> np.ndarray:
        """(groups, pixels, bands): some spectra of each group, if leverage is even."""
        if self.length <= self._step:
            return next(self._chunks())[1][np.arange(len(pixels))[:, None], pixels]
        group = self._groups[0]
        own = group.start + pixels if isinstance(group, slice) else group[pixels]
        return self._spectra[own].astype(float)

    def _moments(self, used: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        total, moment, share = np.zeros(()), np.zeros(()), used * self.leverage
        for part, spectra in self._chunks():
            total = total + blas.product(share[:, None, part], spectra)[:, 0]
            left_out = np.divmod(np.flatnonzero(~used[:, part]), spectra.shape[1])
            kept, spectra[left_out] = spectra[left_out], 0
            moment = blas.gram(spectra) + moment if part.start else blas.gram(spectra)
            spectra[left_out] = kept
        weight = np.einsum("gp,gp->g", share, share) + 1e-30
        mean = total / weight[:, None]
        moment /= weight[:, None, None]
        moment -= mean[:, :, None] * mean[:, None]
        return mean, moment

    def _sampled_moments(self, used: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Of a group so large that it has the batch to itself."""
        some, group = np.flatnonzero(used), self._groups[0]
        some = some[np.linspace(0, some.size - 1, _ENOUGH).astype(int)]
        pixels = group.start + some if isinstance(group, slice) else group[some]
        self._loaded = -1
        sample = Batch(self._spectra, [pixels], self._logarithm, self._leverage)
        return sample._moments(np.ones((1, some.size), bool))

    def _scaled(self, of_logarithm: np.ndarray, mean: np.ndarray) -> np.ndarray:
        return of_logarithm if self._logarithm else of_logarithm * mean[..., None] * mean[:, None]

    def _chunks(self) -> Iterator[tuple[slice, np.ndarray]]:
        if not hasattr(_scratch, "values"):
            _scratch.values = np.empty(_BATCH_VALUES)
        for start in range(0, self.length, self._step):
            stop = min(start + self._step, self.length)
            shape = len(self._groups), stop - start, self.bands
            chunk = _scratch.values[: shape[0] * shape[1] * shape[2]].reshape(shape)
            if self._loaded != start:
                self._load(chunk, start, stop)
            yield slice(start, stop), chunk

    def _load(self, chunk: np.ndarray, start: int, stop: int) -> None:
        for target, group, leverage in zip(chunk, self._groups, self.leverage):
            if isinstance(group, slice):
                own = self._spectra[group][start:stop]
            else:
                own = self._spectra.take(group[start:stop], axis=0)
            target[: len(own)] = own
            if len(own) < len(target):
                target[len(own) :] = 1
            if self._logarithm:
                np.log(target, out=target)
            if not self._even:
                target *= leverage[start:stop, None]
        self._loaded = start
