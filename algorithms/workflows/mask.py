"""A column map in, plume outlines out."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..core.feedback import Feedback
from ..core.given import Place, RasterRef, Reading
from ..core.table import Field, Table
from ..core.text import tr
from ..formats.raster import Raster
from ..geometry.ground import Ground
from ..geometry.shapes import point_wkb
from ..plume.cuts import find_cuts, warn_of_cuts
from ..plume.masking import MaskRule, find_plumes, no_plume
from .fields import PLUME_FIELDS, plume_row


@dataclass(frozen=True)
class Masks:
    plumes: Table
    origins: Table
    threshold: float


def mask_plumes(
    ref: RasterRef, reading: Reading, sources: Sequence[Place], rule: MaskRule, feedback: Feedback
) -> Masks:
    # A threshold is in the file's own values, whatever they are.
    reading = replace(reading, needs_units=rule.threshold is None)
    scene = Raster(ref).column_map(reading, feedback.part(0, 0.1))
    found = find_plumes(scene, sources, rule, feedback.part(0.1, 0.8))
    if not found.plumes:
        raise no_plume(scene, found.detection, bool(sources))
    for source in found.missed:
        feedback.warn(tr("No plume was found at {name}.", name=source.name))
    detection, ground = found.detection, Ground(scene.grid)
    rows, origins = [], []
    for number, (plume, _) in enumerate(feedback.part(0.8, 1).each(found.plumes), 1):
        window = scene.grid.window_around(plume.cols, plume.rows, margin=2)
        part = scene.crop(window)
        mask = plume.crop(window).mask(part.grid.shape)
        warn_of_cuts([find_cuts(part, mask, mask)], feedback)
        areas = ground.areas(plume.cols, plume.rows)
        excess = detection.excess[plume.rows, plume.cols].astype(float)
        row = plume_row(number, plume, scene.grid)
        origins.append({**row, "geometry": point_wkb(*plume.origin, scene.grid)})
        row |= {
            "area": areas.sum(),
            "mass": np.sum(excess * areas) * scene.kg_m2_per_unit,
            "peak": excess.max(),
            "threshold": detection.threshold,
            "noise": detection.noise,
            "method": found.method,
        }
        rows.append(row)
    units = scene.units or "file values"
    feedback.note(
        tr(
            "{count} plume(s) above {threshold:.3g} {units}; one pixel's noise is {noise:.3g}.",
            count=len(rows),
            threshold=detection.threshold,
            units=units,
            noise=detection.noise,
        )
    )
    fields = (
        *PLUME_FIELDS,
        Field("area", units="m2"),
        Field("mass", units="kg"),
        *(Field(name, units=units) for name in ("peak", "threshold", "noise")),
        Field("method", str),
    )
    return Masks(
        Table(fields, rows, "MultiPolygon", scene.grid.crs),
        Table(PLUME_FIELDS, origins, "Point", scene.grid.crs),
        detection.threshold,
    )
