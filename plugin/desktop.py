"""The menu, the docks and the map tools: put in place on loading, and all taken away again."""

from __future__ import annotations

from functools import partial
from html import escape
from pathlib import Path
from typing import Any

from qgis.core import Qgis, QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, Qt, QUrl
from qgis.PyQt.QtWidgets import QAction, QMenu

from ..algorithms.core.errors import PlumeFluxError
from ..algorithms.core.text import tr
from . import basemap, dialogs
from .actions import make_actions
from .analysis import Analysis
from .catalogue import Catalogue
from .layers import bring_to_front
from .map_tools import PointTool, SketchTool
from .opening import Opener
from .playback import Playback
from .plot_dock import PlotDock
from .plume_dock import PlumeDock
from .publishing import Publisher
from .raster_file import raster, rasters
from .widgets import icon, once

_MENU = "&PlumeFlux"


class Desktop(QObject):
    def __init__(self, iface: Any) -> None:
        super().__init__()
        self.iface, self.canvas, self.analysis = iface, iface.mapCanvas(), Analysis()
        self.playback, self.publisher = (
            Playback(self.canvas),
            Publisher(iface, self.analysis, self._tell_of),
        )
        self.actions, self.credit = make_actions(self), basemap.Credit(self.canvas)
        self.menus = {name: QMenu() for name in ("product", "basemap", "source", "export")}
        self.plume_dock = PlumeDock(self.analysis, self.actions, self.menus)
        self.plot_dock = PlotDock(self.analysis, self.canvas, self.actions["play"])
        self.tools = {"source": PointTool(self.canvas, self.analysis.click)} | {
            role: SketchTool(self.canvas, partial(self.analysis.draw, role), role != "transect")
            for role in ("add", "cut", "background", "transect")
        }
        self.opener = Opener(iface, self.analysis, self.tools["source"])
        self.catalogue = Catalogue(iface, self.analysis, self.opener)
        self._message: Any = None
        self._connect()
        areas = Qt.DockWidgetArea
        for dock, area in (
            (self.plume_dock, areas.RightDockWidgetArea),
            (self.plot_dock, areas.BottomDockWidgetArea),
        ):
            iface.addDockWidget(area, dock)
            dock.hide()
            iface.mainWindow().restoreDockWidget(dock)
        self.toggle = self.plume_dock.toggleViewAction()
        self.toggle.setIcon(icon("icon.svg"))
        self.toggle.triggered.connect(self._opened)
        self._entries = self.toggle, self.actions["plots"], self.actions["sample"]
        iface.addToolBarIcon(self.toggle)
        for entry in self._entries:
            iface.addPluginToMenu(_MENU, entry)

    def _connect(self) -> None:
        analysis, project = self.analysis, QgsProject.instance()
        slots = {
            "basemap": lambda: basemap.add_basemap("OpenStreetMap", basemap.OPENSTREETMAP),
            "remove": analysis.remove,
            "undo": analysis.undo,
            "redo": analysis.redo,
            "suggest": analysis.suggest_background,
            "clear": analysis.clear_background,
            "cancel": analysis.runner.cancel,
            "report": self.publisher.report,
            "kmz": self.publisher.kmz,
            "table": self.publisher.table,
            "layout": self.publisher.print_layout,
            "typed": partial(self._ask_for_sources, False),
            "layer": partial(self._ask_for_sources, True),
            "find": self.catalogue.find,
            "monitor": self.catalogue.monitor,
            "search": self._search,
            "plots": self._show_plots,
            "play": self._play,
            "sample": self.open_sample,
        }
        for name, tool in self.tools.items():
            tool.setAction(self.actions[name])
            slots[name] = partial(self._use, name)
        for name, slot in slots.items():
            self.actions[name].triggered.connect(lambda _=False, slot=slot: slot())
        self.opener.fill(self.menus["product"])
        self.menus["product"].addSeparator()
        self.menus["product"].addActions([self.actions[name] for name in ("find", "monitor")])
        self.menus["source"].addActions([self.actions[name] for name in ("typed", "layer")])
        self.menus["export"].addActions([self.actions[name] for name in ("layout", "table", "kmz")])
        self.menus["basemap"].aboutToShow.connect(self._list_basemaps)
        self.plot_dock.toggleViewAction().toggled.connect(self.actions["plots"].setChecked)
        self.plume_dock.toggleViewAction().toggled.connect(self._put_tools_away)
        analysis.failed.connect(self._complain)
        analysis.scene_chosen.connect(self._show_scene)
        # A new layer enters the tree after this signal.
        self._soon = once(self, self._layers_changed)
        self._soon_updated = once(self, analysis.update)
        self._soon_placed = once(self, self._leave_room_for_the_map)
        self._signals = (
            (project.layersAdded, self._later),
            (project.layersRemoved, self._later),
            (self.canvas.renderStarting, self._follow_properties),
            (project.cleared, self._stop_playing),
            (project.cleared, self._withdraw_message),
        )
        for signal, slot in self._signals:
            signal.connect(slot)

    def close(self) -> None:
        self._soon.stop()
        self._soon_updated.stop()
        self._soon_placed.stop()
        for signal, slot in self._signals:
            signal.disconnect(slot)
        self.playback.stop()
        self.plot_dock.mark(None)
        self._put_tools_away(False)
        self._withdraw_message()
        self.analysis.blockSignals(True)
        self.analysis.close()
        self.credit.remove()
        self.iface.removeToolBarIcon(self.toggle)
        for entry in self._entries:
            self.iface.removePluginMenu(_MENU, entry)
        for dock in (self.plume_dock, self.plot_dock):
            dock.blockSignals(True)
            self.iface.removeDockWidget(dock)
        # At once, or a reload would find docks of the same name.
        for each in (self.plume_dock, self.plot_dock, *self.menus.values(), *self.tools.values()):
            sip.delete(each)

    def open_sample(self) -> None:
        if self.opener.sample():
            self.plume_dock.show()
            self.canvas.setMapTool(self.tools["source"])

    def _search(self) -> None:
        self.plot_dock.tabs.setCurrentWidget(self.plot_dock.review)
        self.actions["plots"].setChecked(True)
        self._show_plots()
        self.plot_dock.review.search()

    def _ask_for_sources(self, from_layer: bool) -> None:
        dock, scene = self.plume_dock, raster(self.analysis.settings.scene)
        try:
            found = (
                dialogs.ask_for_layer_of_sources(dock, scene)
                if from_layer
                else dialogs.ask_for_source(dock)
            )
        except PlumeFluxError as error:
            self._complain(str(error))
            return
        if found:
            self.analysis.add_sources(found)

    def _show_scene(self, scene: str) -> None:
        self._stop_playing()
        if layer := raster(scene):
            bring_to_front(scene, self.analysis.scenes)
            view = self.canvas.mapSettings()
            if not view.layerExtentToOutputExtent(layer, layer.extent()).intersects(view.extent()):
                self.opener.zoom(layer)

    def _follow_properties(self) -> None:
        """No signal tells of a layer's no-data, but the map is drawn anew after any change."""
        if any(map(self.analysis.reckoning.outdated, self.analysis.listed)):
            self._soon_updated.start(0)

    def _opened(self, visible: bool) -> None:
        if visible:
            self._layers_changed()
            self.canvas.setMapTool(self.tools["source"])
            self.analysis.runner.get_ready()

    def _later(self, *_: object) -> None:
        self._soon.start(0)

    def _layers_changed(self) -> None:
        if not all(map(raster, self.analysis.settings.frames)):
            self._stop_playing()
        if self.plume_dock.isVisible():
            ids, active = [each for each, _ in rasters()], self.iface.activeLayer()
            if ids and self.analysis.settings.scene not in ids:
                self.analysis.configure(
                    scene=active.id() if active and active.id() in ids else ids[0]
                )
            self.analysis.update()

    def _use(self, name: str) -> None:
        if self.actions[name].isChecked():
            self.canvas.setMapTool(self.tools[name])
        else:
            self.canvas.unsetMapTool(self.tools[name])

    def _put_tools_away(self, visible: bool) -> None:
        for tool in () if visible else self.tools.values():
            self.canvas.unsetMapTool(tool)

    def _show_plots(self) -> None:
        self.plot_dock.setVisible(self.actions["plots"].isChecked())
        self._soon_placed.start(0)

    def _leave_room_for_the_map(self) -> None:
        window = self.iface.mainWindow()
        if self.plot_dock.height() > self.canvas.height():
            window.resizeDocks([self.plot_dock], [window.height() // 3], Qt.Orientation.Vertical)

    def _play(self) -> None:
        motion = self.analysis.shown.motion
        if self.playback.playing or motion is None:
            self.playback.stop()
        else:
            self.playback.start(self.analysis.settings.frames, motion)
        self.actions["play"].setChecked(self.playback.playing)

    def _stop_playing(self) -> None:
        self.playback.stop()
        self.actions["play"].setChecked(False)

    def _list_basemaps(self) -> None:
        menu = self.menus["basemap"]
        menu.clear()
        for name, own in ({"OpenStreetMap": basemap.OPENSTREETMAP} | basemap.connections()).items():
            entry = QAction(name.replace("&", "&&"), menu)
            entry.triggered.connect(
                lambda _=False, name=name, own=own: basemap.add_basemap(name, own)
            )
            menu.addAction(entry)

    def _tell_of(self, path: str) -> None:
        link = (
            f'<a href="{escape(QUrl.fromLocalFile(path).toString())}">{escape(Path(path).name)}</a>'
        )
        self._push(tr("Saved as {file}.", file=link), Qgis.MessageLevel.Success, 10)

    def _complain(self, text: str) -> None:
        self._push(escape(text), Qgis.MessageLevel.Warning, 20)

    def _push(self, html: str, level: Qgis.MessageLevel, seconds: int) -> None:
        """Each replaces our last, or a slider would pile them up."""
        self._withdraw_message()
        bar = self.iface.messageBar()
        self._message = bar.createMessage("PlumeFlux", html)
        bar.pushWidget(self._message, level, seconds)

    def _withdraw_message(self) -> None:
        if self._message is not None and not sip.isdeleted(self._message):
            self.iface.messageBar().popWidget(self._message)
        self._message = None
