"""Plumes from the polygons that a user gives."""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce

import numpy as np

from ..core.column import ColumnMap
from ..core.errors import PlumeFluxError
from ..core.feedback import Feedback
from ..core.plume import Plume
from ..core.text import tr
from ..core.user_input import Shape
from ..geometry.ground import Ground
from ..geometry.shapes import pixels_inside
from .origin import likely_origin
from .pieces import search_radius

Origin = tuple[str, tuple[float, float]]  # a source's name, and its column and row


def drawn_plumes(
    scene: ColumnMap, shapes: Sequence[Shape], origins: Sequence[Origin], feedback: Feedback
) -> list[Plume]:
    """Each shape is a plume, except that shapes nearest to the same source are one."""
    valid, ground = np.isfinite(scene.values), Ground(scene.grid)
    groups: dict[int, list[np.ndarray]] = {}
    for index, shape in enumerate(shapes):
        rows, cols = pixels_inside([shape], scene.grid)
        pixels = np.ravel_multi_index((rows, cols), valid.shape)[valid[rows, cols]]
        if not pixels.size:
            feedback.warn(
                tr(
                    "Plume polygon {number} holds no pixel of {file}, and is left out.",
                    number=index + 1,
                    file=scene.name,
                )
            )
            continue
        if len(origins) == 1:
            index = 0
        elif origins:
            index = _nearest(scene, pixels, origins, ground)
        groups.setdefault(index, []).append(pixels)
    if not groups:
        raise outside_scene(tr("Plume"), scene.name)
    pixel_sets = {index: reduce(np.union1d, parts) for index, parts in sorted(groups.items())}
    if reduce(np.union1d, pixel_sets.values()).size < sum(map(len, pixel_sets.values())):
        feedback.warn(tr("Plume polygons overlap, so the total counts some gas twice."))
    plumes = []
    for index, pixels in pixel_sets.items():
        if len(groups[index]) > 1:
            feedback.note(
                tr(
                    "{count} polygons are nearest to one source, and are weighed as one plume.",
                    count=len(groups[index]),
                )
            )
        rows, cols = np.unravel_index(pixels, valid.shape)
        origin = origins[index] if origins else None
        plumes.append(plume_of(scene, rows, cols, origin, "" if origins else shapes[index].name))
    return plumes


def _nearest(
    scene: ColumnMap, pixels: np.ndarray, origins: Sequence[Origin], ground: Ground
) -> int:
    """Of sources that are about as near, as when one stands in the plume, that at its start."""
    rows, cols = np.unravel_index(pixels, scene.grid.shape)
    xy, places = ground.xy(cols, rows), [ground.xy(*at) for _, at in origins]
    gaps = np.array([np.hypot(*(xy - place).T).min() for place in places])
    near = np.flatnonzero(gaps <= gaps.min() + search_radius(ground.pixel_size)).tolist()
    start = xy[likely_origin(xy, scene.values[rows, cols])]
    return int(min(near, key=lambda index: np.hypot(*(places[index] - start))))


def plume_of(
    scene: ColumnMap, rows: np.ndarray, cols: np.ndarray, origin: Origin | None, name: str = ""
) -> Plume:
    if origin:
        return Plume(rows, cols, origin[1], True, origin[0])
    start = likely_origin(Ground(scene.grid).xy(cols, rows), scene.values[rows, cols])
    return Plume(rows, cols, (float(cols[start]), float(rows[start])), False, name)


def outside_scene(layer: str, file: str) -> PlumeFluxError:
    return PlumeFluxError(
        tr(
            "The {layer} polygons hold no valid pixel of {file}: they are outside it, on no-data, "
            "or smaller than a pixel. Check their position and their CRS.",
            layer=layer,
            file=file,
        )
    )
