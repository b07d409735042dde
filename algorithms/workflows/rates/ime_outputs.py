"""The result of ime as a page and as tables."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...core.estimate import describe_rate, headline
from ...core.feedback import Feedback
from ...core.provenance import Provenance
from ...core.table import Field, Table
from ...core.text import tr
from ...core.wind import Wind
from ...geometry.crs import to_lonlat
from ...report.page import element, report_page, table
from .ime import ImeResult
from .ime_rate import ImeRate
from .rate_report import budget_chart, plume_map, wind_chart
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
    scene, parts = result.scene, []
    for number, (plume, own) in enumerate(result.plumes[:_MOST_SHOWN], 1):
        lon, lat = to_lonlat(scene.grid, *plume.origin)
        name, weighing = plume.name or tr("Plume {number}", number=number), own.weighing
        figures = (
            f"{weighing.mass:.4g} ± {weighing.mass_sigma:.2g}",
            f"{weighing.length:.0f}",
            f"{own.effective.speed:.2f}",
            f"{result.level:.3g} {scene.units}",
        )
        header = tr("Mass (kg)"), tr("Length (m)"), tr("Effective wind (m/s)"), tr("Background")
        several = len(result.plumes) > 1
        parts += [
            element("h2", f"{name}: {describe_rate(own.estimate)}" if several else name),
            element(
                "p", tr("Source at longitude {lon:.5f}, latitude {lat:.5f}.", lon=lon, lat=lat)
            ),
            *plume_map(scene, plume),
            table(header, [figures]),
            *wind_chart(_compare(own, winds)),
            *budget_chart(own.estimate),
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
    return report_page(title, headline(result.estimate), parts, provenance, feedback, methods)
