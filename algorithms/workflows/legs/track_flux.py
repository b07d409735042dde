"""Columns along a track in; the flux through each leg out (Krautwurst et al. 2025, Eq. 1)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ...core.clock import moment_of
from ...core.errors import PlumeFluxError
from ...core.estimate import Estimate
from ...core.feedback import Feedback
from ...core.quantities import DEGREES, HECTOPASCALS
from ...core.text import tr
from ...core.units import recognise_units
from ...core.user_input import Place, Reading, Shape
from ...core.verdict import Verdict
from ...flux.crossing import GAP, MOST_FILLED, Crossings, Lines, cross
from ...flux.legs import Columns, leg_flux, line_verdict, no_flux, usable
from ...formats.map_bands import warn_of_assumed_column
from ...formats.navigation import POSITION
from ...formats.stated_air import air_for
from ...formats.tables.cells import TextTable
from ...formats.tables.clock import read_clock, with_time
from ...formats.tables.heading import called
from ...geometry.crs import ELLIPSOID
from ...geometry.shapes import lonlat_line_wkb, points_inside
from ...geometry.source import lonlat_of_source
from ...geometry.tracks import distance_along, straight_legs
from ...numerics.noise import pixel_noise
from ..winds.wind_source import WindSource
from .leg_rows import Leg, overall
from .leg_wind import downwind, require_direction, travelled_m, wind_through_leg

_FEWEST_IN_PLUME, _MOST_EMPTY = 3, 0.5


@dataclass(frozen=True)
class TrackJob:
    table: TextTable
    column: str
    plume: Sequence[Shape]
    wind: WindSource
    background: Sequence[Shape] = ()
    reading: Reading = field(default_factory=Reading)
    leg_column: str = ""
    source: Place | None = None
    precision: float | None = None


@dataclass(frozen=True, eq=False)
class Track:
    lon: np.ndarray
    lat: np.ndarray
    values: np.ndarray
    units: str
    kg_m2_per_unit: float
    seconds: np.ndarray | None  # since 1970
    stretches: list[slice]  # those that meet the plume
    plume: np.ndarray
    background: np.ndarray | None

    def metres(self, rows: np.ndarray | slice, origin: int) -> np.ndarray:
        lon, lat = self.lon[rows], self.lat[rows]
        azimuth, _, metres = ELLIPSOID.inv(
            self.lon[origin] + 0 * lon, self.lat[origin] + 0 * lat, lon, lat
        )
        return 1j * metres * np.exp(-1j * np.radians(azimuth))


@dataclass(frozen=True, eq=False)
class TrackLeg:
    leg: Leg
    number: int  # of its stretch
    rows: np.ndarray
    along: np.ndarray
    excess: np.ndarray
    precision: float


def read_track(job: TrackJob, feedback: Feedback) -> Track:
    table = job.table
    wanted = {name: f"geometry_{name} {POSITION[name]}" for name in ("lon", "lat")}
    *position, column = table.require(wanted | {job.column or "FIELD": called(job.column)})
    lon, lat = (table.measures(each, DEGREES) for each in position)
    known = (np.abs(lon) <= 360) & (np.abs(lat) <= 90)
    lon, lat, (table, time) = lon[known], lat[known], with_time(table)
    clock = read_clock(table, time) if time is not None and job.wind.name else None
    units = _units(job, column)
    reading = _with_stated_air(job.reading, table, units, feedback)
    warn_of_assumed_column(units, reading, feedback)
    table.report(feedback)
    if not job.background:
        feedback.note(tr("No background was given, so none is subtracted."))
    track = Track(
        lon,
        lat,
        table.numbers(column, gaps=True)[known],
        units,
        reading.atmosphere.kg_m2_per(units),
        clock.seconds[known] if clock and clock.dated else None,
        [],
        points_inside(job.plume, lon, lat),
        points_inside(job.background, lon, lat) if job.background else None,
    )
    if not track.plume.any():
        raise PlumeFluxError(
            tr("No point of {file} lies in the Plume polygon. Check both CRSs.", file=table.name)
        )
    if job.leg_column:
        (own,) = table.require({job.leg_column: called(job.leg_column)})
        labels = np.array(table.texts(own))[known]
        cuts = [0, *(np.flatnonzero(labels[1:] != labels[:-1]) + 1).tolist(), labels.size]
        stretches = [slice(start, stop) for start, stop in zip(cuts, cuts[1:])]
    else:
        stretches = straight_legs(track.metres(slice(None), lon.size // 2))
    met = [each for each in stretches if track.plume[each].sum() >= _FEWEST_IN_PLUME]
    return replace(track, stretches=met or [s for s in stretches if track.plume[s].any()])


def track_legs(job: TrackJob, track: Track, feedback: Feedback) -> tuple[list[TrackLeg], Estimate]:
    first = track.stretches[0].start + np.flatnonzero(track.plume[track.stretches[0]])
    origin = (
        lonlat_of_source(job.source)
        if job.source
        else (track.lon[first].mean(), track.lat[first].mean())
    )
    legs, refusals = [], []
    for number, part in feedback.each(range(len(track.stretches))):
        try:
            legs.append(_leg(job, track, number, origin, part))
        except PlumeFluxError as refusal:
            refusals.append(refusal)
    if len(legs) == 1:
        feedback.note(
            tr("One leg of a track does not show the turbulence, so its interval lacks it.")
        )
    return legs, overall([each.leg for each in legs], refusals, feedback)


def _with_stated_air(reading: Reading, table: TextTable, units: str, feedback: Feedback) -> Reading:
    """The lidar's retrieval writes the column and the pressure that its values refer to."""
    stated = table.find("background(_column)?")
    if stated is not None and (column := np.nanmedian(table.numbers(stated, gaps=True))) > 1e18:
        reading = reading.with_column(float(column))
    if units != "ppb" or (stated := table.find("column_pressure")) is None:
        return reading
    hpa = np.nanmedian(table.measures(stated, HECTOPASCALS))
    air = {"surface_pressure_hpa": float(hpa)} if hpa > 0 else {}
    return replace(reading, atmosphere=air_for(reading.atmosphere, air, table.name, feedback))


