"""Which of the gas that touches a source's plume is that source's own.

Its gas leaves it, so every ridge of it continues one on the ring inside. A ridge that starts
elsewhere is someone else's, and one that reaches the source from the far side has come from upwind.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ..core.column import ColumnMap
from ..core.plume import Plume
from ..core.wind import Velocity
from ..geometry.ground import Ground
from ..numerics.image_filters import smooth
from ..numerics.noise import pixel_noise
from .rings import ANGLES, Ridge, Rings

_FIRST_PIXELS = 3  # Nearer than this the source's own blur fills the ring.
_FEWEST_RINGS, _LEAST_LOAD = 4, 0.25  # of a stream that counts, and as a share of the source's
_UPWIND_RINGS, _UPWIND_PIXELS = 25, 7
_STAYS = 4  # pixels
# No plume of its own fills such a share of a ring that far out. The reach is in pixels.
_HAZY_PIXELS, _HAZY_SHARE, _HAZY_REACH = 7, 1 / 3, 20


@dataclass(frozen=True)
class Join:
    """Where a stream of other gas meets the source's."""

    head: complex  # where it began, in metres east + i north
    radius: float
    abrupt: bool  # It is bright from its head on, as at a source.


@dataclass(frozen=True, eq=False)
class Ownership:
    """``own`` and ``foreign`` mark the plume's pixels, in its order."""

    own: np.ndarray  # whatever it has met on its way
    foreign: np.ndarray
    joins: Sequence[Join] = ()
    upwind_load: float = 0.0  # in metres times the map's units
    upwind_reach_m: float = 0.0
    amid_haze: bool = False
    pooled: bool = False  # The gas lies all around the source, and no ridge leaves it.


@dataclass(eq=False)
class _Stream:
    ridges: list[Ridge]
    front: list[Ridge] = field(default_factory=list)

    def take(self, ridge: Ridge) -> None:
        self.front = [each for each in self.front if each.ring == ridge.ring] + [ridge]
        self.ridges.append(ridge)

    @property
    def rings(self) -> int:
        return len({each.ring for each in self.ridges})

    @property
    def load(self) -> float:
        return sum(each.load for each in self.ridges) / self.rings


def find_ownership(scene: ColumnMap, plume: Plume, downwind: Velocity | None) -> Ownership:
    """``scene`` has had its background removed."""
    window = scene.grid.window_around(plume.cols, plume.rows, margin=4)
    scene, plume = scene.crop(window), plume.crop(window)
    mask, ground = plume.mask(scene.grid.shape), Ground(scene.grid, plume.origin)
    order = np.argsort(np.argsort(np.ravel_multi_index((plume.rows, plume.cols), mask.shape)))
    values, noise = np.nan_to_num(scene.values), pixel_noise(scene.values)
    sharp = noise < 0.02 * np.percentile(values[mask], 90)
    rings = Rings(
        values if sharp else smooth(values, 3), mask, ground, noise * (1 if sharp else 0.3)
    )
    everything = np.ones(order.size, bool)
    first = _first_ring(rings)
    if first is None:
        pooled = rings.radii.size > 3 * _FIRST_PIXELS
        return Ownership(everything, ~everything, pooled=pooled)
    hazy = bool(rings.inside[min(first + _HAZY_PIXELS, rings.radii.size - 1)].mean() > _HAZY_SHARE)
    if hazy and (beyond := _beyond_passing_plume(rings, first)):
        first, hazy = beyond, False
    last = min(rings.radii.size, first + _HAZY_REACH) if hazy else rings.radii.size
    by_ring = [rings.ridges(ring, hazy) for ring in range(first, last)]
    starts = [each for each in by_ring[0] if each.load > 0.1 * max(x.load for x in by_ring[0])]
    if not starts:
        return Ownership(everything, ~everything)
    tried = [_follow(start, by_ring[1:], rings) for start in starts]

    def claim(index: int) -> float:
        """Gas leaves with the wind. Without one, the longer and heavier side is downwind."""
        weight = sum(each.load for each in tried[index][0].ridges)
        if downwind is None:
            return weight
        along = (starts[index].direction * complex(downwind.east, -downwind.north)).real
        return weight * (1 if along > -0.2 * downwind.speed else 0.05)

    best = max(range(len(starts)), key=claim)
    own, others, joins = tried[best]
    behind = _from_upwind([stream for stream, _, _ in tried], starts[best].direction, rings)
    near = [each for ring in range(first) for each in rings.ridges(ring, False)]
    mine = rings.pixels_of(own.ridges + near)
    if behind:
        mine &= (rings.places / starts[best].direction).real > -rings.pixel_m
    return Ownership(
        mine[order],
        rings.pixels_of([each for stream in others for each in stream.ridges])[order],
        joins,
        behind.load if behind else 0.0,
        float(rings.radii[behind.ridges[-1].ring]) if behind else 0.0,
        hazy,
    )


