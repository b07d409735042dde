"""False patches that the ground leaves in every frame, on or beside a plume.

Gas comes from upstream and arrives downstream. A source's head does the second, and a steady ridge
does both. Only what does neither, between every two frames, is taken for the ground.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from scipy import ndimage

from ..core.column import Frames
from ..core.feedback import Feedback
from ..geometry.ground import Ground
from ..numerics.image_filters import smooth, widen
from ..numerics.noise import robust_sigma
from ..plume.gaps import fill_gaps
from .motion import Motion

_MOST_CANDIDATES = 16
_LEAST_SIGMAS = 6.0  # of the smoothed frames
_LEAST_DEPTH = 2.5  # pixels from its rim; a thinner hill cannot be told from a piece of a ridge
_LEAST_SHIFT = 3.0  # pixels; gas that moves less is itself high in every frame
_STRAY = 0.3  # how far gas may end from where the mean motion takes it, as a share of the way
_UNEXPLAINED = 0.6  # the share of a patch that must neither come nor go
_ALIKE = 0.8  # how well the slopes of its rim agree between frames
_ROUNDS = 6

Link = tuple[int, int, np.ndarray]  # two frames, and the gas's shift from the one to the other


def fixed_patches(
    frames: Frames,
    plume: np.ndarray,
    sources: Sequence[tuple[float, float]],
    motion: Motion,
    feedback: Feedback,
) -> tuple[np.ndarray, np.ndarray] | None:
    """What to take off every frame, and the pixels in which that leaves no gas. None if nothing.

    ``frames`` have no background, and ``motion`` is as they show it, with its parallax.
    """
    rows, cols = np.nonzero(plume)
    jacobian = Ground(frames.grid, (cols.mean(), rows.mean())).jacobian
    steps = np.diff([frames.clock(n)[plume].mean(dtype=float) for n in range(len(frames.maps))])
    velocities = np.array([pair.mean.vector for pair in motion.pairs])
    shifts = np.linalg.solve(jacobian, velocities.T).T[:, ::-1] * steps[:, None]
    window = frames.grid.window_around(cols, rows, margin=2 * np.abs(shifts).max() + 16)
    values = np.array([frame.values[window] for frame in frames.maps], float)
    seen = np.isfinite(values).all(axis=0)
    images = np.array([fill_gaps(each) for each in values], float)
    soft = np.array([smooth(each, 3) for each in images])
    beside = soft[:, seen & ~plume[window]]
    if beside.size < 100 or np.hypot(*shifts.T).sum() < _LEAST_SHIFT:
        return None
    sigma = robust_sigma(beside)
    corner, mean = np.array([window[0].start, window[1].start]), motion.mean.vector
    heads = np.reshape(sources, (-1, 2))[:, ::-1] - corner
    floor = soft.min(axis=0) * (plume[window] & seen)
    links = _links(shifts)
    fixed, bare = np.zeros(plume.shape, np.float32), np.zeros(plume.shape, bool)
    for core, _ in feedback.each(list(_candidates(floor, _LEAST_SIGMAS * sigma))):
        at = np.argwhere(core)
        if any(np.hypot(*(at - head).T).min() < 3 for head in heads):
            continue
        reach = int(2 * max(np.abs(shift).max() for *_, shift in links) + np.sqrt(len(at))) + 8
        near = tuple(slice(max(a.min() - reach, 0), a.max() + reach + 1) for a in at.T)
        core, own = core[near], images[(slice(None), *near)]
        if not _keeps_its_shape(soft[(slice(None), *near)], core):
            continue
        # The wind here may differ from the mean, unless the patch itself holds the field back.
        (here,) = motion.field.at((at.mean(axis=0) + corner)[None, ::-1])
        local = _links(shifts + np.linalg.solve(jacobian, here - mean)[::-1] * steps[:, None])
        if _cut_off(own, core, seen[near], links + local):
            level, empty = _level(own, core, links, sigma)
            own -= level
            fixed[window][near] += level
            bare[window][near] |= empty
    return (fixed, bare) if fixed.any() else None


def fixed_share(frames: Frames, plume: np.ndarray, removed: np.ndarray) -> float:
    """Of the plume's mass as it was, before ``removed`` came off these frames."""
    left = np.mean([np.nansum(frame.values[plume], dtype=float) for frame in frames.maps])
    fixed = removed[plume].sum(dtype=float)
    return float(fixed / (fixed + max(left, 0))) if fixed else 0.0


