"""Parameters of the algorithms that outline a plume."""

from __future__ import annotations

from ...algorithms.core.text import tr
from ..framework.inputs import Choice, OptionalNumber

METHOD = Choice(
    "METHOD",
    tr("Method"),
    tr(
        "'auto' searches at several smoothings, each against the scene's own noise. 'jpl' is the "
        "rule for EMIT: above 500 ppm m, within 1 km of the origin, pieces within 200 m joined."
    ),
    words=("auto", "jpl"),
)
RADIUS = OptionalNumber(
    "RADIUS",
    tr("Greatest distance from the origin (m)"),
    tr("Nothing farther away counts."),
    advanced=True,
    above=0,
)
