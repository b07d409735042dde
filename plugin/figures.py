"""The runs that a selection needs, in order, and what they have given so far."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from pathlib import Path

from qgis.core import QgsGeometry

from ..algorithms.core.text import tr
from .recipes import Recipes
from .runner import Job, Outcome
from .selection import Selection

Known = Callable[[Job], "Outcome | None"]


@dataclass
class Figures:
    mask: Outcome | None = None
    rate: Outcome | None = None
    motion: Outcome | None = None  # the rate again, if it has measured the wind
    limit: Outcome | None = None  # where there is no plume
    weighed: Outcome | None = None
    profile: Outcome | None = None
    along: Outcome | None = None
    through: Outcome | None = None
    wanted: Job | None = None  # the next run
    pending: bool = False  # The result itself is still to come.
    advice: str = ""  # what the user must still give
    error: str = ""
    errors: dict[str, str] = field(default_factory=dict)  # by the names above

    def ask(self, name: str, job: Job, known: Known) -> Outcome | None:
        outcome = known(job)
        if outcome is None:
            self.wanted = self.wanted or job
        elif outcome.error:
            self.errors[name] = outcome.error
            self.error = outcome.error if outcome.cancelled and not self.rate else self.error
        else:
            setattr(self, name, outcome)
            return outcome
        return None


def gather(recipes: Recipes, known: Known, with_extras: bool, with_plots: bool) -> Figures:
    own, found = recipes.own, Figures()
    if own.decision == "rejected":
        return Figures(advice=tr("Rejected. It has no rate."))
    if own.by_hand and own.outline.isEmpty():
        return Figures(
            advice=tr("This source has no outline. Set a threshold, or draw one with Add.")
        )
    _find_rate(found, recipes, known)
    found.pending = found.wanted is not None
    if found.rate and with_extras:
        _add_extras(found, recipes, known, with_plots)
    return found


def _find_rate(found: Figures, recipes: Recipes, known: Known) -> None:
    own = recipes.own
    if not own.by_hand:
        found.ask("mask", recipes.mask(), known)
        if found.wanted or found.error:
            return
    unseen = found.errors.get("mask", "")
    found.advice = _advice(recipes)
    # With the wind's direction, quantify may find what the mask alone does not.
    if not found.advice and not (unseen and recipes.as_drawn):
        found.ask("rate", recipes.rate(), known)
    if found.rate or found.wanted or found.error:
        found.motion = found.rate if recipes.measured else None
        return
    found.error = found.errors.get("rate", unseen)
    # A run fails for other reasons too, such as a cloud, which say nothing of the source.
    text = tr("No plume was found at the source in {file}.", file=Path(recipes.files[0].path).name)
    absent = text in found.error and own.threshold is None and not own.by_hand
    absent = absent and not (found.advice or recipes.measured)
    if absent and found.ask("limit", recipes.limit(), known):
        found.error = ""


def _add_extras(found: Figures, recipes: Recipes, known: Known, with_plots: bool) -> None:
    wind, crossed = recipes.wind(found.motion), not recipes.own.transect.isEmpty()
    if with_plots or crossed:
        found.ask("profile", recipes.profile(), known)
    if crossed and "profile" in found.errors:
        found.errors["through"] = found.errors["profile"]
    elif crossed and wind.get("WIND_FROM", 0) is None:
        found.errors["through"] = tr("Its flux needs the wind's direction. Type it under From.")
    elif crossed and found.profile:
        found.ask("through", recipes.through(wind, found.profile), known)
    if recipes.as_drawn:
        found.weighed = found.rate
        if with_plots and found.profile:
            found.ask("along", recipes.along(wind, found.profile), known)
    else:
        found.along = found.rate
        if with_plots:
            found.ask("weighed", recipes.weighed(wind), known)


def _advice(recipes: Recipes) -> str:
    settings = recipes.settings
    if settings.wind == "typed" and not settings.speed:
        return tr("Type the wind speed.")
    if settings.wind == "file" and not settings.file:
        return tr("Choose the wind file.")
    if recipes.measured and len(recipes.files) < 3:
        return tr("Tick at least two frames.")
    return ""


def as_found(recipes: Recipes, found: Figures) -> Selection:
    """The selection with the outline and the method that are behind its figures."""
    own, rate = recipes.own, None if recipes.as_drawn else found.rate
    if rate and own.edited and rate.job.parameters["RATE_METHOD"] == "auto":
        own = replace(own, method=rate.tables["OUTPUT"][0]["rate_method"])
    if found.mask and (own.peak is None or own.threshold is None):
        row = found.mask.tables["OUTPUT"][0]
        if (own.noise, own.peak) != (row["noise"], row["peak"]):
            own = replace(own, noise=row["noise"], peak=row["peak"])
    if own.by_hand or own.decision == "rejected":
        return own
    # While only the wind changes, the last outline stays until the rate brings its own.
    stays = (
        found.pending and own.threshold is None and not (own.outline.isEmpty() or recipes.as_drawn)
    )
    if rate:
        shape = rate.shape
    elif found.mask and not stays:
        shape = found.mask.shape
    elif "mask" in found.errors and not found.pending:
        shape = QgsGeometry()
    else:
        return own
    same = shape is own.outline or shape.asWkb() == own.outline.asWkb()
    return own if same else replace(own, outline=shape)
