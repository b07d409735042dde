"""Reading several views of one scene onto one grid and one clock."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime

import numpy as np

from ..core.column import Ancillary, ColumnMap, Frames
from ..core.errors import PlumeFluxError
from ..core.feedback import Feedback
from ..core.grid import Grid, Window
from ..core.text import tr
from ..core.times import parse_times
from ..core.user_input import FrameRefs, Reading
from ..geometry.align import fill_nearest, resample
from ..geometry.nearest import nearest_of_grid, window_over
from .pixel_times import frame_seconds, read_pixel_times
from .raster import NoData, Raster

_LEAST_SHARED_PIXELS = 64


class FrameFiles:
    """Open frames, read in order of time on the grid and in the units of the earliest.

    A window counts in the pixels of ``grid``.
    """

    def __init__(self, refs: FrameRefs, reading: Reading) -> None:
        if not refs.rasters:
            raise PlumeFluxError(tr("No frame was given. Choose at least one raster as Frames."))
        self._refs, self._reading = refs, reading
        self._rasters = rasters = [Raster(ref) for ref in refs.rasters]
        self._moments, self._seconds = _timed([each.time(reading) for each in rasters], refs.times)
        order = np.argsort(self._seconds or [0.0] * len(rasters), kind="stable")
        self._earliest = int(order[0])
        self.grid = rasters[self._earliest].grid
        self.name = ", ".join(rasters[index].name for index in order)

    def read(self, window: Window | None, feedback: Feedback) -> Frames:
        maps = [
            replace(raster.column_map(self._reading, part, self._over(raster, window)), time=moment)
            for (raster, part), moment in zip(feedback.each(self._rasters), self._moments)
        ]
        seconds, grids = self._seconds, [frame.grid for frame in maps]
        if clocks := read_pixel_times(self._rasters, grids, self._refs.pixel_times, feedback):
            seconds, offsets = frame_seconds(clocks, seconds, feedback)
            maps = [replace(frame, pixel_seconds=own) for frame, own in zip(maps, offsets)]
        return _in_order(maps, seconds, maps[self._earliest] if window else None, feedback)

    def _over(self, raster: Raster, window: Window | None) -> Window | None:
        if window is None or raster.grid == self.grid:
            return window
        own = window_over(raster.grid, self.grid.crop(window))
        if own is None:
            raise _no_overlap(raster.name, self._rasters[self._earliest].name)
        return own


def _in_order(
    maps: list[ColumnMap], seconds: list[float] | None, lead: ColumnMap | None, feedback: Feedback
) -> Frames:
    """On the grid of ``lead``, or else of the earliest."""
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
    first = lead or maps[order[0]]
    frames = Frames(
        tuple(_like(first, maps[index], feedback) for index in order),
        tuple(seconds[index] - seconds[order[0]] for index in order),
    )
    _check_overlap(frames)
    return frames


def _timed(
    stated: list[datetime | None], times: str | None
) -> tuple[Sequence[datetime | None], list[float] | None]:
    given = parse_times(times) if times else []
    if given and len(given) != len(stated):
        raise PlumeFluxError(
            tr(
                "Times holds {times} value(s) for {frames} frame(s). Give one time for each "
                "frame, in the same order. With decimal commas, separate them by semicolons.",
                times=len(given),
                frames=len(stated),
            )
        )
    seconds = [value for value in given if isinstance(value, float)]
    if seconds:
        return stated, seconds
    moments = [value for value in given if isinstance(value, datetime)] or stated
    if len(moments) > 1 and not all(moments):
        return moments, None
    return moments, [moment.timestamp() if moment else 0.0 for moment in moments]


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
            raise _no_overlap(frame.name, frames.maps[0].name)


def _no_overlap(file: str, first: str) -> NoData:
    return NoData(
        tr(
            "{file} does not overlap the frames before it, starting with {first}. Give "
            "views of the same ground, and check each one's CRS.",
            file=file,
            first=first,
        )
    )
