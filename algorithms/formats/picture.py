"""Pictures of a plume: their values are shades or colours, and say nothing of its mass."""

from __future__ import annotations

import numpy as np
from osgeo import gdal

from ..core.text import tr
from .dataset import metadata_of

PICTURE_TAG = "PICTURE"  # keeps a picture known in the copies that we write as floats
_COLOURS = (gdal.GCI_RedBand, gdal.GCI_GreenBand, gdal.GCI_BlueBand, gdal.GCI_PaletteIndex)


def is_picture(dataset: gdal.Dataset, number: int) -> bool:
    """Units alone are no scale: a quicklook inherits them from the map that it shows."""
    band = dataset.GetRasterBand(number)
    if band.GetScale() not in (None, 0, 1):
        return False
    coloured = band.DataType == gdal.GDT_UInt16 and band.GetColorInterpretation() in _COLOURS
    eight_bits = gdal.GetDataTypeSize(band.DataType) == 8
    return eight_bits or coloured or PICTURE_TAG in metadata_of(dataset)


def transparent(
    dataset: gdal.Dataset, number: int, box: tuple[int, ...], stored: np.ndarray
) -> np.ndarray:
    """GDAL's own mask ignores a palette, and alpha once there is a no-data value."""
    hidden, last = np.zeros(stored.shape, bool), dataset.GetRasterBand(dataset.RasterCount)
    if number < dataset.RasterCount and last.GetColorInterpretation() == gdal.GCI_AlphaBand:
        hidden |= last.ReadAsArray(*box) == 0
    if palette := dataset.GetRasterBand(number).GetColorTable():
        clear = [n for n in range(palette.GetCount()) if palette.GetColorEntry(n)[3] == 0]
        hidden |= np.isin(stored, clear)
    return hidden


def describe_picture(name: str) -> str:
    return tr(
        "{file} is a picture with no stated scale: its values are shades or colours, not amounts "
        "of methane. For a rate, get the map that it was made from.",
        file=name,
    )
