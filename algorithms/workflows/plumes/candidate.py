"""What a person needs to judge a candidate: the map, the ground under it, and its spectrum."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.feedback import Feedback
from ...core.user_input import RasterRef, Reading, Shape
from ...formats.natural_colour import natural_colour
from ...formats.raster import Raster
from ...geometry.shapes import pixels_inside
from ...plume.drawn import drawn_plumes
from ...plume.evidence import Examiner
from ...plume.spectrum_check import SpectralFit
from ...report.colours import colours, visible_range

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
    colour, grey = natural_colour(shown), shown.ancillary.brightness
    ground = colour if colour is not None or grey is None else np.array([grey] * 3)
    mask = plume.mask(scene.grid.shape)[window]
    return Candidate(methane, _stretched(ground), colour is not None, mask, fit)


def _stretched(image: np.ndarray | None) -> np.ndarray | None:
    if image is None or not np.isfinite(image).any(axis=(1, 2)).all():
        return None
    low, high = np.nanpercentile(image, [1, 99], axis=(1, 2))[..., None, None]
    share = np.nan_to_num((image - low) / np.maximum(high - low, 1e-30), nan=0.8)
    return (255 * share.clip(0, 1)).astype(np.uint8)
