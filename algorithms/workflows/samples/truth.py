"""What truth.json says of a scene in a boundary layer."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.wind import Velocity
from ...geometry.crs import ELLIPSOID
from ...simulation.dispersion import Cloud, mass_kg, mass_mean
from ...simulation.scenario import Scenario
from ...simulation.scene import Simulated

_MOST_MOMENTS = 400


def source_truths(scenario: Scenario, scene: Simulated) -> list[dict[str, object]]:
    """The main source first."""
    truths = []
    for number, source in enumerate(scenario.sources):
        bearing = np.degrees(np.arctan2(source.east_m, source.north_m))
        lon, lat = scene.source.x, scene.source.y
        if source.position:
            lon, lat, _ = ELLIPSOID.fwd(lon, lat, bearing, abs(source.position))
        truth = {
            "name": f"{scene.source.name} {number + 1}" if number else scene.source.name,
            "lon": lon,
            "lat": lat,
            "rate": source.mean_rate(scenario.times[0], scenario.times[-1]),
            "radius": source.radius_m,
            "height": source.height_m,
        }
        if scene.air:
            own = [[part.part(part.source == number) for part in frame] for frame in scene.seen]
            truth["gas"] = [_gas(frame) for frame in own]
        truths.append(truth)
    return truths


def layer_truth(scenario: Scenario, scene: Simulated) -> dict[str, object]:
    wind, air = scene.wind_10m, scene.air
    if wind is None or air is None:
        return {}
    # Among the moments is each turn of the rate, so that lines between them are exact.
    turns = [time for source in scenario.sources for time, _ in source.changes]
    even = np.linspace(air.seconds[0], air.span[1], _MOST_MOMENTS)
    seconds = np.union1d(even, np.clip([*scenario.times, *turns], even[0], even[-1]))
    winds = np.interp(seconds, air.seconds, air.wind_10m)
    return {
        "wind_10m": velocity_truth(wind),
        "mean_height": scene.height_m,
        "sources": source_truths(scenario, scene),
        "history": {
            "seconds": seconds.tolist(),
            "rates": [source.rate_at(seconds).tolist() for source in scenario.sources],
            "east_10m": winds.real.tolist(),
            "north_10m": winds.imag.tolist(),
        },
    }


def _gas(parts: Sequence[Cloud]) -> dict[str, float]:
    mass = sum(map(mass_kg, parts))
    if not mass:
        return {"mass": 0.0}
    mean, height = mass_mean(parts, "velocity"), mass_mean(parts, "height_m").real
    return {"mass": mass, **velocity_truth(Velocity(mean.real, mean.imag)), "mean_height": height}


def velocity_truth(mean: Velocity) -> dict[str, float]:
    return {"speed": mean.speed, "east": mean.east, "north": mean.north, "wind_from": mean.from_deg}
