"""Searching a large map for every plume, a few tiles at a time.

A plume that comes near a seam is searched again in a window of its own, which grows until it
ends inside. So no plume is pieced together, and none is cut by a tile.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Generic, TypeVar

import numpy as np

from ...core.column import ColumnMap
from ...core.errors import NoPlume, PlumeFluxError
from ...core.feedback import Feedback
from ...core.grid import Window
from ...core.plume import Plume
from ...core.user_input import Reading
from ...formats.raster import NoData, Raster
from ...numerics.threads import in_parallel, thread_count
from ...plume import reach
from ...plume.cut_out import MOST_PIXELS, as_measured
from ...plume.masking import Found, MaskRule, find_plumes, no_plume, within_radius

T = TypeVar("T")

LARGE_SCENE = 8_000_000  # pixels; up to here a search takes less than a gigabyte
TILE = 1024


class NeedsOneWindow(Exception):
    """The map may be cut to a plume, or has a fault that a tile cannot put into words."""

    def __init__(self, window: Window | None = None) -> None:
        super().__init__()
        self.window = window


@dataclass(frozen=True, eq=False)
class _Seen:
    pixels: np.ndarray  # as flat indexes into the scene
    needs: Window


class TiledSearch(Generic[T]):
    """``describe`` says all that is to be kept of each plume found, while its tile is at hand."""

    def __init__(
        self,
        raster: Raster,
        reading: Reading,
        rule: MaskRule,
        describe: Callable[[ColumnMap, Found, Feedback], Sequence[T]],
    ) -> None:
        self._raster, self._reading, self._describe = raster, reading, describe
        self._grid, self._rule = raster.grid, rule
        self._kept: list[tuple[_Seen, T]] = []
        self._unfinished: list[_Seen] = []
        #: Of each tile with data: how much, its window, and what to say if all is clear.
        self._tiles: list[tuple[int, Window, str]] = []

    def run(self, feedback: Feedback) -> list[T]:
        log = feedback.aside()
        cores, step = reach.tiles(self._grid, TILE), thread_count()
        for start, part in log.part(0, 0.9).each(range(0, len(cores), step)):
            self._search_tiles(cores[start : start + step], part.part(0, 0))
        if sum(count for count, _, _ in self._tiles) <= MOST_PIXELS:
            windows = [window for _, window, _ in self._tiles]
            raise NeedsOneWindow(reach.joined(windows) if windows else None)
        self._unfinished.sort(key=lambda each: -each.pixels.size)
        for seen, part in log.part(0.9, 1).each(list(self._unfinished)):
            if seen in self._unfinished:
                self._follow(seen, part.part(0, 0))
        feedback.pass_on(log)
        if not self._kept:
            raise NoPlume(max(self._tiles, key=lambda each: each[0])[2])
        return self._distinct()

    def _search_tiles(self, cores: list[Window], feedback: Feedback) -> None:
        read = []
        for core in cores:
            window = reach.with_overlap(self._grid, core)
            try:
                scene = self._read(window, feedback)
            except NoData:
                continue
            except PlumeFluxError as refusal:
                raise NeedsOneWindow from refusal
            # One value throughout is a border.
            if np.nanmin(scene.values) < np.nanmax(scene.values):
                read.append((core, window, scene))
        results = in_parallel(self._find, [scene for _, _, scene in read], feedback)
        for (core, window, scene), found in zip(read, results):
            own = self._grid.crop(core).shape
            top, left = (a.start - b.start for a, b in zip(core, window))
            inside = np.zeros(scene.grid.shape, bool)
            inside[top : top + own[0], left : left + own[1]] = True
            count = np.count_nonzero(inside & np.isfinite(scene.values))
            self._tiles.append((count, window, str(no_plume(scene, found, ()))))
            seen = {x: self._seen(x, window) for x in found.plumes if inside[x.rows, x.cols].any()}
            self._unfinished += [each for each in seen.values() if each.needs != window]
            self._keep(scene, found, {a: b for a, b in seen.items() if b.needs == window}, feedback)

    def _follow(self, first: _Seen, feedback: Feedback) -> None:
        window = reach.around(self._grid, self._points(first), reach.FIRST_MARGIN)
        while True:
            log = Feedback(is_cancelled=feedback.is_cancelled)
            scene = self._read(window, log)
            found = self._find(scene, log)
            seen = {plume: self._seen(plume, window) for plume in found.plumes}
            seen = {a: b for a, b in seen.items() if np.isin(b.pixels, first.pixels).any()}
            needs = reach.joined([window, *(each.needs for each in seen.values())])
            if needs == window:
                break
            window = needs
            del scene, found
        self._keep(scene, found, seen, feedback)
        taken = np.concatenate([first.pixels, *(each.pixels for each in seen.values())])
        self._unfinished = [x for x in self._unfinished if np.isin(x.pixels, taken).mean() < 0.5]

    def _read(self, window: Window, feedback: Feedback) -> ColumnMap:
        scene = self._raster.column_map(self._reading, feedback, window)
        self._raster.forget()
        if scene.cut_out:
            raise NeedsOneWindow
        # The shape of a tile's data does not tell whether the file is cut to a plume.
        return replace(as_measured(scene, feedback), cut_out=False)

    def _find(self, scene: ColumnMap, feedback: Feedback) -> Found:
        """A radius would hide that a plume runs on, so it waits until the plume is whole."""
        rows, cols = self._grid.shape
        rule = replace(self._rule, radius_m=np.inf, scene_pixels=rows * cols)
        return find_plumes(scene, (), rule, feedback)

    def _seen(self, plume: Plume, window: Window) -> _Seen:
        at = plume.rows + window[0].start, plume.cols + window[1].start
        needs = reach.for_plumes(self._grid, window, [plume], self._rule.gap)
        return _Seen(np.ravel_multi_index(at, self._grid.shape), needs)

    def _points(self, seen: _Seen) -> np.ndarray:
        return np.stack(np.unravel_index(seen.pixels, self._grid.shape)[::-1], 1)

    def _keep(
        self, scene: ColumnMap, found: Found, seen: dict[Plume, _Seen], feedback: Feedback
    ) -> None:
        if seen:
            # An inferred origin is one of its plume's pixels, so the radius leaves each some.
            plumes = within_radius(list(seen), self._rule.radius, scene.grid)
            described = self._describe(scene, replace(found, plumes=plumes), feedback)
            self._kept += zip(seen.values(), described)

    def _distinct(self) -> list[T]:
        """Two windows may hold one plume, or one a puff that the other knows to be part of it."""
        taken: set[int] = set()
        kept = []
        for seen, described in sorted(self._kept, key=lambda each: -each[0].pixels.size):
            pixels = seen.pixels.tolist()
            if taken.isdisjoint(pixels):
                taken.update(pixels)
                kept.append(described)
        return kept
