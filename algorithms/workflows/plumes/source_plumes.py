"""Each source's plume through the frames."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...core.column import ColumnMap, Frames
from ...core.feedback import Feedback
from ...core.plume import Plume
from ...core.text import tr
from ...core.user_input import Place
from ...numerics.image_filters import widen
from ...numerics.threads import in_parallel
from ...plume.background import robust_plane
from ...plume.masking import Found, MaskRule, find_plumes, no_plume


@dataclass(frozen=True, eq=False)
class SourcePlume:
    """One source's plume in each frame, or None where it does not show."""

    name: str
    origin: tuple[float, float] | None  # column, row; None if no source was given
    plumes: tuple[Plume | None, ...]
    starts: tuple[tuple[float, float], ...]  # the origin, or the likely ones

    def masks(self, shape: tuple[int, int]) -> list[np.ndarray]:
        return [plume.mask(shape) if plume else np.zeros(shape, bool) for plume in self.plumes]


@dataclass(frozen=True, eq=False)
class MaskedFrames:
    raw: Frames
    frames: Frames  # less their background
    source_plumes: list[SourcePlume]
    enhanced_by_frame: list[np.ndarray]  # all that stands out, whether a source's or not

    @cached_property
    def enhanced(self) -> np.ndarray:
        return np.any(self.enhanced_by_frame, axis=0)


def mask_frames(
    frames: Frames, sources: Sequence[Place], rule: MaskRule, feedback: Feedback
) -> MaskedFrames:
    """Keeps each source that shows in most frames. Without sources, all plumes count as one."""
    found = in_parallel(
        lambda each, part: find_plumes(each, sources, rule, part), frames.maps, feedback
    )
    if sources:
        by_origin = [{plume.origin: plume for plume in each.plumes} for each in found]
        names = {plume.origin: plume.name for each in found for plume in each.plumes}
        source_plumes = [
            SourcePlume(name, origin, tuple(plumes.get(origin) for plumes in by_origin), (origin,))
            for origin, name in names.items()
        ]
    else:
        starts = tuple(each.plumes[0].origin for each in found if each.plumes)
        source_plumes = [
            SourcePlume("", None, tuple(_joined(each.plumes) for each in found), starts)
        ]
    source_plumes = [
        s for s in source_plumes if 2 * s.plumes.count(None) <= len(s.plumes) > s.plumes.count(None)
    ]
    if not source_plumes:
        emptiest = min(range(len(found)), key=lambda index: len(found[index].plumes))
        raise no_plume(frames.maps[emptiest], found[emptiest].detection, sources)
    for frame, each in zip(frames.maps, found):
        for source in each.missed:
            feedback.warn(
                tr(
                    "No plume was found at {name} in {file}.",
                    name=source.name or tr("the source"),
                    file=frame.name,
                )
            )
    maps = tuple(_without_background(frame, each) for frame, each in zip(frames.maps, found))
    return MaskedFrames(
        frames, replace(frames, maps=maps), source_plumes, [f.detection.mask for f in found]
    )


def _without_background(frame: ColumnMap, found: Found) -> ColumnMap:
    values = found.detection.excess
    if found.method in ("threshold", "jpl") and not frame.cut_out:
        clear = np.isfinite(values) & ~widen(found.detection.mask, 2)
        if clear.sum() > 0.5 * np.isfinite(values).sum():
            values = robust_plane(values, clear).removed_from(values)
    return replace(frame, values=values)


def _joined(plumes: list[Plume]) -> Plume | None:
    if not plumes:
        return None
    rows, cols = (np.concatenate(parts) for parts in zip(*((p.rows, p.cols) for p in plumes)))
    return Plume(rows, cols, plumes[0].origin, origin_given=False)
