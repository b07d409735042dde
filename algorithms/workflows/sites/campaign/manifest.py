"""A table of jobs. What is wrong with one row fails that row alone."""

from __future__ import annotations

import math
import os
import unicodedata
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from ....core.errors import PlumeFluxError
from ....core.quantities import DEGREES, DIRECTIONS, HECTOPASCALS, METRES, SPEEDS
from ....core.text import tr
from ....core.units import AIR_LIMITS, COLUMN_UNITS, Atmosphere, recognise_units
from ....formats.tables.cells import TextTable
from ....services.weather import NAMES
from .manifest_times import ManifestTimes, is_bare_date

#: Plain values only, so that it goes to another process or machine as it is.
Job = dict[str, Any]

REQUIRED = {"id": "id", "frames": "frames?", "lon": "lon(g|gitude)?", "lat": "lat(itude)?"}
_AIR = {name.rpartition("_")[0]: name for name in AIR_LIMITS}  # without the unit
LIMITS = {
    "lon": (-180, 360),
    "lat": (-90, 90),
    "wind_speed": (0.01, 100),
    "wind_sigma": (0, 100),
    "wind_from": (-360, 360),
    "wind_height": (0.5, 5000),
    "plume_height": (0, 5000),
    "air_temperature": (200, 400),
    **{column: AIR_LIMITS[name] for column, name in _AIR.items()},
}
_QUANTITIES = {
    "speed": SPEEDS,
    "sigma": SPEEDS,
    "height": METRES,
    "pressure": HECTOPASCALS,
    "from": DIRECTIONS,
}
_NAMES = {
    **{
        name: name
        for name in (*LIMITS, "times", "units", "wind_file", "wind_station", "wind_service")
    },
    **REQUIRED,
    "wind_from": "wind_from wind_dir(ection)?",
    "site": "site name",
    "time": "(date_?)?time_utc utc_time time date_?time timestamp date",
    "date": "date",
}


def _columns(table: TextTable) -> dict[str, int]:
    table.require(REQUIRED)
    return {name: at for name, form in _NAMES.items() if (at := table.find(form)) is not None}


def unused_columns(table: TextTable) -> list[str]:
    """A misspelt column would otherwise leave its jobs on a default."""
    used = _columns(table).values()
    return [
        head.label or str(index + 1)
        for index, head in enumerate(table.header)
        if index not in used and not head.is_called("fid|geometry_l(on|at)")
    ]


def read_jobs(table: TextTable) -> Iterator[Job]:
    columns = _columns(table)
    time, date, times = (
        ManifestTimes(table, columns.get(n), listed=n == "times") for n in ("time", "date", "times")
    )
    seen = set()
    for row, (line, cells) in enumerate(table.rows):
        texts = {name: cells[column] for name, column in columns.items()}
        job: Job = {"id": texts["id"] or f"line {line}", "site": texts.get("site", "")}
        try:
            if job["id"] in seen:
                raise table.refuse(row, columns["id"], tr("is the id of an earlier row"))
            seen.add(job["id"])
            job |= {
                name: _number(table, row, columns[name], name) for name in LIMITS if name in columns
            }
            job |= _files(table, row, columns, texts) | {
                "times": times.of(row) or texts.get("times", "")
            }
            job |= {"units": _units(table, row, columns.get("units")), "time": time.of(row) or None}
            if not job["time"] or is_bare_date(texts["time"]):
                # It serves the report if the frames have no time, and never the wind.
                day, job["time"] = job["time"] or date.of(row), None
                job |= {"date": day} if day else {}
            if texts.get("wind_station"):
                job["wind_station"] = texts["wind_station"]
            if texts.get("wind_service"):
                job["wind_service"] = _service(table, row, columns["wind_service"])
        except PlumeFluxError as error:
            job["problem"] = str(error)
        yield job


def air_of(job: Job) -> Atmosphere:
    return Atmosphere(**{name: job[column] for column, name in _AIR.items() if job.get(column)})


def _number(table: TextTable, row: int, column: int, name: str) -> float | None:
    kind, (low, high) = name.rpartition("_")[2], LIMITS[name]
    value = table.measure(
        row, column, None if kind == "temperature" else _QUANTITIES.get(kind, DEGREES)
    )
    if kind == "temperature":
        (value,) = table.kelvins(column, np.array([value])).tolist()
    if math.isnan(value) and name not in REQUIRED:
        return None
    if not low <= value <= high:
        raise table.refuse(row, column, tr("is not from {low:g} to {high:g}", low=low, high=high))
    return value


def _units(table: TextTable, row: int, column: int | None) -> str:
    text = "" if column is None else table.rows[row][1][column]
    if column is None or text.lower() in ("", "auto"):
        return "auto"
    if not (units := recognise_units(text)):
        raise table.refuse(row, column, tr("is not one of: {words}", words=", ".join(COLUMN_UNITS)))
    return units


def _service(table: TextTable, row: int, column: int) -> str:
    if (word := table.rows[row][1][column].lower()) not in NAMES:
        raise table.refuse(row, column, tr("is not one of: {words}", words=", ".join(NAMES)))
    return word


def _files(table: TextTable, row: int, columns: dict[str, int], texts: dict[str, str]) -> Job:
    def located(text: str) -> str:
        """Windows has its own separator, and macOS its own way to store accents."""
        folder, names = (table.folder or Path()).absolute(), (text, text.replace("\\", "/"))
        forms = [unicodedata.normalize(form, names[1]) for form in ("NFC", "NFD")]
        paths = [str(folder / name.strip()) for name in (*names, *forms)]
        return next(filter(os.path.exists, paths), paths[1])

    frames = [located(each) for each in texts["frames"].split("|") if each.strip()]
    if not frames:
        raise table.refuse(row, columns["frames"], tr("names no file"))
    return {"frames": frames, "wind_file": texts.get("wind_file") and located(texts["wind_file"])}
