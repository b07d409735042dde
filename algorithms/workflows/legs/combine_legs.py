"""Legs in; the rate of each area, and the differences between areas, out."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.errors import PlumeFluxError
from ...core.estimate import Estimate
from ...core.feedback import Feedback
from ...core.provenance import Provenance
from ...core.rate_words import describe_rate, headline
from ...core.table import Field, Table
from ...core.text import tr
from ...core.verdict import Verdict
from ...core.wind import Wind
from ...flux.leg_means import difference, far_above, mean_of_legs
from ...flux.legs import RANDOM, SYSTEMATIC
from ...formats.tables.cells import TextTable
from ...report.figure import Series
from ...report.page import Markup, caption, report_page, table
from ..rates.rate_report import budget_chart
from ..rates.rate_rows import RATE_FIELDS, rate_row
from .leg_report import citation, flux_plot, track_map, winds_compared
from .listed_legs import Legs


@dataclass(frozen=True, eq=False)
class Combined:
    legs: Legs
    areas: dict[str, Estimate]  # from upwind to downwind

    @property
    def estimate(self) -> Estimate:
        return list(self.areas.values())[-1]

    @property
    def rows(self) -> list[tuple[str, str, int | None, Estimate]]:
        names = list(self.areas)
        return [(n, "area", self.legs.areas.count(n), self.areas[n]) for n in names] + [
            (
                tr("{second} less {first}", first=a, second=b),
                "difference",
                None,
                difference(self.areas[b], self.areas[a]),
            )
            for a, b in zip(names, names[1:])
        ]

    def table(self) -> Table:
        terms = (*SYSTEMATIC, *RANDOM, "scatter", "legs", "systematic", "random")
        fields = (
            Field("area", str),
            Field("kind", str),
            Field("legs", int),
            *RATE_FIELDS,
            Field("sigma_percent", units="%"),
            *(Field(f"err_{term}", units="kg/h") for term in terms),
        )
        sums = {"legs": RANDOM, "systematic": SYSTEMATIC, "random": (*RANDOM, "scatter")}
        rows = []
        for name, kind, count, own in self.rows:
            row = {f"err_{k}": math.hypot(*(own.budget[t] for t in v)) for k, v in sums.items()}
            percent = 100 * own.sigma / abs(own.rate) if own.rate else None
            rows.append(
                {
                    "area": name,
                    "kind": kind,
                    "legs": count,
                    "sigma_percent": percent,
                    **rate_row(own),
                    **row,
                }
            )
        return Table(fields, rows)

    def report(
        self,
        sections: TextTable | None,
        others: Legs | None,
        winds: Sequence[Wind],
        provenance: Provenance,
        feedback: Feedback,
    ) -> str:
        rows = [(name, count or "", describe_rate(own)) for name, _, count, own in self.rows]
        parts = [table((tr("Area"), tr("Legs"), tr("Rate")), rows)]
        parts += [*self._winds(winds, feedback), *budget_chart(self.estimate)]
        if np.isfinite(self.legs.distances).all():
            series = _section_series(sections) if sections else []
            for name, own in self.areas.items():
                km = self.legs.distances[np.array(self.legs.areas) == name] / 1000
                pad = 0.03 * np.ptp(self.legs.distances) / 1000
                ends = np.array([km.min() - pad, km.max() + pad])
                series.append(
                    Series("", ends, np.full(2, own.rate), np.full(2, own.sigma), "dashed", 6)
                )
            series.append(_dots(tr("Legs"), self.legs, "dot", 0))
            if others and np.isfinite(others.distances).all():
                series.append(_dots(tr("Other instrument"), others, "diamond", 1))
            legend = tr(
                "Dashed lines are the areas' means. Bars and bands are one standard deviation."
            )
            parts[:0] = [flux_plot(series), caption(legend)]
        if drawn := [pair for pair in zip(self.legs.areas, self.legs.lines) if len(pair[1]) > 9]:
            parts[:0] = track_map(*zip(*drawn))
        return report_page(
            tr("Rate by area"),
            headline(self.estimate),
            parts,
            provenance,
            feedback,
            [citation()],
        )

    def _winds(self, winds: Sequence[Wind], feedback: Feedback) -> list[Markup]:
        last = list(self.areas)[-1]
        own = self.legs.speeds[np.array(self.legs.areas) == last]
        speed, rate = float(own.mean()), self.estimate.rate
        if speed > 0 and rate:
            sigma = speed * self.estimate.budget["wind"] / abs(rate)
            return winds_compared(self.estimate, Wind(speed, sigma, name=last), winds)
        if winds:
            feedback.warn(tr("The legs state no wind_speed, so no other wind can be compared."))
        return []


def combine(legs: Legs, feedback: Feedback) -> Combined:
    members = {
        name: [n for n, own in enumerate(legs.areas) if own == name] for name in legs.areas if name
    }
    if not members:
        raise PlumeFluxError(tr("No leg belongs to an area. Check Area field or Area limits."))
    if "" in legs.areas:
        feedback.note(
            tr("{count} leg(s) belong to no area, and are left out.", count=legs.areas.count(""))
        )
    names = list(members)
    if np.isfinite(legs.distances).all():
        names.sort(key=lambda name: legs.distances[members[name]].mean())
    areas = {name: _area(name, legs, members[name], feedback) for name in names}
    for name, estimate in areas.items():
        feedback.note(f"{name}: {describe_rate(estimate)}")
        if len(members[name]) == 1:
            feedback.warn(
                tr("{area} has one leg, so the scatter between legs is unknown.", area=name)
            )
    if len(areas) > 1:
        feedback.note(tr("Rate is that of the last area, {area}.", area=names[-1]))
    areas[names[-1]].verdict.announce(feedback)
    return Combined(legs, areas)


def _area(name: str, legs: Legs, members: list[int], feedback: Feedback) -> Estimate:
    own = [legs.estimates[n] for n in members]
    high = far_above(own)
    if high:
        feedback.warn(
            tr(
                "{area}: the legs in rows {rows} lie far above the others. They may cross a puff, "
                "or the gas of another source. Without them the rate is {rate}.",
                area=name,
                rows=", ".join(str(members[n] + 1) for n in high),
                rate=describe_rate(mean_of_legs([e for n, e in enumerate(own) if n not in high])),
            )
        )
    return mean_of_legs(own).judged(Verdict.doubt("puff", high))


def _dots(label: str, legs: Legs, style: str, colour: int) -> Series:
    rates, sigmas = np.array([(each.rate, each.sigma) for each in legs.estimates]).T
    return Series(label, legs.distances / 1000, rates, sigmas, style, colour)


def _section_series(sections: TextTable) -> list[Series]:
    names = ("leg", "distance", "rate")
    leg, distance, rate = (sections.numbers(n) for n in sections.require(dict(zip(names, names))))
    return [Series("", distance[leg == n] / 1000, rate[leg == n], colour=5) for n in np.unique(leg)]
