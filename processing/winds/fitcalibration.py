"""plumeflux:fitcalibration"""

from __future__ import annotations

from dataclasses import replace

from ...algorithms.core.text import tr
from ..framework.algorithm import Algorithm, Results
from ..framework.layers import PolygonLayer
from ..framework.outputs import LayerOutput, NumberOutput
from ..framework.run import Run
from ..framework.table_input import RequiredTable
from ..parameters import common

INPUT = RequiredTable(
    "INPUT",
    tr("Simulated plumes"),
    tr("Rows of u10 (m/s) and rate (kg/h), with mass (kg) and length (m) or else with a file."),
    expected=("u_?10m? wind_speed", "true_rate rate"),
)
LENGTH_METHOD = replace(common.LENGTH_METHOD, default="sqrt-area")
THRESHOLD = replace(common.THRESHOLD, help=tr("For files: pixels above it are in the mask."))
PLUME = PolygonLayer(
    "PLUME", tr("Plume"), tr("For files: the part that can be seen, such as an area source itself.")
)
OUTPUT = LayerOutput(
    "OUTPUT", tr("Calibration"), tr("The line and each residual, for use as a Calibration table.")
)
NUMBERS = (
    NumberOutput("SLOPE", tr("Slope")),
    NumberOutput("OFFSET", tr("Offset (m/s)")),
    NumberOutput("RESIDUAL_SIGMA", tr("Standard deviation of the residuals (m/s)")),
)


class FitCalibration(Algorithm):
    title = tr("Fit an effective-wind calibration")
    summary = tr(
        "Finds the effective wind that makes IME right for each simulated plume, and fits it to "
        "the 10 m wind by Huber regression. Mask real plumes as these were masked."
    )
    inputs = (INPUT, LENGTH_METHOD, THRESHOLD, PLUME, *common.READING)
    outputs = (OUTPUT, *NUMBERS)

    def execute(self, run: Run) -> Results:
        from ...algorithms.workflows.winds.fit_calibration import Masking, fit_calibration

        table, masking = run[INPUT], Masking(run[LENGTH_METHOD], run[THRESHOLD], run[PLUME])
        found = fit_calibration(table, masking, common.reading(run), run.feedback)
        own = found.calibration
        return {OUTPUT: found.table, **dict(zip(NUMBERS, (own.slope, own.offset, own.residual)))}
