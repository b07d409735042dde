"""From a product, or from nothing, to a methane layer on the map."""

from __future__ import annotations

import json
from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayer, QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.gui import QgsMapTool
from qgis.PyQt.QtWidgets import QFileDialog, QMenu

from ..algorithms.core.text import tr
from . import workspace
from .analysis import Analysis
from .dialogs import ask_for_passes
from .layers import add_on_top
from .runner import TEMPORARY, Job, Outcome


class Opener:
    def __init__(self, iface: Any, analysis: Analysis, pointer: QgsMapTool) -> None:
        self._iface, self._analysis, self._pointer = iface, analysis, pointer

    def product(
        self, algorithm: str, path: str, then: Callable[[], object] = bool, **more: Any
    ) -> None:
        target = workspace.new_path(Path(path).stem[:60], ".tif")
        parameters = {
            "matchedfilter": {"INPUT": path, "OUTPUT": TEMPORARY, "MAPPED": target},
            "bandratio": {"PRODUCT": path, "OUTPUT": target},
            "importproduct": {"INPUT": path, "OUTPUT": target},
        }[algorithm]

        def show(outcome: Outcome) -> None:
            self.show(QgsRasterLayer(target, Path(path).stem))
            then()

        self._analysis.run(Job(algorithm, parameters | more), show)

    def show(self, layer: QgsRasterLayer) -> None:
        self._analysis.configure(scene=add_on_top(layer).id())
        self.zoom(layer)
        self._iface.mapCanvas().setMapTool(self._pointer)

    def ask(self, algorithm: str, folder: bool = False) -> None:
        window, title = self._iface.mainWindow(), tr("Open a product")
        if algorithm == "bandratio":
            if given := ask_for_passes(window, self._iface.mapCanvas()):
                self.product(algorithm, given.pop("PRODUCT"), **given)
        elif folder:
            if path := QFileDialog.getExistingDirectory(window, title):
                self.product(algorithm, path)
        elif path := QFileDialog.getOpenFileName(window, title)[0]:
            self.product(algorithm, path)

    def fill(self, menu: QMenu) -> None:
        for title, *how in (
            (tr("Radiance of an imaging spectrometer…"), "matchedfilter"),
            (tr("A spectrometer's folder…"), "matchedfilter", True),
            (tr("Sentinel-2 or Landsat…"), "bandratio"),
            (tr("A methane map…"), "importproduct"),
        ):
            menu.addAction(title).triggered.connect(lambda _=False, how=how: self.ask(*how))

    def sample(self) -> bool:
        if not self._iface.newProject(True):
            return False
        job = Job("simulate", {"RADIANCE": "none", "OUTPUT": workspace.new_path("sample")})
        self._analysis.run(job, self._show_sample)
        return True

    def _show_sample(self, outcome: Outcome) -> None:
        folder = Path(outcome.results["OUTPUT"])
        truth = json.loads((folder / "truth.json").read_text(encoding="utf-8"))
        frames = [QgsRasterLayer(str(folder / name), Path(name).stem) for name in truth["frames"]]
        QgsProject.instance().setCrs(frames[0].crs())
        for layer in frames[::-1]:
            add_on_top(layer, visible=layer is frames[0])
        add_on_top(QgsVectorLayer(str(folder / "source.geojson"), tr("True source")))
        ids = tuple(layer.id() for layer in frames)
        self._analysis.configure(scene=ids[0], frames=ids, wind="measured")
        self.zoom(frames[0])
        self._iface.messageBar().pushInfo(
            "PlumeFlux",
            tr(
                "Click the white dot. The truth is {rate:.0f} kg/h, at {speed:.1f} m/s.",
                rate=truth["rate"],
                speed=truth["speed"],
            ),
        )

    def zoom(self, layer: QgsMapLayer) -> None:
        canvas = self._iface.mapCanvas()
        canvas.setExtent(canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent()))
        canvas.refresh()
