"""The project's layer tree."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.core import (
    QgsLayerTree,
    QgsLayerTreeNode,
    QgsMapLayer,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

ROLE = "plumeflux/role"  # marks the docks' own layers
# Clean ground is clear. QGIS takes this as premultiplied, so no part may exceed the alpha.
_NO_DATA = QColor(40, 40, 40, 75)


def add_on_top(layer: QgsMapLayer, visible: bool = True) -> QgsMapLayer:
    """In the style that its contents call for. A raster goes under the outlines."""
    from ..processing.styles import style

    style(layer)
    is_raster = isinstance(layer, QgsRasterLayer)
    if is_raster and layer.renderer() and not layer.renderer().nodataColor().isValid():
        layer.renderer().setNodataColor(_NO_DATA)
    project = QgsProject.instance()
    project.addMapLayer(layer, False)
    node = project.layerTreeRoot().insertLayer(_under_the_outlines() if is_raster else 0, layer)
    node.setItemVisibilityChecked(visible)
    node.setExpanded(visible)
    return layer


def bring_to_front(layer_id: str, others: Iterable[str]) -> None:
    """The ``others`` are hidden, or their plumes would show through its clean ground."""
    root = QgsProject.instance().layerTreeRoot()
    if (node := root.findLayer(layer_id)) is None:
        return
    for other in others:
        if hidden := root.findLayer(other):
            hidden.setItemVisibilityChecked(False)
            hidden.setExpanded(False)
    node.setExpanded(True)
    node.setItemVisibilityCheckedParentRecursive(True)
    # A layer in a group stays there, and the group moves.
    while node.parent().parent():
        node = node.parent()
    index = _under_the_outlines()
    if root.children().index(node) != index and not _holds_ours(node):
        root.insertChildNode(index, node.clone())
        root.removeChildNode(node)


def _holds_ours(node: QgsLayerTreeNode) -> bool:
    nodes = [node] if QgsLayerTree.isLayer(node) else node.findLayers()
    return any(each.layer() and each.layer().customProperty(ROLE) for each in nodes)


def _under_the_outlines() -> int:
    nodes = QgsProject.instance().layerTreeRoot().children()
    index = max((index + 1 for index, node in enumerate(nodes) if _holds_ours(node)), default=0)
    while index < len(nodes) and _is_vector(nodes[index]):
        index += 1
    return index


def _is_vector(node: QgsLayerTreeNode) -> bool:
    return bool(QgsLayerTree.isLayer(node)) and isinstance(node.layer(), QgsVectorLayer)


def show_layer(layer_id: str, visible: bool = True) -> bool:
    """Gives whether it showed before."""
    node = QgsProject.instance().layerTreeRoot().findLayer(layer_id)
    if node is None:
        return False
    earlier = bool(node.itemVisibilityChecked())
    node.setItemVisibilityChecked(visible)
    return earlier
