"""The project's layer tree."""

from __future__ import annotations

from qgis.core import QgsMapLayer, QgsProject


def add_on_top(layer: QgsMapLayer, visible: bool = True) -> QgsMapLayer:
    """In the style that its contents call for."""
    from ..processing.styles import style

    style(layer)
    project = QgsProject.instance()
    project.addMapLayer(layer, False)
    node = project.layerTreeRoot().insertLayer(0, layer)
    node.setItemVisibilityChecked(visible)
    node.setExpanded(visible)
    return layer


def show_layer(layer_id: str, visible: bool = True) -> bool:
    """Gives whether it showed before."""
    node = QgsProject.instance().layerTreeRoot().findLayer(layer_id)
    if node is None:
        return False
    earlier = bool(node.itemVisibilityChecked())
    node.setItemVisibilityChecked(visible)
    return earlier
