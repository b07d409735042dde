"""Fetches as many scenes as the cache should hold, has them weighed, and goes on to the next."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from ....core.errors import PlumeFluxError, ServiceError
from ....core.gdal_errors import gdal_errors, unreadable
from ....core.grid import LONLAT
from ....core.text import tr
from ....core.user_input import Place
from ....formats.dataset import open_dataset, stated_units
from ....services import catalogue, weather
from ....services.client import Client
from ...retrieval.any_product import around
from ..campaign.job import failure
from ..campaign.local import Done
from ..campaign.manifest import Job
from ..campaign.run import Campaign, Crew, resume
from ..scenes import describe_download
from ..total.totals import Settings, Totals, site_totals
from .plan import Visit, Watch, plan

_EMIT_REACH = 2.0  # times the 5 km of an imager, whose pixels are a third the size


@dataclass(frozen=True, eq=False)
class Monitored:
    watch: Watch
    campaign: Campaign
    totals: Totals


def run_monitor(
    watch: Watch, settings: Settings, journal: Path, crew: Crew, client: Client
) -> Monitored:
    feedback = client.feedback
    with client.step(feedback.part(0, 0.05)):
        visits = plan(watch, client)
    feedback.note(weather.credit(watch.wind_service))
    fetcher = _Fetcher(watch, {visit.key: visit for visit in visits}, client)

    def run(todo: Mapping[str, Job], done: Done) -> None:
        batch: dict[str, Job] = {}
        reached, share = 0.05, 0.9 / max(len(todo), 1) / 2  # half to fetch, and half to weigh
        for count, key in enumerate(todo, 1):
            with client.step(feedback.part(reached, reached := reached + share)):
                try:
                    batch[key] = fetcher.job(key)
                except PlumeFluxError as error:
                    done(key, failure(str(error), passing=True))
            if client.cache.half_held or count == len(todo):
                crew.run(batch, done, feedback.part(reached, reached := 0.05 + 2 * share * count))
                batch = {}
                client.cache.release()

    campaign = resume([(visit.key, visit.job) for visit in visits], journal, run, feedback)
    feedback.note(describe_download(client))
    if fetcher.refusals and not any(campaign.counts[:2]):
        raise PlumeFluxError(fetcher.refusals[0])
    if again := sum(bool(row.get("passing")) for row in campaign.rows()):
        feedback.warn(
            tr(
                "Overpasses that could not be fetched or finished this time: {count}. Run the same "
                "command again to retry them.",
                count=again,
            )
        )
    totals = site_totals(campaign.table(), settings, feedback.part(0.95, 1))
    return Monitored(watch, campaign, totals)


class _Fetcher:
    def __init__(self, watch: Watch, visits: Mapping[str, Visit], client: Client) -> None:
        self._visits, self._client = visits, client
        self._service, self._imager = watch.wind_service, watch.collection == "sentinel-2"
        self.refusals: list[str] = []

    def job(self, key: str) -> Job:
        try:
            return self._with_files(self._visits[key])
        except PlumeFluxError as error:
            self.refusals.append(str(error))
            raise

    def _with_files(self, visit: Visit) -> Job:
        job, client = dict(visit.job), self._client
        client.feedback.progress(0)
        # The wind comes first, since a scene without one is not worth its download.
        winds = weather.Weather(self._service, client)
        winds.model(job["lon"], job["lat"], visit.scene.time.timestamp(), 10.0)
        area = around(Place(job["lon"], job["lat"], LONLAT), 1.0 if self._imager else _EMIT_REACH)
        path = catalogue.fetch(client, visit.scene, area)
        job["frames"] = [str(path)]
        if visit.scene.collection == "emit-methane":
            with gdal_errors(unreadable(path.name)):
                stated = stated_units(open_dataset(str(path)), 1)
            job["units"] = "auto" if stated else "ppm m"  # as the collection is defined
        if self._imager:
            job["references"] = []
            for other in visit.candidates:
                try:
                    job["references"].append(str(catalogue.fetch(client, other, area)))
                except PlumeFluxError as error:
                    job["provisional"] = job.get("provisional") or isinstance(error, ServiceError)
        return job
