"""A table of jobs. What is wrong with one row fails that row alone."""

from __future__ import annotations

import math
import os
import unicodedata
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ....core.errors import PlumeFluxError
from ....core.text import tr
from ....core.units import AIR_LIMITS, COLUMN_UNITS, Atmosphere, recognise_units
from ....formats.tables.cells import SPEEDS, TextTable
from .manifest_times import ManifestTimes

#: Plain values only, so that it goes to another process or machine as it is.
Job = dict[str, Any]

REQUIRED = {"id": "id", "frames": "frames?", "lon": "lon(g|gitude)?", "lat": "lat(itude)?"}
_AIR = {name.rpartition("_")[0]: name for name in AIR_LIMITS}  # without the unit
_LIMITS = {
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


def read_jobs(table: TextTable) -> Iterator[Job]:
    table.require(REQUIRED)
    patterns = {name: name for name in (*_LIMITS, "times", "units", "wind_file")}
    patterns |= REQUIRED | {"site": "site name", "time": "time date_?time date"}
    columns = {name: at for name, form in patterns.items() if (at := table.find(form)) is not None}
    time, times = (
        ManifestTimes(table, columns.get(n), listed=n == "times") for n in ("time", "times")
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
                name: _number(table, row, columns[name], name)
                for name in _LIMITS
                if name in columns
            }
            job |= _files(table, row, columns, texts) | {
                "times": times.of(row) or texts.get("times", "")
            }
            job |= {"units": _units(table, row, columns.get("units")), "time": time.of(row) or None}
        except PlumeFluxError as error:
            job["problem"] = str(error)
        yield job


def check_limits(**numbers: float | None) -> None:
    """For a script's arguments, which have the names and the limits of the columns."""
    for name, value in numbers.items():
        low, high = _LIMITS[name]
        if value is not None and not low <= value <= high:
            raise PlumeFluxError(
                f"{name} " + tr("is not from {low:g} to {high:g}", low=low, high=high)
            )


def air_of(job: Job) -> Atmosphere:
    return Atmosphere(**{name: job[column] for column, name in _AIR.items() if job.get(column)})


def _number(table: TextTable, row: int, column: int, name: str) -> float | None:
    factors = SPEEDS if name in ("wind_speed", "wind_sigma") else {}
    value, (low, high) = table.measure(row, column, factors), _LIMITS[name]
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
