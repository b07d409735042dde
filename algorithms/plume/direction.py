"""Whether a plume lies with the wind."""

from __future__ import annotations

import numpy as np

from ..core.column import ColumnMap
from ..core.feedback import Feedback
from ..core.plume import Plume
from ..core.text import tr
from ..core.verdict import Verdict
from ..core.wind import Wind
from ..geometry.ground import Ground

_MOST_ASTRAY = 45.0  # degrees between a plume and its wind
_LEAST_ELONGATION = 1.5


def check_direction(scene: ColumnMap, plume: Plume, wind: Wind, feedback: Feedback) -> Verdict:
    """A round patch about its source points nowhere, and is not held against the wind."""
    if wind.from_deg is None:
        return Verdict()
    ground = Ground(scene.grid, plume.origin)
    places = ground.xy(plume.cols, plume.rows) @ [1j, 1]  # so that angles are bearings
    weights = np.nan_to_num(scene.values[plume.rows, plume.cols]).astype(float).clip(0) + 1e-30
    centre = np.average(places, weights=weights)
    if plume.origin_given and abs(centre) > 1.5 * ground.pixel_size:
        return warn_if_astray(np.angle(centre, deg=True), True, wind, feedback)
    spin, size = (
        np.average(each, weights=weights)
        for each in ((places - centre) ** 2, abs(places - centre) ** 2)
    )
    if size + abs(spin) <= _LEAST_ELONGATION**2 * (size - abs(spin)):
        return Verdict()
    return warn_if_astray(np.angle(spin, deg=True) / 2, False, wind, feedback)


def warn_if_astray(toward_deg: float, end_known: bool, wind: Wind, feedback: Feedback) -> Verdict:
    """Without a known source, a plume may run either way along its axis."""
    if wind.from_deg is None:
        return Verdict()
    angle = abs((toward_deg - wind.from_deg) % 360 - 180)
    astray = (angle if end_known else min(angle, 180 - angle)) > _MOST_ASTRAY
    if astray:
        feedback.warn(
            tr(
                "The plume points toward {plume:.0f} degrees, but the wind ({name}) blows toward "
                "{wind:.0f}. That wind may not be the one that carries it: check its time and "
                "direction.",
                plume=toward_deg % 360,
                name=wind.name,
                wind=(wind.from_deg + 180) % 360,
            )
        )
    return Verdict.doubt("wind-direction", astray)
