"""plumeflux:brightnesstemperature"""

from __future__ import annotations

from ..algorithms.core.text import tr
from . import shared_thermal
from .framework.algorithm import Algorithm, Results
from .framework.outputs import RasterOutput
from .framework.run import Run

OUTPUT = RasterOutput("OUTPUT", tr("Brightness temperature"), tr("In K, for each thermal band."))


class BrightnessTemperature(Algorithm):
    title = tr("Brightness temperature")
    section = "thermal"
    summary = tr("Gives each band the temperature of a black body that is as bright.")
    inputs = shared_thermal.CUBE
    outputs = (OUTPUT,)

    def execute(self, run: Run) -> Results:
        from ..algorithms.workflows.thermal_steps import write_brightness

        cube = shared_thermal.cube(run)
        return {OUTPUT: lambda path: write_brightness(path, cube, run.provenance, run.feedback)}
