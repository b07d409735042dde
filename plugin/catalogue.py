"""Scenes from the catalogues: found for a place, fetched and opened, or all monitored."""

from __future__ import annotations

import json
import math
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsGeometry, QgsPointXY, QgsRasterLayer
from qgis.gui import QgsAuthConfigSelect
from qgis.PyQt.QtCore import QDate
from qgis.PyQt.QtWidgets import QComboBox, QDateEdit, QLineEdit, QSpinBox

from ..algorithms.core.errors import PlumeFluxError
from ..algorithms.core.text import tr
from . import workspace
from .analysis import Analysis
from .dialogs import confirmed, degrees
from .geometry import to_lonlat
from .opening import Opener
from .runner import TEMPORARY, Job, Outcome, Row

_KM_PER_DEGREE = 111.2


class Catalogue:
    def __init__(self, iface: Any, analysis: Analysis, opener: Opener) -> None:
        self._iface, self._analysis, self._opener = iface, analysis, opener
        today = QDate.currentDate()
        self._last = {"START": _day(today.addYears(-1)), "END": _day(today)}
        self._last["COLLECTION"] = "emit-methane"
        self._login = ""
        self.dialog: Any = None

    def find(self) -> None:
        place = self._place()
        lon, lat = (QLineEdit(f"{at:.5f}" if place else "") for at in place or (0, 0))
        days = {
            name: QDateEdit(QDate.fromString(self._last[name], "yyyy-MM-dd"))
            for name in ("START", "END")
        }
        for day in days.values():
            day.setDisplayFormat("yyyy-MM-dd")
            day.setCalendarPopup(True)
        kind = QComboBox()
        for word, title in (
            ("emit-methane", tr("EMIT's methane maps")),
            ("emit-radiance", tr("EMIT's radiance (1.8 GB a scene)")),
            ("sentinel-2", "Sentinel-2"),
        ):
            kind.addItem(title, word)
        kind.setCurrentIndex(kind.findData(self._last["COLLECTION"]))
        rows = (
            (tr("Longitude"), lon),
            (tr("Latitude"), lat),
            (tr("First day"), days["START"]),
            (tr("Last day"), days["END"]),
            (tr("Collection"), kind),
        )
        if not confirmed(self._iface.mainWindow(), tr("Find scenes"), *rows):
            return
        self._last = {name: _day(day.date()) for name, day in days.items()}
        self._last["COLLECTION"] = kind.currentData()
        try:
            point = degrees(lon.text(), 180), degrees(lat.text(), 90)
        except PlumeFluxError as error:
            self._analysis.failed.emit(str(error))
            return
        job = Job("findscenes", {"SOURCE": _spelt(point), **self._last, "OUTPUT": TEMPORARY})
        self._analysis.run(job, partial(self._choose, point))

    def monitor(self) -> None:
        """In the algorithm's own dialog, since it runs long and has outputs to place."""
        from qgis import processing

        given: dict[str, Any] = dict(self._last, LOGIN=self._login or None)
        if place := self._place():
            given["SOURCE"] = _spelt(place)
        if (wind := self._analysis.settings.wind) not in ("typed", "file", "measured"):
            given["WIND_SERVICE"] = wind
        self.dialog = processing.createAlgorithmDialog("plumeflux:monitor", given)
        self.dialog.show()

    def _place(self) -> tuple[float, float] | None:
        """The chosen source, or the middle of the map."""
        canvas, own = self._iface.mapCanvas(), self._analysis.current
        point = QgsGeometry(own.source) if own else QgsGeometry.fromPointXY(canvas.center())
        if own or (canvas.layers() and to_lonlat([point], canvas.mapSettings().destinationCrs())):
            return point.vertexAt(0).x(), point.vertexAt(0).y()
        return None

    def _choose(self, point: tuple[float, float], found: Outcome) -> None:
        window, kind = self._iface.mainWindow(), found.job.parameters["COLLECTION"]
        if not (scenes := found.tables["OUTPUT"][::-1]):
            self._analysis.failed.emit(" ".join(found.warnings))
            return
        scene, reference, side = QComboBox(), QComboBox(), QSpinBox()
        scene.addItems(map(_title, scenes))
        reference.addItems([tr("not set"), *map(_title, scenes)])
        side.setRange(2, 200)
        side.setValue(10)
        side.setSuffix(" km")
        side.setToolTip(tr("The side of the square around the place that is fetched."))
        rows: list[tuple[str, Any]] = [(tr("Scene"), scene)]
        if kind == "sentinel-2":
            rows += [(tr("Reference date"), reference), (tr("Area"), side)]
        else:
            rows.append((tr("Earthdata login"), login := QgsAuthConfigSelect()))
            login.setConfigId(self._login)
        if not confirmed(window, tr("Open a scene"), *rows):
            return
        wanted = [scenes[scene.currentIndex()]]
        if kind == "sentinel-2":
            more = {"AREA": _square(point, side.value())}
            if reference.currentIndex() - 1 not in (-1, scene.currentIndex()):
                wanted.append(scenes[reference.currentIndex() - 1])
        else:
            self._login = login.configId()
            more = {"LOGIN": self._login} if self._login else {}
        self._fetch(point, wanted, more, [])

    def _fetch(
        self, point: tuple[float, float], wanted: list[Row], more: dict[str, str], got: list[Path]
    ) -> None:
        """One at a time, so that each folder is known for what it is."""
        row, folder = wanted[len(got)], Path(workspace.new_path("scene"))
        facts = json.dumps({name: row[name] for name in ("id", "time", "files")})
        given = {"INPUT": workspace.snapshot(row["geometry"], facts), "OUTPUT": str(folder)}

        def then(_: Outcome) -> None:
            folders = [*got, next(each for each in folder.iterdir() if each.is_dir())]
            if len(folders) < len(wanted):
                self._fetch(point, wanted, more, folders)
            else:
                self._open(point, wanted[0], folders)

        self._analysis.run(Job("downloadscenes", given | more), then)

    def _open(self, point: tuple[float, float], row: Row, folders: list[Path]) -> None:
        def mark() -> None:
            self._analysis.configure(time=row["time"])  # which not every file states
            self._analysis.add_source(QgsGeometry.fromPointXY(QgsPointXY(*point)))

        if row["collection"] == "sentinel-2":
            more = {"REFERENCE_PRODUCT": [str(folders[1])]} if folders[1:] else {}
            self._opener.product("bandratio", str(folders[0]), mark, **more)
        elif row["collection"] == "emit-radiance":
            self._opener.product("matchedfilter", str(next(folders[0].glob("*_RAD_*"))), mark)
        else:  # It is a methane map already, and its companions are found beside it.
            path = next(folders[0].glob("*CH4ENH*.tif"))
            self._opener.show(QgsRasterLayer(str(path), path.stem))
            mark()


def _day(day: QDate) -> str:
    return f"{day.year():04}-{day.month():02}-{day.day():02}"


def _spelt(point: tuple[float, float]) -> str:
    return f"{point[0]:.7f},{point[1]:.7f} [EPSG:4326]"


def _title(row: Row) -> str:
    when = row["time"][:16].replace("T", " ") + " UTC"
    if row["cloud"] is None:
        return str(when)
    return tr("{time}, {cloud:.0f} % cloud", time=when, cloud=row["cloud"])


def _square(point: tuple[float, float], side_km: float) -> str:
    (lon, lat), north = point, side_km / 2 / _KM_PER_DEGREE
    east = north / math.cos(math.radians(lat))
    return f"{lon - east},{lon + east},{lat - north},{lat + north} [EPSG:4326]"
