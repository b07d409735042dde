"""A figure in the dock, in the theme's own colours. Its menu saves it as a file."""

from __future__ import annotations

import threading
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QEvent, QLineF, QPointF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QImage, QMouseEvent, QPainter, QPaintEvent, QPen
from qgis.PyQt.QtWidgets import QAction, QMessageBox, QWidget

from ..algorithms.core.errors import PlumeFluxError
from ..algorithms.core.text import tr
from ..algorithms.report.drawing import FONT_POINTS, KINDS, can_draw, drawn, export
from ..algorithms.report.figure import Bar, Picture, Series
from .dialogs import ask_where_to_save

__all__ = ["BLUE", "GREEN", "GREY", "ORANGE", "Bar", "Chart", "Curve", "Picture", "Series"]

# Okabe and Ito's, which show on light and on dark.
BLUE, ORANGE, GREEN, GREY = "#3b97d3", "#e07b1f", "#009e73", "#8c8c8c"


class Curve(Series):
    """A series from its points."""

    def __init__(
        self,
        label: str,
        colour: str,
        points: Sequence[tuple[Any, float]],
        style: str = "line",
        places: Sequence[Any] = (),
    ) -> None:
        x, y = ([point[axis] for point in points] for axis in (0, 1))
        super().__init__(label, x, y, None, style, colour, places)


class Chart(QWidget):
    pointed = pyqtSignal(object)  # one of a series' places, or None

    def __init__(self) -> None:
        super().__init__()
        self.picture = Picture()
        self._image, self._drawn_for = QImage(), ()
        self._spots: list[tuple[QPointF, Any]] = []
        self._near: QPointF | None = None
        self.setMouseTracking(True)
        self.setMinimumSize(240, 120)
        self.save_action = QAction(tr("Save the figure…"), self)
        self.save_action.setEnabled(False)
        self.save_action.triggered.connect(self._ask_and_export)
        self.addAction(self.save_action)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)

    @property
    def ink(self) -> QColor:
        """QGIS's dark themes change the background but leave the palette's text black."""
        return QColor("#dddddd" if self.palette().base().color().lightness() < 128 else "#1d1d24")

    def display(self, picture: Picture) -> None:
        self.picture, self._near, self._spots, self._drawn_for = picture, None, [], ()
        self.save_action.setEnabled(not picture.empty)
        self.update()

    def export(self, path: Path) -> None:
        """On white and at a page's width, as PNG, SVG or PDF by the name's ending."""
        export(self.picture, Path(path))

    def _ask_and_export(self) -> None:
        path = ask_where_to_save(self, tr("Save the figure…"), {x: x.upper() for x in KINDS})
        try:
            if path:
                self.export(Path(path))
        except PlumeFluxError as error:
            QMessageBox.warning(self, "PlumeFlux", str(error))

    def showEvent(self, event: QEvent) -> None:
        # matplotlib's first import lists the system's fonts, which would freeze the window.
        threading.Thread(target=can_draw).start()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._spots:
            at = QPointF(event.pos())
            self._near, place = min(self._spots, key=lambda spot: QLineF(spot[0], at).length())
            self.pointed.emit(place)
            self.update()

    def leaveEvent(self, event: QEvent) -> None:
        self._near = None
        self.pointed.emit(None)
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        shown = not self.picture.empty and can_draw()
        if shown:
            self._draw()
        painter = QPainter(self)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.fillRect(self.rect(), self.palette().base())
        painter.setPen(QPen(self.ink, 1.5))
        if shown:
            painter.drawImage(0, 0, self._image)
            if self._near is not None:
                painter.drawEllipse(self._near, 5, 5)
        else:
            lacking = tr("This figure needs the Python package matplotlib.")
            flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
            text = self.picture.message if self.picture.empty else lacking
            painter.drawText(self.rect().adjusted(20, 0, -20, 0), flags, text)
        painter.end()

    def _draw(self) -> None:
        from ..algorithms.report.axes import x_numbers

        ratio, paper = self.devicePixelRatioF(), self.palette().base().color().name()
        wanted: Any = self.width(), self.height(), ratio, paper
        if wanted == self._drawn_for:
            return
        # Its letters are then a little smaller than the dock's own.
        dpi = 0.88 * 72 * self.fontInfo().pixelSize() / FONT_POINTS
        inches = self.width() / dpi, self.height() / dpi
        with drawn(self.picture, inches, dpi * ratio, self.ink.name(), paper) as figure:
            data, size = figure.canvas.print_to_buffer()
            to_pixels, self._spots = figure.axes[0].transData.transform, []
        self._image, self._drawn_for = QImage(data, *size, QImage.Format.Format_RGBA8888), wanted
        self._image = self._image.copy()  # Qt does not keep Python's bytes alive.
        self._image.setDevicePixelRatio(ratio)
        for curve in self.picture.curves:
            if len(curve.places):
                pixels = to_pixels(list(zip(x_numbers(curve), curve.y))) / ratio
                self._spots += [
                    (QPointF(x, self.height() - y), place)
                    for (x, y), place in zip(pixels.tolist(), curve.places)
                    if abs(x + y) < 1e9
                ]
