"""Parameters of the algorithms that read a sensor's product."""

from __future__ import annotations

from ...algorithms.core.text import tr
from ..framework.inputs import OptionalNumber
from ..framework.rasters import ProductInput

PRODUCT = ProductInput(
    "INPUT",
    tr("Product"),
    tr(
        "A layer, or the file or folder as it was downloaded: ENVI, AVIRIS, EMIT, PRISMA, EnMAP, "
        "Tanager, or any raster with wavelengths. Keep its companion files beside it."
    ),
)
WINDOW_START = OptionalNumber(
    "WINDOW_START",
    tr("Shortest wavelength (nm)"),
    tr("Bands below it are not read."),
    advanced=True,
    low=100,
)
WINDOW_END = OptionalNumber(
    "WINDOW_END",
    tr("Longest wavelength (nm)"),
    tr("Bands above it are not read."),
    advanced=True,
    low=100,
)

VIEW_ZENITH = OptionalNumber(
    "VIEW_ZENITH",
    tr("View zenith angle (degrees)"),
    tr("By default the product's own, or else 0."),
    advanced=True,
    low=0,
    high=85,
)
