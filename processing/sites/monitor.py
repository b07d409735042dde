"""plumeflux:monitor"""

from __future__ import annotations

from dataclasses import replace

from ...algorithms.core.text import tr
from ..framework.algorithm import Algorithm, Results
from ..framework.outputs import HtmlOutput, NumberOutput, check_destinations
from ..framework.run import Run
from ..parameters import common, services, totals, wind
from . import campaign, sitetotal

MOST_CLOUD = replace(services.MOST_CLOUD, default=50)
SITES = replace(sitetotal.OUTPUT, name="SITES", optional=True)
REPORT = HtmlOutput(
    "REPORT", tr("Report"), tr("Each site's total, and a picture of each overpass."), optional=True
)
DOWNLOADED = NumberOutput("DOWNLOADED", tr("Bytes of scenes downloaded"))


class Monitor(Algorithm):
    title = tr("Monitor sites")
    summary = tr(
        "Finds and downloads every overpass of the sources between two days, weighs each with a "
        "fetched wind, and gives each site's yearly emission. A later run does only what is new."
    )
    inputs = (
        *common.SOURCES,
        services.START,
        services.END,
        services.COLLECTION,
        wind.SERVICE,
        MOST_CLOUD,
        services.LOGIN,
        *totals.TOTALS,
        campaign.WORKERS,
        campaign.SCHEDULER,
        campaign.JOURNAL,
    )
    outputs = (
        campaign.OUTPUT,
        SITES,
        REPORT,
        campaign.PLUMES,
        *campaign.COUNTS,
        campaign.RESUMED,
        DOWNLOADED,
    )

    def execute(self, run: Run) -> Results:
        from ...algorithms.workflows.sites.campaign.run import Crew
        from ...algorithms.workflows.sites.monitor.plan import Watch
        from ...algorithms.workflows.sites.monitor.report import report
        from ...algorithms.workflows.sites.monitor.run import run_monitor
        from ...algorithms.workflows.sites.total.outputs import site_table
        from ...algorithms.workflows.sites.total.report import headline

        if not run[wind.SERVICE]:  # Their terms differ, so the choice is the user's.
            words = ", ".join(wind.SERVICE.words)
            raise wind.SERVICE.refuse(None, tr("one of: {words}", words=words))
        watch = Watch(
            common.sources(run),
            (run[services.START], run[services.END]),
            run[services.COLLECTION],
            run[wind.SERVICE],
            run[MOST_CLOUD],
        )
        journal, client = campaign.journal_of(run), services.client(run, login=True)
        run.uses_file(str(journal))
        check_destinations(self.outputs, run)  # before hours of work
        crew = Crew(run[campaign.WORKERS], run[campaign.SCHEDULER], client.access.environment())
        found = run_monitor(watch, totals.settings(run), journal, crew, client)
        run.feedback.note(headline(found.totals))
        return {
            campaign.OUTPUT: found.campaign.table,
            SITES: lambda: site_table(found.totals),
            REPORT: lambda: report(found, run.provenance, run.feedback),
            campaign.PLUMES: found.campaign.outlines,
            **dict(zip(campaign.COUNTS, found.campaign.counts)),
            campaign.RESUMED: found.campaign.resumed,
            DOWNLOADED: client.received,
        }
