"""Every scene's results as a table, and as one site's history."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem

from ..algorithms.core.rounding import rounded
from ..algorithms.core.text import tr
from ..algorithms.core.times import parse_moment
from ..algorithms.core.verdict import Verdict
from .analysis import Analysis
from .chart import BLUE, GREY, ORANGE, Picture, Series
from .results import brief, method_names
from .runner import Row
from .widgets import quietly

_NUMBER = Qt.ItemDataRole.UserRole
_FIGURES, _SCENE = (3, 4, 5), 9  # columns
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_SITE_M = 150


class ResultsTable(QTreeWidget):
    def __init__(self, analysis: Analysis) -> None:
        super().__init__()
        self._analysis = analysis
        self.setHeaderLabels(
            [
                tr("Plume"),
                tr("Time (UTC)"),
                tr("Sensor"),
                tr("Wind (m/s)"),
                tr("Rate (kg/h)"),
                tr("95 % interval"),
                tr("Verdict"),
                tr("Flags"),
                tr("Method"),
                tr("Scene"),
            ]
        )
        for column in _FIGURES:
            self.headerItem().setTextAlignment(column, _RIGHT)
        self.setRootIsDecorated(False)
        self.setAlternatingRowColors(True)
        self.setUniformRowHeights(True)
        self.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.Interactive)
        self.itemClicked.connect(lambda item: analysis.choose(item.data(0, _NUMBER)))
        self.itemActivated.connect(lambda item: analysis.choose(item.data(0, _NUMBER)))

    def refresh(self) -> None:
        rows, current = in_order(self._analysis.reckoning.rows.values()), self._analysis.current
        with quietly(self):
            while self.topLevelItemCount() > len(rows):
                self.takeTopLevelItem(len(rows))
            for index, row in enumerate(rows):
                item = self.topLevelItem(index) or QTreeWidgetItem(self)
                item.setData(0, _NUMBER, row["plume"])
                for column, text in enumerate(_cells(row)):
                    item.setText(column, text + "\u2002" * (column in _FIGURES))
                for column in _FIGURES:
                    item.setTextAlignment(column, _RIGHT)
                if current and row["plume"] == current.number:
                    self.setCurrentItem(item)
                verdict = Verdict.stored(row.get("verdict", ""), row.get("flags", ""))
                item.setToolTip(7, verdict.describe() if "flags" in row else "")
        for column in range(_SCENE):
            self.resizeColumnToContents(column)
            self.setColumnWidth(column, min(self.columnWidth(column) + 2, 200))


def in_order(rows: Iterable[Row]) -> list[Row]:
    return sorted(rows, key=lambda row: (row.get("time", ""), row["plume"]))


def _cells(row: Row) -> list[str]:
    limits = [
        rounded(row[end], row["rate_sigma"]) for end in ("rate_low", "rate_high") if end in row
    ]
    words = {"good": tr("good"), "doubtful": tr("doubtful")}
    verdict = tr("No plume") if row.get("detected") == 0 else words.get(row.get("verdict", ""), "")
    return [
        row.get("name", ""),
        row.get("time", "")[:16].replace("T", " "),
        row.get("sensor", ""),
        f"{row['wind_speed']:.1f}" if "wind_speed" in row else "",
        brief(row),
        tr("{low} to {high}", low=limits[0], high=limits[1]) if len(limits) == 2 else "",
        verdict,
        row.get("flags", "").replace(",", ", "),
        method_names().get(row.get("rate_method", ""), ""),
        row.get("layer", ""),
    ]


def history(rows: Mapping[int, Row], number: int | None) -> Picture:
    """Of the source nearest to this one in each scene."""
    own, nearest = rows.get(number or 0), {}
    for row in sorted(rows.values(), key=lambda row: -_metres(row, own)) if own else ():
        if _metres(row, own) <= _SITE_M:
            nearest[row["scene"]] = row
    timed = in_order(row for row in nearest.values() if "time" in row and row["status"] == "ok")
    curves = []
    for label, verdict, field, style, colour in (
        (tr("good"), "good", "rate", "dot", BLUE),
        (tr("doubtful"), "doubtful", "rate", "diamond", ORANGE),
        (tr("No plume: the detection limit"), None, "rate_90", "limit", GREY),
    ):
        if some := [row for row in timed if row.get("verdict") == verdict]:
            lows, highs = ([row.get(end) for row in some] for end in ("rate_low", "rate_high"))
            x, y = [parse_moment(row["time"]) for row in some], [row[field] for row in some]
            limits = (lows, highs) if verdict else None
            curves.append(Series(label, x, y, style=style, colour=colour, limits=limits))
    message = tr("A site's history needs results in scenes that state their time.")
    return Picture(tr("Time (UTC)"), tr("Rate (kg/h)"), curves, message=message, from_zero=True)


def _metres(row: Row, other: Row | None) -> float:
    if other is None:
        return math.inf
    east = ((row["lon"] - other["lon"] + 180) % 360 - 180) * math.cos(math.radians(row["lat"]))
    return 111_200 * math.hypot(east, row["lat"] - other["lat"])
