"""From frames to a motion, with an interval that covers the method's own error."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.column import Frames
from ...core.feedback import Feedback
from ...core.text import tr
from ...core.verdict import Verdict
from ...geometry.ground import Ground
from ..motion import DRAWS, Measured, Motion, Pair, Vectors, nothing_to_track
from ..velocity_field import VelocityField
from .fit import Fit, Fitter
from .stack import build_stack

_FASTEST_M_S = 45.0
_LEAST_SIGNIFICANCE = 4.3
_SURE_SIGNIFICANCE = 5.3
_LEAD = 1.5  # in significance, over a fit that disagrees
_LEAST_SPEED_SIGMAS = 2.5

# The eddies that can be seen need not travel quite as the gas does. Both figures were set on
# simulated plumes other than those of the benchmark.
_METHOD_SHARE = 0.016
_FORMAL_FACTOR = 1.2
# The clutter under the plume is only known from the clutter beside it.
_CLUTTER_SHARE = 0.4


def track(
    frames: Frames,
    plume: np.ndarray,
    enhanced: np.ndarray,
    origins: Sequence[tuple[float, float]],
    offset_sigma: float,
    seed: int,
    feedback: Feedback,
) -> Motion:
    """``frames`` are registered to within ``offset_sigma`` pixels and have no background.

    ``plume`` marks this plume in any frame, and ``enhanced`` every plume.
    """
    stack = build_stack(frames, plume, enhanced, origins)
    ground = Ground(frames.grid, tuple(stack.to_frame(np.mean(np.nonzero(stack.plume), axis=1))))
    to_ground = ground.jacobian[:, ::-1] * stack.patch.binning
    fitter = Fitter(stack)
    fastest = _FASTEST_M_S / (ground.pixel_size * stack.patch.binning)
    tried = fitter.all_frames(fastest, feedback.part(0, 0.7))
    joint = _convincing(tried, frames.name, feedback)
    fits = [joint]
    if len(frames.maps) > 2:
        firsts = feedback.part(0.7, 1).each(range(len(frames.maps) - 1))
        fits = [fitter.one_pair(first, joint, part) for first, part in firsts]

    def summary(fit: Fit, seconds: float) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The mean velocity, its formal covariance, and the covariance that the fit cannot see."""
        mean, covariance = to_ground @ fit.mean, to_ground @ fit.covariance @ to_ground.T
        clutter = _CLUTTER_SHARE * to_ground @ fit.clutter_correction
        variance = (
            _METHOD_SHARE**2 * mean @ mean + (offset_sigma * ground.pixel_size / seconds) ** 2
        )
        unseen = (_FORMAL_FACTOR**2 - 1) * covariance + np.outer(clutter, clutter)
        return mean, covariance, unseen + variance * np.eye(2)

    steps = stack.steps
    parts = [summary(fit, step) for fit, step in zip(fits, steps)]
    mean, formal, unseen = summary(joint, steps.sum())
    unseen = unseen + _disagreement(parts)
    direction = mean / np.hypot(*mean)
    if mean @ direction < _LEAST_SPEED_SIGMAS * np.sqrt(direction @ (formal + unseen) @ direction):
        raise nothing_to_track(frames.name, tr("the plume's motion is smaller than its own error"))

    normal = _normal_draws(seed)

    def measured(vector: np.ndarray, covariance: np.ndarray) -> Measured:
        return Measured(vector, vector + normal @ np.linalg.cholesky(covariance).T)

    pairs = tuple(
        Pair(first, measured(vector, own + hidden), int(fit.informed.sum()))
        for first, (fit, (vector, own, hidden)) in enumerate(zip(fits, parts))
    )
    vectors = _vectors(fitter, fits, frames, to_ground)
    field = VelocityField(
        joint.field, stack.to_frame(np.zeros(2)), stack.patch.binning, to_ground, unseen
    )
    verdict = Verdict.doubt("motion", tried[0][1] < _SURE_SIGNIFICANCE)
    return Motion(
        "robust", measured(mean, formal + unseen), pairs, vectors, field, plume, verdict=verdict
    )


def _vectors(fitter: Fitter, fits: Sequence[Fit], frames: Frames, to_ground: np.ndarray) -> Vectors:
    """Cells lie as at the frames' mean time, so each is moved to its pair's first frame."""
    parts = []
    for first, fit in enumerate(fits):
        centres = fitter.cells.centres[fit.informed]
        velocity, lead = fit.field.at(centres), frames.seconds[first] - np.mean(frames.seconds)
        starts = fitter.stack.to_frame(centres + velocity * lead)
        parts.append((starts, velocity @ to_ground.T, np.full(len(centres), first)))
    return Vectors(*map(np.concatenate, zip(*parts)))


def _convincing(tried: Sequence[tuple[Fit, float]], files: str, feedback: Feedback) -> Fit:
    (best, significance), *others = tried
    if significance < _LEAST_SIGNIFICANCE:
        reason = tr(
            "no pattern in the plume moves from frame to frame. It stands still, is too smooth or "
            "faint, or changes too much between frames"
        )
        raise nothing_to_track(files, reason)
    for rival, its_significance in others:
        differs = np.hypot(*rival.mean - best.mean) > 0.3 * np.hypot(*best.mean)
        if differs and its_significance > significance - _LEAD:
            raise nothing_to_track(files, tr("two quite different velocities fit about equally"))
    if significance < _SURE_SIGNIFICANCE:
        feedback.warn(
            tr(
                "The frames match only weakly, so the velocity may be a chance likeness. Check "
                "the vectors against the frames."
            )
        )
    return best


def _disagreement(parts: Sequence[tuple[np.ndarray, np.ndarray, np.ndarray]]) -> np.ndarray:
    """Covariance of the mean from pairs that differ by more than their own errors allow."""
    if len(parts) < 2:
        return np.zeros((2, 2))
    expected = np.mean([formal + unseen for _, formal, unseen in parts], axis=0)
    excess, axes = np.linalg.eigh(np.cov([mean for mean, _, _ in parts], rowvar=False) - expected)
    return (axes * excess.clip(0)) @ axes.T / len(parts)


def _normal_draws(seed: int) -> np.ndarray:
    """In mirrored pairs, so that the interval is centred whatever the seed."""
    half = np.random.default_rng(seed).standard_normal((DRAWS // 2, 2))
    return np.concatenate([half, -half]) / half.std(axis=0)
