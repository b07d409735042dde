"""A plume as its source sees it: rings around the source, each cut into ridges of gas."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import ndimage

from ..geometry.ground import Ground

ANGLES = 720
_GROWTH = 0.03  # Far rings are this share of their radius apart.
_DEEP = 0.5  # A valley parts two ridges if it is below this share of the lower one.


@dataclass(frozen=True, eq=False)
class Ridge:
    """Where one ring crosses a band of gas."""

    ring: int
    angles: np.ndarray  # indexes, anticlockwise from east
    peak: int
    load: float  # the column summed across it, in metres times the map's units

    def holds(self, other: Ridge) -> bool:
        return (other.peak - self._ends[0]) % ANGLES < self.angles.size

    def gap(self, other: Ridge) -> float:
        """In radians between their sides."""
        half = ANGLES // 2
        apart = (abs((a - b + half) % ANGLES - half) for a in self._ends for b in other._ends)
        return min(apart) * 2 * np.pi / ANGLES

    @cached_property
    def _ends(self) -> tuple[int, int]:
        """As plain numbers, since a speckled mask has millions of pairs of ridges."""
        return int(self.angles[0]), int(self.angles[-1])

    @property
    def direction(self) -> complex:
        return complex(np.exp(2j * np.pi * self.peak / ANGLES))


class Rings:
    def __init__(
        self, smoothed: np.ndarray, mask: np.ndarray, ground: Ground, noise: float
    ) -> None:
        """``ground`` is centred on the source, and ``noise`` is that of ``smoothed``."""
        self.pixel_m, self._noise = ground.pixel_size, noise
        self.places = ground.xy(*np.nonzero(mask)[::-1]) @ [1, 1j]
        radii, distances = [], np.abs(self.places)
        radius = max(float(distances.min()), self.pixel_m)
        while radius <= distances.max() + self.pixel_m:
            radii.append(radius)
            radius += max(self.pixel_m, _GROWTH * radius)
        self.radii = np.array(radii)
        points = self.radii[:, None] * np.exp(2j * np.pi * np.arange(ANGLES) / ANGLES)
        at = np.einsum("ij,jra->ira", np.linalg.inv(ground.jacobian), [points.real, points.imag])
        at = (at + np.reshape(ground.origin, (2, 1, 1)))[::-1]
        self.inside = ndimage.map_coordinates(mask, at, order=0)
        self.values = ndimage.map_coordinates(smoothed, at, order=1).clip(0) * self.inside

    def ridges(self, ring: int, amid_haze: bool) -> list[Ridge]:
        """Amid a haze of other gas a ridge has no edge, so it ends where its own shape says."""
        values, found = self.values[ring], []
        order = np.roll(np.arange(ANGLES), -int(np.argmin(values - ~self.inside[ring])))
        labels, count = ndimage.label(self.inside[ring, order])
        for run in (order[labels == number] for number in range(1, count + 1)):
            for angles in self._parted(run, values):
                own, base = values[angles], 0.0
                if amid_haze:
                    angles, base = self._trimmed(angles, own, self.radii[ring])
                    own = values[angles]
                step = self.radii[ring] * 2 * np.pi / ANGLES
                load = float((own - base).clip(0).sum()) * step
                found.append(Ridge(ring, angles, int(angles[np.argmax(own)]), load))
        return found

    def pixels_of(self, ridges: list[Ridge]) -> np.ndarray:
        """For each pixel of the mask, in order, whether it lies in one of these."""
        image = np.zeros(self.inside.shape, bool)
        for ridge in ridges:
            image[ridge.ring, ridge.angles] = True
        return image[self._cells]

    @cached_property
    def _cells(self) -> tuple[np.ndarray, np.ndarray]:
        """Each pixel's ring and angle. What the rings miss goes to its nearest neighbour."""
        nearest = ndimage.distance_transform_edt(~self.inside, (3, 1), False, True)
        ring = np.searchsorted((self.radii[1:] + self.radii[:-1]) / 2, np.abs(self.places))
        angle = np.round(np.angle(self.places) / (2 * np.pi) * ANGLES).astype(int) % ANGLES
        return nearest[0, ring, angle], nearest[1, ring, angle]

    def _parted(self, angles: np.ndarray, values: np.ndarray) -> list[np.ndarray]:
        own = values[angles]
        lower = np.minimum(np.maximum.accumulate(own), np.maximum.accumulate(own[::-1])[::-1])
        depth = np.where(own < _DEEP * lower, lower - own, 0)
        valley = int(np.argmax(depth))
        if depth[valley] <= 4 * self._noise:
            return [angles]
        return self._parted(angles[:valley], values) + self._parted(angles[valley:], values)

    def _trimmed(
        self, angles: np.ndarray, own: np.ndarray, radius: float
    ) -> tuple[np.ndarray, float]:
        peak = int(np.argmax(own))
        base = float(own[: peak + 1].min() + own[peak:].min()) / 2
        labels = ndimage.label(own >= (own[peak] + base) / 2)[0]
        top = np.flatnonzero(labels == labels[peak])
        margin = int(0.3 * top.size + 0.5 * self.pixel_m / radius * ANGLES / (2 * np.pi))
        return angles[max(top[0] - margin, 0) : top[-1] + margin + 1], base
