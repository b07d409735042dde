"""Pixels that share their statistics, and the arithmetic on a few such groups at a time."""

from __future__ import annotations

import math
import threading
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import reduce
from typing import Union

import numpy as np

from ...numerics import blas
from .resampling import History
from .whitening import independent, inverse_root

#: Pixels of a flattened tile.
Group = Union[slice, np.ndarray]

FEWEST_PER_BAND = 1.5  # pixels
_SLIGHT = 1e-7  # shrinkage that hides no band's noise
_BATCH_VALUES = 4_000_000  # Smaller batches keep the threads waiting for the interpreter.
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
    """Groups side by side, padded to one length. A huge one is taken in chunks.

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
        shape = len(groups), self.length
        self.leverage = np.ones(shape, np.float32) if leverage is None else self.take(leverage, 1)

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
        """(groups, vectors, pixels): each spectrum times its group's vectors.

        Single precision adds no more error than that of the spectra themselves.
        """
        # BLAS is twice as quick with the pixels first.
        upright = vectors.transpose(0, 2, 1).astype(np.float32, "C")
        result = np.empty((*vectors.shape[:2], self.length), np.float32)
        for part, spectra in self._chunks():
            result[..., part] = blas.product(spectra, upright).transpose(0, 2, 1)
        return result

    def total(self, weights: np.ndarray) -> np.ndarray:
        """(groups, bands): the weighted sum of each group's spectra."""
        weights = weights.astype(np.float32)[:, None]
        parts = [
            blas.product(weights[..., part], spectra)[:, 0] for part, spectra in self._chunks()
        ]
        return np.sum(parts, axis=0, dtype=float)

    def pick(self, pixels: np.ndarray) -> np.ndarray:
        """(groups, pixels, bands): some spectra of each group."""
        if self.length <= self._step:
            flat = next(self._chunks())[1].reshape(-1, self.bands)
            return flat.take(pixels + self.length * np.arange(len(pixels))[:, None], axis=0)
        group = self._groups[0]
        return self._spectra[group.start + pixels if isinstance(group, slice) else group[pixels]]

    def _moments(self, used: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        share = used * self.leverage
        parts = (blas.moments(spectra, share[:, part]) for part, spectra in self._chunks())
        total, moment = reduce(lambda a, b: (a[0] + b[0], a[1] + b[1]), parts)
        weight = np.einsum("gp,gp->g", share, share, dtype=float) + 1e-30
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
        for start in range(0, self.length, self._step):
            part = slice(start, min(start + self._step, self.length))
            if self._block and not self._logarithm:
                yield part, self._spectra[self._block].reshape(-1, self.length, self.bands)[:, part]
                continue
            if not hasattr(_scratch, "values"):
                _scratch.values = np.empty(_BATCH_VALUES, np.float32)
            shape = len(self._groups), part.stop - start, self.bands
            chunk = _scratch.values[: math.prod(shape)].reshape(shape)
            if self._loaded != start:
                self._load(chunk, part)
            yield part, chunk

    def _load(self, chunk: np.ndarray, part: slice) -> None:
        for target, group in zip(chunk, self._groups):
            if isinstance(group, slice):
                own = self._spectra[group][part]
            else:
                own = self._spectra.take(group[part], axis=0)
            target[: len(own)], target[len(own) :] = own, 1
        if self._logarithm:
            np.log(chunk, out=chunk)
        self._loaded = part.start
