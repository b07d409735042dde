"""The matched filter over a whole product, a tile at a time."""

from __future__ import annotations

import math
from collections.abc import Collection
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ...core.errors import PlumeFluxError
from ...core.feedback import Feedback
from ...core.grid import Window
from ...core.product import Product
from ...core.text import tr
from ...numerics import blas
from ...numerics.threads import in_parallel
from ...spectroscopy.absorption import Absorption
from .area import tiles_over
from .grouping import Grouper
from .groups import FEWEST_PER_BAND, Batch, Group, in_batches, size_of
from .linear import Estimate, Fit, classic, lognormal
from .patches import patch_covariance
from .resampling import History, read_history
from .scores import likely_gas, relative_scatter
from .sparse import sparse
from .tiles import DEAD, OUTSIDE, REASONS, TOO_FEW, USED, Tile, TileReader, plan_tiles
from .window import band_widths

_FILTERS = {"classic": classic, "sparse": sparse, "lognormal": lognormal}
_SHRINKAGE = {"classic": 1e-7, "sparse": 1e-4, "lognormal": 1e-7}
_MOST_REFITS = 2
_ROOM = 3  # pixels for each band, outside a known plume
_WIDE = 4  # columns in a group, from which on patches of ground count
_DIM = 0.5  # squared brightness below which a pixel gains little more weight
# A spectrum's oddness is measured in every direction in a small scene, and in a few in a large one.
_FEWEST_PROBES, _PROBE_VALUES = 5, 4_000_000


@dataclass(frozen=True)
class Options:
    method: str = "classic"
    grouping: str = "auto"
    shrinkage: float | None = None
    masks: Collection[str] = ("cloud", "water", "flare", "saturation")


@dataclass(frozen=True, eq=False)
class Retrieved:
    """Images of (lines, samples), with NaN where ``reason`` is not zero."""

    enhancement: np.ndarray
    uncertainty: np.ndarray
    sensitivity: np.ndarray
    brightness: np.ndarray  # of the ground, over the land's median
    reason: np.ndarray


def retrieve(
    product: Product,
    bands: np.ndarray,
    gas: Absorption,
    solar_zenith: float,
    options: Options,
    feedback: Feedback,
    known_gas: np.ndarray | None = None,
    wanted: Window | None = None,
) -> Retrieved:
    """``known_gas`` marks the (lines, samples) pixels to keep out of the statistics.

    With ``wanted``, only what that window needs is read and filtered.
    """
    reader = TileReader(product, bands, options.masks, solar_zenith, options.method == "lognormal")
    if not reader.calibrated:
        feedback.note(tr("The radiance's units are unknown, so no mask goes by a threshold."))
    grouper = Grouper(product, bands.size, options.grouping, feedback)
    windows = plan_tiles(product.shape, bands.size, whole_width=not grouper.by_column)
    lines, samples = (span.stop - span.start for span in windows[0])
    probes = min(max(_PROBE_VALUES // (lines * samples), _FEWEST_PROBES), bands.size)
    if wanted:
        windows = tiles_over(windows, wanted, grouper.columns_stand_alone(lines))
    if len(windows) > 1:
        feedback.note(
            tr(
                "The scene is taken in {count} parts, each with its own statistics.",
                count=len(windows),
            )
        )
    images = [np.full(product.shape, np.nan, np.float32) for _ in range(4)]
    reason = np.full(product.shape, OUTSIDE, np.uint8)
    with blas.single_threaded():
        for window, step in feedback.each(windows):
            tile = reader.read(window, step.part(0, 0.4))
            history = _history(product, bands, tile, gas, feedback)
            known = None if known_gas is None else known_gas[window].T.ravel()
            if known is not None:
                _check_room(tile, known, product)
            groups = grouper.groups(tile, window, history.repeats, known)
            solved = _solve(tile, groups, history, options, probes, known, step.part(0.4, 1))
            for image, values in zip(images, solved):
                image[window] = values.reshape(tile.reason.shape).T
            reason[window] = tile.reason.T
            del tile
    _account(reason[reason != OUTSIDE], product, bands.size, feedback)
    return Retrieved(images[0], images[1], images[2], images[3], reason)


def _history(
    product: Product, bands: np.ndarray, tile: Tile, gas: Absorption, feedback: Feedback
) -> History:
    centre, fwhm = product.wavelengths_nm[bands], band_widths(product, bands, Feedback())
    history = read_history(tile.spectra, (tile.reason == USED) & ~tile.dark, centre, fwhm, gas)
    if history.resampled:
        feedback.warn(
            tr(
                "The spectra of {file} seem to have been resampled, which blurs methane's lines. "
                "The filter allows for that, at the cost of more noise. If you have the radiance "
                "in the sensor's own bands, use it.",
                file=product.name,
            )
        )
    elif history.made.any():
        feedback.note(
            tr(
                "Bands left out because they repeat their neighbours: {bands}.",
                bands=", ".join(f"{each:.0f} nm" for each in centre[history.made]),
            )
        )
    return history


def _check_room(tile: Tile, known_gas: np.ndarray, product: Product) -> None:
    used, fewest = tile.reason.ravel() == USED, _ROOM * tile.spectra.shape[2]
    if np.count_nonzero(used & ~known_gas) < fewest <= np.count_nonzero(used):
        raise PlumeFluxError(
            tr(
                "The plume covers nearly all of {file}, and the filter needs {fewest} pixels "
                "outside it to learn the ground from. Draw a smaller PLUME, or take more of the "
                "scene.",
                file=product.name,
                fewest=fewest,
            )
        )


def _solve(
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
    found = Estimate(*np.full((len(Estimate._fields), reason.size), np.nan, np.float32))
    shrinkage = _SHRINKAGE[options.method] if options.shrinkage is None else options.shrinkage
    used, bands, leverage = reason == USED, spectra.shape[1], None
    clean = used.copy() if known_gas is None else used & ~known_gas
    shared = Fit(history, shrinkage, probes)
    if options.method == "classic":
        # An error counts by its size over the pixel's brightness, so glints must not rule.
        leverage = 1 / np.sqrt(tile.brightness.ravel().clip(0, 1e6) ** 2 + _DIM)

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
    scatter = _scatter(found, tile, groups, clean & (reason == USED), shared.probes)
    return found.enhancement, found.sigma * scatter, found.sensitivity, tile.brightness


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
