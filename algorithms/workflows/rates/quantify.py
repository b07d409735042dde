"""Frames and a source in; plumes, velocity and rate out."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...core.column import Frames
from ...core.errors import PlumeFluxError
from ...core.estimate import Estimate, announce, total
from ...core.feedback import Feedback
from ...core.text import tr
from ...core.wind import Wind
from ...flux.calibration import Convention
from ...formats.frames import read_frames
from ...geometry.crs import locate, to_lonlat
from ...numerics.blas import single_threaded
from ...transport.motion import Motion
from ...transport.parallax import GivenParallax
from ..plumes.source_plumes import SourcePlume, mask_frames
from ..plumes.tracking import Tracking, measure_each
from .quantify_job import QuantifyJob
from .source_rate import SourceResult, given_wind, quantify_source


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

    rule = replace(job.rule, whole=job.follows_the_gas)
    if job.wind.given and len(job.sources) == 1:
        place = locate(job.sources[0], frames.grid, frames.name)
        rule = replace(rule, downwind=wind_at(*to_lonlat(frames.grid, *place)).velocity)
    given = wind_at if job.wind.given else None
    scene = mask_frames(frames, job.sources, rule, feedback.part(0, 0.25), given, job.drawn)
    tracked: Sequence[tuple[SourcePlume, Motion | None]] = [
        (each, None) for each in scene.source_plumes
    ]
    if len(frames.maps) > 1:
        scene, tracked = measure_each(
            scene, _tracking(job, frames, feedback), feedback.part(0.25, 0.7)
        )
    sources = [
        quantify_source(scene, source_plume, motion, job, part.branch())
        for (source_plume, motion), part in feedback.part(0.7, 1).each(tracked)
    ]
    others = list(job.other_winds)
    if job.wind.given and len(frames.maps) > 1:
        feedback.note(
            tr("The rate uses the plume's own velocity. The given wind is only compared.")
        )
        others.insert(0, given_wind(scene, sources[0].source_plume, job, feedback))
    result = Quantified(scene.frames, sources, others)
    if len(sources) > 1:
        feedback.note(tr("Rate is the total of {count} sources.", count=len(sources)))
    announce(result.estimate, feedback)
    return result


def _tracking(job: QuantifyJob, frames: Frames, feedback: Feedback) -> Tracking:
    """A height alone corrects no parallax, but still tells of the wind's shear."""
    given = job.tracking.parallax
    platform = any(x is not None for x in given.platform) or frames.platform
    if platform or not isinstance(given.height, float):
        return job.tracking
    feedback.note(
        tr("Plume height allows for shear. Without the platform's figures, parallax stays in.")
    )
    return replace(job.tracking, parallax=GivenParallax())


def _check(job: QuantifyJob) -> None:
    if not job.sources:
        raise PlumeFluxError(
            tr("No source was given. Set Source to the point of release, or give a layer of them.")
        )
    if job.rate_method in ("flux", "budget") and job.convention != Convention():
        raise PlumeFluxError(
            tr("Plume length and Calibration belong to IME. Set Rate method to ime, or reset them.")
        )
    if len(job.frames.rasters) > 1:
        job.convention.check_for_measured_wind()
    elif job.rate_method == "budget":
        raise PlumeFluxError(
            tr("The mass budget needs two or more frames. Add one, or set Rate method to flux.")
        )
    elif job.frames.rasters and not job.wind.given:
        raise PlumeFluxError(
            tr(
                "One frame shows no motion. Set Wind speed or a wind file, or add a later frame so "
                "that the plume's velocity can be measured."
            )
        )
