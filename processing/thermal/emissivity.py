"""plumeflux:emissivity"""

from __future__ import annotations

from ...algorithms.core.text import tr
from ..framework.algorithm import Algorithm, Results
from ..framework.inputs import Number, OptionalNumber
from ..framework.outputs import RasterOutput
from ..framework.run import Run
from ..framework.table_input import TableInput
from ..parameters import thermal

HIGHEST = Number(
    "MAX_EMISSIVITY",
    tr("Highest emissivity"),
    tr("Every pixel is taken to reach this in some band."),
    default=0.98,
    low=0.5,
    high=1,
)
SOLAR_ZENITH = OptionalNumber(
    "SOLAR_ZENITH",
    tr("Solar zenith angle (degrees)"),
    tr("Adds the reflected sun, for the MWIR by day."),
    low=0,
    high=85,
)
ATMOSPHERE = TableInput(
    "ATMOSPHERE",
    tr("Atmosphere"),
    tr("Your own wavelength, transmittance, upwelling and downwelling, in place of ISAC's."),
    advanced=True,
    expected=("wav.*", "trans.*", "up.*", "down.*"),
    optional=True,
)
OUTPUT = RasterOutput("OUTPUT", tr("Emissivity"), tr("For each band."))
TEMPERATURE = RasterOutput("TEMPERATURE", tr("Surface temperature"), tr("In K."), optional=True)


class Emissivity(Algorithm):
    title = tr("Emissivity normalisation")
    summary = tr(
        "Separates temperature from emissivity. It takes ISAC's surface radiance, or radiance at "
        "the sensor, which it compensates first."
    )
    inputs = (*thermal.CUBE, HIGHEST, SOLAR_ZENITH, ATMOSPHERE)
    outputs = (OUTPUT, TEMPERATURE)

    def execute(self, run: Run) -> Results:
        from ...algorithms.workflows.thermal.steps import COMPENSATED, Normaliser

        cube, table = thermal.cube(run), run[ATMOSPHERE]
        if table and COMPENSATED in cube.product.tags:
            text = tr("{file} is compensated already, so Atmosphere is not used.", file=cube.name)
            run.feedback.warn(text)
        own = Normaliser.of(cube, table, run[HIGHEST], run[SOLAR_ZENITH])
        return {
            OUTPUT: lambda path: own.write_emissivity(path, run.provenance, run.feedback),
            TEMPERATURE: lambda path: own.write_temperature(path, run.provenance, run.feedback),
        }
