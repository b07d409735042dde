"""EMIT's scenes, from NASA's Common Metadata Repository."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import Any
from urllib.parse import unquote, urlencode, urlsplit

from ..core.times import parse_moment
from .access import HOSTS
from .client import SHAPE_ERRORS, Client, misshapen
from .files import Link
from .scenes import MOST_PAGES, Scene, Search, footprint_of, one_per_overpass, partial_list

_URL = HOSTS["cmr"] + "/search/granules.umm_json"
# CMR's name for each collection, and the files of it that are needed.
_COLLECTIONS = {
    "emit-methane": ("EMITL2BCH4ENH", r"CH4(ENH|UNCERT|SENS).*\.tiff?$"),
    "emit-radiance": ("EMITL1BRAD", r"_(RAD|OBS)_.*\.nc$"),
}
_NEXT_SCENE_S = 40  # An overpass is cut into scenes of 12 to 24 s.


def find_emit(client: Client, collection: str, search: Search) -> list[Scene]:
    found = _granules(client, collection, *_COLLECTIONS[collection], search)
    scenes = one_per_overpass(found, search, _NEXT_SCENE_S)
    if collection != "emit-radiance":
        return scenes
    # The cloud mask of version 001 lies with the reflectance, and later ones by themselves.
    homes = ["EMITL2ARFL" if scene.version == "001" else "EMITL2AMASK" for scene in scenes]
    masks = {
        (home, each.tile): each.links
        for home in sorted(set(homes))
        for each in sorted(
            _granules(client, collection, home, r"_MASK_.*\.nc$", search),
            key=lambda each: each.version,
        )
        if each.links
    }
    return [
        replace(scene, links=[*scene.links, *masks.get((home, scene.tile), ())])
        for scene, home in zip(scenes, homes)
    ]


def _granules(
    client: Client, collection: str, short_name: str, wanted: str, search: Search
) -> list[Scene]:
    query = {
        "short_name": short_name,
        "point": f"{search.lon:.6f},{search.lat:.6f}",
        "temporal": search.interval(","),
        "page_size": 200,
        "sort_key": "start_date",
    }
    scenes: dict[tuple[str, str, str], Scene] = {}
    after, count = None, 0
    try:
        for _ in range(MOST_PAGES):
            page, said = client.json(
                f"{_URL}?{urlencode(query, safe=',:')}",
                {"CMR-Search-After": after} if after else {},
            )
            known, hits = len(scenes), int(said.get("CMR-Hits") or page["hits"])
            for scene in (_scene(item, collection, wanted) for item in page["items"]):
                scenes[scene.id, scene.version, scene.revision] = scene
            after, count = said.get("CMR-Search-After"), count + len(page["items"])
            if len(scenes) == known and hits:
                break
            if count >= hits:
                return list(scenes.values())
            if not after:
                break
    except SHAPE_ERRORS:
        raise misshapen(client.host(_URL)) from None
    raise partial_list(client.host(_URL))


def _scene(item: Any, collection: str, wanted: str) -> Scene:
    umm, name = item["umm"], str(item["umm"]["GranuleUR"])
    time = parse_moment(umm["TemporalExtent"]["RangeDateTime"]["BeginningDateTime"])
    if time is None:
        raise ValueError
    stamp, named = re.search(r"\d{8}T\d{6}", name), re.search(r"_V?(\d{3})_", name)
    version = umm.get("CollectionReference", {}).get("Version") or (named[1] if named else "")
    files = umm.get("DataGranule", {}).get("ArchiveAndDistributionInformation", [])
    stated = {each.get("Name"): each for each in files}
    urls = [each["URL"] for each in umm.get("RelatedUrls", []) if each.get("Type") == "GET DATA"]
    names = {unquote(urlsplit(u).path.rpartition("/")[2]): u for u in urls if u[:4] == "http"}
    shapes = umm.get("SpatialExtent", {}).get("HorizontalSpatialDomain", {}).get("Geometry", {})
    return Scene(
        name,
        collection,
        time,
        [_link(n, url, stated.get(n, {})) for n, url in names.items() if re.search(wanted, n)],
        platform="EMIT",
        cloud=None if umm.get("CloudCover") is None else float(umm["CloudCover"]),
        footprint=footprint_of(
            [(point["Longitude"], point["Latitude"]) for point in each["Boundary"]["Points"]]
            for each in shapes.get("GPolygons", [])
        ),
        version=str(version).zfill(3),
        revision=str(item.get("meta", {}).get("revision-date", "")),
        tile=stamp[0] if stamp else f"{time:%Y%m%dT%H%M%S}",
    )


def _link(name: str, url: str, stated: Any) -> Link:
    size, own = stated.get("SizeInBytes"), stated.get("Checksum")
    checksum = f"{own['Algorithm'].lower().replace('-', '')}:{own['Value']}" if own else ""
    return Link(name, url, int(size) if size else None, checksum, login=True)
