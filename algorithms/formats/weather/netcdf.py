"""ERA5 in either of its netCDF layouts, GEOS-FP, MERRA-2, and GRIB as cfgrib saves it."""

from __future__ import annotations

import re
from pathlib import Path

import numpy as np

from ...core.errors import PlumeFluxError
from ...core.gdal_errors import unreadable
from ...core.quantities import HECTOPASCALS, METRES, SECONDS, SPEEDS, to_kelvin
from ...core.text import tr
from ...core.times import parse_epoch
from ...core.units import GRAVITY
from ..dataset import unknown_unit
from ..products.container import Container
from .curved import curved_mesh
from .model import Key, Mesh, Model, Series

_AXES = {
    "time": "valid_time|time",
    "level": "(pressure_|model_)?level|lev|plev|isobaricinhpa|hybrid|height(aboveground)?",
    "lat": "lat(itude)?",
    "lon": "lon(gitude)?",
}
_SURFACE = {
    "blh": "blh",
    "pblh": "blh",
    "sp": "sp",
    "ps": "sp",
    "lnsp": "lnsp",
    "z": "z",
    "phis": "z",
}
_ALOFT = {"u": "u", "v": "v", "t": "t", "q": "q", "qv": "q", "z": "z", "h": "z"}
_UNITS = {"u": SPEEDS, "v": SPEEDS, "z": METRES, "blh": METRES, "sp": HECTOPASCALS}
_MEMBERS = "expver|number|realization|member|ens(emble)?"  # These are averaged.


def add_netcdf(model: Model, path: Path, name: str) -> None:
    file = Container(path, True, name)
    names = file.children("", every=True)
    _check_whole(file, names)
    own = _axes(file, names)
    if not (own["time"] and own["lat"] and own["lon"]):
        return
    mesh, plane = _mesh(file, own["lon"], own["lat"], names)
    (times, steps), (kind, levels) = _steps(file, own["time"], names), _levels(file, own["level"])
    level = next(iter(file.dimensions(own["level"])), "") if own["level"] else ""
    for variable in names:
        aloft = level in file.dimensions(variable) or (own["level"] and not level)
        aloft = aloft and (kind != "height" or variable.lower() in _ALOFT)
        if found := _quantity(file, variable, kind if aloft else "surface", levels):
            key, heights = found
            read = _Reader(file, variable, key[0], steps, plane, level)
            model.add(key, Series(name, mesh, times, heights, read))


def _axes(file: Container, names: list[str]) -> dict[str, str]:
    """The variable for each of ``_AXES``; empty where there is none."""
    found = {
        axis: [name for name in names if re.fullmatch(pattern, name, re.I)]
        for axis, pattern in _AXES.items()
    }
    found["time"].sort(key=lambda name: name != "valid_time")
    # A level's own name comes before "height", which may also be a field.
    found["level"] = [name for name in found["level"] if len(file.shape(name)) <= 1]
    found["level"].sort(key=lambda name: name.lower().startswith("height"))
    return {axis: next(iter(own), "") for axis, own in found.items()}


def _mesh(file: Container, lon: str, lat: str, names: list[str]) -> tuple[Mesh, list[str]]:
    """With the dimensions of its rows and its columns."""
    if len(file.shape(lat)) <= 1:
        plane = [next(iter(file.dimensions(each)), "") for each in (lat, lon)]
        if not (plane[0] == plane[1] and np.prod(file.shape(lat)) > 1):
            return Mesh.regular(_coordinate(file, lon), _coordinate(file, lat)), plane
    elif file.dimensions(lon) == file.dimensions(lat) and min(file.shape(lat)[-2:]) > 1:
        first = [slice(0, 1)] * (len(file.shape(lat)) - 2)
        x, y = (file.read(n, first).astype(float).reshape(file.shape(n)[-2:]) for n in (lon, lat))
        along = any(_is_along_grid(file, n) for n in names if re.fullmatch(r"(?i)u\d*m?", n))
        return curved_mesh(x, y, along), file.dimensions(lat)[-2:]
    raise PlumeFluxError(
        tr(
            "{file} holds a list of points, which PlumeFlux does not read as a grid. Save one "
            "point as a table, or download a grid.",
            file=file.name,
        )
    )


def _is_along_grid(file: Container, variable: str) -> bool:
    flag = file.attribute("GRIB_uvRelativeToGrid", variable)
    if flag is not None:
        return str(flag).startswith("1")
    # An older cfgrib drops the flag, which models on these grids set.
    projected = file.attribute("GRIB_gridType", variable) in ("lambert", "polar_stereographic")
    named = file.attribute("standard_name", variable) in ("x_wind", "grid_eastward_wind")
    return projected or named


def _check_whole(file: Container, names: list[str]) -> None:
    """The library reads zeros beyond the end of a netCDF 3 file."""
    with file.path.open("rb") as stored:
        classic = stored.read(3) == b"CDF"
    sizes = (int(np.prod(file.shape(n))) * file.array(n).GetDataType().GetSize() for n in names)
    if classic and file.path.stat().st_size < sum(sizes):
        raise PlumeFluxError(unreadable(file.name)(tr("it ends early")))


