"""The result of ime as a page and as tables."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...core.feedback import Feedback
from ...core.provenance import Provenance
from ...core.rate_words import describe_rate, headline
from ...core.rounding import mass_text, rounded
from ...core.table import Field, Table
from ...core.text import listed, tr
from ...core.wind import Wind
from ...report.facts import place, scene_facts, verdict_fact
from ...report.maps import Panel
from ...report.page import caption, element, fact_table, report_page, table
from .ime import ImeResult
from .ime_rate import ImeRate
from .rate_report import budget_chart, describe_wind, plume_maps, wind_chart
from .wind_comparison import Compared, comparison_table

_BINS, _MOST_SHOWN = 40, 20


def _compare(own: ImeRate, winds: Sequence[Wind]) -> list[Compared]:
    rows = [Compared(own.wind.name, "result", "ime", own.wind, own.estimate)]
    for wind in winds:
        other = replace(own, effective=own.convention.effective_wind(wind, Feedback()))
        rows.append(Compared(wind.name, "wind", "ime", wind, other.estimate))
    return rows


def wind_table(result: ImeResult, winds: Sequence[Wind]) -> Table:
    return comparison_table([(plume.name, _compare(own, winds)) for plume, own in result.plumes])


def histogram(result: ImeResult) -> Table:
    """Of the background polygons, or else of the clear ground around the plume."""
    around, units = result.around, result.scene.units or ""
    clear = ~(around.enhanced | around.plumes) if around.reference is None else around.reference
    values = result.scene.values[clear]
    values = values[np.isfinite(values)][:: values.size // 50_000 + 1].astype(float) + result.level
    counts, edges = np.histogram(values, _BINS)
    middles = (edges[1:] + edges[:-1]) / 2
    rows = [{"value": at, "pixels": n} for at, n in zip(middles, counts) if values.size]
    return Table([Field("value", units=units), Field("pixels", int)], rows)


def report(
    result: ImeResult, winds: Sequence[Wind], provenance: Provenance, feedback: Feedback
) -> str:
    scene, parts, sites = result.scene, [], []
    several = len(result.plumes) > 1
    for number, (plume, own) in enumerate(result.plumes[:_MOST_SHOWN], 1):
        name, weighing = plume.name or tr("Plume {number}", number=number), own.weighing
        sites.append(f"{name} ({place(scene.grid, plume.origin)})")
        figures = (
            mass_text(weighing.mass, weighing.mass_sigma),
            rounded(weighing.length),
            rounded(own.effective.speed, own.wind.sigma),
            f"{rounded(result.level)} {scene.units}",
        )
        header = tr("Mass"), tr("Length (m)"), tr("Effective wind (m/s)"), tr("Background")
        if several:
            about = [(tr("Site"), sites[-1]), verdict_fact(own.verdict)]
            parts += [element("h2", f"{name}: {describe_rate(own.estimate)}"), fact_table(about)]
        inferred = tr("Its place is inferred from the plume's shape.") * (not plume.origin_given)
        parts += [
            *plume_maps([Panel(scene, plume)], own.wind.velocity, inferred),
            table(header, [figures]),
            caption(tr("A figure after ± is one standard deviation.")),
            *wind_chart(_compare(own, winds)),
            *budget_chart(own.estimate),
        ]
    facts = [
        (tr("Site"), listed(sites, "; ")),
        *scene_facts([scene], provenance),
        *[(tr("Wind"), describe_wind(result.plumes[0][1].wind))] * (not several),
        (tr("Method"), tr("Integrated mass enhancement (IME)")),
        verdict_fact(result.estimate.verdict),
    ]
    convention = result.plumes[0][1].convention
    methods = [
        tr(
            "Rate: effective wind times mass over the {length} length (Varon et al. 2018, Atmos. "
            "Meas. Tech. 11, 5673).",
            length=convention.length,
        )
    ]
    if convention.calibration:
        methods.append(tr("Effective wind: {source}.", source=convention.calibration.source))
    title = tr("Methane emission rate")
    return report_page(
        title, headline(result.estimate), parts, provenance, feedback, methods, facts
    )
