"""plumeflux:exportkmz"""

from __future__ import annotations

from ...algorithms.core.text import tr
from ..framework.algorithm import Algorithm, Results
from ..framework.layers import PolygonLayer
from ..framework.outputs import FileOutput
from ..framework.run import Run
from ..parameters import common

PLUME = PolygonLayer("PLUME", tr("Plumes"), tr("Outlines, with their names and any rates."))
OUTPUT = FileOutput("OUTPUT", tr("KMZ file"), tr("For Google Earth."), suffix="kmz")


class ExportKmz(Algorithm):
    title = tr("Export to KMZ")
    summary = tr("Packs a methane map, clear where there is no enhancement, with its plumes.")
    inputs = (common.INPUT, *common.READING, PLUME)
    outputs = (OUTPUT,)

    def execute(self, run: Run) -> Results:
        from ...algorithms.workflows.plumes.kmz import write_kmz

        given = run[common.INPUT], common.reading(run), run[PLUME]
        return {OUTPUT: lambda path: write_kmz(path, *given, run.provenance, run.feedback)}
