"""Reading several views of one scene onto one grid and one clock."""

from __future__ import annotations

from dataclasses import replace
from datetime import datetime

import numpy as np

from ..core.column import Ancillary, ColumnMap, Frames
from ..core.errors import PlumeFluxError
from ..core.feedback import Feedback
from ..core.grid import Grid
from ..core.text import tr
from ..core.times import parse_times
from ..core.user_input import FrameRefs, Reading
from ..geometry.align import fill_nearest, resample
from ..geometry.nearest import nearest_of_grid
from .pixel_times import frame_seconds, read_pixel_times
from .raster import Raster

_LEAST_SHARED_PIXELS = 64


def read_frames(refs: FrameRefs, reading: Reading, feedback: Feedback) -> Frames:
    """Frames in order of time, on the grid and in the units of the earliest."""
    if not refs.rasters:
        raise PlumeFluxError(tr("No frame was given. Choose at least one raster as Frames."))
    rasters = [Raster(ref) for ref in refs.rasters]
    maps = [raster.column_map(reading, part) for raster, part in feedback.each(rasters)]
    maps, seconds = _timed(maps, refs.times)
    if clocks := read_pixel_times(rasters, refs.pixel_times, feedback):
        seconds, offsets = frame_seconds(clocks, seconds, feedback)
        maps = [replace(frame, pixel_seconds=own) for frame, own in zip(maps, offsets)]
    if seconds is None:
        raise PlumeFluxError(
            tr(
                "The time of {files} is missing. Set Times, for example to 0,15,27 (seconds) or "
                "to ISO 8601 times.",
                files=", ".join(frame.name for frame in maps if frame.time is None),
            )
        )
    order = sorted(range(len(maps)), key=seconds.__getitem__)
    for earlier, later in zip(order, order[1:]):
        if seconds[later] - seconds[earlier] < 1e-3:
            raise PlumeFluxError(
                tr(
                    "{first} and {second} have the same time, and a repeated time gives no "
                    "velocity. Give each frame its own time in Times, for example 0,15,27.",
                    first=maps[earlier].name,
                    second=maps[later].name,
                )
            )
    if order != sorted(order):
        feedback.note(tr("The frames were put in order of time."))
    first = maps[order[0]]
    frames = Frames(
        tuple(_like(first, maps[index], feedback) for index in order),
        tuple(seconds[index] - seconds[order[0]] for index in order),
    )
    _check_overlap(frames)
    return frames


def _timed(maps: list[ColumnMap], times: str | None) -> tuple[list[ColumnMap], list[float] | None]:
    given = parse_times(times) if times else []
    if given and len(given) != len(maps):
        raise PlumeFluxError(
            tr(
                "Times holds {times} value(s) for {frames} frame(s). Give one time for each "
                "frame, in the same order. With decimal commas, separate them by semicolons.",
                times=len(given),
                frames=len(maps),
            )
        )
    seconds = [value for value in given if isinstance(value, float)]
    if seconds:
        return maps, seconds
    moments = [value for value in given if isinstance(value, datetime)]
    if moments:
        maps = [replace(frame, time=moment) for frame, moment in zip(maps, moments)]
    if len(maps) > 1 and not all(frame.time for frame in maps):
        return maps, None
    return maps, [frame.time.timestamp() if frame.time else 0.0 for frame in maps]


def _like(first: ColumnMap, frame: ColumnMap, feedback: Feedback) -> ColumnMap:
    if frame.units and first.units and frame.kg_m2_per_unit != first.kg_m2_per_unit:
        factor = frame.kg_m2_per_unit / first.kg_m2_per_unit
        sigma = frame.ancillary.uncertainty
        if sigma is not None:
            sigma = (sigma.astype(float) * factor).astype(np.float32)
        frame = replace(
            frame,
            values=(frame.values.astype(float) * factor).astype(np.float32),
            ancillary=replace(frame.ancillary, uncertainty=sigma),
            units=first.units,
            kg_m2_per_unit=first.kg_m2_per_unit,
            uncertainty=frame.uncertainty and frame.uncertainty * factor,
        )
    if frame.grid == first.grid:
        return frame
    feedback.note(
        tr("{file} was resampled to the grid of {first}.", file=frame.name, first=first.name)
    )
    values, seconds = resample(frame.values, frame.grid, first.grid), frame.pixel_seconds
    if seconds is not None:
        seconds = fill_nearest(resample(seconds, frame.grid, first.grid))
    known = _resampled(frame.ancillary, frame.grid, first.grid)
    return replace(frame, values=values, grid=first.grid, pixel_seconds=seconds, ancillary=known)


def _resampled(known: Ancillary, source: Grid, target: Grid) -> Ancillary:
    smooth = replace(known, line=None, sample=None)
    result = smooth.changed(lambda image: resample(image, source, target))
    if result.uncertainty is not None and np.isfinite(result.uncertainty).any():
        # Resampling averages noise away. By how much is seen on noise of unit size.
        noise = np.random.default_rng(0).standard_normal(source.shape, np.float32)
        kept = np.sqrt(np.nanmean(resample(noise, source, target) ** 2))
        result = replace(result, uncertainty=result.uncertainty * np.float32(min(kept, 1)))
    if known.line is not None and known.sample is not None:
        nearest = nearest_of_grid(source, target)
        result = replace(result, line=nearest.apply(known.line), sample=nearest.apply(known.sample))
    return result


def _check_overlap(frames: Frames) -> None:
    shared = np.isfinite(frames.maps[0].values)
    for frame in frames.maps[1:]:
        shared &= np.isfinite(frame.values)
        if shared.sum() < _LEAST_SHARED_PIXELS:
            raise PlumeFluxError(
                tr(
                    "{file} does not overlap the frames before it, starting with {first}. Give "
                    "views of the same ground, and check each one's CRS.",
                    file=frame.name,
                    first=frames.maps[0].name,
                )
            )
