"""The source's own rate from frames: what crosses an arc, plus what the gas inside it gains.

    Q = flux(r) + d mass(inside r) / dt

holds at every radius, whatever the wind did before. We sum both terms at once. The gas inside a
boundary that moves with the flow grows by exactly what the source adds, so each frame is weighed
inside that boundary as it then lies. Snapshots of a gusty flux would miss what passed between.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..core.units import SECONDS_PER_HOUR
from ..numerics.noise import Noise
from ..transport.velocity_field import VelocityField
from .arc_sums import ArcSums
from .corridor import TAIL
from .shear import Shear
from .stretches import Stretches, blend

_STRETCHES, _FEWEST_ARCS = 5, 2
_STEP = 1.45
_GAIN_SIGMA = 0.025  # between frames, as from their air masses


@dataclass(frozen=True, eq=False)
class Balance:
    rate: float
    errors: dict[str, float]
    storage: float  # the part of the rate that is a change of the mass, in kg/h
    flux: float  # through all the stretches
    stretches: Stretches

    def steps_up(self, radius: float) -> bool:
        """Whether the budget is much higher beyond this distance, or does not reach it."""
        budgets, beyond = self.stretches.budgets, self.stretches.radii > radius
        if beyond.all() or not beyond.any():
            return True
        return bool(np.median(budgets[beyond]) > _STEP * np.median(budgets[~beyond]))


class MassBudget:
    def __init__(self, sums: ArcSums, usable: np.ndarray, field: VelocityField) -> None:
        """``usable`` arcs are seen whole in every frame.

        The frames still show the parallax and misregistration that ``field`` is free of, so the
        boundary must follow those too.
        """
        self._field = field
        self._sums, corridor, frames = sums, sums.corridor, sums.frames
        self._clocks = [frames.clock(index)[sums.pixel] for index in range(len(frames.maps))]
        self._seconds = np.array([own[np.argmin(sums.radius)] for own in self._clocks], float)
        # The boundary must stay among those arcs, and they must reach back to the source.
        whole = np.cumprod(usable | (np.arange(usable.size) < 1)).astype(bool)
        travel = sums.outward_speed * np.abs(np.diff(self._seconds)).max() / 2
        end = corridor.edges[whole.sum()]
        arcs = np.flatnonzero((corridor.edges[:-1] > travel) & (corridor.edges[1:] + travel <= end))
        at_source = sums.radius.min(initial=np.inf) < 2 * corridor.ground.pixel_size
        count = min(_STRETCHES, arcs.size // _FEWEST_ARCS) if at_source else 0
        #: (stretches, arcs), each of which sums to one.
        self.stretches = np.zeros((count, usable.size))
        for row, own in zip(self.stretches, np.array_split(arcs, count) if count else []):
            row[own] = 1 / own.size

    def balance(self, clear: np.ndarray, velocity_covariance: np.ndarray, shear: Shear) -> Balance:
        """``velocity_covariance`` is between the stretches' speeds, as shares of them."""
        sums, count = self._sums, len(self.stretches)
        shared, own = zip(*(self._kernels(each, TAIL) for each in self.stretches))
        by_frame = self._by_frame(shared, own)
        mean = sums.columns.mean(axis=0)
        noise = Noise(mean, clear).covariance([*shared, *map(sums.kernel, self.stretches)])
        for index, column in enumerate(sums.columns):
            apart = Noise(column - mean, clear).covariance([each[index] for each in own])
            noise[:count, :count] += apart * len(sums.columns) / (len(sums.columns) - 1)
        found = Stretches(
            by_frame.sum(axis=1),
            self.stretches @ np.nan_to_num(sums.rates(TAIL)).mean(axis=0),
            self.stretches @ sums.corridor.radii,
            self.stretches @ sums.outward_speed,
            noise,
            _GAIN_SIGMA**2 * by_frame @ by_frame.T,
            velocity_covariance,
        )
        best = blend(found, shear)
        loose, tight = (self._rate(best.weights, tail) for tail in (2 * TAIL, TAIL / 2))
        storage = float(best.weights[:count] @ (found.budgets - found.fluxes))
        errors = best.errors | {"mask": abs(loose - tight) / 2}
        return Balance(
            best.rate, errors, storage, float(found.fluxes.mean() * best.weights.sum()), found
        )

    def _rate(self, weights: np.ndarray, tail: float) -> float:
        budget, flux = weights.reshape(2, -1) @ self.stretches
        shared, own = self._kernels(budget, tail)
        by_arc = np.nan_to_num(self._sums.rates(tail)).mean(axis=0)
        return float(self._by_frame([shared], [own]).sum() + flux @ by_arc)

    def _by_frame(
        self, shared: Sequence[np.ndarray], own: Sequence[list[np.ndarray]]
    ) -> np.ndarray:
        """(stretches, frames): what each frame adds to the budget."""
        columns = self._sums.columns
        kernels = (np.array(b) + a / len(columns) for a, b in zip(shared, own))
        return np.array([np.einsum("frc,frc->f", each, columns, dtype=float) for each in kernels])

    def _kernels(self, arc_weights: np.ndarray, tail: float) -> tuple[np.ndarray, list[np.ndarray]]:
        """Their products with the frames' mean, and with each frame, sum to the budget."""
        sums, edges = self._sums, self._sums.corridor.edges
        inside = np.append(np.cumsum(arc_weights[::-1])[::-1], 0)
        per_column = sums.area * sums.inside(tail) * SECONDS_PER_HOUR
        per_column /= self._seconds[-1] - self._seconds[0]
        kernels = np.zeros((len(self._clocks), sums.radius.size))
        for first in range(len(kernels) - 1):
            middle = self._seconds[first : first + 2].mean()
            for frame, sign in ((first, -1), (first + 1, 1)):
                seconds = middle - self._clocks[frame]
                then = sums.radius_after(seconds, self._field.artefact(frame, seconds))
                kernels[frame] += sign * np.interp(then, edges, inside) * sums.stretch[frame]
        kernels *= per_column
        shared = kernels.sum(axis=0)
        own = kernels - shared / len(kernels)
        # The ground beside the plume gives the fixed background by arc, and each frame's offset.
        reach = edges[np.count_nonzero(inside)] + 30 * sums.corridor.ground.pixel_size
        flank = sums.flank(tail) & (sums.radius < reach)
        pixels = max(flank.sum(), 0.3 * np.count_nonzero(own[0]), 1)
        own -= own.sum(axis=1, keepdims=True) * flank / pixels
        return sums.less_flanks(shared, tail), [sums.image(each) for each in own]
