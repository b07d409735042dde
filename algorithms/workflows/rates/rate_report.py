"""The parts that every report of a rate has."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.column import ColumnMap
from ...core.estimate import Estimate
from ...core.plume import Plume
from ...core.rate_words import describe_rate, term_names
from ...core.rounding import plus_minus, rate_unit
from ...core.text import tr
from ...core.wind import Velocity, Wind
from ...report.charts import bar_table
from ...report.drawing import captioned
from ...report.figure import ACCENT, MUTED, Bar, Picture
from ...report.maps import MapPicture, Panel
from ...report.page import Markup, element, table
from .wind_comparison import Compared


def budget_chart(estimate: Estimate, measured: bool = False) -> list[Markup]:
    (unit, size), names = rate_unit(estimate.rate), term_names(measured)
    terms = sorted(estimate.budget.items(), key=lambda term: -term[1])
    bars = [Bar(names[term], sigma / size) for term, sigma in terms]
    bars.append(Bar(tr("Combined"), estimate.sigma / size, colour=ACCENT))
    picture = Picture(tr("Standard deviation ({unit})", unit=unit), bars=bars)
    legend = tr("The terms are taken as independent, and add in squares.")
    return [element("h2", tr("Error budget")), captioned(picture, legend), *bar_table(picture)]


def wind_chart(rows: Sequence[Compared]) -> list[Markup]:
    unit, size = rate_unit(rows[0].estimate.rate)
    bars = [
        Bar(
            row.label,
            row.estimate.rate / size,
            (row.estimate.low / size, row.estimate.high / size),
            ACCENT if row.kind == "result" else MUTED,
        )
        for row in rows
    ]
    cells = [
        (row.label, plus_minus(row.wind.speed, row.wind.sigma), describe_rate(row.estimate, unit))
        for row in rows
    ]
    picture = Picture(tr("Emission rate ({unit})", unit=unit), bars=bars)
    legend = tr("The first row is the result."), tr("Lines are 95 % intervals.")
    return [
        element("h2", tr("The rate from each wind")),
        *([captioned(picture, *legend)] if len(rows) > 1 else []),
        table((tr("Wind"), tr("Speed (m/s)"), tr("Rate")), cells),
    ]


def describe_wind(wind: Wind) -> str:
    speed = f"{plus_minus(wind.speed, wind.sigma)} m/s"
    if wind.from_deg is not None:
        speed = tr("{speed} from {degrees:.0f}°", speed=speed, degrees=round(wind.from_deg) % 360)
    return f"{speed} ({wind.name})" if wind.name and not wind.measured else speed


def plume_maps(panels: Sequence[Panel], wind: Velocity | None, *more: str) -> list[Markup]:
    label = tr("Methane enhancement ({units})", units=panels[0].scene.units)
    picture = MapPicture(panels, label, wind)
    sourced = any(each.plume and np.isfinite(each.plume.origin).all() for each in panels)
    legend = (
        tr("The blue line is the plume's outline."),
        tr("The arrow in the corner flies with the wind.") if wind else "",
        tr("The circle is the source.") * sourced,
    )
    return [picture.figure(*legend, *more)]


def outline_map(scene: ColumnMap, mask: np.ndarray, wind: Velocity | None = None) -> list[Markup]:
    rows, cols = np.nonzero(mask & np.isfinite(scene.values))
    return plume_maps([Panel(scene, Plume(rows, cols, (np.nan, np.nan), False), scene.name)], wind)
