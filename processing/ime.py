"""plumeflux:ime"""

from __future__ import annotations

from ..algorithms.core.text import tr
from . import shared, shared_wind
from .framework.algorithm import Algorithm, Results
from .framework.inputs import advanced
from .framework.layers import PolygonLayer
from .framework.outputs import HtmlOutput, LayerOutput, NumberOutput
from .framework.run import Run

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
    section = "rates"
    summary = tr(
        "Weighs a plume, and gives its rate as effective wind times mass over length. The error "
        "budget keeps wind, noise, mask and calibration apart."
    )
    inputs = (
        shared.INPUT,
        *shared.READING,
        PLUME,
        BACKGROUND,
        *shared.SOURCES,
        *shared.CONVENTION,
        shared_wind.SPEED,
        shared_wind.SIGMA,
        *advanced(shared_wind.FROM),
        shared_wind.OTHERS,
        *shared_wind.NEAR,
    )
    outputs = (
        OUTPUT,
        REPORT,
        shared_wind.COMPARISON,
        HISTOGRAM,
        MASS,
        LENGTH,
        *shared.RATE_OUTPUTS,
    )

    def execute(self, run: Run) -> Results:
        from ..algorithms.workflows import ime_outputs
        from ..algorithms.workflows.ime import ImeJob, run_ime

        job = ImeJob(
            raster=run[shared.INPUT],
            wind=shared_wind.near_wind(run),
            reading=shared.reading(run),
            plumes=run[PLUME],
            background=run[BACKGROUND],
            sources=shared.sources(run),
            convention=shared.convention(run),
        )
        winds = shared_wind.others(run)
        result = run_ime(job, run.feedback)
        return {
            OUTPUT: lambda: result.table,
            REPORT: lambda: ime_outputs.report(result, winds, run.provenance, run.feedback),
            shared_wind.COMPARISON: lambda: ime_outputs.wind_table(result, winds),
            HISTOGRAM: lambda: ime_outputs.histogram(result),
            MASS: result.mass,
            LENGTH: result.length,
            **shared.rate_results(result.estimate),
        }
