"""plumeflux:quantify"""

from __future__ import annotations

from ..algorithms.core.text import tr
from . import shared, shared_frames
from .framework.algorithm import Algorithm, Results
from .framework.inputs import OptionalNumber, advanced
from .framework.outputs import HtmlOutput, LayerOutput
from .framework.run import Run
from .shared_parallax import PARALLAX, parallax

WIND_SPEED = OptionalNumber(
    "WIND_SPEED",
    tr("Wind speed (m/s)"),
    tr("Needed only for a single frame. With more, the plume's own velocity is used."),
    above=0,
    high=100,
)
OUTPUT = LayerOutput(
    "OUTPUT",
    tr("Quantified plumes"),
    tr("The plume in each frame, with its source's rate and budget."),
    kind="TypeVectorPolygon",
)
VECTORS = LayerOutput(
    "VECTORS",
    tr("Velocity vectors"),
    tr("Each local measurement, as the path of the gas between two frames."),
    optional=True,
    kind="TypeVectorLine",
)
REPORT = HtmlOutput(
    "REPORT", tr("Report"), tr("One page with the maps, the rate and its budget."), optional=True
)


class Quantify(Algorithm):
    title = tr("Quantify emission rate")
    section = "rates"
    summary = tr(
        "Finds the plume at a source, measures its velocity between the frames, and gives the "
        "emission rate with its interval. It needs no wind data. One frame and a wind speed work "
        "too."
    )
    inputs = (
        shared_frames.FRAMES,
        shared_frames.TIMES,
        *shared.SOURCES,
        *shared.READING,
        WIND_SPEED,
        *advanced(shared.WIND_SIGMA, shared_frames.METHOD, shared.THRESHOLD, *shared.CONVENTION),
        *PARALLAX,
        shared.SEED,
    )
    outputs = (
        OUTPUT,
        VECTORS,
        shared_frames.PAIRS,
        REPORT,
        *shared.RATE_OUTPUTS,
        *shared_frames.VELOCITY_OUTPUTS,
    )

    def execute(self, run: Run) -> Results:
        from ..algorithms.plume.masking import MaskRule
        from ..algorithms.workflows import motion_outputs, quantify_outputs
        from ..algorithms.workflows.quantify import QuantifyJob, run_quantify
        from ..algorithms.workflows.quantify_report import report
        from ..algorithms.workflows.velocity import Tracking, mean_motion

        job = QuantifyJob(
            frames=run[shared_frames.FRAMES],
            sources=shared.sources(run),
            times=run[shared_frames.TIMES],
            reading=shared.reading(run),
            rule=MaskRule(threshold=run[shared.THRESHOLD]),
            convention=shared.convention(run),
            tracking=Tracking(run[shared_frames.METHOD], parallax(run), run[shared.SEED]),
            wind_speed=run[WIND_SPEED],
            wind_sigma=run[shared.WIND_SIGMA],
        )
        result = run_quantify(job, run.feedback)
        frames, motions = result.frames, result.motions
        results = {
            OUTPUT: lambda: quantify_outputs.plume_table(result),
            REPORT: lambda: report(result, run.provenance, run.feedback),
            shared_frames.SPEED: result.speed,
            **shared.rate_results(result.estimate),
        }
        if motions:
            results[VECTORS] = lambda: motion_outputs.vector_table(frames, motions)
            results[shared_frames.PAIRS] = lambda: motion_outputs.pair_table(frames, motions)
            results |= shared_frames.velocity_results(mean_motion([each for _, each in motions]))
        return results