def _quantity(
    file: Container, name: str, kind: str, levels: np.ndarray
) -> tuple[Key, np.ndarray] | None:
    variable = name.lower()
    if near := re.fullmatch(r"([uvt])(\d+)(m?)", variable):
        # U250 is at 250 hPa in GEOS-FP, and u200 at 200 m at ECMWF.
        number, about = float(near[2]), str(file.attribute("long_name", name)).lower()
        if not near[3] and re.search("hpa|mb|pressure", about):
            return (near[1], "isobar"), np.array([100 * number])
        if near[3] or number <= 100 or re.search(r"met(er|re)|\d ?m\b", about):
            return (near[1], "height"), np.array([number])
        return ((near[1], "isobar"), np.array([100 * number])) if number > 200 else None
    # Beside model levels, ERA5 files the ground's own fields under level 1.
    if kind == "surface" or (kind == "model" and variable in ("z", "lnsp")):
        own = levels if kind == "model" else np.zeros(1)
        return ((_SURFACE[variable], "surface"), own) if variable in _SURFACE else None
    return ((_ALOFT[variable], kind), levels) if variable in _ALOFT and kind else None


class _Reader:
    def __init__(
        self,
        file: Container,
        variable: str,
        quantity: str,
        steps: list[dict[str, int]],
        plane: list[str],
        level: str,
    ) -> None:
        self._file, self._variable, self._quantity = file, variable, quantity
        self._steps, self._plane, self._level = steps, plane, level

    def __call__(self, step: int, row: int, col: int) -> np.ndarray:
        file, at = self._file, self._steps[step] | dict(zip(self._plane, (row, col)))
        dimensions = file.dimensions(self._variable)
        for name, size in zip(dimensions, file.shape(self._variable)):
            if size > 1 and name not in (*at, self._level) and not re.fullmatch(_MEMBERS, name):
                raise PlumeFluxError(
                    tr(
                        "In {file}, {variable} has a dimension '{name}' that PlumeFlux does not "
                        "know. Save one slice of it.",
                        file=file.name,
                        variable=self._variable,
                        name=name,
                    )
                )
        part = [slice(at[name], at[name] + 1) if name in at else slice(None) for name in dimensions]
        values = file.read(self._variable, part).astype(float)
        known = (
            np.isfinite(values) & (values != file.no_data(self._variable)) & (np.abs(values) < 1e14)
        )
        # What is left over is ERA5 beside ERA5T, one of them empty, or an ensemble.
        rest = tuple(index for index, name in enumerate(dimensions) if name != self._level)
        count = known.sum(axis=rest)
        mean = np.where(known, values, 0).sum(axis=rest) / np.where(count, count, np.nan)
        scale, offset = file.packing(self._variable)
        return self._in_si(np.ravel(mean) * scale + offset)

    def _in_si(self, values: np.ndarray) -> np.ndarray:
        units, quantity = self._file.units(self._variable), self._quantity
        geopotential = (
            re.search("s.*[2\u00b2]|J", units) if units else self._variable.lower() != "h"
        )
        if quantity == "z" and geopotential:
            return values / GRAVITY
        if quantity == "q" and re.match(r"g\W*kg", units):
            return values / 1000
        if not units or quantity in ("q", "lnsp"):
            return values
        if quantity == "t" and to_kelvin(0, units) is not None:
            return np.array([to_kelvin(value, units) for value in values])
        known = _UNITS.get(quantity)
        if known is None or units not in known:
            raise unknown_unit(self._file.name, self._variable, units)
        return values * known[units] * (100 if quantity == "sp" else 1)


def _coordinate(file: Container, name: str) -> np.ndarray:
    return file.read(name).astype(float).ravel()


def _steps(file: Container, name: str, names: list[str]) -> tuple[np.ndarray, list[dict[str, int]]]:
    """The valid times, and where each is. Of the forecasts for one time, the shortest serves."""
    dimensions, times = file.dimensions(name), _times(file, name).reshape(file.shape(name))
    step = next((n for n in names if n in ("step", "lead_time", "forecast_period")), "")
    if step and name != "valid_time":
        if file.units(step) not in SECONDS:
            raise _bad_times(file, step)
        lead = file.read(step).astype(float) * SECONDS[file.units(step)]
        if file.dimensions(step) == dimensions:
            times = times + lead
        else:
            dimensions, times = dimensions + file.dimensions(step), np.add.outer(times, lead)
    steps = [dict(zip(dimensions, index)) for index in np.ndindex(*np.shape(times))]
    order = sorted(range(len(steps)), key=lambda n: steps[n].get(step, 0))
    return np.ravel(times)[order], [steps[n] for n in order]


def _times(file: Container, name: str) -> np.ndarray:
    unit, _, epoch = (part.strip() for part in file.units(name).partition("since"))
    start = parse_epoch(epoch)
    calendar = str(file.attribute("calendar", name) or "standard").lower()
    if start is None or unit not in SECONDS or re.search(r"\d|leap", calendar):
        raise _bad_times(file, name)
    return start.timestamp() + _coordinate(file, name) * SECONDS[unit]


def _bad_times(file: Container, name: str) -> PlumeFluxError:
    return PlumeFluxError(
        tr(
            "The times in {file} are in '{units}'. Save them as 'hours since 1900-01-01'.",
            file=file.name,
            units=f"{file.units(name)} {file.attribute('calendar', name) or ''}".strip(),
        )
    )


def _levels(file: Container, name: str) -> tuple[str, np.ndarray]:
    """The kind is empty for levels that we cannot place."""
    if not name:
        return "", np.zeros(1)
    levels, units = _coordinate(file, name), file.units(name).lower()
    if units in HECTOPASCALS:
        return "pressure", levels * (100 * HECTOPASCALS[units])
    if name.lower().startswith("height") and units in METRES:
        return "height", levels * METRES[units]
    return "model" if levels.max() == 137 or levels.max() == 1 else "", levels
