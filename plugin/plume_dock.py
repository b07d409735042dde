"""The dock in which a plume is picked and its rate is read."""

from __future__ import annotations

import math
from collections.abc import Mapping
from html import escape

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QAction,
    QDockWidget,
    QFrame,
    QHeaderView,
    QLabel,
    QMenu,
    QProgressBar,
    QScrollArea,
    QSlider,
    QToolButton,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from ..algorithms.core.text import tr
from . import results
from .analysis import Analysis
from .figures import Figures
from .selection import Selection
from .settings_panels import MethodPanel, ScenePanel, WindPanel
from .widgets import OptionalNumber, button, plain_label, quietly, row

_STEPS = 200
_BUTTONS = (
    *("product", "basemap", "source", "search", "add", "cut", "transect", "background", "suggest"),
    *("report", "plots", "export"),
)
_ICONS_ALONE = "undo", "redo", "remove", "cancel", "clear"
_NUMBER = Qt.ItemDataRole.UserRole


class PlumeDock(QDockWidget):
    def __init__(
        self, analysis: Analysis, actions: Mapping[str, QAction], menus: Mapping[str, QMenu]
    ) -> None:
        super().__init__("PlumeFlux")
        self.setObjectName("PlumeFluxPlumeDock")
        self._analysis, self._actions = analysis, actions
        self.scene, self.wind = ScenePanel(analysis), WindPanel(analysis)
        self.method = MethodPanel(analysis)
        self.buttons = {
            name: button(actions[name], name not in _ICONS_ALONE)
            for name in _BUTTONS + _ICONS_ALONE
        }
        modes = QToolButton.ToolButtonPopupMode
        for name, menu in menus.items():
            self.buttons[name].setMenu(menu)
            at_once = name in ("product", "export")
            self.buttons[name].setPopupMode(
                modes.InstantPopup if at_once else modes.MenuButtonPopup
            )
        self._shown: int | None = None
        self._build_list()
        self._build_threshold()
        self.rate, self.details, self.warnings = plain_label(), plain_label(), plain_label()
        self.verdict = plain_label()
        font = self.rate.font()
        font.setBold(True)
        font.setPointSizeF(1.2 * font.pointSizeF())
        self.rate.setFont(font)
        bar = QProgressBar()
        bar.setRange(0, 100)
        bar.setMaximumHeight(8)
        bar.setTextVisible(False)
        self._bar = bar
        analysis.runner.progressed.connect(self._advance)
        self._busy = row(bar, self.buttons["cancel"])
        policy = self._busy.sizePolicy()
        policy.setRetainSizeWhenHidden(True)
        self._busy.setSizePolicy(policy)
        self._lay_out()
        analysis.changed.connect(self.refresh)
        self.visibilityChanged.connect(self.refresh)

    def _build_list(self) -> None:
        self.plumes = QTreeWidget()
        self.plumes.setHeaderLabels([tr("Plume"), "kg/h"])
        self.plumes.setRootIsDecorated(False)
        self.plumes.setFixedHeight(int(5.2 * self.fontMetrics().height()))
        self.plumes.header().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.plumes.setToolTip(tr("Double-click a name to change it."))
        analysis = self._analysis
        self.plumes.currentItemChanged.connect(
            lambda item: analysis.choose(item and item.data(0, _NUMBER))
        )
        self.plumes.itemChanged.connect(
            lambda item: analysis.edit(item.data(0, _NUMBER), name=item.text(0))
        )

    def _build_threshold(self) -> None:
        tip = tr(
            "Pixels above this, in the input's units, are plume. By default it follows the noise."
        )
        self.slider, self.threshold = (
            QSlider(Qt.Orientation.Horizontal),
            OptionalNumber(0, 1e25, 3, "", tip),
        )
        self.slider.setRange(0, _STEPS)
        self.slider.setToolTip(tip)
        self.threshold.setFixedWidth(90)
        self.threshold.setSpecialValueText("auto")
        self.slider.valueChanged.connect(self._slid)
        self.slider.sliderReleased.connect(self._slid)
        self.threshold.valueChanged.connect(lambda: self._analysis.grow(self.threshold.get()))

    def _lay_out(self) -> None:
        def buttons(*names: str) -> QWidget:
            return row(*(self.buttons[name] for name in names))

        upper, whole, scroll = QWidget(), QWidget(), QScrollArea()
        layout = QVBoxLayout(upper)
        layout.setContentsMargins(4, 4, 4, 0)
        layout.setSpacing(4)
        for widget in (
            buttons("product", "basemap"),
            self.scene,
            buttons("source", "search"),
            row(self.plumes, self._beside_the_list()),
            row(QLabel(tr("Threshold")), self.slider, self.threshold),
            buttons("add", "cut", "transect"),
            buttons("background", "suggest", "clear"),
            self.wind,
            self.method,
            self.warnings,
        ):
            layout.addWidget(widget)
        layout.addStretch()
        scroll.setWidget(upper)
        scroll.setWidgetResizable(True)
        scroll.setFrameShape(QFrame.Shape.NoFrame)
        self._scroll = scroll
        # The result stays in sight however small the dock is.
        layout = QVBoxLayout(whole)
        layout.setContentsMargins(4, 0, 4, 4)
        layout.setSpacing(3)
        layout.addWidget(scroll, 1)
        outputs = buttons("report", "plots", "export")
        for widget in (self.rate, self.verdict, self.details, outputs, self._busy):
            layout.addWidget(widget)
        self.setWidget(whole)

    def _beside_the_list(self) -> QWidget:
        box = QWidget()
        layout = QVBoxLayout(box)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(1)
        for name in ("undo", "redo", "remove"):
            layout.addWidget(self.buttons[name])
        return box

    def _advance(self, percent: float) -> None:
        self._bar.setValue(round(percent))

    def refresh(self, *_: object) -> None:
        if not self.isVisible():
            return
        analysis = self._analysis
        own, figures = analysis.current, analysis.shown
        self.scene.refresh()
        self.wind.refresh()
        self.method.refresh()
        self._scroll.setMinimumWidth(self._scroll.widget().minimumSizeHint().width() + 18)
        self._refresh_list(own)
        self._refresh_threshold(own)
        outlined = bool(own and not own.outline.isEmpty())
        enabled = {
            **dict.fromkeys(("remove", "add", "transect", "background", "kmz"), bool(own)),
            **dict.fromkeys(("cut", "suggest"), outlined),
            "clear": bool(own and not own.background.isEmpty()),
            "undo": bool(analysis.earlier),
            "redo": bool(analysis.later),
            **dict.fromkeys(("report", "layout"), figures.rate is not None),
            **dict.fromkeys(("search", "typed", "layer"), self.scene.layer.currentIndex() >= 0),
            "table": bool(analysis.reckoning.rows),
        }
        for name, state in enabled.items():
            self._actions[name].setEnabled(state)
        self._busy.setVisible(bool(analysis.runner.jobs))
        # A plume's old figure stays, greyed, until the new one comes.
        for label in (self.rate, self.verdict, self.details):
            label.setEnabled(not figures.pending)
        if not (figures.pending and self.rate.text() and own and own.number == self._shown):
            self._refresh_figures(own, figures)

    def _refresh_figures(self, own: Selection | None, figures: Figures) -> None:
        self._shown, settings = own.number if own else None, self._analysis.settings
        lines = [tr("Working…")] if figures.pending else results.details(figures)
        if not own:
            lines = [tr("Choose a methane layer, then click the plume's source on the map.")]
        warnings = results.warnings(settings, figures)
        if warnings:
            lines.append("⚠ " + tr("Warnings: {count}.", count=len(warnings)))
        for label, text in (
            (self.rate, results.headline(figures)),
            (self.verdict, results.verdict_text(figures)),
            (self.details, "\n".join(lines)),
            (self.warnings, "\n".join(f"⚠ {text}" for text in warnings)),
        ):
            label.setText(text.replace("_", "_\u200b"))  # A file's name may break there.
            label.setVisible(bool(text))
        good = not figures.rate or figures.rate.results["VERDICT"] == "good"
        self.verdict.setStyleSheet("" if good else "QLabel:enabled{color:#c75300}")
        self.details.setToolTip("".join(f"<p>{escape(text)}</p>" for text in warnings))

    def _refresh_list(self, current: Selection | None) -> None:
        listed = self._analysis.listed
        with quietly(self.plumes):
            while self.plumes.topLevelItemCount() > len(listed):
                self.plumes.takeTopLevelItem(len(listed))
            for index, own in enumerate(listed):
                item = self.plumes.topLevelItem(index) or QTreeWidgetItem(self.plumes)
                item.setFlags(item.flags() | Qt.ItemFlag.ItemIsEditable)
                item.setData(0, _NUMBER, own.number)
                item.setText(0, own.name)
                item.setText(1, results.brief(self._analysis.reckoning.rows.get(own.number, {})))
                if own is current:
                    self.plumes.setCurrentItem(item)

    def _refresh_threshold(self, own: Selection | None) -> None:
        limits = _limits(own)
        self.slider.setEnabled(bool(limits))
        self.threshold.setEnabled(bool(own))
        if self.slider.isSliderDown():
            return
        value = own.threshold if own else None
        with quietly(self.threshold), quietly(self.slider):
            decimals = max(2 - math.floor(math.log10(limits[0])), 1) if limits else 3
            if decimals != self.threshold.decimals():
                self.threshold.setDecimals(decimals)
            self.threshold.set(value)
            if limits:
                share = math.log((value or limits[0]) / limits[0]) / math.log(limits[1] / limits[0])
                self.slider.setValue(round(_STEPS * share))

    def _slid(self, *_: object) -> None:
        if limits := _limits(self._analysis.current):
            value = float(
                f"{limits[0] * (limits[1] / limits[0]) ** (self.slider.value() / _STEPS):.3g}"
            )
            self.threshold.set(value)
            self._analysis.grow(value, self.slider.isSliderDown())


def _limits(own: Selection | None) -> tuple[float, float] | None:
    """Below the noise, pixels that touch would flood the scene."""
    if own is None or not own.peak or own.peak <= 0:
        return None
    low = max(own.noise or 0, own.peak / 1000)
    return low, max(0.9 * own.peak, 2 * low)
