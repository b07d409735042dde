"""The parameters of the parallax correction."""

from __future__ import annotations

from ...algorithms.core.errors import PlumeFluxError
from ...algorithms.core.text import tr
from ...algorithms.transport.parallax import GivenParallax, incomplete_parallax
from ...algorithms.transport.rise import Stack
from ..framework.inputs import Number, OptionalNumber
from ..framework.run import Run

_HEIGHT = OptionalNumber(
    "PLUME_HEIGHT",
    tr("Plume height (m)"),
    tr("Above the ground, for parallax and the wind's shear. Give this or the stack's figures."),
    advanced=True,
    low=0,
)
_HEIGHT_SIGMA = OptionalNumber(
    "PLUME_HEIGHT_SIGMA",
    tr("Plume height uncertainty (m)"),
    tr("One standard deviation. It widens the velocity's interval."),
    advanced=True,
    low=0,
)
_PLATFORM = (
    OptionalNumber(
        "PLATFORM_SPEED",
        tr("Platform speed (m/s)"),
        tr("Over the ground, for parallax. Frames from Split views bring their own."),
        advanced=True,
        low=0,
    ),
    OptionalNumber(
        "PLATFORM_ALTITUDE",
        tr("Platform altitude (m)"),
        tr("Above the ground, for parallax."),
        advanced=True,
        above=1,
    ),
    OptionalNumber(
        "PLATFORM_HEADING",
        tr("Platform heading (degrees)"),
        tr("The direction of flight, clockwise from true north."),
        advanced=True,
        low=-360,
        high=360,
    ),
)
_STACK = (
    OptionalNumber(
        "STACK_HEIGHT",
        tr("Stack height (m)"),
        tr("With its diameter and flow, gives the plume's height by Briggs rise."),
        advanced=True,
        low=0,
    ),
    OptionalNumber(
        "STACK_DIAMETER", tr("Stack diameter (m)"), tr("At the outlet."), advanced=True, above=0
    ),
    OptionalNumber(
        "STACK_FLOW",
        tr("Stack flow (kg/h)"),
        tr("Of all gas. A rough figure serves: the rise goes as its cube root."),
        advanced=True,
        above=0,
    ),
)
_GAS = (
    Number(
        "GAS_MOLAR_MASS",
        tr("Molar mass of the gas (g/mol)"),
        tr("For plume rise. The default is pure methane."),
        advanced=True,
        default=16.043,
        low=2,
    ),
    Number(
        "GAS_TEMPERATURE",
        tr("Gas temperature (K)"),
        tr("At the outlet, for plume rise."),
        advanced=True,
        default=Stack.gas_temperature_k,
        low=100,
    ),
    Number(
        "AIR_TEMPERATURE",
        tr("Air temperature (K)"),
        tr("For plume rise."),
        advanced=True,
        default=Stack.air_temperature_k,
        low=180,
    ),
)
_RISE_DISTANCE = OptionalNumber(
    "RISE_DISTANCE",
    tr("Distance for plume rise (m)"),
    tr("By default, the mean distance of the tracked gas from the source."),
    advanced=True,
    above=0,
)
_RISE_WIND = OptionalNumber(
    "RISE_WIND",
    tr("Wind speed for plume rise (m/s)"),
    tr("By default, the measured plume speed."),
    advanced=True,
    above=0,
)
PARALLAX = (_HEIGHT, _HEIGHT_SIGMA, *_PLATFORM, *_STACK, *_GAS, _RISE_DISTANCE, _RISE_WIND)


def parallax(run: Run) -> GivenParallax:
    height: float | Stack | None = run[_HEIGHT]
    stack = [value for value in (run[part] for part in _STACK) if value is not None]
    if stack and height is not None:
        raise PlumeFluxError(tr("Both a plume height and a stack are given. Keep one of them."))
    if 0 < len(stack) < len(_STACK):
        raise incomplete_parallax([part.name for part in _STACK if run[part] is None])
    return GivenParallax(
        tuple(run[part] for part in _PLATFORM),
        Stack(*stack, *(run[part] for part in _GAS)) if stack else height,
        run[_HEIGHT_SIGMA],
        run[_RISE_DISTANCE],
        run[_RISE_WIND],
    )
