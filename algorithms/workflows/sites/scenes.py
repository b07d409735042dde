"""Scenes from a catalogue as rows, and from those rows to files."""

from __future__ import annotations

import json
import shutil
from collections.abc import Sequence
from dataclasses import asdict, replace
from datetime import date, datetime, time, timedelta, timezone
from pathlib import Path

from ...core.cycles import within_180
from ...core.errors import PlumeFluxError
from ...core.grid import LONLAT
from ...core.table import Field, Table
from ...core.text import tr
from ...core.times import format_moment, parse_moment
from ...core.user_input import Place, Shape
from ...formats.tables.cells import TextTable
from ...geometry.source import lonlat_of_source
from ...services import catalogue
from ...services.client import SHAPE_ERRORS, Client
from ...services.files import Link
from ...services.scenes import Scene, Search

Days = tuple[date, date]  # the first and the last

_FIELDS = (
    *(Field(name, str) for name in ("id", "time")),
    Field("cloud", units="%"),
    *(Field(name, str) for name in ("collection", "platform", "version", "files")),
)


def find_scenes(
    client: Client, collection: str, source: Place, days: Days, most_cloud: float = 100
) -> list[Scene]:
    """Cloud is judged here, so that an old version cannot stand in for a cloudy new one."""
    if not date(1970, 1, 1) < days[0] <= days[1] < date(2200, 1, 1):
        raise no_days(*days)
    lon, lat = lonlat_of_source(source)
    start, last = (datetime.combine(day, time(), timezone.utc) for day in days)
    search = Search(within_180(lon), lat, start, last + timedelta(days=1))
    scenes = catalogue.find(client, collection, search)
    client.feedback.note(catalogue.credit(collection))
    return [scene for scene in scenes if (scene.cloud or 0) <= most_cloud]


def no_days(start: object, end: object) -> PlumeFluxError:
    return PlumeFluxError(
        tr("There are no days from {start} to {end}. Check both.", start=start, end=end)
    )


def scene_table(scenes: Sequence[Scene]) -> Table:
    rows = [
        {field.name: getattr(scene, field.name, None) for field in _FIELDS}
        | {"time": format_moment(scene.time), "files": _files(scene), "geometry": scene.footprint}
        for scene in scenes
    ]
    return Table(_FIELDS, rows, "MultiPolygon", LONLAT)


def _files(scene: Scene) -> str:
    """All that a download needs, in one cell, which no table's reader takes for a date."""
    own = {name: getattr(scene, name) for name in ("id", "collection", "platform", "about")}
    links = [asdict(link) for link in scene.links]
    return json.dumps(own | {"time": format_moment(scene.time), "links": links})


def read_scenes(table: TextTable) -> list[Scene]:
    (column,) = table.require({"files": "files"})
    scenes = {}
    for text in table.texts(column):
        try:
            own = json.loads(text)
            links = [Link(**link) for link in own["links"]]
            scene = Scene(**own | {"time": parse_moment(own["time"]), "links": links})
            if not scene.time or scene.collection not in catalogue.COLLECTIONS:
                raise ValueError
            scenes[scene.id] = scene
        except SHAPE_ERRORS:
            raise PlumeFluxError(
                tr(
                    "The field files of {file} is not as Find scenes wrote it. Run that again, "
                    "into a GeoPackage: a shapefile cuts long text.",
                    file=table.name,
                )
            ) from None
    return list(scenes.values())


def download_scene(client: Client, scene: Scene, area: Sequence[Shape], folder: Path) -> Path:
    """Into a new folder within ``folder``. Gives what to open: a file, or that folder."""
    found = catalogue.fetch(client, scene, [replace(s, crs=s.crs or LONLAT) for s in area])
    own = found if found.is_dir() else found.parent
    shutil.copytree(own, folder / own.name, ignore=shutil.ignore_patterns(".*"), dirs_exist_ok=True)
    client.cache.release()
    client.feedback.note(catalogue.credit(scene.collection))
    return folder / found.relative_to(own.parent)


def download_scenes(
    client: Client, scenes: Sequence[Scene], area: Sequence[Shape], folder: Path
) -> None:
    for scene, part in client.feedback.each(scenes):
        with client.step(part):
            download_scene(client, scene, area, folder)
    client.feedback.note(describe_download(client))


def describe_download(client: Client) -> str:
    return tr("Downloaded in this run: {size:.1f} MB.", size=client.received / 1e6)
