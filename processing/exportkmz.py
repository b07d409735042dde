"""plumeflux:exportkmz"""

from __future__ import annotations

from ..algorithms.core.text import tr
from . import shared
from .framework.algorithm import Algorithm, Results
from .framework.layers import PolygonLayer
from .framework.outputs import FileOutput
from .framework.run import Run

PLUME = PolygonLayer("PLUME", tr("Plumes"), tr("Outlines, with their names and any rates."))
OUTPUT = FileOutput("OUTPUT", tr("KMZ file"), tr("For Google Earth."), suffix="kmz")


class ExportKmz(Algorithm):
    title = tr("Export to KMZ")
    section = "plumes"
    summary = tr("Packs a methane map, clear where there is no enhancement, with its plumes.")
    inputs = (shared.INPUT, *shared.READING, PLUME)
    outputs = (OUTPUT,)

    def execute(self, run: Run) -> Results:
        from ..algorithms.workflows.kmz import write_kmz

        given = run[shared.INPUT], shared.reading(run), run[PLUME]
        return {OUTPUT: lambda path: write_kmz(path, *given, run.provenance, run.feedback)}
