"""What is to be done for each source and overpass, before any scene is fetched."""

from __future__ import annotations

import hashlib
import json
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import timedelta

from ....core.cycles import within_180
from ....core.errors import PlumeFluxError
from ....core.grid import LONLAT
from ....core.provenance import version
from ....core.text import tr
from ....core.times import format_moment
from ....core.user_input import Place
from ....geometry.source import lonlat_of_source
from ....services.client import Client
from ....services.scenes import Scene
from ..campaign.manifest import Job
from ..scenes import Days, find_scenes

# As in marss2l: a reference lies within 120 days, and has at most 35 % of cloud.
_REFERENCE_SPAN, _REFERENCE_CLOUD, _CANDIDATES = timedelta(days=120), 35, 6


@dataclass(frozen=True)
class Watch:
    sources: Sequence[Place]
    days: Days
    collection: str
    wind_service: str
    most_cloud: float = 50.0


@dataclass(frozen=True, eq=False)
class Visit:
    """One overpass of one source. Its job lacks the files."""

    job: Job
    scene: Scene
    candidates: Sequence[Scene] = field(default_factory=list)  # for Sentinel-2's references

    @property
    def key(self) -> str:
        """Made of what the catalogue says, so that a finished job needs none of its files."""
        if "problem" in self.job:
            return ""
        scenes = [
            (each.id, each.version, each.about, [(f.name, f.size, f.checksum) for f in each.links])
            for each in (self.scene, *self.candidates)
        ]
        job = {name: value for name, value in self.job.items() if name not in ("id", "site")}
        text = json.dumps([version(), job, scenes], sort_keys=True)
        return hashlib.sha256(text.encode()).hexdigest()


def plan(watch: Watch, client: Client) -> list[Visit]:
    if not watch.sources:
        raise PlumeFluxError(
            tr("No source was given. Set Source to the point of release, or give a layer of them.")
        )
    visits: list[Visit] = []
    for source, part in client.feedback.each(list(_named(watch.sources))):
        with client.step(part):
            visits += (own := list(_visits(watch, source, client)))
        if not own:
            client.feedback.warn(tr("No scene shows {site} on those days.", site=source.name))
    if not visits:
        raise PlumeFluxError(
            tr(
                "No scene of {collection} was found from {start} to {end}. Check the place, or try "
                "more days. EMIT sees nothing beyond 52 degrees of latitude.",
                collection=watch.collection,
                start=watch.days[0],
                end=watch.days[1],
            )
        )
    return visits


def _named(sources: Sequence[Place]) -> Iterator[Place]:
    """In longitude and latitude, and each with a name of its own."""
    places: dict[tuple[float, float], str] = {}
    for source in sources:
        lon, lat = lonlat_of_source(source)
        places.setdefault((round(within_180(lon), 7), round(lat, 7)), source.name)
    counts = Counter(places.values())
    for (lon, lat), name in places.items():
        where = f"{lon:.4f}, {lat:.4f}"
        own = name if counts[name] == 1 else f"{name} ({where})"
        yield Place(lon, lat, LONLAT, own if name else where)


def _visits(watch: Watch, source: Place, client: Client) -> Iterator[Visit]:
    scenes, pool = find_scenes(client, watch.collection, source, watch.days), []
    if scenes and watch.collection == "sentinel-2":
        wider = scenes[0].time - _REFERENCE_SPAN, scenes[-1].time + _REFERENCE_SPAN
        days = wider[0].date(), wider[1].date()
        pool = find_scenes(client, watch.collection, source, days, _REFERENCE_CLOUD)
    for scene in scenes:
        job: Job = {
            "id": scene.id if len(watch.sources) == 1 else f"{source.name}: {scene.id}",
            "site": source.name,
            "lon": source.x,
            "lat": source.y,
            "time": format_moment(scene.time),
            "frames": [scene.id],
            "times": "",
            "units": "auto",
            "wind_file": None,
            "wind_service": watch.wind_service,
            "snapshot": True,
        }
        if (scene.cloud or 0) > watch.most_cloud:
            job["problem"] = tr(
                "The scene is {cloud:.0f} % cloud, above Most cloud, and was not fetched.",
                cloud=scene.cloud,
            )
        yield Visit(job, scene, _candidates(scene, pool))


def _candidates(scene: Scene, pool: Sequence[Scene]) -> list[Scene]:
    """The nearest in time, first of the same orbit, which sees the ground from the same side."""
    near = [s for s in pool if timedelta(hours=12) < abs(s.time - scene.time) <= _REFERENCE_SPAN]
    orbit = scene.about.get("orbit")
    near.sort(key=lambda each: (each.about["orbit"] != orbit, abs(each.time - scene.time)))
    return near[:_CANDIDATES]
