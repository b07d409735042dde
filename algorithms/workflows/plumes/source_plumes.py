"""Each source's plume through the frames."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from ...core.column import ColumnMap, Frames
from ...core.feedback import Feedback
from ...core.grid import Window
from ...core.plume import Plume
from ...core.text import tr
from ...core.user_input import Place, Shape
from ...core.verdict import Verdict
from ...geometry.shapes import mask_inside
from ...geometry.source import locate
from ...plume.detection import Search
from ...plume.drawn import drawn_plumes, outside_scene
from ...plume.evidence import Evidence, Examiner
from ...plume.masking import Found, MaskRule, missed_at, outline_plumes, within_radius
from .detection_limit import WindAt, non_detection, what_would_show
from .nearby import Searched, outline_frames
from .survey import measured, search_each


@dataclass(frozen=True)
class Drawn:
    """The user's polygons, which serve for every frame."""

    plume: Sequence[Shape] = ()
    background: Sequence[Shape] = ()

    @property
    def shapes(self) -> list[Shape]:
        return [*self.plume, *self.background]

    def outline(
        self,
        frame: ColumnMap,
        search: Search,
        sources: Sequence[Place],
        rule: MaskRule,
        feedback: Feedback,
    ) -> Found:
        """The plume as drawn, or else as found."""
        if not self.plume:
            return outline_plumes(frame, search, sources, rule, feedback)
        origins = [(each.name, locate(each, frame.grid, frame.name)) for each in sources]
        plumes = drawn_plumes(frame, self.plume, origins, feedback)
        plumes = within_radius(plumes, rule.radius_m, frame.grid)
        found = {plume.origin for plume in plumes}
        missed = [source for source, (_, origin) in zip(sources, origins) if origin not in found]
        return Found(plumes, missed, search, "drawn", search)


@dataclass(frozen=True, eq=False)
class SourcePlume:
    """One source's plume in each frame, or None where it does not show."""

    name: str
    origin: tuple[float, float] | None  # column, row; None if no source was given
    plumes: tuple[Plume | None, ...]
    starts: tuple[tuple[float, float], ...]  # the origin, or the likely ones
    evidence: Evidence = field(default_factory=lambda: Evidence(Verdict(), 0.0))

    def masks(self, shape: tuple[int, int]) -> list[np.ndarray]:
        return [plume.mask(shape) if plume else np.zeros(shape, bool) for plume in self.plumes]

    def in_any_frame(self, shape: tuple[int, int]) -> np.ndarray:
        return np.any(self.masks(shape), axis=0)

    @property
    def by_frame(self) -> dict[int, Plume]:
        """Only the frames in which it shows."""
        return {index: plume for index, plume in enumerate(self.plumes) if plume}


@dataclass(frozen=True, eq=False)
class MaskedFrames:
    raw: Frames
    frames: Frames  # less their background
    source_plumes: list[SourcePlume]
    enhanced_by_frame: list[np.ndarray]  # all that stands out, whether a source's or not
    pits: np.ndarray  # in any frame
    window: Window | None  # None for all of the scene

    @cached_property
    def enhanced(self) -> np.ndarray:
        return np.any(self.enhanced_by_frame, axis=0)


def search_frames(
    frames: Frames,
    sources: Sequence[Place],
    rule: MaskRule,
    feedback: Feedback,
    drawn: Drawn | None = None,
) -> Searched:
    """For frames that are already in memory."""
    frames = measured(frames, feedback)
    searches = search_each(frames, rule.scene_pixels, feedback.part(0, 0.9))
    outline = (drawn or Drawn()).outline
    return outline_frames(frames, searches, sources, rule, outline, feedback.part(0.9, 1))


def mask_frames(
    searched: Searched,
    sources: Sequence[Place],
    feedback: Feedback,
    wind_at: WindAt | None = None,
    drawn: Drawn | None = None,
) -> MaskedFrames:
    """Keeps each source that shows in half the frames. Without sources, all plumes are one."""
    frames, found, rule, drawn = searched.frames, searched.found, searched.rule, drawn or Drawn()
    examiners = [Examiner(frame, each.search) for frame, each in zip(frames.maps, found)]
    if sources:
        by_origin = [{plume.origin: plume for plume in each.plumes} for each in found]
        names = {plume.origin: plume.name for each in found for plume in each.plumes}
        source_plumes = [
            SourcePlume(name, origin, tuple(plumes.get(origin) for plumes in by_origin), (origin,))
            for origin, name in names.items()
        ]
    else:
        starts = tuple(each.plumes[0].origin for each in found if each.plumes)
        plumes = tuple(map(_joined, examiners, (each.plumes for each in found)))
        source_plumes = [SourcePlume("", None, plumes, starts)]
    source_plumes = [each for each in source_plumes if 2 * len(each.by_frame) >= len(found)]
    if not source_plumes:
        emptiest = min(range(len(found)), key=lambda index: len(found[index].plumes))
        raise non_detection(
            frames.maps[emptiest], found[emptiest], sources, rule, wind_at, feedback
        )
    for index, (frame, each) in enumerate(zip(frames.maps, found)):
        for source in each.missed:
            text = missed_at(frame, source)
            if not index and all(source in other.missed for other in found):
                text += " " + what_would_show(frame, each, source, rule, wind_at, feedback)[0]
            feedback.warn(text.strip())
    maps = tuple(
        _without_background(frame, each, drawn.background)
        for frame, each in zip(frames.maps, found)
    )
    unfitted = bool(drawn.background) or rule.method == "jpl"
    weighed = [each.values if unfitted else None for each in maps]
    return MaskedFrames(
        frames,
        replace(frames, maps=maps),
        [replace(each, evidence=_evidence(each, examiners, weighed)) for each in source_plumes],
        [each.detection.mask for each in found],
        np.any([each.search.pits for each in found], axis=0),
        searched.window,
    )


def _evidence(
    source: SourcePlume, examiners: list[Examiner], weighed: list[np.ndarray | None]
) -> Evidence:
    """What most frames say. One that is noisier than the rest casts no doubt on them."""
    found = [
        by.examine(plume, values)
        for by, plume, values in zip(examiners, source.plumes, weighed)
        if plume
    ]
    counts = Counter(flag for each in found for flag in each.verdict.doubts)
    doubts = frozenset(flag for flag, count in counts.items() if 2 * count >= len(found))
    return replace(max(found, key=lambda each: each.score), verdict=Verdict(doubts))


def _without_background(frame: ColumnMap, found: Found, background: Sequence[Shape]) -> ColumnMap:
    if background:
        own = mask_inside(background, frame.grid) & np.isfinite(frame.values)
        for plume in found.plumes:
            own[plume.rows, plume.cols] = False
        if not own.any():
            raise outside_scene(tr("Background"), frame.name)
        return replace(frame, values=frame.values - np.float32(frame.values[own].mean(dtype=float)))
    # JPL's recipe takes nothing off.
    return replace(
        frame, values=(found.search if found.method == "threshold" else found.detection).excess
    )


def _joined(examiner: Examiner, plumes: list[Plume]) -> Plume | None:
    """The good ones, if there are any."""
    if not plumes:
        return None
    plumes = [each for each in plumes if examiner.examine(each).verdict.good] or plumes
    rows, cols = (np.concatenate(parts) for parts in zip(*((p.rows, p.cols) for p in plumes)))
    return Plume(rows, cols, plumes[0].origin, origin_given=False)
