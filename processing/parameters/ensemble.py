"""Parameters and outputs of the algorithms that end in a Monte Carlo ensemble."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...algorithms.core.text import tr
from ..framework.inputs import Integer
from ..framework.outputs import HtmlOutput, LayerOutput, NumberOutput, Output
from ..framework.run import Run
from .common import RATE_OUTPUTS, verdict_results

if TYPE_CHECKING:
    from ...algorithms.uncertainty.ensemble import Ensemble
    from ...algorithms.workflows.ensembles.monte_carlo import Picture

MEMBERS = Integer(
    "MEMBERS",
    tr("Members"),
    tr("A million gives indices to about 0.002."),
    default=1_000_000,
    low=100,
    high=10_000_000,
)
_INDICES = LayerOutput(
    "OUTPUT",
    tr("Rate and its sensitivities"),
    tr("The share of the rate's variance that each input makes."),
)
_REPORT = HtmlOutput(
    "REPORT", tr("Report"), tr("The distribution, and what drives it."), optional=True
)
_SAMPLE = LayerOutput(
    "SAMPLE",
    tr("Sample of members"),
    tr("The inputs and rates of the first 10 000."),
    optional=True,
)
_NUMBERS = (
    *RATE_OUTPUTS,
    NumberOutput("RATE_MEDIAN", tr("Median rate (kg/h)")),
    NumberOutput("P_NONPOSITIVE", tr("Share of members with no positive rate")),
)
OUTPUTS = (_INDICES, _REPORT, _SAMPLE, *_NUMBERS)


def results(run: Run, ensemble: Ensemble, picture: Picture = list) -> dict[Output, Any]:
    from ...algorithms.workflows.ensembles.ensemble_outputs import (
        ensemble_report,
        index_table,
        member_table,
    )

    return {
        _INDICES: lambda: index_table(ensemble),
        _REPORT: lambda: ensemble_report(ensemble, picture(), run.provenance, run.feedback),
        _SAMPLE: lambda: member_table(ensemble),
        **{output: ensemble.summary.get(output.name.lower()) for output in _NUMBERS},
        **verdict_results(ensemble.verdict),
    }
