"""PlumeFlux for notebooks and scripts, without QGIS. These names are public and stay.

Places are (longitude, latitude). Bad input raises ``PlumeFluxError``, and a scene without a plume
its subclass ``NoPlume``.
"""

from __future__ import annotations

import json
import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from os import PathLike
from pathlib import Path
from typing import Any, Union

from .core.errors import NoPlume, PlumeFluxError
from .core.feedback import Feedback
from .core.grid import LONLAT
from .core.provenance import Provenance
from .core.table import Table
from .core.text import tr
from .core.units import COLUMN_UNITS
from .core.user_input import FrameRefs, Place, RasterRef, Reading
from .core.warming import warming_of
from .formats.plume_lists import EXPECTED
from .formats.plume_lists.opening import open_list, table_of
from .formats.plume_lists.overpass_rows import read_inventories, read_rows
from .formats.products.opening import open_product
from .formats.sources import Sources
from .formats.staging import Staging
from .formats.tables.cells import TextTable
from .formats.tables.reading import read_table
from .services.catalogue import COLLECTIONS
from .services.client import Client
from .services.weather import NAMES as WIND_SERVICES
from .services.weather import Weather
from .simulation import scene
from .workflows.plumes.detection_limit import run_limit
from .workflows.rates.published import read_beside
from .workflows.rates.quantify import run_quantify
from .workflows.rates.quantify_job import QuantifyJob
from .workflows.rates.quantify_report import report
from .workflows.retrieval.any_product import methane_map
from .workflows.samples.simulate import write_scene
from .workflows.sites.campaign.manifest import LIMITS, REQUIRED, air_of
from .workflows.sites.campaign.run import Crew, run_campaign
from .workflows.sites.monitor.plan import Watch
from .workflows.sites.monitor.report import report as monitor_report
from .workflows.sites.monitor.run import run_monitor
from .workflows.sites.scenes import no_days
from .workflows.sites.total.outputs import overpass_table, site_table
from .workflows.sites.total.report import report as site_report
from .workflows.sites.total.totals import RECORDS, Settings, site_totals
from .workflows.winds.wind_source import WindSource

__all__ = [
    "DetectionLimit",
    "Monitoring",
    "NoPlume",
    "PlumeFluxError",
    "Rate",
    "SiteTotals",
    "campaign",
    "detectionlimit",
    "monitor",
    "quantify",
    "retrieve",
    "simulate",
    "sitetotal",
]

File = Union[str, PathLike[str]]
# The wind and the air have the names and the limits of a manifest's columns.
_LIMITS = LIMITS | {
    **dict.fromkeys(("rate", "inventory", "inventory_sigma"), (0, 1e9)),
    **dict.fromkeys(("shared_error", "most_cloud"), (0, 100)),
    "distance": (1, 1e5),
    "seed": (0, math.inf),
    "workers": (0, 1024),
}


@dataclass(frozen=True)
class Rate:
    """In kg/h, and the speed in m/s. The limits hold 95 %, and the budget adds in squares."""

    rate: float
    sigma: float
    low: float
    high: float
    speed: float
    budget: Mapping[str, float]
    warnings: Sequence[str]
    report: Callable[[], str] = field(repr=False)  # gives a page of HTML
    verdict: str = "good"  # or "doubtful"
    flags: Sequence[str] = ()


@dataclass(frozen=True)
class DetectionLimit:
    """The rates in kg/h that are found half of the time, and nine times in ten."""

    rate_50: float
    rate_90: float
    curve: list[dict[str, Any]] = field(repr=False)  # rate and probability
    warnings: Sequence[str] = ()


@dataclass(frozen=True)
class SiteTotals:
    """Rows with the fields of the algorithm's two layers."""

    sites: list[dict[str, Any]]
    overpasses: list[dict[str, Any]] = field(repr=False)
    warnings: Sequence[str]
    report: Callable[[], str] = field(repr=False)  # gives a page of HTML


@dataclass(frozen=True)
class Monitoring:
    """Rows with the fields of the algorithm's OUTPUT and SITES."""

    rows: list[dict[str, Any]] = field(repr=False)
    sites: list[dict[str, Any]]
    warnings: Sequence[str]
    report: Callable[[], str] = field(repr=False)  # gives a page of HTML


