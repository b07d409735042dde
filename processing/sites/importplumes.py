"""plumeflux:importplumes"""

from __future__ import annotations

from ...algorithms.core.text import tr
from ...algorithms.formats.plume_lists import EXPECTED
from ..framework.algorithm import Algorithm, Results
from ..framework.outputs import LayerOutput, NumberOutput
from ..framework.run import Run
from ..parameters.lists import ListInput

INPUT = ListInput(
    "INPUT",
    tr("List of plumes"),
    tr("From Carbon Mapper, UNEP MARS, EMIT or SRON, as it was downloaded."),
    expected=EXPECTED,
)
OUTPUT = LayerOutput(
    "OUTPUT",
    tr("Published plumes"),
    tr("A point for each plume, with its rate in kg/h, its credit and its terms."),
    kind="TypeVectorPoint",
)
COUNT = NumberOutput("COUNT", tr("Plumes"))


class ImportPlumes(Algorithm):
    title = tr("Import published plumes")
    summary = tr(
        "Turns a published list of plumes into points with the same fields and units, whoever "
        "made it. They serve as sources, and for Site total. Some lists forbid commercial use."
    )
    inputs = (INPUT,)
    outputs = (OUTPUT, COUNT)

    def execute(self, run: Run) -> Results:
        from ...algorithms.formats.plume_lists.published import read_published

        table = run[INPUT]
        plumes = read_published(table, run.feedback)
        return {OUTPUT: lambda: plumes, COUNT: len(plumes.rows)}
