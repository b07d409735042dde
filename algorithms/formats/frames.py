"""Reading several views of one scene onto one grid and one clock."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime

import numpy as np

from ..core.column import ColumnMap, Frames
from ..core.errors import PlumeFluxError
from ..core.feedback import Feedback
from ..core.given import RasterRef, Reading
from ..core.text import tr
from ..core.times import parse_times
from ..geometry.align import resample
from .raster import Raster

_LEAST_SHARED_PIXELS = 64


def read_frames(
    refs: Sequence[RasterRef], times: str | None, reading: Reading, feedback: Feedback
) -> Frames:
    """Frames in order of time, on the grid and in the units of the earliest."""
    if not refs:
        raise PlumeFluxError(tr("No frame was given. Choose at least one raster as Frames."))
    maps = [Raster(ref).column_map(reading, part) for ref, part in feedback.each(refs)]
    maps, seconds = _timed(maps, times)
    order = sorted(range(len(maps)), key=seconds.__getitem__)
    for earlier, later in zip(order, order[1:]):
        if seconds[later] == seconds[earlier]:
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


def _timed(maps: list[ColumnMap], times: str | None) -> tuple[list[ColumnMap], list[float]]:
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
    untimed = [frame.name for frame in maps if frame.time is None]
    if untimed and len(maps) > 1:
        raise PlumeFluxError(
            tr(
                "The time of {files} is missing. Set Times, for example to 0,15,27 (seconds) or "
                "to ISO 8601 times.",
                files=", ".join(untimed),
            )
        )
    return maps, [frame.time.timestamp() if frame.time else 0.0 for frame in maps]


def _like(first: ColumnMap, frame: ColumnMap, feedback: Feedback) -> ColumnMap:
    if frame.units and first.units and frame.units != first.units:
        factor = frame.kg_m2_per_unit / first.kg_m2_per_unit
        frame = replace(
            frame,
            values=(frame.values.astype(float) * factor).astype(np.float32),
            units=first.units,
            kg_m2_per_unit=first.kg_m2_per_unit,
            uncertainty=frame.uncertainty and frame.uncertainty * factor,
        )
    if frame.grid == first.grid:
        return frame
    feedback.note(
        tr("{file} was resampled to the grid of {first}.", file=frame.name, first=first.name)
    )
    return replace(frame, values=resample(frame.values, frame.grid, first.grid), grid=first.grid)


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
