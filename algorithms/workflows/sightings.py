"""Each source's plume through the frames."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..core.column import Frames
from ..core.feedback import Feedback
from ..core.given import Place
from ..core.plume import Plume
from ..core.text import tr
from ..plume.masking import Found, MaskRule, find_plumes, no_plume


@dataclass(frozen=True, eq=False)
class Sighting:
    """One source's plume in each frame, or None where it does not show."""

    name: str
    origin: tuple[float, float] | None  # column, row; None if no source was given
    plumes: tuple[Plume | None, ...]

    def masks(self, shape: tuple[int, int]) -> list[np.ndarray]:
        return [plume.mask(shape) if plume else np.zeros(shape, bool) for plume in self.plumes]


def sight(
    frames: Frames, sources: Sequence[Place], rule: MaskRule, feedback: Feedback
) -> tuple[list[Sighting], list[Found]]:
    """A sighting for each source that shows in most frames; without sources, one of all plumes."""
    found = [find_plumes(frame, sources, rule, part) for frame, part in feedback.each(frames.maps)]
    if sources:
        by_origin = [{plume.origin: plume for plume in each.plumes} for each in found]
        names = {plume.origin: plume.name for each in found for plume in each.plumes}
        sightings = [
            Sighting(name, origin, tuple(plumes.get(origin) for plumes in by_origin))
            for origin, name in names.items()
        ]
    else:
        sightings = [Sighting("", None, tuple(_joined(each.plumes) for each in found))]
    sightings = [s for s in sightings if 2 * s.plumes.count(None) < len(s.plumes)]
    if not sightings:
        emptiest = min(range(len(found)), key=lambda index: len(found[index].plumes))
        raise no_plume(frames.maps[emptiest], found[emptiest].detection, bool(sources))
    for frame, each in zip(frames.maps, found):
        for source in each.missed:
            feedback.warn(
                tr(
                    "No plume was found at {name} in {file}.",
                    name=source.name or tr("the source"),
                    file=frame.name,
                )
            )
    return sightings, found


def _joined(plumes: list[Plume]) -> Plume | None:
    if not plumes:
        return None
    rows, cols = (np.concatenate(parts) for parts in zip(*((p.rows, p.cols) for p in plumes)))
    return Plume(rows, cols, plumes[0].origin, origin_given=False)
