"""Grouping the connected regions of a mask into plumes."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import combinations

import numpy as np
from scipy import ndimage

from ..core.feedback import Feedback
from ..core.plume import Plume
from ..core.text import tr
from ..core.user_input import Place
from ..core.wind import Velocity
from ..geometry.ground import Ground
from ..numerics.image_filters import smooth
from ..numerics.regions import EIGHT_WAY
from .detection import LEAST_PIXELS, Detection
from .entering import Edge, Head
from .origin import likely_origin

_SEARCH_PIXELS = 5
_SEARCH_M = 50.0
# Turbulence breaks a plume into puffs, by gaps that widen with the distance travelled.
_GAP_PER_DISTANCE = 0.15
# A piece that starts more sharply than the plume upwind of it has a source of its own.
_START_PIXELS = 25
_APART_PIXELS = 8  # Nearer sources have no stretch of plume to themselves.
_SLANT = 1.5  # A plume need not enter the scene by the shortest way.


def search_radius(pixel_m: float) -> float:
    """How far from its source a plume may begin, in metres."""
    return max(_SEARCH_PIXELS * pixel_m, _SEARCH_M)


class Pieces:
    """The connected regions of a detection, and how they add up to plumes."""

    def __init__(
        self, detection: Detection, ground: Ground, gap_m: float | None, follow: bool
    ) -> None:
        self.detection, self.ground, self.follow = detection, ground, follow
        self.spacing = tuple(np.hypot(*ground.jacobian)[::-1])  # m per row, m per column
        self.search_m = max(search_radius(ground.pixel_size), gap_m or 0)
        mask = detection.mask
        joined = mask
        if gap_m and mask.any():
            joined = ndimage.distance_transform_edt(~mask, self.spacing) <= gap_m / 2
        labels, count = ndimage.label(joined, EIGHT_WAY)
        self.rows, self.cols = np.nonzero(mask)
        self.label = labels[mask]
        self.excess = detection.excess[mask].astype(float)
        self.xy = ground.xy(self.cols, self.rows)
        self.rim = _open_sided(mask)[mask]
        self.size = np.bincount(self.label, minlength=count + 1)
        self.members = np.split(np.argsort(self.label, kind="stable"), np.cumsum(self.size)[:-1])

    def everything(self, downwind: Velocity | None, feedback: Feedback) -> list[Plume]:
        starts = {}
        for label, _ in feedback.each(np.flatnonzero(self.size >= LEAST_PIXELS).tolist()):
            own = self.members[label]
            starts[label] = own[likely_origin(self.xy[own], self.excess[own], downwind)]
        # The head of the longest chain goes first, and claims the puffs downwind of it.
        chain = {label: self._chain(label, self.xy[at], set()).size for label, at in starts.items()}
        taken: set[int] = set()
        plumes = []
        for label in sorted(starts, key=lambda label: -chain[label]):
            if label not in taken:
                own = self._chain(label, self.xy[starts[label]], taken)
                # The whole chain tells its two ends apart better than one piece does.
                start = own[likely_origin(self.xy[own], self.excess[own], downwind)]
                at = float(self.cols[start]), float(self.rows[start])
                plume = Plume(self.rows[own], self.cols[own], at, origin_given=False)
                plumes.append((self.excess[own].sum(), plume))
        return [plume for _, plume in sorted(plumes, key=lambda pair: -pair[0])]

    def from_sources(
        self,
        sources: Sequence[Place],
        origins: Sequence[tuple[float, float]],
        whole: bool,
        downwind: Velocity | None,
        feedback: Feedback,
    ) -> tuple[list[Plume], list[Place]]:
        edge = Edge(self.detection.excess, self.ground)
        unseen = np.array([edge.unseen_m(origin) for origin in origins])
        owners: dict[int, list[int]] = {}
        called, missed = [each.name for each in sources], dict(enumerate(sources))
        for label, indexes in self._claims(edge, origins, unseen, downwind):
            owners.setdefault(label, []).append(indexes[0])
            alike = [missed.pop(index).name for index in sorted(indexes)]
            called[indexes[0]] = " + ".join(alike)
            if len(alike) > 1:
                feedback.warn(_shared(", ".join(alike), parted=False))
        taken = set(owners)
        plumes = {}
        for label, indexes in owners.items():
            own = self._chain(label, self.ground.xy(*origins[indexes[0]]), taken)
            starts, names = [origins[n] for n in indexes], [called[n] for n in indexes]
            apart = whole and all(
                math.dist(a, b) >= _APART_PIXELS for a, b in combinations(starts, 2)
            )
            parts = [own] * len(starts) if apart else self._split(own, starts)
            if len(indexes) > 1 and not apart:
                feedback.warn(_shared(", ".join(names), parted=bool(parts)))
            if not parts:
                centre = np.average(self.xy[own], axis=0)
                upwind = max(indexes, key=lambda i: np.hypot(*self.ground.xy(*origins[i]) - centre))
                parts, indexes, names = [own], [upwind], [" + ".join(names)]
            for part, index, name in zip(parts, indexes, names):
                at = origins[index]
                alone = len(sources) == 1 and unseen[index] > self.search_m
                stray = bool(alone and not self._comes_from(at, part, edge, downwind))
                plumes[index] = Plume(self.rows[part], self.cols[part], at, True, name, stray)
        return [plumes[index] for index in sorted(plumes)], list(missed.values())

    def _comes_from(
        self, origin: tuple[float, float], own: np.ndarray, edge: Edge, downwind: Velocity | None
    ) -> bool:
        head, place = Head(self.xy[own], self.excess[own], downwind), self.ground.xy(*origin)
        return head.enters(edge, self.search_m) and head.points_to(place[None] @ [1, 1j]).size > 0

    def _claims(
        self,
        edge: Edge,
        origins: Sequence[tuple[float, float]],
        unseen: np.ndarray,
        downwind: Velocity | None,
    ) -> Iterator[tuple[int, list[int]]]:
        """Each piece that a source claims. Several are named if it cannot tell them apart."""
        # A single source keeps the nearest plume, which is then only in doubt.
        free = (unseen > self.search_m) & (len(origins) > 1)
        for index in np.flatnonzero(~free).tolist():
            if (label := self._piece_at(origins[index], unseen[index])) is not None:
                yield label, [index]
        places = self.ground.xy(*np.transpose(origins)) @ [1, 1j]
        in_sight = places[~free]
        for label in np.argsort(-self.size)[: np.count_nonzero(self.size >= LEAST_PIXELS)].tolist():
            if not free.any():
                return
            own = self.members[label]
            head = Head(self.xy[own], self.excess[own], downwind)
            if (np.abs(in_sight - head.start) <= self.search_m).any():
                continue
            near = free & (np.abs(places - head.start) <= self.search_m + 2 * _SLANT * unseen)
            near &= head.enters(edge, self.search_m)
            if (found := np.flatnonzero(near)[head.points_to(places[near])]).size:
                free[found] = False
                yield label, found.tolist()

    def _piece_at(self, origin: tuple[float, float], unseen_m: float) -> int | None:
        """The nearest piece, passing over a speck that is dwarfed by another within reach.

        The plume of a source that is itself out of sight begins where the data does.
        """
        distance = np.hypot(*(self.xy - self.ground.xy(*origin)).T)
        size = self.size[self.label]
        reach = self.search_m + _SLANT * unseen_m
        near = (distance <= reach) & (size >= LEAST_PIXELS)
        if not near.any():
            return None
        near &= size >= 0.02 * size[near].max()
        return int(self.label[near][np.argmin(distance[near])])

    def _sharpness(self, label: int, source: np.ndarray, stretch_m: float) -> float:
        """Peak column over the area that holds it, at a piece's end nearest to a source."""
        own = self.members[label]
        distance = np.hypot(*(self.xy[own] - source).T)
        stretch_m = max(stretch_m, _START_PIXELS * self.ground.pixel_size)
        start = self.excess[own[distance <= distance.min() + stretch_m]]
        peak = np.percentile(start, 90)
        return float(peak / max(np.count_nonzero(start >= peak / 2), _START_PIXELS))

    def _chain(self, first: int, source: np.ndarray, taken: set[int]) -> np.ndarray:
        """Pixels of a piece and of the puffs beyond its far end, which are added to ``taken``."""
        chain = [first]
        taken.add(first)
        xy, label = self.xy[self.rim] - source, self.label[self.rim]
        distance = np.hypot(*xy.T)
        while self.follow:
            own = np.isin(label, chain)
            reach = distance[own].max()
            tip = xy[own & (distance >= 0.9 * reach)].mean(axis=0)
            ahead = distance <= reach + max(_GAP_PER_DISTANCE * reach, self.search_m)
            ahead &= xy @ tip >= np.cos(np.radians(20)) * distance * np.hypot(*tip)
            limit = self._sharpness(first, source, reach / 4)
            puffs = [
                piece
                for piece in np.unique(label[ahead]).tolist()
                if piece not in taken
                and distance[label == piece].min() >= 0.8 * reach
                and self._sharpness(piece, source, reach / 4) <= limit
            ]
            if not puffs:
                break
            chain += puffs
            taken.update(puffs)
        return np.concatenate([self.members[piece] for piece in chain])

    def _split(self, own: np.ndarray, origins: list[tuple[float, float]]) -> list[np.ndarray]:
        """Share a region among its sources at the lowest level that parts them; [] if none does."""
        if len(origins) == 1:
            return [own]
        rows, cols = self.rows[own] - self.rows[own].min(), self.cols[own] - self.cols[own].min()
        image = np.zeros((rows.max() + 1, cols.max() + 1))
        image[rows, cols] = self.excess[own]
        image = smooth(image, 3)
        height = image[rows, cols]
        offsets = [self.xy[own] - self.ground.xy(*origin) for origin in origins]
        seeds = []
        for offset in offsets:
            distance = np.hypot(*offset.T)
            near = distance <= distance.min() + 2 * self.ground.pixel_size
            seeds.append(int(np.argmax(np.where(near, height, -np.inf))))
        for level in np.percentile(height, np.arange(0, 100, 5)):
            labels, _ = ndimage.label(image > max(level, 0), EIGHT_WAY)
            cores = labels[rows[seeds], cols[seeds]]
            if cores.all() and len(set(cores)) == len(cores):
                nearest = ndimage.distance_transform_edt(
                    ~np.isin(labels, cores), self.spacing, False, True
                )
                owner = labels[tuple(nearest)][rows, cols]
                parts = [own[owner == core] for core in cores]
                return [] if self._in_line(parts, origins) else parts
        return []

    def _in_line(self, parts: list[np.ndarray], origins: list[tuple[float, float]]) -> bool:
        """Whether one source's gas passes over another, so that no line can part the two."""
        starts = [self.ground.xy(*origin) for origin in origins]
        for part, start in zip(parts, starts):
            axis = np.average(self.xy[part] - start, 0, self.excess[part].clip(0) ** 2 + 1e-300)
            for offset in (other - start for other in starts):
                if offset @ axis > np.cos(np.radians(12)) * np.hypot(*offset) * np.hypot(*axis):
                    return True
        return False


def _open_sided(mask: np.ndarray) -> np.ndarray:
    """Where a side of the pixel is open, or the scene ends."""
    rim = np.ones_like(mask)
    rim[1:-1, 1:-1] = ~(mask[:-2, 1:-1] & mask[2:, 1:-1] & mask[1:-1, :-2] & mask[1:-1, 2:])
    return rim


def _shared(names: str, parted: bool) -> str:
    if not parted:
        return tr("The sources {names} share one plume, which is reported once.", names=names)
    return tr(
        "The plumes of {names} touch. They were parted along the gap between their cores, so "
        "their shares are less certain than their sum.",
        names=names,
    )
