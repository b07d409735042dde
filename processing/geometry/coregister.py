"""plumeflux:coregister"""

from __future__ import annotations

import math

from ...algorithms.core.text import tr
from ..framework.algorithm import Algorithm, Results
from ..framework.inputs import OptionalNumber
from ..framework.outputs import NumberOutput, RasterOutput
from ..framework.rasters import OptionalRaster, RasterInput
from ..framework.run import Run

INPUT = RasterInput("INPUT", tr("Result"), tr("The raster to move."))
REFERENCE = RasterInput(
    "REFERENCE", tr("Reference image"), tr("Of the same ground, well placed, from any sensor.")
)
GROUND = OptionalRaster(
    "GROUND",
    tr("Ground image"),
    tr(
        "Mapped as the result was, but showing the ground: the sensitivity, or a band of "
        "radiance. By default the result itself is matched."
    ),
)
MAX_OFFSET = OptionalNumber(
    "MAX_OFFSET", tr("Largest offset (m)"), tr("By default 25 pixels."), above=0
)
OUTPUT = RasterOutput("OUTPUT", tr("Co-registered"), tr("The same values, in their new place."))
MOVE = (
    NumberOutput("EAST", tr("Move toward the east (m)")),
    NumberOutput("NORTH", tr("Move toward the north (m)")),
    NumberOutput("OFFSET", tr("Length of the move (m)")),
    NumberOutput("OFFSET_SIGMA", tr("Standard deviation of each component (m)")),
)


class Coregister(Algorithm):
    title = tr("Co-register to a reference image")
    summary = tr(
        "Measures the offset between a result and a reference image from the edges that both "
        "show, and moves the result by it. Nothing is resampled."
    )
    inputs = (INPUT, REFERENCE, GROUND, MAX_OFFSET)
    outputs = (OUTPUT, *MOVE)

    def execute(self, run: Run) -> Results:
        from ...algorithms.workflows.geometry.band_mapping import bands_between
        from ...algorithms.workflows.geometry.coregister import coregister
        from ...algorithms.workflows.geometry.product_copy import write_product

        first, second = run.feedback.part(0, 0.8), run.feedback.part(0.8, 1)
        found = coregister(run[INPUT], run[REFERENCE], run[GROUND], run[MAX_OFFSET], first)
        bands = bands_between(found.product, None, None)
        move = found.east, found.north, math.hypot(found.east, found.north), found.sigma
        return {
            OUTPUT: lambda path: write_product(path, found.product, bands, run.provenance, second),
            **dict(zip(MOVE, move)),
        }
