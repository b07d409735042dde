"""Summing column times velocity along each arc of a corridor."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from scipy import ndimage

from ..core.column import Frames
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
        enhanced: np.ndarray,
        others: np.ndarray,
        velocity: Callable[[np.ndarray], np.ndarray | float],
    ) -> None:
        self.corridor, self.frames = corridor, frames
        ground, self.count = corridor.ground, corridor.radii.size
        self.valid = np.array([np.isfinite(frame.values) for frame in frames.maps])
        self.columns = np.array(
            [fill_gaps(f.values) * np.float32(f.kg_m2_per_unit) for f in frames.maps]
        )
        rows, cols = _near(corridor, frames.grid.shape)
        xy = ground.xy(cols, rows)
        radius, side = corridor.polar(xy)
        keep = (np.abs(side) <= corridor.outer_reach) & ~others[rows, cols]
        self.pixel = rows[keep], cols[keep]
        self.side, radius, xy = side[keep], radius[keep].clip(1e-6), xy[keep]
        self._flank = (np.abs(self.side) > 1 + TAIL) & ~enhanced[self.pixel]
        self._flank &= self.valid.all(axis=0)[self.pixel]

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

        along = corridor.pixels(1.0, 5).reshape(-1, 2)
        moving = velocity(along)
        if isinstance(moving, np.ndarray):
            moving = moving.reshape(self.count, 5, 2)
            at = [(radius - corridor.radii[0]) / corridor.step, 2 * self.side + 2]
            moving = np.stack(
                [
                    ndimage.map_coordinates(moving[..., i], at, order=1, mode="nearest")
                    for i in (0, 1)
                ],
                1,
            )
            # The field is too smooth to show the gas fanning out, which keeps it as fast across
            # the arc's ends as across its middle.
            angle = corridor.heading + np.interp(radius, corridor.radii, corridor.middle)
            self._outward = moving[:, 0] * np.cos(angle) + moving[:, 1] * np.sin(angle)
        else:
            self._outward = np.full(radius.size, moving)
            moving = moving * xy / radius[:, None]
        self._per_column = ground.areas(cols[keep], rows[keep]) * self._outward
        self._per_column *= SECONDS_PER_HOUR / corridor.step
        self._values = self.columns[:, self.pixel[0], self.pixel[1]]
        self._stretch = [self._scan_stretch(k, moving) for k in range(len(frames.maps))]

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
        inside = np.abs(self.side) <= 1 + tail
        core = np.abs(self.side) <= 1
        flank = self._flank & ~inside
        within = self.corridor.within(self.frames.grid)
        per_flank_pixel, core_pixels = self._per_flank_pixel(flank, inside), self.total(core)
        rates = []
        for values, valid, stretch in zip(self._values, self.valid, self._stretch):
            carried = self._per_column * inside * stretch
            level = self.total(values * flank) * per_flank_pixel
            missing = self.total(core & ~valid[self.pixel]) / core_pixels.clip(1e-9)
            rate = self.total(values * carried) - level * self.total(carried)
            rates.append(np.where(within & (missing <= _MOST_MISSING), rate, np.nan))
        return np.array(rates)

    def kernel(self, weights: np.ndarray) -> np.ndarray:
        """The image whose product with a column map sums to this weighted mean of the arcs."""
        inside = np.abs(self.side) <= 1 + TAIL
        carried = self._per_column * inside
        taken = weights * self.total(carried) * self._per_flank_pixel(self._flank, inside)
        return self.image(self.spread(weights) * carried - self.spread(taken) * self._flank)

    def outward_speed(self) -> np.ndarray:
        mass = (self._values.mean(axis=0).clip(0) + 1e-30) * (np.abs(self.side) <= 1)
        speed = self.total(mass * self._outward) / self.total(mass).clip(1e-300)
        return speed.clip(0.05 * np.abs(speed).max() + 1e-6)

    def _per_flank_pixel(self, flank: np.ndarray, inside: np.ndarray) -> np.ndarray:
        """Thin flanks say little of the ground under the plume, and count less."""
        return 1 / np.maximum(self.total(flank), 0.3 * self.total(inside) + 1e-9)

    def _scan_stretch(self, index: int, moving: np.ndarray) -> np.ndarray | float:
        """A scan that runs with the gas sees it for longer, and so sees too much of it."""
        seconds = self.frames.maps[index].pixel_seconds
        if seconds is None:
            return 1.0
        by_row, by_col = (slope[self.pixel] for slope in np.gradient(seconds))
        by_col_row = moving @ np.linalg.inv(self.corridor.ground.jacobian).T
        return 1 - by_col_row[:, 0] * by_col - by_col_row[:, 1] * by_row


def _near(corridor: Corridor, shape: tuple[int, int]) -> tuple[np.ndarray, np.ndarray]:
    """Rows and columns of boxes around each arc."""
    near = np.zeros(shape, bool)
    pad = 2 + 1.5 * corridor.step / np.hypot(*corridor.ground.jacobian).min()
    for arc in corridor.pixels(1.15 * corridor.outer_reach):
        (left, top), (right, bottom) = (
            (arc.min(axis=0) - pad).clip(0),
            (arc.max(axis=0) + pad).clip(0),
        )
        near[int(top) : int(bottom) + 1, int(left) : int(right) + 1] = True
    return np.nonzero(near)
