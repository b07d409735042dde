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

from ..algorithms.core.estimate import describe_interval
from ..algorithms.core.text import tr
from .analysis import Analysis
from .figures import Figures
from .runner import Outcome
from .selection import Selection
from .settings_panels import ScenePanel, WindPanel
from .widgets import OptionalNumber, button, plain_label, quietly, row

_STEPS = 200
_NUMBER = Qt.ItemDataRole.UserRole


class PlumeDock(QDockWidget):
    def __init__(
        self, analysis: Analysis, actions: Mapping[str, QAction], menus: Mapping[str, QMenu]
    ) -> None:
        super().__init__("PlumeFlux")
        self.setObjectName("PlumeFluxPlumeDock")
        self._analysis, self._actions = analysis, actions
        self.scene, self.wind = ScenePanel(analysis), WindPanel(analysis)
        self.buttons = {
            name: button(own, name not in ("undo", "redo", "remove", "cancel", "clear"))
            for name, own in actions.items()
            if name not in ("play", "sample")
        }
        modes = QToolButton.ToolButtonPopupMode
        for name, mode in (("product", modes.InstantPopup), ("basemap", modes.MenuButtonPopup)):
            self.buttons[name].setMenu(menus[name])
            self.buttons[name].setPopupMode(mode)
        self._build_list()
        self._build_threshold()
        self.rate, self.details, self.warnings = plain_label(), plain_label(), plain_label()
        font = self.rate.font()
        font.setBold(True)
        font.setPointSizeF(1.2 * font.pointSizeF())
        self.rate.setFont(font)
        bar = QProgressBar()
        bar.setRange(0, 0)
        bar.setMaximumHeight(8)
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
            buttons("source", "remove", "undo", "redo"),
            self.plumes,
            row(QLabel(tr("Threshold")), self.slider, self.threshold),
            buttons("add", "cut", "transect"),
            buttons("background", "suggest", "clear"),
            self.wind,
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
        for widget in (self.rate, self.details, buttons("report", "plots", "kmz"), self._busy):
            layout.addWidget(widget)
        self.setWidget(whole)

    def refresh(self, *_: object) -> None:
        if not self.isVisible():
            return
        analysis = self._analysis
        own, figures = analysis.current, analysis.shown
        self.scene.refresh()
        self.wind.refresh()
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
            "report": figures.rate is not None,
        }
        for name, state in enabled.items():
            self._actions[name].setEnabled(state)
        busy = bool(analysis.runner.jobs)
        self._busy.setVisible(busy)
        # An old figure stays, greyed, until the new one comes.
        waiting = busy and own is not None and figures.weighed is None and not figures.error
        for label in (self.rate, self.details):
            label.setEnabled(not waiting)
        if not waiting:
            self._refresh_figures(own, figures)
        elif not self.rate.text():
            self.details.setText(tr("Working…"))

    def _refresh_figures(self, own: Selection | None, figures: Figures) -> None:
        self.rate.setText(_rate(figures.rate) if figures.rate else "")
        idle = (
            "" if own else tr("Choose a methane layer, then click the plume's source on the map.")
        )
        self.details.setText(
            idle or figures.advice or figures.error or "\n".join(_details(figures))
        )
        warnings = figures.rate.warnings if figures.rate else []
        self.warnings.setText("\n".join(f"⚠ {text}" for text in warnings))
        if warnings:
            self.details.setText(
                self.details.text() + "\n⚠ " + tr("Warnings: {count}.", count=len(warnings))
            )
        self.details.setToolTip("".join(f"<p>{escape(text)}</p>" for text in warnings))

    def _refresh_list(self, current: Selection | None) -> None:
        listed = self._analysis.listed
        with quietly(self.plumes):
            while self.plumes.topLevelItemCount() > len(listed):
                self.plumes.takeTopLevelItem(len(listed))
            for index, own in enumerate(listed):
                item = self.plumes.topLevelItem(index) or QTreeWidgetItem(self.plumes)
                rate = self._analysis.figures.get(own.number, Figures()).rate
                found = rate.results if rate else {}
                item.setFlags(item.flags() | Qt.ItemFlag.ItemIsEditable)
                item.setData(0, _NUMBER, own.number)
                item.setText(0, own.name)
                item.setText(1, f"{found['RATE']:.1f} ± {found['RATE_SIGMA']:.1f}" if found else "")
                if own is current:
                    self.plumes.setCurrentItem(item)

    def _refresh_threshold(self, own: Selection | None) -> None:
        limits = _limits(own)
        self.slider.setEnabled(bool(limits))
        self.threshold.setEnabled(bool(own))
        if self.slider.isSliderDown() or any(
            job.algorithm == "plumemask" for job in self._analysis.runner.jobs
        ):
            return
        value = own.threshold if own else None
        with quietly(self.threshold), quietly(self.slider):
            self.threshold.setDecimals(
                max(2 - math.floor(math.log10(limits[0])), 0) if limits else 3
            )
            self.threshold.setSpecialValueText("auto")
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


def _rate(outcome: Outcome) -> str:
    return describe_interval(outcome.results["RATE"], outcome.results["RATE_SIGMA"])


def _details(figures: Figures) -> list[str]:
    lines = []
    if figures.rate and figures.rate is figures.motion:
        lines.append(tr("From all frames. Edit the outline to weigh this layer alone."))
    if figures.weighed:
        found = figures.weighed.results
        speed = figures.weighed.tables["OUTPUT"][0]["wind_speed"]
        lines.append(
            tr(
                "Mass {mass:.4g} kg, length {length:.0f} m, wind {speed:.2f} m/s.",
                mass=found["MASS"],
                length=found["LENGTH"],
                speed=speed,
            )
        )
    if figures.through:
        # One line cannot measure the gusts, so its interval would be far too narrow.
        flux = figures.through.results["RATE"]
        lines.append(tr("Transect, gusts and all: {flux:.0f} kg/h.", flux=flux))
    return lines
