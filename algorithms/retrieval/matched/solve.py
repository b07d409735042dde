"""The filter on one tile: a fit, and further ones without the gas that it has found."""

from __future__ import annotations

import math
from collections.abc import Collection
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ...core.feedback import Feedback
from ...numerics.threads import in_parallel
from .groups import FEWEST_PER_BAND, Batch, Group, in_batches, size_of
from .linear import Estimate, Fit, classic, lognormal
from .patches import patch_covariance
from .resampling import History
from .scores import likely_gas, relative_scatter
from .sparse import sparse
from .tiles import DEAD, TOO_FEW, USED, Tile

_FILTERS = {"classic": classic, "sparse": sparse, "lognormal": lognormal}
_SHRINKAGE = {"classic": 1e-7, "sparse": 1e-4, "lognormal": 1e-7}
_MOST_REFITS = 2
_WIDE = 4  # columns in a group, from which on patches of ground count
_DIM = 0.5  # squared brightness below which a pixel gains little more weight


@dataclass(frozen=True)
class Options:
    method: str = "classic"
    grouping: str = "auto"
    shrinkage: float | None = None
    masks: Collection[str] = ("cloud", "water", "flare", "saturation")


def solve(
    tile: Tile,
    groups: list[Group],
    history: History,
    options: Options,
    probes: int,
    known_gas: np.ndarray | None,
    feedback: Feedback,
) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
    """The images of ``Retrieved``. Pixels that fail get their reason."""
    spectra, reason = tile.spectra.reshape(-1, tile.spectra.shape[2]), tile.reason.ravel()
    images = np.empty((len(Estimate._fields), reason.size), np.float32)
    if sum(map(size_of, groups)) < reason.size:
        images.fill(np.nan)
    found = Estimate(*images)
    shrinkage = _SHRINKAGE[options.method] if options.shrinkage is None else options.shrinkage
    used, bands = reason == USED, spectra.shape[1]
    clean = used.copy() if known_gas is None else used & ~known_gas
    shared = Fit(history, shrinkage, probes)
    leverage = _leverage(tile.brightness.ravel()) if options.method == "classic" else None

    def fit(own: Fit, some: list[Group], _: Feedback) -> None:
        batch = Batch(spectra, some, options.method == "lognormal", leverage)
        estimate = _FILTERS[options.method](batch, batch.take(used), batch.take(clean), own)
        for image, values in zip(found, estimate):
            batch.put(image, values)

    def fit_all(some: list[Group], step: Feedback) -> None:
        shape, patches = tile.reason.shape, None
        if options.method != "sparse" and len(groups) * _WIDE <= shape[0]:
            weights = None if leverage is None else leverage.reshape(shape)
            patches = patch_covariance(tile.spectra, clean.reshape(shape) & ~tile.dark, weights)
        in_parallel(partial(fit, replace(shared, patches=patches)), in_batches(some, bands), step)
        _mark_failures(reason, found, clean, some, bands)

    fit_all(groups, feedback.part(0, 0.7))
    clean &= reason == USED
    for _, step in feedback.part(0.7, 1).each(range(_MOST_REFITS * (options.method != "sparse"))):
        score = np.where(reason == USED, found.score, np.nan)
        plume = likely_gas(score.reshape(tile.reason.shape), tile.brightness).ravel() & clean
        changed = _leave_out(plume, found.score, clean, groups, bands)
        if not changed:
            break
        fit_all(changed, step)
    lost = np.flatnonzero(reason)
    for image in (found.enhancement, found.sigma, found.sensitivity):
        image[lost] = np.nan
    sigma = _scatter(found, tile, groups, clean & (reason == USED), shared.probes)
    sigma *= found.sigma
    return found.enhancement, sigma, found.sensitivity, tile.brightness


def _leverage(brightness: np.ndarray) -> np.ndarray:
    """An error counts by its size over the pixel's brightness, so glints must not rule."""
    own = brightness.clip(0, 1e6)
    own *= own
    own += _DIM
    return np.reciprocal(np.sqrt(own, out=own), out=own)


def _scatter(
    found: Estimate, tile: Tile, groups: list[Group], clean: np.ndarray, probes: int
) -> np.ndarray:
    """Of each score. Dark ground that has statistics of its own is judged apart."""
    used, dark = tile.reason.ravel() == USED, tile.dark.ravel()
    apart = np.zeros_like(used)
    for group in groups if (used & dark).any() else []:
        if not isinstance(group, slice):
            apart[group] = used[group] & dark[group].all()
    if not apart.any():
        return relative_scatter(found, clean, probes)
    scatter = np.empty_like(found.sigma)
    for kind in (apart, ~apart):
        own = Estimate(*(image[kind] for image in found))
        scatter[kind] = relative_scatter(own, clean[kind], probes)
    return scatter


def _mark_failures(
    reason: np.ndarray, found: Estimate, clean: np.ndarray, groups: list[Group], bands: int
) -> None:
    failed = (reason == USED) & np.isnan(found.enhancement)
    if failed.any():
        reason[failed] = TOO_FEW
        for group in groups:
            if clean[group].sum() >= FEWEST_PER_BAND * bands:
                reason[group] = np.where(failed[group], DEAD, reason[group])


def _leave_out(
    plume: np.ndarray, score: np.ndarray, clean: np.ndarray, groups: list[Group], bands: int
) -> list[Group]:
    """Take the plume out of ``clean`` in the groups whose mean it moves, and return those."""
    changed = []
    for group in groups if plume.any() else []:
        own = plume[group]
        if np.count_nonzero(own) and score[group][own].sum() > 0.5 * math.sqrt(size_of(group)):
            rest = clean[group] & ~own
            if rest.sum() >= FEWEST_PER_BAND * bands:
                clean[group] = rest
                changed.append(group)
    return changed
