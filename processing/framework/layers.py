"""Parameters that hold vector layers, points, extents and a CRS."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Optional

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessing,
    QgsProcessingFeatureSource,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterPoint,
    QgsWkbTypes,
)

from ...algorithms.core.text import tr
from ...algorithms.core.user_input import Place, Shape
from .inputs import Input
from .run import Run
from .values import as_text

_NAME_FIELDS = ("name", "site", "label", "id")


def wkt(crs: QgsCoordinateReferenceSystem) -> str | None:
    preferred = QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED
    return crs.toWkt(preferred) if crs.isValid() else None


class CrsInput(Input[Optional[str]]):
    def _define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterCrs(self.name, self.label, optional=True)

    def read(self, run: Run) -> str | None:
        raw = run.raw(self.name)
        if raw is None or (isinstance(raw, QgsCoordinateReferenceSystem) and not raw.isValid()):
            return None
        crs = run.algorithm.parameterAsCrs(run.parameters, self.name, run.context)
        if not crs.isValid():
            raise self.refuse(raw, tr("a CRS such as EPSG:32612"))
        run.record[self.name] = crs.authid() or wkt(crs)
        return wkt(crs)


class ExtentInput(Input[list[Shape]]):
    def _define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterExtent(self.name, self.label, optional=True)

    def read(self, run: Run) -> list[Shape]:
        raw, arguments = run.raw(self.name), (run.parameters, self.name, run.context)
        if raw is None:
            return []
        box = run.algorithm.parameterAsExtent(*arguments)
        crs = run.algorithm.parameterAsExtentCrs(*arguments)
        if box.isEmpty():
            raise self.refuse(raw, tr("an extent such as 15.39,15.42,54.87,54.89 [EPSG:4326]"))
        run.record[self.name] = (
            f"{box.xMinimum()},{box.xMaximum()},{box.yMinimum()},{box.yMaximum()}"
            + f" [{crs.authid()}]" * bool(crs.authid())
        )
        return [Shape(bytes(QgsGeometry.fromRect(box).asWkb()), wkt(crs))]


class PointInput(Input[Optional[Place]]):
    def _define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterPoint(self.name, self.label, optional=True)

    def read(self, run: Run) -> Place | None:
        raw = run.raw(self.name)
        if raw is None:
            return None
        arguments = run.parameters, self.name, run.context
        crs = run.algorithm.parameterAsPointCrs(*arguments)
        # QGIS would take an unknown CRS for the project's, and unreadable text for 0,0.
        named = re.search(r"\[(.+)\]", raw) if isinstance(raw, str) else None
        readable = run.algorithm.parameterDefinition(self.name).checkValueIsAcceptable(raw)
        if not readable or (named and not QgsCoordinateReferenceSystem(named[1]).isValid()):
            raise self.refuse(raw, tr("a point such as -111.785,32.82 [EPSG:4326]"))
        point = run.algorithm.parameterAsPoint(*arguments)
        authority = f" [{crs.authid()}]" if crs.authid() else ""
        run.record[self.name] = f"{point.x()},{point.y()}{authority}"
        return Place(point.x(), point.y(), wkt(crs))


def _features(
    parameter: Input[Any], run: Run, raw: Any, kind: QgsWkbTypes.GeometryType, wanted: str
) -> tuple[list[QgsFeature], str | None]:
    """The features that have a geometry, and their CRS."""
    source = run.algorithm.parameterAsSource(run.parameters, parameter.name, run.context)
    if source is None:
        raise parameter.refuse(raw, tr("a vector layer that QGIS can open"))
    layer = run.algorithm.parameterAsVectorLayer(run.parameters, parameter.name, run.context)
    location = layer.publicSource() if layer else source.sourceName()
    in_memory = layer and layer.providerType() == "memory"
    run.record[parameter.name] = source.sourceName() if in_memory else location
    if getattr(raw, "selectedFeaturesOnly", False):
        run.record[parameter.name] += " (selected features)"
    run.uses_file(location)
    # A hand-drawn outline often crosses itself, and still says clearly which pixels it holds.
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    features = [
        feature
        for feature in source.getFeatures(QgsFeatureRequest(), unchecked)
        if feature.geometry().type() == kind and not feature.geometry().isEmpty()
    ]
    if not features:
        raise parameter.refuse(Path(location).name, wanted)
    crs = wkt(source.sourceCrs())
    if crs is None:
        run.feedback.warn(
            tr(
                "{layer} has no CRS, so it is taken to be in the raster's.",
                layer=source.sourceName(),
            )
        )
    return features, crs


def _attributes(feature: QgsFeature) -> dict[str, str]:
    return dict(zip(map(str.lower, feature.fields().names()), map(as_text, feature.attributes())))


def _name(feature: QgsFeature) -> str:
    values = _attributes(feature)
    return next((values[field] for field in _NAME_FIELDS if values.get(field)), "")


@dataclass(frozen=True)
class PolygonLayer(Input[list[Shape]]):
    required: bool = False

    def _define(self) -> QgsProcessingParameterDefinition:
        kinds = [QgsProcessing.SourceType.TypeVectorPolygon]
        return QgsProcessingParameterFeatureSource(
            self.name, self.label, kinds, optional=not self.required
        )

    def read(self, run: Run) -> list[Shape]:
        wanted = tr("a layer with polygons in it")
        if self.required and run.raw(self.name) is None:
            raise self.refuse(None, wanted)
        return _shapes(self, run, QgsWkbTypes.GeometryType.PolygonGeometry, wanted)


class LineLayer(Input[list[Shape]]):
    def _define(self) -> QgsProcessingParameterDefinition:
        kinds = [QgsProcessing.SourceType.TypeVectorLine]
        return QgsProcessingParameterFeatureSource(self.name, self.label, kinds, optional=True)

    def read(self, run: Run) -> list[Shape]:
        wanted = tr("a layer with lines in it")
        return _shapes(self, run, QgsWkbTypes.GeometryType.LineGeometry, wanted)


def _shapes(
    parameter: Input[Any], run: Run, kind: QgsWkbTypes.GeometryType, wanted: str
) -> list[Shape]:
    raw = run.raw(parameter.name)
    features, crs = ([], None) if raw is None else _features(parameter, run, raw, kind, wanted)
    return [
        Shape(bytes(each.geometry().asWkb()), crs, _name(each), _attributes(each))
        for each in features
    ]


class PointLayer(Input[list[Place]]):
    def _define(self) -> QgsProcessingParameterDefinition:
        kinds = [QgsProcessing.SourceType.TypeVectorPoint]
        return QgsProcessingParameterFeatureSource(self.name, self.label, kinds, optional=True)

    def read(self, run: Run) -> list[Place]:
        raw = run.raw(self.name)
        if raw is None:
            return []
        kind, wanted = QgsWkbTypes.GeometryType.PointGeometry, tr("a layer with points in it")
        features, crs = _features(self, run, raw, kind, wanted)
        points = [(point, _name(each)) for each in features for point in each.geometry().vertices()]
        return [
            Place(point.x(), point.y(), crs, name or tr("source {number}", number=number))
            for number, (point, name) in enumerate(points, 1)
        ]
