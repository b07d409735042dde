"""How an output looks when it is loaded. The style follows from what the layer holds."""

from __future__ import annotations

from collections import deque
from collections.abc import Mapping
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsRasterLayer,
    QgsVectorLayer,
)

from .rasters import style_raster
from .vectors import style_vector


def style(layer: QgsMapLayer) -> None:
    if isinstance(layer, QgsRasterLayer):
        style_raster(layer)
    elif isinstance(layer, QgsVectorLayer):
        style_vector(layer)
    layer.triggerRepaint()


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def postProcessLayer(self, layer: QgsMapLayer, context: Any, feedback: Any) -> None:
        style(layer)


_alive: deque[_Styler] = deque(maxlen=1000)  # QGIS does not keep the Python half of one.


def style_on_loading(context: QgsProcessingContext, results: Mapping[str, Any]) -> None:
    for value in results.values():
        if isinstance(value, str) and context.willLoadLayerOnCompletion(value):
            _alive.append(_Styler())
            context.layerToLoadOnCompletionDetails(value).setPostProcessor(_alive[-1])
