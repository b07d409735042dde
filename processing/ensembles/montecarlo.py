"""plumeflux:montecarlo"""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ...algorithms.core.errors import PlumeFluxError
from ...algorithms.core.text import tr
from ...algorithms.flux.calibration import Convention
from ..framework.algorithm import Algorithm, Results
from ..framework.inputs import Flag, Text, first, warn_of_both
from ..framework.layers import PolygonLayer
from ..framework.outputs import FileOutput
from ..framework.rasters import OptionalRaster
from ..framework.run import Run
from ..framework.table_input import TableInput
from ..parameters import ancillary, common, ensemble, swir

if TYPE_CHECKING:
    from ...algorithms.uncertainty.distributions import Distribution

INPUT = OptionalRaster(
    "INPUT", tr("Methane enhancement"), tr("Any map of it. Or else give a product or a band pair.")
)
PLUME = PolygonLayer("PLUME", tr("Plume"), tr("No pixel outside it enters the mask."))
UNCERTAIN = (
    ("ratio", Text("RATIO", tr("Ratio"), tr("For a band pair, as in 1.96+-0.23."))),
    (
        "background",
        Text(
            "BACKGROUND_SHIFT",
            tr("Background shift"),
            tr("Added to every pixel, in the map's units or mol/m2. By default it is measured."),
        ),
    ),
    (
        "mask",
        Text(
            "MASK_SWIR1",
            tr("Least SWIR1 in the mask"),
            tr("For a band pair, as in uniform(0,0.07)."),
        ),
    ),
    (
        "mask",
        Text("THRESHOLD", tr("Least enhancement in the mask"), tr("For a map, in its units.")),
    ),
    (
        "wind_speed",
        Text(
            "WIND_SPEED",
            tr("Wind speed (m/s)"),
            tr("Products to choose from, as in 4.1;6.6;4.8. Or a measured velocity, as in 4+-0.2."),
        ),
    ),
    (
        "wind_error",
        Text(
            "WIND_ERROR",
            tr("Wind error (m/s)"),
            tr("As in 0+-1.6. By default a table's own, or 30 % on a constant or a list."),
        ),
    ),
    (
        "calibration",
        Text(
            "CALIBRATION_RESIDUAL",
            tr("Calibration residual (m/s)"),
            tr("Of the effective wind. By default the calibration's own, or 12 %."),
        ),
    ),
)
RATIO_TABLE = TableInput(
    "RATIO_TABLE",
    tr("Table of ratios"),
    tr("From Calibrate ratio, instead of Ratio."),
    False,
    ("c c_?i",),
    True,
)
WIND_TABLE = TableInput(
    "WIND_TABLE",
    tr("Table of winds"),
    tr("From Wind, or the pairs from Plume velocity, instead of Wind speed."),
    expected=("speed wind_speed",),
    optional=True,
)
LENGTH_METHOD = replace(
    common.LENGTH_METHOD,
    help=tr("auto is the calibration's own, or else fetch. centreline is not offered here."),
    words=(*common.LENGTH_METHOD.words, "auto"),
    default="auto",
)
MASK_CLOUD = Flag(
    "MASK_CLOUD",
    tr("Mask cloud"),
    tr("By the product's mask, which may take foam for cloud."),
    True,
)
OVERPASS = FileOutput(
    "OVERPASS", tr("Overpass"), tr("What Combine overpasses needs."), optional=True, suffix="npz"
)


class MonteCarlo(Algorithm):
    title = tr("Rate by Monte Carlo")
    summary = tr(
        "Draws every uncertain input of IME many times, and tells which of them drives the spread. "
        "Each is a number, a list (4.1;6.6), a mean and error (1.96+-0.23), uniform(a,b), "
        "lognormal(median,sigma) or triangular(a,b,c). Negative rates are kept."
    )
    inputs = first(
        "INPUT PRODUCT AREA PLUME RATIO MASK_SWIR1 THRESHOLD WIND_SPEED WIND_ERROR WIND_TABLE "
        "CALIBRATION UNITS",
        INPUT,
        *swir.PASS,
        PLUME,
        *(parameter for _, parameter in UNCERTAIN),
        RATIO_TABLE,
        WIND_TABLE,
        LENGTH_METHOD,
        *common.CONVENTION[1:],
        ensemble.MEMBERS,
        *swir.SURFACE,
        MASK_CLOUD,
        *common.READING,
        common.SEED,
        ancillary.UNCERTAINTY,
        ancillary.SENSITIVITY,
    )
    outputs = (OVERPASS, *ensemble.OUTPUTS)

    def execute(self, run: Run) -> Results:
        from ...algorithms.workflows.ensembles.ensemble import run_ensemble
        from ...algorithms.workflows.ensembles.ensemble_outputs import write_model
        from ...algorithms.workflows.ensembles.monte_carlo import MonteCarloJob, rate_model

        pair, convention = swir.target(run), _convention(run)
        raster = run[INPUT]
        job = MonteCarloJob(
            given=_given(run, convention),
            raster=ancillary.with_ancillary(run, raster) if raster else None,
            pair=pair if pair.product or any(pair.layers) else None,
            plume=run[PLUME],
            area=run[swir.AREA],
            surface=swir.surface(run),
            mask_cloud=run[MASK_CLOUD],
            reading=common.reading(run),
            convention=convention,
        )
        model, picture = rate_model(job, run.feedback.part(0, 0.4))
        size = run[ensemble.MEMBERS], run[common.SEED]
        drawn = run_ensemble([model], (), *size, run.feedback.part(0.4, 1))
        return {
            OVERPASS: lambda path: write_model(path, model, run.provenance),
            **ensemble.results(run, drawn, picture),
        }


def _convention(run: Run) -> Convention:
    calibration, length = common.calibration(run), run[LENGTH_METHOD]
    if length == "auto":
        length = calibration.length if calibration else "fetch"
    return Convention(length, calibration)


def _given(run: Run, convention: Convention) -> dict[str, Distribution]:
    from ...algorithms.uncertainty.distributions import parse_distribution
    from ...algorithms.workflows.ensembles.monte_carlo import ratios_in, winds_in

    wrong = "MASK_SWIR1" if run[INPUT] else "THRESHOLD"
    if run.raw(wrong) is not None:
        raise PlumeFluxError(
            tr(
                "{name} does not apply: a map takes THRESHOLD, and a band pair MASK_SWIR1.",
                name=wrong,
            )
        )
    typed = dict(UNCERTAIN)
    warn_of_both(run, typed["ratio"], RATIO_TABLE)
    warn_of_both(run, typed["wind_speed"], WIND_TABLE)
    ratios, winds = run[RATIO_TABLE], run[WIND_TABLE]
    given = ({"ratio": ratios_in(ratios)} if ratios else {}) | (
        winds_in(winds, convention) if winds else {}
    )
    for table in filter(None, (ratios, winds)):
        table.report(run.feedback)
    return given | {
        name: parse_distribution(run[own], own.name) for name, own in UNCERTAIN if run[own]
    }
