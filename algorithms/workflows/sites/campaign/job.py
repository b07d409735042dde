"""One job, from its files to its row. It runs in a worker, without QGIS."""

from __future__ import annotations

import errno
import os
import re
import tempfile
from contextlib import suppress
from pathlib import Path
from typing import Any

from ....core.errors import NoPlume, PlumeFluxError, ServiceError, explain_system
from ....core.feedback import Feedback
from ....core.grid import LONLAT
from ....core.product import Product
from ....core.text import tr, use_language
from ....core.times import format_moment, parse_times
from ....core.user_input import FrameRefs, Place, RasterRef, Reading, Shape
from ....core.verdict import Verdict
from ....formats.products.opening import held_open
from ....geometry.shapes import lonlat_outline
from ....numerics.threads import one_thread
from ....services.client import Client
from ....services.weather import Weather
from ....transport.parallax import GivenParallax
from ...plumes.tracking import Tracking
from ...rates.quantify import run_quantify
from ...rates.quantify_job import QuantifyJob
from ...rates.quantify_outputs import plume_table
from ...retrieval.any_product import filtered_near, methane_map, takes_filter
from ...retrieval.chosen_references import map_against_best
from ...retrieval.matched_filter import MethaneMap
from ...winds.wind_source import WindSource
from .manifest import Job, air_of
from .snapshot import take_snapshot

Outcome = dict[str, Any]
_KEPT = (
    "mass",
    "length",
    "speed",
    "speed_low",
    "speed_high",
    "east",
    "north",
    "verdict",
    "flags",
    "score",
)
# GDAL tells of the machine's troubles only in words.
_MACHINE = "ENOSPC EDQUOT EFBIG ENOMEM EMFILE ENFILE EIO EACCES ESTALE ETIMEDOUT"
_GDAL_WORDS = r"(?i)out of memory|cannot allocate|write error|error writing|free disk space"


def failure(message: str, passing: bool = False) -> Outcome:
    """A ``passing`` one is no fault of the inputs, so the next run tries again."""
    return {"status": "failed", "message": message, "passing": passing}


def is_passing(error: PlumeFluxError) -> bool:
    """Whether the network or the machine is at fault."""
    causes = [
        os.strerror(getattr(errno, name)) for name in _MACHINE.split() if hasattr(errno, name)
    ]
    return (
        isinstance(error, ServiceError)
        or isinstance(error.__cause__, OSError)
        or any(cause in str(error) for cause in causes)
        or bool(re.search(_GDAL_WORDS, str(error)))
    )


def run_job(job: Job, language: str = "") -> Outcome:
    use_language(language)
    feedback = Feedback()
    about: Outcome = {}
    try:
        with one_thread(), tempfile.TemporaryDirectory(prefix="plumeflux-") as folder:
            about["time"] = _stated_time(job)
            outcome = _outcome(job, Path(folder), about, feedback)
    except NoPlume as absence:
        outcome = {"status": "ok", "detected": 0, "message": str(absence)}
        outcome |= {"rate_90": absence.rate_90, "rate_90_per_speed": absence.rate_90_per_speed}
    except PlumeFluxError as error:
        outcome = failure(str(error), is_passing(error))
    except (OSError, MemoryError) as error:
        outcome = failure(explain_system(error), passing=True)
    except Exception as error:  # A bug that one scene meets must not end the campaign.
        cause = f"{type(error).__name__}: {error}"
        outcome = failure(
            tr("PlumeFlux itself failed ({cause}). Please report it.", cause=cause), True
        )
    if about.get("gassy"):
        outcome = _doubted(outcome)
    if job.get("provisional"):
        outcome["passing"] = True
    return about | outcome | {"warnings": " ".join(feedback.warnings)}


def _outcome(job: Job, folder: Path, about: Outcome, feedback: Feedback) -> Outcome:
    refs = [RasterRef(path) for path in job["frames"]]
    with held_open(refs) as products:
        if not about["time"] and products[0].time:
            about["time"] = format_moment(products[0].time)
        about["time"] = about["time"] or job.get("date")
        if "references" in job or not all(map(takes_filter, products)):
            return _quantify(_prepare(job, products, folder, about, feedback), feedback)
        if outcome := _from_near(job, products, folder, about, feedback):
            return outcome
    # The row tells only of the run that counts, and a reader warns only once.
    feedback.warnings.clear()
    with held_open(refs) as products:
        return _quantify(_prepare(job, products, folder, about, feedback), feedback)


