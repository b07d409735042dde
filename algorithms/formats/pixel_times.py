"""The time at which each pixel of a frame was seen."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..core.errors import PlumeFluxError
from ..core.feedback import Feedback
from ..core.grid import Grid
from ..core.quantities import SECONDS
from ..core.text import tr
from ..core.times import parse_epoch
from ..core.user_input import RasterRef
from ..geometry.align import fill_nearest, resample
from ..geometry.nearest import window_over
from .raster import NoData, Raster


class PixelTimes(NamedTuple):
    seconds: np.ndarray  # of each pixel that was read
    middle: float  # of the whole frame


def read_pixel_times(
    frames: Sequence[Raster],
    grids: Sequence[Grid],
    separate: Sequence[RasterRef],
    feedback: Feedback,
) -> list[PixelTimes] | None:
    """From the rasters given, else from the frames' time bands. ``grids`` are the parts read."""
    if separate and len(separate) != len(frames):
        raise PlumeFluxError(
            tr(
                "There are {times} raster(s) of pixel times for {frames} frame(s). Give one for "
                "each frame, in the same order.",
                times=len(separate),
                frames=len(frames),
            )
        )
    sources = [Raster(ref) for ref in separate] or frames
    bands = [source.bands.time or (1 if separate else None) for source in sources]
    if not all(bands):
        if any(bands):
            feedback.warn(tr("Only some frames have times per pixel, so none of them are used."))
        return None
    return [
        _read(source, band or 1, frame.grid, grid, feedback)
        for source, band, frame, grid in zip(sources, bands, frames, grids)
    ]


def frame_seconds(
    clocks: Sequence[PixelTimes], stated: Sequence[float] | None, feedback: Feedback
) -> tuple[list[float], list[np.ndarray]]:
    """Each frame's middle time, and its pixels' times after that.

    Pixel times either share one clock or count from each frame's stated time. They share one if
    their middles advance from frame to frame about as the stated times do.
    """
    middles = np.array([clock.seconds.mean() for clock in clocks])
    offsets = [(x.seconds - middle).astype(np.float32) for x, middle in zip(clocks, middles)]
    # Passes in opposite directions reach one place at unlike times, so a window does not tell.
    whole = np.array([clock.middle for clock in clocks])
    if stated is not None and np.std(whole - stated) >= np.std(whole):
        feedback.note(tr("Times per pixel are used, counted from each frame's own time."))
        return (middles + stated).tolist(), offsets
    feedback.note(tr("Times per pixel are used, on one clock for all frames."))
    return middles.tolist(), offsets


def _read(source: Raster, band: int, whole: Grid, grid: Grid, feedback: Feedback) -> PixelTimes:
    units = source.band_units(band)
    unit, _, epoch = (part.strip() for part in units.partition("since"))
    scale, start = SECONDS.get(unit or "s"), parse_epoch(epoch)
    quiet = feedback.part(1, 1)
    window = None if grid == whole else window_over(source.grid, grid) or np.s_[0:1, 0:1]
    own = source.grid.crop(window) if window else source.grid
    values = resample(source.read(band, quiet, window, np.float64), own, grid)
    if not scale or np.isnan(values).all():
        raise (NoData if scale else PlumeFluxError)(
            tr(
                "{file} holds no pixel times for its frame (its units are '{units}'). Give "
                "seconds, over the same ground as the frame.",
                file=source.name,
                units=units,
            )
        )
    zero = start.timestamp() if start else 0
    seconds = fill_nearest(values) * scale + zero
    if window:
        sample = source.sample(band, window_over(source.grid, whole) or window, quiet)
        if np.isfinite(sample).any():
            return PixelTimes(seconds, float(np.nanmean(sample)) * scale + zero)
    return PixelTimes(seconds, seconds.mean())