def _from_upwind(streams: list[_Stream], ahead: complex, rings: Rings) -> _Stream | None:
    """What lies behind the source, of the streams that start at it."""
    ridges = {
        ridge
        for stream in streams
        for ridge in stream.ridges
        if (stream.ridges[0].direction / ahead).real < -0.3
        and (ridge.direction / ahead).real < 0
        and ridge.ring < stream.ridges[0].ring + _UPWIND_RINGS
    }
    found = _Stream(sorted(ridges, key=lambda each: (each.ring, each.peak)))
    long = ridges and rings.radii[found.ridges[-1].ring] > _UPWIND_PIXELS * rings.pixel_m
    return found if long else None


def _beyond_passing_plume(rings: Rings, first: int) -> int | None:
    """A wide plume that passes by is no haze. From this ring on, it lies only ahead and behind."""

    def crosses_twice(values: np.ndarray) -> bool:
        sectors = np.roll(values, ANGLES // 16 - int(np.argmax(values))).reshape(8, -1)
        behind = sectors[3:6].max()
        return bool(behind > 0.15 * values.max() and sectors[[2, 6]].mean(1).max() < 0.3 * behind)

    twice = np.array([crosses_twice(each) for each in rings.values[: first + 2 * _UPWIND_RINGS]])
    starts = range(first, twice.size - _UPWIND_RINGS // 2)
    return next((ring for ring in starts if twice[ring : ring + _UPWIND_RINGS // 2].all()), None)


def _first_ring(rings: Rings) -> int | None:
    """The first on which gas lies to some sides and not to others."""
    peaks = rings.values.max(axis=1)
    bright = int(np.argmax(peaks >= 0.5 * peaks[:12].max()))  # A click may lie beside the plume.
    for ring in range(bright + _FIRST_PIXELS - 1, max(rings.radii.size // 2, 0)):
        if (rings.values[ring] < 0.5 * peaks[ring]).mean() > 0.35:
            return ring
    return None


def _follow(
    start: Ridge, by_ring: list[list[Ridge]], rings: Rings
) -> tuple[_Stream, list[_Stream], list[Join]]:
    """The stream from ``start``, the weighty ones beside it, and where those join it."""
    own, others, joins, joined = _Stream([start], [start]), list[_Stream](), [], []

    def counts(stream: _Stream) -> bool:
        return stream.rings >= _FEWEST_RINGS and stream.load > _LEAST_LOAD * own.load

    for ridges in filter(None, by_ring):
        radius = float(rings.radii[ridges[0].ring])
        parents = [_parents(each, [own, *others], 2 * rings.pixel_m / radius) for each in ridges]
        for ridge, found in zip(ridges, parents):
            found = [each for each in found if each is own or each in others]
            if own in found:
                for stream in (each for each in found if each is not own):
                    others.remove(stream)
                    if counts(stream):
                        joins.append(_join(stream, radius, rings))
                        joined.append(stream)
                    else:
                        own.ridges += stream.ridges
                own.take(ridge)
            elif found:
                max(found, key=lambda each: each.load).take(ridge)
            else:
                others.append(_Stream([ridge], [ridge]))
    own.ridges += [
        each
        for stream in others
        if not counts(stream) and _beside(stream, own)
        for each in stream.ridges
    ]
    return own, joined + [each for each in others if counts(each)], joins


def _join(stream: _Stream, radius: float, rings: Rings) -> Join:
    head, peaks = stream.ridges[0], [rings.values[x.ring, x.peak] for x in stream.ridges]
    abrupt = max(peaks[:_FEWEST_RINGS]) > 0.6 * max(peaks)
    return Join(head.direction * rings.radii[head.ring], radius, bool(abrupt))


def _parents(ridge: Ridge, streams: list[_Stream], leeway: float) -> list[_Stream]:
    """The source's own stream, which is first, is followed across gaps."""
    fronts = [
        (stream, [each for each in stream.front if not index or ridge.ring - each.ring <= 2])
        for index, stream in enumerate(streams)
    ]
    found = [s for s, front in fronts if any(ridge.holds(x) or x.holds(ridge) for x in front)]
    if found:
        return found
    gaps = [
        (ridge.gap(each) - 0.02 * (ridge.ring - each.ring - 1), index)
        for index, (_, front) in enumerate(fronts)
        for each in front
    ]
    return [streams[index] for gap, index in sorted(gaps)[:1] if gap < leeway]


def _beside(stream: _Stream, own: _Stream) -> bool:
    head = stream.ridges[0]
    return any(abs(each.ring - head.ring) < 4 and each.gap(head) < 0.3 for each in own.ridges)


def steady_join(frames: Sequence[Ownership], pixel_m: float) -> float:
    """The radius at which another source's gas first joins; infinite if none does.

    A fold of the plume looks like that too, but drifts on. A source stays where it is.
    """
    radii = []
    for join in (join for each in frames for join in each.joins):
        same = [
            min(own)
            for each in frames
            if (own := [x.radius for x in each.joins if abs(x.head - join.head) < _STAYS * pixel_m])
        ]
        if len(same) == len(frames) or (join.abrupt and 2 * len(same) > len(frames)):
            radii.append(min(same))
    return min(radii, default=np.inf)
