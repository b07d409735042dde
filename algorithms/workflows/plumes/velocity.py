"""Frames in, the plume's velocity out."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from ...core.column import Frames
from ...core.errors import PlumeFluxError
from ...core.feedback import Feedback
from ...core.text import tr
from ...core.user_input import FrameRefs, Place, Reading
from ...core.verdict import Verdict
from ...formats.frames import FrameFiles
from ...geometry.source import locate
from ...numerics.blas import single_threaded
from ...plume.masking import MaskRule, above_threshold, outline_plumes
from ...transport import lucas_kanade
from ...transport.motion import Measured
from .far_apart import Origin, at_each_site
from .nearby import search_nearby
from .source_plumes import MaskedFrames, mask_frames
from .survey import Scene
from .tracking import Tracking, finish, mean_motion, measure_each
from .velocity_vectors import NamedMotion


@dataclass(frozen=True)
class VelocityJob:
    frames: FrameRefs
    sources: Sequence[Place] = ()
    threshold: float | None = None  # in the frames' own values
    reading: Reading = field(default_factory=Reading)
    tracking: Tracking = field(default_factory=Tracking)


@dataclass(frozen=True, eq=False)
class VelocityResult:
    motions: list[NamedMotion]

    @property
    def verdict(self) -> Verdict:
        return Verdict.of_all(each.motion.verdict for each in self.motions)

    @property
    def mean(self) -> Measured:
        return mean_motion([each.motion for each in self.motions])


@single_threaded()
def run_velocity(job: VelocityJob, feedback: Feedback) -> VelocityResult:
    if len(job.frames.rasters) < 2:
        raise PlumeFluxError(
            tr("A velocity needs at least two frames. Add a later view of the plume to Frames.")
        )
    if job.tracking.method == "lucas-kanade":
        lucas_kanade.opencv()
    files = FrameFiles(job.frames, replace(job.reading, needs_units=False))
    if job.tracking.method == "lucas-kanade" and job.threshold is not None and len(job.sources) < 2:
        frames = files.read(None, feedback.part(0, 0.1))
        result = _as_published(frames, job.threshold, job, feedback.part(0.1, 1))
    else:
        result = _of_plumes(files, job, feedback)
    result.verdict.announce(feedback)
    return result


def _as_published(
    frames: Frames, threshold: float, job: VelocityJob, feedback: Feedback
) -> VelocityResult:
    """The corners come from the whole scene."""
    origin = locate(job.sources[0], frames.grid, frames.name) if job.sources else None
    strong = [above_threshold(frame.values, threshold) for frame in frames.maps]
    motion = lucas_kanade.track(frames, strong, None, job.tracking.seed, feedback)
    motion = finish(motion, frames, origin, job.tracking, feedback)
    return VelocityResult([NamedMotion("", motion, frames)])


def _of_plumes(files: FrameFiles, job: VelocityJob, feedback: Feedback) -> VelocityResult:
    scene, rule = Scene.of_frames(files), MaskRule(floor=job.threshold)

    def search(sources: Sequence[Place], part: Feedback) -> MaskedFrames:
        searched = search_nearby(scene, sources, (), rule, outline_plumes, part)
        return mask_frames(searched, sources, part.part(1, 1))

    def track(masked: MaskedFrames, part: Feedback) -> list[tuple[Origin, NamedMotion]]:
        found = []
        for own, motion in measure_each(masked, job.tracking, part)[1]:
            # A velocity needs no scale, so a picture serves as well as a map.
            verdict = own.evidence.verdict.without("picture") | motion.verdict
            named = NamedMotion(own.name, replace(motion, verdict=verdict), masked.raw)
            found.append((own.origin, named))
        return found

    return VelocityResult(at_each_site(scene, job.sources, (), search, track, feedback, 0.35))
