"""Selections are held in longitude and latitude, whatever the canvas and the data are in."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsGeometry,
    QgsWkbTypes,
)


def lonlat() -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem("EPSG:4326")


def to_lonlat(geometries: Sequence[QgsGeometry], crs: QgsCoordinateReferenceSystem) -> bool:
    """In place. False if one lies off the Earth."""
    transform = QgsCoordinateTransform(crs, lonlat(), QgsCoordinateTransformContext())
    try:
        for geometry in geometries:
            geometry.transform(transform)
    except QgsCsException:
        return False
    return True


def polygons(geometry: QgsGeometry) -> QgsGeometry:
    """Without the lines and points that cutting can leave."""
    geometry = QgsGeometry(geometry)
    if QgsWkbTypes.flatType(geometry.wkbType()) == QgsWkbTypes.Type.GeometryCollection:
        geometry.convertGeometryCollectionToSubclass(QgsWkbTypes.GeometryType.PolygonGeometry)
    if geometry.isEmpty() or geometry.type() != QgsWkbTypes.GeometryType.PolygonGeometry:
        return QgsGeometry()
    geometry.convertToMultiType()
    return geometry


def joined(first: QgsGeometry, second: QgsGeometry) -> QgsGeometry:
    return polygons(second if first.isEmpty() else first.makeValid().combine(second))


def without(first: QgsGeometry, second: QgsGeometry) -> QgsGeometry:
    return first if first.isEmpty() else polygons(first.makeValid().difference(second))
