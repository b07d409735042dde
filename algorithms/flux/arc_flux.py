"""The rate as the flux through arcs around the source: column times local outward velocity.

Unlike IME it needs no plume length, and no outline that holds all the gas.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..core.column import Frames
from ..core.estimate import Estimate
from ..core.feedback import Feedback
from ..core.text import tr
from ..core.wind import Wind
from ..geometry.ground import Ground
from ..numerics.image_filters import widen
from ..numerics.noise import LEAST_CLEAR_PIXELS, Noise
from ..plume.patch import Patch
from ..transport.velocity_field import VelocityField
from .arc_sums import ArcSums
from .corridor import TAIL, Corridor, corridor_of
from .ime import stated_noise

_MOST_PLUME_PIXELS = 20_000
_MARGIN = 100
_FEWEST_ARCS = 3
_MOST_SATURATED = 0.02  # of an arc's pixels
_STRETCHES = 4
_ENDED = 0.3  # of the flux nearer the source
# Gusts make one stretch carry about this much more or less than the source gives.
_GUST_SHARE = 0.08
_METHOD_SHARE = 0.03


@dataclass(frozen=True, eq=False)
class Masks:
    """On the frames' grid. Each marks a pixel that is so in any frame."""

    plume: np.ndarray
    others: np.ndarray  # the plumes of other sources
    enhanced: np.ndarray  # all that stands out from the noise
    saturated: np.ndarray


