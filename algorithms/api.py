"""PlumeFlux for notebooks and scripts, without QGIS. These names are public and stay.

Places are (longitude, latitude). Bad input raises ``PlumeFluxError``, and a scene without a plume
its subclass ``NoPlume``.
"""

from __future__ import annotations

import json
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path
from typing import Any, Union

from .core.errors import NoPlume, PlumeFluxError
from .core.feedback import Feedback
from .core.provenance import Provenance
from .core.text import tr
from .core.units import COLUMN_UNITS
from .core.user_input import FrameRefs, Place, RasterRef, Reading
from .formats.products.opening import open_product
from .formats.sources import Sources
from .formats.staging import Staging
from .formats.tables.reading import read_table
from .geometry.crs import WGS84
from .simulation import scene
from .workflows.rates.quantify import run_quantify
from .workflows.rates.quantify_job import QuantifyJob
from .workflows.rates.quantify_report import report
from .workflows.retrieval.any_product import methane_map
from .workflows.samples.simulate import write_scene
from .workflows.sites.campaign.manifest import REQUIRED, air_of, check_limits
from .workflows.sites.campaign.run import run_campaign
from .workflows.winds.wind_source import WindSource

__all__ = ["NoPlume", "PlumeFluxError", "Rate", "campaign", "quantify", "retrieve", "simulate"]

File = Union[str, PathLike[str]]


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


def quantify(
    frames: Sequence[File],
    source: tuple[float, float],
    *,
    times: Sequence[float | str] | None = None,
    units: str = "auto",
    wind_speed: float | None = None,
    wind_sigma: float | None = None,
    wind_file: File | None = None,
    wind_height: float | None = None,
    reference_temperature: float | None = None,
    reference_pressure: float | None = None,
    surface_pressure: float | None = None,
) -> Rate:
    """The rate of the plume at ``source``. One frame needs a wind; several measure it.

    The air that ppm m refer to, and the surface pressure for ppb, are in K and hPa.
    """
    if units not in ("auto", *COLUMN_UNITS):
        raise PlumeFluxError(
            f"'{units}' " + tr("is not one of: {words}", words=", ".join(COLUMN_UNITS))
        )
    if wind_speed is not None and not wind_speed > 0:
        raise PlumeFluxError(
            "wind_speed " + tr("is not from {low:g} to {high:g}", low=0.01, high=100)
        )
    paths, clock = (
        [str(each) for each in frames],
        ";".join(map(str, () if times is None else times)),
    )
    air = {
        "reference_temperature": reference_temperature,
        "reference_pressure": reference_pressure,
        "surface_pressure": surface_pressure,
    }
    check_limits(wind_height=wind_height, **air)
    file = Path(wind_file) if wind_file else None
    wind = WindSource(wind_speed, wind_sigma, file=file, height_m=wind_height)
    refs, feedback = FrameRefs([RasterRef(path) for path in paths], clock), Feedback()
    found = run_quantify(
        QuantifyJob(refs, [Place(*source, WGS84)], Reading(units, air_of(air)), wind=wind), feedback
    )
    given = {
        "FRAMES": paths,
        "SOURCE": f"{source[0]},{source[1]} [EPSG:4326]",
        "TIMES": clock or None,
        "UNITS": units,
        "WIND_SPEED": wind_speed,
        "WIND_SIGMA": wind_sigma,
        "WIND_FILE": wind_file and str(wind_file),
        "WIND_HEIGHT": wind_height,
        **{name.upper(): value for name, value in air.items()},
    }
    parameters = {name: value for name, value in given.items() if value is not None}
    provenance = Provenance("plumeflux:quantify", parameters, {"OUTPUT": "repeat_output.gpkg"})
    own = found.estimate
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
    with Staging(Sources(str(product))) as staging:
        given, draft = RasterRef(str(product)), staging.file(Path(output))
        if (
            methane_map(given, open_product(given), draft, Feedback(), air_kelvin=air_temperature)
            == given
        ):
            return Path(product)
        staging.commit()
    return Path(output)


def simulate(
    folder: File, *, rate: float = 150, wind_speed: float = 4, seed: int = 0
) -> dict[str, Any]:
    """Writes three frames, and gives their truth with the paths under "frames"."""
    scenario = scene.Scenario(rate, wind_speed, seed=seed)
    provenance = Provenance(
        "plumeflux:simulate", {"RATE": rate, "WIND_SPEED": wind_speed, "SEED": seed}
    )
    with Staging() as staging:
        write_scene(
            staging.folder(Path(folder)),
            scenario,
            scene.simulate(scenario, Feedback()),
            provenance,
            {},
        )
        staging.commit()
    truth = dict(json.loads(Path(folder, "truth.json").read_text(encoding="utf-8")))
    return truth | {"frames": [Path(folder, name) for name in truth["frames"]]}


def campaign(
    manifest: File, journal: File, *, workers: int = 0, scheduler: str = ""
) -> list[dict[str, Any]]:
    """A row for each job, with the fields of the algorithm's output."""
    jobs = read_table(Path(manifest), REQUIRED.values())
    table = run_campaign(jobs, Path(journal), workers, scheduler, Feedback()).table()
    return [{each.name: row.get(each.name) for each in table.fields} for row in table.rows]
