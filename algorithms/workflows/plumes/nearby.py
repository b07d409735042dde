"""Reading no more of a large scene than the plumes of its sources need."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...core.column import ColumnMap, Frames
from ...core.feedback import Feedback
from ...core.grid import Grid, Window
from ...core.text import tr
from ...core.user_input import Place, Reading, Shape
from ...formats.raster import Raster
from ...geometry.shapes import outer_rings
from ...numerics.threads import in_parallel
from ...plume import reach
from ...plume.detection import Search
from ...plume.masking import Found, MaskRule, outline_plumes
from .survey import Part, Scene, read_part, survey_sources, survey_window

Outline = Callable[[ColumnMap, Search, Sequence[Place], MaskRule, Feedback], Found]
#: The rule may rest on what the frames state, as the wind does on their time.
RuleFor = Callable[[Frames], MaskRule]


@dataclass(frozen=True, eq=False)
class Searched:
    frames: Frames  # as measured, on the window's grid
    found: list[Found]  # in each frame
    rule: MaskRule
    window: Window | None = None  # None for all of the scene


def plumes_near(
    raster: Raster,
    reading: Reading,
    sources: Sequence[Place],
    rule: MaskRule | RuleFor,
    feedback: Feedback,
) -> tuple[ColumnMap, Found, MaskRule]:
    """The part of a map that holds the sources' plumes, those plumes, and the rule as applied."""
    searched = search_nearby(Scene.of(raster, reading), sources, (), rule, outline_plumes, feedback)
    return searched.frames.maps[0], searched.found[0], searched.rule


def map_around(
    raster: Raster, reading: Reading, shapes: Sequence[Shape], feedback: Feedback
) -> ColumnMap:
    """The part of a map that holds these polygons and the ground around them."""
    scene, window = Scene.of(raster, reading), None
    if shapes and not scene.is_small:
        points = _corners(shapes, scene.grid)
        points = points if points.size else np.zeros((1, 2))
        window = reach.around(scene.grid, points, reach.FIRST_MARGIN)
    part = read_part(scene, window, scene.origins(()), feedback)
    _tell_of(scene, part, feedback)
    return part.frames.maps[0]


def search_nearby(
    scene: Scene,
    sources: Sequence[Place],
    shapes: Sequence[Shape],
    rule: MaskRule | RuleFor,
    outline: Outline,
    feedback: Feedback,
) -> Searched:
    """In a window that holds the sources and shapes, and grows until their plumes end inside it.

    Without sources, or if it is small, in the whole scene.
    """
    grid, origins = scene.grid, scene.origins(sources)
    survey, rest = survey_sources(scene, sources, feedback.part(0, 0.8)), feedback.part(0.8, 1)
    wider = (window := survey.part.window) and reach.for_shapes(
        grid, window, _corners(shapes, grid)
    )
    while True:
        if wider and wider != survey.part.window:
            del survey
            survey, rest = (
                survey_window(scene, wider, origins, rest.part(0, 0.5)),
                rest.part(0.5, 1),
            )
        frames, log = survey.part.frames, rest.part(0, 0.5).aside()
        own = replace(
            rule if isinstance(rule, MaskRule) else rule(frames), scene_pixels=grid.pixels
        )
        searched = outline_frames(frames, survey.searches, sources, own, outline, log)
        plumes = [plume for each in searched.found for plume in each.plumes]
        if not (wider := survey.wider(grid, plumes, own.gap, origins)):
            break
        del searched, frames
        rest = rest.part(0.5, 1)
    _tell_of(scene, survey.part, feedback)
    feedback.pass_on(log)
    return replace(searched, window=survey.part.window)


def outline_frames(
    frames: Frames,
    searches: Sequence[Search],
    sources: Sequence[Place],
    rule: MaskRule,
    outline: Outline,
    feedback: Feedback,
) -> Searched:
    pairs = list(zip(frames.maps, searches))
    found = in_parallel(lambda pair, part: outline(*pair, sources, rule, part), pairs, feedback)
    return Searched(frames, found, rule)


def _corners(shapes: Sequence[Shape], grid: Grid) -> np.ndarray:
    return np.concatenate([np.empty((0, 2)), *outer_rings(shapes, grid)])


def _tell_of(scene: Scene, part: Part, feedback: Feedback) -> None:
    rows, cols = part.frames.grid.shape
    if part.window and (rows, cols) != scene.grid.shape:
        feedback.note(
            tr(
                "Of {file}, only the {columns} x {rows} pixels around the plume or its source "
                "were read.",
                file=scene.name,
                columns=cols,
                rows=rows,
            )
        )
    feedback.pass_on(part.log)
