"""What a run takes from the desktop, which a layer's path alone would not bring back."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

from qgis.core import (
    QgsFields,
    QgsMapLayer,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ...algorithms.core.text import tr
from .run import Run

_MOST_SELECTED = 500  # Every row of an output carries the list.
_STEADY_IDS = "GPKG", "ESRI Shapefile", "GeoJSON"


def note_layer_settings(run: Run) -> None:
    """Before the work, during which the user may select something else."""
    for definition in run.algorithm.parameterDefinitions():
        name, kind = definition.name(), definition.type()
        raw = run.raw(name)
        reasons: list[str] = []
        if raw is not None and kind in ("point", "extent"):
            read = getattr(run.algorithm, f"parameterAs{kind.title()}Crs")
            crs = read(run.parameters, name, run.context)
            if crs.isValid() and re.match("$|USER:", crs.authid()):
                reasons.append(tr("a CRS that has no code"))
        elif raw is not None and kind in ("source", "raster", "multilayer"):
            for item in raw if isinstance(raw, (list, tuple)) else [raw]:
                reasons += _reasons(run, name, item)
        if reasons:
            run.unrepeatable[name] = ", ".join(dict.fromkeys(reasons))


def _reasons(run: Run, name: str, given: Any) -> Iterator[str]:
    layer = given
    if isinstance(given, QgsProcessingFeatureSourceDefinition):
        layer = given.source.valueAsString(run.context.expressionContext())[0]
        if given.featureLimit >= 0 or getattr(given, "filterExpression", ""):
            yield tr("a limit or a filter on its features")
    source = layer
    if isinstance(layer, str):
        layer = QgsProcessingUtils.mapLayerFromString(layer, run.context, False)
    if not (isinstance(layer, QgsMapLayer) and layer.dataProvider()):
        layer = None
    if (layer and layer.providerType() == "memory") or QgsProcessingUtils.tempFolder() in (
        layer.source() if layer else str(source)
    ):
        yield tr("a temporary layer")
    if layer and layer.crs() != layer.dataProvider().crs():
        yield tr("a CRS set in the layer's properties")
    if isinstance(layer, QgsRasterLayer) and _has_own_no_data(layer):
        yield tr("no-data set in the layer's properties")
    if isinstance(layer, QgsVectorLayer):
        yield from _vector_reasons(run, name, layer, getattr(given, "selectedFeaturesOnly", False))


def _has_own_no_data(layer: QgsRasterLayer) -> bool:
    own = layer.dataProvider()
    return any(
        own.userNoDataValues(band)
        or (own.sourceHasNoDataValue(band) and not own.useSourceNoDataValue(band))
        for band in range(1, layer.bandCount() + 1)
    )


def _vector_reasons(run: Run, name: str, layer: QgsVectorLayer, selected: bool) -> Iterator[str]:
    if layer.isModified():
        yield tr("edits that are not saved")
    fields, origins = layer.fields(), QgsFields.FieldOrigin
    added = origins.OriginJoin, origins.OriginExpression
    if any(fields.fieldOrigin(index) in added for index in range(fields.count())):
        yield tr("joined or virtual fields")
    if layer.providerType() not in ("ogr", "memory"):
        run.spellings[name] = f"{layer.providerType()}://{layer.publicSource()}"
    if selected and (subset := _as_subset(layer)):
        run.spellings[name] = subset
    elif selected:
        run.spellings.pop(name, None)
        yield tr("a selection of features")


def _as_subset(layer: QgsVectorLayer) -> str | None:
    ids = sorted(layer.selectedFeatureIds())
    steady = layer.providerType() == "ogr" and layer.storageType() in _STEADY_IDS
    query = layer.subsetString().lstrip().lower().startswith("select")
    if not steady or query or layer.isModified() or not 0 < len(ids) <= _MOST_SELECTED:
        return None
    keys = [layer.fields()[index].name() for index in layer.primaryKeyAttributes()]
    if not keys and layer.fields().lookupField("fid") >= 0:  # The field would hide the true id.
        return None
    key = f'"{keys[0]}"' if keys else "FID"
    wanted = f"{key} IN ({','.join(map(str, ids))})"
    if layer.subsetString():  # A selection outlasts a filter that hides some of it.
        wanted = f"({layer.subsetString()}) AND {wanted}"
    return f"{layer.publicSource().split('|subset=')[0]}|subset={wanted}"
