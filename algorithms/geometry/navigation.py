"""Where a platform was and how it was turned, at any time."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial.transform import Rotation, Slerp

from ..core.clock import Clock
from ..core.cycles import unwrap, within_180
from ..core.errors import PlumeFluxError
from ..core.feedback import Feedback
from ..core.text import tr
from .crs import ELLIPSOID

_LONGEST_GAP_S, _LONGEST_GAP_ROWS = 1.0, 50
_MOST_LINES_LOST = 0.1  # of a log with a row for each line, to fill values at its ends


@dataclass(frozen=True, eq=False)
class Log:
    """Navigation as it was recorded. NaN marks a fill value."""

    name: str
    position: np.ndarray  # (n, 3): longitude, latitude, altitude
    attitude: np.ndarray  # (n, 3): roll, pitch and heading in degrees
    clock: Clock | None = None
    lines: np.ndarray | None = None  # the image line of each row, from 0, if the log says

    @property
    def sound(self) -> np.ndarray:
        return np.isfinite(self.position).all(axis=1) & np.isfinite(self.attitude).all(axis=1)


@dataclass(frozen=True, eq=False)
class Poses:
    """One for each image line. The position is NaN where the navigation has none."""

    position: np.ndarray
    attitude: np.ndarray  # (lines, 3, 3): from forward, right, down to north, east, down
    clock: Clock | None


def rotation(roll_pitch_heading: np.ndarray) -> Rotation:
    return Rotation.from_euler("ZYX", np.array(roll_pitch_heading)[..., ::-1], degrees=True)


def poses_at(
    log: Log, lines: int, times: Clock | None, clock_offset_s: float, feedback: Feedback
) -> Poses:
    """Without ``times`` the log must have a row for each line."""
    _check_degrees(log, feedback)
    if times is None:
        rows = _row_numbers(log, lines)
        if log.clock is None and not clock_offset_s:
            return _interpolate(log, rows, np.arange(lines, dtype=float), None, feedback)
    if log.clock is None:
        raise PlumeFluxError(
            tr(
                "{file} has no column 'time', so line times and a clock offset cannot be used. "
                "Add that column, or give one row for each line and neither of those.",
                file=log.name,
            )
        )
    if times is None:
        known = np.isfinite(log.clock.seconds)
        wanted = np.interp(np.arange(lines), rows[known], log.clock.seconds[known], np.nan, np.nan)
        times = Clock(wanted + clock_offset_s, log.clock.dated)
        return _interpolate(log, log.clock.seconds, times.seconds, times, feedback)
    wanted = times.on(log.clock) + clock_offset_s
    _check_cover(log, log.clock, wanted)
    dated = times.dated and not log.clock.dated
    clock = Clock(times.seconds + clock_offset_s if dated else wanted, dated or log.clock.dated)
    return _interpolate(log, log.clock.seconds, wanted, clock, feedback)


def _row_numbers(log: Log, lines: int) -> np.ndarray:
    if len(log.position) == lines:
        return np.arange(lines, dtype=float)
    if log.lines is not None and np.nanmin(log.lines) <= 0 and np.nanmax(log.lines) == lines - 1:
        return log.lines
    raise PlumeFluxError(
        tr(
            "The navigation in {file} does not cover the image line by line: it has {rows} rows "
            "for {lines} lines. Give one row for each line, or set Line times.",
            file=log.name,
            rows=len(log.position),
            lines=lines,
        )
    )


def _check_cover(log: Log, clock: Clock, wanted: np.ndarray) -> None:
    known = clock.seconds[log.sound]
    first, last = np.nanmin(known), np.nanmax(known)
    if wanted.min() < first - 1e-4 or wanted.max() > last + 1e-4:
        raise PlumeFluxError(
            tr(
                "The navigation in {file} does not cover the lines: it runs from {first} to "
                "{last}, and they from {start} to {end}. Check that both are of this flight and "
                "on one clock, or set Clock offset.",
                file=log.name,
                first=clock.describe(first),
                last=clock.describe(last),
                start=clock.describe(wanted.min()),
                end=clock.describe(wanted.max()),
            )
        )


def _interpolate(
    log: Log, known: np.ndarray, wanted: np.ndarray, clock: Clock | None, feedback: Feedback
) -> Poses:
    rows = np.flatnonzero(log.sound & np.isfinite(known))
    known, first = np.unique(known[rows], return_index=True)
    if known.size < 0.5 * rows.size:
        raise PlumeFluxError(
            tr(
                "Most times in {file} are repeated. Save it again with fractions of a second.",
                file=log.name,
            )
        )
    position, attitude = log.position[rows[first]], log.attitude[rows[first]]
    inside = (wanted >= known[0] - 1e-4) & (wanted <= known[-1] + 1e-4)
    _report_lost(log, inside, feedback)
    wanted = np.where(inside, wanted, known[0]).clip(known[0], known[-1])
    if known.size == 1:
        turned = rotation(attitude[[0] * wanted.size])
    else:
        _check_gaps(log, known, wanted, feedback)
        turned = Slerp(known, rotation(attitude))(wanted)
    position[:, 0] = unwrap(position[:, 0])
    position = np.stack([np.interp(wanted, known, values) for values in position.T], axis=1)
    position[:, 0] = within_180(position[:, 0])
    position[~inside] = np.nan
    return Poses(position, turned.as_matrix(), clock)


def _report_lost(log: Log, inside: np.ndarray, feedback: Feedback) -> None:
    text = tr(
        "The navigation in {file} does not cover {count} of the {lines} lines, at the start or "
        "the end.",
        file=log.name,
        count=(~inside).sum(),
        lines=inside.size,
    )
    if 1 - inside.mean() > _MOST_LINES_LOST:
        raise PlumeFluxError(text + " " + tr("Cut those lines from both files."))
    if not inside.all():
        feedback.warn(text + " " + tr("They get no position."))


def _check_gaps(log: Log, known: np.ndarray, wanted: np.ndarray, feedback: Feedback) -> None:
    steps = np.diff(known)
    after = np.searchsorted(known, wanted).clip(1, steps.size)
    on_a_row = np.minimum(wanted - known[after - 1], known[after] - wanted) < 1e-4
    bridged = np.where(on_a_row, 0, steps[after - 1])
    usual, line = np.median(steps), int(np.argmax(bridged))
    if bridged[line] <= 1.5 * usual:
        return
    text = tr(
        "The navigation in {file} has a gap of {gap:.3g} {units} at image line {line}.",
        file=log.name,
        gap=bridged[line],
        units="s" if log.clock else tr("lines"),
        line=line + 1,
    )
    if bridged[line] > (max(_LONGEST_GAP_S, 3.5 * usual) if log.clock else _LONGEST_GAP_ROWS):
        raise PlumeFluxError(text + " " + tr("That is too long to bridge: cut the image there."))
    feedback.warn(text + " " + tr("It is bridged by interpolation."))


def _check_degrees(log: Log, feedback: Feedback) -> None:
    (lon, lat, _), attitude = log.position[log.sound].T, log.attitude[log.sound]
    if not lon.size or np.abs(lat).max() > 90 or np.abs(lon).max() > 360:
        raise PlumeFluxError(
            tr(
                "{file} holds no valid positions. Give latitude and longitude in degrees, and "
                "check that they are not swapped.",
                file=log.name,
            )
        )
    marks = np.unique(np.linspace(0, lon.size - 1, min(lon.size // 10 + 2, 200)).astype(int))
    course, _, metres = ELLIPSOID.inv(
        lon[marks[:-1]], lat[marks[:-1]], lon[marks[1:]], lat[marks[1:]]
    )
    heading, moving = attitude[marks[:-1], 2], metres > 0

    def off_course(degrees: np.ndarray) -> float:
        angles = np.abs(within_180(degrees - course))[moving]
        return float(np.median(angles)) if angles.size else 0.0

    as_degrees, as_radians = off_course(heading), off_course(np.degrees(heading))
    wraps = (np.abs(np.abs(np.diff(attitude[:, 2])) - 2 * np.pi) < 0.3).any()
    small = np.abs(attitude).max() <= 2 * np.pi + 1e-3
    # Read as degrees, positions in radians lie off West Africa and move 57 times too slowly.
    span = np.nanmax(log.clock.seconds) - np.nanmin(log.clock.seconds) if log.clock else np.inf
    crawls = np.abs(lat).max() <= np.pi / 2 and np.abs(lon).max() <= 2 * np.pi
    crawls = crawls and 0 < metres.sum() < 5 * span < np.inf
    if crawls or (small and (wraps or (as_degrees > 10 and as_radians < as_degrees / 2))):
        raise PlumeFluxError(
            tr(
                "The angles in {file} seem to be in radians. Convert them to degrees, or end the "
                "names of their columns with _rad.",
                file=log.name,
            )
        )
    if as_degrees > 45:
        feedback.warn(
            tr(
                "The heading in {file} is {angle:.0f} degrees off the course over the ground. "
                "Check that it is in degrees, clockwise from true north.",
                file=log.name,
                angle=as_degrees,
            )
        )
