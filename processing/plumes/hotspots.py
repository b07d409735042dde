"""plumeflux:hotspots"""

from __future__ import annotations

from ...algorithms.core.text import tr
from ..framework.algorithm import Algorithm, Results
from ..framework.inputs import Integer, OptionalNumber
from ..framework.outputs import HtmlOutput, LayerOutput, NumberOutput, RasterOutput
from ..framework.rasters import RasterList
from ..framework.run import Run
from ..parameters import common

FRAMES = RasterList(
    "FRAMES", tr("Overflights"), tr("A methane map from each. Their grids may differ.")
)
THRESHOLD = OptionalNumber(
    "THRESHOLD",
    tr("Threshold"),
    tr("In the first map's units. By default 5 times the noise and 60 % of the nearby peak."),
)
TOLERANCE = OptionalNumber(
    "TOLERANCE",
    tr("Tolerance (m)"),
    tr("Hot pixels this near one another are one place. By default one pixel."),
    low=0,
)
FEWEST = Integer(
    "FEWEST", tr("Fewest overflights"), tr("In which a place must be hot."), default=2, low=1
)
OUTPUT = LayerOutput(
    "OUTPUT", tr("Hotspots"), tr("With how often each was hot, and seen."), kind="TypeVectorPolygon"
)
RECURRENCE = RasterOutput(
    "RECURRENCE", tr("Recurrence"), tr("The overflights in which a pixel is hot."), optional=True
)
REPORT = HtmlOutput("REPORT", tr("Report"), tr("A map of each hotspot."), optional=True)
COUNT = NumberOutput("COUNT", tr("Number of hotspots"))


class Hotspots(Algorithm):
    title = tr("Hotspots across overflights")
    summary = tr(
        "Gas is densest at its source, but turbulence makes peaks too. A place that has the "
        "highest columns in several overflights is likely to be a source."
    )
    inputs = (FRAMES, *common.READING, THRESHOLD, TOLERANCE, FEWEST)
    outputs = (OUTPUT, RECURRENCE, REPORT, COUNT)

    def execute(self, run: Run) -> Results:
        from ...algorithms.workflows.plumes.hotspots import find_hotspots

        rule = run[THRESHOLD], run[TOLERANCE], run[FEWEST]
        found = find_hotspots(run[FRAMES], common.reading(run), *rule, run.feedback)
        return {
            OUTPUT: found.table,
            RECURRENCE: lambda path: found.write_count(path, run.provenance),
            REPORT: lambda: found.report(run.provenance, run.feedback),
            COUNT: len(found.spots),
        }
