"""Small widgets that the docks share."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QLocale, QObject, Qt, QTimer
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import (
    QAction,
    QComboBox,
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
    # A file's name has nowhere to break, and must not set the dock's width.
    policy = label.sizePolicy()
    policy.setHorizontalPolicy(QSizePolicy.Policy.Ignored)
    label.setSizePolicy(policy)
    return label


class OptionalNumber(QDoubleSpinBox):
    """Its lowest value stands for none. It takes a comma or a point, and shows a point."""

    def __init__(self, unset: float, high: float, decimals: int, suffix: str, tip: str) -> None:
        super().__init__()
        plain = QLocale.c()
        plain.setNumberOptions(
            QLocale.NumberOption.OmitGroupSeparator | QLocale.NumberOption.RejectGroupSeparator
        )
        self.setLocale(plain)
        self.setDecimals(decimals)
        self.setRange(unset, high)
        self.setSuffix(suffix)
        self.setToolTip(tip)
        self.setSpecialValueText(tr("not set"))
        self.setKeyboardTracking(False)
        self.setMinimumWidth(70)
        self.setValue(unset)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self._selecting = once(self, self.selectAll)

    def validate(self, text: str, position: int) -> Any:
        return super().validate(text.replace(",", "."), position)

    def valueFromText(self, text: str) -> float:
        return float(super().valueFromText(text.replace(",", ".")))

    def focusInEvent(self, event: Any) -> None:
        super().focusInEvent(event)
        self._selecting.start(0)  # after the click, so that typing replaces "not set"

    def wheelEvent(self, event: Any) -> None:
        event.ignore()  # Scrolling the dock must change no number.

    def get(self) -> float | None:
        return None if self.value() == self.minimum() else float(self.value())

    def set(self, value: float | None, anew: bool = False) -> None:
        """``anew`` also drops what has been typed and not yet entered."""
        if anew or value != self.get():
            with quietly(self):
                self.setValue(self.minimum() if value is None else value)


class Choice(QComboBox):
    """As narrow as the dock, whatever its items say."""

    def __init__(self, tip: str) -> None:
        super().__init__()
        narrow(self, tip)

    def fill(self, items: list[tuple[str, str]], chosen: str) -> None:
        """``items`` are data and text."""
        with quietly(self):
            fill(self, items)
            self.setCurrentIndex(self.findData(chosen))

    def wheelEvent(self, event: Any) -> None:
        event.ignore()


def narrow(box: QComboBox, tip: str) -> QComboBox:
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(4)
    box.setToolTip(tip)
    return box


def fill(box: QComboBox, items: list[tuple[str, str]]) -> None:
    if items != [(box.itemData(n), box.itemText(n)) for n in range(box.count())]:
        box.clear()
        for data, text in items:
            box.addItem(text, data)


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
