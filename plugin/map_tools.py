"""Pointing and drawing on the canvas. Each gives a geometry in longitude and latitude."""

from __future__ import annotations

from collections.abc import Callable

from qgis.core import QgsGeometry, QgsPointXY, QgsWkbTypes
from qgis.gui import QgsMapCanvas, QgsMapMouseEvent, QgsMapTool, QgsRubberBand
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtGui import QColor, QKeyEvent

from .geometry import polygons, to_lonlat

_DRAG_PIXELS = 6


class PointTool(QgsMapTool):
    def __init__(self, canvas: QgsMapCanvas, done: Callable[[QgsGeometry], None]) -> None:
        super().__init__(canvas)
        self._done = done
        self.setCursor(Qt.CursorShape.CrossCursor)

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._give(QgsGeometry.fromPointXY(event.mapPoint()))

    def _give(self, geometry: QgsGeometry) -> None:
        crs = self.canvas().mapSettings().destinationCrs()
        if not geometry.isEmpty() and to_lonlat([geometry], crs):
            self._done(geometry)


class SketchTool(PointTool):
    """Drag for a freehand shape. Or click its corners, and end with a right or double click."""

    def __init__(
        self, canvas: QgsMapCanvas, done: Callable[[QgsGeometry], None], closed: bool
    ) -> None:
        super().__init__(canvas, done)
        self._closed, self._dragged = closed, False
        self._points: list[QgsPointXY] = []
        self._last: QPoint | None = None  # while the button is down
        self._band: QgsRubberBand | None = None

    def canvasPressEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._last = event.pos()
            self._points.append(event.mapPoint())

    def canvasMoveEvent(self, event: QgsMapMouseEvent) -> None:
        if self._last is not None and (event.pos() - self._last).manhattanLength() > _DRAG_PIXELS:
            self._last, self._dragged = event.pos(), self._dragged or len(self._points) == 1
            if self._closed:
                self._points.append(event.mapPoint())
        self._show([*self._points, event.mapPoint()])

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        self._last = None
        if self._dragged:
            self._points.append(event.mapPoint())
        if self._dragged or event.button() == Qt.MouseButton.RightButton:
            self._finish()

    def canvasDoubleClickEvent(self, event: QgsMapMouseEvent) -> None:
        self._finish()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self._clear()
        elif event.key() == Qt.Key.Key_Backspace and self._points:
            self._points.pop()
            self._show(self._points)
            event.ignore()  # which keeps it from the canvas

    def deactivate(self) -> None:
        self._clear()
        super().deactivate()

    def _shape(self, points: list[QgsPointXY]) -> QgsGeometry:
        if self._closed and len(points) > 2:
            return QgsGeometry.fromPolygonXY([points])
        return QgsGeometry.fromPolylineXY(points)

    def _show(self, points: list[QgsPointXY]) -> None:
        if self._band is None and len(points) > 1:
            self._band = QgsRubberBand(self.canvas(), QgsWkbTypes.GeometryType.LineGeometry)
            self._band.setStrokeColor(QColor("#d55e00"))
            self._band.setFillColor(QColor(213, 94, 0, 50))
            self._band.setWidth(2)
        if self._band is not None:
            self._band.setToGeometry(self._shape(points), None)

    def _finish(self) -> None:
        points = self._points
        self._clear()
        if len(points) > 1:
            shape = self._shape(points)
            self._give(polygons(shape.makeValid()) if self._closed else shape)

    def _clear(self) -> None:
        self._points, self._last, self._dragged = [], None, False
        if self._band is not None:
            self.canvas().scene().removeItem(self._band)
            self._band = None
