"""Outlines with labels, arrows, and lines and points coloured by their value."""

from __future__ import annotations

from qgis.core import (
    QgsFillSymbol,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsGraduatedSymbolRenderer,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsRendererRange,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ...algorithms.core.table import units_in
from .lists import style_by_decade
from .rasters import VIRIDIS

PLUME, BACKGROUND, TRANSECT, INK = "#0072b2", "#009e73", "#d55e00", "#00372a"
_VALUES = "anomaly_percent", "value", "rate"
_CLASSES = 5


def style_vector(layer: QgsVectorLayer) -> None:
    names, kind, kinds = layer.fields().names(), layer.geometryType(), QgsWkbTypes.GeometryType
    value = next((name for name in _VALUES if name in names), None)
    if kind == kinds.PointGeometry and {"rate", "credit"} <= set(names):
        style_by_decade(layer)
    elif kind == kinds.PolygonGeometry:
        paint(layer, outline(BACKGROUND if "mean" in names else PLUME))
        _label_rates(layer)
    elif kind == kinds.LineGeometry and "east" in names:
        paint(layer, _arrow())
    elif kind in (kinds.LineGeometry, kinds.PointGeometry):
        symbol = line(PLUME) if kind == kinds.LineGeometry else dot()
        paint(layer, symbol)
        if value:
            _graduate(layer, value, symbol)
        _label_rates(layer)


def paint(layer: QgsVectorLayer, symbol: QgsSymbol) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(symbol.clone()))


def outline(colour: str, hatched: bool = False) -> QgsSymbol:
    look = {"outline_color": colour, "outline_width": "0.45", "color": colour}
    return QgsFillSymbol.createSimple(look | {"style": "b_diagonal" if hatched else "no"})


def line(colour: str) -> QgsSymbol:
    return QgsLineSymbol.createSimple({"color": colour, "width": "0.6"})


def dot() -> QgsSymbol:
    return QgsMarkerSymbol.createSimple({"color": "white", "outline_color": "black", "size": "2.6"})


def label(layer: QgsVectorLayer, expression: str) -> None:
    halo, look, settings = QgsTextBufferSettings(), QgsTextFormat(), QgsPalLayerSettings()
    halo.setEnabled(True)
    look.setBuffer(halo)
    settings.setFormat(look)
    settings.fieldName, settings.isExpression, settings.dist = expression, True, 2
    if layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry:
        settings.placement = QgsPalLayerSettings.Placement.Line
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def _label_rates(layer: QgsVectorLayer) -> None:
    names = layer.fields().names()
    if "age" in names or not {"name", "plume", "id"} & set(names):
        return
    own = [
        f"nullif(to_string(\"{name}\"), '')" for name in ("name", "id", "plume") if name in names
    ]
    text = f"coalesce({', '.join(own)})"
    if "rate_sigma" in names:
        rate = "round(rate, {0}) || ' ± ' || round(rate_sigma, {0})".format(
            "if(rate_sigma < 3, 1, 0)"
        )
        text = f"concat({text}, '\\n' || {rate} || ' kg/h')"
    if "verdict" in names:
        text = f"concat({text}, if(verdict = 'doubtful', '\\n' || verdict || ': ' || flags, ''))"
    if "frame" in names:  # A source has an outline in each frame, and needs one label.
        text = f"if(frame = minimum(frame, plume), {text}, NULL)"
    label(layer, text)


def _arrow() -> QgsSymbol:
    look = {"name": "filled_arrowhead", "color": INK, "outline_color": "white", "size": "2.2"}
    head, symbol = QgsMarkerLineSymbolLayer(), line(INK)
    head.setSubSymbol(QgsMarkerSymbol.createSimple(look | {"outline_width": "0.1"}))
    head.setPlacement(QgsMarkerLineSymbolLayer.Placement.LastVertex)
    symbol.setWidth(0.3)
    symbol.appendSymbolLayer(head)
    return symbol


def _graduate(layer: QgsVectorLayer, field: str, symbol: QgsSymbol) -> None:
    index = layer.fields().indexOf(field)
    low, high = layer.minimumValue(index), layer.maximumValue(index)
    if not (isinstance(low, float) and high > low):
        return
    units = units_in(str(next(layer.getFeatures())["units"]), field)
    first, middle, last = map(QColor, VIRIDIS[::2])
    ramp, ranges = QgsGradientColorRamp(first, last, False, [QgsGradientStop(0.5, middle)]), []
    for step in range(_CLASSES):
        start, end = (low + (high - low) * n / _CLASSES for n in (step, step + 1.000001))
        own = symbol.clone()
        own.setColor(ramp.color(step / (_CLASSES - 1)))
        ranges.append(QgsRendererRange(start, end, own, f"{start:.4g} … {end:.4g} {units}"))
    layer.setRenderer(QgsGraduatedSymbolRenderer(field, ranges))
