"""plumeflux:campaign"""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingUtils

from ...algorithms.core.text import tr
from ...algorithms.formats.sources import files_named_in
from ..framework.algorithm import Algorithm, Results
from ..framework.inputs import Integer, Text
from ..framework.outputs import HtmlOutput, LayerOutput, NumberOutput, check_destinations
from ..framework.run import Run
from ..framework.table_input import RequiredTable
from ..parameters.services import access

ENCODING = Text(
    "ENCODING",
    tr("Code page"),
    tr("Of a manifest that is not Unicode, such as 1250 or GBK. By default 1252."),
    advanced=True,
)
MANIFEST = RequiredTable(
    "MANIFEST",
    tr("Manifest"),
    tr("A row for each job: id, frames, lon, lat, and any of times, units, wind_speed and site."),
    expected=("id", "frames?", "times", "lon(g|gitude)?", "lat(itude)?"),
    code_page=ENCODING,
)
WORKERS = Integer("WORKERS", tr("Workers"), tr("0 uses every core."), default=0, low=0, high=1024)
SCHEDULER = Text(
    "SCHEDULER",
    tr("Dask scheduler"),
    tr("An address such as tcp://127.0.0.1:8786. By default the jobs run on this machine."),
    advanced=True,
)
JOURNAL = Text(
    "JOURNAL",
    tr("Journal"),
    tr("The file of finished jobs, from which a run resumes. By default it is beside the results."),
    advanced=True,
)
OUTPUT = LayerOutput(
    "OUTPUT", tr("Results"), tr("A row for each job, at its source."), kind="TypeVectorPoint"
)
PLUMES = LayerOutput(
    "PLUMES", tr("Plumes"), tr("One outline for each plume."), True, "TypeVectorPolygon"
)
REPORT = HtmlOutput("REPORT", tr("Report"), tr("Each site's rates over time."), optional=True)
COUNTS = (
    NumberOutput("DETECTIONS", tr("Detections")),
    NumberOutput("NON_DETECTIONS", tr("Non-detections")),
    NumberOutput("FAILED", tr("Failed")),
)
RESUMED = NumberOutput("RESUMED", tr("Jobs taken from the journal"))


def journal_of(run: Run) -> Path:
    place = OUTPUT.place(run)
    beside = place.path if place else QgsProcessingUtils.generateTempFilename("results")
    return Path(run[JOURNAL] or f"{beside}.journal")


class Campaign(Algorithm):
    title = tr("Campaign of many scenes")
    summary = tr(
        "Takes each row of a manifest, whether maps, frames or raw products, to a rate. A bad "
        "scene fails only its own row, and a run that was stopped resumes."
    )
    inputs = (MANIFEST, WORKERS, SCHEDULER, JOURNAL, ENCODING)
    outputs = (OUTPUT, REPORT, PLUMES, *COUNTS, RESUMED)

    def execute(self, run: Run) -> Results:
        from ...algorithms.workflows.sites.campaign.report import report
        from ...algorithms.workflows.sites.campaign.run import run_campaign

        manifest = run[MANIFEST]
        journal = journal_of(run)
        cells = (cell for _, row in manifest.rows for cell in row)
        for file in (journal, *files_named_in(cells, manifest.folder or Path())):
            run.uses_file(str(file))
        check_destinations(self.outputs, run)  # before hours of work
        found = run_campaign(
            manifest,
            journal,
            run[WORKERS],
            run[SCHEDULER],
            run.feedback,
            lambda: access().environment(),
        )
        return {
            OUTPUT: found.table,
            PLUMES: found.outlines,
            REPORT: lambda: report(found, run.provenance, run.feedback),
            **dict(zip(COUNTS, found.counts)),
            RESUMED: found.resumed,
        }
