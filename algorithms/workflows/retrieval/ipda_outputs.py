"""A lidar's track as tables and as a page."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.clock import moment_of
from ...core.feedback import Feedback
from ...core.grid import LONLAT
from ...core.provenance import Provenance
from ...core.table import Field, Table
from ...core.text import tr
from ...core.times import format_moment
from ...geometry.shapes import lonlat_wkb
from ...report.charts import plot
from ...report.drawing import inline
from ...report.figure import Picture, Series
from ...report.page import caption, element, report_page
from ...retrieval.lidar.track import LidarTrack


def point_table(track: LidarTrack) -> Table:
    units = {
        **dict.fromkeys(("lon", "lat"), "degrees"),
        **dict.fromkeys(("altitude", "ground"), "m"),
        **dict.fromkeys(("xch4_ppb", "xch4_sigma"), "ppb"),
        "daod": "1",
        "anomaly_percent": "percent",
        "background_column": "molecules/cm2",
        "column_pressure": "hPa",
    }
    fields = [Field("time", str) if track.dated else Field("time", units="s")]
    fields += [
        Field(n, float if n in units else int, units.get(n, ""))
        for n in track.columns
        if n != "time"
    ]
    rows: list[dict[str, Any]] = [
        dict(zip(track.columns, row)) for row in zip(*track.columns.values())
    ]
    for row in rows:
        row["geometry"] = lonlat_wkb(row["lon"], row["lat"])
        row["time"] = format_moment(moment_of(row["time"])) if track.dated else row["time"]
    return Table(fields, rows, "Point", LONLAT)


def allan_table(track: LidarTrack) -> Table:
    rows = [{"seconds": seconds, "deviation": value} for seconds, value in zip(*track.allan)]
    return Table([Field("seconds", units="s"), Field("deviation", units="ppb")], rows)


def report(track: LidarTrack, provenance: Provenance, feedback: Feedback) -> str:
    own, (seconds, ppb) = track.columns, track.allan
    series = Series("", (own["time"] - own["time"][0]) / 60, own["xch4_ppb"], own["xch4_sigma"])
    parts = [plot([series], tr("Minutes"), tr("XCH4 below the aircraft (ppb)"))]
    if seconds.size > 1 and ppb.min() > 0:
        ideal = ppb[0] * np.sqrt(seconds[0] / seconds)
        curves = [
            Series(tr("Measured"), seconds, ppb, style="dot"),
            Series(tr("White noise"), seconds, ideal, style="dashed"),
        ]
        parts += [
            element("h2", tr("Allan deviation")),
            inline(
                Picture(tr("Averaging time (s)"), tr("Deviation (ppb)"), curves, logarithmic=True)
            ),
            caption(
                tr("Where the dots leave the line, drift or real methane outweighs the noise.")
            ),
        ]
    headline = tr(
        "Background {level:.0f} ppb; precision {sigma:.1f} ppb",
        level=track.reference_ppb,
        sigma=track.precision_ppb,
    )
    return report_page(tr("Lidar methane"), headline, parts, provenance, feedback)
