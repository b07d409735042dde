"""Reading no more of a large scene than the plumes of its sources need."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import count

import numpy as np

from ...core.column import ColumnMap, Frames
from ...core.feedback import Feedback
from ...core.grid import Grid, Window
from ...core.text import tr
from ...core.user_input import Place, Reading, Shape
from ...formats.raster import NoData, Raster
from ...geometry.crs import locate
from ...geometry.shapes import pixel_rings
from ...plume import reach
from ...plume.cut_out import as_measured
from ...plume.masking import Found, MaskRule, find_plumes

SMALL_SCENE = 2_000_000  # pixels; up to here a scene is read whole

Read = Callable[["Window | None", Feedback], Frames]
Find = Callable[[Frames, MaskRule, Feedback], list[Found]]
#: The rule may rest on what the frames state, as the wind does on their time.
RuleFor = Callable[[Frames], MaskRule]


@dataclass(frozen=True, eq=False)
class Searched:
    frames: Frames  # as measured, on the window's grid
    found: list[Found]  # in each frame
    rule: MaskRule


@dataclass(frozen=True)
class Scene:
    """Files on one grid, of which any window can be read."""

    grid: Grid
    name: str
    read: Read

    @classmethod
    def of(cls, raster: Raster, reading: Reading) -> Scene:
        def read(window: Window | None, feedback: Feedback) -> Frames:
            return Frames((raster.column_map(reading, feedback, window),), (0.0,))

        return cls(raster.grid, raster.name, read)

    @property
    def is_small(self) -> bool:
        return self.grid.shape[0] * self.grid.shape[1] <= SMALL_SCENE


def plumes_near(
    raster: Raster,
    reading: Reading,
    sources: Sequence[Place],
    rule: MaskRule | RuleFor,
    feedback: Feedback,
) -> tuple[ColumnMap, Found, MaskRule]:
    """The part of a map that holds the sources' plumes, those plumes, and the rule as applied."""
    searched = search_nearby(
        Scene.of(raster, reading),
        sources,
        (),
        rule,
        lambda frames, own, part: [find_plumes(frames.maps[0], sources, own, part)],
        feedback,
    )
    return searched.frames.maps[0], searched.found[0], searched.rule


def map_around(
    raster: Raster, reading: Reading, shapes: Sequence[Shape], feedback: Feedback
) -> ColumnMap:
    """The part of a map that holds these polygons and the ground around them."""
    scene = Scene.of(raster, reading)
    return search_nearby(scene, (), shapes, MaskRule(), lambda *_: [], feedback).frames.maps[0]


def search_nearby(
    scene: Scene,
    sources: Sequence[Place],
    shapes: Sequence[Shape],
    rule: MaskRule | RuleFor,
    find: Find,
    feedback: Feedback,
) -> Searched:
    """In a window that holds the sources and shapes, and grows until their plumes end inside it.

    Without either, or if it is small, in the whole scene.
    """
    grid = scene.grid

    def search(frames: Frames, log: Feedback) -> Searched:
        own = rule if isinstance(rule, MaskRule) else rule(frames)
        own = replace(own, scene_pixels=grid.shape[0] * grid.shape[1])
        return Searched(frames, find(frames, own, log.part(0.15, 1)), own)

    if scene.is_small or not (sources or shapes):
        return search(measured(scene.read(None, feedback.part(0, 0.15)), feedback), feedback)
    origins = np.reshape([locate(each, grid, scene.name) for each in sources], (-1, 2))
    rings = [polygon[0] for shape in shapes for polygon in pixel_rings(shape, grid)]
    points = np.concatenate([origins, *rings])
    window = reach.around(grid, points if points.size else np.zeros((1, 2)), reach.FIRST_MARGIN)
    for trial in count():
        # Only what is said of the last window holds.
        part = feedback.part(1 - 0.5**trial, 1 - 0.5 ** (trial + 1))
        log = Feedback(on_progress=part.on_progress, is_cancelled=part.is_cancelled)
        frames, needed = _read(scene, window, origins, log)
        if frames and needed == window:
            searched = search(frames, log)
            if sources:
                plumes = [plume for each in searched.found for plume in each.plumes]
                needed = reach.for_plumes(grid, window, plumes, searched.rule.gap, origins)
                grounds = (reach.for_ground(grid, window, x.search) for x in searched.found)
                needed = reach.joined([needed, *grounds])
            if needed == window:
                break
            del searched
        window, frames = needed, None
    _tell_of(scene, window, feedback)
    feedback.pass_on(log)
    return searched


def measured(frames: Frames, feedback: Feedback) -> Frames:
    return replace(frames, maps=tuple(as_measured(each, feedback) for each in frames.maps))


def _read(
    scene: Scene, window: Window, origins: np.ndarray, feedback: Feedback
) -> tuple[Frames | None, Window]:
    """The frames, unless a wider window may hold more, and the window that their data call for."""
    grid, wider = scene.grid, reach.doubled(scene.grid, window)
    may_widen = wider != window and np.prod(grid.crop(wider).shape) <= reach.WIDEST_TRIAL
    try:
        frames = measured(scene.read(window, feedback.part(0, 0.15)), feedback)
    except NoData:
        if may_widen:
            return None, wider
        raise
    # One value throughout is a border, which shows as such only beside the data.
    if may_widen and any(np.nanmin(x.values) == np.nanmax(x.values) for x in frames.maps):
        return None, wider
    return frames, reach.joined(reach.for_data(grid, window, x, origins) for x in frames.maps)


def _tell_of(scene: Scene, window: Window, feedback: Feedback) -> None:
    rows, cols = scene.grid.crop(window).shape
    if (rows, cols) != scene.grid.shape:
        feedback.note(
            tr(
                "Of {file}, only the {columns} x {rows} pixels around the plume or its source "
                "were read.",
                file=scene.name,
                columns=cols,
                rows=rows,
            )
        )
