"""plumeflux:bandratio"""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from ...algorithms.core.text import tr
from ..framework.algorithm import Algorithm, Results
from ..framework.inputs import Flag, OptionalNumber
from ..framework.layers import PolygonLayer
from ..framework.outputs import NumberOutput, RasterOutput
from ..framework.rasters import ProductList
from ..framework.run import Run
from ..parameters import swir

RATIO = OptionalNumber(
    "RATIO", tr("Ratio"), tr("SWIR1 over SWIR2 without methane. By default it is fitted."), above=0
)
BACKGROUND = PolygonLayer(
    "BACKGROUND", tr("Background"), tr("The ratio is fitted here. By default on the whole scene.")
)
REFERENCES = tuple(
    ProductList(name, label, text, optional=True)
    for name, label, text in (
        ("REFERENCE_PRODUCT", tr("Reference products"), tr("Passes without the plume.")),
        ("REFERENCE_SWIR1", tr("Reference SWIR1"), tr("Instead of products: one or more layers.")),
        ("REFERENCE_SWIR2", tr("Reference SWIR2"), tr("In the same order.")),
    )
)
_WHY = tr("Its ratio is fitted anew, so this serves only to warn of unlike passes.")
SENSOR, SUN, VIEW = (
    replace(
        swir.SENSOR,
        name="REFERENCE_SENSOR",
        label=tr("Reference sensor"),
        help=_WHY,
        advanced=True,
    ),
    replace(
        swir.SOLAR_ZENITH,
        name="REFERENCE_SOLAR_ZENITH",
        label=tr("Reference solar zenith"),
        help=_WHY,
        advanced=True,
    ),
    replace(
        swir.VIEW_ZENITH,
        name="REFERENCE_VIEW_ZENITH",
        label=tr("Reference view zenith"),
        help=_WHY,
    ),
)
MASK_CLOUD = Flag(
    "MASK_CLOUD", tr("Mask cloud"), tr("By the product's own mask."), True, default=True
)
REGISTER = Flag(
    "REGISTER", tr("Co-register"), tr("Each reference, by up to 6 pixels."), True, default=True
)
MAPS = {
    "enhancement": RasterOutput("OUTPUT", tr("Methane enhancement"), tr("In mol/m2.")),
    "uncertainty": RasterOutput(
        "UNCERTAINTY", tr("Uncertainty"), tr("One standard deviation, in mol/m2."), optional=True
    ),
    "change": RasterOutput(
        "DELTA_R", tr("Change in reflectance"), tr("Negative under methane."), optional=True
    ),
    "quality": RasterOutput(
        "QUALITY",
        tr("Quality"),
        tr("0 used, 1 used but extrapolated, 2 no data, 3 cloud, 4 too dark, 5 too bright."),
        optional=True,
    ),
}
NUMBERS = NumberOutput("RATIO", tr("Ratio used")), NumberOutput("AIR_MASS", tr("Air mass"))


class BandRatio(Algorithm):
    title = tr("Methane from Sentinel-2 or Landsat (band ratio)")
    summary = tr(
        "Compares the 2.2 um band, which methane absorbs, with the 1.6 um band, and converts the "
        "change to mol/m2. Reference passes without the plume take out most of the ground."
    )
    inputs = (
        *swir.PASS,
        *REFERENCES,
        RATIO,
        BACKGROUND,
        SENSOR,
        SUN,
        VIEW,
        *swir.SURFACE,
        MASK_CLOUD,
        REGISTER,
    )
    outputs = (*MAPS.values(), *NUMBERS)

    def execute(self, run: Run) -> Results:
        from ...algorithms.workflows.retrieval.band_ratio import RatioJob, map_by_ratio

        usual = replace(
            swir.layout(run),
            sensor=run[SENSOR].replace("auto", ""),
            solar_zenith=run[SUN],
            view_zenith=run[VIEW],
        )
        job = RatioJob(
            target=swir.target(run),
            references=swir.passes(usual, *(run[each] for each in REFERENCES)),
            ratio=run[RATIO],
            background=run[BACKGROUND],
            area=run[swir.AREA],
            surface=swir.surface(run),
            mask_cloud=run[MASK_CLOUD],
            register=run[REGISTER],
        )
        found = map_by_ratio(job, run.feedback.part(0, 0.8))
        write = partial(found.write, provenance=run.provenance, feedback=run.feedback.part(0.8, 1))
        return {
            **{output: partial(write, what=what) for what, output in MAPS.items()},
            **dict(zip(NUMBERS, (found.ratio, found.air_mass))),
        }
