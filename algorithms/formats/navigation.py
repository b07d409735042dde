"""Navigation logs, line times and view angles."""

from __future__ import annotations

import re
from pathlib import Path

import numpy as np

from ..core.clock import Clock
from ..core.errors import PlumeFluxError
from ..core.feedback import Feedback
from ..core.quantities import DEGREES, METRES
from ..core.text import tr
from ..geometry.navigation import Log
from .tables.clock import TIME, read_clock, with_time
from .tables.reading import read_table

POSITION = {
    "lon": r"(gps_?|g_)?long?(itude)? lng",
    "lat": r"(gps_?|g_)?lat(itude)?",
    "altitude": r"gps_?alt(itude)? (msl_|g_)?alt(itude)? msl_gps_altitude height",
}
_ATTITUDE = {
    "roll": r"roll(_angle)?",
    "pitch": r"pitch(_angle)?",
    "heading": r"(true_?)?heading t?hdg yaw",
}
_SBET_FIELDS = 17


def read_navigation(path: Path, feedback: Feedback) -> Log:
    if re.search(r"(?i)\.(out|sbet)$", path.name) or _is_binary_log(path):
        return _read_sbet(path)
    table = read_table(path, [*POSITION.values(), *_ATTITUDE.values()])
    columns = table.require(POSITION | _ATTITUDE)
    units = DEGREES, DEGREES, METRES, DEGREES, DEGREES, DEGREES
    values = np.stack([table.measures(*each) for each in zip(columns, units)], axis=1)
    values[(values[:, :3] == 0).all(axis=1) | (np.abs(values) == 999).all(axis=1)] = np.nan
    line, (table, time) = table.find("line frame"), with_time(table)
    clock = None if time is None else read_clock(table, time)
    if clock and np.isnan(clock.seconds).all():  # An empty column is as good as none.
        clock = None
    table.report(feedback)
    return Log(
        path.name,
        values[:, :3],
        values[:, 3:],
        clock,
        None if line is None else table.numbers(line, gaps=True),
    )


def read_line_times(path: Path, lines: int) -> Clock:
    table, column = with_time(read_table(path, [TIME]))
    clock = read_clock(table, len(table.header) - 1 if column is None else column)
    if clock.seconds.size != lines or not (np.diff(clock.seconds) > 0).all():
        raise PlumeFluxError(
            tr(
                "{file} must list one time for each of the image's {lines} lines, each later than "
                "the last. It has {count}. Name their column 'time'.",
                file=path.name,
                lines=lines,
                count=clock.seconds.size,
            )
        )
    return clock


def read_view_angles(path: Path, samples: int) -> np.ndarray:
    """(samples, 2) degrees to the right and forward."""
    names = r"(across|cross)(_?track)?(_angle)? (view_)?angle", r"along(_?track)?(_angle)?"
    table = read_table(path, names)
    across, along = (table.find(name) for name in names)
    if across is None and len(table.header) == 1:
        across = 0
    if across is None or len(table.rows) != samples:
        raise PlumeFluxError(
            tr(
                "{file} must have a column 'across' with one row for each of the image's {samples} "
                "samples: degrees to the right. A column 'along' may give degrees forward.",
                file=path.name,
                samples=samples,
            )
        )
    angles = np.zeros((samples, 2))
    for axis, column in enumerate((across, along)):
        if column is not None:
            angles[:, axis] = table.measures(column, DEGREES)
            if not (sound := np.abs(angles[:, axis]) < 90).all():
                raise table.refuse(
                    int(np.argmin(sound)), column, tr("is no angle below 90 degrees")
                )
    return angles


def _is_binary_log(path: Path) -> bool:
    with path.open("rb") as file:
        start = file.read(8 * _SBET_FIELDS)
    whole = path.stat().st_size % (8 * _SBET_FIELDS) == 0
    return whole and "sbet" in path.name.lower() and sum(byte > 127 for byte in start) > 20


def _read_sbet(path: Path) -> Log:
    """Applanix's trajectory: GPS seconds of the week, radians, and heights above the ellipsoid."""
    values = np.fromfile(path, "<f8")
    records = values[: values.size // _SBET_FIELDS * _SBET_FIELDS].reshape(-1, _SBET_FIELDS)
    if path.stat().st_size != records.nbytes or not (np.abs(records[:, 1:3]) < 7).any():
        raise PlumeFluxError(
            tr(
                "{file} is not a whole SBET file of 136-byte records. Export or download it again.",
                file=path.name,
            )
        )
    seconds, lat, lon, altitude, _, _, _, roll, pitch, heading, wander = records[:, :11].T
    # The heading is of the inertial platform, whose north has wandered.
    attitude = np.degrees(np.stack([roll, pitch, heading - wander], axis=1))
    position = np.stack([np.degrees(lon), np.degrees(lat), altitude], axis=1)
    return Log(path.name, position, attitude, Clock(seconds.copy(), dated=False, gps_week=True))
