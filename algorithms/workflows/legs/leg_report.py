"""The report on legs: flux against distance, as in Fig. 7 of Krautwurst et al. (2025)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...core.estimate import Estimate
from ...core.feedback import Feedback
from ...core.provenance import Provenance
from ...core.rate_words import describe_rate, headline
from ...core.rounding import rate_unit, rounded
from ...core.text import tr
from ...core.wind import Wind
from ...report.charts import plot
from ...report.drawing import inline
from ...report.facts import file_facts, verdict_fact
from ...report.figure import Picture, Series
from ...report.page import Markup, caption, report_page, table
from ..rates.rate_report import budget_chart, wind_chart
from ..rates.wind_comparison import Compared, rescaled
from .leg_rows import Leg


def citation() -> str:
    return tr("Flux and budget: Krautwurst et al. 2025, Atmos. Chem. Phys. 25, 14669.")


def track_map(names: Sequence[str], lines: Sequence[bytes]) -> list[Markup]:
    """Lines of one name share a colour. They are the WKB of 2-D line strings, in degrees."""
    series = []
    for index, (name, line) in enumerate(zip(names, lines)):
        lon, lat = np.frombuffer(line, "<f8", offset=9).reshape(-1, 2).T
        colour = list(dict.fromkeys(names)).index(name)
        series.append(Series(name * (names.index(name) == index), lon, lat, colour=colour))
    return [plot(series, tr("Longitude"), tr("Latitude"))]


def winds_compared(estimate: Estimate, used: Wind, winds: Sequence[Wind]) -> list[Markup]:
    others = [Compared(w.name, "wind", "flux", w, rescaled(estimate, used.speed, w)) for w in winds]
    return wind_chart([Compared(used.name, "result", "flux", used, estimate), *others])


def flux_plot(series: Sequence[Series]) -> Markup:
    """The series are in kg/h."""
    unit, size = rate_unit(*(np.fmax.reduce(each.y, initial=0) for each in series))
    scaled = [
        replace(each, y=each.y / size, sigma=None if each.sigma is None else each.sigma / size)
        for each in series
    ]
    labels = tr("Distance downwind (km)"), tr("Flux ({unit})", unit=unit)
    return inline(Picture(*labels, scaled, from_zero=True))


def legs_report(
    legs: Sequence[Leg],
    estimate: Estimate,
    picture: list[Markup],
    winds: Sequence[Wind],
    provenance: Provenance,
    feedback: Feedback,
) -> str:
    series = []
    for colour, leg in enumerate(legs):
        km, own = leg.distances / 1000, leg.flux.estimate
        if km.size > 1:
            series.append(Series("", km, leg.flux.rates, leg.flux.sigmas, colour=colour))
            series.append(Series("", km[[0, -1]], np.full(2, own.rate), None, "thick", colour))
        series.append(
            Series(
                leg.name, km.mean(keepdims=True), np.r_[own.rate], np.r_[own.sigma], "dot", colour
            )
        )
    rows = [
        (
            leg.name,
            describe_rate(leg.flux.estimate, rate_unit(estimate.rate)[0]),
            rounded(leg.wind.speed, leg.wind.sigma),
            f"{leg.flux.angle:.0f}",
        )
        for leg in legs
    ]
    used = replace(legs[0].wind, speed=float(np.mean([leg.wind.speed for leg in legs])))
    parts = [
        *picture,
        flux_plot(series),
        caption(
            tr("Dots are legs and thin lines their sections, each with one standard deviation.")
        ),
        table((tr("Leg"), tr("Flux"), tr("Wind (m/s)"), tr("Angle to the normal")), rows),
        *winds_compared(estimate, used, winds),
        *budget_chart(estimate),
    ]
    facts = [
        *file_facts(provenance),
        verdict_fact(estimate.verdict),
    ]
    return report_page(
        tr("Cross-section flux"),
        headline(estimate),
        parts,
        provenance,
        feedback,
        [citation()],
        facts,
    )
