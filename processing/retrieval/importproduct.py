"""plumeflux:importproduct"""

from __future__ import annotations

from ...algorithms.core.text import tr
from ..framework.algorithm import Algorithm, Results
from ..framework.outputs import RasterOutput
from ..framework.run import Run
from ..parameters.products import PRODUCT, WINDOW_END, WINDOW_START

OUTPUT = RasterOutput(
    "OUTPUT", tr("Imported product"), tr("The product's bands, with their names and units.")
)


class ImportProduct(Algorithm):
    title = tr("Import a product")
    summary = tr(
        "Puts a spectrometer's radiance, an OBS or MASK file, an EMIT methane product, or the SWIR "
        "reflectance of Sentinel-2 or Landsat on the map, "
        "the right way up. Values come from the nearest pixel. The matched filter does not "
        "need this step, and does better on the product as downloaded."
    )
    inputs = (PRODUCT, WINDOW_START, WINDOW_END)
    outputs = (OUTPUT,)

    def execute(self, run: Run) -> Results:
        from ...algorithms.formats.products.opening import open_product
        from ...algorithms.workflows.geometry.band_mapping import bands_between
        from ...algorithms.workflows.geometry.product_copy import write_product

        product = open_product(run[PRODUCT])
        bands = bands_between(product, run[WINDOW_START], run[WINDOW_END])
        return {
            OUTPUT: lambda path: write_product(path, product, bands, run.provenance, run.feedback)
        }