def quantify(
    frames: File | Sequence[File],
    source: tuple[float, float],
    *,
    times: Sequence[float | str] | None = None,
    units: str = "auto",
    wind_speed: float | None = None,
    wind_sigma: float | None = None,
    wind_file: File | None = None,
    wind_service: str | None = None,
    wind_height: float | None = None,
    reference_temperature: float | None = None,
    reference_pressure: float | None = None,
    surface_pressure: float | None = None,
) -> Rate:
    """The rate of the plume at ``source``. One frame needs a wind; several measure it.

    The air that ppm m refer to, and the surface pressure for ppb, are in K and hPa.
    """
    _check_word(units, ("auto", *COLUMN_UNITS))
    paths = [str(frames)] if isinstance(frames, (str, PathLike)) else list(map(str, frames))
    clock = times if isinstance(times, str) else ";".join(map(str, () if times is None else times))
    air = {
        "reference_temperature": reference_temperature,
        "reference_pressure": reference_pressure,
        "surface_pressure": surface_pressure,
    }
    _check_limits(wind_speed=wind_speed, wind_sigma=wind_sigma, wind_height=wind_height, **air)
    file = _existing(wind_file) if wind_file else None
    wind = WindSource(
        wind_speed, wind_sigma, file=file, height_m=wind_height, service=_weather(wind_service)
    )
    refs, feedback = FrameRefs([RasterRef(path) for path in paths], clock), Feedback()
    found = run_quantify(
        QuantifyJob(refs, [Place(*source, LONLAT)], Reading(units, air_of(air)), wind=wind),
        feedback,
    )
    given = {
        "FRAMES": paths,
        "SOURCE": f"{source[0]},{source[1]} [EPSG:4326]",
        "TIMES": clock or None,
        "UNITS": units,
        "WIND_SPEED": wind_speed,
        "WIND_SIGMA": wind_sigma,
        "WIND_FILE": wind_file and str(wind_file),
        "WIND_SERVICE": wind_service,
        "WIND_HEIGHT": wind_height,
        **{name.upper(): value for name, value in air.items()},
    }
    provenance, own = _provenance("quantify", given), found.estimate
    figures = (float(each) for each in (own.rate, own.sigma, own.low, own.high, found.speed))
    rate, sigma, low, high, speed = figures
    return Rate(
        rate,
        sigma,
        low,
        high,
        speed,
        dict(own.budget),
        feedback.warnings,
        lambda: report(found, provenance, feedback),
        own.verdict.word,
        tuple(filter(None, own.verdict.flags.split(","))),
    )


def retrieve(product: File, output: File, *, air_temperature: float | None = None) -> Path:
    """A methane map from a spectrometer, Sentinel-2, Landsat or a thermal cube, which needs the
    air's temperature in K. A file that is a map already is given back."""
    _check_limits(air_temperature=air_temperature)
    with Staging(Sources(str(product))) as staging:
        ref, draft = RasterRef(str(product)), staging.file(Path(output))
        made = methane_map(ref, open_product(ref), draft, Feedback(), air_kelvin=air_temperature)
        if made == ref:
            return Path(product)
        staging.commit()
    return Path(output)


def simulate(
    folder: File, *, rate: float = 150, wind_speed: float = 4, seed: int = 0
) -> dict[str, Any]:
    """Writes three frames, and gives their truth with the paths under "frames"."""
    _check_limits(rate=rate, seed=seed)
    _check_range("wind_speed", wind_speed, 0.5, 30)
    scenario = scene.Scenario(rate, wind_speed, seed=seed)
    provenance = Provenance(
        "plumeflux:simulate", {"RATE": rate, "WIND_SPEED": wind_speed, "SEED": seed}
    )
    with Staging() as staging:
        draft = staging.folder(Path(folder))
        write_scene(draft, scenario, scene.simulate(scenario, Feedback()), provenance, {})
        staging.commit()
    truth = dict(json.loads(Path(folder, "truth.json").read_text(encoding="utf-8")))
    return truth | {"frames": [Path(folder, name) for name in truth["frames"]]}


def campaign(
    manifest: File, journal: File, *, workers: int = 0, scheduler: str = ""
) -> list[dict[str, Any]]:
    """A row for each job, with the fields of the algorithm's output."""
    _check_limits(workers=workers)
    jobs = read_table(_existing(manifest), REQUIRED.values())
    return _rows(run_campaign(jobs, Path(journal), workers, scheduler, Feedback()).table())


def detectionlimit(
    scene: File,
    source: tuple[float, float],
    *,
    units: str = "auto",
    wind_speed: float | None = None,
    wind_from: float | None = None,
    wind_file: File | None = None,
    wind_service: str | None = None,
    seed: int = 0,
) -> DetectionLimit:
    """How large a source would have been found at ``source`` in a methane map."""
    _check_word(units, ("auto", *COLUMN_UNITS))
    _check_limits(wind_speed=wind_speed, wind_from=wind_from, seed=seed)
    file = _existing(wind_file) if wind_file else None
    wind = WindSource(wind_speed, from_deg=wind_from, file=file, service=_weather(wind_service))
    place, feedback = Place(*source, LONLAT), Feedback()
    limit = run_limit(RasterRef(str(scene)), Reading(units), place, wind, seed, feedback)
    return DetectionLimit(limit.rate(0.5), limit.rate(0.9), _rows(limit.table()), feedback.warnings)


