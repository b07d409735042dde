"""The column along one line across a plume, with the background's fit."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.errors import PlumeFluxError
from ...core.feedback import Feedback
from ...core.table import Field, Table
from ...core.text import tr
from ...core.user_input import RasterRef, Reading, Shape
from ...flux.crossing import cross
from ...flux.section_layout import SampledMap
from ...formats.raster import Raster
from ...geometry.shapes import pixel_line, point_wkb
from ...geometry.tracks import distance_along, evenly

_MOST_POINTS = 2000


def profile_across(
    ref: RasterRef,
    reading: Reading,
    shapes: tuple[Sequence[Shape], Sequence[Shape], Sequence[Shape]],
    feedback: Feedback,
) -> tuple[Table, float]:
    """``shapes`` are the plume, the background and the transect. The number is a pixel's size."""
    (plume, background, transects), raster = shapes, Raster(ref)
    scene = SampledMap(raster, plume, background, reading, feedback, transects[:1], margin=30)
    grid = scene.map.grid
    line = scene.metres(pixel_line(transects[0], grid)) if transects else _middle(scene)
    length = distance_along(line)[-1]
    step = max(scene.ground.pixel_size, length / _MOST_POINTS)
    positions = evenly(line, step) if length > 2 * step else line[:1]
    lines = scene.sample(positions[None])
    values = lines.values[0]
    if np.isfinite(values).sum() < 3:
        raise PlumeFluxError(
            tr("The transect meets too few pixels of {file}. Draw it again.", file=raster.name)
        )
    beside = np.zeros(values.size, bool) if lines.background is None else lines.background[0]
    beside = beside & ~lines.plume[0] & np.isfinite(values)
    fit = values - cross(lines, False, 1).excess[0] if beside.sum() > 3 else values * np.nan
    zones = np.select([lines.plume[0], beside], ["plume", "background"], "")
    distances = distance_along(positions)
    rows = [
        {
            "geometry": point_wkb(at[0], at[1], grid),
            "distance": d,
            "value": v,
            "background": b,
            "zone": z,
        }
        for at, d, v, b, z in zip(scene.pixels(positions), distances, values, fit, zones)
        if np.isfinite(v)
    ]
    units = scene.map.units or ""
    fields = [Field("distance", units="m"), Field("value", units=units)]
    fields += [Field("background", units=units), Field("zone", str)]
    return Table(fields, rows, "Point", grid.crs), scene.ground.pixel_size


def _middle(scene: SampledMap) -> np.ndarray:
    """Across the plume's long axis, through its middle."""
    points = scene.metres(np.argwhere(scene.plume)[:, ::-1])
    centred = points - points.mean()
    across = 1j * np.exp(0.5j * np.angle((centred**2).mean()))
    reach = 3 * np.abs((centred / across).real).max() + 12 * scene.ground.pixel_size
    return points.mean() + across * reach * np.array([-1, 1])
