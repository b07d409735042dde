"""Each site's total, and a picture of each of its overpasses."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from ....core.column import ColumnMap
from ....core.feedback import Feedback
from ....core.grid import LONLAT
from ....core.plume import Plume
from ....core.provenance import Provenance
from ....core.text import tr
from ....core.user_input import Place, Shape
from ....core.wind import Velocity
from ....geometry.shapes import pixels_inside
from ....geometry.source import locate
from ....numerics.noise import robust_sigma
from ....report.page import Markup, caption, element, report_page, table
from ....report.thumbnails import WIDTH, colour_bar, thumbnail
from ...rates.cells import describe_measured, describe_number
from ..campaign.job import Outcome
from ..campaign.snapshot import snapshot_map
from ..total.report import assumption_parts, headline, site_parts, summary_parts
from .run import Monitored

_MOST_SITES, _MOST_PICTURES = 200, 1000


def report(found: Monitored, provenance: Provenance, feedback: Feedback) -> str:
    rows: dict[str, list[Outcome]] = defaultdict(list)
    for row in found.campaign.rows():
        rows[row["site"]].append(row)
    parts, room = summary_parts(found.totals, _MOST_SITES), _MOST_PICTURES
    for site in found.totals.sites[:_MOST_SITES]:
        names = dict.fromkeys(member.row["site"] for member in site.group.members)
        own = sorted((row for name in names for row in rows[name]), key=lambda row: row["time"])
        *figures, overpasses = site_parts(site, found.totals)
        parts += [*figures, *_gallery(own, room), overpasses, *_failures(own)]
        room = max(room - len(own), 0)
    methods = [tr("Each overpass is one run of Quantify emission rate, with its defaults.")]
    if imager := found.watch.collection == "sentinel-2":
        methods.append(
            tr(
                "Each pass is compared with up to three others that look alike and show the least "
                "gas. A plume that is the same in all of them cancels, and is not seen."
            )
        )
    parts += assumption_parts(found.totals)
    sensor, (start, end) = "Sentinel-2" if imager else "EMIT", found.watch.days
    title = tr("Methane seen by {sensor}, {start} to {end}", sensor=sensor, start=start, end=end)
    return report_page(title, headline(found.totals), parts, provenance, feedback, methods)


def _gallery(rows: Sequence[Outcome], room: int) -> list[Markup]:
    shown = [(row, snapshot_map(row["snapshot"])) for row in rows if row.get("snapshot")]
    parts = [element("h3", tr("The overpasses, on one scale"))] if shown else []
    if len(shown) > room:
        parts.append(caption(tr("There is room for only {count} pictures.", count=room)))
    if not (shown := shown[len(shown) - room :] if len(shown) > room else shown):
        return parts
    top = _top([(row, scene.values[np.isfinite(scene.values)]) for row, scene in shown])
    text = tr(
        "North is up. The circle is the source, the blue line the plume's outline, and the arrow "
        "the way of the wind at 10 m. Grey is no data."
    )
    panels = element("div", *(_panel(row, scene, top) for row, scene in shown))
    return [*parts, colour_bar(top, shown[0][1].units or ""), caption(text), panels]


def _top(maps: Sequence[tuple[Outcome, np.ndarray]]) -> float:
    """High enough that noise stays pale, and low enough that a usual plume is dark."""
    noises = [robust_sigma(own) for _, own in maps if own.size]
    peaks = [np.percentile(own, 99.7) for row, own in maps if own.size and row.get("detected")]
    top = max(8 * np.median(noises or [0]), np.median(peaks or [0]), 1e-6)
    return float(f"{top:.2g}")


def _panel(row: Outcome, scene: ColumnMap, top: float) -> Markup:
    origin = locate(Place(row["lon"], row["lat"], LONLAT), scene.grid, row["id"])
    outlines = [Shape(bytes.fromhex(row["outline"]), LONLAT)] if row.get("outline") else []
    plume, wind = Plume(*pixels_inside(outlines, scene.grid), origin, True), None
    lines = [element("strong", _result(row))]
    if limit := row.get("rate_90"):
        lines.append(element("span", tr("limit {rate}", rate=describe_number(limit)) + " kg/h"))
    if stored := row["snapshot"].get("wind"):
        wind = Velocity.toward(stored[1] + 180, stored[0])
        lines.append(element("span", tr("wind {speed:.1f} m/s", speed=stored[0])))
    return element(
        "div",
        row["time"][:16].replace("T", " ") + " UTC",
        thumbnail(scene, plume, wind, top),
        *(element("div", line) for line in lines),
        title=row["frames"],
        style=f"display:inline-block;vertical-align:top;width:{WIDTH}px;margin:0 10px 1em 0;"
        "font-size:.85em;line-height:1.3",
    )


def _result(row: Outcome) -> str:
    if row.get("detected") is None:
        return tr("cloudy or failed")
    if not row["detected"]:
        return tr("no plume")
    text = f"{describe_measured(row['rate'], row['rate_sigma'])} kg/h"
    flags = row["flags"].replace(",", ", ")
    return text if row["verdict"] == "good" else f"{text}, {tr('doubtful')}: {flags}"


def _failures(rows: Sequence[Outcome]) -> list[Markup]:
    failed = [(row["time"][:10], row["message"]) for row in rows if row.get("detected") is None]
    days = [(element("span", day, style="white-space:nowrap"), why) for day, why in failed]
    heading = element("h3", tr("Overpasses that count for nothing"))
    return [heading, table((tr("Day"), tr("Reason")), days)] if failed else []