def _links(shifts: np.ndarray) -> list[Link]:
    """From each frame to the first in which the gas has moved far enough, and back."""
    places, links = np.cumsum([np.zeros(2), *shifts], axis=0), []
    for first, start in enumerate(places):
        far = np.flatnonzero(np.hypot(*(places[first:] - start).T) >= _LEAST_SHIFT) + first
        for last in far[:1]:
            links += [(first, last, places[last] - start), (last, first, start - places[last])]
    return links


def _candidates(floor: np.ndarray, least: float) -> Iterator[np.ndarray]:
    """Each hill down to half its height, the highest first, less the thin ridges that join it."""
    left = floor.copy()
    for _ in range(_MOST_CANDIDATES):
        top = np.unravel_index(np.argmax(left), left.shape)
        if left[top] <= least:
            return
        labels, _ = ndimage.label(left > left[top] / 2)
        box = ndimage.find_objects((labels == labels[top]).astype(np.int8))[0]
        hill = np.pad(labels[box] == labels[top], 1)
        depth = ndimage.distance_transform_edt(hill)
        parts, _ = ndimage.label(depth > depth.max() / 2)
        thickest = parts == parts.flat[np.argmax(depth)]
        core = np.zeros(floor.shape, bool)
        core[box] = (hill & widen(thickest, int(np.ceil(depth.max() / 2))))[1:-1, 1:-1]
        left[widen(core, 2)] = 0
        around = floor[widen(core, 3) & ~widen(core, 1)]
        # What is left on the flank of a higher hill is no hill.
        if depth.max() >= _LEAST_DEPTH and np.median(around) < floor[core].mean() / 2:
            yield core


def _keeps_its_shape(soft: np.ndarray, core: np.ndarray) -> bool:
    """Gas that is held up in an eddy does not. Passing gas may hide a part of the rim."""
    rim = widen(core, 1) & widen(~core, 1)
    slopes = np.stack(np.gradient(soft, axis=(1, 2)), 1)[..., rim]
    before = np.roll(slopes, 1, axis=0)
    alike = 2 * (slopes * before).sum(axis=1) / ((slopes**2 + before**2).sum(axis=1) + 1e-300)
    return bool(np.percentile(alike, 60, axis=1).min() > _ALIKE)


def _cut_off(images: np.ndarray, core: np.ndarray, seen: np.ndarray, links: list[Link]) -> bool:
    """Whether the mass that the motion would carry out of it, either way in time, is missing."""
    floor, shares = images.min(axis=0), []
    for first, second, shift in links:
        step = np.round(shift).astype(int)
        goal = widen(_moved(core, step), int(_STRAY * np.hypot(*shift)) + 1) & ~widen(core, 1)
        goal &= seen & _moved(seen, step)
        start = _moved(goal, -step)
        leaving = floor[start & core].sum()
        if leaving < 0.1 * floor[core].sum():  # out of sight, or hardly leaving
            return False
        shares.append((images[first][start].sum() - images[second][goal].sum()) / leaving)
    return min(shares, default=0) > _UNEXPLAINED


def _level(
    images: np.ndarray, core: np.ndarray, links: list[Link], sigma: float
) -> tuple[np.ndarray, np.ndarray]:
    """The patch without the gas that passes over it, and where there is no such gas."""
    region = widen(core, max(2, round(ndimage.distance_transform_edt(core).max() / 2)))
    floor = images.min(axis=0)
    level = floor * region
    for _ in range(_ROUNDS):
        gas = [smooth(each - level, 3) for each in images]
        rests = [images[b] - ndimage.shift(gas[a], shift, order=1) for a, b, shift in links]
        level = np.minimum(np.median(rests, axis=0), images.mean(axis=0)) * region
        level *= widen(core, 1) | (smooth(level, 3) > 2 * sigma)
        level = level.clip(0)
    left = np.max([smooth(each - level, 3) for each in images], axis=0)
    return level, (level > 0) & (left < 2 * sigma)


def _moved(mask: np.ndarray, step: np.ndarray) -> np.ndarray:
    return ndimage.shift(mask, step, order=0)
