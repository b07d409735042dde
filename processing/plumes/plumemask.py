"""plumeflux:plumemask"""

from __future__ import annotations

from ...algorithms.core.text import tr
from ...algorithms.core.wind import Velocity
from ..framework.algorithm import Algorithm, Results
from ..framework.inputs import OptionalNumber
from ..framework.outputs import LayerOutput, NumberOutput
from ..framework.run import Run
from ..parameters import ancillary, common
from ..parameters.masks import METHOD, RADIUS

GAP = OptionalNumber(
    "GAP",
    tr("Join pieces within (m)"),
    tr("By default 'auto' follows puffs downwind, and a threshold joins only pixels that touch."),
    advanced=True,
    low=0,
)
WIND_FROM = OptionalNumber(
    "WIND_FROM",
    tr("Wind from (degrees)"),
    tr("Tells where to look for a faint plume, and which end of a plume is its origin."),
    advanced=True,
    low=-360,
    high=360,
)
OUTPUT = LayerOutput(
    "OUTPUT", tr("Plumes"), tr("One outline for each plume."), kind="TypeVectorPolygon"
)
ORIGINS = LayerOutput(
    "ORIGINS",
    tr("Origins"),
    tr("Where each plume starts. It can serve as a layer of sources."),
    optional=True,
    kind="TypeVectorPoint",
)
COUNT = NumberOutput("COUNT", tr("Number of plumes"))
THRESHOLD_USED = NumberOutput("THRESHOLD_USED", tr("Threshold, in the input's units"))


class PlumeMask(Algorithm):
    title = tr("Plume mask")
    summary = tr(
        "Outlines the plume that grows from a source. Without a source it outlines every plume "
        "in the scene, each with its likely origin: the good ones first, from the heaviest down."
    )
    inputs = (
        common.INPUT,
        *common.READING,
        *common.SOURCES,
        METHOD,
        common.THRESHOLD,
        GAP,
        RADIUS,
        WIND_FROM,
        ancillary.UNCERTAINTY,
        ancillary.SENSITIVITY,
        ancillary.RADIANCE,
    )
    outputs = (OUTPUT, ORIGINS, COUNT, THRESHOLD_USED, *common.VERDICT_OUTPUTS)

    def execute(self, run: Run) -> Results:
        from ...algorithms.plume.masking import MaskRule
        from ...algorithms.workflows.plumes.mask import mask_plumes

        wind_from = run[WIND_FROM]
        downwind = None if wind_from is None else Velocity.toward(wind_from, -1)
        rule = MaskRule(
            run[METHOD],
            run[common.THRESHOLD],
            gap_m=run[GAP],
            radius_m=run[RADIUS],
            downwind=downwind,
        )
        masks = mask_plumes(
            ancillary.with_ancillary(run, run[common.INPUT], radiance=True),
            common.reading(run),
            common.sources(run),
            rule,
            run.feedback,
        )
        return {
            OUTPUT: lambda: masks.plumes,
            ORIGINS: lambda: masks.origins,
            COUNT: len(masks.plumes.rows),
            THRESHOLD_USED: masks.threshold,
            **common.verdict_results(masks.verdict),
        }
