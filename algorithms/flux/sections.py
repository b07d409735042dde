"""The rate as the flux through arcs around the source: column times local outward velocity.

Unlike IME it needs no plume length, and no outline that holds all the gas.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ..core.column import Frames
from ..core.estimate import Estimate
from ..core.feedback import Feedback
from ..core.units import SECONDS_PER_HOUR
from ..core.wind import Wind
from ..geometry.ground import Ground
from ..plume.detection import widen
from ..plume.gaps import fill_gaps
from ..transport.velocity_field import VelocityField
from ..uncertainty.noise import LEAST_CLEAR_PIXELS, Noise
from .arcs import TAIL, Corridor, corridor_of

_MOST_MISSING = 0.2  # of an arc's pixels, for its gaps to be filled from their surroundings
_FEWEST_ARCS = 3
_STRETCHES = 4
# Gusts make one stretch carry about this much more or less than the source gives.
_GUST_SHARE = 0.08
METHOD_SHARE = 0.03


@dataclass(frozen=True, eq=False)
class Sections:
    corridor: Corridor
    corner: np.ndarray  # the column and row in the frames from which the corridor counts
    rates: np.ndarray  # (frames, arcs) kg/h; NaN where an arc is not wholly seen
    noise: np.ndarray  # (arcs,) kg/h
    speed: np.ndarray  # (arcs,) outward, weighted by mass
    estimate: Estimate
    gaps_filled: bool

    @property
    def age_s(self) -> np.ndarray:
        """How long the gas on each arc has travelled."""
        return np.cumsum(np.diff(self.corridor.radii, prepend=0) / self.speed)


def flux_through_arcs(
    frames: Frames,
    plume: np.ndarray,
    enhanced: np.ndarray,
    others: np.ndarray,
    origin: tuple[float, float],
    transport: VelocityField | Wind,
    feedback: Feedback,
) -> Sections | None:
    """None if too little of the plume's whole width is seen.

    ``frames`` have no background. The masks mark this plume in any frame, all that stands out
    from the noise, and the plumes of other sources.
    """
    rows, cols = np.nonzero(plume)
    margin = max(64, 3 * rows.size / np.hypot(np.ptp(rows) + 1, np.ptp(cols) + 1))
    window = frames.grid.window_around(cols, rows, margin=margin)
    corner = np.array([window[1].start, window[0].start])
    frames = frames.crop(window)
    corridor = corridor_of(plume[window], Ground(frames.grid, tuple(origin - corner)))
    if corridor is None:
        return None

    def velocity(pixels: np.ndarray) -> np.ndarray | float:
        return transport.speed if isinstance(transport, Wind) else transport.at(pixels + corner)

    enhanced = widen(enhanced[window], 1)
    tally = _Tally(corridor, frames, enhanced, others[window], velocity)
    feedback.progress(0.4)
    rates = tally.rates(TAIL)
    seen = np.isfinite(rates)
    usable = seen.any(axis=0)
    clear = tally.valid.all(axis=0) & ~enhanced & ~tally.image(np.abs(tally.side) <= 1).astype(bool)
    if usable.sum() < max(_FEWEST_ARCS, 0.2 * usable.size) or clear.sum() < LEAST_CLEAR_PIXELS:
        return None
    by_arc = np.nansum(rates, axis=0) / seen.sum(axis=0).clip(1)
    noise = Noise(tally.columns.mean(axis=0), clear)

    # Downwind the plume is wider and gathers more clutter, so a weak one counts less there.
    weights, arc_noise = np.zeros(usable.size), np.full(usable.size, np.nan)
    gust = _GUST_SHARE * abs(by_arc[usable].mean())
    for stretch in np.array_split(np.flatnonzero(usable), min(_STRETCHES, usable.sum())):
        own = np.isin(np.arange(usable.size), stretch)
        weights[own] = 1 / (gust**2 + noise.sigma(tally.kernel(own / own.sum())) ** 2)
        arc_noise[own] = noise.sigma(
            tally.kernel(np.arange(own.size) == stretch[stretch.size // 2])
        )
    feedback.progress(0.8)
    weights = weights * seen.mean(axis=0)
    weights /= weights.sum()

    def mean(each: np.ndarray) -> float:
        return float(weights @ (np.nansum(each, axis=0) / seen.sum(axis=0).clip(1)))

    rate = mean(rates)
    gaps = bool((~tally.valid & plume[window]).any())
    speed = tally.outward_speed()
    budget = {
        "wind": abs(rate) * _relative_wind_sigma(transport, corridor, corner, weights, speed),
        "noise": noise.sigma(tally.kernel(weights)),
        "mask": abs(mean(tally.rates(2 * TAIL)) - mean(tally.rates(TAIL / 2))) / 2,
        "calibration": METHOD_SHARE * abs(rate),
        "turbulence": _gust_sigma(by_arc[usable], weights[usable], arc_noise[usable]),
    }
    return Sections(corridor, corner, rates, arc_noise, speed, Estimate(rate, budget), gaps)


class _Tally:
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
        self._arc = np.floor(near_edge).astype(int)
        self._share = ((self._arc + 1 - near_edge) * corridor.step / size).clip(0, 1)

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
        index = np.concatenate([self._arc, self._arc + 1]).clip(-1, self.count) + 1
        parts = np.concatenate([each * self._share, each * (1 - self._share)])
        return np.bincount(index, parts, self.count + 2)[1:-1]

    def spread(self, by_arc: np.ndarray) -> np.ndarray:
        """The transpose of ``total``."""
        padded = np.pad(by_arc.astype(float), 1)
        near, far = (padded[(self._arc + step).clip(-1, self.count) + 1] for step in (0, 1))
        return near * self._share + far * (1 - self._share)

    def image(self, each: np.ndarray) -> np.ndarray:
        image = np.zeros(self.frames.grid.shape, np.float32)
        image[self.pixel] = each
        return image

    def rates(self, tail: float) -> np.ndarray:
        inside = np.abs(self.side) <= 1 + tail
        core = np.abs(self.side) <= 1
        flank = self._flank & ~inside
        within = self.corridor.within(self.frames.grid)
        rates = []
        for values, valid, stretch in zip(self._values, self.valid, self._stretch):
            carried = self._per_column * inside * stretch
            level = self.total(values * flank) * self._per_flank_pixel(flank, inside)
            missing = self.total(core & ~valid[self.pixel]) / self.total(core).clip(1e-9)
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


def _relative_wind_sigma(
    transport: VelocityField | Wind,
    corridor: Corridor,
    corner: np.ndarray,
    weights: np.ndarray,
    speed: np.ndarray,
) -> float:
    if isinstance(transport, Wind):
        return transport.sigma / transport.speed
    middle = corridor.pixels(0, 1)[:, 0] + corner
    outward = np.array([np.cos(corridor.heading), np.sin(corridor.heading)])
    variance = outward @ transport.covariance(middle, weights[None])[0] @ outward
    return float(np.sqrt(variance) / (weights @ speed))


def _gust_sigma(rates: np.ndarray, weights: np.ndarray, noise: Sequence[float]) -> float:
    """What a gust takes from one arc it gives to the next, so only the ends are in doubt.

    The running sum of the departures is the gas that is early or late at each arc.
    """
    early = np.cumsum(weights * (rates - weights @ rates))
    return float(np.sqrt(2) * early.std())
