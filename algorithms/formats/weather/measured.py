"""The wind in a table: an anemometer, a wind lidar, or an aircraft."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ...core.clock import DAY_S, Clock
from ...core.errors import PlumeFluxError
from ...core.quantities import DEGREES, METRES, Quantity
from ...core.text import tr
from ..navigation import POSITION
from ..tables.cells import TextTable
from ..tables.clock import TIME, read_clock, with_time
from ..tables.heading import called
from .opening import open_table
from .stations import check_one_station, rows_of_station
from .wind_columns import EXPECTED, as_exported, wind_columns, wind_values


@dataclass(frozen=True, eq=False)
class Sensor:
    height: float | None  # above the ground
    rows: np.ndarray
    values: np.ndarray  # (n, 2) east and north; or (n, 1) speed, where there is no direction
    remark: str  # its columns and gaps, for the log


@dataclass(frozen=True, eq=False)
class Measured:
    table: TextTable
    clock: Clock
    sensors: list[Sensor]

    def column(self, pattern: str, quantity: Quantity) -> np.ndarray | None:
        found = self.table.find(pattern)
        return None if found is None else self.table.measures(found, quantity)

    def places(self) -> np.ndarray | None:
        lon, lat = (self.column(POSITION[name], DEGREES) for name in ("lon", "lat"))
        if lon is not None and lat is not None:
            return np.stack([lon, lat], axis=1)
        above = "\n".join(self.table.preamble)  # as Open-Meteo writes them
        stated = [
            re.findall(rf"(?m)^{n}: (-?\d+\.?\d*)$", above) for n in ("longitude", "latitude")
        ]
        if any(len(each) != 1 for each in stated):
            return None
        return np.tile(np.array(stated, float).T, (len(self.table.rows), 1))

    def seconds_at(self, when: Clock) -> float:
        """On the file's clock. Where either lacks the date, it is the day that the file covers."""
        seconds = float(when.on(self.clock)[0])
        first, last = np.nanmin(self.clock.seconds), np.nanmax(self.clock.seconds)
        if when.dated == self.clock.dated and (when.dated or first <= seconds <= last):
            return seconds
        earliest = seconds + DAY_S * np.ceil((first - seconds) / DAY_S)
        if earliest + DAY_S <= last:
            raise PlumeFluxError(
                tr(
                    "{file} has that time of day more than once. Give dates, both in the file and "
                    "in Time.",
                    file=self.table.name,
                )
            )
        return float(earliest) if earliest <= last else seconds


def read_measured(path: Path, field: str = "", station: str = "") -> Measured:
    """``field`` names the column of speeds, where the usual names do not."""
    expected = [f"{TIME} date hour|hh", *EXPECTED, called(field) or TIME]
    table = as_exported(open_table(path, expected))
    if not (chosen := rows_of_station(table, station)).all():
        table = replace(table, rows=[row for row, own in zip(table.rows, chosen) if own])
    table, time = with_time(table)
    if time is None:
        (time,) = table.require({"time": TIME})
    clock, sensors = read_clock(table, time), []
    level = table.find("height z level range")
    for height, columns in wind_columns(table, field).items():
        values, used = wind_values(table, columns)
        known = np.isfinite(clock.seconds) & np.isfinite(values).all(axis=1)
        heights = table.measures(level, METRES) if height is None and level is not None else None
        if heights is not None and np.unique(heights[known]).size <= known.sum() / 2 + 50:
            groups = [(float(h), known & (heights == h)) for h in np.unique(heights[known])]
        else:
            groups = [(height, known)]  # type: ignore[list-item]
        remark = tr(
            "The wind in {file} is read from: {columns}. {gaps} of {count} rows are gaps: blank, "
            "fill or impossible.",
            file=table.name,
            columns=", ".join(table.header[column].label for column in (time, *used)),
            gaps=(~known).sum(),
            count=known.size,
        )
        sensors += [
            Sensor(h, np.flatnonzero(own), values[own], remark) for h, own in groups if own.any()
        ]
    for each in sensors:
        check_one_station(table, each.rows, clock.seconds[each.rows], each.values)
    if not sensors:
        raise PlumeFluxError(
            tr(
                "There is no wind in {file}. It needs the columns speed and direction, or u and "
                "v. Name them so, or give the speed's column as Wind field.",
                file=table.name,
            )
        )
    return Measured(table, clock, sensors)
