"""A campaign: what is still to do, and the table of all its jobs."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from ....core.cycles import within_180
from ....core.feedback import Feedback
from ....core.grid import LONLAT
from ....core.table import Field, Table
from ....core.text import tr
from ....formats.tables.cells import TextTable
from ....geometry.shapes import lonlat_wkb
from ....numerics.threads import core_count
from ....services.weather import credit
from ...rates.rate_rows import ARC_BUDGET_FIELDS, BUDGET_FIELDS, RATE_FIELDS
from .cluster import run_on_cluster
from .job import Outcome, failure
from .journal import Journal, fingerprint
from .local import Done, run_locally
from .manifest import Job, read_jobs, unused_columns

_FIELDS = (
    *(Field(name, str) for name in ("id", "site", "status")),
    Field("detected", int),
    *(Field(name, str) for name in ("message", "time")),
    *RATE_FIELDS,
    Field("score", units="standard deviations"),
    Field("rate_90", units="kg/h"),
    Field("rate_90_per_speed", units="kg/h per m/s"),
    *BUDGET_FIELDS,
    *ARC_BUDGET_FIELDS,
    Field("rate_method", str),
    *(Field(name, units="m/s") for name in ("speed", "speed_low", "speed_high", "east", "north")),
    Field("mass", units="kg"),
    Field("length", units="m"),
    *(Field(name, units="degrees") for name in ("lon", "lat")),
    *(Field(name, str) for name in ("frames", "warnings", "references")),
)


@dataclass(frozen=True, eq=False)
class Campaign:
    jobs: list[tuple[str, Job]]
    journal: Journal
    resumed: int  # jobs that an earlier run had finished

    def rows(self) -> Iterator[Outcome]:
        """In the manifest's order."""
        for key, job in self.jobs:
            outcome = self.journal[key] if key else failure(job["problem"])
            place = {name: job.get(name) for name in ("id", "lon", "lat")}
            placed = None not in place.values()
            site = job["site"] or (f"{job['lon']:.4f}, {job['lat']:.4f}" if placed else "?")
            point = lonlat_wkb(within_180(job["lon"]), job["lat"]) if placed else None
            own = {"site": site, "frames": "|".join(job.get("frames", ())), "geometry": point}
            yield {"time": job.get("time")} | outcome | place | own

    @cached_property
    def counts(self) -> tuple[int, int, int]:
        """Detections, non-detections and failures."""
        kinds = [row.get("detected") for row in self.rows()]
        return kinds.count(1), kinds.count(0), kinds.count(None)

    def table(self) -> Table:
        return Table(_FIELDS, [_light(row) for row in self.rows()], "Point", LONLAT)

    def outlines(self) -> Table:
        rows = [
            {**_light(row), "geometry": bytes.fromhex(row["outline"])}
            for row in self.rows()
            if row.get("outline")
        ]
        return Table((*_FIELDS[:2], *RATE_FIELDS), rows, "MultiPolygon", LONLAT)


def _light(row: Outcome) -> Outcome:
    return {**row, "outline": None, "snapshot": None}


@dataclass(frozen=True)
class Crew:
    """Who runs the jobs."""

    workers: int = 0  # on this machine; 0 for every core
    scheduler: str = ""
    environment: Mapping[str, str] = field(default_factory=dict, repr=False)  # for local workers

    def run(self, jobs: Mapping[str, Job], done: Done, feedback: Feedback) -> None:
        if jobs and self.scheduler:
            run_on_cluster(jobs, self.scheduler, done, feedback)
        elif jobs:
            run_locally(jobs, self.workers or core_count(), done, feedback, self.environment)


def run_campaign(
    manifest: TextTable,
    journal_path: Path,
    workers: int,
    scheduler: str,
    feedback: Feedback,
    environment: Callable[[], Mapping[str, str]] = dict,
) -> Campaign:
    """``environment`` gives the workers their way to a wind service, if a job names one."""
    jobs = [("" if "problem" in job else fingerprint(job), job) for job in read_jobs(manifest)]
    for note in manifest.notes:
        feedback.note(note)
    if unused := unused_columns(manifest):
        text = tr("These columns of {file} are not used: {names}. Check their spelling.")
        feedback.warn(text.format(file=manifest.name, names=", ".join(unused)))
    services = sorted({job.get("wind_service", "") for _, job in jobs} - {""})
    for service in services:
        feedback.note(credit(service))
    crew = Crew(workers, scheduler, environment() if services else {})
    found = resume(jobs, journal_path, lambda todo, done: crew.run(todo, done, feedback), feedback)
    if failed := found.counts[2]:
        feedback.warn(tr("Jobs that failed: {count}. Their rows say why.", count=failed))
    return found


def resume(
    jobs: list[tuple[str, Job]],
    journal_path: Path,
    run: Callable[[Mapping[str, Job], Done], None],
    feedback: Feedback,
) -> Campaign:
    """Has ``run`` do those jobs whose keys the journal lacks."""
    journal = Journal(journal_path)
    resumed = sum(key in journal for key, _ in jobs)
    todo = {key: job for key, job in jobs if key and key not in journal}
    feedback.note(
        tr(
            "Jobs to run: {count}. Taken from the journal {file}: {resumed}.",
            count=len(todo),
            file=journal_path.name,
            resumed=resumed,
        )
    )
    run(todo, journal.__setitem__)
    return Campaign(jobs, journal, resumed)
