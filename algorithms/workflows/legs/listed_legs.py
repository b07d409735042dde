"""Legs from a table, as the flux algorithms or a spreadsheet wrote it."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from ...core.errors import PlumeFluxError
from ...core.estimate import Estimate
from ...core.feedback import Feedback
from ...core.quantities import METRES, RATES, SPEEDS
from ...core.text import tr
from ...core.verdict import Verdict
from ...flux.legs import RANDOM, SYSTEMATIC
from ...formats.tables.cells import TextTable
from ...formats.tables.heading import called

_SUMMARY = re.compile(r"(?i)(grand )?totals?:?|sum(me|a)?|gesamt|mean|average|avg|mittel|media")


@dataclass(frozen=True, eq=False)
class Legs:
    estimates: list[Estimate]
    distances: np.ndarray  # NaN if the table has none
    areas: list[str]  # empty for a leg that belongs to none
    speeds: np.ndarray  # of the wind; NaN like the distances
    lines: Sequence[bytes]


def read_legs(
    file: TextTable, area_column: str, limits: Sequence[float], feedback: Feedback
) -> Legs:
    (column,) = file.require({"rate": "rate"})
    rates, terms = file.measures(column, RATES, gaps=False), {}
    _refuse_summary(file, rates)
    for term in (*SYSTEMATIC, *RANDOM):
        # A shapefile cuts names to ten letters.
        own = file.find(f"err_{term} " + f"err_{term}"[:10].rstrip("_"))
        if own is None:
            feedback.warn(
                tr(
                    "{file} has no column err_{term}, so that term is left out.",
                    file=file.name,
                    term=term,
                )
            )
        terms[term] = np.abs(np.nan_to_num(0 * rates if own is None else _error(file, own, column)))
    place = file.find("distance")
    distances = np.full(rates.size, np.nan) if place is None else file.measures(place, METRES)
    areas = [tr("all legs")] * rates.size
    if area_column:
        areas = file.texts(*file.require({area_column: called(area_column)}))
    elif limits:
        file.require({"distance": "distance"})
        spans = list(zip(limits, limits[1:]))
        areas = [next((f"{a:g} to {b:g} m" for a, b in spans if a <= d < b), "") for d in distances]
    words, flags = (
        [blank] * rates.size if (own := file.find(name)) is None else file.texts(own)
        for name, blank in (("verdict", "doubtful"), ("flags", ""))
    )
    verdicts = list(map(Verdict.stored, words, flags))
    estimates = [
        Estimate(
            float(rate), {term: float(values[n]) for term, values in terms.items()}, verdicts[n]
        )
        for n, rate in enumerate(rates)
    ]
    speeds = np.full(rates.size, np.nan)
    with suppress(PlumeFluxError):  # Only the report uses them.
        speeds = file.measures(file.require({"wind_speed": "wind_speed?"})[0], SPEEDS)
    file.report(feedback)
    return Legs(estimates, distances, areas, speeds, file.lines)


def _refuse_summary(file: TextTable, rates: np.ndarray) -> None:
    """A spreadsheet's row of totals would count as a leg. An operator may be called Total, too."""
    for row, (_, cells) in enumerate(file.rows[1:], 1):
        for column, cell in enumerate(cells):
            if _SUMMARY.fullmatch(cell) and any(
                np.isclose(rates[row], of(rates[:row]), rtol=0.005) for of in (np.sum, np.mean)
            ):
                raise file.refuse(row, column, tr("sums up the rows above it, and is no leg"))


def _error(file: TextTable, column: int, rate: int) -> np.ndarray:
    """In kg/h. An error that states no unit has the rate's."""
    stated = file.header[column].stated
    if stated in (("%",), ("percent",)):
        return file.numbers(column, gaps=True) * file.measures(rate, RATES) / 100
    if stated:
        return file.measures(column, RATES)
    return file.numbers(column, gaps=True) * file.factors(rate, RATES)
