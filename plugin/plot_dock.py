"""The dock of results, candidates and plots. Pointing at a plot marks the place on the map."""

from __future__ import annotations

from collections.abc import Callable

from qgis.core import QgsCoordinateTransform, QgsGeometry, QgsProject, QgsWkbTypes
from qgis.gui import QgsMapCanvas, QgsRubberBand
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QAction, QDockWidget, QTabWidget

from ..algorithms.core.rate_words import term_names
from ..algorithms.core.table import units_in
from ..algorithms.core.text import tr
from .analysis import Analysis
from .chart import BLUE, GREEN, GREY, ORANGE, Bar, Chart, Curve, Picture
from .figures import Figures
from .geometry import lonlat
from .results_table import ResultsTable, history
from .review import Review
from .runner import Outcome, Row
from .widgets import button


class PlotDock(QDockWidget):
    def __init__(self, analysis: Analysis, canvas: QgsMapCanvas, play: QAction) -> None:
        super().__init__(tr("PlumeFlux results"))
        self.setObjectName("PlumeFluxPlotDock")
        self._analysis, self._canvas, self._play = analysis, canvas, play
        self.marker: QgsRubberBand | None = None
        self.tabs = QTabWidget()
        self.tabs.setStyleSheet("QTabBar::tab{padding:4px 6px}")
        self.table, self.review = ResultsTable(analysis), Review(analysis)
        self.tabs.addTab(self.table, tr("Table"))
        self.tabs.addTab(self.review, tr("Candidates"))
        self.charts: dict[str, Chart] = {}
        self._draw: dict[Chart, Callable[[Figures], Picture | None]] = {}
        for name, title, draw in (
            ("history", tr("History"), self._history),
            ("profile", tr("Cross-section"), _cross_section),
            ("weighed", tr("Background"), _histogram),
            ("along", tr("Along the plume"), _along),
            ("budget", tr("Error budget"), _budget),
            ("winds", tr("Winds"), _winds),
        ):
            self.charts[name] = chart = Chart()
            chart.pointed.connect(self.mark)
            self.tabs.addTab(chart, title)
            self._draw[chart] = draw
        self._drawn: object = None
        self._drawn_for: object = None
        self.tabs.setCornerWidget(button(play, False))
        self.tabs.currentChanged.connect(self._shown)
        self.review.moved.connect(self._go_to)
        self.setWidget(self.tabs)
        analysis.changed.connect(self.refresh)
        self.visibilityChanged.connect(self._shown)

    def refresh(self) -> None:
        if not self.isVisible():
            return
        figures = self._analysis.shown
        self._play.setEnabled(figures.motion is not None or self._play.isChecked())
        chart, own = self.tabs.currentWidget(), self._analysis.current
        if chart is self.table:
            self.table.refresh()
        # Drawing takes long enough to be felt, so it waits for the last run.
        state = chart, own, {**vars(figures)}, self._analysis.reckoning.rows
        if chart not in self._draw or state == self._drawn:
            return
        if figures.wanted:
            if chart.picture.empty or self._drawn_for != (chart, own and own.number):
                chart.display(Picture(message=tr("Working…")))
                self._drawn = None
            return
        self._drawn, self._drawn_for = state, (chart, own and own.number)
        name = next(name for name, each in self.charts.items() if each is chart)
        lacking = (
            tr("This plot is not available here.")
            if figures.rate
            else tr("Plots appear once there is a rate.")
        )
        message = figures.error or figures.errors.get(name) or lacking
        chart.display(self._draw[chart](figures) or Picture(message=message))

    def _history(self, _: Figures) -> Picture:
        own = self._analysis.current
        return history(self._analysis.reckoning.rows, own.number if own else None)

    def _go_to(self, outline: QgsGeometry | None) -> None:
        self.mark(outline)
        if outline is not None:
            box = QgsCoordinateTransform(
                lonlat(), self._canvas.mapSettings().destinationCrs(), QgsProject.instance()
            ).transformBoundingBox(outline.boundingBox())
            self._canvas.setExtent(box.buffered(max(box.width(), box.height())))
            self._canvas.refresh()

    def mark(self, place: QgsGeometry | None) -> None:
        if self.marker is not None:
            self._canvas.scene().removeItem(self.marker)
            self.marker = None
        if place is not None:
            self.marker = QgsRubberBand(self._canvas, place.type())
            self.marker.setColor(QColor(ORANGE))
            if place.type() == QgsWkbTypes.GeometryType.PolygonGeometry:
                self.marker.setFillColor(QColor(0, 0, 0, 0))
            self.marker.setWidth(
                3 if place.type() != QgsWkbTypes.GeometryType.PolygonGeometry else 2
            )
            self.marker.setIconSize(11)
            self.marker.setToGeometry(place, lonlat())

    def _shown(self, *_: object) -> None:
        """Only these plots need runs of their own."""
        self.mark(None)
        costly = [self.charts[name] for name in ("profile", "weighed", "along")]
        self._analysis.with_plots = self.isVisible() and self.tabs.currentWidget() in costly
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
            tr("Frame {number}", number=frame) if len(frames) > 1 else "",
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
