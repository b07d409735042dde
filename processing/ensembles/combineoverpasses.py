"""plumeflux:combineoverpasses"""

from __future__ import annotations

import re

from ...algorithms.core.text import tr
from ..framework.algorithm import Algorithm, Results
from ..framework.inputs import FileList, Text
from ..framework.run import Run
from ..parameters import common, ensemble

OVERPASSES = FileList(
    "OVERPASSES", tr("Overpasses"), tr("The files that Monte Carlo writes as Overpass.")
)
SHARED = Text(
    "SHARED",
    tr("Shared errors"),
    tr(
        "all, none, or any of: ratio, background, mask, wind_speed, wind_error, calibration. The "
        "rest are independent."
    ),
    default="calibration",
)


class CombineOverpasses(Algorithm):
    title = tr("Combine overpasses")
    summary = tr(
        "Draws the ensembles of several overpasses together, and averages their rates member by "
        "member. An error that they share does not average out."
    )
    inputs = (OVERPASSES, SHARED, ensemble.MEMBERS, common.SEED)
    outputs = ensemble.OUTPUTS

    def execute(self, run: Run) -> Results:
        from ...algorithms.flux.uncertain_ime import INPUTS
        from ...algorithms.workflows.ensembles.ensemble import run_ensemble
        from ...algorithms.workflows.ensembles.ensemble_outputs import read_model

        names = set(re.findall(r"\w+", run[SHARED].lower())) - {"none"}
        if names - {"all", *INPUTS}:
            raise SHARED.refuse(run[SHARED], ", ".join(("all", "none", *INPUTS)))
        if len(run[OVERPASSES]) < 2:
            raise OVERPASSES.refuse(run.raw(OVERPASSES.name), tr("two or more files"))
        models = [read_model(path) for path in run[OVERPASSES]]
        size = run[ensemble.MEMBERS], run[common.SEED]
        drawn = run_ensemble(models, INPUTS if "all" in names else names, *size, run.feedback)
        return ensemble.results(run, drawn)
