"""A column map, outlines and a wind in; masses and rates out."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ...core.column import ColumnMap
from ...core.errors import PlumeFluxError
from ...core.estimate import Estimate, total
from ...core.feedback import Feedback
from ...core.grid import Window
from ...core.plume import Plume
from ...core.rate_words import announce
from ...core.rounding import mass_text
from ...core.table import Field, Table
from ...core.text import tr
from ...core.user_input import Place, RasterRef, Reading, Shape
from ...core.verdict import Verdict
from ...flux.calibration import Convention
from ...flux.ime import Surroundings, Weighing, noise_margin, weigh
from ...formats.raster import Raster
from ...geometry.crs import to_lonlat
from ...geometry.shapes import mask_inside, outer_rings, window_of
from ...geometry.source import locate, within_reach
from ...plume.cut_out import as_measured
from ...plume.cuts import saturated, warn_of_cuts
from ...plume.direction import check_direction
from ...plume.drawn import drawn_plumes, outside_scene, plume_of
from ...plume.evidence import EVIDENCE_FIELDS, Evidence, Examiner
from ...transport.winds.steadiness import calm
from ..plumes.plume_rows import PLUME_FIELDS, plume_row
from ..winds.history import check_for_puff
from ..winds.site_air import warn_of_site_air
from ..winds.wind_source import WindSource
from .ime_rate import ImeRate
from .rate_rows import BUDGET_FIELDS, RATE_FIELDS, WEIGHING_FIELDS, rate_row


@dataclass(frozen=True)
class ImeJob:
    raster: RasterRef
    wind: WindSource
    reading: Reading = field(default_factory=Reading)
    plumes: Sequence[Shape] = ()  # else every valid pixel
    background: Sequence[Shape] = ()  # else nothing is subtracted
    sources: Sequence[Place] = ()
    convention: Convention = field(default_factory=Convention)


@dataclass(frozen=True, eq=False)
class ImeResult:
    """With several plumes, the mass and the estimate are totals and the length is the longest."""

    mass: float
    length: float
    estimate: Estimate
    table: Table
    scene: ColumnMap  # less its background
    plumes: list[tuple[Plume, ImeRate]]
    around: Surroundings
    level: float


def run_ime(job: ImeJob, feedback: Feedback) -> ImeResult:
    raster = Raster(job.raster)
    window = _window(raster, job)
    scene = as_measured(raster.column_map(job.reading, feedback.part(0, 0.1), window), feedback)
    plumes = _plumes(raster, window, scene, job, feedback)

    drawn = np.zeros(scene.grid.shape, bool)
    for plume in plumes:
        drawn[plume.rows, plume.cols] = True
    reference = _reference(scene, job, drawn, feedback)
    level = 0.0 if reference is None else float(scene.values[reference].mean(dtype=float))
    examiner = Examiner.of(scene, feedback.part(0.1, 0.5))
    scene = replace(scene, values=scene.values - np.float32(level))
    around = Surroundings(examiner.no_sample, drawn, reference)

    results, rows = [], []
    for number, (plume, part) in enumerate(feedback.part(0.5, 1).each(plumes), 1):
        own = part.branch()
        rate, evidence = _rate(scene, plume, around, examiner, job, own)
        if number == 1:
            warn_of_site_air(scene, job.wind, *to_lonlat(scene.grid, *plume.origin), own)
        results.append(rate)
        row = plume_row(number, plume, scene.grid) | rate_row(rate.estimate) | evidence.row()
        rows.append(row | rate.row() | {"background": level, "warnings": " ".join(own.warnings)})
    if len(results) > 1:
        feedback.warn(
            tr(
                "There are {count} plumes, one to a row; Mass and Rate are their totals. If the "
                "polygons are pieces of one plume, give its Source.",
                count=len(results),
            )
        )
    estimate = total([result.estimate for result in results])
    announce(estimate, feedback)
    fields = (
        *PLUME_FIELDS,
        *RATE_FIELDS,
        *BUDGET_FIELDS,
        *WEIGHING_FIELDS,
        *EVIDENCE_FIELDS,
        Field("background", units=scene.units or ""),
        Field("warnings", str),
    )
    return ImeResult(
        sum(result.weighing.mass for result in results),
        max(result.weighing.length for result in results),
        estimate,
        Table(fields, rows, "MultiPolygon", scene.grid.crs),
        scene,
        list(zip(plumes, results)),
        around,
        level,
    )


def _rate(
    scene: ColumnMap,
    plume: Plume,
    around: Surroundings,
    examiner: Examiner,
    job: ImeJob,
    feedback: Feedback,
) -> tuple[ImeRate, Evidence]:
    place = to_lonlat(scene.grid, *plume.origin)
    wind = job.wind.at(*place, scene.time, feedback)
    effective = job.convention.effective_wind(wind, feedback)
    verdict = check_direction(scene, plume, wind, feedback)
    weighing = weigh(scene, plume, around, job.convention.length, feedback)
    warn_of_cuts([weighing.cuts], feedback)
    _check_mass(scene, weighing, feedback)
    evidence = examiner.examine(plume, scene.values)
    evidence.warn_of_offset(
        scene, tr("Give Background polygons on clear ground beside it."), feedback
    )
    verdict |= evidence.verdict | weighing.cuts.verdict_under(job.convention.length)
    verdict |= Verdict.doubt("saturated", saturated(scene, plume).any())
    travel_s = weighing.length / wind.speed
    verdict |= calm(wind) | check_for_puff(job.wind, *place, scene.time, travel_s, feedback)
    verdict |= Verdict.doubt("outline", not (job.plumes or scene.cut_out))
    return ImeRate(weighing, wind, effective, job.convention, verdict), evidence


def _window(raster: Raster, job: ImeJob) -> Window:
    """Only the polygons and their surroundings are read."""
    grid = raster.grid
    if not job.plumes:
        return slice(0, grid.shape[0]), slice(0, grid.shape[1])
    plumes, background = outer_rings(job.plumes, grid), outer_rings(job.background, grid)
    if not window_of(job.plumes, grid):
        raise outside_scene(tr("Plume"), raster.name)
    margin = max(noise_margin(*ring.T) for ring in plumes)
    return grid.window_around(*np.concatenate(plumes + background).T, margin=margin)


def _plumes(
    raster: Raster, window: Window, scene: ColumnMap, job: ImeJob, feedback: Feedback
) -> list[Plume]:
    origins = []
    for source in within_reach(job.sources, raster.grid, raster.name, feedback):
        col, row = locate(source, raster.grid, raster.name)
        origins.append((source.name, (col - window[1].start, row - window[0].start)))
    if job.plumes:
        return drawn_plumes(scene, job.plumes, origins, feedback)
    if len(origins) > 1:
        raise PlumeFluxError(
            tr("Several sources need Plume polygons, to tell their gas apart. Run Plume mask.")
        )
    valid = np.isfinite(scene.values)
    if valid.mean() > 0.95 and not scene.cut_out:
        feedback.warn(
            tr(
                "Without Plume polygons every pixel of {file} counts as plume, so the length is "
                "that of the scene. Run Plume mask first, unless the file is cut to the plume.",
                file=scene.name,
            )
        )
    rows, cols = np.nonzero(valid)
    return [plume_of(scene, rows, cols, origins[0] if origins else None)]


def _reference(
    scene: ColumnMap, job: ImeJob, drawn: np.ndarray, feedback: Feedback
) -> np.ndarray | None:
    if not job.background:
        feedback.note(tr("No background was given, so none is subtracted."))
        return None
    reference = mask_inside(job.background, scene.grid) & np.isfinite(scene.values)
    if job.plumes:
        reference &= ~drawn
    if not reference.any():
        raise outside_scene(tr("Background"), scene.name)
    return reference


def _check_mass(scene: ColumnMap, weighing: Weighing, feedback: Feedback) -> None:
    if weighing.mass == 0:
        raise PlumeFluxError(
            tr(
                "There is no plume in {file}: the enhancement inside the outline is nil. Check "
                "the band and the outline.",
                file=scene.name,
            )
        )
    if weighing.mass < 2 * weighing.mass_sigma:
        feedback.warn(
            tr(
                "The mass, {mass}, does not stand clear of its noise. There may be no plume here.",
                mass=mass_text(weighing.mass, weighing.mass_sigma),
            )
        )
