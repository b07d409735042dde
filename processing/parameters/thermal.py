"""Parameters of the algorithms that read a thermal cube."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...algorithms.core.text import tr
from ..framework.inputs import Choice, Inputs, OptionalNumber
from ..framework.rasters import ProductInput
from ..framework.run import Run

if TYPE_CHECKING:
    from ...algorithms.retrieval.thermal.cube import ThermalCube

_INPUT = ProductInput("INPUT", tr("Thermal radiance"), tr("An MWIR or LWIR cube with wavelengths."))
_UNITS = Choice(
    "RADIANCE_UNITS",
    tr("Radiance units"),
    tr("'auto' reads the file's own, and takes W/(m2 sr um) if it states none."),
    words=("auto", "W/(m2 sr um)", "microflicks", "uW/(cm2 sr nm)", "W/(m2 sr cm-1)"),
)
CUBE: Inputs = (_INPUT, _UNITS)
CLEAREST = OptionalNumber(
    "WINDOW_TRANSMITTANCE",
    tr("Transmittance of the clearest band"),
    tr("By default it is estimated from water's continuum in the LWIR, and is 1 in the MWIR."),
    advanced=True,
    low=0.3,
    high=1,
)


def cube(run: Run) -> ThermalCube:
    from ...algorithms.formats.products.opening import open_product
    from ...algorithms.retrieval.thermal.cube import ThermalCube

    return ThermalCube(open_product(run[_INPUT]), run[_UNITS], run.feedback)
