"""Summing column times velocity along each arc of a corridor."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property

import numpy as np
from scipy import ndimage

from ..core.column import ColumnMap, Frames
from ..core.units import SECONDS_PER_HOUR
from ..plume.gaps import fill_gaps
from .corridor import TAIL, Corridor

_MOST_MISSING = 0.2  # of an arc's pixels, for its gaps to be filled from their surroundings


class ArcSums:
    """The pixels in and beside a corridor, and their sums by arc."""

    def __init__(
        self,
        corridor: Corridor,
        frames: Frames,
        no_flank: np.ndarray,
        others: np.ndarray,
        velocity: Callable[[np.ndarray], np.ndarray | float],
    ) -> None:
        """``velocity`` gives a vector at each of (n, 2) pixels, or one speed that is outward."""
        self.corridor, self.frames = corridor, frames
        ground, self.count = corridor.ground, corridor.radii.size
        images = [_with_clean_air(frame) for frame in frames.maps]
        self.valid = np.isfinite(images)
        per_unit = np.float32(frames.maps[0].kg_m2_per_unit)
        self.columns = np.array([fill_gaps(image) * per_unit for image in images])
        rows, cols = _near(corridor, frames.grid.shape)
        xy = ground.xy(cols, rows)
        radius, side = corridor.polar(xy)
        keep = (np.abs(side) <= corridor.outer_reach) & ~others[rows, cols]
        self.pixel = rows[keep], cols[keep]
        self.side, radius, xy = side[keep], radius[keep].clip(1e-6), xy[keep]
        self.radius, self.area = radius, ground.areas(cols[keep], rows[keep])
        self._flank = ~self.inside(TAIL) & ~no_flank[self.pixel]
        self._flank &= self.valid.all(axis=0)[self.pixel]
        self._rates: dict[float, np.ndarray] = {}  # by tail
        self._flank_shares: dict[float, np.ndarray] = {}

        # A pixel is shared between the two arcs that it straddles, which keeps their sums smooth.
        size = ground.pixel_size
        near_edge = (radius - size / 2 - corridor.edges[0]) / corridor.step
        arc = np.floor(near_edge).astype(int)
        share = ((arc + 1 - near_edge) * corridor.step / size).clip(0, 1)
        # Counted from 1: the first and the last place gather what is outside all arcs.
        self._parts = [
            ((arc + step).clip(-1, self.count) + 1, part)
            for step, part in enumerate((share, 1 - share))
        ]

        self._xy = xy
        self._moving, self._outward = self._motion(velocity)
        self._per_column = self.area * self._outward * (SECONDS_PER_HOUR / corridor.step)
        self._values = self.columns[:, self.pixel[0], self.pixel[1]]
        self.stretch = [self._scan_stretch(frame) for frame in frames.maps]

    def inside(self, tail: float = 0) -> np.ndarray:
        """The pixels within the outline, widened by this share of its half-width."""
        return np.abs(self.side) <= 1 + tail

    def total(self, each: np.ndarray) -> np.ndarray:
        near, far = (
            np.bincount(arc, each * share, self.count + 2)[1:-1] for arc, share in self._parts
        )
        return near + far

    def spread(self, by_arc: np.ndarray) -> np.ndarray:
        """The transpose of ``total``."""
        padded = np.pad(by_arc.astype(float), 1)
        return sum(padded[arc] * share for arc, share in self._parts)

    def image(self, each: np.ndarray) -> np.ndarray:
        image = np.zeros(self.frames.grid.shape, np.float32)
        image[self.pixel] = each
        return image

    def rates(self, tail: float) -> np.ndarray:
        """(frames, arcs) kg/h; NaN where an arc is not wholly seen."""
        if tail not in self._rates:
            self._rates[tail] = self._summed(tail)
        return self._rates[tail].copy()

    def _summed(self, tail: float) -> np.ndarray:
        inside, flank = self.inside(tail), self.flank(tail)
        within = self.corridor.within(self.frames.grid) | self.frames.maps[0].cut_out
        per_flank_pixel = self._per_flank_pixel(tail)
        rates = []
        for values, missing, stretch in zip(self._values, self._missing, self.stretch):
            carried = self._per_column * inside * stretch
            level = self.total(values * flank) * per_flank_pixel
            rate = self.total(values * carried) - level * self.total(carried)
            rates.append(np.where(within & (missing <= _MOST_MISSING), rate, np.nan))
        return np.array(rates)

    def kernel(self, weights: np.ndarray) -> np.ndarray:
        """The image whose product with a column map sums to this weighted mean of the arcs."""
        return self.less_flanks(self.spread(weights) * self._per_column * self.inside(TAIL), TAIL)

    def less_flanks(self, each: np.ndarray, tail: float) -> np.ndarray:
        """A kernel as an image, with the flanks weighted to take off each arc's background."""
        taken = self.total(each) * self._per_flank_pixel(tail)
        return self.image(each - self.spread(taken) * self.flank(tail))

    def flank(self, tail: float) -> np.ndarray:
        return self._flank & ~self.inside(tail)

    def radius_after(self, seconds: np.ndarray, shift: np.ndarray) -> np.ndarray:
        """How far from the source each pixel's gas shows then, or zero if not yet released."""
        moved = self._xy + self._moving * seconds[:, None] + shift
        return np.where((moved * self._xy).sum(axis=1) > 0, np.hypot(*moved.T), 0)

    @cached_property
    def outward_speed(self) -> np.ndarray:
        mass = (self._values.mean(axis=0).clip(0) + 1e-30) * self.inside()
        speed = self.total(mass * self._outward) / self.total(mass).clip(1e-300)
        return speed.clip(0.05 * np.abs(speed).max() + 1e-6)

    @cached_property
    def _missing(self) -> list[np.ndarray]:
        """The share of each arc's core that has no data, in each frame."""
        core = self.inside()
        pixels = self.total(core).clip(1e-9)
        return [self.total(core & ~valid[self.pixel]) / pixels for valid in self.valid]

    def _per_flank_pixel(self, tail: float) -> np.ndarray:
        """Thin flanks say little of the ground under the plume, and count less."""
        if tail not in self._flank_shares:
            least = 0.3 * self.total(self.inside(tail)) + 1e-9
            self._flank_shares[tail] = 1 / np.maximum(self.total(self.flank(tail)), least)
        return self._flank_shares[tail]

    def _motion(
        self, velocity: Callable[[np.ndarray], np.ndarray | float]
    ) -> tuple[np.ndarray, np.ndarray]:
        """Each pixel's velocity, and its speed across its arc."""
        corridor, radius = self.corridor, self.radius
        sampled = velocity(corridor.pixels(1.0, 5).reshape(-1, 2))
        if not isinstance(sampled, np.ndarray):
            return sampled * self._xy / radius[:, None], np.full(radius.size, sampled)
        at = [(radius - corridor.radii[0]) / corridor.step, 2 * self.side + 2]
        east, north = (
            ndimage.map_coordinates(part.reshape(self.count, 5), at, order=1, mode="nearest")
            for part in sampled.T
        )
        # The field is too smooth to show the gas fanning out, which keeps it as fast across the
        # arc's ends as across its middle.
        angle = corridor.heading + np.interp(radius, corridor.radii, corridor.middle)
        return np.stack([east, north], 1), east * np.cos(angle) + north * np.sin(angle)

    def _scan_stretch(self, frame: ColumnMap) -> np.ndarray | float:
        """A scan that runs with the gas sees it for longer, and so sees too much of it."""
        if frame.pixel_seconds is None:
            return 1.0
        by_row, by_col = (slope[self.pixel] for slope in np.gradient(frame.pixel_seconds))
        by_col_row = self._moving @ np.linalg.inv(self.corridor.ground.jacobian).T
        return 1 - by_col_row[:, 0] * by_col - by_col_row[:, 1] * by_row


def _with_clean_air(frame: ColumnMap) -> np.ndarray:
    """Outside a producer's outline there is no gas, rather than no data."""
    if not frame.cut_out:
        return frame.values
    return np.where(
        ndimage.binary_fill_holes(np.isfinite(frame.values)), frame.values, np.float32(0)
    )


def _near(corridor: Corridor, shape: tuple[int, int]) -> tuple[np.ndarray, np.ndarray]:
    """Rows and columns of boxes around each arc."""
    near = np.zeros(shape, bool)
    pad = 2 + 1.5 * corridor.step / np.hypot(*corridor.ground.jacobian).min()
    for arc in corridor.pixels(1.15 * corridor.outer_reach):
        left, top = (arc.min(axis=0) - pad).clip(0)
        right, bottom = (arc.max(axis=0) + pad).clip(0)
        near[int(top) : int(bottom) + 1, int(left) : int(right) + 1] = True
    return np.nonzero(near)
