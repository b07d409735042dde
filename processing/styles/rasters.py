"""Ramps that stay in order for the colour-blind, with their units in the legend."""

from __future__ import annotations

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsPalettedRasterRenderer,
    QgsRasterLayer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor

from ...algorithms.core.gdal_errors import gdal_errors
from ...algorithms.core.units import recognise_units
from ...algorithms.formats.dataset import stated_units
from ...algorithms.report.colours import RAMP, visible_range
from ...algorithms.report.figure import COLOURS

VIRIDIS = "#440154", "#3b528b", "#21918c", "#5ec962", "#fde725"
_SIDE = 600


def style_raster(layer: QgsRasterLayer) -> None:
    with gdal_errors():
        dataset = gdal.Open(layer.source())
        bands = [dataset.GetRasterBand(n + 1) for n in range(dataset.RasterCount)]
        names = [band.GetDescription().lower() for band in bands]
        usual = len(bands) // 2 if len(bands) > 7 else 0  # A cube's first bands are often empty.
        number = (names.index("speed") if "speed" in names else usual) + 1
        band, units = bands[number - 1], next(iter(stated_units(dataset, number)), "")
        size = {"buf_xsize": min(band.XSize, _SIDE), "buf_ysize": min(band.YSize, _SIDE)}
        values = band.ReadAsArray(**size).astype(float)
        values = values[np.isfinite(values) & (values != band.GetNoDataValue())]
        threshold, name = band.GetMetadataItem("THRESHOLD"), names[number - 1]
    if not values.size:
        return
    if units == "code":
        classes = [
            QgsPalettedRasterRenderer.Class(code, QColor(COLOURS[code % len(COLOURS)]), str(code))
            for code in np.unique(values[values > 0]).astype(int).tolist()
        ]
        layer.setRenderer(QgsPalettedRasterRenderer(layer.dataProvider(), number, classes))
    elif threshold or (recognise_units(units) and "uncert" not in name):
        low, high = visible_range(values)
        if threshold:
            low, high = 0.7 * float(threshold), max(high, 1.4 * float(threshold))
        colours = [
            QColor(*map(int, rgb), alpha) for rgb, alpha in zip(RAMP, (0, 210, 240, 255, 255))
        ]
        _ramp(layer, number, low, high, colours, units)
    else:
        low, high = (float(f"{each:.5g}") for each in np.percentile(values, [2, 98]))
        _ramp(
            layer, number, low, high if high > low else low + 1, list(map(QColor, VIRIDIS)), units
        )


def _ramp(
    layer: QgsRasterLayer, band: int, low: float, high: float, colours: list[QColor], units: str
) -> None:
    suffix = "" if units in ("", "1") else f" {units}"
    shares = np.linspace(0, 1, len(colours)).tolist()
    stops = [QgsGradientStop(*each) for each in zip(shares[1:-1], colours[1:-1])]
    ramp = QgsColorRampShader(
        low, high, QgsGradientColorRamp(colours[0], colours[-1], False, stops)
    )
    levels = [low + share * (high - low) for share in shares]
    ramp.setColorRampItemList(
        [
            QgsColorRampShader.ColorRampItem(at, c, f"{at:.4g}{suffix}")
            for at, c in zip(levels, colours)
        ]
    )
    legend = QgsColorRampLegendNodeSettings()
    legend.setSuffix(suffix)
    ramp.setLegendSettings(legend)
    shader = QgsRasterShader(low, high)
    shader.setRasterShaderFunction(ramp)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), band, shader)
    renderer.setClassificationMin(low)
    renderer.setClassificationMax(high)
    layer.setRenderer(renderer)
