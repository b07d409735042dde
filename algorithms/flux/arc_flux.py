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
from ..core.verdict import Verdict
from ..core.wind import Wind
from ..geometry.ground import Ground
from ..numerics.image_filters import widen
from ..numerics.noise import LEAST_CLEAR_PIXELS, Noise
from ..plume.noise_map import pixel_sigma
from ..plume.patch import Patch
from ..transport.velocity_field import VelocityField
from .along_plume import FEWEST_ARCS
from .arc_sums import ArcSums
from .corridor import TAIL, Corridor, corridor_of
from .counted_arcs import CountedArcs, method_sigma
from .mass_budget import Balance, MassBudget
from .shear import Shear

_MOST_PLUME_PIXELS = 20_000
_MARGIN = 100
_MOST_SATURATED = 0.02  # of an arc's pixels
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
    step_m: float | None = None  # where the flux steps up; the arcs beyond it do not count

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
    clipped = clipped > _MOST_SATURATED * sums.total(sums.inside())
    if (~clipped).mean() >= 0.25:
        rates[:, clipped], clipped = np.nan, np.zeros_like(clipped)
    usable = np.isfinite(rates).any(axis=0)
    clear = sums.valid.all(axis=0) & ~enhanced & ~sums.image(sums.inside()).astype(bool)
    if usable.sum() < max(FEWEST_ARCS, 0.2 * usable.size):
        return None
    if cut_out:
        sigma = pixel_sigma(frames.maps[0]) * frames.maps[0].kg_m2_per_unit
        noise = Noise.independent(2 * sigma, plume.shape)
    elif clear.sum() >= LEAST_CLEAR_PIXELS:
        noise = Noise(sums.columns.mean(axis=0), clear)
    else:
        return None
    arcs = CountedArcs(sums, rates, usable, noise, feedback)
    feedback.progress(0.8)
    speed, weights = sums.outward_speed, arcs.weights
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
        step_m=float(corridor.radii[arcs.usable][-1]) if arcs.stepped else None,
    )
    if isinstance(transport, Wind):
        return sections
    return _with_budget(sections, sums, arcs, transport, clear, height_m)


def _with_budget(
    sections: Sections,
    sums: ArcSums,
    arcs: CountedArcs,
    transport: VelocityField,
    clear: np.ndarray,
    height_m: float | None,
) -> Sections:
    corridor, frames = sums.corridor, sums.frames
    shear = Shear.expected(corridor, height_m)
    excess = float(arcs.weights @ shear.excess(corridor.radii))
    share = 0.0 if height_m is None else shear.share
    sections = replace(sections, estimate=_under_shear(sections.estimate, excess, share, shear))

    def balance(counted: np.ndarray) -> Balance | None:
        mass = MassBudget(sums, counted & np.isfinite(sections.rates).all(axis=0), transport)
        if frames.maps[0].cut_out or not len(mass.stretches):
            return None
        covariance = _speed_covariance(
            transport, corridor, sections.patch, mass.stretches, sections.speed
        )
        return mass.balance(clear, covariance, shear)

    found = balance(arcs.with_gas)
    # Gas that has only gathered raises the flux. Another source raises the budget too.
    joined = sections.step_m is not None and (not found or found.steps_up(sections.step_m))
    if not (found := balance(arcs.usable) if joined else found):
        return sections
    errors = found.errors | {"calibration": method_sigma(frames, found.rate)}
    changed = not 1 / _CHANGED < found.flux / (found.rate or np.inf) < _CHANGED
    verdict = Verdict.remark("unsteady", changed) | Verdict.remark("neighbour", joined)
    return replace(sections, budget=Estimate(found.rate, errors, verdict), storage=found.storage)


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
