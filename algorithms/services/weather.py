"""Winds, pressure and temperature without a file: Open-Meteo, and HRRR by byte range."""

from __future__ import annotations

import json
import math
import os
import re
from datetime import datetime, timedelta
from pathlib import Path
from typing import Any
from urllib.parse import urlencode

import numpy as np
from pyproj import Proj

from ..core.clock import moment_of
from ..core.cycles import within_180
from ..core.errors import PlumeFluxError, ServiceError
from ..core.quantities import HECTOPASCALS, SPEEDS
from ..core.text import tr
from ..core.times import format_moment, parse_moment
from ..formats.weather.grib import add_grib
from ..formats.weather.model import Key, Mesh, Model, Series
from ..geometry.crs import ELLIPSOID
from .access import HOSTS
from .cache import keep
from .client import SHAPE_ERRORS, Client, misshapen

NAMES = {"open-meteo": "Open-Meteo", "hrrr": "HRRR"}

# ERA5 comes five days late, and the forecast model's own analyses stand in until then.
_MODELS = {"era5": "ERA5", "ecmwf_ifs": "ECMWF IFS"}
_FARTHEST_CELL_M = 100_000
_HRRR_GRID = "+proj=lcc +lat_0=38.5 +lat_1=38.5 +lat_2=38.5 +lon_0=-97.5 +R=6371229"
_HRRR_REACH_M = 2_699_000, 1_589_000


class Weather:
    """Gives a model that holds the whole hours around a moment."""

    def __init__(self, service: str, client: Client) -> None:
        self.service, self.name, self._client = service, NAMES[service], client
        self._models: dict[object, Model] = {}

    def model(self, lon: float, lat: float, seconds: float, height_m: float | None) -> Model:
        """With the winds up to ``height_m``, or for None the air at the ground."""
        steps = sorted({math.floor(seconds / 3600), math.ceil(seconds / 3600)})
        hours, lon = [moment_of(3600 * step) for step in steps], within_180(lon)
        place = round(lon, 3), round(lat, 3)
        if self.service == "hrrr":
            _check_in_hrrr(lon, lat)
        key = *steps, height_m, place if self.service != "hrrr" else None
        if key not in self._models:
            self._models[key] = (
                _hrrr(self._client, hours, height_m)
                if self.service == "hrrr"
                else _open_meteo(self._client, *place, hours, (height_m or 0) > 10)
            )
            self._client.feedback.note(credit(self.service))
        return self._models[key]


def credit(service: str) -> str:
    if service == "hrrr":
        return tr("The wind is from NOAA's HRRR, by way of its open data on AWS.")
    return tr(
        "Weather data by Open-Meteo.com (CC BY 4.0), from ECMWF and Copernicus. Its free service "
        "is for non-commercial use only."
    )


def _open_meteo(
    client: Client, lon: float, lat: float, hours: list[datetime], aloft: bool
) -> Model:
    heights, key = (10, 100) if aloft else (10,), os.environ.get("OPEN_METEO_KEY", "").strip()
    winds = [f"wind_{part}_{height}m" for height in heights for part in ("speed", "direction")]
    url = HOSTS["open-meteo-paid" if key else "open-meteo"] + "/v1/archive"
    for model, label in _MODELS.items():
        query = {
            "latitude": lat,
            "longitude": lon,
            "start_date": hours[0].date().isoformat(),
            "end_date": hours[-1].date().isoformat(),
            "hourly": ",".join([*winds, "surface_pressure", "temperature_2m"]),
            "wind_speed_unit": "ms",
            "models": model,
            "cell_selection": "nearest",  # By default it looks for land.
            "timezone": "UTC",
        }
        with client.cache.entry(client.access.address(url), query, hold=False) as folder:
            path, asked = folder / "answer.json", query | ({"apikey": key} if key else {})
            try:
                if path.exists():
                    answer = json.loads(path.read_bytes())
                else:
                    answer = client.json(f"{url}?{urlencode(asked, safe=',')}")[0]
                found = _point_model(answer, f"Open-Meteo ({label})", lon, lat, hours, heights)
                # Gaps are filled later, so an answer that has one is not kept.
                if not path.exists() and all(None not in answer["hourly"][n] for n in winds):
                    kept = ["latitude", "longitude", "utc_offset_seconds", "hourly_units", "hourly"]
                    keep(path, json.dumps({n: answer[n] for n in kept if n in answer}).encode())
            except SHAPE_ERRORS:
                path.unlink(missing_ok=True)
                raise misshapen(client.host(url)) from None
        if found:
            return found
    raise _not_there("Open-Meteo", hours[0])


