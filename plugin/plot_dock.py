"""The dock of plots. Pointing at one marks the place on the map."""

from __future__ import annotations

from collections.abc import Callable

from qgis.core import QgsGeometry
from qgis.gui import QgsMapCanvas, QgsRubberBand
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QAction, QDockWidget, QTabWidget

from ..algorithms.core.estimate import term_names
from ..algorithms.core.table import units_in
from ..algorithms.core.text import tr
from .analysis import Analysis
from .chart import BLUE, GREEN, GREY, ORANGE, Bar, Chart, Curve, Picture
from .figures import Figures
from .geometry import lonlat
from .runner import Outcome, Row
from .widgets import button


class PlotDock(QDockWidget):
    def __init__(self, analysis: Analysis, canvas: QgsMapCanvas, play: QAction) -> None:
        super().__init__(tr("PlumeFlux plots"))
        self.setObjectName("PlumeFluxPlotDock")
        self._analysis, self._canvas, self._play = analysis, canvas, play
        self.marker: QgsRubberBand | None = None
        self.tabs = QTabWidget()
        self._charts: list[tuple[Chart, Callable[[Figures], Picture | None]]] = []
        for title, draw in (
            (tr("Cross-section"), _cross_section),
            (tr("Background"), _histogram),
            (tr("Along the plume"), _along),
            (tr("Error budget"), _budget),
            (tr("Winds"), _winds),
        ):
            chart = Chart()
            chart.pointed.connect(self.mark)
            self.tabs.addTab(chart, title)
            self._charts.append((chart, draw))
        self.tabs.setCornerWidget(button(play))
        self.setWidget(self.tabs)
        analysis.changed.connect(self.refresh)
        self.visibilityChanged.connect(self._shown)

    def refresh(self) -> None:
        if not self.isVisible():
            return
        figures = self._analysis.shown
        self._play.setEnabled(figures.motion is not None or self._play.isChecked())
        waiting = tr("Working…") if figures.wanted else tr("Plots appear once there is a rate.")
        empty = Picture(message=figures.error or figures.plot_error or waiting)
        for chart, draw in self._charts:
            if (picture := draw(figures)) or not figures.wanted or chart.picture.message:
                chart.display(picture or empty)

    def mark(self, place: QgsGeometry | None) -> None:
        if self.marker is not None:
            self._canvas.scene().removeItem(self.marker)
            self.marker = None
        if place is not None:
            self.marker = QgsRubberBand(self._canvas, place.type())
            self.marker.setColor(QColor(ORANGE))
            self.marker.setWidth(3)
            self.marker.setIconSize(11)
            self.marker.setToGeometry(place, lonlat())

    def _shown(self, visible: bool) -> None:
        self.mark(None)
        self._analysis.with_plots = visible
        self._analysis.update()


def _table(outcome: Outcome | None, name: str) -> list[Row]:
    return outcome.tables.get(name, []) if outcome else []


def _curve(label: str, colour: str, rows: list[Row], y: str, style: str = "line") -> Curve:
    rows = [row for row in rows if row[y] is not None]
    points = [(row["distance"], row[y]) for row in rows]
    return Curve(label, colour, points, style, [row["geometry"] for row in rows])


def _cross_section(figures: Figures) -> Picture | None:
    if not (rows := _table(figures.profile, "OUTPUT")):
        return None
    plume, beside = ([row for row in rows if row["zone"] == z] for z in ("plume", "background"))
    curves = [
        _curve("", GREY, rows, "value"),
        _curve(tr("Background fit"), ORANGE, rows, "background"),
        _curve(tr("Background"), GREEN, beside, "value", "dots"),
        _curve(tr("Plume"), BLUE, plume, "value", "dots"),
    ]
    return Picture(tr("Distance ({units})", units="m"), units_in(rows[0]["units"], "value"), curves)


def _histogram(figures: Figures) -> Picture | None:
    if not (rows := _table(figures.weighed, "HISTOGRAM")):
        return None
    columns = Curve("", GREEN, [(row["value"], row["pixels"]) for row in rows], "columns")
    return Picture(units_in(rows[0]["units"], "value"), tr("Pixels"), [columns])


def _along(figures: Figures) -> Picture | None:
    if not (rows := _table(figures.along, "SECTIONS")) or figures.rate is None:
        return None
    frames = sorted({row.get("frame", 0) for row in rows})
    curves = [
        _curve(
            tr("Frame {number}", number=frame) if frame else "",
            (BLUE, GREEN, GREY)[index % 3],
            [row for row in rows if row.get("frame", 0) == frame],
            "rate",
        )
        for index, frame in enumerate(frames)
    ]
    ends = [(at, figures.rate.results["RATE"]) for at in (0, max(row["distance"] for row in rows))]
    curves = [Curve(tr("Rate"), ORANGE, ends), *curves[::-1]]
    return Picture(tr("Distance from the source, m"), tr("Flux (kg/h)"), curves)


def _budget(figures: Figures) -> Picture | None:
    if not (rows := _table(figures.rate, "OUTPUT")):
        return None
    names, row = term_names(figures.motion is not None), rows[0]
    bars = [Bar(name, row[f"err_{term}"]) for term, name in names.items() if row.get(f"err_{term}")]
    combined = Bar(tr("Combined"), row["rate_sigma"], colour=ORANGE)
    return Picture(tr("Standard deviation (kg/h)"), bars=[*bars, combined])


def _winds(figures: Figures) -> Picture | None:
    bars = [
        Bar(
            f"{row['wind']}, {row['speed']:.2f} m/s",
            row["rate"],
            (row["rate_low"], row["rate_high"]),
            ORANGE if row["kind"] == "result" else BLUE,
        )
        for row in _table(figures.rate, "COMPARISON")
    ]
    return Picture(tr("Emission rate with its 95 % interval, kg/h"), bars=bars) if bars else None
