"""plumeflux:brightnesstemperature"""

from __future__ import annotations

from ...algorithms.core.text import tr
from ..framework.algorithm import Algorithm, Results
from ..framework.outputs import RasterOutput
from ..framework.run import Run
from ..parameters import thermal

OUTPUT = RasterOutput("OUTPUT", tr("Brightness temperature"), tr("In K, for each thermal band."))


class BrightnessTemperature(Algorithm):
    title = tr("Brightness temperature")
    summary = tr("Gives each band the temperature of a black body that is as bright.")
    inputs = thermal.CUBE
    outputs = (OUTPUT,)

    def execute(self, run: Run) -> Results:
        from ...algorithms.workflows.thermal.steps import write_brightness

        cube = thermal.cube(run)
        return {OUTPUT: lambda path: write_brightness(path, cube, run.provenance, run.feedback)}
