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
from ..numerics.blending import best_weights
from ..numerics.noise import Noise
from .arc_sums import ArcSums
from .corridor import TAIL

_STRETCHES, _FEWEST_ARCS = 5, 2
_GAIN_SIGMA = 0.025  # between frames, as from their air masses
_GUST_SHARE = 0.2  # by which the flux through one stretch differs from the rate
_LEAST_LOCAL_SHARE = 0.07  # by which one stretch's gas moves unlike the smooth field


@dataclass(frozen=True, eq=False)
class Balance:
    rate: float
    errors: dict[str, float]
    arc_weights: np.ndarray  # how much each arc counts
    storage: float  # the part of the rate that is a change of the mass, in kg/h
    by_stretch: np.ndarray  # the budget of each, whatever it counts for
    flux: float  # through all of them


class MassBudget:
    def __init__(self, sums: ArcSums, usable: np.ndarray) -> None:
        """``usable`` arcs are seen whole in every frame."""
        self._sums, corridor, frames = sums, sums.corridor, sums.frames
        self._clocks = [frames.clock(index)[sums.pixel] for index in range(len(frames.maps))]
        self._seconds = np.array([own[np.argmin(sums.radius)] for own in self._clocks], float)
        # The boundary must stay among those arcs, and they must reach back to the source.
        whole = np.cumprod(usable | (np.arange(usable.size) < 1)).astype(bool)
        travel = sums.outward_speed() * np.abs(np.diff(self._seconds)).max() / 2
        end = corridor.edges[whole.sum()]
        arcs = np.flatnonzero((corridor.edges[:-1] > travel) & (corridor.edges[1:] + travel <= end))
        at_source = sums.radius.min(initial=np.inf) < 2 * corridor.ground.pixel_size
        count = min(_STRETCHES, arcs.size // _FEWEST_ARCS) if at_source else 0
        #: (stretches, arcs), each of which sums to one.
        self.stretches = np.zeros((count, usable.size))
        for row, own in zip(self.stretches, np.array_split(arcs, count) if count else []):
            row[own] = 1 / own.size

    def balance(self, clear: np.ndarray, velocity_covariance: np.ndarray) -> Balance:
        """Each stretch gives a budget and a flux. They count by their errors, so the rate falls
        back on the flux as the change of mass gets less certain.

        ``velocity_covariance`` is between the stretches' speeds, as shares of them.
        """
        sums, count = self._sums, len(self.stretches)
        shared, own = zip(*(self._kernels(each, TAIL) for each in self.stretches))
        fluxes = [sums.kernel(each) for each in self.stretches]
        by_frame = self._by_frame(shared, own)
        flux = self.stretches @ np.nan_to_num(sums.rates(TAIL)).mean(axis=0)
        values = np.append(by_frame.sum(axis=1), flux)
        level = max(abs(float(np.median(values))), 1e-9)

        mean = sums.columns.mean(axis=0)
        noise = Noise(mean, clear).covariance([*shared, *fluxes])
        for index, column in enumerate(sums.columns):
            apart = Noise(column - mean, clear).covariance([each[index] for each in own])
            noise[:count, :count] += apart * len(sums.columns) / (len(sums.columns) - 1)
        gain, gusts = np.zeros((2, 2 * count, 2 * count))
        gain[:count, :count] = _GAIN_SIGMA**2 * by_frame @ by_frame.T
        steps = np.abs(np.subtract.outer(np.arange(count), np.arange(count)))
        seen = np.mean((values[:count] - flux) ** 2 - np.diag(noise + gain)[:count])
        gusts[count:, count:] = max((_GUST_SHARE * level) ** 2, seen) * 0.6**steps
        held = np.maximum(np.abs(flux), level / 7)
        # Eddies that bunch the gas, or set the stretches at odds, are what the field has missed.
        # It knows a bunch best, since that is what it was tracked on.
        odds = max(np.var(values[:count]) - np.diag(noise)[:count].mean(), 0) + np.var(flux) / 9
        local = np.sqrt((_LEAST_LOCAL_SHARE * level) ** 2 + 2 * odds) * np.sqrt(held.mean() / held)
        moving = velocity_covariance * np.outer(held, held) + np.outer(local, local) * 0.4**steps
        terms = {
            "wind": np.tile(moving, (2, 2)),
            "noise": noise,
            "storage": gain,
            "turbulence": gusts,
        }

        weights = best_weights(sum(terms.values()))
        errors = {
            name: float(np.sqrt(max(weights @ each @ weights, 0))) for name, each in terms.items()
        }
        blend, arcs = weights[:count], (weights[:count] + weights[count:]) @ self.stretches
        loose, tight = (self._rate(weights, tail) for tail in (2 * TAIL, TAIL / 2))
        errors["mask"] = abs(loose - tight) / 2
        storage = float(blend @ (values[:count] - flux))
        return Balance(
            float(weights @ values), errors, arcs, storage, values[:count], float(flux.mean())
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
        per_column = sums.area * (np.abs(sums.side) <= 1 + tail) * SECONDS_PER_HOUR
        per_column /= self._seconds[-1] - self._seconds[0]
        kernels = np.zeros((len(self._clocks), sums.radius.size))
        for first in range(len(kernels) - 1):
            middle = self._seconds[first : first + 2].mean()
            for frame, sign in ((first, -1), (first + 1, 1)):
                then = sums.radius_after(middle - self._clocks[frame])
                kernels[frame] += sign * np.interp(then, edges, inside) * sums.stretch[frame]
        kernels *= per_column
        shared = kernels.sum(axis=0)
        own = kernels - shared / len(kernels)
        # The ground beside the plume gives the fixed background by arc, and each frame's offset.
        reach = edges[np.count_nonzero(inside)] + 30 * sums.corridor.ground.pixel_size
        flank = sums.flank(tail) & (sums.radius < reach)
        own -= (
            own.sum(axis=1, keepdims=True)
            * flank
            / max(flank.sum(), 0.3 * np.count_nonzero(own[0]), 1)
        )
        return sums.less_flanks(shared, tail), [sums.image(each) for each in own]
