"""A scene's candidates, one after the other, to accept or reject."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any

from qgis.core import QgsGeometry, QgsPointXY
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from ..algorithms.core.text import tr
from ..algorithms.core.verdict import Verdict
from . import recipes
from .analysis import Analysis
from .chart import BLUE, ORANGE, Chart, Picture, Series
from .chip import Chip
from .geometry import polygons
from .raster_file import RasterFile, raster
from .runner import Job, Outcome, Row
from .selection import Selection
from .widgets import action, button, plain_label, row

if TYPE_CHECKING:
    from ..algorithms.workflows.plumes.candidate import Candidate


class Review(QWidget):
    moved = pyqtSignal(object)  # the candidate's outline, or None

    def __init__(self, analysis: Analysis) -> None:
        super().__init__()
        self._analysis, self._scene, self._asked = analysis, "", Job("", {})
        self.candidates: list[Row] = []
        self.index = 0
        self.about, self.map, self.ground, self.spectrum = plain_label(), Chip(), Chip(), Chart()
        self.buttons = {}
        for name, picture, text, slot in (
            ("previous", "mActionArrowLeft.svg", tr("Previous"), lambda: self.go(self.index - 1)),
            ("next", "mActionArrowRight.svg", tr("Next"), lambda: self.go(self.index + 1)),
            ("accept", "mIconSuccess.svg", tr("Accept"), lambda: self.decide("accepted")),
            ("reject", "mTaskCancel.svg", tr("Reject"), lambda: self.decide("rejected")),
        ):
            own = action(self, picture, text, text)
            own.triggered.connect(lambda _=False, slot=slot: slot())
            self.buttons[name] = button(own, name in ("accept", "reject"))
        images, whole = QHBoxLayout(), QVBoxLayout(self)
        for widget, share in ((self.map, 1), (self.ground, 1), (self.spectrum, 3)):
            images.addWidget(widget, share)
        top = row(*self.buttons.values(), self.about)
        top.layout().setStretch(len(self.buttons), 1)
        whole.setContentsMargins(4, 4, 4, 4)
        whole.addWidget(top)
        whole.addLayout(images, 1)
        analysis.changed.connect(self._refresh)
        self.go(0)

    def search(self) -> None:
        settings = self._analysis.settings

        def take(outcome: Outcome) -> None:
            if self._analysis.settings.scene == settings.scene:
                self._scene, self.candidates = settings.scene, outcome.tables["OUTPUT"]
                self.go(0)

        if raster(settings.scene):
            self._analysis.run(recipes.search(settings), take)

    def go(self, index: int) -> None:
        self.index = max(min(index, len(self.candidates) - 1), 0)
        self._analysis.runner.cancel(self._asked)
        self._show(None)
        self._refresh()
        if not self.candidates:
            self.moved.emit(None)
            return
        settings, outline = self._analysis.settings, self.candidates[self.index]["geometry"]
        file, wkb = recipes.files_of(settings)[0], bytes(outline.asWkb())
        self._asked = Job("", {}, call=partial(_look, file, settings.units, wkb))
        self._analysis.run(self._asked, lambda done: self._show(done.results["VALUE"]))
        self.moved.emit(outline)

    def decide(self, decision: str) -> None:
        """An accepted one is a source like any other. A rejected one keeps the search's outline."""
        own = self.candidates[self.index]
        if earlier := self._selection(own):
            self._analysis.edit(earlier.number, decision=decision)
        else:
            outline = polygons(own["geometry"])
            self._analysis.add_source(_origin(own), decision=decision, outline=outline)
        if self.index + 1 < len(self.candidates):
            self.go(self.index + 1)

    def _selection(self, candidate: Row) -> Selection | None:
        """A plume that was clicked before the search must not be counted twice."""
        origin, shape = _origin(candidate), candidate["geometry"]
        listed = self._analysis.listed
        same = [own for own in listed if own.source.distance(origin) < 1e-8]
        return next(
            iter(
                same
                or [
                    own
                    for own in listed
                    if shape.intersects(own.source) or own.outline.intersects(origin)
                ]
            ),
            None,
        )

    def _refresh(self) -> None:
        if self.candidates and not (
            self._scene == self._analysis.settings.scene and raster(self._scene)
        ):
            self.candidates = []
            self.go(0)
        count = len(self.candidates)
        for name, state in zip(
            self.buttons, (self.index > 0, self.index + 1 < count, count, count)
        ):
            self.buttons[name].defaultAction().setEnabled(bool(state))
        if not count:
            self.about.setText(tr("Search lists the candidates of the whole scene."))
            return
        own = self.candidates[self.index]
        earlier = self._selection(own)
        decided = {"accepted": tr("Accepted."), "rejected": tr("Rejected.")}
        parts = (
            tr(
                "Candidate {number} of {count}, {score:.0f} times the noise.",
                number=self.index + 1,
                count=count,
                score=own["score"],
            ),
            Verdict.stored(own["verdict"], own["flags"] or "").describe(),
            decided.get(earlier.decision if earlier else "", ""),
        )
        self.about.setText(" ".join(parts).strip())

    def _show(self, found: Candidate | None) -> None:
        if found is None:
            self.map.display()
            self.ground.display()
            self.spectrum.display(Picture())
            return
        self.map.display(tr("Methane"), found.methane, found.mask)
        if found.ground is None:
            self.ground.display(tr("The map has no image of the ground."))
        else:
            title = tr("True colour") if found.in_colour else tr("Brightness")
            self.ground.display(title, found.ground, found.mask)
        if not (fit := found.fit):
            lacking = tr("A spectral fit needs the radiance that the map was retrieved from.")
            self.spectrum.display(Picture(message=lacking))
            return
        curves = (
            Series(tr("Measured"), fit.nm, fit.measured, style="dots", colour=BLUE),
            Series(tr("Methane"), fit.nm, fit.modelled, colour=ORANGE),
        )
        self.spectrum.display(Picture(tr("Wavelength (nm)"), tr("Transmittance"), curves))


def _origin(candidate: Row) -> QgsGeometry:
    return QgsGeometry.fromPointXY(QgsPointXY(candidate["origin_lon"], candidate["origin_lat"]))


def _look(file: RasterFile, units: str, outline: bytes, feedback: Any) -> Candidate:
    from ..algorithms.core.user_input import RasterRef, Reading, Shape
    from ..algorithms.workflows.plumes.candidate import look_at

    ref = RasterRef(file.path, file.crs or None)
    return look_at(ref, Reading(units), Shape(outline, "EPSG:4326"), feedback)