def sitetotal(
    rows: File | Iterable[Mapping[str, Any]],
    *,
    gwp: float | str = "ar6",
    inventory: float | None = None,
    inventory_sigma: float = 0,
    inventories: File | None = None,
    shared_error: float | None = None,
    distance: float = 300,
    record: str = "auto",
    published: File | None = None,
) -> SiteTotals:
    """What each site emits, from the rows of ``campaign``, a table or a published list.

    The inventory is in kg/h, the shared error in percent and the distance in m.
    """
    _check_word(record, RECORDS)
    _check_limits(inventory=inventory, inventory_sigma=inventory_sigma)
    _check_limits(shared_error=shared_error, distance=distance)
    if inventory is None and inventory_sigma:
        raise PlumeFluxError(tr("The inventory has an error but no rate. Give its rate too."))
    settings = Settings(
        warming_of(gwp),
        distance,
        record,
        None if shared_error is None else shared_error / 100,
        None if inventory is None else (inventory, inventory_sigma),
        read_inventories(_list(inventories)) if inventories else {},
    )
    stored, feedback = isinstance(rows, (str, PathLike)), Feedback()
    table = _list(rows) if isinstance(rows, (str, PathLike)) else table_of("rows", rows)
    beside = read_beside(_list(published)) if published else None
    found = site_totals(read_rows(table, feedback), settings, feedback)
    given = {
        "INPUT": str(rows) if stored else "rows",
        "GWP": gwp,
        "INVENTORY": inventory,
        "INVENTORY_SIGMA": None if inventory is None else inventory_sigma,
        "INVENTORIES": inventories and str(inventories),
        "SHARED_ERROR": shared_error,
        "DISTANCE": distance,
        "RECORD": record,
        "PUBLISHED": published and str(published),
    }
    provenance = _provenance("sitetotal", given, "" if stored else "INPUT")
    return SiteTotals(
        _rows(site_table(found)),
        _rows(overpass_table(found)),
        feedback.warnings,
        lambda: site_report(found, provenance, feedback, beside),
    )


def monitor(
    sources: tuple[float, float] | Mapping[str, tuple[float, float]],
    start: date | str,
    end: date | str,
    journal: File,
    *,
    wind_service: str,
    collection: str = "emit-methane",
    most_cloud: float = 50,
    gwp: float | str = "ar6",
    workers: int = 0,
    scheduler: str = "",
) -> Monitoring:
    """Every overpass of one source, or of several by name, from the first day to the last.

    It uses the network. The proxy and EARTHDATA_TOKEN come from the environment.
    """
    _check_word(collection, COLLECTIONS)
    _check_word(wind_service, list(WIND_SERVICES))
    _check_limits(most_cloud=most_cloud, workers=workers)
    try:
        first, last = (date.fromisoformat(str(day)[:10]) for day in (start, end))
    except ValueError:
        raise no_days(start, end) from None
    named = sources if isinstance(sources, Mapping) else {"": sources}
    places = [Place(lon, lat, LONLAT, name) for name, (lon, lat) in named.items()]
    watch, client = Watch(places, (first, last), collection, wind_service, most_cloud), Client()
    crew = Crew(workers, scheduler)
    found = run_monitor(watch, Settings(warming_of(gwp)), Path(journal), crew, client)
    lone = len(places) == 1
    given = (
        {"SOURCE": f"{places[0].x},{places[0].y} [EPSG:4326]"} if lone else {"SOURCES": "sources"}
    )
    given |= {"START": str(first), "END": str(last), "COLLECTION": collection, "GWP": str(gwp)}
    given |= {"WIND_SERVICE": wind_service, "MOST_CLOUD": str(most_cloud)}
    provenance = _provenance("monitor", given, "" if lone else "SOURCES")
    return Monitoring(
        _rows(found.campaign.table()),
        _rows(site_table(found.totals)),
        client.feedback.warnings,
        lambda: monitor_report(found, provenance, client.feedback),
    )


def _provenance(algorithm: str, given: Mapping[str, Any], in_memory: str = "") -> Provenance:
    """As if the algorithm had run. ``in_memory`` is a parameter that no command can give."""
    return Provenance(
        f"plumeflux:{algorithm}",
        {name: value for name, value in given.items() if value is not None},
        {"OUTPUT": "repeat_output.gpkg"},
        {in_memory: tr("a temporary layer")} if in_memory else {},
    )


def _existing(file: File) -> Path:
    if not Path(file).is_file():
        raise PlumeFluxError(tr("{file} does not exist. Check the path.", file=file))
    return Path(file)


def _list(file: File) -> TextTable:
    return open_list(_existing(file), EXPECTED)


def _weather(service: str | None) -> Weather | None:
    if not service:
        return None
    _check_word(service, list(WIND_SERVICES))
    return Weather(service, Client())


def _check_word(word: str, words: Sequence[str]) -> None:
    if word not in words:
        raise PlumeFluxError(f"'{word}' " + tr("is not one of: {words}", words=", ".join(words)))


def _check_limits(**numbers: float | None) -> None:
    for name, value in numbers.items():
        _check_range(name, value, *_LIMITS[name])


def _check_range(name: str, value: float | None, low: float, high: float) -> None:
    if value is not None and not low <= value <= high:
        raise PlumeFluxError(f"{name} " + tr("is not from {low:g} to {high:g}", low=low, high=high))


def _rows(table: Table) -> list[dict[str, Any]]:
    return [{each.name: row.get(each.name) for each in table.fields} for row in table.rows]
