"""plumeflux:plumeprofile"""

from __future__ import annotations

from ...algorithms.core.text import tr
from ..framework.algorithm import Algorithm, Results
from ..framework.layers import LineLayer
from ..framework.outputs import LayerOutput, NumberOutput
from ..framework.run import Run
from ..parameters import common, legs

TRANSECT = LineLayer("TRANSECT", tr("Transect"), tr("By default a line across the plume's middle."))
OUTPUT = LayerOutput(
    "OUTPUT",
    tr("Cross-section"),
    tr("Points along the line, with the column and the background's fit."),
    kind="TypeVectorPoint",
)
PIXEL_SIZE = NumberOutput("PIXEL_SIZE", tr("Pixel size (m)"))


class PlumeProfile(Algorithm):
    title = tr("Cross-section of a plume")
    summary = tr("Reads the column along a line, and fits a straight line to its background.")
    inputs = (common.INPUT, *common.READING, legs.PLUME, legs.BACKGROUND, TRANSECT)
    outputs = (OUTPUT, PIXEL_SIZE)

    def execute(self, run: Run) -> Results:
        from ...algorithms.workflows.plumes.profile import profile_across

        shapes = run[legs.PLUME], run[legs.BACKGROUND], run[TRANSECT]
        table, pixel = profile_across(run[common.INPUT], common.reading(run), shapes, run.feedback)
        return {OUTPUT: lambda: table, PIXEL_SIZE: pixel}
