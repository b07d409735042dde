"""What the docks ask for: files, sources, and the passes of a band ratio."""

from __future__ import annotations

import re
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsMapLayerProxyModel,
    QgsPointXY,
    QgsVectorLayer,
)
from qgis.gui import QgsFileWidget, QgsMapCanvas, QgsMapLayerComboBox
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QLineEdit,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ..algorithms.core.errors import PlumeFluxError
from ..algorithms.core.text import tr
from .geometry import lonlat, to_lonlat
from .widgets import form, icon, row

Source = tuple[QgsGeometry, str]
_DEGREES = r"[+-]?\d+(?:[.,]\d+)?"


def ask_where_to_save(parent: QWidget, title: str, kinds: dict[str, str]) -> str:
    """``kinds`` are names by ending. The ending is added before the question of overwriting."""
    endings = {f"{name} (*.{ending})": ending for ending, name in kinds.items()}
    dialog = QFileDialog(parent, title, "", ";;".join(endings))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(next(iter(kinds)))
    dialog.filterSelected.connect(lambda chosen: dialog.setDefaultSuffix(endings[chosen]))
    try:
        while dialog.exec():
            path = str(dialog.selectedFiles()[0])
            if path.lower().endswith(tuple(f".{ending}" for ending in kinds)):
                return path
            # Qt takes the dot in "site.v2" for an ending. The whole name must be confirmed.
            dialog.selectFile(f"{path}.{dialog.defaultSuffix()}")
        return ""
    finally:
        dialog.deleteLater()


def confirmed(parent: QWidget, title: str, *rows: tuple[str, QWidget]) -> bool:
    dialog, kinds = QDialog(parent), QDialogButtonBox.StandardButton
    dialog.setWindowTitle(title)
    dialog.setMinimumWidth(420)
    buttons, layout = QDialogButtonBox(kinds.Ok | kinds.Cancel), QVBoxLayout(dialog)
    buttons.accepted.connect(dialog.accept)
    buttons.rejected.connect(dialog.reject)
    layout.addWidget(form(*rows))
    layout.addWidget(buttons)
    answer = bool(dialog.exec())
    dialog.deleteLater()
    return answer


def ask_for_source(parent: QWidget) -> list[Source]:
    name, lon, lat = QLineEdit(), QLineEdit(), QLineEdit()
    lon.setPlaceholderText("-111.7853")
    lat.setPlaceholderText("32.8196")
    rows = (tr("Longitude"), lon), (tr("Latitude"), lat), (tr("Name"), name)
    if not confirmed(parent, tr("Type a source"), *rows):
        return []
    point = QgsPointXY(degrees(lon.text(), 180), degrees(lat.text(), 90))
    return [(QgsGeometry.fromPointXY(point), name.text().strip())]


def degrees(text: str, most: float) -> float:
    plain = text.strip().replace("\u2212", "-").removesuffix("°")
    if re.fullmatch(_DEGREES, plain) and abs(value := float(plain.replace(",", "."))) <= most:
        return value
    raise PlumeFluxError(
        tr(
            "'{text}' is not a coordinate. Type decimal degrees, with a minus for west and south.",
            text=text,
        )
    )


def ask_for_layer_of_sources(parent: QWidget, scene: Any) -> list[Source]:
    box = QgsMapLayerComboBox()
    box.setFilters(QgsMapLayerProxyModel.Filter.PointLayer)
    box.setToolTip(tr("Its selected points, or else all that lie in the scene."))
    if not (
        confirmed(parent, tr("Sources from a layer"), (tr("Layer"), box)) and box.currentLayer()
    ):
        return []
    return sources_in(box.currentLayer(), scene)


def sources_in(layer: QgsVectorLayer, scene: Any) -> list[Source]:
    area = QgsGeometry.fromRect(scene.extent()).densifyByCount(20)
    to_lonlat([area], scene.crs())
    field, found = layer.fields().lookupField("name"), []
    for feature in layer.selectedFeatures() or layer.getFeatures():
        name = str(feature[field] or "") if field >= 0 else ""
        for at in feature.geometry().vertices():
            point = QgsGeometry.fromPointXY(QgsPointXY(at))
            if to_lonlat([point], layer.crs()) and area.intersects(point):
                found.append((point, name))
    if not found:
        raise PlumeFluxError(
            tr(
                "No point of {layer} lies in {scene}. Check their CRS.",
                layer=layer.name(),
                scene=scene.name(),
            )
        )
    return found


def _file_or_folder(parent: QWidget) -> tuple[QgsFileWidget, QWidget]:
    file, folder = QgsFileWidget(), QToolButton()
    folder.setIcon(icon("mIconFolder.svg"))
    folder.setToolTip(tr("A folder…"))
    folder.clicked.connect(
        lambda: file.setFilePath(QFileDialog.getExistingDirectory(parent) or file.filePath())
    )
    return file, row(file, folder)


def ask_for_passes(parent: QWidget, canvas: QgsMapCanvas) -> dict[str, Any]:
    """The parameters of ``bandratio``, or none."""
    (product, first), (reference, second) = _file_or_folder(parent), _file_or_folder(parent)
    second.setToolTip(
        tr("The same place on a date without the plume. It takes out most of the ground.")
    )
    area = QCheckBox(tr("Only what the map shows now"))
    crs: QgsCoordinateReferenceSystem = canvas.mapSettings().destinationCrs()
    area.setEnabled(crs.isValid() and bool(canvas.layers()))
    rows = (tr("Product"), first), (tr("Reference date"), second), (tr("Area"), area)
    if not (confirmed(parent, tr("Open a product"), *rows) and product.filePath()):
        return {}
    given: dict[str, Any] = {"PRODUCT": product.filePath()}
    if reference.filePath():
        given["REFERENCE_PRODUCT"] = [reference.filePath()]
    if area.isChecked():
        given["AREA"] = area_shown(canvas)
    return given


def area_shown(canvas: QgsMapCanvas) -> str:
    """As the text of an extent parameter."""
    crs, view = canvas.mapSettings().destinationCrs(), QgsGeometry.fromRect(canvas.extent())
    if not crs.authid().startswith("EPSG:"):
        to_lonlat([view], crs)
        crs = lonlat()
    box = view.boundingBox()
    return f"{box.xMinimum()},{box.xMaximum()},{box.yMinimum()},{box.yMaximum()} [{crs.authid()}]"
