"""Parameters that hold a table, and the name of one of its columns."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any, Optional

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsGeometry,
    QgsPointXY,
    QgsProcessing,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsWkbTypes,
)

from ...algorithms.core.text import tr
from .inputs import Input, is_path
from .run import Run
from .values import as_text

if TYPE_CHECKING:
    from ...algorithms.formats.tables.cells import TextTable

_OWN_READER = (".csv", ".tsv", ".txt", ".dat", ".ict", ".xlsx", ".ods")


@dataclass(frozen=True)
class TableInput(Input[Optional["TextTable"]]):
    """A text file or workbook goes to our own reader, and any other layer through QGIS."""

    expected: Sequence[str] = ()
    optional: bool = False
    code_page: Input[str] | None = None

    def check(self, run: Run) -> None:
        if run.raw(self.name) is None:
            self.read(run)

    def read(self, run: Run) -> TextTable | None:
        return None if run.raw(self.name) is None and self.optional else self._table(run)

    def _table(self, run: Run) -> TextTable:
        from ...algorithms.formats.tables.reading import read_table

        raw = run.raw(self.name)
        if isinstance(raw, str) and raw.lower().endswith(_OWN_READER) and Path(raw).is_file():
            run.record[self.name] = raw
            run.uses_file(raw)
            return read_table(
                Path(raw), self.expected, run[self.code_page] if self.code_page else ""
            )
        source = run.algorithm.parameterAsSource(run.parameters, self.name, run.context)
        if source is None:
            raise self.refuse(raw, tr("a table or a vector layer"))
        return self._from_features(run, source)

    def _define(self) -> QgsProcessingParameterDefinition:
        kinds = [QgsProcessing.SourceType.TypeVector]
        return _SourceOrPath(self.name, self.label, kinds, optional=self.optional)

    def _from_features(self, run: Run, source: Any) -> TextTable:
        from ...algorithms.formats.tables.cells import TextTable
        from ...algorithms.formats.tables.heading import Heading

        layer = run.algorithm.parameterAsVectorLayer(run.parameters, self.name, run.context)
        on_disk = layer and layer.providerType() != "memory"
        run.record[self.name] = layer.publicSource() if on_disk else source.sourceName()
        run.uses_file(run.record[self.name])
        kind, placed = QgsWkbTypes.geometryType(source.wkbType()), source.sourceCrs().isValid()
        points = kind == QgsWkbTypes.GeometryType.PointGeometry
        linear = placed and kind == QgsWkbTypes.GeometryType.LineGeometry
        request, rows, lines = QgsFeatureRequest(), [], []
        if (points or linear) and placed:
            lonlat = QgsCoordinateReferenceSystem("EPSG:4326")
            request.setDestinationCrs(lonlat, run.context.transformContext())
        for number, feature in enumerate(source.getFeatures(request), 1):
            cells = [as_text(value) for value in feature.attributes()]
            if points:
                point = feature.geometry().vertexAt(0)
                cells += [repr(point.x()), repr(point.y())]
            elif linear:
                vertices = [QgsPointXY(each) for each in feature.geometry().vertices()]
                lines.append(bytes(QgsGeometry.fromPolylineXY(vertices).asWkb()))
            rows.append((number, cells))
            if not number % 5000:
                run.feedback.progress(0)
        if not rows:
            raise self.refuse(source.sourceName(), tr("a table with rows in it"))
        names = [*source.fields().names(), *("geometry_lon", "geometry_lat") * points]
        path = Path(run.record[self.name].split("|")[0])
        return TextTable(
            path.name, [Heading.of(n) for n in names], rows, folder=path.parent, lines=lines
        )


class RequiredTable(TableInput):
    def read(self, run: Run) -> TextTable:
        return self._table(run)


class _SourceOrPath(QgsProcessingParameterFeatureSource):
    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        return is_path(value) or super().checkValueIsAcceptable(value, context)


@dataclass(frozen=True)
class FieldName(Input[str]):
    parent: str = "INPUT"
    optional: bool = False

    def _define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterField(
            self.name, self.label, parentLayerParameterName=self.parent, optional=self.optional
        )

    def _parse(self, run: Run, raw: Any) -> str:
        if raw is None and not self.optional:
            raise self.refuse(raw, tr("the name of a field"))
        return "" if raw is None else str(raw)
