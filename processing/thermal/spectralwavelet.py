"""plumeflux:spectralwavelet"""

from __future__ import annotations

from ...algorithms.core.text import tr
from ..framework.algorithm import Algorithm, Results
from ..framework.inputs import Integer
from ..framework.outputs import RasterOutput
from ..framework.rasters import ProductInput
from ..framework.run import Run

INPUT = ProductInput("INPUT", tr("Spectra"), tr("Any cube. The paper's is emissivity."))
FIRST, LAST = (
    Integer(name, label, tr("Of nine. Scale j is 2^(j - 3) bands wide."), default=at, low=1, high=9)
    for name, label, at in (
        ("FIRST_SCALE", tr("First scale"), 3),
        ("LAST_SCALE", tr("Last scale"), 6),
    )
)
OUTPUT = RasterOutput(
    "OUTPUT", tr("Wavelet transform"), tr("The sum of the scales, for each band.")
)


class SpectralWavelet(Algorithm):
    title = tr("Spectral wavelet transform")
    summary = tr(
        "Takes the noise and the continuum off each spectrum, with the second derivative of a "
        "Gaussian."
    )
    inputs = (INPUT, FIRST, LAST)
    outputs = (OUTPUT,)

    def execute(self, run: Run) -> Results:
        from ...algorithms.formats.products.opening import open_product
        from ...algorithms.retrieval.thermal.cube import Cube
        from ...algorithms.workflows.thermal.steps import write_wavelet

        cube, scales = Cube(open_product(run[INPUT])), (run[FIRST], run[LAST])
        return {
            OUTPUT: lambda path: write_wavelet(path, cube, scales, run.provenance, run.feedback)
        }
