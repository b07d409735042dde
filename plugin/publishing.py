"""A result on its way out: as a report, a KMZ, a print layout or a table."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices

from ..algorithms.core.errors import PlumeFluxError
from ..algorithms.core.text import tr
from . import results, workspace
from .analysis import Analysis
from .dialogs import ask_where_to_save
from .geometry import lonlat
from .print_layout import make_print_layout
from .results_file import export_results
from .results_table import in_order
from .runner import Outcome


class Publisher:
    def __init__(self, iface: Any, analysis: Analysis, saved: Callable[[str], None]) -> None:
        self._iface, self._analysis, self._saved = iface, analysis, saved

    def report(self) -> None:
        def show(outcome: Outcome) -> None:
            path = outcome.results["REPORT"]
            self._saved(path)
            QDesktopServices.openUrl(QUrl.fromLocalFile(path))

        if rate := self._analysis.shown.rate:
            self._analysis.run(rate.job.plus(REPORT=workspace.new_path("report", ".html")), show)

    def kmz(self) -> None:
        path = ask_where_to_save(self._iface.mainWindow(), tr("Export to KMZ"), {"kmz": "KMZ"})
        if path and (own := self._analysis.current):
            job = self._analysis.recipes(own).kmz(path, self._analysis.shown.rate)
            self._analysis.run(job, lambda outcome: self._saved(path))

    def table(self) -> None:
        kinds = {"csv": "CSV", "geojson": "GeoJSON"}
        path = ask_where_to_save(self._iface.mainWindow(), tr("Export the results"), kinds)
        try:
            if path:
                export_results(in_order(self._analysis.reckoning.rows.values()), Path(path))
                self._saved(path)
        except PlumeFluxError as error:
            self._analysis.failed.emit(str(error))

    def print_layout(self) -> None:
        own, figures = self._analysis.current, self._analysis.shown
        if not (own and figures.rate):
            return
        row = self._analysis.reckoning.rows[own.number]
        when = row["time"][:19].replace("T", " ") + " UTC" if "time" in row else ""
        facts = (
            results.headline(figures),
            results.verdict_text(figures),
            *results.details(figures),
            ", ".join(filter(None, (row.get("sensor"), when))),
        )
        shown = [text for text in facts if text]
        # The legend needs no second dot, and nothing that this scene lacks.
        ours, listed = self._analysis.store.layers, self._analysis.listed
        idle = [
            r for r in ("background", "transect") if all(getattr(s, r).isEmpty() for s in listed)
        ]
        left_out = [ours.get(role) for role in ("source", *idle)]
        layers = [each for each in self._iface.mapCanvas().layers() if each not in left_out]
        layout = make_print_layout(own.name, own.outline.boundingBox(), lonlat(), shown, layers)
        self._iface.openLayoutDesigner(layout)
