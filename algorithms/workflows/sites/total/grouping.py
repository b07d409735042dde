"""Rows into sites: by name where they have one, and otherwise by position."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ....core.feedback import Feedback
from ....core.text import tr
from ....geometry.clusters import in_space, linked, lonlat_of, nearest_within

Row = Mapping[str, Any]
_COARSE_M = 2000.0


@dataclass(frozen=True)
class Placed:
    row: Row
    point: Sequence[float] | None  # in space, in metres


@dataclass(frozen=True, eq=False)
class Group:
    name: str
    members: list[Placed]
    place: tuple[float, float] | None  # longitude and latitude
    radius_m: float | None  # to its farthest row
    chained: bool  # far wider than the distance that joined it


def group_rows(rows: Sequence[Row], distance_m: float, feedback: Feedback) -> list[Group]:
    lon, lat, error = (
        np.array([row.get(name) for row in rows], float)
        for name in ("lon", "lat", "position_error")
    )
    points, names = in_space(lon, lat), [str(row.get("site") or "").strip() for row in rows]
    placed, named = np.isfinite(points).all(axis=1), np.array([bool(name) for name in names])
    # A plume that is placed to kilometres holds the gas of a whole field, so it joins no facility.
    coarse = np.nan_to_num(error) > max(_COARSE_M, distance_m)
    keys: list[str | tuple[float, int]] = list(names)
    for kind, reach in ((~coarse, distance_m), (coarse, error[coarse].max(initial=0))):
        loose, anchors = (np.flatnonzero(placed & kind & own) for own in (~named, named))
        if loose.size:
            nearest = nearest_within(points[loose], points[anchors], reach).tolist()
            for index, anchor, label in zip(loose, nearest, linked(points[loose], reach).tolist()):
                keys[index] = names[anchors[anchor]] if anchor >= 0 else (reach, label)
    members: dict[str | tuple[float, int], list[Placed]] = defaultdict(list)
    for key, row, point, has in zip(keys, rows, points.tolist(), placed):
        members[key].append(Placed(row, point if has else None))
    if lost := members.pop("", None):
        feedback.warn(
            tr("Rows with neither a site nor a position are left out: {count}.", count=len(lost))
        )
    return [_group(key, own) for key, own in members.items()]


def _group(key: str | tuple[float, int], members: list[Placed]) -> Group:
    points = [each.point for each in members if each.point]
    if not points:
        return Group(str(key), members, None, None, False)
    middle = [sum(axis) / len(points) for axis in zip(*points)]
    (lon, lat), radius = lonlat_of(*middle), max(math.dist(middle, each) for each in points)
    if isinstance(key, str):
        return Group(key, members, (lon, lat), radius, False)
    return Group(f"{lon:.4f}, {lat:.4f}", members, (lon, lat), radius, radius > 4 * key[0])
