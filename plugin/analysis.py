"""The state behind the docks: selections with their undo, settings, and the figures for them."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from qgis.core import QgsGeometry, QgsProject
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ..algorithms.core.errors import explain_system
from ..algorithms.core.text import tr
from .figures import Figures, gather
from .geometry import joined, polygons, without
from .recipes import Recipes, Settings, raster
from .runner import Job, Outcome, Runner
from .selection import Selection, Selections, Store
from .widgets import once

_MOST_OUTCOMES, _MOST_UNDOS = 300, 100
_PLOTS = "plumeprofile", "crosssectionflux"


class Analysis(QObject):
    changed = pyqtSignal()
    failed = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__()
        self.runner, self.store = Runner(), Store(self._layers_edited)
        self.with_plots = False
        self._reset()
        project = QgsProject.instance()
        self._signals = (
            (project.cleared, self.reload),
            (project.readProject, self.reload),
            (project.layersWillBeRemoved["QStringList"], self._removing),
            (project.layersRemoved, self.update),
        )
        for signal, slot in self._signals:
            signal.connect(slot)
        self._saving = once(self, self._save)

    def close(self) -> None:
        for signal, slot in self._signals:
            signal.disconnect(slot)
        self._saving.stop()
        self.runner.close()
        self.store.release()

    def reload(self, *_: object) -> None:
        self.runner.abandon()
        self._reset()
        self.update()

    def _reset(self) -> None:
        self.settings, self.selections = Settings.load(), self.store.adopt()
        self.number: int | None = None
        self.figures: dict[int, Figures] = {}
        self.earlier: list[Selections] = []
        self.later: list[Selections] = []
        self._outcomes: dict[str, Outcome] = {}
        self._recipes: dict[int, tuple[object, Recipes]] = {}
        self._asked: Job | None = None
        self._next_mask: tuple[int, float | None, bool] | None = None
        self._masking = self._sliding = False

    @property
    def listed(self) -> list[Selection]:
        scene = self.settings.scene
        return [own for own in self.selections.values() if own.scene == scene and raster(scene)]

    @property
    def current(self) -> Selection | None:
        listed = self.listed
        return next(
            (own for own in listed if own.number == self.number), listed[-1] if listed else None
        )

    @property
    def shown(self) -> Figures:
        return self.figures.get(self.current.number, Figures()) if self.current else Figures()

    def recipes(self, own: Selection) -> Recipes:
        state = own, self.settings, raster(own.scene).crs()  # type: ignore[union-attr]
        if own.number not in self._recipes or self._recipes[own.number][0] != state:
            self._recipes[own.number] = state, Recipes(self.settings, own)
        return self._recipes[own.number][1]

    def configure(self, **changes: Any) -> None:
        if (settings := replace(self.settings, **changes)) != self.settings:
            self.settings = settings
            settings.save()
            self._forget_failures()
            self.update()

    def choose(self, number: int | None) -> None:
        self.number = number
        self.update()

    def add_source(self, point: QgsGeometry) -> None:
        if not raster(self.settings.scene):
            self.failed.emit(tr("Choose a methane layer first."))
            return
        self.number = number = max(self.selections, default=0) + 1
        name = tr("Plume {number}", number=number)
        self._commit(
            self.selections | {number: Selection(number, name, self.settings.scene, point)}
        )
        self._sliding = True  # The source and its first outline are undone together.
        self.grow(None)

    def grow(self, threshold: float | None, sliding: bool = False) -> None:
        """While the slider moves, only its latest value is worked out, and all is one undo."""
        if not (own := self.current):
            return
        self._next_mask = own.number, threshold, sliding
        self._mask()

    def draw(self, role: str, shape: QgsGeometry) -> None:
        if not (own := self.current):
            self.failed.emit(tr("Click the source first."))
        elif role == "transect":
            self.edit(own.number, transect=shape)
        elif role == "background":
            self.edit(own.number, background=joined(own.background, shape))
        elif role == "add":
            self.edit(own.number, outline=joined(own.outline, shape), by_hand=True)
        else:
            parts = {name: without(getattr(own, name), shape) for name in ("outline", "background")}
            self.edit(own.number, **parts, by_hand=True)

    def suggest_background(self) -> None:
        if (own := self.current) and not own.outline.isEmpty():
            self.run(
                self.recipes(own).background(),
                lambda done: self.edit(own.number, background=_shape(done)),
            )

    def clear_background(self) -> None:
        if own := self.current:
            self.edit(own.number, background=QgsGeometry())

    def edit(self, number: int, merge: bool = False, **changes: Any) -> None:
        if number in self.selections:
            self._commit(
                self.selections | {number: replace(self.selections[number], **changes)}, merge
            )

    def remove(self) -> None:
        if own := self.current:
            self._commit({n: each for n, each in self.selections.items() if n != own.number})

    def undo(self) -> None:
        self._step(self.earlier, self.later)

    def redo(self) -> None:
        self._step(self.later, self.earlier)

    def run(self, job: Job, then: Callable[[Outcome], None]) -> None:
        """One run that the user asked for. A failure goes to the message bar."""

        def finish(outcome: Outcome) -> None:
            if self._succeeded(outcome):
                then(outcome)
            self.changed.emit()

        self.runner.start(job, finish)
        self.changed.emit()

    def update(self, *_: object) -> None:
        """Shows what is known, and starts the next run that is missing."""
        current = self.current
        try:
            self.figures = {
                own.number: gather(
                    own,
                    self.settings,
                    self.recipes(own),
                    self._known,
                    self.with_plots and own is current,
                )
                for own in self.listed
            }
        except OSError as error:
            self.figures = {}
            self.failed.emit(explain_system(error))
        wanted = [each.wanted for each in (self.shown, *self.figures.values()) if each.wanted]
        if self._asked and self._asked not in wanted and self._asked.algorithm != "ime":
            self.runner.cancel(self._asked)
            self._asked = None
        if wanted and not self._asked:
            self._asked = wanted[0]
            self.runner.start(wanted[0], self._learn)
        self.changed.emit()

    def _known(self, job: Job) -> Outcome | None:
        return self._outcomes.get(job.key)

    def _learn(self, outcome: Outcome) -> None:
        if outcome.job is self._asked:
            self._asked, self._outcomes[outcome.job.key] = None, outcome
            if len(self._outcomes) > _MOST_OUTCOMES:
                self._outcomes.pop(
                    next(
                        k
                        for k, o in self._outcomes.items()
                        if o.job.algorithm != "quantify" or o is outcome
                    )
                )
            if outcome.job.algorithm not in _PLOTS:
                self._succeeded(outcome)
        self.update()

    def _succeeded(self, outcome: Outcome) -> bool:
        if outcome.error and not outcome.cancelled:
            self.failed.emit(outcome.error)
        return not outcome.error

    def _mask(self) -> None:
        if self._masking or self._next_mask is None:
            return
        (number, threshold, sliding), self._next_mask = self._next_mask, None
        own = self.selections.get(number)
        if own is None or own not in self.listed:
            return

        def finish(outcome: Outcome) -> None:
            self._masking = False
            if self._succeeded(outcome) and self.selections.get(number, own).source is own.source:
                row, first = outcome.tables["OUTPUT"][0], threshold is None or own.peak is None
                limits = {"noise": row["noise"], "peak": row["peak"]} if first else {}
                outline = {"outline": _shape(outcome), "by_hand": threshold is not None}
                self.edit(number, self._sliding, **outline, **limits, threshold=threshold)
            self._sliding = sliding
            self._mask()
            self.changed.emit()

        self._masking = True
        self.runner.start(self.recipes(own).mask(threshold), finish)
        self.changed.emit()

    def _commit(self, selections: Selections, merge: bool = False) -> None:
        if not merge:
            self.earlier = [*self.earlier[-_MOST_UNDOS:], self.selections]
        self.later = []
        self._show(selections)

    def _step(self, source: list[Selections], target: list[Selections]) -> None:
        if source:
            target.append(self.selections)
            self._show(source.pop())

    def _show(self, selections: Selections) -> None:
        self.selections = selections
        self._forget_failures()
        self.update()
        self._saving.start(
            0
        )  # The run has started by then, and works while the layers are written.

    def _save(self) -> None:
        try:
            self.store.write(self.selections)
        except OSError as error:
            self.failed.emit(explain_system(error))

    def _forget_failures(self) -> None:
        self._outcomes = {key: each for key, each in self._outcomes.items() if not each.error}

    def _layers_edited(self) -> None:
        read = self.store.adopt()
        for number, own in read.items():
            if number in self.selections and not own.outline.equals(
                self.selections[number].outline
            ):
                read[number] = replace(own, by_hand=True)
        self._commit(read)

    def _removing(self, ids: list[str]) -> None:
        """What was in a layer that the user removes goes with it."""
        if self.store.release(ids):
            self._saving.stop()
            self.selections, self.earlier, self.later = self.store.held(), [], []


def _shape(outcome: Outcome) -> QgsGeometry:
    return polygons(
        QgsGeometry.collectGeometry([row["geometry"] for row in outcome.tables["OUTPUT"]])
    )
