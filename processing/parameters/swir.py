"""Parameters of the algorithms that read Sentinel-2 or Landsat."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ...algorithms.core.errors import PlumeFluxError
from ...algorithms.core.text import tr
from ...algorithms.core.units import IMAGERS
from ...algorithms.core.user_input import RasterRef
from ..framework.inputs import Choice, Inputs, Integer, Number, OptionalNumber
from ..framework.layers import ExtentInput
from ..framework.rasters import OptionalRaster
from ..framework.run import Run
from . import products

if TYPE_CHECKING:
    from ...algorithms.formats.swir import PassRef
    from ...algorithms.retrieval.band_ratio import Surface

PRODUCT = OptionalRaster(
    "PRODUCT",
    tr("Product"),
    tr("Sentinel-2 L1C or Landsat 8 or 9 level 1: the folder, zip, tar or metadata file."),
)
SWIR1 = OptionalRaster(
    "SWIR1", tr("SWIR1"), tr("Instead of a product: top-of-atmosphere reflectance at 1.6 um.")
)
SWIR2 = OptionalRaster("SWIR2", tr("SWIR2"), tr("The same at 2.2 um. It may be the same file."))
SENSOR = Choice(
    "SENSOR",
    tr("Sensor"),
    tr("Layers need it. A product knows its own."),
    words=(*IMAGERS, "auto"),
    default="auto",
)
SOLAR_ZENITH = OptionalNumber(
    "SOLAR_ZENITH", tr("Solar zenith angle (degrees)"), tr("Layers need it."), low=0, high=85
)
VIEW_ZENITH = replace(products.VIEW_ZENITH, high=60)  # as far as the table of ratios goes
_BANDS = tuple(
    Integer(name, label, tr("In a layer of several. 0 goes by its name."), True, default=0, low=0)
    for name, label in (("SWIR1_BAND", tr("SWIR1 band")), ("SWIR2_BAND", tr("SWIR2 band")))
)
SCALE = Number(
    "REFLECTANCE_SCALE",
    tr("Reflectance scale"),
    tr("Layers are multiplied by it: 0.0001 for Earth Engine's harmonized Sentinel-2."),
    advanced=True,
    default=1,
    above=0,
)
OFFSET = OptionalNumber(
    "REFLECTANCE_OFFSET",
    tr("Reflectance offset"),
    tr(
        "Added to counts before the scale, in layers that come without their metadata: -1000 for "
        "Sentinel-2 from baseline 04.00, and 0 for Earth Engine's harmonized Sentinel-2."
    ),
    advanced=True,
    high=0,
)
AREA = ExtentInput("AREA", tr("Area"), tr("Only this part is read. By default all of it."))
LAYOUT: Inputs = (*_BANDS, SCALE, OFFSET)
PASS: Inputs = (PRODUCT, SWIR1, SWIR2, SENSOR, SOLAR_ZENITH, VIEW_ZENITH, AREA, *LAYOUT)
LEAST_SWIR1 = Number(
    "MIN_SWIR1",
    tr("Least SWIR1"),
    tr("Darker pixels, such as still sea, are left out."),
    advanced=True,
    default=0,
    low=0,
)
MOST_SWIR2 = OptionalNumber(
    "MAX_SWIR2",
    tr("Greatest SWIR2"),
    tr("Brighter pixels, such as clouds and ships, are left out."),
    advanced=True,
    above=0,
)
LEAST_RATIO = OptionalNumber(
    "MIN_RATIO",
    tr("Least SWIR1 over SWIR2"),
    tr("Pixels below it are left out. 1.65 parts foam from sea in Landsat."),
    advanced=True,
    above=0,
)
SURFACE = (LEAST_SWIR1, MOST_SWIR2, LEAST_RATIO)


def layout(run: Run) -> PassRef:
    from ...algorithms.formats.swir import PassRef

    return PassRef(bands=(run[_BANDS[0]], run[_BANDS[1]]), scale=run[SCALE], offset=run[OFFSET])


def target(run: Run) -> PassRef:
    return replace(
        layout(run),
        product=run[PRODUCT],
        layers=(run[SWIR1], run[SWIR2]),
        sensor=run[SENSOR].replace("auto", ""),
        solar_zenith=run[SOLAR_ZENITH],
        view_zenith=run[VIEW_ZENITH],
    )


def surface(run: Run) -> Surface:
    from ...algorithms.retrieval.band_ratio import Surface

    return Surface(run[LEAST_SWIR1], run[MOST_SWIR2], run[LEAST_RATIO])


def passes(
    usual: PassRef, whole: list[RasterRef], first: list[RasterRef], second: list[RasterRef]
) -> list[PassRef]:
    if len(first) != len(second):
        raise PlumeFluxError(tr("Give as many SWIR2 layers as SWIR1 layers, in the same order."))
    layers = [replace(usual, layers=pair) for pair in zip(first, second)]
    return [replace(usual, product=each) for each in whole] + layers
