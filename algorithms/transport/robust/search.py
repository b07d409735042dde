"""A first guess at the velocity, from every possible shift.

Whatever stands still, be it the ground or the plume's mean shape, correlates equally with time
running forward and backward. The difference of the two therefore holds only what moves.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy import fft, ndimage

from ...numerics.image_filters import smooth, widen
from .bands import Band
from .stack import Stack, sample

_GUESSES = 3
_SEGMENTS = 6
_STEP = 0.035  # between trial velocities, in log speed and in radians
_SPREAD = 0.1  # how far a stretch of the plume may stray from the mean, in the same measure
_GUST = 0.35  # and how far one pair of frames may
_CLEARLY_BETTER = 1.5


def first_guesses(stack: Stack, bands: Sequence[Band], fastest: float) -> list[np.ndarray]:
    """The few velocities, up to ``fastest``, that best fit all stretches of the plume.

    Each is (steps, 2), since the wind may change from one pair of frames to the next.
    """
    points = np.argwhere(stack.plume)
    centred = points - points.mean(axis=0)
    axis = np.linalg.eigh(centred.T @ centred)[1][:, 1]
    images = _features(stack, bands, axis)
    steps = np.diff(stack.seconds[:, stack.plume], axis=0)
    typical = np.abs(steps).mean(axis=1)
    reach = min(0.6 * stack.extent, fastest * typical.max())
    speeds = np.exp(np.arange(np.log(0.5 / typical.max()), np.log(reach / typical.min()), _STEP))
    if not speeds.size:
        return [np.zeros((len(steps), 2))]
    angles = np.linspace(0, 2 * np.pi, round(2 * np.pi / _STEP), endpoint=False)
    trials = speeds[:, None, None] * np.stack([np.cos(angles), np.sin(angles)], 1)
    size = [fft.next_fast_len(int(side + min(reach, side)), real=True) for side in images.shape[1:]]
    whole = fft.rfft2(images, size)
    score = np.zeros(trials.shape[:2])
    by_pair = np.zeros((len(steps), *score.shape))
    for segment in _segments(centred @ axis):
        window = np.zeros(stack.plume.shape, np.float32)
        window[tuple(points[segment].T)] = 1
        part = fft.rfft2(images * smooth(window, 7), size)
        own = np.zeros_like(by_pair)
        for first, seconds in enumerate(steps[:, segment].mean(axis=1)):
            odd = part[first].conj() * whole[first + 1] - part[first + 1].conj() * whole[first]
            surface = fft.irfft2(1j * odd.imag, size)
            shifts = (trials * seconds).reshape(-1, 2)
            seen = (np.abs(shifts) < np.subtract(size, images.shape[1:])).all(axis=1)
            own[first] = (sample(surface, shifts % size) * seen).reshape(score.shape)
        score += _tolerant(own.sum(axis=0))
        by_pair += own
    peaks = score >= ndimage.maximum_filter(score, 15, mode=("nearest", "wrap"))
    peaks &= score >= 0.5 * score.max()
    guesses: list[np.ndarray] = []
    for peak in np.argwhere(peaks)[np.argsort(-score[peaks], kind="stable")[:_GUESSES]]:
        gusty = np.array([trials[_own_peak(each, *peak)] for each in by_pair])
        steady = np.broadcast_to(trials[tuple(peak)], gusty.shape)
        for guess in (gusty, steady):
            near = 2 * _SPREAD * np.hypot(*steady[0])
            if all(np.hypot(*(guess - other).T).max() > near for other in guesses):
                guesses.append(guess)
    return guesses[:_GUESSES]


def _own_peak(score: np.ndarray, speed: int, angle: int) -> tuple[int, int]:
    """The trial near a common one that one pair of frames clearly prefers, or else that one."""
    speeds, angles = np.indices(score.shape)
    turn = (angles - angle + score.shape[1] / 2) % score.shape[1] - score.shape[1] / 2
    apart = np.hypot(speeds - speed, turn) * _STEP
    likely = score * np.exp(-0.5 * (apart / _GUST) ** 2) * (apart < 2 * _GUST)
    row, col = np.unravel_index(np.argmax(likely), score.shape)
    if likely[row, col] > _CLEARLY_BETTER * max(score[speed, angle], 0.2 * score.max()):
        return int(row), int(col)
    return speed, angle


def _features(stack: Stack, bands: Sequence[Band], axis: np.ndarray) -> np.ndarray:
    """One image a frame, in which each scale and each stretch speaks as loudly as it is clear.

    It holds the slope along the plume's axis, since the ridge itself matches at any shift.
    """
    images = np.zeros_like(stack.images)
    near = widen(stack.plume, 2).astype(np.float32)
    for band in bands:
        width = int(max(stack.extent / 12, 6 * band.scale)) | 1
        down, right = np.gradient(band.splines, axis=(1, 2))
        slope = (down * np.float32(axis[0]) + right * np.float32(axis[1])) * band.usable
        power = smooth((slope**2).mean(axis=0) * near, width) / smooth(near, width).clip(1e-3)
        power += 1e-4 * power.max() + 1e-20
        clear = stack.clear & band.usable.all(axis=0)
        noise = float(np.mean(slope[:, clear] ** 2)) if clear.any() else 0.0
        images += slope * np.sqrt((1 - noise / power).clip(0.02) / power / band.scale)
    return images * smooth(near, 5)


def _segments(along: np.ndarray) -> list[np.ndarray]:
    index = ((along - along.min()) / (np.ptp(along) + 1e-6) * _SEGMENTS).astype(int)
    return [np.flatnonzero(index == number) for number in np.unique(index)]


def _tolerant(score: np.ndarray) -> np.ndarray:
    """Each trial also takes credit, at a discount, for a better score close by."""
    offsets = np.arange(-9, 10)
    for axis, mode in ((0, "constant"), (1, "wrap")):
        pad = [(9, 9) if axis == other else (0, 0) for other in (0, 1)]
        padded, count = np.pad(score.clip(0), pad, mode), score.shape[axis]
        score = np.max(
            [
                np.take(padded, np.arange(count) + 9 + offset, axis)
                * np.exp(-0.5 * (offset * _STEP / _SPREAD) ** 2)
                for offset in offsets
            ],
            axis=0,
        )
    return ndimage.gaussian_filter(score, 1, mode=("nearest", "wrap"))
