"""plumeflux:calibrateratio"""

from __future__ import annotations

from ...algorithms.core.text import tr
from ..framework.algorithm import Algorithm, Results
from ..framework.inputs import Numbers
from ..framework.outputs import LayerOutput, NumberOutput
from ..framework.rasters import ProductList
from ..framework.run import Run
from ..framework.table_input import TableInput
from ..parameters import swir

IMAGES = tuple(
    ProductList(name, label, text, optional=True)
    for name, label, text in (
        ("PRODUCTS", tr("Products"), tr("That show the surface without methane.")),
        ("SWIR1", tr("SWIR1"), tr("Instead of products: a layer for each image.")),
        ("SWIR2", tr("SWIR2"), tr("In the same order.")),
    )
)
_EACH = tr("One value for all images, or one for each, as in 0.005;0.007.")
THRESHOLDS = tuple(Numbers(each.name, each.label, f"{each.help} {_EACH}") for each in swir.SURFACE)
TABLE = TableInput(
    "TABLE",
    tr("Table of images"),
    tr("Rows of swir1 and swir2 (files), tau1 and tau2 (thresholds). Or a finished column c."),
    expected=("swir1", "swir2", "c c_?i"),
    optional=True,
)
OUTPUT = LayerOutput("OUTPUT", tr("Ratios"), tr("The field c, for each image."))
NUMBERS = (
    NumberOutput("RATIO", tr("Mean ratio")),
    NumberOutput("RATIO_SIGMA", tr("Standard deviation between images")),
)


class CalibrateRatio(Algorithm):
    title = tr("Calibrate the band ratio of a surface")
    summary = tr(
        "Where a plume covers all of a surface, as over sea foam, the scene cannot give that "
        "surface's ratio. This fits it in other images, such as ship trails."
    )
    inputs = (*IMAGES, *THRESHOLDS, TABLE, swir.AREA, *swir.LAYOUT)
    outputs = (OUTPUT, *NUMBERS)

    def execute(self, run: Run) -> Results:
        from ...algorithms.retrieval.band_ratio import Surface
        from ...algorithms.workflows.retrieval.calibrate_ratio import (
            Image,
            calibrate,
            listed_images,
        )

        refs = swir.passes(swir.layout(run), *(run[each] for each in IMAGES))
        for each in THRESHOLDS:
            if len(run[each]) not in (0, 1, len(refs)):
                raise each.refuse(run.raw(each.name), tr("one value, or one for each image"))

        def surface(index: int) -> Surface:
            least, most, ratio = (
                own[index % len(own)] if own else None for own in (run[t] for t in THRESHOLDS)
            )
            return Surface(least or 0, most, ratio)

        table = run[TABLE]
        listed = listed_images(table, surface(0), swir.layout(run)) if table else []
        images = [*(Image(ref, surface(index)) for index, ref in enumerate(refs)), *listed]
        found = calibrate(images, run[swir.AREA], run.feedback)
        return {OUTPUT: lambda: found.table, **dict(zip(NUMBERS, (found.ratio, found.sigma)))}
