"""The rate as the flux through arcs around the source: column times local outward velocity.

This is the cross-sectional flux of Varon et al. (2018), on arcs. Unlike IME it needs
no plume length, and no outline that holds all the gas.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..core.column import Frames
from ..core.estimate import Estimate
from ..core.feedback import Feedback
from ..core.text import tr
from ..core.units import SECONDS_PER_HOUR
from ..core.verdict import Verdict
from ..core.wind import Wind
from ..geometry.ground import Ground
from ..numerics.image_filters import widen
from ..numerics.noise import LEAST_CLEAR_PIXELS, Noise
from ..plume.patch import Patch
from ..transport.velocity_field import VelocityField
from .along_plume import FEWEST_ARCS, end_of_gas, in_a_puff, step_up
from .arc_sums import ArcSums
from .corridor import TAIL, Corridor, corridor_of
from .ime import pixel_sigma, stated_noise
from .mass_budget import MassBudget
from .shear import Shear
from .unseen import unsteady_share

_MOST_PLUME_PIXELS = 20_000
_MARGIN = 100
_MOST_SATURATED = 0.02  # of an arc's pixels
_STRETCHES = 4
_GUST_SHARE = 0.08  # Gusts make one stretch carry about this much more or less than the next.
_WIND_MEMORY_S = 6 * SECONDS_PER_HOUR  # Older gas has had other winds, and met other sources.
_WIDEST_RAD = 1.2  # to each side. No steady wind has spread gas more widely.
_METHOD_SHARE = 0.03
_BEYOND_OUTLINE = 0.08  # of the gas, which a file that is cut to its plume may have lost
_CHANGED = 1.7  # between the source's rate and the flux of the gas that left it earlier


@dataclass(frozen=True, eq=False)
class Masks:
    """On the frames' grid. Each marks a pixel that is so in any frame."""

    plume: np.ndarray
    others: np.ndarray  # the plumes of other sources
    enhanced: np.ndarray  # all that stands out from the noise
    saturated: np.ndarray
    flanks: bool = True  # The ground beside the plume gives each arc's background.


@dataclass(frozen=True, eq=False)
class Sections:
    corridor: Corridor
    patch: Patch  # in whose pixels the corridor counts
    rates: np.ndarray  # (frames, arcs) kg/h; NaN where an arc is not wholly seen
    noise: np.ndarray  # (arcs,) kg/h
    speed: np.ndarray  # (arcs,) outward, weighted by mass
    estimate: Estimate  # of the flux
    distance: float  # the arcs' mean, as they count in that
    gaps_filled: bool
    saturated: bool  # too many arcs were, to leave them out
    budget: Estimate | None = None  # with the change of mass, if the frames show it
    storage: float | None = None  # that change, in kg/h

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
    height_m: float | None,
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

    enhanced, cut_out = widen(patch.mask(masks.enhanced), 1), frames.maps[0].cut_out
    no_flank = enhanced | (cut_out or not masks.flanks)
    sums = ArcSums(corridor, frames, no_flank, patch.mask(masks.others), velocity)
    feedback.progress(0.4)
    rates = sums.rates(TAIL)
    clipped = sums.total(patch.mask(masks.saturated)[sums.pixel])
    clipped = clipped > _MOST_SATURATED * sums.total(np.abs(sums.side) <= 1)
    if (~clipped).mean() >= 0.25:
        rates[:, clipped], clipped = np.nan, np.zeros_like(clipped)
    usable = np.isfinite(rates).any(axis=0)
    clear = sums.valid.all(axis=0) & ~enhanced & ~sums.image(np.abs(sums.side) <= 1).astype(bool)
    if usable.sum() < max(FEWEST_ARCS, 0.2 * usable.size):
        return None
    if cut_out:
        noise = Noise.independent(2 * pixel_sigma(frames.maps[0]), plume.shape)
    elif clear.sum() >= LEAST_CLEAR_PIXELS:
        noise = Noise(sums.columns.mean(axis=0), clear)
    else:
        return None
    arcs = _Arcs(sums, rates, usable, noise, feedback)
    feedback.progress(0.8)
    speed, weights = sums.outward_speed(), arcs.weights
    sections = Sections(
        corridor,
        patch,
        rates,
        arcs.noise,
        speed,
        arcs.estimate(_relative_wind_sigma(transport, corridor, patch, weights, speed), transport),
        float(weights @ corridor.radii),
        bool((~sums.valid & plume).any()),
        bool(clipped.any()),
    )
    if isinstance(transport, Wind):
        return sections
    shear = Shear.expected(corridor, height_m)
    excess = float(weights @ shear.excess(corridor.radii))
    share = 0.0 if height_m is None else shear.share
    sections = replace(sections, estimate=_under_shear(sections.estimate, excess, share, shear))
    mass = MassBudget(sums, arcs.usable & np.isfinite(rates).all(axis=0))
    if cut_out or not len(mass.stretches):
        return sections
    found = mass.balance(
        clear, _speed_covariance(transport, corridor, patch, mass.stretches, speed), shear
    )
    errors = found.errors | {"calibration": _method_sigma(frames, found.rate)}
    changed = not 1 / _CHANGED < found.flux / (found.rate or np.inf) < _CHANGED
    verdict = Verdict.remark("unsteady", changed) | Verdict.remark("neighbour", arcs.stepped)
    return replace(sections, budget=Estimate(found.rate, errors, verdict), storage=found.storage)


