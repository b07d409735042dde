"""Errors that no image shows: the wind before the frames, and the wind below the pattern."""

from __future__ import annotations

import numpy as np

from .corridor import Corridor

CALM_M_S = 1.5
_LULL_M_S = 0.3  # Eddies of about this speed remain however weak the wind.
_ROUGHNESS_M, _PATTERN_HEIGHT_M, _DEEPENING = 0.05, 15.0, 0.03
_MOST_SHEAR = 0.14


def unsteady_share(speed: float, age_s: float, measured: bool) -> float:
    """Gas that left in a lull and is seen in a gust carries more than the source gives.

    A long plume averages over more gusts. A given wind may also differ from that of the moment.
    """
    gusts = 0.2 / np.sqrt(1 + age_s / 150)
    return float(np.hypot.reduce([gusts, 0.0 if measured else 0.08, _LULL_M_S / speed / 2]))


def shear(corridor: Corridor, distance_m: float, height_m: float | None) -> tuple[float, float]:
    """The gas's speed over that of its pattern, and the standard deviation of that.

    Eddies that are wide enough to see reach well above the ground, and travel with the air up
    there. Without a height, all that tells is the plume's spread: a narrow one has stayed in one
    layer of smooth air.
    """
    near = slice(corridor.radii.size // 8, corridor.radii.size // 2 + 1)
    spread = np.mean(
        (corridor.half_width - 3 * corridor.ground.pixel_size)[near].clip(0) / corridor.radii[near]
    )
    sigma = float(np.clip(0.7 * (spread - 0.1), 0.0, _MOST_SHEAR))
    if height_m is None:
        return 1.0, sigma
    gas = max(float(np.hypot(height_m, _DEEPENING * distance_m)), 1.0)
    ratio = np.log(gas / _ROUGHNESS_M) / np.log(max(gas, _PATTERN_HEIGHT_M) / _ROUGHNESS_M)
    return float(ratio), float(np.hypot(sigma / 2, (1 - ratio) / 2))
