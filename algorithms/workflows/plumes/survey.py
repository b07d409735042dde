"""The part of a scene that its sources' plumes fill, and the search of that part.

Neither depends on a threshold or an outline. So an edit leaves the background and the noise as
they were, and the dock need not search again.
"""

from __future__ import annotations

import hashlib
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from ...core.column import Frames
from ...core.feedback import Feedback
from ...core.grid import Grid, Window
from ...core.memory import memory_in_use
from ...core.plume import Plume
from ...core.user_input import Place, Reading
from ...formats.frames import FrameFiles
from ...formats.raster import NoData, Raster
from ...geometry.source import locate
from ...numerics.threads import in_parallel
from ...plume import reach
from ...plume.cut_out import as_measured
from ...plume.detection import Search, detect
from ...plume.masking import MaskRule, outline_plumes

SMALL_SCENE = 2_000_000  # pixels; up to here a scene is read whole
_WIDEST = 6_000_000  # pixels. Only a plume that is asked for may take more.
_SEARCH_BYTES = 14  # for each pixel


@dataclass(frozen=True)
class Scene:
    """Files on one grid, of which any window can be read."""

    grid: Grid
    name: str
    read: Callable[[Window | None, Feedback], Frames]

    @classmethod
    def of(cls, raster: Raster, reading: Reading) -> Scene:
        def read(window: Window | None, feedback: Feedback) -> Frames:
            return Frames((raster.column_map(reading, feedback, window),), (0.0,))

        return cls(raster.grid, raster.name, read)

    @classmethod
    def of_frames(cls, files: FrameFiles) -> Scene:
        return cls(files.grid, files.name, files.read)

    @property
    def is_small(self) -> bool:
        return self.grid.pixels <= SMALL_SCENE

    def origins(self, sources: Sequence[Place]) -> np.ndarray:
        """(n, 2) columns and rows."""
        return np.reshape([locate(each, self.grid, self.name) for each in sources], (-1, 2))


@dataclass(frozen=True, eq=False)
class Part:
    window: Window | None  # None for all of the scene
    frames: Frames  # as measured, on the window's grid
    log: Feedback  # what was said on reading it, which holds only if this part is the last


@dataclass(frozen=True, eq=False)
class Survey:
    part: Part
    searches: list[Search]  # of each frame

    def wider(
        self, grid: Grid, plumes: Sequence[Plume], gap_m: float | None, origins: np.ndarray
    ) -> Window | None:
        """The window that these plumes call for, unless this one is enough."""
        if not (window := self.part.window):
            return None
        grounds = [reach.for_ground(grid, window, each) for each in self.searches]
        needed = reach.joined([reach.for_plumes(grid, window, plumes, gap_m, origins), *grounds])
        return None if needed == window else needed


def survey_sources(scene: Scene, sources: Sequence[Place], feedback: Feedback) -> Survey:
    """Without sources, or if it is small, of the whole scene."""
    origins = scene.origins(sources)
    whole = scene.is_small or not sources
    key = scene.name, scene.grid, None if whole else origins.tobytes()
    if (memory := memory_in_use()) and (kept := memory.recall(key)):
        # Each earlier window lay inside the last, so like pixels would lead to it again.
        window, digest, searches = kept
        with suppress(NoData):
            if _digest((part := _read(scene, window, feedback.part(0, 0))).frames) == digest:
                return Survey(part, searches)
    if whole:
        survey = survey_window(scene, None, origins, feedback)
    else:
        survey = _until_the_plumes_end(scene, sources, origins, feedback)
    if memory:
        frames = survey.part.frames
        for each in survey.searches:
            each.freeze()
        size = _SEARCH_BYTES * frames.grid.pixels * len(frames.maps)
        memory.keep(key, (survey.part.window, _digest(frames), survey.searches), size)
    return survey


def survey_window(
    scene: Scene, window: Window | None, origins: np.ndarray, feedback: Feedback
) -> Survey:
    part = read_part(scene, window, origins, feedback.part(0, 0.15))
    return Survey(part, search_each(part.frames, scene.grid.pixels, feedback.part(0.15, 1)))


def search_each(frames: Frames, scene_pixels: int, feedback: Feedback) -> list[Search]:
    return in_parallel(lambda each, part: detect(each, part, scene_pixels), frames.maps, feedback)


def read_part(scene: Scene, window: Window | None, origins: np.ndarray, feedback: Feedback) -> Part:
    """The window, or as much more as it takes to tell where the data end."""
    grid = scene.grid
    while window:
        wider = reach.doubled(grid, window)
        may_widen = wider != window and grid.crop(wider).pixels <= reach.WIDEST_TRIAL
        try:
            part = _read(scene, window, feedback.part(0, 0))
        except NoData:
            if not may_widen:
                raise
            window = wider
            continue
        maps = part.frames.maps
        # One value throughout is a border, which shows as such only beside the data.
        if not (may_widen and any(np.nanmin(x.values) == np.nanmax(x.values) for x in maps)):
            wider = reach.joined(reach.for_data(grid, window, x, origins) for x in maps)
        if wider == window:
            return part
        window = wider
    return _read(scene, None, feedback)


def measured(frames: Frames, feedback: Feedback) -> Frames:
    return replace(frames, maps=tuple(as_measured(each, feedback) for each in frames.maps))


def _read(scene: Scene, window: Window | None, feedback: Feedback) -> Part:
    log = feedback.aside()
    return Part(window, measured(scene.read(window, log), log), log)


def _until_the_plumes_end(
    scene: Scene, sources: Sequence[Place], origins: np.ndarray, feedback: Feedback
) -> Survey:
    window, rule = reach.around(scene.grid, origins, reach.FIRST_MARGIN), MaskRule(whole=True)
    while True:
        survey = survey_window(scene, window, origins, feedback.part(0, 0.5))
        feedback = feedback.part(0.5, 1)
        quiet = feedback.part(0, 0).aside()
        plumes = [
            plume
            for frame, search in zip(survey.part.frames.maps, survey.searches)
            for plume in outline_plumes(frame, search, sources, rule, quiet).plumes
        ]
        wider = survey.wider(scene.grid, plumes, None, origins)
        if not wider or scene.grid.crop(wider).pixels > _WIDEST:
            return survey
        window = wider
        del survey


def _digest(frames: Frames) -> bytes:
    """Of all that a search rests on."""
    digest = hashlib.sha256()
    for frame in frames.maps:
        digest.update(repr((frame.cut_out, frame.uncertainty)).encode())
        for image in (frame.values, frame.ancillary.uncertainty):
            digest.update(b"-" if image is None else np.ascontiguousarray(image).data)
    return digest.digest()
