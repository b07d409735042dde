"""A measured motion as layers and tables."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ...core.column import Frames
from ...core.table import Field, Table
from ...core.wind import Velocity
from ...geometry.ground import Ground
from ...geometry.shapes import line_wkb
from ...transport.motion import Motion


class NamedMotion(NamedTuple):
    name: str  # of its source
    motion: Motion
    frames: Frames  # in whose pixels it counts. Those of one run may be windows of one scene.


Motions = Sequence[NamedMotion]

VELOCITY_FIELDS = (
    *(Field(name, units="m/s") for name in ("east", "north", "speed")),
    Field("wind_from", units="degrees"),
)


def paths(frames: Frames, motion: Motion) -> np.ndarray:
    """(n, 2, 2): each vector's pixel, and where its velocity takes it by the next frame."""
    vectors = motion.vectors
    shift = vectors.velocity * np.diff(frames.seconds)[vectors.pair, None]
    shift = shift @ np.linalg.inv(Ground(frames.grid).jacobian).T
    return np.stack([vectors.pixel, vectors.pixel + shift], 1)


def vector_table(motions: Motions) -> Table:
    rows = []
    for name, motion, frames in motions:
        vectors = motion.vectors
        for ends, velocity, pair in zip(paths(frames, motion), vectors.velocity, vectors.pair):
            row = {"geometry": line_wkb(ends, frames.grid), "name": name, "pair": pair + 1}
            rows.append(row | velocity_row(Velocity(*velocity)))
    fields = (Field("name", str), Field("pair", int), *VELOCITY_FIELDS)
    return Table(fields, rows, "LineString", motions[0].frames.grid.crs)


def pair_table(motions: Motions) -> Table:
    rows = [
        {
            "name": name,
            "pair": pair.first + 1,
            "first": frames.maps[pair.first].name,
            "second": frames.maps[pair.first + 1].name,
            "seconds": frames.seconds[pair.first + 1] - frames.seconds[pair.first],
            **velocity_row(pair.mean.velocity),
            **dict(zip(("speed_low", "speed_high"), pair.mean.interval)),
            "features": pair.count,
        }
        for name, motion, frames in motions
        for pair in motion.pairs
    ]
    fields = (
        Field("name", str),
        Field("pair", int),
        Field("first", str),
        Field("second", str),
        Field("seconds", units="s"),
        *VELOCITY_FIELDS,
        Field("speed_low", units="m/s"),
        Field("speed_high", units="m/s"),
        Field("features", int),
    )
    return Table(fields, rows)


def velocity_row(velocity: Velocity) -> dict[str, Any]:
    return {
        "east": velocity.east,
        "north": velocity.north,
        "speed": velocity.speed,
        "wind_from": velocity.from_deg,
    }
