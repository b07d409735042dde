"""The matched filter over a whole product, a tile at a time."""

from __future__ import annotations

import math
from collections.abc import Collection
from dataclasses import dataclass

import numpy as np

from ...core.errors import PlumeFluxError
from ...core.feedback import Feedback
from ...core.product import Product
from ...core.text import tr
from ...numerics import blas
from ...numerics.threads import in_parallel
from ...spectroscopy.absorption import Absorption
from .groups import FEWEST_PER_BAND, Batch, Group, by_columns, by_detectors, in_batches, size_of
from .linear import Estimate, classic, lognormal
from .scores import likely_gas, relative_scatter
from .sparse import sparse
from .tiles import DEAD, REASONS, TOO_FEW, USED, Tile, TileReader, plan_tiles

_FILTERS = {"classic": classic, "sparse": sparse, "lognormal": lognormal}
_SHRINKAGE = {"classic": 1e-7, "sparse": 1e-4, "lognormal": 1e-7}
_MOST_REFITS = 2
_DIM = 0.5  # squared brightness below which a pixel gains little more weight
# Pixels for each band: what a column needs to stand alone, and what a group of columns gets.
_ALONE = {"auto": 10, "column": 2}
_TOGETHER = {"auto": 50, "column": 10}


@dataclass(frozen=True)
class Options:
    method: str = "classic"
    grouping: str = "auto"
    shrinkage: float | None = None
    masks: Collection[str] = ("cloud", "water", "flare", "saturation")
    with_uncertainty: bool = True


@dataclass(frozen=True, eq=False)
class Retrieved:
    """Images of (lines, samples), with NaN where ``reason`` is not zero."""

    enhancement: np.ndarray
    uncertainty: np.ndarray | None
    sensitivity: np.ndarray
    brightness: np.ndarray  # of the ground, over the median
    reason: np.ndarray


def retrieve(
    product: Product,
    bands: np.ndarray,
    gas: Absorption,
    solar_zenith: float,
    options: Options,
    feedback: Feedback,
    known_gas: np.ndarray | None = None,
) -> Retrieved:
    """``known_gas`` marks the (lines, samples) pixels to keep out of the statistics."""
    reader = TileReader(product, bands, options.masks, solar_zenith, options.method == "lognormal")
    if not reader.calibrated:
        feedback.note(tr("The radiance's units are unknown, so no mask goes by a threshold."))
    grouper = _Grouper(product, bands.size, options.grouping, feedback)
    windows = plan_tiles(product.shape, bands.size, whole_width=not grouper.by_column)
    if len(windows) > 1:
        feedback.note(
            tr(
                "The scene is taken in {count} parts, each with its own statistics.",
                count=len(windows),
            )
        )
    images = [np.empty(product.shape, np.float32) for _ in range(4)]
    reason = np.empty(product.shape, np.uint8)
    with blas.single_threaded():
        for window, step in feedback.each(windows):
            tile = reader.read(window, step.part(0, 0.4))
            groups = grouper.groups(tile, window)
            known = None if known_gas is None else known_gas[window].T.ravel()
            solved = _solve(tile, groups, gas, options, known, step.part(0.4, 1))
            for image, values in zip(images, solved):
                if values is not None:
                    image[window] = values.reshape(tile.reason.shape).T
            reason[window] = tile.reason.T
            del tile
    _account(reason, product, bands.size, feedback)
    return Retrieved(
        images[0], images[1] if options.with_uncertainty else None, images[2], images[3], reason
    )


class _Grouper:
    def __init__(self, product: Product, bands: int, grouping: str, feedback: Feedback) -> None:
        self._bands, self._feedback = bands, feedback
        self._grouping = grouping
        self._detectors = product.detectors() if grouping != "scene" else None
        raw = product.pushbroom and product.grid is None
        self.by_column = self._detectors is None and (
            grouping == "column" or (grouping == "auto" and raw)
        )
        if self.by_column and product.grid:
            feedback.warn(
                tr(
                    "{file} is on a map and has no GLT beside it, so its columns may not be the "
                    "detector's.",
                    file=product.name,
                )
            )

    def groups(self, tile: Tile, window: tuple[slice, slice]) -> list[Group]:
        samples, lines = tile.reason.shape
        if self._detectors is not None:
            self._feedback.note(tr("Statistics are by detector, through the GLT."))
            detector = np.where(tile.reason == USED, self._detectors[window].T, -1)
            return by_detectors(detector.ravel(), _ALONE[self._grouping] * self._bands)
        if not self.by_column:
            self._feedback.note(tr("Statistics are by scene."))
            return by_columns(tile.reason.shape, samples)
        counts = np.count_nonzero(tile.reason == USED, axis=1)
        usual = np.median(counts[counts > 0]) if counts.any() else lines
        if usual >= _ALONE[self._grouping] * self._bands:
            self._feedback.note(tr("Statistics are by column."))
            return by_columns(tile.reason.shape, 1)
        width = min(math.ceil(_TOGETHER[self._grouping] * self._bands / usual), samples)
        self._feedback.note(
            tr("Lines are few, so statistics are by groups of {width} columns.", width=width)
        )
        return by_columns(tile.reason.shape, width)


