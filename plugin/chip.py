"""A small image with a plume's outline on it."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import QLineF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QImage, QPainter, QPaintEvent, QPen
from qgis.PyQt.QtWidgets import QLabel


class Chip(QLabel):
    """Its text is the title, or says why there is no image."""

    def __init__(self) -> None:
        super().__init__()
        self.image = QImage()
        self._edges: list[QLineF] = []
        self.setAlignment(Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignTop)
        self.setWordWrap(True)
        self.setMinimumSize(90, 90)

    def display(self, title: str = "", rgb: Any = None, mask: Any = None) -> None:
        """``rgb`` is (3, rows, columns) of bytes."""
        self.image, self._edges = QImage(), []
        if rgb is not None:
            import numpy as np

            data, (rows, cols) = rgb.transpose(1, 2, 0).tobytes(), mask.shape
            self.image = QImage(data, cols, rows, 3 * cols, QImage.Format.Format_RGB888).copy()
            wide = np.pad(mask, 1)
            level = np.argwhere(wide[1:, 1:-1] != wide[:-1, 1:-1]).tolist()
            upright = np.argwhere(wide[1:-1, 1:] != wide[1:-1, :-1]).tolist()
            self._edges = [QLineF(x, y, x + 1, y) for y, x in level]
            self._edges += [QLineF(x, y, x, y + 1) for y, x in upright]
        self.setText(title)
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self.image.isNull():
            return
        top, painter = self.fontMetrics().height() + 2, QPainter(self)
        scale = min(self.width() / self.image.width(), (self.height() - top) / self.image.height())
        painter.translate((self.width() - scale * self.image.width()) / 2, top)
        painter.scale(scale, scale)
        painter.drawImage(QRectF(self.image.rect()), self.image)
        pen = QPen(QColor("#00a5e0"), 1)
        pen.setCosmetic(True)
        painter.setPen(pen)
        for edge in self._edges:
            painter.drawLine(edge)
        painter.end()
