"""Where sections lie, and what they meet. Points are complex: metres east + i north."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..core.errors import PlumeFluxError
from ..core.feedback import Feedback
from ..core.text import tr
from ..core.user_input import Reading, Shape
from ..formats.raster import Raster
from ..geometry.crs import from_lonlat
from ..geometry.ground import Ground
from ..geometry.shapes import mask_inside, outer_rings, pixel_line
from ..geometry.tracks import distance_along, evenly
from ..plume.centreline import fit_centreline
from ..plume.drawn import outside_scene
from .crossing import Lines

_MOST_SAMPLES = 60_000_000
_START_PIXELS, _END_SHARE = 1.5, 0.9  # Nearer lies the source itself, and farther a ragged end.


class SampledMap:
    """A map with a rim of no-data, so that whatever lies beyond its edge is a gap."""

    def __init__(
        self,
        raster: Raster,
        plume: Sequence[Shape],
        background: Sequence[Shape],
        reading: Reading,
        feedback: Feedback,
        lines: Sequence[Shape] = (),
        margin: int = 2,
    ) -> None:
        rings = outer_rings([*plume, *background], raster.grid)
        rings += [pixel_line(shape, raster.grid) for shape in lines]
        window = (
            raster.grid.window_around(*np.concatenate(rings).T, margin=margin) if rings else None
        )
        if window is None or any(span.stop == span.start for span in window):
            raise outside_scene(tr("Plume"), raster.name)
        own = raster.column_map(reading, feedback, window)
        rows, cols = own.grid.shape
        grid = own.grid.crop((slice(-1, rows + 1), slice(-1, cols + 1)))
        self.map = replace(own, values=np.pad(own.values, 1, constant_values=np.nan), grid=grid)
        self.plume = mask_inside(plume, grid)
        self.background = mask_inside(background, grid) if background else None
        if not (self.plume & np.isfinite(self.map.values)).any():
            raise outside_scene(tr("Plume"), raster.name)
        self.ground = Ground(grid)
        lattice = np.mgrid[0 : cols + 2 : 5j, 0 : rows + 2 : 5j].reshape(2, -1).T
        self._size = np.abs(self.metres(lattice)).max()
        terms = np.transpose(self._terms(self.metres(lattice)))
        self._fit = np.linalg.lstsq(terms, lattice @ [1, 1j], rcond=None)[0]

    def metres(self, pixels: np.ndarray) -> np.ndarray:
        return self.ground.xy(*pixels.T) @ [1, 1j]

    def pixels(self, metres: np.ndarray) -> np.ndarray:
        """By a quadratic, since there are millions of samples."""
        own = sum(factor * term for factor, term in zip(self._fit, self._terms(metres)))
        return np.stack([np.real(own), np.imag(own)], axis=-1)

    def sample(self, positions: np.ndarray) -> Lines:
        col, row = np.moveaxis(np.floor(self.pixels(positions) + 0.5).astype(np.intp), -1, 0)
        at = np.ravel_multi_index((row, col), self.plume.shape, mode="clip")
        background = None if self.background is None else self.background.take(at)
        return Lines(positions, self.map.values.take(at), self.plume.take(at), background)

    def _terms(self, metres: np.ndarray) -> list[np.ndarray]:
        x, y = metres.real / self._size, metres.imag / self._size
        return [np.ones_like(x), x, y, x * x, x * y, y * y]


@dataclass(frozen=True, eq=False)
class Plan:
    """Samples lie at ``starts + offsets * normals``, which broadcast to (sections, samples)."""

    name: str
    starts: np.ndarray
    normals: np.ndarray
    offsets: np.ndarray
    distances: np.ndarray  # (sections,) evenly spaced
    axis: np.ndarray  # the transect or the centreline

    def positions(self, sections: slice) -> np.ndarray:
        parts = self.starts, self.normals, self.offsets
        starts, normals, offsets = (each[sections] if len(each) > 1 else each for each in parts)
        return starts + offsets * normals


def swath_plan(
    scene: SampledMap, transect: Shape, name: str, width: float, spacing: float, step: float
) -> Plan:
    line = scene.metres(pixel_line(transect, scene.map.grid))
    length = distance_along(line)[-1]
    if not length > step:
        raise PlumeFluxError(tr("{leg} has no length on the map. Check its CRS.", leg=name))
    _check_size(width / spacing * length / step)
    count = max(round(width / spacing), 1)
    offsets = ((np.arange(count) + 0.5) / count - 0.5) * width
    # One normal for all, so that the sections of a bent transect stay apart.
    normal = 1j * (line[-1] - line[0]) / (abs(line[-1] - line[0]) or 1)
    return Plan(
        name, evenly(line, step)[None], np.array([[normal]]), offsets[:, None], offsets, line
    )


def curve_plan(
    scene: SampledMap,
    lonlat: tuple[float, float],
    reach_m: tuple[float | None, float | None],
    spacing: float,
    step: float,
) -> Plan:
    grid, pixel, known = scene.map.grid, scene.ground.pixel_size, np.isfinite(scene.map.values)
    source = scene.ground.xy(*from_lonlat(grid, *lonlat))
    rows, cols = np.nonzero(scene.plume & known)
    xy, values = scene.ground.xy(cols, rows), scene.map.values[rows, cols]
    if not np.hypot(*(xy - source).T).min() <= max(10 * pixel, np.ptp(xy, axis=0).max()):
        raise PlumeFluxError(tr("Source is far outside the Plume polygon. Check its CRS."))
    if scene.background is not None and (beside := scene.background & known & ~scene.plume).any():
        values = values - np.median(scene.map.values[beside])
    curve = fit_centreline(xy, values, source)
    along, across = curve.coordinates(xy[:: len(xy) // 20_000 + 1])
    near, far = reach_m
    near = _START_PIXELS * pixel if near is None else near
    far = min(far, along.max()) if far else _END_SHARE * along.max()
    if far - near < pixel:
        raise PlumeFluxError(
            tr("The plume is too short for sections from {near:.0f} m on. Use IME.", near=near)
        )
    half = np.abs(across).max() * (1 if scene.background is None else 4) + 2 * pixel
    _check_size((far - near) / spacing * 2 * half / step)
    count = max(round((far - near) / spacing), 1)
    distances = near + (np.arange(count) + 0.5) * (far - near) / count
    middles, ahead = (each[:, None] for each in curve.at(distances))
    offsets = np.arange(-np.ceil(half / step), np.ceil(half / step) + 1)[None] * step
    axis = curve.at(np.linspace(0, far, 41))[0]
    return Plan(tr("the centreline"), middles, 1j * ahead, offsets, distances, axis)


def _check_size(samples: float) -> None:
    if samples > _MOST_SAMPLES:
        raise PlumeFluxError(
            tr("That makes too many sections. Raise Section spacing, and check Swath width.")
        )
