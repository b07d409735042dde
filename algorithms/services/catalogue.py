"""Find the overpasses of a place, and bring one into the cache."""

from __future__ import annotations

import re
from collections.abc import Sequence
from pathlib import Path

from ..core.errors import PlumeFluxError
from ..core.text import tr
from ..core.user_input import Shape
from .cache import safe_name
from .client import Client
from .emit import find_emit
from .files import download
from .scenes import Scene, Search
from .sentinel import fetch_sentinel, find_sentinel
from .windows import download_window

COLLECTIONS = "emit-methane", "emit-radiance", "sentinel-2"
_MAIN = {"emit-methane": "CH4ENH", "emit-radiance": "_RAD_"}


def find(client: Client, collection: str, search: Search) -> list[Scene]:
    if collection == "sentinel-2":
        return find_sentinel(client, search)
    return find_emit(client, collection, search)


def fetch(client: Client, scene: Scene, area: Sequence[Shape]) -> Path:
    """The file to open, with its companions beside it. Radiance is not on a map, so comes whole."""
    area = () if scene.collection == "emit-radiance" else area
    links = [(client.access.address(each.url), each.size, each.checksum) for each in scene.links]
    shapes = [(shape.wkb.hex(), shape.crs) for shape in area]
    with client.cache.entry(scene.id, scene.about, links, shapes) as entry:
        folder = entry / safe_name(scene.id)
        folder.mkdir(exist_ok=True)
        if scene.collection == "sentinel-2":
            fetch_sentinel(client, scene, area, folder)
            return folder
        main = [each.name for each in scene.links if re.search(_MAIN[scene.collection], each.name)]
        if not main:
            raise PlumeFluxError(
                tr("The catalogue has no file to download for {scene}.", scene=scene.id)
            )
        for link in scene.links:
            if area:
                download_window(client, link, area, folder / safe_name(link.name))
            else:
                download(client, link, folder / safe_name(link.name))
        return folder / safe_name(main[0])


def credit(collection: str) -> str:
    if collection == "sentinel-2":
        return tr("Contains modified Copernicus Sentinel data, found by Element 84's Earth Search.")
    return tr("EMIT data by NASA JPL, from the LP DAAC.")
