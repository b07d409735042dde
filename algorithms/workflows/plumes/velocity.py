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
from ...formats.frames import read_frames
from ...geometry.crs import locate
from ...numerics.blas import single_threaded
from ...plume.masking import MaskRule, above_threshold
from ...transport import lucas_kanade
from ...transport.motion import Measured, Motion
from .source_plumes import mask_frames
from .tracking import Tracking, finish, mean_motion, measure_each


@dataclass(frozen=True)
class VelocityJob:
    frames: FrameRefs
    sources: Sequence[Place] = ()
    threshold: float | None = None  # in the frames' own values
    reading: Reading = field(default_factory=Reading)
    tracking: Tracking = field(default_factory=Tracking)


@dataclass(frozen=True, eq=False)
class VelocityResult:
    frames: Frames
    motions: list[tuple[str, Motion]]  # by the name of the source

    @property
    def verdict(self) -> Verdict:
        return Verdict.of_all(motion.verdict for _, motion in self.motions)

    @property
    def mean(self) -> Measured:
        return mean_motion([motion for _, motion in self.motions])


def run_velocity(job: VelocityJob, feedback: Feedback) -> VelocityResult:
    if len(job.frames.rasters) < 2:
        raise PlumeFluxError(
            tr("A velocity needs at least two frames. Add a later view of the plume to Frames.")
        )
    if job.tracking.method == "lucas-kanade":
        lucas_kanade.opencv()
    reading = replace(job.reading, needs_units=False)
    frames = read_frames(job.frames, reading, feedback.part(0, 0.1))
    result = measure_velocity(frames, job, feedback.part(0.1, 1))
    result.verdict.announce(feedback)
    return result


@single_threaded()
def measure_velocity(frames: Frames, job: VelocityJob, feedback: Feedback) -> VelocityResult:
    """The chain for frames that are already in memory."""
    if job.tracking.method == "lucas-kanade" and job.threshold is not None and len(job.sources) < 2:
        # As published: the corners come from the whole scene.
        origin = locate(job.sources[0], frames.grid, frames.name) if job.sources else None
        strong = [above_threshold(frame.values, job.threshold) for frame in frames.maps]
        motion = lucas_kanade.track(frames, strong, None, job.tracking.seed, feedback)
        return VelocityResult(
            frames, [("", finish(motion, frames, origin, job.tracking, feedback))]
        )
    rule = MaskRule(floor=job.threshold)
    scene = mask_frames(frames, job.sources, rule, feedback.part(0, 0.3))
    _, motions = measure_each(scene, job.tracking, feedback.part(0.3, 1))
    # A velocity needs no scale, so a picture serves as well as a map.
    judged = [
        (a.name, replace(b, verdict=a.evidence.verdict.without("picture") | b.verdict))
        for a, b in motions
    ]
    return VelocityResult(frames, judged)
