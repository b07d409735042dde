"""A velocity field as a raster and as arrows."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import numpy as np
from scipy import ndimage

from ...core.column import Frames
from ...core.provenance import Provenance
from ...core.table import Field, Table
from ...core.wind import Velocity
from ...formats.geotiff import About, Label, new_geotiff
from ...geometry.ground import Ground
from ...geometry.shapes import line_wkb
from ...transport.motion import Motion
from .velocity_vectors import VELOCITY_FIELDS, Motions, velocity_row

_BANDS = ("east", "north", "speed", "east_sigma", "north_sigma")
_NODES = 50  # along the plume; the field is smooth between them
_ARROWS = 80


def write_field(path: Path, motions: Motions, provenance: Provenance) -> None:
    """On the frames' grid, with data where there is plume."""
    windows = dict.fromkeys(each.frames.grid for each in motions)
    first = next(iter(windows))
    corners = np.round([first.to_pixel(*each.to_map(0, 0)) for each in windows]).astype(int)
    start, stop = (
        corners.min(axis=0),
        (corners + [each.shape[::-1] for each in windows]).max(axis=0),
    )
    grid = first.crop((slice(int(start[1]), int(stop[1])), slice(int(start[0]), int(stop[0]))))
    about, apart = About(grid, provenance), len(windows) > 1
    with new_geotiff(path, grid.shape, len(_BANDS), about, np.float32, 256 * apart, apart) as file:
        for index, name in enumerate(_BANDS):
            file.label(index, Label(name, "m/s"))
        for window, (left, top) in zip(windows, (corners - start).tolist()):
            own = [each.motion for each in motions if each.frames.grid == window]
            for index, values in enumerate(_bands(own, window.shape)):
                file.write(index, values, top, left)


def _bands(motions: Sequence[Motion], shape: tuple[int, int]) -> np.ndarray:
    bands = np.full((len(_BANDS), *shape), np.nan, np.float32)
    for motion in motions:
        rows, cols = np.nonzero(motion.extent)
        corner, size = np.array([cols.min(), rows.min()]), np.array([np.ptp(cols), np.ptp(rows)])
        spacing = max(1.0, size.max() / _NODES)
        counts = (size / spacing).astype(int) + 2
        nodes = np.indices(counts).reshape(2, -1).T * spacing + corner
        table = np.hstack([motion.field.at(nodes), motion.field.sigma_at(nodes)]).T
        at = (np.array([cols, rows]) - corner[:, None]) / spacing
        east, north, *sigmas = (
            ndimage.map_coordinates(t.reshape(counts), at, order=1) for t in table
        )
        bands[:, rows, cols] = east, north, np.hypot(east, north), *sigmas
    return bands


def arrows(frames: Frames, motion: Motion) -> np.ndarray:
    """(n, 2, 2): points spread over the plume, and where the field takes them in one step."""
    step = max(1, round(np.sqrt(np.count_nonzero(motion.extent) / _ARROWS)))
    tails = np.argwhere(motion.extent[::step, ::step])[:, ::-1] * float(step)
    shift = motion.field.at(tails) * np.mean(np.diff(frames.seconds))
    return np.stack([tails, tails + shift @ np.linalg.inv(Ground(frames.grid).jacobian).T], 1)


def arrow_table(motions: Motions) -> Table:
    rows = []
    for name, motion, frames in motions:
        paths = arrows(frames, motion)
        local = zip(paths, motion.field.at(paths[:, 0]), motion.field.sigma_at(paths[:, 0]))
        for ends, velocity, sigma in local:
            row = {"geometry": line_wkb(ends, frames.grid), "name": name}
            rows.append(row | velocity_row(Velocity(*velocity)) | dict(zip(_BANDS[3:], sigma)))
    sigmas = (Field(name, units="m/s") for name in _BANDS[3:])
    fields = (Field("name", str), *VELOCITY_FIELDS, *sigmas)
    return Table(fields, rows, "LineString", motions[0].frames.grid.crs)
