"""A sensor's pixels, laid on a north-up map."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from pyproj import CRS

from ..core.errors import PlumeFluxError
from ..core.feedback import Feedback
from ..core.grid import LONLAT, Grid, Window
from ..core.product import Positions
from ..core.text import tr
from .crs import ELLIPSOID, transformer
from .patch import projected_patch

_MOST_CELLS = 2_000_000_000
_BLOCK_PIXELS = 500_000
_PROBES = 40
_TOLERANCE = 1e-4  # of a cell: what single precision loses 1000 cells from the middle
_METRES_PER_DEGREE = 111_195.0
_FINEST_M = 0.01  # A smaller pixel size in a geographic CRS is in degrees.


@dataclass(frozen=True)
class Spacing:
    """The usual metres between pixels, and a point in the swath."""

    along: float
    across: float
    lon: float
    lat: float

    @classmethod
    def of(cls, positions: Positions) -> Spacing:
        lines = positions.shape[0]
        starts = np.unique(np.linspace(0, max(lines - 2, 0), _PROBES).astype(int)).tolist()
        pairs = [positions.read(slice(start, min(start + 2, lines))) for start in starts]
        lon, lat = _projected(np.stack(pairs, axis=1), positions.crs, LONLAT)
        along = ELLIPSOID.inv(lon[:, 0], lat[:, 0], lon[:, -1], lat[:, -1])[2]
        across = ELLIPSOID.inv(lon[..., 1:], lat[..., 1:], lon[..., :-1], lat[..., :-1])[2]
        if not ((along > 0).any() and (across > 0).any()):
            raise PlumeFluxError(
                tr(
                    "The positions in {file} do not make a map: they must be longitudes and "
                    "latitudes in degrees, of at least two lines and two samples. Check that it is "
                    "the location file.",
                    file=positions.name,
                )
            )
        known = np.flatnonzero(np.isfinite(lon))
        middle = known[known.size // 2]
        steps = (float(np.median(each[each > 0])) for each in (along, across))
        return cls(next(steps), next(steps), float(lon.flat[middle]), float(lat.flat[middle]))

    @property
    def utm(self) -> str:
        """Near the poles, the polar stereographic grid that stands in for UTM."""
        zone = int((self.lon + 180) % 360 // 6) + 1 if -80 <= self.lat <= 84 else 61
        return CRS((32600 if self.lat >= 0 else 32700) + zone).to_wkt()

    def cell(self, crs: str, size_m: float) -> tuple[float, float]:
        """Its width and height in the units of the CRS."""
        if not CRS(crs).is_geographic:
            side = size_m / CRS(crs).axis_info[0].unit_conversion_factor
            return side, side
        if size_m < _FINEST_M:
            return size_m, size_m
        height = size_m / _METRES_PER_DEGREE
        return height / float(np.cos(np.radians(self.lat))), height


@dataclass(frozen=True, eq=False)
class Swath:
    grid: Grid
    pixels: np.ndarray  # (2, lines, samples): the column and row of each centre, or NaN
    edges: np.ndarray  # (lines + 1,): the product's lines that each of these stands for

    def binned(self, count: int) -> Swath:
        lines = self.edges.size - 1
        cuts = np.linspace(0, lines, max(round(lines / count), 2) + 1).round().astype(int)
        total = np.add.reduceat(self.pixels, cuts[:-1], axis=1)
        return Swath(self.grid, total / np.diff(cuts).astype(np.float32)[:, None], self.edges[cuts])

    def part(self, lines: slice, window: Window) -> Swath:
        corner = np.array([window[1].start, window[0].start], np.float32)[:, None, None]
        edges = self.edges[lines.start : lines.stop + 1]
        return Swath(self.grid.crop(window), self.pixels[:, lines] - corner, edges)


def lay_out(
    positions: Positions,
    spacing: Spacing,
    crs: str | None,
    size_m: float | None,
    feedback: Feedback,
) -> Swath:
    """By default in the swath's UTM zone, with cells of about a pixel's area.

    The cells' edges fall on multiples of their size, so that separate runs line up.
    """
    crs = crs or spacing.utm
    width, height = spacing.cell(crs, size_m or two_digits(np.sqrt(spacing.along * spacing.across)))
    cell, (lines, samples) = np.array([width, -height])[:, None, None], positions.shape
    middle = _projected(np.array([spacing.lon, spacing.lat]).reshape(2, 1, 1), LONLAT, crs)
    origin, pixels = np.round(middle / cell), np.empty((2, lines, samples), np.float32)
    step = max(_BLOCK_PIXELS // samples, 1)
    target = CRS(crs)
    smooth = positions.crs == LONLAT and target.name.startswith("WGS 84 / UTM")
    for start, _ in feedback.each(range(0, lines, step)):
        own = slice(start, min(start + step, lines))
        given = positions.read(own)
        points = projected_patch(given, crs, _TOLERANCE * height) if smooth else None
        if points is None:
            points = _projected(given, positions.crs, crs)
        if target.is_geographic:
            points[0] += 360 * np.round((middle[0] - points[0]) / 360)
        pixels[:, own] = points / cell - origin - 0.5
    reach = 0.75 * np.hypot(spacing.along, spacing.across) / _side_m(crs, height) + 0.5
    first = np.floor(np.fmin.reduce(pixels, axis=(1, 2)) - reach + 1)
    count = np.ceil(np.fmax.reduce(pixels, axis=(1, 2)) + reach) - first
    if not count.prod(dtype=float) < _MOST_CELLS:
        raise PlumeFluxError(
            tr(
                "{file} does not fit on a map in this CRS at this pixel size. Choose a CRS that "
                "suits the place or a larger pixel, and check the file for stray positions.",
                file=positions.name,
            )
        )
    pixels -= first[:, None, None]
    left, top = ((origin.ravel() + first) * cell.ravel()).tolist()
    grid = Grid((int(count[1]), int(count[0])), (left, width, 0.0, top, 0.0, -height), crs)
    return Swath(grid, pixels, np.arange(lines + 1))


def on_own_grid(grid: Grid) -> Swath:
    pixels = np.indices(grid.shape, np.float32)[::-1]
    return Swath(grid, pixels, np.arange(grid.shape[0] + 1))


def positions_of(grid: Grid, name: str) -> Positions:
    def read(lines: slice) -> np.ndarray:
        return np.array(grid.to_map(*np.mgrid[lines, : grid.shape[1]][::-1]))

    return Positions(name, grid.shape, grid.crs, read)


def two_digits(size_m: float) -> float:
    return float(f"{size_m:.2g}")


def _side_m(crs: str, side: float) -> float:
    own = CRS(crs)
    return side * (
        _METRES_PER_DEGREE if own.is_geographic else own.axis_info[0].unit_conversion_factor
    )


def _projected(points: np.ndarray, source: str, target: str) -> np.ndarray:
    """NaN for fill, which includes 0, 0."""
    known = np.isfinite(points).all(axis=0) & points.any(axis=0)
    if source == LONLAT:
        known &= (np.abs(points[0]) <= 360) & (np.abs(points[1]) <= 90)
    points = np.array(transformer(source, target).transform(*points))
    return np.where(known & np.isfinite(points).all(axis=0), points, np.nan)
