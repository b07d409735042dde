"""Frames in, the plume's velocity out."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ..core.column import Frames
from ..core.errors import PlumeFluxError
from ..core.feedback import Feedback
from ..core.given import Place, RasterRef, Reading
from ..core.text import tr
from ..formats.frames import read_frames
from ..geometry.crs import locate
from ..geometry.ground import Ground
from ..plume.masking import MaskRule
from ..transport import lucas_kanade
from ..transport.motion import DRAWS, Measured, Motion
from ..transport.parallax import Parallax
from .sightings import Sighting, sight


@dataclass(frozen=True)
class Tracking:
    method: str = "lucas-kanade"
    parallax: Parallax | None = None
    seed: int = 0


@dataclass(frozen=True)
class VelocityJob:
    frames: Sequence[RasterRef]
    times: str | None = None
    sources: Sequence[Place] = ()
    threshold: float | None = None  # in the frames' own values
    reading: Reading = field(default_factory=Reading)
    tracking: Tracking = field(default_factory=Tracking)


@dataclass(frozen=True, eq=False)
class VelocityResult:
    frames: Frames
    motions: list[tuple[str, Motion]]  # by the name of the source

    @property
    def mean(self) -> Measured:
        return mean_motion([motion for _, motion in self.motions])


def run_velocity(job: VelocityJob, feedback: Feedback) -> VelocityResult:
    if len(job.frames) < 2:
        raise PlumeFluxError(
            tr("A velocity needs at least two frames. Add a later view of the plume to Frames.")
        )
    lucas_kanade.opencv()
    reading = replace(job.reading, needs_units=False)
    frames = read_frames(job.frames, job.times, reading, feedback.part(0, 0.1))
    if job.threshold is not None and len(job.sources) < 2:
        origin = locate(job.sources[0], frames.grid, frames.name) if job.sources else None
        strong = [lucas_kanade.above_threshold(f.values, job.threshold) for f in frames.maps]
        motion = lucas_kanade.track(frames, strong, None, job.tracking.seed, feedback.part(0.1, 1))
        return VelocityResult(
            frames, [("", _finish(motion, frames, origin, job.tracking, feedback))]
        )
    rule = MaskRule(threshold=job.threshold)
    sightings, _ = sight(frames, job.sources, rule, feedback.part(0.1, 0.5))
    motions = measure_each(frames, sightings, job.tracking, feedback.part(0.5, 1))
    return VelocityResult(frames, [(sighting.name, motion) for sighting, motion in motions])


def measure_each(
    frames: Frames, sightings: Sequence[Sighting], tracking: Tracking, feedback: Feedback
) -> list[tuple[Sighting, Motion]]:
    """A plume that cannot be tracked is left out with a warning, unless none can."""
    motions, refusals = [], []
    for sighting, part in feedback.each(sightings):
        try:
            masks = sighting.masks(frames.grid.shape)
            motion = lucas_kanade.track(frames, masks, masks[0], tracking.seed, part)
            motions.append((sighting, _finish(motion, frames, sighting.origin, tracking, part)))
        except PlumeFluxError as refusal:
            refusals.append((sighting.name, refusal))
    if not motions:
        raise refusals[0][1]
    for name, reason in refusals:
        feedback.warn(tr("{name} is left out. {reason}", name=name, reason=reason))
    return motions


def mean_motion(motions: Sequence[Motion]) -> Measured:
    return Measured(
        np.mean([motion.mean.vector for motion in motions], axis=0),
        np.mean([motion.mean.draws for motion in motions], axis=0),
    )


def _finish(
    motion: Motion,
    frames: Frames,
    origin: tuple[float, float] | None,
    tracking: Tracking,
    feedback: Feedback,
) -> Motion:
    if tracking.parallax is None:
        feedback.note(
            tr("No platform geometry was given, so the velocity is not corrected for parallax.")
        )
    else:
        motion = _without_parallax(
            motion, frames, origin, tracking.parallax, tracking.seed, feedback
        )
    feedback.note(describe_velocity(motion.mean))
    return motion


def describe_velocity(mean: Measured) -> str:
    low, high = mean.interval
    return tr(
        "Plume velocity: {speed:.2f} m/s (95 %: {low:.2f} to {high:.2f}) from {direction:.0f} "
        "degrees.",
        speed=mean.speed,
        low=low,
        high=high,
        direction=mean.velocity.from_deg,
    )


def _without_parallax(
    motion: Motion,
    frames: Frames,
    origin: tuple[float, float] | None,
    parallax: Parallax,
    seed: int,
    feedback: Feedback,
) -> Motion:
    distance = None
    if origin:
        distance = float(
            np.hypot(*Ground(frames.grid, origin).xy(*motion.vectors.pixel.T).T).mean()
        )
    height = parallax.plume_height(motion.mean.velocity, distance)
    drift = parallax.drift(height)
    feedback.note(
        tr(
            "Parallax: a plume {height:.1f} m up seems to drift at {speed:.2f} m/s, which is "
            "removed.",
            height=height,
            speed=drift.speed,
        )
    )
    per_metre = parallax.drift(1.0)
    errors = np.random.default_rng([seed, 1]).normal(0, parallax.height_sigma_m or 0, (DRAWS, 1))
    return motion.without_drift(
        np.array([drift.east, drift.north]), errors * [per_metre.east, per_metre.north], height
    )
