"""Frames and a source in; plumes, velocity and rate out."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ...core.column import Frames
from ...core.errors import PlumeFluxError
from ...core.estimate import Estimate, announce, mean_of_frames, total
from ...core.feedback import Feedback
from ...core.text import tr
from ...core.user_input import FrameRefs, Place, Reading
from ...core.verdict import Verdict
from ...core.wind import Wind
from ...flux.arc_flux import Masks, Sections, flux_through_arcs
from ...flux.calibration import Convention
from ...flux.ime import Surroundings, weigh
from ...formats.frames import read_frames
from ...geometry.crs import locate, to_lonlat
from ...numerics.blas import single_threaded
from ...numerics.threads import in_parallel
from ...plume.cuts import saturated, warn_of_cuts
from ...plume.direction import check_direction
from ...plume.masking import MaskRule
from ...transport.motion import Motion
from ..plumes.source_plumes import MaskedFrames, SourcePlume, mask_frames
from ..plumes.tracking import Tracking, measure_each
from ..winds.wind_source import WindSource
from .ime_rate import ImeRate
from .wind_comparison import rescaled


@dataclass(frozen=True)
class QuantifyJob:
    frames: FrameRefs
    sources: Sequence[Place]
    reading: Reading = field(default_factory=Reading)
    rule: MaskRule = field(default_factory=MaskRule)
    convention: Convention = field(default_factory=Convention)
    tracking: Tracking = field(default_factory=Tracking)
    rate_method: str = "auto"  # or flux, ime
    wind: WindSource = field(default_factory=WindSource)
    other_winds: Sequence[Wind] = ()  # only compared


@dataclass(frozen=True, eq=False)
class SourceResult:
    source_plume: SourcePlume
    wind: Wind
    motion: Motion | None
    by_frame: dict[int, ImeRate]  # for the frames in which the plume shows
    sections: Sections | None
    method: str  # flux or ime
    verdict: Verdict
    warnings: list[str]

    @property
    def ime(self) -> Estimate:
        return mean_of_frames([each.estimate for each in self.by_frame.values()])

    @property
    def estimate(self) -> Estimate:
        own = self.sections.estimate if self.sections and self.method == "flux" else self.ime
        return own.judged(self.verdict)

    def with_wind(self, wind: Wind) -> Estimate:
        """The rate that the same gas gives under another wind."""
        first = next(iter(self.by_frame.values()))
        effective = first.convention.effective_wind(wind, Feedback())
        if self.method == "ime":
            return mean_of_frames(
                [each.weighing.estimate(effective) for each in self.by_frame.values()]
            ).judged(self.verdict)
        return rescaled(self.estimate, self.wind.speed, wind)


@dataclass(frozen=True, eq=False)
class Quantified:
    frames: Frames  # less their background
    sources: list[SourceResult]
    other_winds: list[Wind]

    @property
    def estimate(self) -> Estimate:
        return total([source.estimate for source in self.sources])

    @property
    def speed(self) -> float:
        return float(np.mean([source.wind.speed for source in self.sources]))

    @property
    def motions(self) -> list[tuple[str, Motion]]:
        return [(each.source_plume.name, each.motion) for each in self.sources if each.motion]


def run_quantify(job: QuantifyJob, feedback: Feedback) -> Quantified:
    _check(job)
    frames = read_frames(job.frames, job.reading, feedback.part(0, 0.05))
    return quantify_frames(frames, job, feedback.part(0.05, 1))


@single_threaded()
def quantify_frames(frames: Frames, job: QuantifyJob, feedback: Feedback) -> Quantified:
    """The chain for frames that are already in memory."""
    time = frames.maps[len(frames.maps) // 2].time

    def wind_at(lon: float, lat: float) -> Wind:
        return job.wind.at(lon, lat, time, Feedback())

    rule = job.rule
    if job.wind.given and len(job.sources) == 1:
        place = locate(job.sources[0], frames.grid, frames.name)
        rule = replace(rule, downwind=wind_at(*to_lonlat(frames.grid, *place)).velocity)
    given = wind_at if job.wind.given else None
    scene = mask_frames(frames, job.sources, rule, feedback.part(0, 0.25), given)
    tracked: Sequence[tuple[SourcePlume, Motion | None]] = [
        (each, None) for each in scene.source_plumes
    ]
    if len(frames.maps) > 1:
        scene, tracked = measure_each(scene, job.tracking, feedback.part(0.25, 0.7))
    sources = [
        _quantify_source(scene, source_plume, motion, job, part.branch())
        for (source_plume, motion), part in feedback.part(0.7, 1).each(tracked)
    ]
    others = list(job.other_winds)
    if job.wind.given and len(frames.maps) > 1:
        feedback.note(
            tr("The rate uses the plume's own velocity. The given wind is only compared.")
        )
        others.insert(0, _given_wind(scene, sources[0].source_plume, job, feedback)[0])
    result = Quantified(scene.frames, sources, others)
    if len(sources) > 1:
        feedback.note(tr("Rate is the total of {count} sources.", count=len(sources)))
    announce(result.estimate, feedback)
    return result


def _check(job: QuantifyJob) -> None:
    if not job.sources:
        raise PlumeFluxError(
            tr("No source was given. Set Source to the point of release, or give a layer of them.")
        )
    if job.rate_method == "flux" and job.convention != Convention():
        raise PlumeFluxError(
            tr("Plume length and Calibration belong to IME. Set Rate method to ime, or reset them.")
        )
    if len(job.frames.rasters) > 1:
        job.convention.check_for_measured_wind()
    elif job.frames.rasters and not job.wind.given:
        raise PlumeFluxError(
            tr(
                "One frame shows no motion. Set Wind speed or a wind file, or add a later frame so "
                "that the plume's velocity can be measured."
            )
        )


def _quantify_source(
    scene: MaskedFrames,
    source_plume: SourcePlume,
    motion: Motion | None,
    job: QuantifyJob,
    feedback: Feedback,
) -> SourceResult:
    frames = scene.frames
    seen = {index: plume for index, plume in enumerate(source_plume.plumes) if plume}
    if motion:
        wind, index = motion.mean.as_wind(), next(iter(seen))
        heading = replace(wind, from_deg=motion.mean.velocity.from_deg)
        verdict = motion.verdict | check_direction(
            frames.maps[index], seen[index], heading, feedback
        )
    else:
        wind, verdict = _given_wind(scene, source_plume, job, feedback)
    effective = job.convention.effective_wind(wind, feedback)

    def weigh_frame(index: int, part: Feedback) -> ImeRate:
        around = Surroundings(
            scene.enhanced_by_frame[index] | scene.pits, scene.enhanced_by_frame[index]
        )
        weighing = weigh(frames.maps[index], seen[index], around, job.convention.length, part)
        return ImeRate(weighing, wind, effective, job.convention)

    by_frame = dict(zip(seen, in_parallel(weigh_frame, list(seen), feedback.part(0, 0.5))))
    clipped = np.any([saturated(scene.raw.maps[i], plume) for i, plume in seen.items()], axis=0)
    sections = None
    if job.convention.length != "sqrt-area" and not frames.maps[0].cut_out:
        transport = motion.field if motion else wind
        masks = _masks(scene, source_plume, clipped)
        sections = flux_through_arcs(
            frames, masks, source_plume.starts[0], transport, feedback.part(0.5, 1)
        )
    method = _rate_method(job, sections, motion, frames.name, feedback)
    cuts = [each.weighing.cuts for each in by_frame.values()]
    if method == "ime":
        warn_of_cuts(cuts, feedback)
        verdict |= Verdict.of_all(each.verdict for each in cuts)
    elif sections and (sections.cut or any(each.by_no_data for each in cuts)):
        verdict |= Verdict.remark("cut")
        feedback.warn(
            tr(
                "The edge of the scene, saturation or no-data cuts the plume. The rate rests "
                "on the {share:.0f} % of its arcs that are seen across their width.",
                share=100 * np.isfinite(sections.rates).mean(),
            )
        )
    if sections.saturated if sections and method == "flux" else clipped.any():
        verdict |= Verdict.doubt("saturated")
        feedback.warn(
            tr(
                "The plume is saturated in {files}. The velocity holds, but the mass and the rate "
                "are too low.",
                files=frames.name,
            )
        )
    return SourceResult(
        source_plume,
        wind,
        motion,
        by_frame,
        sections,
        method,
        verdict | source_plume.evidence.verdict,
        feedback.warnings,
    )


def _given_wind(
    scene: MaskedFrames, source_plume: SourcePlume, job: QuantifyJob, feedback: Feedback
) -> tuple[Wind, Verdict]:
    index, plume = next((i, plume) for i, plume in enumerate(source_plume.plumes) if plume)
    maps = scene.frames.maps
    wind = job.wind.at(
        *to_lonlat(scene.frames.grid, *plume.origin), maps[len(maps) // 2].time, feedback
    )
    return wind, check_direction(maps[index], plume, wind, feedback)


def _masks(scene: MaskedFrames, source_plume: SourcePlume, clipped: np.ndarray) -> Masks:
    shape = scene.frames.grid.shape
    own, others = np.any(source_plume.masks(shape), axis=0), np.zeros(shape, bool)
    for other in scene.source_plumes:
        if other is not source_plume:
            others |= np.any(other.masks(shape), axis=0)
    return Masks(own, others & ~own, scene.enhanced | scene.pits, clipped)


def _rate_method(
    job: QuantifyJob,
    sections: Sections | None,
    motion: Motion | None,
    files: str,
    feedback: Feedback,
) -> str:
    """The flux, unless the settings ask for the published chain or for a convention of IME."""
    published = motion is not None and motion.method == "lucas-kanade"
    if job.rate_method == "ime" or (
        job.rate_method == "auto" and (published or job.convention != Convention())
    ):
        return "ime"
    if sections:
        return "flux"
    reason = tr(
        "In {files} too little of the plume is seen across its whole width, with clear ground "
        "beside it, for a flux through arcs.",
        files=files,
    )
    if job.rate_method == "flux":
        raise PlumeFluxError(reason + " " + tr("Set Rate method to ime."))
    feedback.note(reason + " " + tr("The rate is by IME instead."))
    return "ime"
