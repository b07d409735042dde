"""A campaign on one page: each site's rates over time, and what failed."""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from ....core.feedback import Feedback
from ....core.provenance import Provenance
from ....core.rounding import rate_unit, rounded
from ....core.text import tr
from ....core.times import parse_moment
from ....report.drawing import inline
from ....report.figure import Picture, Series
from ....report.page import Markup, caption, element, report_page, table
from .job import Outcome
from .run import Campaign

_MOST_PLOTS, _MOST_FAILURES = 200, 500
_SHOWN = "id", "time", "detected", "rate", "rate_sigma", "message", "verdict", "rate_90"


def report(campaign: Campaign, provenance: Provenance, feedback: Feedback) -> str:
    sites: dict[str, list[Outcome]] = defaultdict(list)
    for row in campaign.rows():
        sites[row["site"]].append({name: row.get(name) for name in _SHOWN})
    ranked = sorted(sites.items(), key=lambda item: -max(row["rate"] or 0 for row in item[1]))
    header = (
        tr("Site"),
        tr("Detections"),
        tr("Of them doubtful"),
        tr("Non-detections"),
        tr("Failed"),
    )
    rates = tr("Mean of the good ones (kg/h)"), tr("Highest (kg/h)")
    parts = [
        table((*header, *rates), [_summary(*each) for each in ranked]),
        caption(tr("A non-detection is not a rate of zero, and is left out of the mean.")),
    ]
    repeated = [each for each in ranked if sum(row["detected"] is not None for row in each[1]) > 1]
    for site, rows in repeated[:_MOST_PLOTS]:
        parts += [
            element("h2", site),
            _history([row for row in rows if row["detected"] is not None]),
        ]
    failed = [
        (r["id"], r["message"]) for rows in sites.values() for r in rows if r["detected"] is None
    ]
    if failed:
        parts += [element("h2", tr("Failed")), table(("id", tr("Reason")), failed[:_MOST_FAILURES])]
    found, absent, lost = campaign.counts
    headline = tr(
        "Detections: {found}. Non-detections: {absent}. Failed: {lost}.",
        found=found,
        absent=absent,
        lost=lost,
    )
    method = tr("Each job is one run of Quantify emission rate, with its defaults.")
    return report_page(tr("Methane campaign"), headline, parts, provenance, feedback, [method])


def _summary(site: str, rows: list[Outcome]) -> list[object]:
    kinds = [row["detected"] for row in rows]
    rates = [row["rate"] for row in rows if row["verdict"] == "good"]
    figures = [rounded(float(np.mean(rates))), rounded(max(rates))] if rates else ["", ""]
    return [
        site,
        kinds.count(1),
        kinds.count(1) - len(rates),
        kinds.count(0),
        kinds.count(None),
        *figures,
    ]


def _history(rows: list[Outcome]) -> Markup:
    moments = [moment for row in rows if (moment := parse_moment(row["time"] or ""))]
    x, label = np.arange(1.0, len(rows) + 1), tr("Job, in the manifest's order")
    if len(moments) == len(rows) and min(moments) < max(moments):
        x, label = np.array(moments), tr("Time, UTC")
    seen = np.array([bool(row["detected"]) for row in rows])
    good = np.array([row["verdict"] == "good" for row in rows])
    rate, sigma, limit = (
        np.array([row[name] or 0.0 for row in rows]) for name in ("rate", "rate_sigma", "rate_90")
    )
    unit, size = rate_unit(*rate)
    rate, sigma, limit = rate / size, sigma / size, limit / size
    known = ~seen & (limit > 0)
    series = [
        Series(tr("Detections"), x[good], rate[good], sigma[good], "dot", 0),
        Series(tr("Doubtful"), x[seen & ~good], rate[seen & ~good], sigma[seen & ~good], "dot", 1),
        Series(tr("Non-detections, at their limit"), x[known], limit[known], None, "limit", 6),
        Series(tr("Non-detections"), x[~seen & ~known], limit[~seen & ~known], None, "diamond", 6),
    ]
    return inline(Picture(label, tr("Emission rate ({unit})", unit=unit), series, from_zero=True))
