"""plumeflux:ime"""

from __future__ import annotations

from ...algorithms.core.text import tr
from ..framework.algorithm import Algorithm, Results
from ..framework.inputs import advanced
from ..framework.layers import PolygonLayer
from ..framework.outputs import HtmlOutput, LayerOutput, NumberOutput
from ..framework.run import Run
from ..parameters import ancillary, common, wind

PLUME = PolygonLayer(
    "PLUME",
    tr("Plume"),
    tr(
        "Each polygon is a plume, except that those nearest to the same source are one. By "
        "default every valid pixel counts."
    ),
)
BACKGROUND = PolygonLayer(
    "BACKGROUND",
    tr("Background"),
    tr("The mean inside these polygons is subtracted. By default nothing is."),
)
OUTPUT = LayerOutput(
    "OUTPUT",
    tr("Weighed plumes"),
    tr("The pixels that were weighed, with the rate and its budget."),
    kind="TypeVectorPolygon",
)
REPORT = HtmlOutput(
    "REPORT", tr("Report"), tr("One page with the maps, the rate and its budget."), optional=True
)
HISTOGRAM = LayerOutput(
    "HISTOGRAM", tr("Background histogram"), tr("The values of the background's pixels."), True
)
MASS = NumberOutput("MASS", tr("Mass (kg)"))
LENGTH = NumberOutput("LENGTH", tr("Length (m)"))


class Ime(Algorithm):
    title = tr("Rate by integrated mass enhancement (IME)")
    summary = tr(
        "Weighs a plume, and gives its rate as effective wind times mass over length. The error "
        "budget keeps wind, noise, mask and calibration apart."
    )
    inputs = (
        common.INPUT,
        *common.READING,
        PLUME,
        BACKGROUND,
        *common.SOURCES,
        *common.CONVENTION,
        wind.SPEED,
        wind.SIGMA,
        *advanced(wind.FROM, wind.HEIGHT, wind.OTHERS),
        *wind.NEAR,
        ancillary.UNCERTAINTY,
        ancillary.SENSITIVITY,
    )
    outputs = (
        OUTPUT,
        REPORT,
        wind.COMPARISON,
        HISTOGRAM,
        MASS,
        LENGTH,
        *common.RATE_OUTPUTS,
    )

    def execute(self, run: Run) -> Results:
        from ...algorithms.workflows.rates import ime_outputs
        from ...algorithms.workflows.rates.ime import ImeJob, run_ime

        job = ImeJob(
            raster=ancillary.with_ancillary(run, run[common.INPUT]),
            wind=wind.wind_with_height(run),
            reading=common.reading(run),
            plumes=run[PLUME],
            background=run[BACKGROUND],
            sources=common.sources(run),
            convention=common.convention(run),
        )
        winds = wind.others(run)
        result = run_ime(job, run.feedback)
        return {
            OUTPUT: lambda: result.table,
            REPORT: lambda: ime_outputs.report(result, winds, run.provenance, run.feedback),
            wind.COMPARISON: lambda: ime_outputs.wind_table(result, winds),
            HISTOGRAM: lambda: ime_outputs.histogram(result),
            MASS: result.mass,
            LENGTH: result.length,
            **common.rate_results(result.estimate),
        }
