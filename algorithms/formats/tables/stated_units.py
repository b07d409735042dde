"""The unit of a column, from its heading or from the lines above the table."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

from ...core.errors import PlumeFluxError
from ...core.quantities import Quantity, is_unit
from ...core.text import tr
from .heading import Heading, plain

_NO_UNIT = r"none|unitless|n_a|true|a?msl|asl|agl|wgs_?84|gps|from|compass|cardinal|ts"
# Beside a known unit a remark such as "sonic" is harmless, but these change its meaning.
_MEANINGFUL = re.compile(r"(?i)\d|\bmag|\bto(wards?)?\b|\bten|hundred|\b(w|s|west|south)\b")


def unit_of(
    file: str, heading: Heading, preamble: Sequence[str], quantity: Quantity
) -> tuple[str, float]:
    """As it is spelt, and its factor. A column that states none is in ours."""
    stated = [each for each in heading.stated if not re.fullmatch(_NO_UNIT, plain(each))]
    stated = stated or _in_preamble(heading, preamble, quantity)
    known = {each: quantity[each] for each in stated if each in quantity}
    for each in stated:
        if each not in known and (not known or _MEANINGFUL.search(each) or is_unit(each)):
            raise unknown_unit(file, heading, each, list(quantity))
    first = next(iter(known.items()), ("", 1.0))
    if not all(math.isclose(factor, first[1]) for factor in known.values()):
        raise PlumeFluxError(
            tr(
                "{file} gives the column '{column}' several units: {units}. Keep the right one.",
                file=file,
                column=heading.label,
                units=", ".join(known),
            )
        )
    return first


def unknown_unit(file: str, heading: Heading, unit: str, examples: Sequence[str]) -> PlumeFluxError:
    return PlumeFluxError(
        tr(
            "In {file} the unit '{unit}' of the column '{column}' is not one that PlumeFlux knows "
            "for it. Convert the column to a unit such as {examples}, and write that in its title.",
            file=file,
            unit=unit,
            column=heading.label,
            examples=", ".join(examples),
        )
    )


def _in_preamble(heading: Heading, preamble: Sequence[str], quantity: Quantity) -> list[str]:
    """As in "Wind speed in knots". Only a ratio, since a lone "m" or "s" may be anything."""
    own = [line for line in preamble if plain(line).startswith(f"{heading.name}_")]
    about = r"(?i)unit|speed|wind|\brate" if quantity.per_time else r"(?!)"
    for lines in (own, [line for line in preamble if re.search(about, line)]):
        found = []
        for line in lines:
            for clause in re.split(r"[:=;()\[\]]|,(?!\d)|\. |\band\b", line):
                *before, last = re.split(r"(?i)\bin ", clause)
                # "Threshold: 0.1 m/s" is a value, and "in 0.1 m/s" a unit.
                if (before or not re.match(r"\s*[\d.]", last)) and last in quantity:
                    found.append(last.strip())
        if found:
            return found
    return []
