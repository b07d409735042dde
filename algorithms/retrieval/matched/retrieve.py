"""The matched filter over a whole product, a tile at a time."""

from __future__ import annotations

import math
from dataclasses import dataclass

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
from .groups import FEWEST_PER_BAND
from .pedestal import warn_of_offset
from .resampling import History, read_history
from .solve import Options, solve
from .tiles import DEAD, OUTSIDE, REASONS, TOO_FEW, USED, Tile, TileReader, plan_tiles
from .window import band_widths

_ROOM = 3  # pixels for each band, outside a known plume
# A spectrum's oddness is measured in every direction in a small scene, and in a few in a large one.
_FEWEST_PROBES, _PROBE_VALUES = 5, 4_000_000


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
    images = np.empty((4, *product.shape), np.float32)
    if wanted:
        images.fill(np.nan)
    reason = np.full(product.shape, OUTSIDE, np.uint8)
    with blas.single_threaded():
        for window, step in feedback.each(windows):
            tile = reader.read(window, step.part(0, 0.4))
            history = _history(product, bands, tile, gas, feedback)
            warn_of_offset(tile, product.name, feedback)
            known = None if known_gas is None else known_gas[window].T.ravel()
            if known is not None:
                _check_room(tile, known, product)
            groups = grouper.groups(tile, window, history.repeats, known)
            solved = solve(tile, groups, history, options, probes, known, step.part(0.4, 1))
            turned = [each.reshape(tile.reason.shape).T for each in (*solved, tile.reason)]
            pairs = [(image[window], own) for image, own in zip((*images, reason), turned)]
            in_parallel(lambda pair, _: np.copyto(*pair), pairs, step.part(1, 1))
            del tile, solved, turned, pairs
    _account(reason[reason != OUTSIDE] if wanted else reason, product, bands.size, feedback)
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
