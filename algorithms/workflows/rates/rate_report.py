"""The parts that every report of a rate has."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.column import ColumnMap
from ...core.estimate import Estimate, describe_rate, term_names
from ...core.plume import Plume
from ...core.text import tr
from ...report.charts import bar_chart, interval_chart
from ...report.maps import colour_bar, map_panel
from ...report.page import Markup, caption, element, table
from .wind_comparison import Compared


def budget_chart(estimate: Estimate, measured: bool = False) -> list[Markup]:
    bars = [(term_names(measured)[term], sigma) for term, sigma in estimate.budget.items()]
    return [
        element("h2", tr("Error budget")),
        bar_chart([*bars, (tr("Combined"), estimate.sigma)], tr("Standard deviation (kg/h)")),
    ]


def wind_chart(rows: Sequence[Compared]) -> list[Markup]:
    points = [
        (row.label, row.estimate.rate, row.estimate.low, row.estimate.high, row.kind != "wind")
        for row in rows
    ]
    cells = [
        (row.label, f"{row.wind.speed:.2f} ± {row.wind.sigma:.2f}", describe_rate(row.estimate))
        for row in rows
    ]
    chart = interval_chart(points, tr("Emission rate with its 95 % interval, kg/h"))
    return [
        element("h2", tr("The rate from each wind")),
        *[chart] * (len(rows) > 1),
        table((tr("Wind"), tr("Speed (m/s)"), tr("Rate")), cells),
    ]


def plume_map(scene: ColumnMap, plume: Plume) -> list[Markup]:
    size = max(np.ptp(plume.rows), np.ptp(plume.cols))
    window = scene.grid.window_around(plume.cols, plume.rows, margin=0.12 * size + 5)
    top = abs(float(f"{np.nanpercentile(scene.values[plume.rows, plume.cols], 98):.2g}")) or 1.0
    arrows = np.empty((0, 2, 2))
    panel = map_panel(scene.crop(window), plume.crop(window), arrows, top, scene.name, 680)
    return [
        element("div", panel),
        colour_bar(top, scene.units or ""),
        caption(tr("North is up. The blue line is the plume's outline.")),
    ]


def outline_map(scene: ColumnMap, mask: np.ndarray) -> list[Markup]:
    rows, cols = np.nonzero(mask & np.isfinite(scene.values))
    return plume_map(scene, Plume(rows, cols, (np.nan, np.nan), False))
