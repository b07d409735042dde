"""Our tables as QGIS features."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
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
from ...algorithms.core.provenance import Provenance
from ...algorithms.core.table import Field, Table
from ...algorithms.core.text import tr
from .places import LayerPlace
from .run import Run

_ABOUT = (Field("units", str), Field("provenance", str))


def write_file(
    table: Table, draft: Path, provenance: Provenance, place: LayerPlace, layer: str
) -> None:
    """By way of memory, because most of GDAL's vector drivers overlook a full disk."""
    from ...algorithms.formats.memory_files import count_rows, memory_folder, save_files

    name, options = place.path.name, _options(table, place, layer)
    fields, geometry, crs = _layout(table)
    with memory_folder() as folder:
        path = f"{folder}/{draft.name}"
        writer = QgsVectorFileWriter.create(
            path, fields, geometry, crs, QgsCoordinateTransformContext(), options
        )
        try:
            if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
                raise _unwritable(name, writer.errorMessage())
            _fill(writer, table, fields, provenance, name)
        finally:
            del writer  # This closes the file.
        save_files(folder, draft)
    readable = table.rows and options.driverName.upper() != "PGDUMP"
    if not draft.exists() or (readable and count_rows(draft) != len(table.rows)):
        raise _unwritable(name, tr("this format does not hold all of the table"))


def _options(table: Table, place: LayerPlace, layer: str) -> QgsVectorFileWriter.SaveVectorOptions:
    driver = QgsVectorFileWriter.driverForExtension(place.path.suffix)
    if not driver:
        raise PlumeFluxError(
            tr(
                "{file} names no vector format. End the name with .gpkg, for example.",
                file=place.path.name,
            )
        )
    of_file = QgsVectorFileWriter.defaultDatasetOptions(driver)
    of_layer = QgsVectorFileWriter.defaultLayerOptions(driver)
    if driver == "SQLite":
        of_layer = ["LAUNDER=NO"]  # or the layer would not have the name that was asked for
        if table.geometry == "NoGeometry":
            of_file = ["METADATA=NO"]  # or GDAL would not list it
    if place.is_database and place.geometry_column:
        of_layer = [f"GEOMETRY_NAME={place.geometry_column}", *of_layer]
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.fileEncoding, options.layerName = driver, "UTF-8", layer
    options.datasourceOptions, options.layerOptions = of_file, of_layer
    return options


def write_sink(table: Table, name: str, run: Run) -> str:
    fields, geometry, crs = _layout(table)
    sink, identifier = run.algorithm.parameterAsSink(
        run.parameters, name, run.context, fields, geometry, crs
    )
    _fill(sink, table, fields, run.provenance, identifier)
    return identifier


def _layout(table: Table) -> tuple[QgsFields, QgsWkbTypes.Type, QgsCoordinateReferenceSystem]:
    types = QtCore.QMetaType.Type if Qgis.QGIS_VERSION_INT >= 33800 else QtCore.QVariant.Type
    text = types.QString if Qgis.QGIS_VERSION_INT >= 33800 else types.String
    fields = QgsFields()
    for field in (*table.fields, *_ABOUT):
        kind = {float: types.Double, int: types.Int, str: text}[field.kind]
        fields.append(QgsField(field.name, kind, comment=field.units))
    crs = QgsCoordinateReferenceSystem()
    if table.crs:
        crs.createFromString(table.crs)  # WKT, or a code
    return fields, getattr(QgsWkbTypes.Type, table.geometry), crs


def _fill(
    sink: QgsFeatureSink, table: Table, fields: QgsFields, provenance: Provenance, name: str
) -> None:
    about = [table.units(), provenance.as_json()]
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
            "Cannot write {file} ({cause}). Use a GeoPackage file.",
            file=name,
            cause=cause,
        )
    )
