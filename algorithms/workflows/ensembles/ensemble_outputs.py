"""An ensemble as tables, as a stored model, and as Figs 5 and S9 of Dogniaux et al."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from ...core.feedback import Feedback
from ...core.provenance import Provenance
from ...core.rounding import rate_text, rate_unit, rounded
from ...core.table import Field, Table, row_of
from ...core.text import tr
from ...core.verdict import VERDICT_FIELDS, Verdict
from ...flux.uncertain_ime import INPUTS, RateModel
from ...formats.npz import read_arrays, write_arrays
from ...report.charts import interval_chart
from ...report.densities import ConditionalPanels, StackedHistogram
from ...report.drawing import captioned
from ...report.facts import file_facts, verdict_fact
from ...report.page import Markup, caption, element, report_page, table
from ...uncertainty.distributions import Distribution
from ...uncertainty.ensemble import Ensemble

_FORMAT = 1
_ARRAYS = ("ratios", "levels", "mass", "area", "length")
_MOST_ROWS, _MOST_WINDS = 10_000, 8
_UNITS = dict(zip(INPUTS, ("1", "kg/m2", "", "m/s", "m/s", "m/s")))


def _label(name: str) -> str:
    names = (
        tr("Ratio c"),
        tr("Background shift (kg/m2)"),
        tr("Mask threshold"),
        tr("Wind speed or product (m/s)"),
        tr("Wind error (m/s)"),
        tr("Calibration residual (m/s)"),
    )
    return names[INPUTS.index(name.partition(" ")[0])] + _overpass(name)


def _overpass(name: str) -> str:
    number = name.partition(" ")[2]
    return ", " + tr("overpass {number}", number=number) if number else ""


def index_table(ensemble: Ensemble) -> Table:
    fields = (
        Field("input", str),
        Field("first_order", units="1"),
        Field("rank", int),
        Field("distribution", str),
        *(Field(name, units="kg/h" if "rate" in name else "1") for name in ensemble.summary),
        *VERDICT_FIELDS,
    )
    fixed = {name: 0.0 for name in ensemble.inputs if name not in ensemble.indices}
    rows = [
        {
            "input": name,
            "first_order": index,
            "rank": rank,
            "distribution": str(ensemble.inputs[name].distribution),
        }
        for rank, (name, index) in enumerate((ensemble.indices | fixed).items(), 1)
    ]
    return Table(fields, [{**row, **ensemble.summary, **ensemble.verdict.row()} for row in rows])


def member_table(ensemble: Ensemble) -> Table:
    fields = [
        Field(name.replace(" ", "_"), units=_UNITS[name.split()[0]]) for name in ensemble.inputs
    ]
    fields.append(Field("rate", units="kg/h"))
    columns = [own.distribution.at(own.shares[:_MOST_ROWS]) for own in ensemble.inputs.values()]
    rows = zip(*columns, ensemble.results)
    return Table(fields, [row_of(fields, row) for row in rows])


def ensemble_report(
    ensemble: Ensemble, picture: list[Markup], provenance: Provenance, feedback: Feedback
) -> str:
    unit, scale = rate_unit(ensemble.summary["rate"])
    summary = {
        name: value / (scale if "rate" in name else 1) for name, value in ensemble.summary.items()
    }
    indices, results, rate = (
        ensemble.indices,
        ensemble.results / scale,
        tr("Emission rate ({unit})", unit=unit),
    )
    quantiles = [
        rounded(summary[f"rate_{n}"], summary["rate_sigma"])
        for n in ("low", "q16", "median", "q84", "high")
    ]
    parts = [
        *picture,
        table((tr("Quantile"), "2.5 %", "16 %", "50 %", "84 %", "97.5 %"), [(unit, *quantiles)]),
    ]
    if indices and summary["rate_sigma"]:
        values = {name: ensemble.inputs[name].values for name in indices}
        first = next(iter(indices))
        rows = [
            (_label(n), f"{s:.2f}", str(ensemble.inputs[n].distribution))
            for n, s in indices.items()
        ]
        panels = [(_label(n), f"S = {s:.2f}", values[n]) for n, s in indices.items()]
        parts += [
            captioned(
                StackedHistogram(results, values[first], rate, _label(first), tr("Members (%)")),
                tr("The members' rates, coloured by the input that matters most."),
            ),
            element("h2", tr("What drives the spread")),
            table((tr("Input"), tr("First-order index"), tr("Drawn from")), rows),
            caption(
                tr("An index is the share of the variance that knowing this input would remove.")
            ),
            captioned(
                ConditionalPanels(panels, results, rate),
                tr("The members' rates in {unit} against each input, with their mean.", unit=unit),
            ),
        ]
    parts += _by_wind(ensemble, rate, scale)
    mean = rate_text(ensemble.summary["rate"], ensemble.summary["rate_sigma"])
    headline = f"{mean}; P(Q ≤ 0) = {summary['p_nonpositive']:.2f}"
    method = tr(
        "{count:,} members, after Dogniaux et al. Negative rates are kept.",
        count=ensemble.results.size,
    )
    return report_page(
        tr("Monte Carlo emission rate"),
        f"{headline}. {ensemble.verdict.describe_word()}",
        parts,
        provenance,
        feedback,
        [method],
        [*file_facts(provenance), verdict_fact(ensemble.verdict)],
    )


def _by_wind(ensemble: Ensemble, axis_label: str, scale: float) -> list[Markup]:
    """The members that drew each of a few listed winds."""
    points = []
    for name, own in ensemble.inputs.items():
        listed = own.distribution.kind == "list" and len(own.distribution.values) <= _MOST_WINDS
        if name.startswith("wind_speed") and listed and own.distribution.varies:
            speeds = own.values
            for speed in np.unique(speeds):
                rates = ensemble.results[speeds == speed] / scale
                label = f"{speed:.3g} m/s{_overpass(name)}"
                low, high = np.quantile(rates, [0.025, 0.975])
                points.append((label, float(rates.mean()), low, high, False))
    if not points:
        return []
    return [
        element("h2", tr("The rate from each wind")),
        interval_chart(points, axis_label),
        caption(tr("Lines are 95 % intervals.")),
    ]


def write_model(path: Path, model: RateModel, provenance: Provenance) -> None:
    about = {
        "format": _FORMAT,
        "distributions": {name: [d.kind, d.values] for name, d in model.distributions.items()},
        "line": [model.slope, model.offset],
        **model.verdict.row(),
        "units": {"mass": "kg", "area": "m2", "length": "m", **_UNITS},
        "provenance": provenance.as_dict(),
    }
    write_arrays(path, about, **{name: getattr(model, name) for name in _ARRAYS})


def read_model(path: Path) -> RateModel:
    def build(about: Mapping[str, Any], file: Mapping[str, np.ndarray]) -> RateModel:
        own = {n: Distribution(kind, tuple(v)) for n, (kind, v) in about["distributions"].items()}
        slope, offset = about["line"]
        verdict = Verdict.stored(about.get("verdict", "doubtful"), about.get("flags", ""))
        return replace(
            RateModel(own, slope, offset, *(file[name] for name in _ARRAYS)), verdict=verdict
        )

    refusal = tr(
        "{file} is not an overpass that this version can read. Run Monte Carlo again.",
        file=path.name,
    )
    return read_arrays(path, _FORMAT, build, refusal)
