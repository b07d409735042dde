"""A scene's wind record, other sources and changes of rate, from what the user gives."""

from __future__ import annotations

import math
import re
from pathlib import Path

import numpy as np

from ...core.clock import Clock
from ...core.errors import PlumeFluxError
from ...core.feedback import Feedback
from ...core.text import tr
from ...formats.weather.measured import read_measured
from ...formats.weather.opening import kind_of
from ...simulation.gusts import Record
from ...simulation.scenario import START
from ...simulation.sources import Changes, Source
from ..winds.wind_source import WindSource

_MOST_OTHERS = 20
_LONGEST_GAP_S, _BEFORE_S, _AFTER_S = 600.0, 1800.0, 300.0


def other_sources(text: str, height_m: float) -> tuple[Source, ...]:
    rows = _rows(text, ",")
    if len(rows) > _MOST_OTHERS or not all(3 <= len(r) <= 5 and min(r[2:]) >= 0 for r in rows):
        raise PlumeFluxError(
            tr(
                "Other sources cannot be '{text}'. Give up to {most}, each as metres east, metres "
                "north and kg/h, then a radius and a height if wanted. For example: 200,-50,100; "
                "-150,0,300,40.",
                text=text,
                most=_MOST_OTHERS,
            )
        )
    filled = (row + [0.0, height_m][len(row) - 3 :] for row in rows)
    return tuple(Source(east, north, rate, radius, z) for east, north, rate, radius, z in filled)


def rate_changes(text: str) -> Changes:
    rows = _rows(text, "=")
    paired = all(len(row) == 2 and row[1] >= 0 for row in rows)
    if not paired or any(later[0] <= earlier[0] for earlier, later in zip(rows, rows[1:])):
        raise PlumeFluxError(
            tr(
                "Changes of rate cannot be '{text}'. Give rising seconds after the first frame, "
                "each with a multiple of the rate. For example: -60=1; -50=2.5.",
                text=text,
            )
        )
    return tuple((seconds, multiple) for seconds, multiple in rows)


def _rows(text: str, separator: str) -> list[list[float]]:
    """A row that is not all finite numbers comes back empty."""
    rows = []
    for part in filter(str.strip, re.split(r"[;\n]", text)):
        try:
            row = [float(cell) for cell in part.split(separator)]
        except ValueError:
            row = []
        rows.append(row if all(map(math.isfinite, row)) else [])
    return rows


def wind_record(path: Path, field: str, time: str, span_s: float, feedback: Feedback) -> Record:
    """The sensor nearest 10 m, around frames that start at ``time`` or in the record's middle."""
    if kind_of(path) != "table":
        raise PlumeFluxError(
            tr("{file} holds no gusts. Give a table from an anemometer or a lidar.", file=path.name)
        )
    file = read_measured(path, field)
    sensor = min(file.sensors, key=lambda each: abs(math.log(max(each.height or 10, 0.1) / 10)))
    seconds, order = np.unique(file.clock.seconds[sensor.rows], return_index=True)
    first = float(seconds[np.searchsorted(seconds, (seconds[0] + seconds[-1]) / 2)])
    if time:
        first = float(WindSource(time=time).moment(None, feedback).on(file.clock)[0])
    runs = np.split(np.arange(seconds.size), np.flatnonzero(np.diff(seconds) > _LONGEST_GAP_S) + 1)
    seconds = seconds - first
    run = next((r for r in runs if seconds[r[0]] <= 0 and seconds[r[-1]] >= span_s), runs[0][:0])
    if run.size < 2:
        raise PlumeFluxError(
            tr(
                "The wind in {file} runs from {first} to {last}. It must cover the frames, which "
                "start at {time}, with no gap over ten minutes. Change Time or Times.",
                file=path.name,
                first=file.clock.describe(seconds[0] + first),
                last=file.clock.describe(seconds[-1] + first),
                time=file.clock.describe(first),
            )
        )
    low, high = np.searchsorted(seconds[run], [-_BEFORE_S, span_s + _AFTER_S])
    run = run[low : high + 1]
    values, height = sensor.values[order[run]], sensor.height or 10.0
    feedback.note(
        tr(
            "The wind is that of {file}, taken as measured at {height:g} m. The first frame is at "
            "{time}.",
            file=path.name,
            height=height,
            time=file.clock.describe(first),
        )
    )
    from_deg = np.degrees(np.arctan2(*-values.T)) if values.shape[1] == 2 else None
    dated = Clock(np.array([first]), file.clock.dated, file.clock.gps_week)
    return Record(
        tuple(seconds[run].tolist()),
        tuple(np.linalg.norm(values, axis=1).tolist()),
        None if from_deg is None else tuple(from_deg.tolist()),
        height,
        float(dated.on(Clock(np.array([START.timestamp()]), True))[0]),
    )