def _point_model(
    answer: Any, name: str, lon: float, lat: float, hours: list[datetime], heights: tuple[int, ...]
) -> Model | None:
    """None if the wind has a gap at these hours."""
    hourly, units = answer["hourly"], answer["hourly_units"]
    cell = answer.get("longitude", lon), answer.get("latitude", lat)
    if not ELLIPSOID.inv(lon, lat, *cell)[2] < _FARTHEST_CELL_M:
        raise ValueError
    zone = timedelta(seconds=answer.get("utc_offset_seconds", 0))
    times = [parse_moment(each) for each in hourly["time"]]
    if any(hour + zone not in times for hour in hours):
        return None
    rows = [times.index(hour + zone) for hour in hours]
    model, mesh = Model(name), Mesh((1, 1), lambda *_: (0, 0), "")

    def column(variable: str) -> np.ndarray:
        return np.array(hourly[variable], float)[rows]

    def add(key: Key, level: float, values: np.ndarray) -> None:
        seconds = np.array([hour.timestamp() for hour in hours])
        model.add(key, Series(name, mesh, seconds, np.array([level]), lambda t, *_: values[[t]]))

    for height in heights:
        speed = column(f"wind_speed_{height}m") * SPEEDS[units[f"wind_speed_{height}m"]]
        angle = np.radians(column(f"wind_direction_{height}m"))
        if not np.isfinite(speed + angle).all():
            return None
        add(("u", "height"), height, -speed * np.sin(angle))
        add(("v", "height"), height, -speed * np.cos(angle))
    if "surface_pressure" in hourly:
        pascals = 100 * HECTOPASCALS[units["surface_pressure"]]
        add(("sp", "surface"), 0, column("surface_pressure") * pascals)
    if "temperature_2m" in hourly:
        scale, zero = {"°C": (1, 273.15), "°F": (5 / 9, 255.372)}[units["temperature_2m"]]
        add(("t", "height"), 2, column("temperature_2m") * scale + zero)
    return model


def _check_in_hrrr(lon: float, lat: float) -> None:
    if not (np.abs(Proj(_HRRR_GRID)(lon, lat)) < _HRRR_REACH_M).all():
        raise PlumeFluxError(
            tr(
                "Longitude {lon:.4f}, latitude {lat:.4f} is outside HRRR, which covers the "
                "contiguous United States. Choose open-meteo, or give a wind file.",
                lon=lon,
                lat=lat,
            )
        )


def _hrrr(client: Client, hours: list[datetime], height_m: float | None) -> Model:
    fields = ["PRES:surface", "TMP:2 m above ground"]
    if height_m is not None:
        levels = (10, 80) if height_m > 10 else (10,)
        fields = [f"{part}GRD:{level} m above ground" for level in levels for part in "UV"]
    model = Model("HRRR")
    for hour in hours:
        url = f"{HOSTS['hrrr']}/hrrr.{hour:%Y%m%d}/conus/hrrr.t{hour:%H}z.wrfsfcf00.grib2"
        with client.cache.entry(client.access.address(url), fields, hold=False) as folder:
            path = folder / "hrrr.grib2"
            try:
                if not path.exists():
                    _fetch_messages(client, url, fields, path)
                add_grib(model, path, model.name, client.feedback)
            except PlumeFluxError as error:
                path.unlink(missing_ok=True)
                absent = getattr(error, "status", 0) in (403, 404)
                raise _not_there("HRRR", hour) if absent else ServiceError(str(error)) from None
    model.join_times()
    return model


def _fetch_messages(client: Client, url: str, fields: list[str], path: Path) -> None:
    """A message runs to the next line's offset. Its number differs from year to year."""
    lines = re.findall(r"(?m)^[\d.]+:(\d+):d=\d+:([^:]+:[^:]+):([^:]*)", client.text(f"{url}.idx"))
    starts = {name: int(at) for at, name, step in lines if name in fields and step == "anl"}
    if len(starts) < len(fields):
        raise misshapen(client.host(url))
    offsets, spans = sorted(int(at) for at, _, _ in lines), list[Any]()
    for start in sorted(set(starts.values())):
        end = next((at for at in offsets if at > start), None)
        spans.append((spans.pop()[0] if spans and spans[-1][1] == start else start, end))
    parts = [client.part(url, *span)[0] for span in spans]
    if not all(each.startswith(b"GRIB") and each.endswith(b"7777") for each in parts):
        raise misshapen(client.host(url))
    keep(path, b"".join(parts))


def _not_there(name: str, hour: datetime) -> ServiceError:
    return ServiceError(
        tr(
            "{service} has no wind for {time}. If that is recent, try again later. Otherwise "
            "choose another service, or give a wind file.",
            service=name,
            time=format_moment(hour),
        ),
        404,
    )
