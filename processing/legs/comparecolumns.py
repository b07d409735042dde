"""plumeflux:comparecolumns"""

from __future__ import annotations

from dataclasses import replace

from ...algorithms.core.text import tr
from ..framework.algorithm import Algorithm, Results
from ..framework.outputs import HtmlOutput, LayerOutput, NumberOutput
from ..framework.run import Run
from ..parameters import common, legs

TRACK = legs.TrackInputs(
    "TRACK", replace(common.UNITS, name="TRACK_UNITS", label=tr("Units of the track"))
)
OUTPUT = LayerOutput(
    "OUTPUT",
    tr("Co-located columns"),
    tr("Both anomalies at each point, less their own backgrounds."),
    kind="TypeVectorPoint",
)
LEGS = LayerOutput(
    "LEGS", tr("Legs"), tr("Both fluxes through each leg."), optional=True, kind="TypeVectorLine"
)
REPORT = HtmlOutput("REPORT", tr("Report"), tr("Both profiles along each leg."), optional=True)
RATES = (
    NumberOutput("RATE_LIDAR", tr("The lidar's mean flux (kg/h)")),
    NumberOutput("RATE_IMAGER", tr("The imager's mean flux on the same track (kg/h)")),
)


class CompareColumns(Algorithm):
    title = tr("Compare an imager with a lidar")
    summary = tr(
        "Takes the image's pixel under each point of a lidar's track, and gives both instruments' "
        "anomalies and fluxes along it."
    )
    inputs = (common.INPUT, *common.READING, *TRACK.inputs)
    outputs = (OUTPUT, LEGS, REPORT, *RATES, *common.VERDICT_OUTPUTS)

    def execute(self, run: Run) -> Results:
        from ...algorithms.workflows.legs.compare_columns import compare_columns

        found = compare_columns(
            run[common.INPUT], common.reading(run), TRACK.job(run), run.feedback
        )
        return {
            OUTPUT: found.points,
            LEGS: found.legs,
            REPORT: lambda: found.report(run.provenance, run.feedback),
            **dict(zip(RATES, found.rates.mean(axis=1))),
            **common.verdict_results(found.verdict),
        }
