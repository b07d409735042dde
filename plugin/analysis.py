"""The state behind the docks: selections with their undo, settings, and the figures for them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import QgsGeometry, QgsProject
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ..algorithms.core.errors import explain_system
from ..algorithms.core.text import tr
from . import workspace
from .figures import Figures
from .geometry import joined, without
from .raster_file import raster
from .recipes import Recipes
from .reckoning import Reckoning
from .runner import Job, Outcome, Runner
from .selection import Selection, Selections
from .settings import Settings, load_settings, save_settings
from .store import Store
from .store_layers import show_only
from .widgets import once

_MOST_UNDOS = 100


class Analysis(QObject):
    changed = pyqtSignal()
    failed = pyqtSignal(str)
    scene_chosen = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__()
        self.runner, self.store = Runner(), Store(self._layers_edited)
        self.with_plots = False
        self._saving = once(self, self._save)
        self._following = once(self, self._save_again)
        self._reset()
        project = QgsProject.instance()
        self._signals = (
            (project.cleared, self.reload),
            (project.readProject, self.reload),
            (project.fileNameChanged, self._follow_project),
            (project.projectSaved, self._saved),
            (project.layersWillBeRemoved["QStringList"], self._removing),
            (project.layersRemoved, self.update),
        )
        for signal, slot in self._signals:
            signal.connect(slot)

    def close(self) -> None:
        for signal, slot in self._signals:
            signal.disconnect(slot)
        self._saving.stop()
        self._following.stop()
        self.runner.close()
        self.store.release()

    def reload(self, *_: object) -> None:
        self.runner.abandon()
        self._reset()
        self.update()

    def _reset(self) -> None:
        self._saving.stop()
        self.selections = self.store.adopt()
        self.scenes, self._scene = load_settings(own.scene for own in self.selections.values())
        self.number: int | None = None
        self.earlier: list[Selections] = []
        self.later: list[Selections] = []
        self.reckoning = Reckoning(self.runner, self.store.rows, self.update)
        self._sliding = False

    @property
    def settings(self) -> Settings:
        """Of the chosen scene."""
        return self.settings_of(self._scene)

    def settings_of(self, scene: str) -> Settings:
        return self.scenes.get(scene) or Settings(scene)

    @property
    def listed(self) -> list[Selection]:
        own = sorted(self.selections.items()) if raster(self._scene) else []
        return [each for _, each in own if each.scene == self._scene]

    @property
    def current(self) -> Selection | None:
        listed = self.listed
        return next(
            (own for own in listed if own.number == self.number), listed[-1] if listed else None
        )

    @property
    def shown(self) -> Figures:
        own = self.current
        return self.reckoning.figures.get(own.number, Figures()) if own else Figures()

    def recipes(self, own: Selection) -> Recipes:
        return self.reckoning.recipes(own, self.settings_of(own.scene))

    def configure(self, **changes: Any) -> None:
        """Changes the chosen scene's settings, after choosing the ``scene`` if one is named."""
        earlier = self.settings
        self._scene = changes.get("scene", self._scene)
        was, now = self.settings, replace(self.settings, **changes)
        if now == earlier:
            return
        if now.scene:
            self.scenes[now.scene] = now
        save_settings(self.scenes, self._scene)
        if (was.wind == "measured") != (now.wind == "measured"):
            # One frame and several have different methods.
            self.selections |= {own.number: replace(own, method="auto") for own in self.listed}
        if now.scene != earlier.scene:
            self.scene_chosen.emit(now.scene)
        self.reckoning.forget_failures(now.scene)
        self.update()

    def choose(self, number: int | None) -> None:
        self.number = number
        if number in self.selections and raster(scene := self.selections[number].scene):
            self.configure(scene=scene)
        self.update()

    def click(self, point: QgsGeometry) -> None:
        """Inside a plume it chooses that plume."""
        hit = [
            own for own in self.listed if own.outline.intersects(point) or own.source.equals(point)
        ]
        if hit:
            self.choose(min(hit, key=lambda own: own.outline.area()).number)
        else:
            self.add_source(point)

    def add_source(self, point: QgsGeometry, name: str = "", **more: Any) -> None:
        self.add_sources([(point, name)], **more)

    def add_sources(self, sources: Sequence[tuple[QgsGeometry, str]], **more: Any) -> None:
        if not raster(self._scene):
            self.failed.emit(tr("Choose a methane layer first."))
            return
        added = {}
        for number, (point, name) in enumerate(sources, max(self.selections, default=0) + 1):
            name = name or tr("Plume {number}", number=number)
            added[number], self.number = Selection(number, name, self._scene, point, **more), number
        self._commit(self.selections | added)

    def grow(self, threshold: float | None, sliding: bool = False) -> None:
        """All that the slider does while it is held is one undo."""
        if own := self.current:
            self._refine(own, self._sliding, threshold=threshold, by_hand=False)
        self._sliding = sliding

    def draw(self, role: str, shape: QgsGeometry) -> None:
        if not (own := self.current):
            self.failed.emit(tr("Click the source first."))
        elif role == "transect":
            self.edit(own.number, transect=shape)
        elif role == "background":
            self._refine(own, background=joined(own.background, shape))
        elif role == "add":
            if not own.outline.contains(shape):
                self._refine(own, outline=joined(own.outline, shape), by_hand=True)
        else:
            met = [
                name for name in ("outline", "background") if getattr(own, name).intersects(shape)
            ]
            if parts := {name: without(getattr(own, name), shape) for name in met}:
                self._refine(own, by_hand=own.by_hand or "outline" in met, **parts)

    def suggest_background(self) -> None:
        def take(done: Outcome) -> None:
            if own and own.number in self.selections:
                self._refine(self.selections[own.number], background=done.shape)

        if (own := self.current) and not own.outline.isEmpty():
            self.run(self.recipes(own).background(), take)

    def clear_background(self) -> None:
        if own := self.current:
            self.edit(own.number, background=QgsGeometry())

    def _refine(self, own: Selection, merge: bool = False, **changes: Any) -> None:
        self.edit(own.number, merge, method=self.reckoning.method_of(own), **changes)

    def edit(self, number: int, merge: bool = False, **changes: Any) -> None:
        if number in self.selections:
            changed = replace(self.selections[number], **changes)
            self._commit(self.selections | {number: changed}, merge)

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
            if not outcome.error:
                then(outcome)
            elif not outcome.cancelled:
                self.failed.emit(outcome.error)
            self.changed.emit()

        self.runner.start(job, finish)
        self.changed.emit()

    def update(self, *_: object) -> None:
        """Shows what is known, and starts the next run that is missing."""
        try:
            self.selections = self.reckoning.advance(
                self.selections, self.settings_of, self.current, self.with_plots
            )
        except OSError as error:
            self.failed.emit(explain_system(error))
        show_only(self._scene if self.selections else "", list(self.store.layers.values()))
        # The run has started by then, and works while the layers are written.
        self._saving.start(0)
        self.changed.emit()

    def _commit(self, selections: Selections, merge: bool = False) -> None:
        if not merge:
            self.earlier = [*self.earlier[-_MOST_UNDOS:], self.selections]
        self.later, self.selections = [], selections
        self.reckoning.forget_failures(self._scene, only_cancelled=True)
        self.update()

    def _step(self, source: list[Selections], target: list[Selections]) -> None:
        """Goes to the plume that changes, in whichever scene it is."""
        if not source:
            return
        now = self.selections
        target.append(now)
        self.selections = then = source.pop()
        both = now | then
        changed = [own for n, own in both.items() if _choices(now.get(n)) != _choices(then.get(n))]
        if changed and raster(changed[0].scene):
            self.number = changed[0].number
            self.configure(scene=changed[0].scene)
        self.update()

    def _save(self) -> None:
        try:
            self.store.write(self.selections, self.reckoning.rows)
        except OSError as error:
            self.failed.emit(explain_system(error))

    def _saved(self) -> None:
        self._following.start(0)  # It is not yet whole.

    def _save_again(self) -> None:
        """A script can save a project without naming it first."""
        if workspace.is_left_behind():
            self._follow_project()
            if not workspace.is_left_behind():
                QgsProject.instance().write()

    def _follow_project(self) -> None:
        """A project gets its name before it is written."""
        if self._saving.isActive() and self.selections:
            self._save()
        try:
            moved = workspace.follow_project()
        except OSError as error:
            self.failed.emit(explain_system(error))
            return
        for scene, own in self.scenes.items():
            if moved and moved[0] in Path(own.file).parents:
                file = moved[1] / Path(own.file).relative_to(moved[0])
                self.scenes[scene] = replace(own, file=str(file))
        if self.scenes:  # The paths of wind files are relative to the project.
            save_settings(self.scenes, self._scene)

    def _layers_edited(self) -> None:
        read = self.store.adopt()
        for number, own in read.items():
            if was := self.selections.get(number):
                drawn = own.by_hand or own.outline.asWkb() != was.outline.asWkb()
                own = replace(own, by_hand=drawn)
                held = self.reckoning.method_of(was) if own.edited else was.method
                read[number] = replace(own, method=held if own.method == was.method else own.method)
        self._commit(read)

    def _removing(self, ids: list[str]) -> None:
        """What was in a layer that the user removes goes with it, until they undo that."""
        if gone := self.store.release(ids) - {"result"}:
            self.earlier, self.later = [*self.earlier, self.selections], []
            self.selections = {
                number: replace(own, by_hand=own.by_hand or "outline" in gone)
                for number, own in self.store.held().items()
            }


def _choices(own: Selection | None) -> object:
    """What the user has set, as against what a run has found."""
    if own is None:
        return None
    shapes = own.source, own.background, own.transect, *[own.outline] * own.by_hand
    return own.name, own.threshold, own.method, own.decision, [each.asWkb() for each in shapes]
