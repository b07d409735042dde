"""Gas from any number of sources, as parcels in a three-dimensional boundary layer.

Horizontal positions and velocities are complex: east + i north of the main source.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, fields

import numpy as np

from ..core.feedback import Feedback
from .dispersion import Cloud
from .gusts import Record, gustiness, wander
from .sources import Source
from .stirring import Stirring
from .turbulence import complex_normal
from .weather import BoundaryLayer, Weather, renewed

_PARCELS, _FEWEST_PARCELS = 12_000, 5_000  # released in one crossing: in all, and by each source
_STEPS, _TICKS = 48, 8  # to cross the reach, and of the wind's series in a step
_SPIN_UP, _LONGEST_SPIN_UP = 1.7, 6.0  # crossings; the second holds in a long lull
_MIXING_STEP_S, _MOST_MIXING_STEPS = 4.0, 5
_SHARED_LIFT = 0.6  # of the vertical forcing's variance, among neighbours
_KERNEL_GROWTH, _KERNEL_OF_DISC = 0.07, 0.06  # of the eddies' speed, and of a source's radius
_MEANDER_RAD, _MEANDER_S = 0.07, 300.0
_DISC_STEPS = 0.7548776662466927, 0.5698402909980532  # an even, never repeating cover


@dataclass(frozen=True)
class Air:
    weather: Weather
    speed: float  # at 10 m
    from_deg: float
    roughness_m: float
    depth_m: float
    record: Record | None = None

    def layer(self) -> BoundaryLayer:
        at = self.record.height_m if self.record else 10.0
        return BoundaryLayer(self.weather, self.mean_speed, at, self.roughness_m, self.depth_m)

    @property
    def mean_speed(self) -> float:
        return self.record.mean_speed if self.record else self.weather.speed or self.speed


@dataclass(frozen=True, eq=False)
class Dispersed:
    clouds: list[Cloud]
    seconds: np.ndarray  # from the start of the release
    wind_10m: np.ndarray  # at those times, over the whole scene
    span: tuple[float, float]  # the first cloud's time, and the last's


@dataclass(eq=False)
class _Parcels:
    born: np.ndarray
    source: np.ndarray
    position: np.ndarray
    height: np.ndarray
    own: np.ndarray  # horizontal and vertical speeds, over their standard deviations
    rise: np.ndarray

    def joined(self, kept: np.ndarray, new: _Parcels) -> _Parcels:
        names = (field.name for field in fields(self))
        return _Parcels(*(np.append(getattr(self, n)[kept], getattr(new, n)) for n in names))


def disperse(
    air: Air,
    sources: Sequence[Source],
    reach_m: float,
    corner_m: float,
    times: Sequence[float],
    rng: np.random.Generator,
    feedback: Feedback,
) -> Dispersed:
    """The cloud at each time. The scene ends ``reach_m`` downwind, and within ``corner_m``."""
    layer = air.layer()
    apart = max(abs(source.position) + source.radius_m for source in sources)
    bound = 1.15 * max(reach_m, corner_m, apart)
    plume_m = min(np.hypot(min(s.height_m for s in sources), 0.02 * reach_m), air.depth_m / 2)
    carrying = float(layer.wind(np.array([plume_m]))[0])
    crossing = (reach_m + apart) / max(carrying, layer.sigma_horizontal)
    stirring = Stirring(layer, reach_m, plume_m, rng)

    tick = crossing / _STEPS / _TICKS
    ticks = np.arange(times[0] - _LONGEST_SPIN_UP * crossing, times[-1] + 2 * tick, tick)
    gust, wide = _scene_winds(air, stirring, ticks, rng)
    pace = np.maximum(carrying * np.abs(gust), layer.sigma_horizontal)[ticks <= times[0]]
    needed = np.searchsorted(np.cumsum(pace[::-1]) * tick, _SPIN_UP * (reach_m + apart))
    first = max(pace.size - 1 - int(needed), 0)
    clock = np.union1d(np.arange(ticks[first], times[-1], tick * _TICKS), times)
    parcel_s = crossing / max(_PARCELS / len(sources), _FEWEST_PARCELS)

    def velocity(speed: np.ndarray, start: float, end: float) -> np.ndarray:
        during = np.linspace(start, end, 2 * _TICKS + 1)[1::2]
        factor, drift = (complex(np.interp(during, ticks, each).mean()) for each in (gust, wide))
        return speed * factor + drift + stirring.own_sigma * gas.own

    gas, clouds, count = _released(sources, np.arange(0), 0, 0, rng), [], 0
    for index, _ in feedback.each(range(1, clock.size)):
        before, now = clock[index - 1], clock[index]
        due = int((now - clock[0]) / parcel_s + 0.5)
        new, count = _released(sources, np.arange(count, due), clock[0], parcel_s, rng), due
        gas = gas.joined(np.abs(gas.position) < bound, new)
        seconds = (now - np.maximum(gas.born, before)).clip(0).astype(np.float32)
        passing = complex(np.interp((before + now) / 2, ticks, gust))
        # A parcel born during the step meets the eddies that reach its source later.
        upwind = gas.position - carrying * passing * (float(now - before) - seconds)
        eddies = stirring.at(upwind.astype(np.complex64), gas.height)
        speed = _lift(gas, layer, seconds, stirring.drifted(upwind) / (3 * plume_m), rng)
        gas.position += velocity(speed, before, now) * seconds + eddies * seconds
        fresh = complex_normal(rng, seconds.size, single=True)
        gas.own = renewed(gas.own, stirring.own_memory_s, seconds, fresh)
        stirring.advance(now - before, passing)
        if now in times:
            moving = velocity(layer.wind(gas.height), now, now)
            moving += stirring.at(gas.position, gas.height)
            clouds.append(_cloud(gas, moving, now, parcel_s, sources, layer))
    at_10m = layer.wind(np.array([10.0])) * gust + wide
    return Dispersed(clouds, ticks[first:], at_10m[first:], (times[0], times[-1]))


def _scene_winds(
    air: Air, stirring: Stirring, ticks: np.ndarray, rng: np.random.Generator
) -> tuple[np.ndarray, np.ndarray]:
    """What multiplies the wind profile, and what is added to it at every height."""
    count, step = ticks.size, float(ticks[1] - ticks[0])
    ahead = -1j * np.exp(-1j * np.radians(air.from_deg))
    swing = np.exp(1j * _MEANDER_RAD * wander(count, step, _MEANDER_S, rng).real)
    wide = stirring.wide_sigma * wander(count, step, stirring.wide_memory_s, rng)
    if air.record is None:
        return ahead * swing * gustiness(count, step, air.weather.gusts, rng), ahead * wide
    # What the record holds is not drawn a second time.
    recorded = air.record.velocity(ticks, air.from_deg) / air.mean_speed
    if air.record.from_deg:
        return recorded, 0 * wide
    return recorded * swing, ahead * swing * 1j * wide.imag


def _released(
    sources: Sequence[Source],
    numbers: np.ndarray,
    start: float,
    parcel_s: float,
    rng: np.random.Generator,
) -> _Parcels:
    which = np.repeat(np.arange(len(sources)), numbers.size)
    numbers = np.tile(numbers, len(sources))
    disc = np.sqrt(numbers * _DISC_STEPS[0] % 1) * np.exp(2j * np.pi * numbers * _DISC_STEPS[1])
    centre, radius, height = (
        np.array([getattr(source, name) for source in sources])[which]
        for name in ("position", "radius_m", "height_m")
    )
    return _Parcels(
        start + (numbers + 0.5) * parcel_s,
        which,
        centre + radius * disc,
        height.astype(np.float32),
        complex_normal(rng, which.size, single=True),
        rng.standard_normal(which.size, np.float32),
    )


def _lift(
    gas: _Parcels,
    layer: BoundaryLayer,
    seconds: np.ndarray,
    cell: np.ndarray,
    rng: np.random.Generator,
) -> np.ndarray:
    """Moves the parcels up and down, and gives the mean wind that each has met.

    Neighbours share part of their forcing, so puffs rise and sink whole. That forcing is new at
    each step, and so leaves the statistics of a single parcel as they are.
    """
    steps = int(np.clip(np.ceil(seconds.max(initial=0) / _MIXING_STEP_S), 1, _MOST_MIXING_STEPS))
    cell = cell + complex(*rng.uniform(0, 1, 2))
    col, row = (np.floor(part).astype(np.intp) & 63 for part in (cell.real, cell.imag))
    place, speed = 64 * row + col, layer.wind(gas.height) / 2
    for step in range(steps):
        noise = _SHARED_LIFT**0.5 * rng.standard_normal(64 * 64, np.float32)[place]
        noise += (1 - _SHARED_LIFT) ** 0.5 * rng.standard_normal(place.size, np.float32)
        gas.height, gas.rise = layer.mix(gas.height, gas.rise, seconds / steps, noise)
        speed += layer.wind(gas.height) / (2 if step == steps - 1 else 1)
    return speed / steps


def _cloud(
    gas: _Parcels,
    velocity: np.ndarray,
    now: float,
    parcel_s: float,
    sources: Sequence[Source],
    layer: BoundaryLayer,
) -> Cloud:
    age, rate = (now - gas.born).clip(0), np.zeros(gas.born.size)
    for number, source in enumerate(sources):
        rate[gas.source == number] = source.rate_at(gas.born[gas.source == number])
    radius = np.array([source.radius_m for source in sources])[gas.source]
    width = np.hypot(_KERNEL_GROWTH * layer.sigma_horizontal * age, _KERNEL_OF_DISC * radius)
    return Cloud(gas.position.copy(), velocity, age, parcel_s, rate, width, gas.height, gas.source)
