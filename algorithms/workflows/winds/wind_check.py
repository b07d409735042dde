"""A model's wind beside an aircraft's own, along its track (Krautwurst et al. 2025, D1)."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...core.clock import moment_of
from ...core.errors import PlumeFluxError
from ...core.feedback import Feedback
from ...core.grid import LONLAT
from ...core.provenance import Provenance
from ...core.quantities import HECTOPASCALS, METRES
from ...core.table import Field, Table
from ...core.text import tr
from ...core.times import format_moment
from ...formats.navigation import POSITION
from ...formats.weather.measured import read_measured
from ...formats.weather.model import Model
from ...formats.weather.opening import open_model
from ...geometry.shapes import lonlat_wkb
from ...report.charts import plot
from ...report.figure import Series
from ...report.page import caption, report_page
from ...transport.winds.modelled import wind_at_pressure
from ...transport.winds.sounding import sound

_MOST_POINTS = 400


@dataclass(frozen=True, eq=False)
class Checked:
    at: np.ndarray  # (n, 3): longitude, latitude, seconds
    height: np.ndarray  # above the ground
    mixed: np.ndarray  # within the boundary layer
    measured: np.ndarray  # east + i north
    modelled: np.ndarray

    @property
    def counted(self) -> np.ndarray:
        """The plume is in the boundary layer, so that is what counts if the aircraft went there."""
        return self.mixed if self.mixed.any() else ~self.mixed

    @property
    def summary(self) -> tuple[float, float, float]:
        """The model's mean error of speed and of direction, and its RMS error of speed."""
        ours, theirs = self.modelled[self.counted], self.measured[self.counted]
        errors = np.abs(ours) - np.abs(theirs)
        turn = np.angle((theirs * ours.conj()).sum(), deg=True)
        return float(errors.mean()), float(turn), float(np.sqrt(np.mean(errors**2)))

    def describe(self) -> str:
        speed, direction, rms = self.summary
        return tr(
            "{where}, the model differs from the aircraft by {speed:+.2f} m/s (RMS {rms:.2f}) and "
            "{direction:+.1f} degrees.",
            where=tr("In the boundary layer") if self.mixed.any() else tr("Along the track"),
            speed=speed,
            rms=rms,
            direction=direction,
        )

    def table(self) -> Table:
        fields = (
            Field("time", str),
            Field("height", units="m"),
            Field("in_boundary_layer", int),
            *(Field(f"speed_{whose}", units="m/s") for whose in ("measured", "model")),
            *(Field(f"from_{whose}", units="degrees") for whose in ("measured", "model")),
        )
        times = [format_moment(moment_of(seconds)) for seconds in self.at[:, 2]]
        winds = np.array([self.measured, self.modelled])
        columns = times, self.height, self.mixed, *np.abs(winds), *_from_deg(winds)
        rows = [
            dict(zip((field.name for field in fields), values), geometry=lonlat_wkb(*at[:2]))
            for at, *values in zip(self.at, *columns)
        ]
        return Table(fields, rows, "Point", LONLAT)

    def report(self, provenance: Provenance, feedback: Feedback) -> str:
        minutes = (self.at[:, 2] - self.at[0, 2]) / 60
        winds = np.array([self.measured, self.modelled])
        label = tr("Minutes after {time}", time=format_moment(moment_of(round(self.at[0, 2]))))
        centre = float(_from_deg(winds.sum()))
        parts = [plot([Series("", minutes, self.height)], label, tr("Height above ground (m)"))]
        for values, name in (
            (np.abs(winds), tr("Wind speed (m/s)")),
            ((_from_deg(winds) - centre + 180) % 360 + centre - 180, tr("Wind from (degrees)")),
        ):
            pair = [
                Series(n, minutes, own) for n, own in zip((tr("Aircraft"), tr("Model")), values)
            ]
            parts.append(plot(pair, label, name))
        parts.append(caption(tr("Points outside the model's area, hours or levels are left out.")))
        return report_page(tr("Wind along the track"), self.describe(), parts, provenance, feedback)


def check_wind(files: list[Path], track: Path, smoothing_s: float, feedback: Feedback) -> Checked:
    model, flown = open_model(files, feedback), read_measured(track)
    sensor, places = flown.sensors[0], flown.places()
    pressure = flown.column("(static_?)?pressure p", HECTOPASCALS)
    vertical = flown.column(POSITION["altitude"], METRES) if pressure is None else 100 * pressure
    if places is None or vertical is None or sensor.values.shape[1] < 2 or not flown.clock.dated:
        raise PlumeFluxError(
            tr(
                "{file} must have dated times, lat, lon, pressure or altitude, and wind with its "
                "direction. Add what is missing.",
                file=track.name,
            )
        )
    for note in (*flown.table.notes, sensor.remark):
        feedback.note(note)
    at = np.column_stack([places, flown.clock.seconds, vertical])[sensor.rows]
    wind, known = sensor.values @ [1, 1j], np.flatnonzero(np.isfinite(at).all(axis=1))
    rows, reason = [], PlumeFluxError(tr("{file} has no whole row. Check it.", file=track.name))
    for index, _ in feedback.each(known[:: known.size // _MOST_POINTS + 1].tolist()):
        weights = np.exp(
            -0.5 * np.minimum(((at[:, 2] - at[index, 2]) / max(smoothing_s, 1e-3)) ** 2, 200)
        )
        try:
            height, mixed, modelled = _modelled(model, at[index], pressure is not None)
        except PlumeFluxError as outside:
            reason = outside
        else:
            rows.append((at[index, :3], height, mixed, weights @ wind / weights.sum(), modelled))
    if not rows:
        raise reason
    checked = Checked(*map(np.array, zip(*rows)))
    feedback.note(checked.describe())
    return checked


def _modelled(model: Model, point: np.ndarray, by_pressure: bool) -> tuple[float, bool, complex]:
    lon, lat, seconds, vertical = point.tolist()
    air = sound(model, lon, lat, seconds)
    height = vertical - (air.ground_m or 0)
    if by_pressure:
        wind = wind_at_pressure(model, (lon, lat, seconds), vertical)
        height = float(np.interp(-vertical, [-air.surface_pa, *-air.pressure], [0, *air.height]))
    elif air.ground_m is None or not (air.height.size and 0 < height <= air.height[-1]):
        raise PlumeFluxError(
            tr(
                "The aircraft is outside the levels of {file}, or the ground's height is not in "
                "it. Give the levels around the flight, and the single-level file as Surface.",
                file=model.name,
            )
        )
    else:
        wind = air.wind_at(height)
    return height, height < (model.surface("blh", lon, lat, seconds) or 0), wind


def _from_deg(wind: np.ndarray) -> np.ndarray:
    return (270 - np.angle(wind, deg=True)) % 360
