"""plumeflux:quantify"""

from __future__ import annotations

from dataclasses import replace

from ...algorithms.core.text import tr
from ..framework.algorithm import Algorithm, Results
from ..framework.inputs import Choice, advanced
from ..framework.layers import PolygonLayer
from ..framework.outputs import HtmlOutput, LayerOutput, NumberOutput
from ..framework.run import Run
from ..parameters import ancillary, common, frames, lists, masks, wind

WIND_SPEED = replace(
    wind.SPEED,
    help=tr(
        "For a single frame: the speed that carries the gas, unless you give its height. With more "
        "frames, it is only compared."
    ),
)
RATE_METHOD = Choice(
    "RATE_METHOD",
    tr("Rate method"),
    tr(
        "'flux' sums column times local velocity along arcs around the source. 'budget' adds the "
        "change of the mass inside them, which takes gusts out. 'ime' is speed times mass over "
        "length. 'auto' takes the budget or else the flux, and IME for a published recipe."
    ),
    words=("auto", "flux", "ime", "budget"),
)
PLUME = PolygonLayer(
    "PLUME", tr("Plume"), tr("Your own outline, for all frames. By default it is found.")
)
BACKGROUND = PolygonLayer(
    "BACKGROUND",
    tr("Background"),
    tr("The mean inside these polygons is subtracted. By default the ground beside the plume is."),
)
MASK_METHOD = replace(masks.METHOD, name="MASK_METHOD", label=tr("Mask method"))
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
SECTIONS = LayerOutput(
    "SECTIONS",
    tr("Rate along the plume"),
    tr("The flux through each arc in each frame, with its distance and its time of release."),
    optional=True,
    kind="TypeVectorLine",
)
RATE_IME = NumberOutput("RATE_IME", tr("Emission rate by IME (kg/h)"))
REPORT = HtmlOutput(
    "REPORT", tr("Report"), tr("One page with the maps, the rate and its budget."), optional=True
)


class Quantify(Algorithm):
    title = tr("Quantify emission rate")
    summary = tr(
        "Finds the plume at a source, measures its velocity between the frames, and gives the "
        "emission rate with its interval. It needs no wind data. One frame and a wind speed work "
        "too."
    )
    inputs = (
        frames.FRAMES,
        frames.TIMES,
        *common.SOURCES,
        *common.READING,
        WIND_SPEED,
        wind.OTHERS,
        *wind.NEAR,
        *advanced(wind.SIGMA, wind.FROM, frames.METHOD, common.THRESHOLD),
        *advanced(RATE_METHOD, *common.CONVENTION),
        *advanced(wind.HEIGHT, PLUME, BACKGROUND, MASK_METHOD, masks.RADIUS),
        *frames.TRACKING,
        ancillary.FRAME_UNCERTAINTY,
        ancillary.FRAME_SENSITIVITY,
        ancillary.FRAME_RADIANCE,
        lists.PUBLISHED,
    )
    outputs = (
        OUTPUT,
        REPORT,
        SECTIONS,
        wind.COMPARISON,
        VECTORS,
        *common.RATE_OUTPUTS,
        RATE_IME,
        *frames.MOTION_OUTPUTS,
    )

    def execute(self, run: Run) -> Results:
        from ...algorithms.plume.masking import MaskRule
        from ...algorithms.workflows.plumes.source_plumes import Drawn
        from ...algorithms.workflows.rates import quantify_outputs
        from ...algorithms.workflows.rates.quantify import run_quantify
        from ...algorithms.workflows.rates.quantify_job import QuantifyJob
        from ...algorithms.workflows.rates.quantify_report import report

        refs = frames.frames(run)
        job = QuantifyJob(
            frames=replace(refs, rasters=ancillary.frames_with_ancillary(run, refs.rasters)),
            sources=common.sources(run),
            reading=common.reading(run),
            rule=MaskRule(run[MASK_METHOD], run[common.THRESHOLD], radius_m=run[masks.RADIUS]),
            convention=common.convention(run),
            tracking=frames.tracking(run),
            rate_method=run[RATE_METHOD],
            wind=wind.wind_with_height(run),
            other_winds=wind.others(run),
            drawn=Drawn(run[PLUME], run[BACKGROUND]),
        )
        published = lists.published(run)
        result = run_quantify(job, run.feedback)
        results = {
            OUTPUT: lambda: quantify_outputs.plume_table(result),
            REPORT: lambda: report(result, run.provenance, run.feedback, published),
            SECTIONS: lambda: quantify_outputs.section_table(result),
            wind.COMPARISON: lambda: quantify_outputs.wind_table(result),
            RATE_IME: sum(source.ime.rate for source in result.sources),
            frames.SPEED: result.speed,
            **common.rate_results(result.estimate),
        }
        if result.motions:
            results |= frames.motion_results(run, result.motions, VECTORS)
        return results