@dataclass(frozen=True, eq=False)
class Sections:
    corridor: Corridor
    patch: Patch  # in whose pixels the corridor counts
    rates: np.ndarray  # (frames, arcs) kg/h; NaN where an arc is not wholly seen
    noise: np.ndarray  # (arcs,) kg/h
    speed: np.ndarray  # (arcs,) outward, weighted by mass
    estimate: Estimate
    gaps_filled: bool
    saturated: bool  # too many arcs were, to leave them out

    @property
    def cut(self) -> bool:
        """It costs nothing that a plume leaves the scene at its far end."""
        return self.gaps_filled or bool(np.isnan(self.rates[:, : self.noise.size * 3 // 4]).any())

    @property
    def age_s(self) -> np.ndarray:
        """How long the gas on each arc has travelled."""
        return np.cumsum(np.diff(self.corridor.radii, prepend=0) / self.speed)


def flux_through_arcs(
    frames: Frames,
    masks: Masks,
    origin: tuple[float, float],
    transport: VelocityField | Wind,
    feedback: Feedback,
) -> Sections | None:
    """None if too little of the plume's whole width is seen.

    ``frames`` have had their background removed.
    """
    patch = Patch.around(masks.plume, frames.grid, _MOST_PLUME_PIXELS, _MARGIN)
    frames, plume = patch.frames(frames), patch.mask(masks.plume)
    corridor = corridor_of(plume, Ground(frames.grid, tuple(patch.from_scene(np.array(origin)))))
    if corridor is None:
        return None

    def velocity(pixels: np.ndarray) -> np.ndarray | float:
        if isinstance(transport, Wind):
            return transport.speed
        return transport.at(patch.to_scene(pixels))

    enhanced = widen(patch.mask(masks.enhanced), 1)
    sums = ArcSums(corridor, frames, enhanced, patch.mask(masks.others), velocity)
    feedback.progress(0.4)
    rates = sums.rates(TAIL)
    clipped = sums.total(patch.mask(masks.saturated)[sums.pixel])
    clipped = clipped > _MOST_SATURATED * sums.total(np.abs(sums.side) <= 1)
    if (~clipped).mean() >= 0.25:
        rates[:, clipped], clipped = np.nan, np.zeros_like(clipped)
    seen = np.isfinite(rates)
    usable = seen.any(axis=0)
    clear = sums.valid.all(axis=0) & ~enhanced & ~sums.image(np.abs(sums.side) <= 1).astype(bool)
    if usable.sum() < max(_FEWEST_ARCS, 0.2 * usable.size) or clear.sum() < LEAST_CLEAR_PIXELS:
        return None
    by_arc = np.nansum(rates, axis=0) / seen.sum(axis=0).clip(1)
    usable = _up_to_the_end(by_arc, usable, corridor, feedback)
    noise = Noise(sums.columns.mean(axis=0), clear)

    # Downwind the plume is wider and gathers more clutter, so a weak one counts less there.
    weights, arc_noise = np.zeros(usable.size), np.full(usable.size, np.nan)
    gust = _GUST_SHARE * abs(by_arc[usable].mean())
    for stretch in np.array_split(np.flatnonzero(usable), min(_STRETCHES, usable.sum())):
        own = np.isin(np.arange(usable.size), stretch)
        weights[own] = 1 / (gust**2 + noise.sigma(sums.kernel(own / own.sum())) ** 2)
        arc_noise[own] = noise.sigma(sums.kernel(np.arange(own.size) == stretch[stretch.size // 2]))
    feedback.progress(0.8)
    weights = weights * seen.mean(axis=0)
    weights /= weights.sum()

    def mean(each: np.ndarray) -> float:
        return float(weights @ (np.nansum(each, axis=0) / seen.sum(axis=0).clip(1)))

    rate = mean(rates)
    gaps = bool((~sums.valid & plume).any())
    speed = sums.outward_speed()
    scale = np.mean([frame.scale_sigma for frame in frames.maps])
    kernel = sums.kernel(weights)
    stated = np.hypot.reduce([stated_noise(each, kernel) for each in frames.maps]) / len(
        frames.maps
    )
    budget = {
        "wind": abs(rate) * _relative_wind_sigma(transport, corridor, patch, weights, speed),
        "noise": max(noise.sigma(kernel), stated),
        "mask": abs(mean(sums.rates(2 * TAIL)) - mean(sums.rates(TAIL / 2))) / 2,
        "calibration": float(np.hypot(_METHOD_SHARE, scale)) * abs(rate),
        "turbulence": _gust_sigma(by_arc[usable], weights[usable]),
    }
    return Sections(
        corridor, patch, rates, arc_noise, speed, Estimate(rate, budget), gaps, bool(clipped.any())
    )


def _up_to_the_end(
    rates: np.ndarray, usable: np.ndarray, corridor: Corridor, feedback: Feedback
) -> np.ndarray:
    """An outline can run on over clutter after the gas has ended. Those arcs carry next to none."""
    arcs = np.flatnonzero(usable)
    level = rates[arcs[: max(arcs.size // 2, _FEWEST_ARCS)]].mean()
    end = int(np.argmax(np.cumsum(rates[arcs] - level / 2))) + 1
    kept = round(0.9 * end)  # The end itself is ragged.
    if kept < _FEWEST_ARCS or end > arcs.size - 2 or rates[arcs[end:]].mean() > _ENDED * level:
        return usable
    feedback.note(
        tr(
            "The gas ends about {distance:.0f} m from the source. Arcs beyond it are left out.",
            distance=corridor.radii[arcs[end - 1]],
        )
    )
    return usable & (np.arange(usable.size) < arcs[kept])


def _relative_wind_sigma(
    transport: VelocityField | Wind,
    corridor: Corridor,
    patch: Patch,
    weights: np.ndarray,
    speed: np.ndarray,
) -> float:
    if isinstance(transport, Wind):
        return transport.sigma / transport.speed
    middle = patch.to_scene(corridor.pixels(0, 1)[:, 0])
    outward = np.array([np.cos(corridor.heading), np.sin(corridor.heading)])
    variance = outward @ transport.covariance(middle, weights[None])[0] @ outward
    return float(np.sqrt(variance) / (weights @ speed))


def _gust_sigma(rates: np.ndarray, weights: np.ndarray) -> float:
    """What a gust takes from one arc it gives to the next, so only the ends are in doubt.

    The running sum of the departures is the gas that is early or late at each arc.
    """
    early = np.cumsum(weights * (rates - weights @ rates))
    return float(np.sqrt(2) * early.std())
