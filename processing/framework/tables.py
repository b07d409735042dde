"""Our tables as QGIS features."""

from __future__ import annotations

import math
import re
from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsVectorFileWriter,
    QgsWkbTypes,
)
from qgis.PyQt import QtCore

from ...algorithms.core.errors import PlumeFluxError
from ...algorithms.core.table import Field, Table
from ...algorithms.core.text import tr
from .run import Run

_CHECKED = "GPKG", "GeoJSON", "CSV", "ESRI Shapefile"
_ABOUT = (Field("units", str), Field("provenance", str))


def is_plain_file(target: str) -> bool:
    """As opposed to a temporary layer, a database table, or one layer of a GeoPackage."""
    return target != "TEMPORARY_OUTPUT" and not re.match(r"\w{3,}:|/vsi", target)


def write_file(table: Table, path: Path, run: Run) -> None:
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    if not options.driverName:
        raise PlumeFluxError(
            tr(
                "{file} names no vector format. End the name with .gpkg, for example.",
                file=path.name,
            )
        )
    options.fileEncoding = "UTF-8"
    options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(options.driverName)
    options.layerOptions = QgsVectorFileWriter.defaultLayerOptions(options.driverName)
    fields, geometry, crs = _layout(table)
    writer = QgsVectorFileWriter.create(
        str(path), fields, geometry, crs, run.context.transformContext(), options
    )
    try:
        if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
            raise _unwritable(path.name, writer.errorMessage())
        _fill(writer, table, fields, run, path.name)
    finally:
        del writer  # This closes the file.
    if options.driverName in _CHECKED and table.rows and _count(path) != len(table.rows):
        raise _unwritable(path.name, tr("it ends early"))


def _count(path: Path) -> int:
    """The last rows are written on closing, where a full disk raises no error."""
    from osgeo import ogr

    from ...algorithms.core.gdal_errors import gdal_errors

    with gdal_errors(lambda cause: str(_unwritable(path.name, cause))):
        file = ogr.Open(str(path))
        return int(file.GetLayer(0).GetFeatureCount()) if file and file.GetLayerCount() else 0


def write_sink(table: Table, name: str, run: Run) -> str:
    fields, geometry, crs = _layout(table)
    sink, identifier = run.algorithm.parameterAsSink(
        run.parameters, name, run.context, fields, geometry, crs
    )
    _fill(sink, table, fields, run, identifier)
    return identifier


def _layout(table: Table) -> tuple[QgsFields, QgsWkbTypes.Type, QgsCoordinateReferenceSystem]:
    types = QtCore.QMetaType.Type if Qgis.QGIS_VERSION_INT >= 33800 else QtCore.QVariant.Type
    text = types.QString if Qgis.QGIS_VERSION_INT >= 33800 else types.String
    fields = QgsFields()
    for field in (*table.fields, *_ABOUT):
        kind = {float: types.Double, int: types.Int, str: text}[field.kind]
        fields.append(QgsField(field.name, kind, comment=field.units))
    crs = QgsCoordinateReferenceSystem.fromWkt(table.crs)
    return fields, getattr(QgsWkbTypes.Type, table.geometry), crs


def _fill(sink: QgsFeatureSink, table: Table, fields: QgsFields, run: Run, name: str) -> None:
    about = [table.units(), run.provenance.as_json()]
    spreadsheet = name.lower().endswith(".csv")
    for row in table.rows:
        feature = QgsFeature(fields)
        values = [_attribute(field, row.get(field.name), spreadsheet) for field in table.fields]
        feature.setAttributes(values + about)
        if row.get("geometry"):
            geometry = QgsGeometry()
            geometry.fromWkb(row["geometry"])
            feature.setGeometry(geometry)
        if not sink.addFeature(feature):
            raise _unwritable(name, sink.lastError())
    if not sink.flushBuffer():
        raise _unwritable(name, sink.lastError())


def _attribute(field: Field, value: Any, spreadsheet: bool) -> Any:
    """A plain Python value: with a numpy scalar QGIS drops the whole row."""
    if value is None or (field.kind is float and not math.isfinite(value)):
        return None
    value = field.kind(value)
    if spreadsheet and field.kind is str and value.startswith(("=", "+", "-", "@", "\t", "\r")):
        return "'" + value  # or a spreadsheet would run it as a formula
    return value


def _unwritable(name: str, cause: str) -> PlumeFluxError:
    return PlumeFluxError(
        tr(
            "Cannot write {file} ({cause}). Check the free space, or use a GeoPackage.",
            file=name,
            cause=cause,
        )
    )
