"""Each source plume's motion, by either tracker, with parallax removed."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ...core.column import Frames
from ...core.errors import PlumeFluxError
from ...core.feedback import Feedback
from ...core.text import tr
from ...core.verdict import Verdict
from ...geometry.ground import Ground
from ...transport import lucas_kanade
from ...transport.fixed_patches import fixed_patches
from ...transport.motion import DRAWS, Measured, Motion
from ...transport.parallax import GivenParallax, Parallax
from ...transport.plausible import check_speed
from ...transport.robust import tracker
from ...transport.robust.registration import Offset, misregistration, moved_back
from ...transport.standing import stands_still
from .fixed_ground import judge_removal, without_patches
from .source_plumes import MaskedFrames, SourcePlume

# A plume's height is rarely known better, whether it is guessed or comes from a formula.
_HEIGHT_SHARE = 0.3
_UNKNOWN_HEIGHT_M = 30.0  # standard deviation; Eastwood et al. find 42 m at 1.2 km from the source


@dataclass(frozen=True)
class Tracking:
    method: str = "robust"
    parallax: GivenParallax = field(default_factory=GivenParallax)
    seed: int = 0
    register: bool = True


def measure_each(
    scene: MaskedFrames, tracking: Tracking, feedback: Feedback
) -> tuple[MaskedFrames, list[tuple[SourcePlume, Motion]]]:
    """The scene to weigh, and its motions. A plume that cannot be tracked is left out with a
    warning, unless none can."""
    offsets: list[Offset | None] = [None] * len(scene.frames.maps)
    if tracking.method == "robust" and tracking.register:
        offsets = _offsets(scene, feedback)
    frames = _registered(scene.frames, offsets)
    offset_sigma = max((offset.sigma for offset in offsets if offset), default=0.0)
    offsets_m = _in_metres(frames, offsets)

    def track(own: SourcePlume, part: Feedback) -> Motion:
        if tracking.method != "robust":
            masks = own.masks(frames.grid.shape)
            return lucas_kanade.track(scene.raw, masks, masks[0], tracking.seed, part)
        plume = own.in_any_frame(frames.grid.shape)
        return tracker.track(
            frames, plume, scene.enhanced, own.starts, offset_sigma, tracking.seed, part
        )

    sources = [each.origin for each in scene.source_plumes if each.origin]
    motions, refusals, removed = {}, [], np.zeros((1, 1), np.float32)
    for index, part in feedback.each(range(len(scene.source_plumes))):
        own = scene.source_plumes[index]
        plume = own.in_any_frame(frames.grid.shape)
        try:
            motion = track(own, part.part(0, 0.8))
            if patches := fixed_patches(frames, plume, sources, motion, part.part(0.8, 0.85)):
                scene, removed = without_patches(scene, *patches, offsets), removed + patches[0]
                frames = _registered(scene.frames, offsets)
                motion = track(scene.source_plumes[index], part.part(0.85, 1))
            static = judge_removal(frames, plume, removed, part)
            own_field = replace(motion.field, offsets_m=offsets_m)
            motion = replace(motion, field=own_field, verdict=motion.verdict | static)
            motions[index] = finish(motion, frames, own.origin, tracking, part)
        except PlumeFluxError as refusal:
            refusals.append((own.name, refusal))
    if not motions:
        raise refusals[0][1]
    for name, reason in refusals:
        feedback.warn(tr("{name} is left out. {reason}", name=name, reason=reason))
    return scene, [(scene.source_plumes[index], motion) for index, motion in motions.items()]


def mean_motion(motions: Sequence[Motion]) -> Measured:
    return Measured(
        np.mean([motion.mean.vector for motion in motions], axis=0),
        np.mean([motion.mean.draws for motion in motions], axis=0),
    )


def finish(
    motion: Motion,
    frames: Frames,
    origin: tuple[float, float] | None,
    tracking: Tracking,
    feedback: Feedback,
) -> Motion:
    still = Verdict.doubt("static", stands_still(frames, motion.extent, motion))
    motion = replace(motion, verdict=motion.verdict | still)
    parallax = tracking.parallax.completed(frames.platform)
    if parallax is None:
        feedback.note(
            tr("No platform geometry was given, so the velocity is not corrected for parallax.")
        )
    else:
        motion = _without_parallax(motion, frames, origin, parallax, tracking.seed, feedback)
    check_speed(motion.mean.speed, frames)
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


def _offsets(scene: MaskedFrames, feedback: Feedback) -> list[Offset | None]:
    frames = scene.frames
    offsets = misregistration(frames, scene.enhanced)
    for frame, offset, (east, north) in zip(frames.maps, offsets, _in_metres(frames, offsets)):
        if offset is None:
            feedback.note(
                tr(
                    "The ground in {file} shows too little pattern to check its registration.",
                    file=frame.name,
                )
            )
        elif offset.pixels.any():
            feedback.note(
                tr(
                    "The ground in {file} lies {east:.1f} m east and {north:.1f} m north of where "
                    "the first frame has it. That misregistration is removed.",
                    file=frame.name,
                    east=east,
                    north=north,
                )
            )
    return offsets


def _in_metres(frames: Frames, offsets: Sequence[Offset | None]) -> np.ndarray:
    """(frames, 2) east and north."""
    pixels = np.array([offset.pixels[::-1] if offset else (0, 0) for offset in offsets])
    return pixels @ Ground(frames.grid).jacobian.T


def _registered(frames: Frames, offsets: Sequence[Offset | None]) -> Frames:
    return replace(frames, maps=tuple(map(moved_back, frames.maps, offsets)))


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
    drift, per_metre = parallax.drift(height), parallax.drift(1.0)
    sigma = parallax.height_sigma_m
    if parallax.height is None:
        sigma = _UNKNOWN_HEIGHT_M if sigma is None else sigma
        feedback.warn(
            tr(
                "The frames give the platform's geometry but not the plume's height, so parallax "
                "is not corrected and only widens the interval. Each 10 m of height makes "
                "{speed:.2f} m/s. Set Plume height.",
                speed=10 * per_metre.speed,
            )
        )
    else:
        feedback.note(
            tr(
                "Parallax: a plume {height:.1f} m up seems to drift at {speed:.2f} m/s, which is "
                "removed.",
                height=height,
                speed=drift.speed,
            )
        )
    if sigma is None:
        # The published interval leaves the height out.
        sigma = _HEIGHT_SHARE * height if motion.method == "robust" else 0
    errors = np.random.default_rng([seed, 1]).normal(0, sigma, (DRAWS, 1))
    return motion.without_drift(
        np.array([drift.east, drift.north]), errors * [per_metre.east, per_metre.north], height
    )
