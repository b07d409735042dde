"""What the catalogues have in common: an overpass, and the choice among its versions."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any

from osgeo import ogr

from ..core.errors import ServiceError
from ..core.text import tr
from .files import Link

MOST_PAGES = 1000


@dataclass(frozen=True)
class Search:
    lon: float
    lat: float
    start: datetime
    end: datetime  # the first moment that is left out

    def interval(self, between: str) -> str:
        return between.join(f"{each:%Y-%m-%dT%H:%M:%SZ}" for each in (self.start, self.end))


@dataclass(frozen=True)
class Scene:
    id: str  # the producer's
    collection: str
    time: datetime
    links: Sequence[Link]
    about: Mapping[str, Any] = field(default_factory=dict)  # what the files themselves lack
    platform: str = ""
    cloud: float | None = None  # in percent of the whole scene
    footprint: bytes | None = None  # WKB in longitude and latitude
    version: str = ""  # of the processing
    revision: str = ""  # orders repeats of one version
    tile: str = ""  # what the versions of one piece of an overpass share


def one_per_overpass(scenes: Iterable[Scene], search: Search, apart_s: float) -> list[Scene]:
    """In time's order. Of overlapping tiles, the newest that holds the place deepest inside."""
    passes: list[dict[str, Scene]] = []
    last = None
    for scene in sorted(scenes, key=lambda each: (each.platform, each.time, each.id)):
        near = last and (scene.time - last.time).total_seconds() <= apart_s
        if not (last and near and last.platform == scene.platform):
            passes.append({})
        rivals, last = (scene, passes[-1].get(scene.tile, scene)), scene
        passes[-1][scene.tile] = max(rivals, key=lambda each: (each.version, each.revision))
    best = (
        max(own.values(), key=lambda each: (each.version, _depth(each, search), each.revision))
        for own in passes
    )
    return sorted((s for s in best if search.start <= s.time < search.end), key=lambda s: s.time)


def _depth(scene: Scene, search: Search) -> float:
    if not scene.footprint:
        return 0.0
    shape = ogr.CreateGeometryFromWkb(scene.footprint)
    middle, point = sum(shape.GetEnvelope()[:2]) / 2, ogr.Geometry(ogr.wkbPoint)
    point.AddPoint_2D(search.lon + 360 * round((middle - search.lon) / 360), search.lat)
    return float(shape.Boundary().Distance(point)) * (-1 if shape.Distance(point) else 1)


def footprint_of(rings: Iterable[Sequence[Sequence[float]]]) -> bytes | None:
    """A ring across the antimeridian goes on past 180 degrees."""
    whole = ogr.Geometry(ogr.wkbMultiPolygon)
    for points in (each for each in rings if len(each) > 2):
        ring, polygon = ogr.Geometry(ogr.wkbLinearRing), ogr.Geometry(ogr.wkbPolygon)
        for lon, lat, *_ in points:
            ring.AddPoint_2D(float(lon + 360 * round((points[0][0] - lon) / 360)), float(lat))
        ring.CloseRings()
        polygon.AddGeometry(ring)
        whole.AddGeometry(polygon)
    return None if whole.IsEmpty() else bytes(whole.ExportToWkb())


def partial_list(host: str) -> ServiceError:
    return ServiceError(
        tr("{host} listed only a part of the scenes. Try again, or ask for fewer days.", host=host)
    )