class _Arcs:
    """Which arcs count, and how much."""

    def __init__(
        self, sums: ArcSums, rates: np.ndarray, usable: np.ndarray, noise: Noise, feedback: Feedback
    ) -> None:
        self._sums, self._noise, self._seen = sums, noise, np.isfinite(rates)
        self._by_arc = self._mean_of_frames(rates)
        arcs, radii = np.flatnonzero(usable), sums.corridor.radii
        if (kept := end_of_gas(self._by_arc[arcs])) is not None:
            text = tr(
                "The gas ends about {distance:.0f} m from the source. Arcs beyond it are left out."
            )
            feedback.note(text.format(distance=radii[arcs[kept]]))
            arcs = arcs[:kept]
        drift = sums.outward_speed() * np.ptp(sums.frames.seconds) / sums.corridor.step
        step = step_up(np.where(self._seen, rates, self._by_arc)[:, arcs], drift[arcs])
        self.stepped = step is not None
        if step is not None:
            text = tr(
                "The flux steps up {distance:.0f} m from the source, as at another source or after "
                "a change of this one. The rate is taken before that."
            )
            feedback.warn(text.format(distance=radii[arcs[step]]))
            arcs = arcs[:step]
        self.usable = np.isin(np.arange(usable.size), arcs)
        # Downwind the plume is wider and gathers more clutter, so a weak one counts less there.
        weights, self.noise = np.zeros(usable.size), np.full(usable.size, np.nan)
        gust = _GUST_SHARE * abs(self._by_arc[arcs].mean())
        stale = abs(self._by_arc[arcs].mean()) * radii / sums.outward_speed() / _WIND_MEMORY_S
        for stretch in np.array_split(arcs, min(_STRETCHES, arcs.size)):
            own = np.isin(np.arange(usable.size), stretch)
            clutter = noise.sigma(sums.kernel(own / own.sum()))
            weights[own] = 1 / (gust**2 + clutter**2 + stale[own] ** 2)
            middle = np.arange(own.size) == stretch[stretch.size // 2]
            self.noise[own] = noise.sigma(sums.kernel(middle))
        self._puff = in_a_puff(self._by_arc[arcs], self.noise[arcs]).mean() > 0.1
        weights *= self._seen.mean(axis=0)
        self.weights = weights / weights.sum()
        self._puff |= np.median((sums.corridor.half_width / radii)[arcs]) > _WIDEST_RAD

    def estimate(self, wind_share: float, transport: VelocityField | Wind) -> Estimate:
        sums, weights, maps = self._sums, self.weights, self._sums.frames.maps
        rate, kernel, speed = (
            float(weights @ self._by_arc),
            sums.kernel(weights),
            sums.outward_speed(),
        )
        stated = np.hypot.reduce([stated_noise(each, kernel) for each in maps]) / len(maps)
        loose, tight = (weights @ self._mean_of_frames(sums.rates(t)) for t in (2 * TAIL, TAIL / 2))
        age = float(np.sum(self.usable * sums.corridor.step / speed))
        unseen = unsteady_share(float(weights @ speed), age, not isinstance(transport, Wind))
        seen = _gust_sigma(self._by_arc[self.usable], weights[self.usable])
        budget = {
            "wind": abs(rate) * wind_share,
            "noise": max(self._noise.sigma(kernel), stated),
            "mask": np.hypot((loose - tight) / 2, _BEYOND_OUTLINE * rate * maps[0].cut_out),
            "calibration": _method_sigma(sums.frames, rate),
            "turbulence": np.hypot(seen, unseen * rate),
        }
        flag = "unsteady" if len(maps) == 1 else "neighbour"
        verdict = Verdict.doubt("puff", self._puff) | Verdict.doubt(
            flag, self.stepped and len(maps) == 1
        )
        verdict |= Verdict.remark(flag, self.stepped)
        return Estimate(rate, {term: float(value) for term, value in budget.items()}, verdict)

    def _mean_of_frames(self, rates: np.ndarray) -> np.ndarray:
        return np.nansum(rates * self._seen, axis=0) / self._seen.sum(axis=0).clip(1)


def _method_sigma(frames: Frames, rate: float) -> float:
    return abs(rate) * float(np.hypot(_METHOD_SHARE, np.mean([x.scale_sigma for x in frames.maps])))


def _under_shear(estimate: Estimate, excess: float, share: float, shear: Shear) -> Estimate:
    ratio = 1 / (1 + share * excess)
    sigma = excess * ratio * np.hypot(shear.sigma, (shear.share - share) / 2)
    rate = estimate.rate * ratio
    budget = {term: value * ratio for term, value in estimate.budget.items()}
    return replace(estimate, rate=rate, budget=budget | {"shear": sigma * abs(rate)})


def _relative_wind_sigma(
    transport: VelocityField | Wind,
    corridor: Corridor,
    patch: Patch,
    weights: np.ndarray,
    speed: np.ndarray,
) -> float:
    if isinstance(transport, Wind):
        return transport.sigma / transport.speed
    return float(np.sqrt(_speed_covariance(transport, corridor, patch, weights[None], speed)[0, 0]))


def _speed_covariance(
    field: VelocityField, corridor: Corridor, patch: Patch, weights: np.ndarray, speed: np.ndarray
) -> np.ndarray:
    """Between weighted means of the arcs' outward speeds, as shares of those."""
    middle = patch.to_scene(corridor.pixels(0, 1)[:, 0])
    outward = np.array([np.cos(corridor.heading), np.sin(corridor.heading)])
    halfway = ((weights[:, None] + weights) / 2).reshape(-1, weights.shape[1])
    variance = (field.covariance(middle, halfway) @ outward @ outward).reshape(len(weights), -1)
    own = np.diag(variance)
    return (2 * variance - (own[:, None] + own) / 2) / np.outer(weights @ speed, weights @ speed)


def _gust_sigma(rates: np.ndarray, weights: np.ndarray) -> float:
    """What a gust takes from one arc it gives to the next, so only the ends are in doubt.

    The running sum of the departures is the gas that is early or late at each arc.
    """
    early = np.cumsum(weights * (rates - weights @ rates))
    return float(np.sqrt(2) * early.std())
