"""plumeflux:windcheck"""

from __future__ import annotations

from ...algorithms.core.text import tr
from ..framework.algorithm import Algorithm, Results
from ..framework.inputs import Number, RequiredFile
from ..framework.outputs import HtmlOutput, LayerOutput, NumberOutput
from ..framework.run import Run
from ..parameters.wind import SURFACE

INPUT = RequiredFile("INPUT", tr("Model"), tr("Its pressure or model levels."))
TRACK = RequiredFile(
    "TRACK",
    tr("Aircraft winds"),
    tr("A table or ICARTT file of time, lat, lon, pressure or altitude, and wind."),
)
SMOOTHING = Number(
    "SMOOTHING",
    tr("Smoothing (s)"),
    tr("The standard deviation of a Gaussian kernel on the aircraft's wind."),
    default=30,
    low=0,
)
OUTPUT = LayerOutput(
    "OUTPUT",
    tr("Winds on the track"),
    tr("Both winds at up to 400 points."),
    kind="TypeVectorPoint",
)
REPORT = HtmlOutput("REPORT", tr("Report"), tr("Both winds against time."), optional=True)
NUMBERS = (
    NumberOutput("SPEED_BIAS", tr("Model less aircraft, in speed (m/s)")),
    NumberOutput("DIRECTION_BIAS", tr("Model less aircraft, in direction (degrees)")),
    NumberOutput("SPEED_RMS", tr("RMS difference of speed (m/s)")),
)


class WindCheck(Algorithm):
    title = tr("Check a model's wind against an aircraft's")
    summary = tr(
        "Interpolates a model along a flight and compares it with the wind measured on board. The "
        "figures are for the boundary layer, if the aircraft entered it."
    )
    inputs = (INPUT, SURFACE, TRACK, SMOOTHING)
    outputs = (OUTPUT, REPORT, *NUMBERS)

    def execute(self, run: Run) -> Results:
        from ...algorithms.workflows.winds.wind_check import check_wind

        files, track = [path for path in (run[INPUT], run[SURFACE]) if path], run[TRACK]
        checked = check_wind(files, track, run[SMOOTHING], run.feedback)
        return {
            OUTPUT: checked.table,
            REPORT: lambda: checked.report(run.provenance, run.feedback),
            **dict(zip(NUMBERS, checked.summary)),
        }
