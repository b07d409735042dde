"""plumeflux:detectionlimit"""

from __future__ import annotations

from dataclasses import replace

from ...algorithms.core.text import tr
from ..framework.algorithm import Algorithm, Results
from ..framework.layers import PointInput
from ..framework.outputs import LayerOutput, NumberOutput
from ..framework.run import Run
from ..parameters import ancillary, common, wind

SOURCE = PointInput("SOURCE", tr("Source"), tr("The place whose limit is wanted."))
WIND_FROM = replace(wind.FROM, help=tr("Without a direction, plumes of every direction are tried."))
OUTPUT = LayerOutput(
    "OUTPUT", tr("Detection curve"), tr("The probability of detection against the rate.")
)
RATE_50 = NumberOutput("RATE_50", tr("Rate that is found half of the time (kg/h)"))
RATE_90 = NumberOutput("RATE_90", tr("Rate that is found nine times in ten (kg/h)"))


class DetectionLimit(Algorithm):
    title = tr("Detection limit")
    summary = tr(
        "Tells how large a source would have been found at one place in one scene. It adds "
        "simulated plumes to the map there, and searches for them as Quantify does."
    )
    inputs = (
        common.INPUT,
        *common.READING,
        SOURCE,
        wind.SPEED,
        WIND_FROM,
        *wind.NEAR,
        common.SEED,
        ancillary.UNCERTAINTY,
        ancillary.SENSITIVITY,
    )
    outputs = (OUTPUT, RATE_50, RATE_90)

    def execute(self, run: Run) -> Results:
        from ...algorithms.workflows.plumes.detection_limit import run_limit

        source = run[SOURCE]
        if source is None:
            raise SOURCE.refuse(None, tr("a point"))
        limit = run_limit(
            ancillary.with_ancillary(run, run[common.INPUT]),
            common.reading(run),
            source,
            wind.near_wind(run),
            run[common.SEED],
            run.feedback,
        )
        return {OUTPUT: limit.table, RATE_50: limit.rate(0.5), RATE_90: limit.rate(0.9)}
