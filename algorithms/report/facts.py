"""What a report opens with: where, when, and seen by what."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from contextlib import suppress
from datetime import datetime, timezone
from pathlib import Path

from ..core.column import ColumnMap
from ..core.cycles import within_180
from ..core.errors import PlumeFluxError
from ..core.grid import Grid
from ..core.provenance import Provenance
from ..core.text import listed, tr
from ..core.verdict import Verdict
from ..formats.dataset import open_dataset, stated_time, tags_of
from ..geometry.crs import to_lonlat

_SENSOR_TAGS = "instrument", "sensor", "sensor_type", "satelliteid"


def place(grid: Grid, pixel: tuple[float, float]) -> str:
    lon, lat = map(float, to_lonlat(grid, *pixel))
    lon = within_180(lon)
    north = tr("{degrees}°N") if lat >= 0 else tr("{degrees}°S")
    east = tr("{degrees}°E") if lon >= 0 else tr("{degrees}°W")
    return f"{north.format(degrees=f'{abs(lat):.5f}')}, {east.format(degrees=f'{abs(lon):.5f}')}"


def verdict_fact(verdict: Verdict) -> tuple[str, str]:
    name, _, text = verdict.describe().partition(": ")
    return name, text


def scene_facts(maps: Sequence[ColumnMap], provenance: Provenance) -> list[tuple[str, str]]:
    unknown = tr("Not stated in the file")
    products = [Path(each.radiance.path).name for each in maps if each.radiance]
    facts = [
        (tr("Observed"), _period(each.time for each in maps) or unknown),
        (tr("Sensor"), _sensors(_tags(provenance)) or unknown),
        (tr("Scene"), listed([each.name for each in maps])),
    ]
    return facts + [(tr("Product"), listed(list(dict.fromkeys(products))))] * bool(products)


def file_facts(provenance: Provenance) -> list[tuple[str, str]]:
    """For a result that keeps no map. What the input files do not state is left out."""
    tags, period = _tags(provenance), ""
    with suppress(PlumeFluxError):
        period = _period(map(stated_time, tags))
    names = listed([Path(path).name for path in provenance.scenes])
    facts = (tr("Observed"), period), (tr("Sensor"), _sensors(tags)), (tr("Scene"), names)
    return [fact for fact in facts if fact[1]]


def _period(times: Iterable[datetime | None]) -> str:
    moments = sorted(each.astimezone(timezone.utc) for each in times if each)
    ends = dict.fromkeys(f"{each:%Y-%m-%d %H:%M:%S}" for each in moments[:1] + moments[-1:])
    return " \u2013 ".join(ends) + " UTC" * bool(ends)


def _tags(provenance: Provenance) -> list[dict[str, str]]:
    found = []
    for path in provenance.scenes:
        with suppress(PlumeFluxError):
            if (dataset := open_dataset(path)).RasterCount:
                found.append(tags_of(dataset, 1))
    return found


def _sensors(tags: list[dict[str, str]]) -> str:
    found = (next(filter(None, map(own.get, _SENSOR_TAGS)), "") for own in tags)
    # Our matched filter writes the format's name where a cube names no sensor.
    return ", ".join(name for name in dict.fromkeys(found) if name not in ("", "ENVI", "raster"))
