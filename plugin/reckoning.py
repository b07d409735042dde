"""Keeps every selection's figures up to date, one run at a time."""

from __future__ import annotations

from collections.abc import Callable

from .figures import Figures, as_found, gather
from .raster_file import RasterFile, raster
from .recipes import Recipes, files_of
from .results import result_row
from .runner import Job, Outcome, Row, Runner
from .selection import Selection, Selections
from .settings import Settings

_SPARE_OUTCOMES = 200  # besides those in use, for undo


class Reckoning:
    def __init__(self, runner: Runner, rows: dict[int, Row], learnt: Callable[[], None]) -> None:
        self.rows = rows
        self.figures: dict[int, Figures] = {}
        self._runner, self._learnt = runner, learnt
        self._outcomes: dict[str, Outcome] = {}
        self._used: dict[str, str] = {}  # the scene that needs each outcome
        self._recipes: dict[int, Recipes] = {}
        self._asked: Job | None = None

    def recipes(
        self, own: Selection, settings: Settings, files: tuple[RasterFile, ...] = ()
    ) -> Recipes:
        files, last = files or files_of(settings), self._recipes.get(own.number)
        if not last or (last.own, last.settings, last.files) != (own, settings, files):
            self._recipes[own.number] = Recipes(settings, own, files)
        return self._recipes[own.number]

    def outdated(self, own: Selection) -> bool:
        """Whether its layer's file or properties have changed."""
        last = self._recipes.get(own.number)
        return bool(last and last.files != files_of(last.settings))

    def method_of(self, own: Selection) -> str:
        """The one that 'auto' has led to, which an edit must keep."""
        rate = self.figures.get(own.number, Figures()).rate
        if rate and rate.job.parameters.get("RATE_METHOD") == "auto":
            return str(rate.tables["OUTPUT"][0]["rate_method"])
        return own.method

    def forget_failures(self, scene: str, only_cancelled: bool = False) -> None:
        """So that they are tried again."""
        self._outcomes = {
            key: own
            for key, own in self._outcomes.items()
            if not own.cancelled
            and (only_cancelled or not own.error or self._used.get(key, scene) != scene)
        }

    def advance(
        self,
        selections: Selections,
        settings_of: Callable[[str], Settings],
        current: Selection | None,
        with_plots: bool,
    ) -> Selections:
        """Starts the next run, the current plume's first. Gives the selections as now found."""
        selections, rows = dict(selections), self.rows
        self.figures, self._used = {}, {}
        self.rows = {number: row for number, row in rows.items() if number in selections}
        scenes = {own.scene for own in selections.values()}
        files = {scene: files_of(settings_of(scene)) for scene in scenes if raster(scene)}
        shown = current.scene if current else ""
        for own in sorted(selections.values(), key=lambda s: (s is not current, s.scene != shown)):
            if own.scene not in files:
                continue  # Its row stays as it was.
            recipes = self.recipes(own, settings_of(own.scene), files[own.scene])
            stands = rows.get(own.number, {}).get("fingerprint") == recipes.fingerprint
            if stands and own.scene != shown:
                continue
            recipes, figures = self._gather(recipes, own is current, with_plots)
            selections[own.number], self.figures[own.number] = recipes.own, figures
            if not (stands and figures.pending):
                self.rows[own.number] = result_row(recipes, figures)
        self._ask([each.wanted for each in self.figures.values() if each.wanted])
        return selections

    def _gather(self, recipes: Recipes, current: bool, plots: bool) -> tuple[Recipes, Figures]:
        def known(job: Job) -> Outcome | None:
            self._used[job.key] = recipes.own.scene
            return self._outcomes.get(job.key)

        # What a run has found is the next one's input: the mask's outline, then the rate's method.
        for _ in range(3):
            figures = gather(recipes, known, current, plots)
            if (own := as_found(recipes, figures)) is recipes.own:
                break
            recipes = self.recipes(own, recipes.settings, recipes.files)
        return recipes, figures

    def _ask(self, wanted: list[Job]) -> None:
        # A mask is left to end, or a slider that keeps moving would never show an outline.
        asked = self._asked
        if asked and asked.algorithm != "plumemask" and asked not in wanted[:1]:
            self._runner.cancel(asked)
            self._asked = None
        if wanted and not self._asked:
            self._asked = wanted[0]
            self._runner.start(wanted[0], self._learn)

    def _learn(self, outcome: Outcome) -> None:
        if outcome.job is self._asked:
            self._asked, self._outcomes[outcome.job.key] = None, outcome
            spare = [key for key in self._outcomes if key not in self._used]
            for key in spare[:-_SPARE_OUTCOMES]:
                del self._outcomes[key]
        self._learnt()
