"""The time at which each pixel of a frame was seen."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ..core.errors import PlumeFluxError
from ..core.feedback import Feedback
from ..core.grid import Grid
from ..core.text import tr
from ..core.times import parse_moment
from ..core.user_input import RasterRef
from ..geometry.align import fill_nearest, resample
from .raster import Raster

_SECONDS_IN = {"ms": 1e-3, "milli": 1e-3, "min": 60.0, "h": 3600.0, "d": 86400.0, "s": 1.0}


def read_pixel_times(
    frames: Sequence[Raster], separate: Sequence[RasterRef], feedback: Feedback
) -> list[np.ndarray] | None:
    """Seconds on each frame's grid: from the rasters given, else from the frames' time bands."""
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
    bands = [source.time_band or (1 if separate else None) for source in sources]
    if not all(bands):
        if any(bands):
            feedback.warn(tr("Only some frames have times per pixel, so none of them are used."))
        return None
    return [
        _seconds(source, band or 1, frame.grid, feedback)
        for source, band, frame in zip(sources, bands, frames)
    ]


def frame_seconds(
    clocks: Sequence[np.ndarray], stated: Sequence[float] | None, feedback: Feedback
) -> tuple[list[float], list[np.ndarray]]:
    """Each frame's middle time, and its pixels' times after that.

    Pixel times either share one clock or count from each frame's stated time. They share one if
    their middles advance from frame to frame about as the stated times do.
    """
    middles = np.array([clock.mean() for clock in clocks])
    offsets = [(clock - middle).astype(np.float32) for clock, middle in zip(clocks, middles)]
    if stated is not None and np.std(middles - stated) >= np.std(middles):
        feedback.note(tr("Times per pixel are used, counted from each frame's own time."))
        return (middles + stated).tolist(), offsets
    feedback.note(tr("Times per pixel are used, on one clock for all frames."))
    return middles.tolist(), offsets


def _seconds(source: Raster, band: int, grid: Grid, feedback: Feedback) -> np.ndarray:
    units = source.band_units(band)
    unit, _, epoch = (part.strip() for part in units.partition("since"))
    known = re.fullmatch(r"(ms|milli|min|h|d|s)[a-z]*", unit.lower() or "s")
    values = resample(source.read(band, feedback.part(1, 1), kind=np.float64), source.grid, grid)
    if not known or np.isnan(values).all():
        raise PlumeFluxError(
            tr(
                "{file} holds no pixel times for its frame (its units are '{units}'). Give "
                "seconds, over the same ground as the frame.",
                file=source.name,
                units=units,
            )
        )
    start = parse_moment(epoch) or parse_moment(f"{epoch} 00:00")
    return fill_nearest(values) * _SECONDS_IN[known[1]] + (start.timestamp() if start else 0)
