"""The fields and the looks of the docks' own layers."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    QgsCoordinateTransformContext,
    QgsExpressionContextUtils,
    QgsLabelObstacleSettings,
    QgsPalLayerSettings,
    QgsProject,
    QgsProperty,
    QgsSymbolLayer,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)

from ..algorithms.core.gdal_errors import gdal_options
from ..algorithms.core.provenance import FORMAT_VERSION
from ..algorithms.core.text import tr
from . import workspace
from .layers import ROLE

KINDS = {
    "background": "MultiPolygon",
    "outline": "MultiPolygon",
    "transect": "LineString",
    "source": "Point",
    "result": "Point",
}
NUMBERS = "threshold", "noise", "peak"
_FORMAT = "plumeflux/format"
_SCENE = "plumeflux_scene"
_IN_SCENE = f'"scene" = coalesce(@{_SCENE}, "scene")'
_FIELDS = {
    "source": "plume:integer name scene threshold:double noise:double peak:double "
    "by_hand:integer method decision",
    "result": "plume:integer name time sensor layer lon:double lat:double status "
    "detected:integer rate:double rate_sigma:double rate_low:double rate_high:double "
    "rate_90:double verdict flags decision rate_method wind wind_speed:double wind_from:double "
    "wind_eff:double mass:double length:double warnings message label scene fingerprint",
}


def fields_of(role: str) -> dict[str, str]:
    pairs = (each.partition(":") for each in _FIELDS.get(role, "plume:integer name scene").split())
    return {name: kind or "string(0)" for name, _, kind in pairs}


def _pattern(role: str) -> QgsVectorLayer:
    fields = "".join(f"&field={name}:{kind}" for name, kind in fields_of(role).items())
    return QgsVectorLayer(f"{KINDS[role]}?crs=EPSG:4326{fields}", role, "memory")


def add_layers(roles: Sequence[str]) -> dict[str, QgsVectorLayer]:
    path = workspace.new_path("selections", ".gpkg") if roles else ""
    with gdal_options({"OGR_SQLITE_SYNCHRONOUS": "OFF"}):  # Nothing in it can be lost yet.
        for index, role in enumerate(roles):
            _create(path, role, first=not index)
    layers = {role: QgsVectorLayer(f"{path}|layername={role}", _title(role)) for role in roles}
    for role, layer in layers.items():
        layer.setCustomProperty(ROLE, role)
        layer.setCustomProperty(_FORMAT, FORMAT_VERSION)
        _dress(layer, role)
        QgsProject.instance().addMapLayer(layer, False)
        QgsProject.instance().layerTreeRoot().insertLayer(0, layer).setExpanded(False)
    return layers


def bring_up_to_date(layer: QgsVectorLayer, role: str) -> None:
    """Adds the fields that an older project lacks."""
    lacking = set(fields_of(role)) - set(layer.fields().names())
    if lacking:
        layer.dataProvider().addAttributes(
            [f for f in _pattern(role).fields() if f.name() in lacking]
        )
        layer.updateFields()
        layer.setLabelsEnabled(role == "result")  # The results bear the names.


def show_only(scene: str, layers: Sequence[QgsVectorLayer]) -> None:
    """The layers hold every scene's shapes, and draw those of one."""
    project = QgsProject.instance()
    if scene and QgsExpressionContextUtils.projectScope(project).variable(_SCENE) != scene:
        QgsExpressionContextUtils.setProjectVariable(project, _SCENE, scene)
        for layer in layers:
            layer.triggerRepaint()


def _title(role: str) -> str:
    return {
        "result": tr("Results"),
        "source": tr("Sources"),
        "outline": tr("Plumes"),
        "background": tr("Background"),
        "transect": tr("Transects"),
    }[role]


def _create(path: str, role: str, first: bool) -> None:
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerName = "GPKG", role
    options.layerOptions = ["SPATIAL_INDEX=NO"]
    if not first:
        options.actionOnExistingFile = (
            QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
        )
    failed, cause, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(
        _pattern(role), path, QgsCoordinateTransformContext(), options
    )
    if failed != QgsVectorFileWriter.WriterError.NoError:
        raise OSError(0, cause, path)


def _dress(layer: QgsVectorLayer, role: str) -> None:
    from ..processing.styles import vectors

    symbols = {
        "result": vectors.dot(),
        "source": vectors.dot(),
        "outline": vectors.outline(vectors.PLUME),
        "background": vectors.outline(vectors.BACKGROUND, hatched=True),
        "transect": vectors.line(vectors.TRANSECT),
    }
    shown = QgsProperty.fromExpression(f"coalesce({_IN_SCENE}, true)")
    part = symbols[role].symbolLayer(0)
    part.setDataDefinedProperty(QgsSymbolLayer.Property.PropertyLayerEnabled, shown)
    vectors.paint(layer, symbols[role])
    if role == "outline":  # Labels then keep off the plume.
        settings = QgsPalLayerSettings()
        settings.drawLabels = False
        settings.obstacleSettings().setType(QgsLabelObstacleSettings.ObstacleType.PolygonInterior)
        layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
        layer.setLabelsEnabled(True)
    if role == "result":
        doubt = "if(verdict = 'doubtful', '\\n' || verdict || ': ' || flags, '')"
        vectors.label(layer, f"if({_IN_SCENE}, concat(name, '\\n' || label, {doubt}), NULL)")
