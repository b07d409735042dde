"""A site's rows into overpasses, so that each counts once however many rows it has."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from ....core.times import parse_moment
from .grouping import Placed, Row

ASSUMED_ERROR = 0.3  # of a rate that states none
SHARED_PART = 0.5  # of the wind's error, and of an error that is not split into terms
# Scenes and tiles of one pass are seconds apart, and an aircraft needs minutes to come back.
_SAME_PASS_S, _SAME_POINT_M, _SAME_SOURCE_M = 60.0, 1.0, 150.0


@dataclass(frozen=True)
class Measured:
    """In kg/h. ``shared`` is the part of ``sigma`` that other overpasses have too."""

    rate: float
    sigma: float
    shared: float


@dataclass(frozen=True, eq=False)
class Overpass:
    time: datetime | None
    kind: str  # detection, non-detection, doubtful or failed
    rows: list[Row]  # those that were not replaced
    measured: Measured | None = None  # the sum of its good plumes, or else of its doubtful ones
    with_doubtful: Measured | None = None  # the sum of both
    limit: float | None = None  # of a non-detection
    repeats: int = 0  # the rows that were replaced
    plumes: int = 0
    partial: bool = False  # whether one of the site's sources has no figure in the sum

    @property
    def ambiguous(self) -> bool:
        """Whether plumes were added that neither a place nor a scene tells from versions."""
        return self.plumes > 1 and all(r.get("lon") is None and not _scene(r) for r in self.rows)

    @property
    def counts(self) -> bool:
        return self.kind in ("detection", "non-detection")


def overpasses_of(members: Sequence[Placed]) -> list[Overpass]:
    """In order of time. Rows without one come first, and are told apart by their scene."""
    times = [parse_moment(each.row.get("time") or "") for each in members]
    untimed: dict[object, list[Placed]] = defaultdict(list)
    for index, each in enumerate(members):
        if times[index] is None:
            untimed[_scene(each.row) or index].append(each)
    passes: list[tuple[datetime, list[int]]] = []
    for time, index in sorted((time, index) for index, time in enumerate(times) if time):
        if not passes or (time - passes[-1][0]).total_seconds() > _SAME_PASS_S:
            passes.append((time, []))
        passes[-1][1].append(index)
    return [
        *(_overpass(None, own) for own in untimed.values()),
        *(_overpass(time, [members[i] for i in sorted(own)]) for time, own in passes),
    ]


def has_failed(row: Row) -> bool:
    return row.get("status") == "failed" or row.get("detected") is None


def _overpass(time: datetime | None, members: list[Placed]) -> Overpass:
    usable = [each for each in members if not has_failed(each.row)]
    if not usable:
        return Overpass(time, "failed", [each.row for each in members])
    kept = _newest(usable) if len(usable) > 1 else usable
    rows, repeats = [each.row for each in kept], len(usable) - len(kept)
    partial = any(
        all(_metres(lost, each) > _SAME_SOURCE_M for each in kept)
        for lost in members
        if has_failed(lost.row)
    )
    plumes = [row for row in rows if row["detected"]]
    if not plumes:
        limits = [_positive(row, "rate_90") for row in rows]
        limit = sum(limits) if all(limits) else None
        return Overpass(time, "non-detection", rows, limit=limit, repeats=repeats, partial=partial)
    good = [row for row in plumes if row.get("verdict") in (None, "", "good")]
    partial |= len({bool(_positive(row, "rate")) for row in good}) > 1
    kind, own = "detection" if good else "doubtful", _summed(good or plumes)
    both = _summed(plumes) if 0 < len(good) < len(plumes) else own
    return Overpass(time, kind, rows, own, both, None, repeats, len(good or plumes), partial)


def _newest(members: list[Placed]) -> list[Placed]:
    kept: list[Placed] = []
    for new in sorted(members, key=lambda each: _age(each.row)):
        kept = [old for old in kept if not _replaces(new, old)] + [new]
    return kept


def _age(row: Row) -> list[list[str]]:
    """Sorts versions and scenes' names with their numbers by value."""
    names = (str(row.get("version") or ""), _scene(row))
    return [[part.zfill(20) for part in re.findall(r"\d+|\D+", name)] for name in names]


def _replaces(new: Placed, old: Placed) -> bool:
    """Whether two rows of one overpass tell of the same gas."""
    one, two, metres = new.row, old.row, _metres(new, old)
    if one.get("publisher") != two.get("publisher"):
        return True
    if one.get("publisher") and one.get("id") and one["id"] == two.get("id"):
        return True
    if metres < _positive(one, "position_error"):  # too near for this sensor to tell apart
        return True
    if (_scene(one), one.get("version")) != (_scene(two), two.get("version")):
        return not metres > _SAME_SOURCE_M
    if not math.isnan(metres):
        return metres < _SAME_POINT_M
    return all(one.get(name) == two.get(name) for name in ("detected", "rate", "rate_90"))


def _metres(one: Placed, two: Placed) -> float:
    return math.dist(one.point, two.point) if one.point and two.point else math.nan


def _scene(row: Row) -> str:
    return str(row.get("scene") or row.get("frames") or "")


def _positive(row: Row, name: str) -> float:
    value = row.get(name)
    return float(value) if value is not None and 0 < value < math.inf else 0.0


def _summed(rows: Sequence[Row]) -> Measured | None:
    """Plumes of one scene share their wind and their method, so their errors add."""
    rate = sigma = shared = 0.0
    for row in rows:
        if own := _positive(row, "rate"):
            wind, *method = (_positive(row, f"err_{n}") for n in ("wind", "calibration", "shear"))
            terms = math.hypot(wind, *method)
            error = max(_positive(row, "rate_sigma"), terms) or ASSUMED_ERROR * own
            rate, sigma = rate + own, sigma + error
            shared += math.hypot(SHARED_PART * wind, *method) if terms else SHARED_PART * error
    return Measured(rate, sigma, shared) if rate else None
