"""Parameters that hold layers and points."""

from __future__ import annotations

import os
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
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterPoint,
    QgsProcessingParameterRasterLayer,
    QgsProcessingUtils,
    QgsRasterLayer,
    QgsWkbTypes,
)

from ...algorithms.core.errors import PlumeFluxError
from ...algorithms.core.given import Place, RasterRef, Shape
from ...algorithms.core.text import tr
from .inputs import Input, as_text
from .run import Run

_NAME_FIELDS = ("name", "site", "label", "id")


def wkt(crs: QgsCoordinateReferenceSystem) -> str | None:
    preferred = QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED
    return crs.toWkt(preferred) if crs.isValid() else None


def _raster(run: Run, raw: Any) -> RasterRef:
    """A layer brings the CRS that the user assigned to it. A path is left to GDAL."""
    layer = raw if isinstance(raw, QgsRasterLayer) else None
    if layer is None:
        if hasattr(raw, "sink"):  # the output of an earlier step of a model
            raw = raw.sink.staticValue()
        layer = QgsProcessingUtils.mapLayerFromString(str(raw), run.context, False)
    if not isinstance(layer, QgsRasterLayer):
        ref = RasterRef(str(raw))
    elif layer.providerType() == "gdal":
        assigned = layer.crs() != layer.dataProvider().crs()
        ref = RasterRef(layer.source().split("|")[0], wkt(layer.crs()) if assigned else None)
    else:
        raise PlumeFluxError(
            tr(
                "{layer} is not a file that holds values. Export it as a GeoTIFF.",
                layer=layer.name(),
            )
        )
    run.uses_file(ref.path)
    return ref


def _check_opens(ref: RasterRef) -> None:
    from ...algorithms.formats.raster import Raster

    Raster(ref)


class RasterInput(Input[RasterRef]):
    def check(self, run: Run) -> None:
        _check_opens(self.read(run))

    def _define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterRasterLayer(self.name, self.label)

    def _parse(self, run: Run, raw: Any) -> RasterRef:
        if raw is None:
            raise self.refuse(raw, tr("a raster"))
        return _raster(run, raw)

    def _recorded(self, value: RasterRef) -> object:
        return value.path


class ProductInput(RasterInput):
    """A layer, or the path of a product that QGIS itself may be unable to open."""

    def check(self, run: Run) -> None:
        from ...algorithms.formats.products.opening import open_product

        open_product(self.read(run))

    def _define(self) -> QgsProcessingParameterDefinition:
        return _LayerOrPath(self.name, self.label)


class OptionalRaster(Input[Optional[RasterRef]]):
    def _define(self) -> QgsProcessingParameterDefinition:
        return _LayerOrPath(self.name, self.label, optional=True)

    def _parse(self, run: Run, raw: Any) -> RasterRef | None:
        return None if raw is None else _raster(run, raw)

    def _recorded(self, value: RasterRef) -> object:
        return value.path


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


class _LayerOrPath(QgsProcessingParameterRasterLayer):
    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        exists = isinstance(value, str) and os.path.exists(value)  # noqa: PTH110 (never raises)
        return exists or super().checkValueIsAcceptable(value, context)

    def createFileFilter(self) -> str:
        return tr("All files") + " (*)"  # ENVI data often has no extension.


@dataclass(frozen=True)
class RasterList(Input[list[RasterRef]]):
    optional: bool = False

    def check(self, run: Run) -> None:
        for ref in self.read(run):
            _check_opens(ref)

    def _define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterMultipleLayers(
            self.name, self.label, QgsProcessing.SourceType.TypeRaster, optional=self.optional
        )

    def _parse(self, run: Run, raw: Any) -> list[RasterRef]:
        if raw is None and not self.optional:
            raise self.refuse(raw, tr("one or more rasters"))
        items = raw if isinstance(raw, (list, tuple)) else [raw] if raw else []
        flat = [one for item in items for one in (item if isinstance(item, list) else [item])]
        return [_raster(run, item) for item in flat]

    def _recorded(self, value: list[RasterRef]) -> object:
        return [ref.path for ref in value]


class ProductList(RasterList):
    """Layers, or the paths of products that QGIS itself may be unable to open."""

    def check(self, run: Run) -> None:
        self.read(run)

    def _define(self) -> QgsProcessingParameterDefinition:
        kind = QgsProcessing.SourceType.TypeRaster
        return _LayersOrPaths(self.name, self.label, kind, optional=self.optional)


class _LayersOrPaths(QgsProcessingParameterMultipleLayers):
    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        items = value if isinstance(value, list) else [value]
        exist = all(isinstance(each, str) and os.path.exists(each) for each in items)  # noqa: PTH110
        return exist or super().checkValueIsAcceptable(value, context)


class ExtentInput(Input[list[Shape]]):
    def _define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterExtent(self.name, self.label, optional=True)

    def read(self, run: Run) -> list[Shape]:
        raw, arguments = run.raw(self.name), (run.parameters, self.name, run.context)
        if raw is None:
            return []
        box, crs = (
            run.algorithm.parameterAsExtent(*arguments),
            run.algorithm.parameterAsExtentCrs(*arguments),
        )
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

    def _parse(self, run: Run, raw: Any) -> Place | None:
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

    def read(self, run: Run) -> Place | None:
        return self._parse(run, run.raw(self.name))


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
