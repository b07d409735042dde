"""The corridor that a plume fills, cut into arcs around its source."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ..core.grid import Grid
from ..geometry.ground import Ground

_MOST_ARCS = 40
_LEAST_ARC_PIXELS = 2.0
# The first pixels hold the source itself, whose place in them is unknown.
_START_PIXELS = 2.5
# An outline ends on its last visible puff, or on gas that left before the rate was steady.
_END_SHARE = 0.9
# An outline stops at the noise, but the gas does not. As shares of its half-width:
TAIL = 0.45
_FLANK = 1.2


@dataclass(frozen=True, eq=False)
class Corridor:
    """Angles are in radians, anticlockwise from ``heading``, which is itself from east."""

    ground: Ground  # centred on the source
    heading: float
    edges: np.ndarray  # (arcs + 1,) metres from the source
    middle: np.ndarray  # (arcs,) the angle of the plume's middle
    half_width: np.ndarray  # (arcs,) of its outline, in metres

    @property
    def radii(self) -> np.ndarray:
        return (self.edges[1:] + self.edges[:-1]) / 2

    @property
    def step(self) -> float:
        return float(self.edges[1] - self.edges[0])

    def polar(self, xy: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Distance from the source, and from the middle in half-widths (signed)."""
        turned = (xy[..., 0] + 1j * xy[..., 1]) * np.exp(-1j * self.heading)
        radius = np.abs(turned)
        off = np.angle(turned * np.exp(-1j * np.interp(radius, self.radii, self.middle)))
        return radius, off * radius / np.interp(radius, self.radii, self.half_width)

    def pixels(self, reach: float, count: int = 21) -> np.ndarray:
        """(arcs, count, 2) columns and rows along each arc, out to ``reach`` half-widths."""
        span = (reach * self.half_width / self.radii).clip(0, np.pi)
        angle = self.heading + self.middle[:, None] + span[:, None] * np.linspace(-1, 1, count)
        xy = self.radii[:, None, None] * np.stack([np.cos(angle), np.sin(angle)], -1)
        return np.stack(self.ground.pixel(xy), -1)

    def within(self, grid: Grid) -> np.ndarray:
        """The arcs on which the scene holds the plume with room to spare."""
        pixels = self.pixels(1 + TAIL / 2)
        whole = grid.contains(pixels[..., 0], pixels[..., 1]).all(axis=1)
        return ndimage.binary_erosion(whole, border_value=1)

    @property
    def outer_reach(self) -> float:
        """In half-widths, to the far side of the flanks that give the background."""
        return 1 + TAIL + _FLANK


def corridor_of(mask: np.ndarray, ground: Ground) -> Corridor | None:
    """None if the plume is too short to cut."""
    rows, cols = np.nonzero(mask)
    xy = ground.xy(cols, rows)
    position = xy[:, 0] + 1j * xy[:, 1]
    heading = float(np.angle(position.mean()))
    radius, angle = np.abs(position), np.angle(position * np.exp(-1j * heading))
    pixel = float(np.hypot(*ground.jacobian).max())
    start = _START_PIXELS * pixel + (radius.min() if radius.min() > _START_PIXELS * pixel else 0)
    end = radius.min() + _END_SHARE * np.ptp(radius)
    count = min(int((end - start) / (_LEAST_ARC_PIXELS * pixel)), _MOST_ARCS)
    if count < 3:
        return None
    edges = np.linspace(start, end, count + 1)
    arc = np.digitize(radius, edges) - 1
    seen = np.unique(arc[(arc >= 0) & (arc < count)])
    if not seen.size:
        return None
    limits = np.array([np.percentile(angle[arc == each], [1, 99]) for each in seen])
    low, high = (np.interp(np.arange(count), seen, side) for side in limits.T)
    # Where the outline pinches or breaks, the gas is faint but as wide as on either side.
    low = ndimage.gaussian_filter1d(ndimage.grey_opening(low, 7), 1)
    high = ndimage.gaussian_filter1d(ndimage.grey_closing(high, 7), 1)
    radii = (edges[1:] + edges[:-1]) / 2
    return Corridor(ground, heading, edges, (low + high) / 2, (high - low) / 2 * radii + pixel)
