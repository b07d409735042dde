"""One rate from the stretches of a plume, each of which gives a budget and a flux."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..numerics.blending import best_weights
from .shear import Shear

_GUST_SHARE = 0.2  # by which the flux through one stretch differs from the rate
_LEAST_LOCAL_SHARE = 0.05  # by which one stretch's gas moves unlike the smooth field
_ODD_ONE, _ODD_SHARE = 4.0, 0.6  # from the other stretches: standard deviations, and a share


@dataclass(frozen=True, eq=False)
class Stretches:
    """Covariances are in (kg/h) squared."""

    budgets: np.ndarray
    fluxes: np.ndarray
    radii: np.ndarray
    speeds: np.ndarray
    noise: np.ndarray  # between the budgets and then the fluxes
    gain: np.ndarray  # between the budgets, from frames that differ in scale
    velocity: np.ndarray  # between the speeds, as shares of them


@dataclass(frozen=True, eq=False)
class Blend:
    weights: np.ndarray  # of the budgets and then the fluxes; less than one in all, under shear
    rate: float
    errors: dict[str, float]


def blend(stretches: Stretches, shear: Shear) -> Blend:
    """All count by their errors, so the rate falls back on the flux as the change of mass gets
    less certain."""
    count, excess = stretches.budgets.size, shear.excess(stretches.radii)
    plain = sum(_errors(stretches).values(), np.zeros(()))[:count, :count]
    shear = shear.after(excess, stretches.budgets, stretches.speeds, plain)
    slower = np.tile(1 / (1 + shear.share * excess), 2)
    values = np.append(stretches.budgets, stretches.fluxes) * slower
    terms = _errors(replace(stretches, budgets=values[:count], fluxes=values[count:]))
    unknown = shear.sigma * np.tile(excess, 2) * slower * np.median(values)
    terms["shear"] = np.outer(unknown, unknown)
    weights = best_weights(sum(terms.values(), np.zeros(())))
    errors = {name: float(np.sqrt(max(weights @ c @ weights, 0))) for name, c in terms.items()}
    return Blend(weights * slower, float(weights @ values), errors)


def _errors(own: Stretches) -> dict[str, np.ndarray]:
    count, level = own.budgets.size, max(abs(np.median([own.budgets, own.fluxes])), 1e-9)
    steps = np.abs(np.subtract.outer(np.arange(count), np.arange(count)))
    gain, gusts = np.zeros((2, 2 * count, 2 * count))
    gain[:count, :count], noise = own.gain, np.diag(own.noise)[:count]
    seen = np.mean((own.budgets - own.fluxes) ** 2 - noise - np.diag(own.gain))
    gusts[count:, count:] = max((_GUST_SHARE * level) ** 2, seen) * 0.6**steps

    # One stretch far from all others holds something that is not this source's moving gas.
    apart = np.abs(own.budgets - np.median(own.budgets))
    odd = apart > np.maximum(_ODD_ONE * np.sqrt(noise), _ODD_SHARE * level)
    odd &= odd.sum() < count / 3
    held = np.maximum(np.abs(np.where(odd, level, own.fluxes)), level / 7)
    # Eddies that bunch the gas, or set the stretches at odds, are what the field has missed.
    # It knows a bunch best, since that is what it was tracked on.
    odds = max(np.var(own.budgets[~odd]) - noise.mean(), 0) + np.var(own.fluxes[~odd]) / 9
    local = np.sqrt(((_LEAST_LOCAL_SHARE * level) ** 2 + 0.7 * odds) * held.mean() / held)
    moving = own.velocity * np.outer(held, held) + np.outer(local, local) * 0.25**steps
    moving += np.diag(odd * apart**2)
    return {
        "wind": np.tile(moving, (2, 2)),
        "noise": own.noise,
        "storage": gain,
        "turbulence": gusts,
    }
