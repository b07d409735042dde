"""A basemap on request. Nothing here touches the network until a layer is drawn."""

from __future__ import annotations

from qgis.core import QgsDataSourceUri, QgsProject, QgsRasterLayer, QgsSettings
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtWidgets import QLabel

OPENSTREETMAP = {"url": "https://tile.openstreetmap.org/{z}/{x}/{y}.png", "zmin": "0", "zmax": "19"}
CREDIT = "© OpenStreetMap contributors"
_GROUPS = "qgis/connections-xyz", "connections/xyz/items"  # before QGIS 3.30, and since
_KEYS = "url", "zmin", "zmax", "authcfg", "username", "password", "referer"
_PROPERTY = "plumeflux/credit"


def connections() -> dict[str, dict[str, str]]:
    settings, found = QgsSettings(), {}
    for group in _GROUPS:
        settings.beginGroup(group)
        for name in settings.childGroups():
            values = {key: str(settings.value(f"{name}/{key}") or "") for key in _KEYS}
            if values["url"]:
                found[name] = {key: text for key, text in values.items() if text not in ("", "-1")}
        settings.endGroup()
    return found


def add_basemap(name: str, connection: dict[str, str]) -> QgsRasterLayer:
    """Beneath all other layers, and only once."""
    address, project = QgsDataSourceUri(), QgsProject.instance()
    for key, value in {"type": "xyz", **connection}.items():
        address.setParam(key, value)
    source = bytes(address.encodedUri()).decode()
    for layer in project.mapLayersByName(name):
        if layer.providerType() == "wms" and (node := project.layerTreeRoot().findLayer(layer)):
            node.setItemVisibilityChecked(True)
            return layer
    layer = QgsRasterLayer(source, name, "wms")
    if "openstreetmap" in (name + connection["url"]).lower():
        metadata = layer.metadata()
        metadata.setRights([CREDIT])
        layer.setMetadata(metadata)
        layer.setCustomProperty(_PROPERTY, CREDIT)
    project.addMapLayer(layer, False)
    project.layerTreeRoot().addLayer(layer)
    return layer


class Credit(QLabel):
    """The attribution, in the canvas's corner for as long as its basemap shows."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(CREDIT, canvas)
        self._canvas = canvas
        self.setStyleSheet("background:rgba(255,255,255,200);color:#222;padding:1px 4px")
        canvas.layersChanged.connect(self._place)
        canvas.extentsChanged.connect(self._place)
        self._place()

    def remove(self) -> None:
        self._canvas.layersChanged.disconnect(self._place)
        self._canvas.extentsChanged.disconnect(self._place)
        self.setParent(None)

    def _place(self) -> None:
        self.adjustSize()
        self.move(self._canvas.width() - self.width(), self._canvas.height() - self.height())
        self.setVisible(any(layer.customProperty(_PROPERTY) for layer in self._canvas.layers()))
