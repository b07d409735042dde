"""Rasters that say more of a methane map's pixels, for maps that do not bring their own."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ...algorithms.core.errors import PlumeFluxError
from ...algorithms.core.text import tr
from ...algorithms.core.user_input import RasterRef
from ..framework.rasters import OptionalRaster, ProductList
from ..framework.run import Run

UNCERTAINTY = OptionalRaster(
    "UNCERTAINTY",
    tr("Uncertainty"),
    tr(
        "One standard deviation of each pixel. That of a PlumeFlux retrieval, and EMIT's "
        "CH4UNCERT, are found beside the map."
    ),
    advanced=True,
)
SENSITIVITY = OptionalRaster(
    "SENSITIVITY",
    tr("Sensitivity"),
    tr(
        "The map is divided by it, unless it is from PlumeFlux's matched filter, which has done "
        "so. EMIT's CH4SENS is found beside the map."
    ),
    advanced=True,
)
RADIANCE = OptionalRaster(
    "RADIANCE",
    tr("Radiance"),
    tr(
        "The spectrometer's product, to check that a plume's spectrum is methane's. A map from "
        "PlumeFlux's matched filter finds its own."
    ),
    advanced=True,
)
FRAME_UNCERTAINTY, FRAME_SENSITIVITY, FRAME_RADIANCE = (
    ProductList(
        each.name,
        each.label,
        f"{each.help} " + tr("One for each frame, in the same order."),
        advanced=True,
        optional=True,
    )
    for each in (UNCERTAINTY, SENSITIVITY, RADIANCE)
)


def with_ancillary(run: Run, ref: RasterRef, radiance: bool = False) -> RasterRef:
    """``radiance`` says that the algorithm has that parameter too."""
    return replace(
        ref,
        uncertainty=run[UNCERTAINTY],
        sensitivity=run[SENSITIVITY],
        radiance=run[RADIANCE] if radiance else None,
    )


def frames_with_ancillary(run: Run, refs: Sequence[RasterRef]) -> list[RasterRef]:
    columns: list[Sequence[RasterRef | None]] = []
    for parameter in (FRAME_UNCERTAINTY, FRAME_SENSITIVITY, FRAME_RADIANCE):
        given = run[parameter]
        if given and len(given) != len(refs):
            raise PlumeFluxError(
                tr(
                    "{name} holds {count} raster(s) for {frames} frame(s). Give one for each "
                    "frame, in the same order.",
                    name=parameter.name,
                    count=len(given),
                    frames=len(refs),
                )
            )
        columns.append(given or [None] * len(refs))
    return [
        replace(ref, uncertainty=uncertainty, sensitivity=sensitivity, radiance=radiance)
        for ref, uncertainty, sensitivity, radiance in zip(refs, *columns)
    ]
