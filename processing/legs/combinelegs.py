"""plumeflux:combinelegs"""

from __future__ import annotations

from ...algorithms.core.text import tr
from ..framework.algorithm import Algorithm, Results
from ..framework.inputs import Numbers, warn_of_both
from ..framework.outputs import HtmlOutput, LayerOutput
from ..framework.run import Run
from ..framework.table_input import FieldName, RequiredTable, TableInput
from ..parameters import common, wind

_EXPECTED = ("rate", "err_wind", "err_background")
INPUT = RequiredTable(
    "INPUT",
    tr("Legs"),
    tr("A row for each, as the flux algorithms write them."),
    expected=_EXPECTED,
)
AREA_FIELD = FieldName(
    "AREA_FIELD",
    tr("Area field"),
    tr("Legs with the same value are one area; a blank leaves a leg out. By default all are one."),
    optional=True,
)
AREA_LIMITS = Numbers(
    "AREA_LIMITS",
    tr("Area limits (m)"),
    tr("Instead of a field: the distances downwind that bound the areas, as in 500;5000;20000."),
)
SECTIONS = TableInput(
    "SECTIONS", tr("Sections"), tr("Drawn in the report."), True, _EXPECTED, optional=True
)
OTHER_LEGS = TableInput(
    "OTHER_LEGS",
    tr("Another instrument's legs"),
    tr("Drawn in the report. Give both instruments the same Source."),
    True,
    _EXPECTED,
    optional=True,
)
OUTPUT = LayerOutput(
    "OUTPUT",
    tr("Rate of each area"),
    tr("A row for each area, and for its difference from the one before."),
)
REPORT = HtmlOutput(
    "REPORT", tr("Report"), tr("The flux against distance, by area."), optional=True
)


class CombineLegs(Algorithm):
    title = tr("Combine legs")
    summary = tr(
        "Averages the legs of each area. Errors of wind, boundary layer and conversion stay whole, "
        "and the rest shrink. The difference between two areas is what is emitted between them."
    )
    inputs = (INPUT, AREA_FIELD, AREA_LIMITS, SECTIONS, OTHER_LEGS, wind.OTHERS)
    outputs = (OUTPUT, REPORT, *common.RATE_OUTPUTS)

    def execute(self, run: Run) -> Results:
        from ...algorithms.workflows.legs.combine_legs import combine
        from ...algorithms.workflows.legs.listed_legs import read_legs

        warn_of_both(run, AREA_FIELD, AREA_LIMITS)
        table, sections, other = run[INPUT], run[SECTIONS], run[OTHER_LEGS]
        found = combine(read_legs(table, run[AREA_FIELD], _limits(run), run.feedback), run.feedback)
        others = read_legs(other, "", (), run.feedback) if other else None
        winds = wind.others(run)
        return {
            OUTPUT: found.table,
            REPORT: lambda: found.report(sections, others, winds, run.provenance, run.feedback),
            **common.rate_results(found.estimate),
        }


def _limits(run: Run) -> list[float]:
    if len(run[AREA_LIMITS]) == 1:
        raise AREA_LIMITS.refuse(run[AREA_LIMITS][0], tr("two or more distances"))
    return sorted(run[AREA_LIMITS])
