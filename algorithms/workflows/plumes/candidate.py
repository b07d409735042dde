"""What a person needs to judge a candidate: the map, the ground under it, and its spectrum."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.feedback import Feedback
from ...core.user_input import RasterRef, Reading, Shape
from ...formats.raster import Raster
from ...geometry.shapes import pixels_inside
from ...plume.drawn import drawn_plumes
from ...plume.evidence import Examiner
from ...plume.spectrum_check import SpectralFit
from ...report.colours import colours, visible_range
from ...report.ground_image import ground_image

_SURROUNDINGS, _BORDER = 100, 15  # pixels that are searched, and that are shown


@dataclass(frozen=True, eq=False)
class Candidate:
    """Images are (3, rows, columns) of bytes, on the map's own pixels around it."""

    methane: np.ndarray
    ground: np.ndarray | None
    in_colour: bool  # or else the ground's brightness where methane absorbs
    mask: np.ndarray
    fit: SpectralFit | None


def look_at(ref: RasterRef, reading: Reading, outline: Shape, feedback: Feedback) -> Candidate:
    raster = Raster(ref)
    rows, cols = pixels_inside([outline], raster.grid)
    around = raster.grid.window_around(cols, rows, margin=_SURROUNDINGS)
    scene = raster.column_map(reading, feedback.part(0, 0.2), around)
    (plume,) = drawn_plumes(scene, [outline], [], feedback)
    fit = Examiner.of(scene, feedback.part(0.2, 0.8)).examine(plume).spectrum
    half = max(np.ptp(plume.rows), np.ptp(plume.cols)) // 2 + _BORDER
    middle = (np.array([(at.min() + at.max()) // 2]) for at in (plume.cols, plume.rows))
    window = scene.grid.window_around(*middle, margin=int(half))
    shown = scene.crop(window)
    methane = colours(shown.values / visible_range(shown.values)[1])
    ground = ground_image(shown)
    in_colour = ground is not None and len(ground) > 1
    if ground is not None:
        ground = (np.nan_to_num(ground, nan=0.8) * np.full((3, 1, 1), 255)).astype(np.uint8)
    mask = plume.mask(scene.grid.shape)[window]
    return Candidate(methane, ground, in_colour, mask, fit)
