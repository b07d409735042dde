"""One job, from its files to its row. It runs in a worker, without QGIS."""

from __future__ import annotations

import tempfile
from pathlib import Path
from typing import Any

from ....core.errors import NoPlume, PlumeFluxError, explain_system
from ....core.feedback import Feedback
from ....core.product import Product
from ....core.text import tr, use_language
from ....core.times import format_moment, parse_times
from ....core.user_input import FrameRefs, Place, RasterRef, Reading
from ....formats.products.opening import open_product
from ....geometry.crs import WGS84
from ....geometry.shapes import lonlat_outline
from ....numerics.threads import one_thread
from ....transport.parallax import GivenParallax
from ...plumes.tracking import Tracking
from ...rates.quantify import run_quantify
from ...rates.quantify_job import QuantifyJob
from ...rates.quantify_outputs import plume_table
from ...retrieval.any_product import methane_map
from ...winds.wind_source import WindSource
from .manifest import Job, air_of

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


def failure(message: str, passing: bool = False) -> Outcome:
    """A ``passing`` one is no fault of the inputs, so the next run tries again."""
    return {"status": "failed", "message": message, "passing": passing}


def run_job(job: Job, language: str = "") -> Outcome:
    use_language(language)
    feedback = Feedback()
    about: Outcome = {}
    try:
        with one_thread(), tempfile.TemporaryDirectory(prefix="plumeflux-") as folder:
            about["time"] = _stated_time(job)
            products = [open_product(RasterRef(path)) for path in job["frames"]]
            if not about["time"] and products[0].time:
                about["time"] = format_moment(products[0].time)
            about["time"] = about["time"] or job.get("date")
            outcome = _quantify(job, products, Path(folder), feedback)
    except NoPlume as absence:
        outcome = {"status": "ok", "detected": 0, "message": str(absence)}
        outcome |= {"rate_90": absence.rate_90, "rate_90_per_speed": absence.rate_90_per_speed}
    except PlumeFluxError as error:
        outcome = failure(str(error))
    except (OSError, MemoryError) as error:
        outcome = failure(explain_system(error), passing=True)
    except Exception as error:  # A bug that one scene meets must not end the campaign.
        cause = f"{type(error).__name__}: {error}"
        outcome = failure(
            tr("PlumeFlux itself failed ({cause}). Please report it.", cause=cause), True
        )
    return about | outcome | {"warnings": " ".join(feedback.warnings)}


def _stated_time(job: Job) -> str | None:
    given = [each for each in parse_times(job["times"]) if not isinstance(each, float)]
    return job["time"] or (format_moment(min(given)) if given else None)


def _quantify(job: Job, products: list[Product], folder: Path, feedback: Feedback) -> Outcome:
    source, air = Place(job["lon"], job["lat"], WGS84, job["site"]), job.get("air_temperature")
    refs = [RasterRef(path) for path in job["frames"]]
    maps = []
    for number, (ref, product) in enumerate(zip(refs, products)):
        (folder / str(number)).mkdir()
        target = folder / str(number) / f"{Path(ref.path).stem}.tif"
        maps.append(methane_map(ref, product, target, feedback, source, air))
    wind = WindSource(
        job.get("wind_speed"),
        job.get("wind_sigma"),
        job.get("wind_from"),
        file=Path(job["wind_file"]) if job["wind_file"] else None,
        time=job["time"] or "",
        height_m=job.get("wind_height"),
        station=job.get("wind_station", ""),
    )
    own = QuantifyJob(
        FrameRefs(maps, job["times"]),
        [source],
        Reading(job["units"] if maps == refs else "auto", air_of(job)),
        tracking=Tracking(parallax=GivenParallax(height=job.get("plume_height"))),
        wind=wind,
    )
    table = plume_table(run_quantify(own, feedback))
    row = table.rows[0]
    names = [name for name in row if name in _KEPT or name.startswith(("rate", "err_"))]
    outcome = {
        name: row[name] if isinstance(row[name], str) else float(row[name]) for name in names
    }
    outline = lonlat_outline(row["geometry"], table.crs).hex()
    return outcome | {"status": "ok", "detected": 1, "message": "", "outline": outline}
