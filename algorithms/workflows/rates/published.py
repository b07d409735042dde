"""What others have published for a place, for a report to show beside our rate."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from datetime import datetime
from typing import Any

import numpy as np

from ...core.feedback import Feedback
from ...core.table import Table
from ...core.text import tr
from ...core.times import parse_moment
from ...formats.plume_lists.overpass_rows import read_rows
from ...formats.tables.cells import TextTable
from ...geometry.clusters import in_space
from ...report.page import Markup, caption, element, table
from .cells import GAP, describe_measured, describe_time

Row = Mapping[str, Any]
#: One of our overpasses: its time, and what we found as text.
Ours = tuple[datetime, str]

# Sentinel-2's products are named for the start of the strip, minutes before the place is seen.
_REACH_M, _SAME_OVERPASS_S, _MOST_ROWS = 1000.0, 1200.0, 12


class Published:
    def __init__(self, plumes: Table) -> None:
        self._rows = [row for row in plumes.rows if row.get("lon") is not None and row["detected"]]
        lon, lat, error = (
            np.array([row.get(name) or 0.0 for row in self._rows])
            for name in ("lon", "lat", "position_error")
        )
        self._points, self._reach = in_space(lon, lat), np.maximum(error, _REACH_M)

    def beside(self, lon: float, lat: float, ours: Sequence[Ours]) -> list[Markup]:
        """The plumes near a place. Those closest in time to one of ours are kept."""
        metres = np.linalg.norm(self._points - in_space(np.array(lon), np.array(lat)), axis=1)
        near = [
            (*_closest(self._rows[i], ours), self._rows[i], metres[i])
            for i in np.flatnonzero(metres <= self._reach)
        ]
        title = element("h4", tr("Published plumes"))
        if not near:
            return [title, caption(tr("The list has no plume within 1 km."))]
        shown = sorted(near, key=lambda each: each[0])[:_MOST_ROWS]
        rows = [
            (
                describe_time(parse_moment(row.get("time") or "")),
                row.get("publisher") or "",
                f"{distance:.0f}",
                describe_measured(row.get("rate"), row.get("rate_sigma")),
                own if gap <= _SAME_OVERPASS_S else GAP,
            )
            for gap, own, row, distance in sorted(shown, key=lambda each: each[2].get("time") or "")
        ]
        header = tr("Time, UTC"), tr("Publisher"), tr("Distance, m"), tr("Their rate, kg/h")
        text = tr("Errors are one standard deviation, but publishers count different terms.")
        if len(rows) < len(near):
            more = tr("These are {shown} of {count} plumes here.", shown=len(rows), count=len(near))
            text = f"{more} {text}"
        return [
            title,
            table((*header, tr("Ours within 20 minutes, kg/h")), rows),
            caption(" ".join([text, *credits(row for _, _, row, _ in shown)])),
        ]


def read_beside(plumes: TextTable) -> Published:
    """Silently, since the list's notes are not about our own result."""
    return Published(read_rows(plumes, Feedback()))


def credits(rows: Iterable[Row]) -> list[str]:
    own = {(row["credit"], row.get("terms")) for row in rows if row.get("credit")}
    return sorted(". ".join(filter(None, each)) + "." for each in own)


def _closest(row: Row, ours: Sequence[Ours]) -> tuple[float, str]:
    time = parse_moment(row.get("time") or "")
    gaps = [(abs((time - own).total_seconds()), text) for own, text in ours] if time else []
    return min(gaps, default=(math.inf, ""))