def _doubted(outcome: Outcome) -> Outcome:
    """Gas in the reference passes cancels the target's."""
    text = tr("Every reference pass seems to show gas at the source, which hides the target's.")
    if outcome.get("detected"):
        verdict = Verdict.stored(outcome["verdict"], outcome["flags"]) | Verdict.doubt("reference")
        return outcome | verdict.row() | {"message": text}
    return failure(text) if outcome["status"] == "ok" else outcome


def _stated_time(job: Job) -> str | None:
    given = [each for each in parse_times(job["times"]) if not isinstance(each, float)]
    return job["time"] or (format_moment(min(given)) if given else None)


def _from_near(
    job: Job, products: list[Product], folder: Path, about: Outcome, feedback: Feedback
) -> Outcome | None:
    """By the detectors that see the source. None if the answer may need the rest of the cube."""
    parts: list[MethaneMap] = []
    try:
        outcome = _quantify(_prepare(job, products, folder, about, feedback, parts), feedback)
        plume = Shape(bytes.fromhex(outcome["outline"]), LONLAT)
        if all(not part.is_partial or part.surrounds(plume) for part in parts):
            return outcome
    except PlumeFluxError as error:
        whole = len(parts) == len(products) and not any(part.is_partial for part in parts)
        if whole or isinstance(error, NoPlume) or is_passing(error):
            raise
    return None


def _prepare(
    job: Job,
    products: list[Product],
    folder: Path,
    about: Outcome,
    feedback: Feedback,
    parts: list[MethaneMap] | None = None,
) -> QuantifyJob:
    """Retrieves the maps. ``about`` gets what is worth keeping even if no rate comes of them.

    With ``parts``, cubes are filtered only near the source, and their results go there.
    """
    source, air = Place(job["lon"], job["lat"], LONLAT, job["site"]), job.get("air_temperature")
    refs = [RasterRef(path) for path in job["frames"]]
    maps = []
    for number, (ref, product) in enumerate(zip(refs, products)):
        (folder / str(number)).mkdir(exist_ok=True)
        target = folder / str(number) / f"{Path(ref.path).stem}.tif"
        if "references" in job:
            chosen = map_against_best(product, job["references"], source, target, feedback)
            about["references"], about["gassy"] = "|".join(chosen[0]), chosen[1]
            maps.append(RasterRef(str(target)))
        elif parts is not None:
            parts.append(filtered_near(ref, product, target, feedback, source))
            maps.append(RasterRef(str(target)))
        else:
            maps.append(methane_map(ref, product, target, feedback, source, air))
    reading, wind = Reading(job["units"] if maps == refs else "auto", air_of(job)), _wind(job)
    if job.get("snapshot"):
        with suppress(PlumeFluxError):  # Weighing the map will say what is wrong with it.
            about["snapshot"] = take_snapshot(maps[0], reading, source)
            blowing = wind.at(source.x, source.y, None, Feedback())
            about["snapshot"]["wind"] = blowing.speed, blowing.from_deg
    return QuantifyJob(
        FrameRefs(maps, job["times"]),
        [source],
        reading,
        tracking=Tracking(parallax=GivenParallax(height=job.get("plume_height"))),
        wind=wind,
    )


def _wind(job: Job) -> WindSource:
    service = job.get("wind_service")
    return WindSource(
        job.get("wind_speed"),
        job.get("wind_sigma"),
        job.get("wind_from"),
        file=Path(job["wind_file"]) if job["wind_file"] else None,
        time=job["time"] or "",
        height_m=job.get("wind_height"),
        station=job.get("wind_station", ""),
        service=Weather(service, Client()) if service else None,
    )


def _quantify(own: QuantifyJob, feedback: Feedback) -> Outcome:
    table = plume_table(run_quantify(own, feedback))
    row = table.rows[0]
    names = [name for name in row if name in _KEPT or name.startswith(("rate", "err_"))]
    outcome = {
        name: row[name] if isinstance(row[name], str) else float(row[name]) for name in names
    }
    outline = lonlat_outline(row["geometry"], table.crs).hex()
    return outcome | {"status": "ok", "detected": 1, "message": "", "outline": outline}
