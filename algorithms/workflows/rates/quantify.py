"""Frames and a source in; plumes, velocity and rate out."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple

import numpy as np

from ...core.column import Frames
from ...core.errors import PlumeFluxError
from ...core.estimate import Estimate, total
from ...core.feedback import Feedback
from ...core.rate_words import announce
from ...core.text import tr
from ...core.user_input import Place
from ...core.wind import Wind
from ...flux.calibration import Convention
from ...formats.frames import FrameFiles
from ...geometry.crs import to_lonlat
from ...geometry.source import locate
from ...numerics.blas import single_threaded
from ...plume.masking import MaskRule
from ...transport.motion import Motion
from ...transport.parallax import GivenParallax
from ..plumes.far_apart import Origin, at_each_site
from ..plumes.nearby import Searched, search_nearby
from ..plumes.source_plumes import (
    MaskedFrames,
    SourcePlume,
    mask_frames,
    search_frames,
)
from ..plumes.survey import Scene
from ..plumes.tracking import Tracking, measure_each
from ..plumes.velocity_vectors import NamedMotion
from .quantify_job import QuantifyJob
from .source_rate import SourceResult, quantify_source


@dataclass(frozen=True, eq=False)
class Quantified:
    sources: list[SourceResult]

    @property
    def estimate(self) -> Estimate:
        return total([source.estimate for source in self.sources])

    @property
    def speed(self) -> float:
        return float(np.mean([source.wind.speed for source in self.sources]))

    @property
    def crs(self) -> str:
        return self.sources[0].frames.grid.crs

    @property
    def motions(self) -> list[NamedMotion]:
        return [
            NamedMotion(x.source_plume.name, x.motion, x.frames) for x in self.sources if x.motion
        ]


class _Tracked(NamedTuple):
    scene: MaskedFrames
    plume: SourcePlume
    motion: Motion | None


@single_threaded()
def run_quantify(job: QuantifyJob, feedback: Feedback) -> Quantified:
    _check(job)
    scene = Scene.of_frames(FrameFiles(job.frames, job.reading))

    def search(sources: Sequence[Place], part: Feedback) -> MaskedFrames:
        rule = partial(_rule, job, sources)
        searched = search_nearby(scene, sources, job.drawn.shapes, rule, job.drawn.outline, part)
        return _masked(searched, sources, job, part.part(1, 1))

    track, part = partial(_track, job), feedback.part(0, 0.7)
    tracked = at_each_site(scene, job.sources, job.drawn.shapes, search, track, part, 0.35)
    return _quantify(tracked, job, feedback)


@single_threaded()
def quantify_frames(frames: Frames, job: QuantifyJob, feedback: Feedback) -> Quantified:
    """The chain for frames that are already in memory."""
    rule = _rule(job, job.sources, frames)
    searched = search_frames(frames, job.sources, rule, feedback.part(0, 0.25), job.drawn)
    scene = _masked(searched, job.sources, job, feedback.part(0.25, 0.25))
    tracked = _track(job, scene, feedback.part(0.25, 0.7))
    return _quantify([each for _, each in tracked], job, feedback)


def _wind_at(job: QuantifyJob, frames: Frames, lon: float, lat: float) -> Wind:
    return job.wind.at(lon, lat, frames.middle.time, Feedback())


def _rule(job: QuantifyJob, sources: Sequence[Place], frames: Frames) -> MaskRule:
    rule = replace(job.rule, whole=job.follows_the_gas)
    if not job.wind.given or len(sources) != 1:
        return rule
    place = to_lonlat(frames.grid, *locate(sources[0], frames.grid, frames.name))
    return replace(rule, downwind=_wind_at(job, frames, *place).velocity)


def _masked(
    searched: Searched, sources: Sequence[Place], job: QuantifyJob, feedback: Feedback
) -> MaskedFrames:
    given = partial(_wind_at, job, searched.frames) if job.wind.given else None
    return mask_frames(searched, sources, feedback, given, job.drawn)


def _track(
    job: QuantifyJob, scene: MaskedFrames, feedback: Feedback
) -> list[tuple[Origin, _Tracked]]:
    frames = scene.raw
    if len(frames.maps) == 1:
        return [(own.origin, _Tracked(scene, own, None)) for own in scene.source_plumes]
    scene, motions = measure_each(scene, _tracking(job, frames, feedback), feedback)
    return [(own.origin, _Tracked(scene, own, motion)) for own, motion in motions]


def _quantify(tracked: Sequence[_Tracked], job: QuantifyJob, feedback: Feedback) -> Quantified:
    sources = [
        quantify_source(*each, job, part.branch())
        for each, part in feedback.part(0.7, 1).each(tracked)
    ]
    if job.wind.given and tracked[0].motion:
        feedback.note(
            tr("The rate uses the plume's own velocity. The given wind is only compared.")
        )
    result = Quantified(sources)
    if len(sources) > 1:
        feedback.note(tr("Rate is the total of {count} sources.", count=len(sources)))
    announce(result.estimate, feedback)
    return result


def _tracking(job: QuantifyJob, frames: Frames, feedback: Feedback) -> Tracking:
    """A height alone corrects no parallax, but still tells of the wind's shear."""
    if not job.tracking.parallax.is_a_height_alone(frames.platform):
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
