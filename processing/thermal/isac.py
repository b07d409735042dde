"""plumeflux:isac"""

from __future__ import annotations

from ...algorithms.core.text import tr
from ..framework.algorithm import Algorithm, Results
from ..framework.outputs import LayerOutput, RasterOutput
from ..framework.run import Run
from ..parameters import thermal

OUTPUT = RasterOutput(
    "OUTPUT", tr("Surface radiance"), tr("In W/(m2 sr um). Opaque bands hold no data.")
)
ATMOSPHERE = LayerOutput(
    "ATMOSPHERE",
    tr("Atmosphere"),
    tr("Transmittance, upwelling and downwelling radiance for each band."),
    optional=True,
)


class Isac(Algorithm):
    title = tr("In-scene atmospheric compensation (ISAC)")
    summary = tr(
        "Finds the atmosphere from the scene's blackest pixels, and takes it off. It needs dark "
        "surfaces, such as water or leaves, at different temperatures."
    )
    inputs = (*thermal.CUBE, thermal.CLEAREST)
    outputs = (OUTPUT, ATMOSPHERE)

    def execute(self, run: Run) -> Results:
        from ...algorithms.retrieval.thermal.scene import air_in
        from ...algorithms.workflows.thermal.steps import air_table, write_compensated

        cube = thermal.cube(run)
        air = air_in(cube, cube.one_range(), run[thermal.CLEAREST])
        return {
            OUTPUT: lambda path: write_compensated(path, cube, air, run.provenance, run.feedback),
            ATMOSPHERE: lambda: air_table(air),
        }
