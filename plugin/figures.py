"""The runs that a selection needs, in order, and what they have given so far."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from ..algorithms.core.text import tr
from .recipes import Recipes, Settings, raster
from .runner import Job, Outcome
from .selection import Selection


@dataclass
class Figures:
    motion: Outcome | None = None
    weighed: Outcome | None = None
    rate: Outcome | None = None  # whichever of those two is the result
    profile: Outcome | None = None
    along: Outcome | None = None
    through: Outcome | None = None
    wanted: Job | None = None  # the next run
    advice: str = ""  # what the user must still give
    error: str = ""
    plot_error: str = ""


def gather(
    own: Selection,
    settings: Settings,
    recipes: Recipes,
    known: Callable[[Job], Outcome | None],
    with_plots: bool,
) -> Figures:
    found = Figures(advice=_advice(own, settings))

    def ask(job: Job, vital: bool = False) -> Outcome | None:
        outcome = known(job)
        if outcome is None:
            found.wanted = found.wanted or job
        elif outcome.error:
            setattr(found, "error" if vital else "plot_error", outcome.error)
            return None
        return outcome

    if found.advice:
        return found
    if settings.wind == "measured":
        found.motion = ask(recipes.motion(), vital=True)
        if found.motion is None:
            return found
    wind = recipes.wind(found.motion)
    found.weighed = ask(recipes.rate(wind), vital=True)
    # The flux through all frames is the better figure, until the user says where the gas is.
    automatic = found.motion and not own.by_hand and own.background.isEmpty()
    found.rate = found.motion if automatic else found.weighed
    needs_profile = found.weighed and (with_plots or not own.transect.isEmpty())
    found.profile = ask(recipes.profile()) if needs_profile else None
    if found.profile:
        directed = wind.get("WIND_FROM") is not None or "WIND_FILE" in wind
        if directed and not own.transect.isEmpty():
            found.through = ask(recipes.through(wind, found.profile))
        if with_plots:
            found.along = found.motion if automatic else ask(recipes.along(wind, found.profile))
    return found


def _advice(own: Selection, settings: Settings) -> str:
    if own.outline.isEmpty():
        return tr("This source has no outline. Set a threshold, or draw one with Add.")
    if settings.wind == "typed" and not settings.speed:
        return tr("Type the wind speed.")
    if settings.wind == "file" and not settings.file:
        return tr("Choose the wind file.")
    if settings.wind == "measured" and sum(map(bool, map(raster, settings.frames))) < 2:
        return tr("Tick at least two frames.")
    return ""
