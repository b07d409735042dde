"""Parameters and outputs that mean the same in every algorithm that has them."""

from __future__ import annotations

from typing import Any

from ...algorithms.core.errors import PlumeFluxError
from ...algorithms.core.estimate import Estimate
from ...algorithms.core.text import tr
from ...algorithms.core.units import COLUMN_UNITS, Atmosphere
from ...algorithms.core.user_input import Place, Reading
from ...algorithms.core.verdict import Verdict
from ...algorithms.flux.calibration import LENGTH_METHODS, Calibration, Convention, calibrations
from ..framework.inputs import Choice, Integer, Number, OptionalNumber
from ..framework.layers import PointInput, PointLayer
from ..framework.outputs import NumberOutput, Output, TextOutput
from ..framework.rasters import RasterInput
from ..framework.run import Run
from ..framework.table_input import TableInput
from .spelt import ColumnUnits

INPUT = RasterInput(
    "INPUT", tr("Methane enhancement"), tr("A map of the methane column, in any CRS.")
)
SEED = Integer(
    "SEED",
    tr("Random seed"),
    tr("The same seed gives the same result."),
    advanced=True,
    default=0,
    low=0,
    high=2**31 - 1,
)

UNITS = ColumnUnits(
    "UNITS",
    tr("Units"),
    tr("'auto' reads the file's metadata, and refuses a file that has none."),
    words=("auto", *COLUMN_UNITS),
)
BAND = Integer(
    "BAND",
    tr("Band"),
    tr("The band with the methane column. 0 takes the only band, or the one named CH4."),
    advanced=True,
    default=0,
    low=0,
)
_TEMPERATURE = Number(
    "REFERENCE_TEMPERATURE",
    tr("Temperature for ppm m (K)"),
    tr(
        "With the pressure, gives ppm m its mass. At the default, 0 C as JPL has it, a file's "
        "own is used if it states one."
    ),
    advanced=True,
    default=Atmosphere.reference_temperature_k,
    low=180,
    high=350,
)
_PRESSURE = Number(
    "REFERENCE_PRESSURE",
    tr("Pressure for ppm m (hPa)"),
    tr("With the temperature, gives ppm m its mass."),
    advanced=True,
    default=Atmosphere.reference_pressure_hpa,
    low=300,
    high=1100,
)
_SURFACE_PRESSURE = Number(
    "SURFACE_PRESSURE",
    tr("Surface pressure for ppb (hPa)"),
    tr("ppb is of the dry column above this pressure."),
    advanced=True,
    default=Atmosphere.surface_pressure_hpa,
    low=300,
    high=1100,
)
_BACKGROUND_COLUMN = OptionalNumber(
    "BACKGROUND_COLUMN",
    tr("Background column for percent (molecules/cm2)"),
    tr("Percent is of this methane column. By default the file's own, or 4.08e19 with a warning."),
    advanced=True,
    low=1e18,
    high=1e23,
)
ATMOSPHERE = (_TEMPERATURE, _PRESSURE, _SURFACE_PRESSURE, _BACKGROUND_COLUMN)
READING = (UNITS, BAND, *ATMOSPHERE)


def atmosphere(run: Run) -> Atmosphere:
    return Atmosphere(
        run[_TEMPERATURE], run[_PRESSURE], run[_SURFACE_PRESSURE], run[_BACKGROUND_COLUMN]
    )


def reading(run: Run) -> Reading:
    return Reading(run[UNITS], atmosphere(run), run[BAND] or None)


_SOURCE = PointInput(
    "SOURCE", tr("Source"), tr("Where the gas is released, as in -111.785,32.82 [EPSG:4326].")
)
_SOURCES = PointLayer(
    "SOURCES",
    tr("Layer of sources"),
    tr("Many sources in one run, instead of Source. A field called name labels them."),
)
SOURCES = (_SOURCE, _SOURCES)


def sources(run: Run) -> list[Place]:
    one, many = run[_SOURCE], run[_SOURCES]
    if one and many:
        raise PlumeFluxError(tr("Both Source and a layer of sources are given. Keep one of them."))
    return [one] if one else many


THRESHOLD = OptionalNumber(
    "THRESHOLD",
    tr("Threshold"),
    tr("Pixels above this, in the input's units, are plume. By default it follows the noise."),
)

LENGTH_METHOD = Choice(
    "LENGTH_METHOD",
    tr("Plume length"),
    tr(
        "'fetch' is the distance between the two farthest pixels, and 'centreline' follows a "
        "curved plume: both go with the speed that carries the gas. 'sqrt-area' goes with a "
        "calibration."
    ),
    words=LENGTH_METHODS,
)
_CALIBRATION = Choice(
    "CALIBRATION",
    tr("Calibration"),
    tr("A published fit from the 10 m wind to the effective wind. It needs the sqrt-area length."),
    words=("none", *calibrations()),
)
_CALIBRATION_TABLE = TableInput(
    "CALIBRATION_TABLE",
    tr("Calibration table"),
    tr("Your own, from Fit an effective-wind calibration. It replaces Calibration."),
    advanced=True,
    expected=("slope", "offset"),
    optional=True,
)
CONVENTION = (LENGTH_METHOD, _CALIBRATION, _CALIBRATION_TABLE)


def calibration(run: Run) -> Calibration | None:
    if table := run[_CALIBRATION_TABLE]:
        from ...algorithms.workflows.winds.fit_calibration import read_calibration

        return read_calibration(table)
    return calibrations().get(run[_CALIBRATION])


def convention(run: Run) -> Convention:
    return Convention(run[LENGTH_METHOD], calibration(run))


VERDICT_OUTPUTS = (
    TextOutput("VERDICT", tr("Verdict: good or doubtful")),
    TextOutput("FLAGS", tr("Reasons for the verdict")),
)
RATE_OUTPUTS = (
    NumberOutput("RATE", tr("Emission rate (kg/h)")),
    NumberOutput("RATE_SIGMA", tr("Standard deviation of the rate (kg/h)")),
    NumberOutput("RATE_LOW", tr("Lower 95 % limit of the rate (kg/h)")),
    NumberOutput("RATE_HIGH", tr("Upper 95 % limit of the rate (kg/h)")),
    *VERDICT_OUTPUTS,
)


def verdict_results(verdict: Verdict) -> dict[Output, Any]:
    return dict(zip(VERDICT_OUTPUTS, (verdict.word, verdict.flags)))


def rate_results(estimate: Estimate) -> dict[Output, Any]:
    figures = estimate.rate, estimate.sigma, estimate.low, estimate.high
    return dict(zip(RATE_OUTPUTS, figures)) | verdict_results(estimate.verdict)
