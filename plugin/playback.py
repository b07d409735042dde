"""The frames in turn, through QGIS's temporal controller, under arrows of their velocity."""

from __future__ import annotations

from qgis.core import (
    QgsDateTimeRange,
    QgsFeature,
    QgsInterval,
    QgsProject,
    QgsTemporalNavigationObject,
    QgsUnitTypes,
    QgsVectorLayer,
)
from qgis.gui import QgsMapCanvas
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QDateTime, Qt

from ..algorithms.core.text import tr
from .layers import add_on_top, show_layer
from .raster_file import raster
from .runner import Outcome

_STEPS_PER_FRAME, _STEPS_PER_SECOND = 4, 6


class Playback:
    def __init__(self, canvas: QgsMapCanvas) -> None:
        self._canvas = canvas
        self._frames: dict[str, bool] = {}  # by id: whether it showed before
        self._arrows = ""

    @property
    def playing(self) -> bool:
        return bool(self._frames)

    def start(self, frames: tuple[str, ...], motion: Outcome) -> None:
        self.stop()
        rows = {row["file"]: row for row in motion.tables["OUTPUT"]}
        timed = sorted(
            (row["seconds"], layer.id())
            for layer in filter(None, map(raster, frames))
            for name, row in rows.items()
            if layer.source().split("|")[0].replace("\\", "/").rpartition("/")[2] == name
        )
        if len(timed) < 2:
            return
        first = min(rows.values(), key=lambda row: row["seconds"])
        origin = QDateTime.fromString(
            first["time"] or "1970-01-01T00:00:00Z", Qt.DateFormat.ISODate
        )
        gap = (timed[-1][0] - timed[0][0]) / (len(timed) - 1)
        seconds = [*(at for at, _ in timed), timed[-1][0] + gap]
        moments = [origin.addMSecs(round(1000 * (at - seconds[0]))) for at in seconds]
        for (_, layer_id), start, end in zip(timed, moments, moments[1:]):
            own = QgsProject.instance().mapLayer(layer_id).temporalProperties()
            own.setFixedTemporalRange(QgsDateTimeRange(start, end, True, False))
            own.setIsActive(True)
            self._frames[layer_id] = show_layer(layer_id)
        self._add_arrows(motion)
        if controller := self._controller():
            controller.setNavigationMode(QgsTemporalNavigationObject.NavigationMode.Animated)
            controller.setTemporalExtents(QgsDateTimeRange(moments[0], moments[-1].addMSecs(-1)))
            step = round(1000 * gap / _STEPS_PER_FRAME)
            controller.setFrameDuration(
                QgsInterval(step, QgsUnitTypes.TemporalUnit.TemporalMilliseconds)
            )
            controller.setFramesPerSecond(_STEPS_PER_SECOND)
            controller.setLooping(True)
            controller.playForward()

    def stop(self) -> None:
        if self._frames and (controller := self._controller()):
            controller.pause()
            controller.setNavigationMode(QgsTemporalNavigationObject.NavigationMode.NavigationOff)
        for layer in filter(None, map(raster, self._frames)):
            layer.temporalProperties().setIsActive(False)
            show_layer(layer.id(), self._frames[layer.id()])
        arrows, self._frames, self._arrows = self._arrows, {}, ""
        if QgsProject.instance().mapLayer(arrows):
            QgsProject.instance().removeMapLayer(arrows)
            self._canvas.refresh()

    def _controller(self) -> QgsTemporalNavigationObject | None:
        own = self._canvas.temporalController()
        return own and sip.cast(own, QgsTemporalNavigationObject)

    def _add_arrows(self, motion: Outcome) -> None:
        names = "east", "north", "speed"
        fields = "".join(f"&field={name}:double" for name in names)
        layer = QgsVectorLayer(f"LineString?crs=EPSG:4326{fields}", tr("Plume velocity"), "memory")
        layer.setCustomProperty("skipMemoryLayersCheck", 1)
        for row in motion.tables["ARROWS"]:
            feature = QgsFeature(layer.fields())
            feature.setAttributes([row[name] for name in names])
            feature.setGeometry(row["geometry"])
            layer.dataProvider().addFeature(feature)
        add_on_top(layer)
        self._arrows = layer.id()
