"""An image, a plume and a wind in; the flux through parallel or curved sections out."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ...core.errors import PlumeFluxError
from ...core.estimate import Estimate
from ...core.feedback import Feedback
from ...core.text import tr
from ...core.times import parse_moment
from ...core.user_input import Place, RasterRef, Reading, Shape
from ...core.verdict import Verdict
from ...core.wind import Wind
from ...flux.crossing import Crossings, cross
from ...flux.legs import Columns, correlation_length, independent_sections, leg_flux, usable
from ...flux.section_layout import Plan, SampledMap, curve_plan, swath_plan
from ...formats.raster import Raster
from ...geometry.crs import to_grid_crs, to_lonlat
from ...geometry.shapes import line_wkb, mask_inside, pixels_inside
from ...geometry.source import check_for_degrees
from ...numerics.noise import pixel_noise
from ...plume.cut_out import as_measured
from ...plume.direction import warn_if_astray
from ...plume.evidence import examine_outline
from ...plume.near_source import MARGIN
from ..winds.site_air import warn_of_site_air
from ..winds.wind_source import WindSource
from .leg_rows import Leg, overall
from .leg_wind import downwind, require_direction, travelled_m, wind_through_leg

_SPACING_M, _MOST_PER_PIXEL = 10.0, 11
_BLOCK_SAMPLES = 200_000
_PAPER_ACCURACY = 0.14  # percent of the column (Table 1)


@dataclass(frozen=True)
class SectionJob:
    rasters: Sequence[RasterRef]
    plume: Sequence[Shape]
    wind: WindSource
    background: Sequence[Shape] = ()
    transects: Sequence[Shape] = ()
    swath_m: float | None = None
    source: Place | None = None
    reading: Reading = field(default_factory=Reading)
    spacing_m: float | None = None
    reach_m: tuple[float | None, float | None] = (None, None)  # along a centreline
    precision: float | None = None
    accuracy: float | None = None
    conversion_share: float = 0.012
    correlation_m: float | None = None


@dataclass(frozen=True, eq=False)
class Sectioned:
    legs: list[Leg]
    lines: list[list[bytes]]  # of each leg's sections
    crs: str
    estimate: Estimate
    scene: SampledMap  # of the first leg


def run_sections(job: SectionJob, feedback: Feedback) -> Sectioned:
    _check(job)
    rasters = [Raster(ref) for ref in job.rasters]
    if not job.background:
        feedback.note(tr("No background was given, so none is subtracted."))
    runner, legs, lines, refusals = _Runner(job, rasters[0]), [], [], []
    for index, part in feedback.each(range(max(len(job.transects), 1))):
        try:
            leg, own = runner.leg(index, rasters[index % len(rasters)], part)
        except PlumeFluxError as refusal:
            refusals.append(refusal)
        else:
            legs.append(leg)
            lines.append(own)
    if runner.shown is None:
        raise refusals[0]
    estimate = overall(legs, refusals, feedback)
    return Sectioned(legs, lines, rasters[0].grid.crs, estimate, runner.shown)


def _no_leg() -> PlumeFluxError:
    return PlumeFluxError(
        tr("Give a Transect along the leg with its Swath width, or else a Source.")
    )


def _check(job: SectionJob) -> None:
    if job.transects and not job.swath_m:
        raise PlumeFluxError(
            tr("A Transect needs its Swath width. Set it to the width that sections are to fill.")
        )
    if not (job.transects or job.source):
        raise _no_leg()
    if len(job.rasters) not in (1, len(job.transects)):
        raise PlumeFluxError(
            tr(
                "There are {rasters} rasters for {lines} transect(s). Give one raster for all, or "
                "one for each in the same order.",
                rasters=len(job.rasters),
                lines=len(job.transects),
            )
        )


class _Runner:
    def __init__(self, job: SectionJob, first: Raster) -> None:
        self._job, self._crs = job, first.grid.crs
        self.shown: SampledMap | None = None
        self._verdicts: dict[Raster, Verdict] = {}
        self._origin: tuple[float, float] | None = None
        if job.source:
            check_for_degrees(job.source, first.grid, first.name)
            x, y = to_grid_crs(first.grid, job.source.x, job.source.y, job.source.crs)
            self._origin = to_lonlat(first.grid, *first.grid.to_pixel(x, y))

    def leg(self, index: int, raster: Raster, feedback: Feedback) -> tuple[Leg, list[bytes]]:
        job = self._job
        transect = job.transects[index] if job.transects else None
        scene = SampledMap(raster, job.plume, job.background, job.reading, feedback.part(0, 0.2))
        grid, pixel = scene.map.grid, scene.ground.pixel_size
        usual = max(_SPACING_M, pixel / _MOST_PER_PIXEL)
        spacing, step = job.spacing_m or usual, min(pixel / 2, usual)
        if transect:
            name = transect.name or tr("transect {number}", number=index + 1)
            plan = swath_plan(scene, transect, name, job.swath_m or 0, spacing, step)
        elif self._origin:
            plan = curve_plan(scene, self._origin, job.reach_m, spacing, step)
        else:
            raise _no_leg()

        found = _cross(scene, plan, pixel / step, feedback.part(0.2, 1))
        kept = usable(found, plan.name, feedback)
        found, offsets = found.only(kept), plan.distances[kept]

        lon, lat = map(np.atleast_1d, to_lonlat(grid, *scene.pixels(found.middle).T))
        attributes = transect.attributes if transect else {}
        time = parse_moment(attributes.get("time", "")) or scene.map.time
        middle = lon[lon.size // 2], lat[lat.size // 2]
        wind = job.wind.at(*middle, time, feedback)
        warn_of_site_air(replace(scene.map, time=time), job.wind, *middle, feedback)
        if transect:
            require_direction(wind)
            self._origin = self._origin or middle
            distances = downwind(self._origin, lon, lat, wind)
            verdict = _check_axis(scene, found, plan.positions(slice(None))[kept], wind, feedback)
        else:
            distances, axis = offsets, plan.axis[plan.axis.size // 2] - plan.axis[0]
            verdict = warn_if_astray(90 - np.angle(axis, deg=True), True, wind, feedback)
        travelled = travelled_m(distances, found, job.source is not None)
        wind, steadiness = wind_through_leg(job.wind, wind, middle, time, travelled, feedback)
        verdict |= steadiness | scene.map.verdict

        carrying = wind if transect else replace(wind, from_deg=None)
        columns = self._columns(scene, found, pixel / step)
        flux = leg_flux(found, carrying, columns, plan.name, feedback)
        spacing = float(np.diff(plan.distances[:2]).sum()) or spacing
        length = job.correlation_m or max(correlation_length(flux.rates, offsets, spacing), pixel)
        independent = independent_sections(
            flux.rates.size * spacing, max(length, spacing), not job.correlation_m
        )
        verdict |= self._evidence(raster, feedback)
        verdict |= Verdict.doubt("weak", flux.estimate.rate < 2 * flux.estimate.budget["column"])
        verdict |= Verdict.doubt("cut", found.runs_out.mean() > 0.1)
        flux = flux.with_turbulence(independent).judged(verdict)

        line = line_wkb(scene.pixels(plan.axis), grid, self._crs)
        leg = Leg(plan.name, line, time, wind, flux, distances, attributes.get("area", ""), length)
        self.shown = self.shown or scene
        ends = found.middle[:, None] + found.width[:, None] * [-0.5, 0.5]
        return leg, [line_wkb(each, grid, self._crs) for each in scene.pixels(ends)]

    def _evidence(self, raster: Raster, feedback: Feedback) -> Verdict:
        job = self._job
        if raster not in self._verdicts:
            rows, cols = pixels_inside(job.plume, raster.grid)
            window = raster.grid.window_around(cols, rows, margin=MARGIN)
            scene = as_measured(
                raster.column_map(job.reading, feedback.part(1, 1), window), feedback
            )
            mask = mask_inside(job.plume, scene.grid)
            weighed = None if job.background else scene.values
            evidence = examine_outline(scene, mask, weighed, feedback.part(1, 1))
            evidence.warn_of_offset(
                scene, tr("Give Background polygons on clear ground beside it."), feedback
            )
            self._verdicts[raster] = evidence.verdict
        return self._verdicts[raster]

    def _columns(self, scene: SampledMap, found: Crossings, repeats: float) -> Columns:
        job, own = self._job, scene.map
        precision = job.precision
        if precision is None:
            measured = float(np.median(found.scatter)) if job.background else None
            precision = measured or own.uncertainty or pixel_noise(own.values)
        accuracy = (
            _PAPER_ACCURACY * (own.units == "percent") if job.accuracy is None else job.accuracy
        )
        scale = float(np.hypot(job.conversion_share, own.scale_sigma))
        return Columns(own.kg_m2_per_unit, precision, repeats, accuracy, scale)


def _cross(scene: SampledMap, plan: Plan, repeats: float, feedback: Feedback) -> Crossings:
    block = max(_BLOCK_SAMPLES // plan.positions(slice(0, 1)).size, 1)
    parts = []
    for start, _ in feedback.each(range(0, plan.distances.size, block)):
        lines = scene.sample(plan.positions(slice(start, start + block)))
        parts.append(cross(lines, scene.map.units == "percent", repeats))
    return Crossings.joined(parts)


def _check_axis(
    scene: SampledMap, found: Crossings, positions: np.ndarray, wind: Wind, feedback: Feedback
) -> Verdict:
    """The line through the sections' centres of mass, if they do line up."""
    inside = np.abs(positions - found.middle[:, None]) <= np.abs(found.width[:, None]) / 2
    weights = np.nan_to_num(found.excess).clip(0).astype(float) ** 2 * inside + 1e-300
    centres = (weights * positions).sum(axis=1) / weights.sum(axis=1)
    centres -= centres.mean()
    spin = (centres**2).mean()
    if (
        abs(spin) > 0.9 * (np.abs(centres) ** 2).mean()
        and abs(spin) > (3 * scene.ground.pixel_size) ** 2
    ):
        return warn_if_astray(90 - np.angle(spin, deg=True) / 2, False, wind, feedback)
    return Verdict()
