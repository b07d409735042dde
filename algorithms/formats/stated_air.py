"""The air that a file's ppm m or ppb refer to, as tags."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace

from ..core.errors import PlumeFluxError
from ..core.feedback import Feedback
from ..core.text import tr
from ..core.units import AIR_LIMITS, AIR_OF_UNITS, Atmosphere


def air_tags(units: str) -> dict[str, str]:
    """For our own retrievals, which count molecules and express them at 0 C and 1 atm."""
    return {name.upper(): f"{getattr(Atmosphere, name):g}" for name in AIR_OF_UNITS.get(units, ())}


def stated_air(tags: Mapping[str, str], units: str | None, file: str) -> dict[str, float]:
    """By the fields of ``Atmosphere``. ``tags`` are in lower case."""
    names = AIR_OF_UNITS.get(units or "", ())
    return {name: _number(tags[name], name, file) for name in names if name in tags}


def air_for(
    given: Atmosphere, stated: Mapping[str, float], file: str, feedback: Feedback
) -> Atmosphere:
    """What the file states, except where the user has set something else."""
    own = {name: value for name, value in stated.items() if given.assumes(name)}
    for name, value in stated.items():
        if name not in own and getattr(given, name) != value:
            feedback.warn(
                tr(
                    "{file} states {tag} as {own:g}, but is read with {given:g} because you set "
                    "that.",
                    file=file,
                    tag=name.upper(),
                    own=value,
                    given=getattr(given, name),
                )
            )
    return replace(given, **own)


def _number(text: str, name: str, file: str) -> float:
    low, high = AIR_LIMITS[name]
    with suppress(ValueError):
        if low <= float(text) <= high:
            return float(text)
    raise PlumeFluxError(
        tr(
            "{file} states {tag} as '{text}', which is not a number from {low:g} to {high:g}. "
            "Correct that tag, or remove it.",
            file=file,
            tag=name.upper(),
            text=text,
            low=low,
            high=high,
        )
    )
