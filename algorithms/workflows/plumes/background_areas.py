"""Clear ground beside a plume."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy import ndimage

from ...core.errors import PlumeFluxError
from ...core.feedback import Feedback
from ...core.table import Field, Table
from ...core.text import tr
from ...core.user_input import RasterRef, Reading, Shape
from ...formats.raster import Raster
from ...geometry.shapes import mask_inside, outline, pixels_inside
from ...numerics.image_filters import widen
from ...plume.cut_out import as_measured
from ...plume.detection import detect
from ...plume.drawn import outside_scene

_LEAST_PIXELS = 20


def suggest_background(
    ref: RasterRef, reading: Reading, plumes: Sequence[Shape], feedback: Feedback
) -> Table:
    """A belt as wide as the plume, and half that far from it, which leaves out its faint edges."""
    raster = Raster(ref)
    rows, cols = pixels_inside(plumes, raster.grid)
    if not rows.size:
        raise outside_scene(tr("Plume"), raster.name)
    width = max(rows.size / np.hypot(np.ptp(rows) + 1, np.ptp(cols) + 1), 6)
    window = raster.grid.window_around(cols, rows, margin=1.5 * width + 40)
    scene = as_measured(raster.column_map(reading, feedback.part(0, 0.2), window), feedback)
    distance = ndimage.distance_transform_edt(~mask_inside(plumes, scene.grid))
    belt = (distance > width / 2) & (distance <= 1.5 * width) & np.isfinite(scene.values)
    search = detect(scene, feedback.part(0.2, 0.9))
    belt &= ~widen(search.mask | search.pits, 2)
    labels = ndimage.label(belt)[0]
    sizes = np.bincount(labels.ravel())
    areas = []
    for number in np.flatnonzero(sizes[1:] >= _LEAST_PIXELS) + 1:
        own = np.nonzero(labels == number)
        level = scene.values[own].mean(dtype=float)
        areas.append(
            {"geometry": outline(own[0], own[1], scene.grid), "pixels": own[0].size, "mean": level}
        )
    if not areas:
        raise PlumeFluxError(
            tr("{file} has no clear ground beside the plume. Give a wider scene.", file=scene.name)
        )
    fields = Field("pixels", int), Field("mean", units=scene.units or "")
    return Table(fields, areas, "MultiPolygon", scene.grid.crs)
