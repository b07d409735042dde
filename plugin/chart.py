"""A small chart in the theme's own colours."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from qgis.core import QgsGeometry
from qgis.PyQt.QtCore import QEvent, QLineF, QPointF, QRectF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent, QPen, QPolygonF
from qgis.PyQt.QtWidgets import QWidget

from ..algorithms.report.axis import Axis

# Okabe and Ito's, which show on light and on dark.
BLUE, ORANGE, GREEN, GREY = "#3b97d3", "#e07b1f", "#009e73", "#8c8c8c"
_ALIGN = Qt.AlignmentFlag


@dataclass(frozen=True)
class Curve:
    label: str
    colour: str
    points: Sequence[tuple[float, float]]
    style: str = "line"  # or dots, columns
    places: Sequence[QgsGeometry] = ()  # on the map, for each point


@dataclass(frozen=True)
class Bar:
    label: str
    value: float
    limits: tuple[float, float] | None = None  # With them it is a dot on a line.
    colour: str = BLUE


@dataclass(frozen=True)
class Picture:
    x_label: str = ""
    y_label: str = ""
    curves: Sequence[Curve] = field(default_factory=list)
    bars: Sequence[Bar] = field(default_factory=list)
    message: str = ""  # for when there is neither


class Chart(QWidget):
    pointed = pyqtSignal(object)  # a geometry, or None

    def __init__(self) -> None:
        super().__init__()
        self.picture = Picture()
        self._spots: list[tuple[QPointF, QgsGeometry]] = []
        self._near: QPointF | None = None
        self.setMouseTracking(True)
        self.setMinimumSize(240, 120)

    @property
    def ink(self) -> QColor:
        """QGIS's dark themes change the background but leave the palette's text black."""
        return QColor("#dddddd" if self.palette().base().color().lightness() < 128 else "#1d1d24")

    def display(self, picture: Picture) -> None:
        self.picture, self._near = picture, None
        self.update()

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
        painter, self._spots = QPainter(self), []
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.fillRect(self.rect(), self.palette().base())
        painter.setPen(self.ink)
        if self.picture.bars:
            self._bars(painter)
        elif any(curve.points for curve in self.picture.curves):
            self._curves(painter)
        else:
            flags = _ALIGN.AlignCenter | Qt.TextFlag.TextWordWrap
            painter.drawText(self.rect().adjusted(20, 0, -20, 0), flags, self.picture.message)
        painter.end()

    def _text(self, painter: QPainter, text: str, x: float, y: float, side: float = 0.5) -> None:
        """``side`` is the share of the text that lies left of x."""
        metrics = self.fontMetrics()
        painter.setPen(self.ink)
        painter.drawText(
            QPointF(x - side * metrics.horizontalAdvance(text), y + metrics.ascent() / 2 - 1), text
        )

    def _rule(self, painter: QPainter, *ends: float) -> None:
        painter.setPen(QColor(128, 128, 128, 60))
        painter.drawLine(QLineF(*ends))

    def _x_axis(self, painter: QPainter, low: float, high: float, left: float, top: float) -> Axis:
        line = self.fontMetrics().height()
        x, bottom = Axis(low, high, left, self.width() - 3 * line), self._bottom
        for tick in x.ticks:
            self._rule(painter, x(tick), top, x(tick), bottom)
            self._text(painter, f"{tick:g}", x(tick), bottom + 0.6 * line)
        self._text(painter, self.picture.x_label, (x.start + x.end) / 2, bottom + 1.5 * line)
        return x

    @property
    def _bottom(self) -> float:
        return float(self.height() - 2.2 * self.fontMetrics().height())

    def _curves(self, painter: QPainter) -> None:
        line, curves = self.fontMetrics().height(), [c for c in self.picture.curves if c.points]
        xs, ys = zip(*(point for curve in curves for point in curve.points))
        y = Axis(min(*ys, 0), max(*ys, 0), self._bottom, 1.6 * line)
        x = self._x_axis(painter, min(xs), max(xs), 4 * line, y.end)
        for tick in y.ticks[:: 1 + (y.start - y.end < line * len(y.ticks))]:
            self._rule(painter, x.start, y(tick), x.end, y(tick))
            self._text(painter, f"{tick:g}", x.start - 5, y(tick), 1)
        self._text(painter, self.picture.y_label, 6, 0.6 * line, 0)
        right = x.end
        for curve in curves:
            points, colour = [QPointF(x(a), y(b)) for a, b in curve.points], QColor(curve.colour)
            self._spots += zip(points, curve.places)
            if curve.style == "columns":
                width = 0.9 * (points[-1].x() - points[0].x()) / max(len(points) - 1, 1)
                for at in points:
                    painter.fillRect(
                        QRectF(at.x() - width / 2, at.y(), width, y(0) - at.y()), colour
                    )
            elif curve.style == "dots":
                painter.setPen(QPen(colour, 5, cap=Qt.PenCapStyle.RoundCap))
                painter.drawPoints(QPolygonF(points))
            else:
                painter.setPen(QPen(colour, 1.5))
                painter.drawPolyline(QPolygonF(points))
            if curve.label:
                self._text(painter, curve.label, right, 0.6 * line, 1)
                right -= self.fontMetrics().horizontalAdvance(curve.label) + 30
                painter.fillRect(QRectF(right + 14, 0.6 * line - 2, 12, 4), colour)
        if self._near is not None:
            painter.setPen(QPen(self.ink, 1.5))
            painter.drawEllipse(self._near, 5, 5)

    def _bars(self, painter: QPainter) -> None:
        bars, metrics = self.picture.bars, self.fontMetrics()
        values = [0, *(end for bar in bars for end in bar.limits or (bar.value,))]
        room = min(max(metrics.horizontalAdvance(bar.label) for bar in bars), self.width() // 2)
        x = self._x_axis(painter, min(values), max(values), room + 16, 4)
        step = (self._bottom - 4) / len(bars)
        for index, bar in enumerate(bars):
            y, colour = 4 + step * (index + 0.5), QColor(bar.colour)
            self._text(
                painter,
                metrics.elidedText(bar.label, Qt.TextElideMode.ElideRight, room + 2),
                x.start - 8,
                y,
                1,
            )
            if bar.limits:
                painter.setPen(QPen(colour, 2))
                painter.drawLine(QLineF(x(bar.limits[0]), y, x(bar.limits[1]), y))
                painter.setBrush(colour)
                painter.drawEllipse(QPointF(x(bar.value), y), 3.5, 3.5)
            else:
                height = min(0.7 * step, 18)
                painter.fillRect(QRectF(x(0), y - height / 2, x(bar.value) - x(0), height), colour)
            self._text(
                painter, f"{bar.value:.1f}", x(bar.limits[1] if bar.limits else bar.value) + 6, y, 0
            )
