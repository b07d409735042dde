"""plumeflux:crosssectionflux"""

from __future__ import annotations

from dataclasses import replace

from ...algorithms.core.text import tr
from ..framework.algorithm import Algorithm, Results
from ..framework.inputs import Number, OptionalNumber, advanced
from ..framework.layers import LineLayer
from ..framework.outputs import LayerOutput
from ..framework.rasters import RasterList
from ..framework.run import Run
from ..parameters import common, legs, wind

TRANSECT = LineLayer(
    "TRANSECT",
    tr("Transect"),
    tr("A line down the middle of each leg. Its fields name, area and time are used, if any."),
)
SWATH_WIDTH = OptionalNumber(
    "SWATH_WIDTH", tr("Swath width (m)"), tr("In full, across the transect."), above=0
)
SOURCE = replace(
    legs.ORIGIN,
    help=tr(
        "Without a transect, sections follow a curve from here. With one, distances start here."
    ),
)
MORE_LEGS = RasterList(
    "MORE_LEGS",
    tr("Rasters of the further legs"),
    tr("One for each transect after the first. By default all legs are in the first raster."),
    advanced=True,
    optional=True,
)
SPACING = OptionalNumber(
    "SPACING",
    tr("Section spacing (m)"),
    tr("By default 10 m, or an eleventh of a pixel if that is more."),
    advanced=True,
    above=0,
)
REACH = tuple(
    OptionalNumber(name, label, text, advanced=True, low=0)
    for name, label, text in (
        ("START", tr("First section (m)"), tr("Along the curve. By default 1.5 pixels.")),
        ("END", tr("Last section (m)"), tr("Along the curve. By default 90 % of the plume.")),
    )
)
ACCURACY = OptionalNumber(
    "ACCURACY",
    tr("Accuracy"),
    tr("The columns' remaining offset, in their units. By default 0.14 for percent, else 0."),
    advanced=True,
    low=0,
)
CONVERSION_SIGMA = Number(
    "CONVERSION_SIGMA",
    tr("Conversion uncertainty (%)"),
    tr("Of the scale of the columns."),
    advanced=True,
    default=1.2,
    low=0,
)
CORRELATION_LENGTH = OptionalNumber(
    "CORRELATION_LENGTH",
    tr("Correlation length (m)"),
    tr("Sections this far apart are independent. By default it is measured on the leg."),
    advanced=True,
    above=0,
)
SECTIONS = LayerOutput(
    "SECTIONS",
    tr("Sections"),
    tr("Each section's path through the plume, with its flux and budget."),
    optional=True,
    kind="TypeVectorLine",
)


class CrossSectionFlux(Algorithm):
    title = tr("Rate by cross-section flux")
    summary = tr(
        "Sums column times wind through many sections across a plume, either parallel to a flight "
        "leg or along a curve from the source, with the error budget of Krautwurst et al. (2025)."
    )
    inputs = (
        common.INPUT,
        *common.READING,
        legs.PLUME,
        legs.BACKGROUND,
        TRANSECT,
        SWATH_WIDTH,
        SOURCE,
        *wind.MIXED,
        *advanced(wind.OTHERS),
        MORE_LEGS,
        SPACING,
        *REACH,
        legs.PRECISION,
        ACCURACY,
        CONVERSION_SIGMA,
        CORRELATION_LENGTH,
    )
    outputs = (legs.LEGS, SECTIONS, legs.REPORT, *common.RATE_OUTPUTS)

    def execute(self, run: Run) -> Results:
        from ...algorithms.workflows.legs.cross_sections import SectionJob, run_sections
        from ...algorithms.workflows.legs.leg_report import legs_report
        from ...algorithms.workflows.legs.leg_rows import leg_table, section_table
        from ...algorithms.workflows.rates.rate_report import outline_map

        job = SectionJob(
            rasters=[run[common.INPUT], *run[MORE_LEGS]],
            plume=run[legs.PLUME],
            wind=wind.mixed_wind(run),
            background=run[legs.BACKGROUND],
            transects=run[TRANSECT],
            swath_m=run[SWATH_WIDTH],
            source=run[SOURCE],
            reading=common.reading(run),
            spacing_m=run[SPACING],
            reach_m=(run[REACH[0]], run[REACH[1]]),
            precision=run[legs.PRECISION],
            accuracy=run[ACCURACY],
            conversion_share=run[CONVERSION_SIGMA] / 100,
            correlation_m=run[CORRELATION_LENGTH],
        )
        winds = wind.others(run)
        found = run_sections(job, run.feedback)
        flown, estimate = found.legs, found.estimate
        return {
            legs.LEGS: lambda: leg_table(flown, found.crs),
            SECTIONS: lambda: section_table(flown, found.lines, found.crs),
            legs.REPORT: lambda: legs_report(
                flown,
                estimate,
                outline_map(found.scene.map, found.scene.plume, flown[0].wind.velocity),
                winds,
                run.provenance,
                run.feedback,
            ),
            **common.rate_results(estimate),
        }
