"""The wind from a weather model."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.errors import PlumeFluxError
from ...core.feedback import Feedback
from ...core.text import tr
from ...core.wind import ASSUMED_RELATIVE_SIGMA, Wind
from ...formats.weather.model import Model
from .level import Level
from .profile import wind_at_height
from .sounding import Sounding, sound, winds_on

At = tuple[float, float, float]  # longitude, latitude, seconds since 1970
_LEAST_TOP_M = 50.0  # Below this the shear is too strong to carry a wind upward.


def modelled_wind(model: Model, at: At, level: Level, feedback: Feedback) -> Wind:
    if level.pressure_hpa:
        return _wind(
            model,
            wind_at_pressure(model, at, 100 * level.pressure_hpa),
            f"{level.pressure_hpa:g} hPa",
        )
    aloft = model.has_wind("pressure", "model")
    if level.height_m is None and (
        level.kind == "boundary-layer" or (level.kind == "auto" and aloft)
    ):
        return _layer_mean(model, at, level, feedback)
    height, near = level.height_m or 10.0, winds_on(model, "height", *at)
    heights = sorted(near)
    if near and heights[0] <= height <= heights[-1]:
        vector = np.interp(np.log(height), np.log(heights), [near[each] for each in heights])
        return _wind_at(model, complex(vector), height)
    if aloft:
        air = sound(model, *at)
        # Near the ground, pressure levels alone say little.
        resolved = air.ground_known and (model.has_wind("model") or near or height > 100)
        if resolved and air.height.size and 0.8 * air.height[0] <= height <= air.height[-1]:
            return _wind_at(model, air.wind_at(height), height)
    elif near and _LEAST_TOP_M <= heights[-1] < height <= 2 * heights[-1]:
        feedback.warn(
            tr(
                "The wind in {file} ends {top:g} m up, and is carried to {height:g} m by a log "
                "profile.",
                file=model.name,
                top=heights[-1],
                height=height,
            )
        )
        top = wind_at_height(_wind_at(model, near[heights[-1]], heights[-1]), height)
        return replace(top, level=f"{height:g} m")
    raise PlumeFluxError(
        tr(
            "There is no wind at {height:g} m above this place in {file}. Give the single-level "
            "file, or choose the boundary layer, or a pressure.",
            height=height,
            file=model.name,
        )
    )


def wind_at_pressure(model: Model, at: At, pressure_pa: float) -> complex:
    if model.has_wind("model"):
        air = sound(model, *at)
        winds = dict(zip(air.pressure, air.wind))
    else:
        winds = winds_on(model, "pressure", *at)
    if pressure_pa in (lone := winds_on(model, "isobar", *at)):
        return lone[pressure_pa]
    levels = sorted(winds)
    if not (levels and levels[0] - 1 <= pressure_pa <= levels[-1] + 1):
        raise PlumeFluxError(
            tr(
                "There is no wind at {pressure:.0f} hPa in {file}. Download the levels around it.",
                pressure=pressure_pa / 100,
                file=model.name,
            )
        )
    return complex(np.interp(np.log(pressure_pa), np.log(levels), [winds[each] for each in levels]))


def _wind(
    model: Model, vector: complex, level: str, layer: tuple[float | None, float] = (None, 0)
) -> Wind:
    sigma = float(np.hypot(ASSUMED_RELATIVE_SIGMA * abs(vector), layer[1]))
    return Wind.of(vector, sigma, model.name, level, *layer)


def _wind_at(model: Model, vector: complex, height: float) -> Wind:
    return replace(_wind(model, vector, f"{height:g} m"), height_m=height)


def _layer_mean(model: Model, at: At, level: Level, feedback: Feedback) -> Wind:
    air = sound(model, *at) if model.has_wind("pressure", "model") else None
    if air is None or not air.height.size:
        raise PlumeFluxError(
            tr(
                "There is no wind on levels above the ground in {file}, so it gives no "
                "boundary-layer mean. Give the pressure or model levels, with the single-level "
                "file as Surface.",
                file=model.name,
            )
        )
    if not air.ground_known:
        feedback.warn(
            tr(
                "{file} does not say where the ground is, so it is taken at sea level. On high "
                "ground that is wrong: give the single-level file as Surface.",
                file=model.name,
            )
        )
    top = level.layer_height_m or _layer_height(model, at, level, feedback)
    _check_reach(model, air, top, feedback)
    shares = 1 - level.layer_share_sigma, 1, 1 + level.layer_share_sigma
    low, mean, high = (air.mean_below(share * top) for share in shares)
    sigma = np.sqrt(((abs(low) - abs(mean)) ** 2 + (abs(high) - abs(mean)) ** 2) / 2)
    return _wind(model, mean, "boundary-layer", (top, float(sigma)))


def _layer_height(model: Model, at: At, level: Level, feedback: Feedback) -> float:
    if level.layer_method == "file":
        if stated := model.surface("blh", *at):
            return stated
        feedback.note(
            tr(
                "{file} has no boundary-layer height, so the parcel method gives it.",
                file=model.name,
            )
        )
    # The method is not linear, so it goes by the model's own time steps.
    series = model.series["u", "model" if model.has_wind("model") else "pressure"][0]
    steps = [
        (sound(model, *at[:2], series.times[i]).parcel_height(), w) for i, w in series.steps(at[2])
    ]
    if any(height is None or height < 20 for height, _ in steps):
        raise PlumeFluxError(
            tr(
                "The parcel method finds no mixed layer in {file}: the air is stable, or the "
                "temperatures are missing or end too low. Set Boundary-layer height.",
                file=model.name,
            )
        )
    return sum((height or 0) * weight for height, weight in steps)


def _check_reach(model: Model, air: Sounding, top: float, feedback: Feedback) -> None:
    text = tr(
        "The levels of {file} end {reach:.0f} m up, in a boundary layer of {top:.0f} m.",
        file=model.name,
        reach=air.height[-1],
        top=top,
    )
    if air.height[-1] < top / 2:
        raise PlumeFluxError(text + " " + tr("Download higher levels."))
    if air.height[-1] < top:
        feedback.warn(text + " " + tr("The highest level stands for the rest."))
