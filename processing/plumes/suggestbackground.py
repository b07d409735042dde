"""plumeflux:suggestbackground"""

from __future__ import annotations

from ...algorithms.core.text import tr
from ..framework.algorithm import Algorithm, Results
from ..framework.layers import PolygonLayer
from ..framework.outputs import LayerOutput
from ..framework.run import Run
from ..parameters import common

PLUME = PolygonLayer("PLUME", tr("Plume"), tr("The outline to keep clear of."), required=True)
OUTPUT = LayerOutput(
    "OUTPUT", tr("Background"), tr("Areas of clear ground."), kind="TypeVectorPolygon"
)


class SuggestBackground(Algorithm):
    title = tr("Suggest background areas")
    summary = tr("Outlines a belt around a plume, without its faint edges and other enhancements.")
    inputs = (common.INPUT, *common.READING, PLUME)
    outputs = (OUTPUT,)

    def execute(self, run: Run) -> Results:
        from ...algorithms.workflows.plumes.background_areas import suggest_background

        areas = suggest_background(run[common.INPUT], common.reading(run), run[PLUME], run.feedback)
        return {OUTPUT: lambda: areas}