def _units(job: TrackJob, column: int) -> str:
    heading = job.table.header[column]
    spellings = *heading.stated, heading.units.replace("_", ""), heading.name.split("_")[-1]
    own = next(filter(None, map(recognise_units, spellings)), None)
    units = own if job.reading.units == "auto" else job.reading.units
    if units is None:
        raise PlumeFluxError(
            tr(
                "{file} does not state the units of {field}. Set Units, for example to percent.",
                file=job.table.name,
                field=job.column,
            )
        )
    return units


def _leg(
    job: TrackJob, track: Track, number: int, origin: tuple[float, float], feedback: Feedback
) -> TrackLeg:
    name, stretch = tr("leg {number}", number=number + 1), track.stretches[number]
    rows = np.arange(stretch.start, stretch.stop)
    inside = rows[track.plume[rows]]
    middle, empty = int(inside[inside.size // 2]), np.isnan(track.values[inside]).mean()
    # Between the points that have a value, the column is taken as linear.
    rows = rows[np.isfinite(track.values[rows])]
    if empty > _MOST_EMPTY or track.plume[rows].sum() < _FEWEST_IN_PLUME:
        raise no_flux(name, GAP)
    position = track.metres(rows, middle)
    _check_gaps(position, track.plume[rows], rows, inside, name, feedback)
    background = None if track.background is None else track.background[None, rows]
    lines = Lines(position[None], track.values[None, rows], track.plume[None, rows], background)
    found = cross(lines, track.units == "percent", 1)
    usable(found, name, feedback)
    time = None if track.seconds is None else moment_of(track.seconds[middle])
    place = track.lon[middle], track.lat[middle]
    wind = job.wind.at(*place, time, feedback)
    require_direction(wind)
    distance = downwind(origin, track.lon[inside], track.lat[inside], wind).mean(keepdims=True)
    travelled = travelled_m(distance, found, job.source is not None)
    wind, steadiness = wind_through_leg(job.wind, wind, place, time, travelled, feedback)
    precision, repeats = _noise(found, lines)
    precision = precision if job.precision is None else job.precision
    columns = Columns(track.kg_m2_per_unit, precision, repeats)
    flux = leg_flux(found, wind, columns, name, feedback).judged(steadiness)
    flux = flux.judged(
        line_verdict(lines, flux.estimate, columns) | Verdict.doubt("cut", found.runs_out[0])
    )
    geometry = lonlat_line_wkb(track.lon[rows], track.lat[rows])
    leg = Leg(name, geometry, time, wind, flux, distance)
    return TrackLeg(leg, number, rows, distance_along(position), found.excess[0], precision)


def _check_gaps(
    position: np.ndarray,
    plume: np.ndarray,
    rows: np.ndarray,
    inside: np.ndarray,
    name: str,
    feedback: Feedback,
) -> None:
    steps = np.abs(np.diff(position))
    crossing = steps[plume[1:] | plume[:-1]]
    gap = crossing.max() > 2.5 * np.median(steps)
    if (
        inside[0] < rows[0]
        or inside[-1] > rows[-1]
        or (gap and crossing.max() > MOST_FILLED * crossing.sum())
    ):
        raise no_flux(name, GAP)
    if plume.sum() < inside.size or crossing.max() > 12 * np.median(steps):
        feedback.warn(
            tr("{leg}: gaps inside the plume are filled by linear interpolation.", leg=name)
        )


def _noise(found: Crossings, lines: Lines) -> tuple[float, float]:
    """A point's precision, and how many points share an error, as after a running mean."""
    if lines.background is None:
        return pixel_noise(lines.values), 1.0
    residual = found.excess[0, lines.background[0] & ~lines.plume[0]].astype(float)
    repeats, power = 1.0, residual @ residual + 1e-300
    for lag in range(1, residual.size // 4):
        if (shared := residual[lag:] @ residual[:-lag] / power) < 0.1:
            break
        repeats += 2 * shared
    return float(found.scatter[0]), repeats
