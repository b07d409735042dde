"""Frames and a source in; plumes, velocity and rate out."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ..core.column import Frames
from ..core.errors import PlumeFluxError
from ..core.estimate import Estimate, mean_of_frames, total
from ..core.feedback import Feedback
from ..core.given import Place, RasterRef, Reading
from ..core.text import tr
from ..core.wind import Wind
from ..flux.calibration import Convention
from ..flux.ime import Surroundings, weigh
from ..formats.frames import read_frames
from ..plume.background import robust_plane
from ..plume.cuts import warn_of_cuts
from ..plume.detection import widen
from ..plume.masking import Found, MaskRule
from ..transport.motion import Motion
from .sightings import Sighting, sight
from .velocity import Tracking, measure_each
from .weighed import Weighed, describe_rate, given_wind


@dataclass(frozen=True)
class QuantifyJob:
    frames: Sequence[RasterRef]
    sources: Sequence[Place]
    times: str | None = None
    reading: Reading = field(default_factory=Reading)
    rule: MaskRule = field(default_factory=MaskRule)
    convention: Convention = field(default_factory=Convention)
    tracking: Tracking = field(default_factory=Tracking)
    wind_speed: float | None = None
    wind_sigma: float | None = None


@dataclass(frozen=True, eq=False)
class SourceResult:
    sighting: Sighting
    wind: Wind
    motion: Motion | None
    by_frame: dict[int, Weighed]  # for the frames in which the plume shows
    estimate: Estimate
    warnings: list[str]


@dataclass(frozen=True, eq=False)
class Quantified:
    frames: Frames  # less their background
    sources: list[SourceResult]

    @property
    def estimate(self) -> Estimate:
        return total([source.estimate for source in self.sources])

    @property
    def speed(self) -> float:
        return float(np.mean([source.wind.speed for source in self.sources]))

    @property
    def motions(self) -> list[tuple[str, Motion]]:
        return [(each.sighting.name, each.motion) for each in self.sources if each.motion]


def run_quantify(job: QuantifyJob, feedback: Feedback) -> Quantified:
    _check(job)
    frames = read_frames(job.frames, job.times, job.reading, feedback.part(0, 0.1))
    return quantify_frames(frames, job, feedback.part(0.1, 1))


def quantify_frames(frames: Frames, job: QuantifyJob, feedback: Feedback) -> Quantified:
    """The chain for frames that are already in memory."""
    sightings, found = sight(frames, job.sources, job.rule, feedback.part(0, 0.4))
    tracked: Sequence[tuple[Sighting, Motion | None]] = [(each, None) for each in sightings]
    if len(frames.maps) > 1:
        tracked = measure_each(frames, sightings, job.tracking, feedback.part(0.4, 0.7))
    frames = _without_background(frames, found)
    sources = [
        _quantify_source(frames, found, sighting, motion, job, part.branch())
        for (sighting, motion), part in feedback.part(0.7, 1).each(tracked)
    ]
    result = Quantified(frames, sources)
    if len(sources) > 1:
        feedback.note(tr("Rate is the total of {count} sources.", count=len(sources)))
    feedback.note(tr("Emission rate: {rate}", rate=describe_rate(result.estimate)))
    return result


def _check(job: QuantifyJob) -> None:
    if not job.sources:
        raise PlumeFluxError(
            tr("No source was given. Set Source to the point of release, or give a layer of them.")
        )
    if len(job.frames) > 1:
        job.convention.check_for_measured_wind()
    elif job.frames and job.wind_speed is None:
        raise PlumeFluxError(
            tr(
                "One frame shows no motion. Set Wind speed, or add a later frame so that the "
                "plume's velocity can be measured."
            )
        )


def _without_background(frames: Frames, found: Sequence[Found]) -> Frames:
    maps = []
    for frame, each in zip(frames.maps, found):
        values = each.detection.excess
        if each.method in ("threshold", "jpl") and not frame.cut_out:
            clear = np.isfinite(values) & ~widen(each.detection.mask, 2)
            if clear.sum() > 0.5 * np.isfinite(values).sum():
                values = robust_plane(values, clear).removed_from(values)
        maps.append(replace(frame, values=values))
    return replace(frames, maps=tuple(maps))


def _quantify_source(
    frames: Frames,
    found: Sequence[Found],
    sighting: Sighting,
    motion: Motion | None,
    job: QuantifyJob,
    feedback: Feedback,
) -> SourceResult:
    if motion:
        wind = motion.mean.as_wind()
    else:
        wind = given_wind(job.wind_speed or 0, job.wind_sigma, feedback)
    effective = job.convention.effective_wind(wind, feedback)
    by_frame = {}
    for index, _ in feedback.each(range(len(frames.maps))):
        if plume := sighting.plumes[index]:
            enhanced = found[index].detection.mask
            weighing = weigh(
                frames.maps[index],
                plume,
                Surroundings(enhanced, enhanced),
                job.convention.length,
                feedback,
            )
            by_frame[index] = Weighed(weighing, wind, effective, job.convention)
    warn_of_cuts([each.weighing.cuts for each in by_frame.values()], feedback)
    estimate = mean_of_frames([each.estimate for each in by_frame.values()])
    return SourceResult(sighting, wind, motion, by_frame, estimate, feedback.warnings)
