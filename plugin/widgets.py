"""Small widgets that the docks share."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QObject, Qt, QTimer
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import (
    QAction,
    QDoubleSpinBox,
    QFormLayout,
    QHBoxLayout,
    QLabel,
    QSizePolicy,
    QToolButton,
    QWidget,
)

from ..algorithms.core.text import tr


def icon(name: str) -> QIcon:
    own = Path(__file__).parent / name
    return QIcon(str(own)) if own.is_file() else QgsApplication.getThemeIcon(f"/{name}")


def action(parent: QObject, picture: str, text: str, tip: str, checkable: bool = False) -> QAction:
    own = QAction(icon(picture), text, parent)
    own.setToolTip(tip)
    own.setCheckable(checkable)
    return own


def button(own: QAction, with_text: bool = True) -> QToolButton:
    widget = QToolButton()
    widget.setDefaultAction(own)
    if with_text:
        widget.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        widget.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
    return widget


def row(*widgets: QWidget) -> QWidget:
    box = QWidget()
    layout = QHBoxLayout(box)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(3)
    for widget in widgets:
        layout.addWidget(widget)
    return box


def form(*rows: tuple[str, QWidget]) -> QWidget:
    box = QWidget()
    layout = QFormLayout(box)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setVerticalSpacing(3)
    for text, widget in rows:
        layout.addRow(text, widget)
    return box


def plain_label() -> QLabel:
    """Names and messages hold the user's own text, which must not be read as HTML."""
    label = QLabel()
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    label.setWordWrap(True)
    return label


class OptionalNumber(QDoubleSpinBox):
    """Its lowest value stands for none."""

    def __init__(self, unset: float, high: float, decimals: int, suffix: str, tip: str) -> None:
        super().__init__()
        self.setDecimals(decimals)
        self.setRange(unset, high)
        self.setSuffix(suffix)
        self.setToolTip(tip)
        self.setSpecialValueText(tr("not set"))
        self.setKeyboardTracking(False)
        self.setMinimumWidth(70)
        self.setValue(unset)

    def get(self) -> float | None:
        return None if self.value() == self.minimum() else float(self.value())

    def set(self, value: float | None) -> None:
        if value != self.get():
            with quietly(self):
                self.setValue(self.minimum() if value is None else value)


def once(parent: QObject, slot: Callable[[], None]) -> QTimer:
    """Unlike ``QTimer.singleShot``, it can be stopped on unloading."""
    timer = QTimer(parent)
    timer.setSingleShot(True)
    timer.timeout.connect(slot)
    return timer


@contextmanager
def quietly(widget: QObject) -> Iterator[None]:
    earlier = widget.blockSignals(True)
    try:
        yield
    finally:
        widget.blockSignals(earlier)
