"""A steady release as parcels of gas carried by a turbulent wind.

Positions and velocities are complex numbers: metres or m/s east + i north of the source.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..core.feedback import Feedback
from ..core.units import SECONDS_PER_HOUR
from .turbulence import Eddies, complex_normal

_PARCELS = 30_000  # that are within reach at any time
_STEPS = 90  # to cross the reach
# Gas at different heights meets different winds, and mixes between them.
_UNRESOLVED_SHARE = 1.2  # of the eddies' standard deviation
_MIXING_S = 25.0
_MEANDER_SHARE = 0.9


@dataclass(frozen=True, eq=False)
class Cloud:
    """The gas at one moment."""

    position: np.ndarray
    velocity: np.ndarray
    age_s: np.ndarray
    parcel_s: float  # how many seconds of the release one parcel holds
    # Only a boundary layer's parcels have these.
    rate_kg_h: np.ndarray | None = None  # of each one's source, when it left
    width_m: np.ndarray | None = None
    height_m: np.ndarray | None = None
    source: np.ndarray | None = None

    def part(self, chosen: np.ndarray) -> Cloud:
        each = {name: v[chosen] for name, v in vars(self).items() if isinstance(v, np.ndarray)}
        return replace(self, **each)


def mass_kg(cloud: Cloud) -> float:
    """Of a boundary layer's parcels."""
    if cloud.rate_kg_h is None:
        raise ValueError("only parcels that carry their rates have a mass")
    return float(cloud.rate_kg_h.sum()) / SECONDS_PER_HOUR * cloud.parcel_s


def mass_mean(clouds: Sequence[Cloud], name: str) -> complex:
    """Of one of the parcels' properties. Where no gas is released, parcels count alike."""
    values = np.concatenate([getattr(cloud, name) for cloud in clouds])
    rates = np.concatenate([[], *(c.rate_kg_h for c in clouds if c.rate_kg_h is not None)])
    return complex(np.average(values, weights=rates if rates.any() else None))


def release(
    wind: complex,
    intensity: float,
    reach_m: float,
    times: Sequence[float],
    rng: np.random.Generator,
    feedback: Feedback,
) -> list[Cloud]:
    """The cloud at each time, of a release begun long enough ago to have passed ``reach_m``."""
    speed = abs(wind)
    sigma, crossing = intensity * speed, reach_m / speed
    outer_m = float(np.clip(0.4 * reach_m, 200, 2000))
    eddies = Eddies(1.4 * reach_m, outer_m, sigma, rng)
    parcel_s = crossing / _PARCELS
    start = times[0] - 1.4 * crossing
    clock = np.union1d(np.arange(start, times[-1], crossing / _STEPS), times)
    born = np.arange(start, times[-1], parcel_s)
    position, own = np.zeros(born.size, complex), complex_normal(rng, born.size)
    # Eddies larger than the scene swing the whole plume from side to side.
    periods, phases = crossing * rng.uniform(0.5, 3, 4), rng.uniform(0, 2 * np.pi, 4)

    def velocity(live: slice, now: float) -> np.ndarray:
        swing = np.sin(2 * np.pi * now / periods + phases).sum() / np.sqrt(2)
        return (
            wind * (1 + 1j * _MEANDER_SHARE * intensity * swing)
            + eddies.at(position[live] - wind * now)
            + _UNRESOLVED_SHARE * sigma * own[live]
        )

    clouds = []
    for index, _ in feedback.each(range(1, clock.size)):
        before, now = clock[index - 1], clock[index]
        live = slice(*np.searchsorted(born, [now - 2.5 * crossing, now]))
        travelled = now - np.maximum(born[live], before)
        # A parcel born during the step starts among the eddies that were then at the source.
        position[live] -= wind * (now - before - travelled)
        position[live] += velocity(live, before) * travelled + wind * (now - before - travelled)
        kept = np.exp(-(now - before) / _MIXING_S)
        own[live] = kept * own[live] + np.sqrt(1 - kept**2) * complex_normal(rng, travelled.size)
        eddies.advance(now - before)
        if now in times:
            moving = velocity(live, now)
            clouds.append(Cloud(position[live].copy(), moving, now - born[live], parcel_s))
    return clouds
