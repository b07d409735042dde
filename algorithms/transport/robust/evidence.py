"""What the frames say about a trial velocity field.

Each frame is carried along the field to a common time. Whatever then differs between two frames,
in step with their gradient, is a correction to the velocity. Every cell, scale and pair counts by
how alike the two frames are there, so that noise and gas that has changed shape count little.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from ...core.feedback import Feedback
from ...numerics.threads import in_parallel
from .bands import Band
from .cells import Cells
from .stack import Stack, sample

# The area over which the errors in a band are alike, in units of its scale squared.
_CORRELATION_AREA = 12.0
# Near its source a plume widens so fast that its shape looks fixed. In units of a band's scale.
_SOURCE_RADIUS = 6.0
# A field can bend to make noise look this coherent, and would then be held there by it.
_FAINTEST = 0.3


@dataclass(frozen=True, eq=False)
class Flow:
    at: Callable[[np.ndarray], np.ndarray]  # (n, 2) points to (n, 2) velocities
    sway: np.ndarray  # (frames, 2): what gusts add to the gas's place


@dataclass(frozen=True, eq=False)
class Evidence:
    """Normal equations, ``information @ correction = pull``, for each pair and cell."""

    information: np.ndarray  # (pairs, cells, 2, 2)
    pull: np.ndarray  # (pairs, cells, 2)
    clutter_pull: np.ndarray  # the part of ``pull`` that makes up for the fixed ground


def frame_pairs(count: int) -> list[tuple[int, int]]:
    """Neighbours first; then wider gaps, which resolve a slow plume."""
    gaps = [gap for gap in (1, 2, 4, 8, 16) if gap < count]
    return [(first, first + gap) for gap in gaps for first in range(count - gap)]


class Lattice:
    """The points on and around the plume at which one band is compared."""

    def __init__(self, stack: Stack, cells: Cells, band: Band) -> None:
        self.stack, self.cells, self.band = stack, cells, band
        self.step = max(1, band.scale * 3 // 4)
        distance = cells.distance[:: self.step, :: self.step]
        inside = distance <= 1.5 * band.scale
        inside[[0, -1]] = inside[:, [0, -1]] = False
        row, col = np.nonzero(inside)
        around = [(row, col), (row + 1, col), (row - 1, col), (row, col + 1), (row, col - 1)]
        needed = np.zeros(inside.shape, bool)
        for each in around:
            needed[each] = True
        number = np.cumsum(needed).reshape(needed.shape) - 1
        self.own, self._down, self._up, self._right, self._left = (number[at] for at in around)
        self.points = np.argwhere(needed).astype(np.float32) * self.step
        self.cell = cells.owner[row * self.step, col * self.step]
        self._pool = cells.neighbourhood(max(0.8 * cells.side, 5 * band.scale))
        self._seconds = stack.seconds[:, :: self.step, :: self.step][:, needed]

    def carried(self, velocity: np.ndarray, sway: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Where and when each frame sees the gas that is at each point at the frames' mean time."""
        middle = self._seconds.mean(axis=0)
        lead = self._seconds - middle
        for frame, seconds in enumerate(self.stack.seconds):
            if np.ptp(self._seconds[frame]) > 0:
                for _ in range(3):
                    at = self.points + velocity * lead[frame, :, None] + sway[frame]
                    lead[frame] = sample(seconds, at) - middle
        return self.points + velocity * lead[..., None] + sway[:, None], lead

    def trusted(self, places: np.ndarray, first: int, second: int) -> np.ndarray:
        """Points that both frames see, and whose gas does not start between them."""
        usable = self.band.usable
        keep = np.ones(self.own.size, bool)
        start, end = places[first, self.own], places[second, self.own]
        for frame, at in ((first, start), (second, end)):
            row, col = (
                np.rint(at[:, i]).astype(int).clip(0, usable.shape[i + 1] - 1) for i in (0, 1)
            )
            keep &= usable[frame, row, col]
        path = end - start
        length = np.einsum("ni,ni->n", path, path) + 1e-9
        radius = min(_SOURCE_RADIUS * self.band.scale, 0.2 * self.stack.extent)
        for origin in self.stack.origins:
            share = (np.einsum("ni,ni->n", origin - start, path) / length).clip(0, 1)
            miss = start + share[:, None] * path - origin
            keep &= np.einsum("ni,ni->n", miss, miss) > radius**2
        return keep

    def slope(self, values: np.ndarray) -> np.ndarray:
        """(2, n) gradient at the lattice's own points, of values at all of ``points``."""
        steps = values[self._down] - values[self._up], values[self._right] - values[self._left]
        return np.stack(steps) / np.float32(2 * self.step)

    def weigh(self, flow: Flow, pairs: Sequence[tuple[int, int]]) -> Evidence:
        places, lead = self.carried(flow.at(self.points), flow.sway)
        used = {frame for pair in pairs for frame in pair}
        values = {frame: sample(self.band.splines[frame], places[frame], 3) for frame in used}
        slopes = {frame: self.slope(each) for frame, each in values.items()}
        parts = []
        for first, second in pairs:
            keep = np.flatnonzero(self.trusted(places, first, second))
            own = self.own[keep]
            parts.append(
                self._compare(
                    self.cell[keep],
                    (values[first][own], values[second][own]),
                    (slopes[first][:, keep], slopes[second][:, keep]),
                    places[second, own] - places[first, own],
                    lead[second, own] - lead[first, own],
                )
            )
        return Evidence(*(np.array(part) for part in zip(*parts)))

    def _compare(
        self,
        cell: np.ndarray,
        values: tuple[np.ndarray, np.ndarray],
        slopes: tuple[np.ndarray, np.ndarray],
        shift: np.ndarray,
        seconds: np.ndarray,
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        def total(each: np.ndarray) -> np.ndarray:
            return np.bincount(cell, each, len(self._pool))

        def outer(vector: np.ndarray) -> np.ndarray:
            yy, yx, xx = (total(vector[i] * vector[j]) for i, j in ((0, 0), (0, 1), (1, 1)))
            return np.stack([yy, yx, yx, xx], 1).reshape(-1, 2, 2)

        def pooled(each: np.ndarray) -> np.ndarray:
            return np.einsum("cd,d...->c...", self._pool, each)

        count = np.bincount(cell, minlength=len(self._pool))
        some, near = count.clip(1), pooled(count).clip(1e-9)
        mean, change = (values[0] + values[1]) / 2, values[1] - values[0]
        slope = (slopes[0] + slopes[1]) / 2
        # Gas thins as it travels. That change of strength is no motion.
        power = pooled(total(mean * mean)) + 1e-30
        change = change - (pooled(total(mean * change)) / power)[cell].astype(np.float32) * mean
        shifts = np.stack([total(part) for part in shift.T], 1) / some[:, None]
        clutter_slope, clutter_curvature = self._clutter(shifts)

        spread = outer(slope)
        shared = (
            spread - outer((slopes[1] - slopes[0]) / 2) + count[:, None, None] * clutter_curvature
        )
        area = _CORRELATION_AREA * (self.band.scale / self.step) ** 2
        coherence = _coherence(pooled(shared), pooled(spread), near / area)
        squares = total(change * change)
        # A cell is judged by its own misfit or its neighbours', whichever is worse.
        variance = np.maximum(pooled(squares) / near, squares / (count + area))
        variance = area * (variance + 1e-3 * power / near)
        gain = coherence * (total(seconds) / some / variance)[:, None, None]
        information = np.einsum("cij,cjk,clk->cil", gain, spread, gain) * variance[:, None, None]
        clutter = count[:, None] * clutter_slope
        misfit = np.stack([total(change * part) for part in slope], 1) + clutter
        return information, *(-np.einsum("cij,cj->ci", gain, part) for part in (misfit, clutter))

    def _clutter(self, shifts: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Slope and curvature of the ground's autocovariance, by the lattice's own differences."""
        table, step = self.band.clutter, self.step

        def at(down: int, right: int) -> np.ndarray:
            return sample(table, shifts + len(table) // 2 + [down * step, right * step], 3)

        slope = np.stack([at(1, 0) - at(-1, 0), at(0, 1) - at(0, -1)], 1) / (2 * step)
        yy, xx = at(2, 0) - 2 * at(0, 0) + at(-2, 0), at(0, 2) - 2 * at(0, 0) + at(0, -2)
        yx = at(1, 1) + at(-1, -1) - at(1, -1) - at(-1, 1)
        return slope, np.stack([yy, yx, yx, xx], 1).reshape(-1, 2, 2) / (2 * step) ** 2


def _coherence(shared: np.ndarray, spread: np.ndarray, samples: np.ndarray) -> np.ndarray:
    """``shared @ inv(spread)``, less what chance alone would give, and held between 0 and 1."""
    size = np.trace(spread, axis1=1, axis2=2)[:, None, None]
    root = np.linalg.cholesky(spread + (1e-6 * size + 1e-30) * np.eye(2))
    inverse = np.linalg.inv(root)
    share, axes = np.linalg.eigh(inverse @ shared @ inverse.swapaxes(1, 2))
    chance = _FAINTEST + 1 / np.sqrt(samples + 1)[:, None]
    share = (share - chance * (1 - share.clip(0, 1))).clip(0, 1)
    return root @ (axes * share[:, None]) @ axes.swapaxes(1, 2) @ inverse


def gather(
    lattices: Sequence[Lattice], flow: Flow, pairs: Sequence[tuple[int, int]]
) -> tuple[Evidence, np.ndarray]:
    """The evidence of all bands together, and how much each of them gives."""
    parts = in_parallel(lambda lattice, _: lattice.weigh(flow, pairs), lattices, Feedback())
    together = Evidence(
        sum(part.information for part in parts),
        sum(part.pull for part in parts),
        sum(part.clutter_pull for part in parts),
    )
    return together, np.array([np.einsum("pcii->", part.information) for part in parts])
