"""From the wind at one height to the wind at another, or to the speed that carries a plume."""

from __future__ import annotations

import math
from dataclasses import replace

from ...core.feedback import Feedback
from ...core.text import tr
from ...core.wind import Wind

# Each is a typical value, and the factor by which one standard deviation moves it.
_ROUGHNESS_M, _ROUGHNESS_SPREAD = 0.05, 4.0  # open country, between bare ground and scrub
_SHEARED_M, _SHEARED_SPREAD = 100.0, 2.5  # By day the air above this is mixed.
_RELEASE_M, _GUESSED_SPREAD, _GIVEN_SPREAD = 5.0, 2.0, 1.3
_LOWEST_M = 0.5
# Gas in a half Gaussian moves, on a log profile, like the air at this share of its sigma.
_SHARE_OF_DEPTH = 0.53


def carrying_wind(
    wind: Wind, distance_m: float, plume_height_m: float | None, feedback: Feedback
) -> Wind:
    """The mean speed of the gas this far from its source. A wind without a height is that."""
    if wind.height_m is None:
        return wind
    height = plume_height_m or _travel_height(distance_m)
    spread = _GIVEN_SPREAD if plume_height_m else _GUESSED_SPREAD
    carried = replace(wind_at_height(wind, height, spread), height_m=None)
    feedback.note(
        tr(
            "The wind of {given:.2f} m/s at {low:g} m is carried to the plume, about {high:.0f} m "
            "up: {speed:.2f} ± {sigma:.2f} m/s.",
            given=wind.speed,
            low=wind.height_m,
            high=height,
            speed=carried.speed,
            sigma=carried.sigma,
        )
    )
    return carried


def wind_at_height(wind: Wind, height_m: float, height_spread: float = 1.0) -> Wind:
    """By a log profile, whose own error joins the wind's."""
    if wind.height_m is None:
        return wind
    own = wind.height_m

    def gain(height: float = 1.0, roughness: float = 1.0, sheared: float = 1.0) -> float:
        new, old = (
            math.log(min(max(z, _LOWEST_M), sheared * _SHEARED_M) / (roughness * _ROUGHNESS_M))
            for z in (height * height_m, own)
        )
        return new / old

    spreads = {"height": height_spread, "roughness": _ROUGHNESS_SPREAD, "sheared": _SHEARED_SPREAD}
    errors = [(gain(**{name: by}) - gain(**{name: 1 / by})) / 2 for name, by in spreads.items()]
    return replace(
        wind,
        speed=gain() * wind.speed,
        sigma=math.hypot(gain() * wind.sigma, wind.speed * math.hypot(*errors)),
        layer_sigma=gain() * wind.layer_sigma,
        height_m=height_m,
    )


def _travel_height(distance_m: float) -> float:
    """From Briggs's vertical spread over open country in slightly unstable air."""
    distance = max(distance_m, 0)
    depth = 0.08 * distance / math.sqrt(1 + 0.0002 * distance)
    return math.hypot(_RELEASE_M, _SHARE_OF_DEPTH * depth)
