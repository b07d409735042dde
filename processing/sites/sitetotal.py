"""plumeflux:sitetotal"""

from __future__ import annotations

from dataclasses import replace

from ...algorithms.core.text import tr
from ...algorithms.formats.plume_lists import EXPECTED
from ..framework.algorithm import Algorithm, Results
from ..framework.inputs import Choice, Number
from ..framework.outputs import HtmlOutput, LayerOutput, NumberOutput
from ..framework.run import Run
from ..parameters import lists, totals

INPUT = lists.ListInput(
    "INPUT",
    tr("Overpasses or plumes"),
    tr(
        "A campaign's results, a published list, or rows with site or a position, time, detected "
        "and rate, and any of rate_sigma, rate_90 and status."
    ),
    expected=EXPECTED,
)
DISTANCE = Number(
    "DISTANCE",
    tr("Distance within a site (m)"),
    tr("Rows without a site's name are one site if steps of this length join them."),
    default=300,
    low=1,
    high=100_000,
)
RECORD = Choice(
    "RECORD",
    tr("Rows hold"),
    tr(
        "All 'overpasses', or only 'detections', which give no persistence. 'auto' takes the "
        "first if any row has a status, a limit or no plume."
    ),
    advanced=True,
    words=("auto", "overpasses", "detections"),
)
OUTPUT = LayerOutput(
    "OUTPUT",
    tr("Site totals"),
    tr("A row for each site, with its persistence, its mean rate and its tonnes a year."),
    kind="TypeVectorPoint",
)
OVERPASSES = LayerOutput(
    "OVERPASSES",
    tr("Overpasses"),
    tr("Each overpass once, with the chance of over 100 kg/h and the last clean one before it."),
    optional=True,
    kind="TypeVectorPoint",
)
REPORT = HtmlOutput(
    "REPORT", tr("Report"), tr("Each site's total and history, and the assumptions."), optional=True
)
COUNT = NumberOutput("COUNT", tr("Sites"))


class SiteTotal(Algorithm):
    title = tr("Site total")
    summary = tr(
        "Tells how often each site emits and how much in a year, with an interval. A "
        "non-detection counts by its detection limit, and each overpass counts once."
    )
    inputs = (INPUT, *totals.TOTALS, DISTANCE, RECORD, lists.PUBLISHED)
    outputs = (OUTPUT, REPORT, OVERPASSES, COUNT)

    def execute(self, run: Run) -> Results:
        from ...algorithms.formats.plume_lists.overpass_rows import read_rows
        from ...algorithms.workflows.sites.total.outputs import overpass_table, site_table
        from ...algorithms.workflows.sites.total.report import headline, report
        from ...algorithms.workflows.sites.total.totals import site_totals

        settings = replace(totals.settings(run), distance_m=run[DISTANCE], record=run[RECORD])
        table, published = run[INPUT], lists.published(run)
        found = site_totals(read_rows(table, run.feedback), settings, run.feedback)
        run.feedback.note(headline(found))
        return {
            OUTPUT: lambda: site_table(found),
            REPORT: lambda: report(found, run.provenance, run.feedback, published),
            OVERPASSES: lambda: overpass_table(found),
            COUNT: len(found.sites),
        }
