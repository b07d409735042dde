"""plumeflux:isac"""

from __future__ import annotations

from ..algorithms.core.text import tr
from . import shared_thermal
from .framework.algorithm import Algorithm, Results
from .framework.outputs import LayerOutput, RasterOutput
from .framework.run import Run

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
    section = "thermal"
    summary = tr(
        "Finds the atmosphere from the scene's blackest pixels, and takes it off. It needs dark "
        "surfaces, such as water or leaves, at different temperatures."
    )
    inputs = (*shared_thermal.CUBE, shared_thermal.CLEAREST)
    outputs = (OUTPUT, ATMOSPHERE)

    def execute(self, run: Run) -> Results:
        from ..algorithms.workflows.thermal_steps import air_in, air_table, write_compensated

        cube = shared_thermal.cube(run)
        air = air_in(cube, cube.one_range(), run[shared_thermal.CLEAREST])
        return {
            OUTPUT: lambda path: write_compensated(path, cube, air, run.provenance, run.feedback),
            ATMOSPHERE: lambda: air_table(air),
        }