def _solve(
    tile: Tile,
    groups: list[Group],
    gas: Absorption,
    options: Options,
    known_gas: np.ndarray | None,
    feedback: Feedback,
) -> tuple[np.ndarray, np.ndarray | None, np.ndarray, np.ndarray]:
    """The images of ``Retrieved``. Pixels that fail get their reason."""
    spectra, reason = tile.spectra.reshape(-1, tile.spectra.shape[2]), tile.reason.ravel()
    found = Estimate(*np.full((len(Estimate._fields), reason.size), np.nan, np.float32))
    shrinkage = _SHRINKAGE[options.method] if options.shrinkage is None else options.shrinkage
    clean, bands, leverage = reason == USED, spectra.shape[1], None
    if known_gas is not None:
        for group in groups:
            rest = clean[group] & ~known_gas[group]
            if rest.sum() >= FEWEST_PER_BAND * bands:
                clean[group] = rest
    if options.method == "classic":
        # An error counts by its size over the pixel's brightness, so glints must not rule.
        leverage = 1 / np.sqrt(tile.brightness.ravel().clip(0, 1e6) ** 2 + _DIM)

    def fit(some: list[Group], _: Feedback) -> None:
        batch = Batch(spectra, some, options.method == "lognormal", leverage)
        estimate = _FILTERS[options.method](batch, batch.take(clean), gas, shrinkage)
        for image, values in zip(found, estimate):
            batch.put(image, values)

    in_parallel(fit, in_batches(groups, bands), feedback.part(0, 0.7))
    _mark_failures(reason, found, groups, bands)
    clean &= reason == USED
    for _, step in feedback.part(0.7, 1).each(range(_MOST_REFITS * (options.method != "sparse"))):
        score = np.where(reason == USED, found.score, np.nan)
        plume = likely_gas(score.reshape(tile.reason.shape)).ravel() & clean
        changed = _leave_out(plume, found.score, clean, groups, bands)
        if not changed:
            break
        in_parallel(fit, in_batches(changed, bands), step)
        _mark_failures(reason, found, changed, bands)
    lost = np.flatnonzero(reason)
    for image in (found.enhancement, found.sigma, found.sensitivity):
        image[lost] = np.nan
    if not options.with_uncertainty:
        return found.enhancement, None, found.sensitivity, tile.brightness
    scatter = relative_scatter(found.score, found.brightness, clean)
    return found.enhancement, found.sigma * scatter, found.sensitivity, tile.brightness


def _mark_failures(reason: np.ndarray, found: Estimate, groups: list[Group], bands: int) -> None:
    used = reason == USED
    failed = used & np.isnan(found.enhancement)
    if failed.any():
        reason[failed] = TOO_FEW
        for group in groups:
            if used[group].sum() >= FEWEST_PER_BAND * bands:
                reason[group] = np.where(failed[group], DEAD, reason[group])


def _leave_out(
    plume: np.ndarray, score: np.ndarray, clean: np.ndarray, groups: list[Group], bands: int
) -> list[Group]:
    """Take the plume out of ``clean`` in the groups whose mean it moves, and return those."""
    pull = np.where(plume, score, 0)
    changed = []
    for group in groups if plume.any() else []:
        if pull[group].sum() > 0.5 * math.sqrt(size_of(group)):
            rest = clean[group] & ~plume[group]
            if rest.sum() >= FEWEST_PER_BAND * bands:
                clean[group] = rest
                changed.append(group)
    return changed


def _account(reason: np.ndarray, product: Product, bands: int, feedback: Feedback) -> None:
    words = {
        "no data": tr("no data or not a number"),
        "saturation": tr("saturated"),
        "cloud": tr("cloud"),
        "water": tr("water"),
        "flare": tr("flare"),
        "dead": tr("dead, dark or constant"),
        "too few": tr("in columns with too few valid pixels"),
    }
    counts = np.bincount(reason[reason != USED], minlength=len(REASONS))
    causes = "; ".join(f"{count} {words[name]}" for name, count in zip(REASONS, counts) if count)
    if counts.sum() == reason.size:
        raise PlumeFluxError(
            tr(
                "No pixel of {file} can be used ({causes}). The statistics of {bands} bands need "
                "at least {fewest} valid pixels that differ. Give a larger scene, narrow the "
                "window, or switch masks off.",
                file=product.name,
                causes=causes,
                bands=bands,
                fewest=math.ceil(FEWEST_PER_BAND * bands),
            )
        )
    if causes:
        (feedback.warn if counts[DEAD] or counts[TOO_FEW] else feedback.note)(
            tr(
                "{lost} of {count} pixels have no result: {causes}.",
                lost=counts.sum(),
                count=reason.size,
                causes=causes,
            )
        )
