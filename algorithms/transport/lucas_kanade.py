"""The feature tracker of Eastwood et al. 2025, with the authors' settings."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from scipy import ndimage

from ..core.column import Frames
from ..core.feedback import Feedback
from ..core.packages import broken_package, package_fault
from ..core.text import tr
from ..geometry.ground import Ground
from ..numerics.noise import robust_sigma
from ..numerics.regions import number_cells
from .gaussian_process import Field
from .motion import DRAWS, Measured, Motion, Pair, Vectors, nothing_to_track
from .velocity_field import VelocityField

_CORNERS, _QUALITY, _SPACING = 500, 0.01, 5
_WINDOW, _LEVELS, _EPSILON = 31, 5, 0.01
_ITERATIONS = 30  # OpenCV's own limit, which applies when only epsilon is given
_SLOWEST_M_S = 1.0
_FEWEST_TRACKS = 5


def opencv() -> Any:
    try:
        import cv2
    except Exception as error:
        raise package_fault(error) or broken_package("cv2", error) from error
    return cv2


def track(
    frames: Frames,
    strong: Sequence[np.ndarray],
    corners_in: np.ndarray | None,
    seed: int,
    feedback: Feedback,
) -> Motion:
    """Corners are found on the first frame and followed through the rest.

    A track counts where it starts and ends on a ``strong`` pixel, one mask to a frame.
    """
    cv2 = opencv()
    images = _as_bytes(frames, strong)
    # The rim of a gap is the sharpest corner in a scene, and it never moves.
    near_gap = [ndimage.maximum_filter(np.isnan(frame.values), 7) for frame in frames.maps]
    allowed = ~near_gap[0] if corners_in is None else corners_in & ~near_gap[0]
    corners = cv2.goodFeaturesToTrack(
        images[0], _CORNERS, _QUALITY, _SPACING, mask=allowed.astype(np.uint8)
    )
    if corners is None:
        raise nothing_to_track(frames.name, tr("the first frame has no features"))
    ground = Ground(frames.grid)
    usable = [mask & ~gap for mask, gap in zip(strong, near_gap)]
    start, alive = corners[:, 0], np.ones(len(corners), bool)
    starts, shifts = [], []
    for first, _ in feedback.part(0, 0.5).each(range(len(images) - 1)):
        end, status, _ = cv2.calcOpticalFlowPyrLK(
            images[first],
            images[first + 1],
            start,
            None,
            winSize=(_WINDOW, _WINDOW),
            maxLevel=_LEVELS,
            criteria=(cv2.TERM_CRITERIA_EPS | cv2.TERM_CRITERIA_COUNT, _ITERATIONS, _EPSILON),
        )
        alive &= status[:, 0] == 1
        seconds = _at(frames.clock(first + 1), end) - _at(frames.clock(first), start)
        shift = (end - start).astype(float) / np.where(seconds, seconds, np.inf)[:, None]
        on_plume = alive & _at(usable[first], start) & _at(usable[first + 1], end)
        kept = on_plume & (np.hypot(*ground.jacobian @ shift.T) > _SLOWEST_M_S)
        _check_enough(frames, first, int(on_plume.sum()), int(kept.sum()))
        starts.append(start)
        shifts.append(np.where(kept[:, None], shift, np.nan))
        start = np.where(alive[:, None], end, start)
    extent = np.any(strong, axis=0)
    return _summarise(
        np.array(starts), np.array(shifts), extent, ground, seed, feedback.part(0.5, 1)
    )


def _check_enough(frames: Frames, first: int, on_plume: int, moving: int) -> None:
    files = f"{frames.maps[first].name}, {frames.maps[first + 1].name}"
    if on_plume < _FEWEST_TRACKS:
        raise nothing_to_track(
            files,
            tr("{count} feature(s) lie on a plume or above the threshold", count=on_plume),
        )
    # Noise alone sets a few tracks moving, and they would be all that the filter left.
    if moving < max(_FEWEST_TRACKS, 0.25 * on_plume):
        raise nothing_to_track(
            files,
            tr(
                "only {moving} of {count} features move faster than 1 m/s",
                moving=moving,
                count=on_plume,
            ),
        )


def _as_bytes(frames: Frames, strong: Sequence[np.ndarray]) -> list[np.ndarray]:
    """OpenCV tracks 8-bit images. Physical values get one stretch for all frames."""
    images = [
        np.where(np.isnan(frame.values), np.nanmedian(frame.values[::3, ::3]), frame.values)
        for frame in frames.maps
    ]
    first = images[0]  # The others may have been resampled.
    if first.min() >= 0 and 32 <= first.max() <= 255 and not (first % 1).any():
        return [np.round(image).clip(0, 255).astype(np.uint8) for image in images]
    low, high = np.percentile(np.concatenate([image.ravel()[::7] for image in images]), [0.5, 99.5])
    plume = np.concatenate([image[mask] for image, mask in zip(images, strong)])
    if plume.size:
        high = max(high, np.percentile(plume, 95))
    span = float(high - low) or 1.0
    return [np.round((image - low) / span * 255).clip(0, 255).astype(np.uint8) for image in images]


def _at(image: np.ndarray, points: np.ndarray) -> np.ndarray:
    """Nil outside the image."""
    col, row = np.floor(points).astype(int).T
    inside = (col >= 0) & (col < image.shape[1]) & (row >= 0) & (row < image.shape[0])
    return inside * image[row * inside, col * inside]


def _summarise(
    starts: np.ndarray,
    shifts: np.ndarray,
    extent: np.ndarray,
    ground: Ground,
    seed: int,
    feedback: Feedback,
) -> Motion:
    """``shifts`` is (pairs, corners, 2) in pixels a second, NaN where a track was dropped."""
    kept = np.isfinite(shifts[..., 0])
    used = np.flatnonzero(kept.any(axis=0))
    # Whole corners are resampled, so that pairs which share a corner stay correlated.
    rng, chances = np.random.default_rng(seed), np.full(used.size, 1 / used.size)
    blocks = [rng.multinomial(used.size, chances, DRAWS // 10).astype(np.int16) for _ in range(10)]
    counts = np.concatenate(blocks)
    pairs = []
    for first, _ in feedback.each(range(len(shifts))):
        own = kept[first, used]
        shift = shifts[first, used[own]]
        draws = np.stack([_resampled_medians(part, counts[:, own]) for part in shift.T], 1)
        mean = Measured(ground.jacobian @ np.median(shift, axis=0), draws @ ground.jacobian.T)
        pairs.append(Pair(first, mean, int(own.sum())))
    overall = Measured(
        np.mean([pair.mean.vector for pair in pairs], axis=0),
        np.mean([pair.mean.draws for pair in pairs], axis=0),
    )
    vectors = Vectors(
        starts[kept].astype(float), shifts[kept] @ ground.jacobian.T, np.nonzero(kept)[0]
    )
    field = _interpolated(vectors, overall)
    return Motion("lucas-kanade", overall, tuple(pairs), vectors, field, extent)


def _interpolated(vectors: Vectors, mean: Measured) -> VelocityField:
    """The paper's Gaussian process, through the median track of each cell so as to shed strays."""
    length = float(np.hypot(*np.ptp(vectors.pixel, axis=0))) + 1
    cells = (vectors.pixel // max(length / 12, _WINDOW)).astype(int)
    cell = number_cells(cells[:, 0], cells[:, 1])
    members = [cell == number for number in range(cell.max() + 1)]
    points = np.array([vectors.pixel[own].mean(axis=0) for own in members])[:, ::-1]
    velocity = np.array([np.median(vectors.velocity[own], axis=0) for own in members])
    scatter = robust_sigma(vectors.velocity, mean.vector) + 0.01 * mean.speed
    # Tracks in one cell share most of their window.
    weight = np.sqrt(np.bincount(cell)) / scatter**2
    information = weight[:, None, None] * np.eye(2)
    fitted = Field(points, information, weight[:, None] * velocity, mean.speed, length)
    return VelocityField(fitted, np.zeros(2), 1, np.eye(2), np.zeros((2, 2)))


def _resampled_medians(values: np.ndarray, counts: np.ndarray) -> np.ndarray:
    """The median of each resample, given as (draws, values) multiplicities."""
    order = np.argsort(values)
    below = np.cumsum(counts[:, order], axis=1, dtype=np.int16)
    total = below[:, -1:]
    lower, upper = np.argmax(2 * below >= total, axis=1), np.argmax(2 * below > total, axis=1)
    return (values[order][lower] + values[order][upper]) / 2
