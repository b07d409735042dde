"""A swath's values on its map, a tile at a time."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..core.feedback import Feedback
from ..core.grid import Window
from ..core.product import Lookup, runs
from ..numerics.threads import in_parallel
from . import mesh
from .swath import Swath

#: (lines, samples, bands) in a window of the product, with NaN for no data.
Reader = Callable[[Window], np.ndarray]

_CHUNK = 32  # lines and samples whose bounds are kept together
_PIECE_PIXELS, _TILE_PIXELS = 150_000, 1_000_000
_LONGEST = 60  # times the usual pixel. Beyond that, lines are missing.
_LEAST_COVER = 0.5


@dataclass(frozen=True, eq=False)
class Tile:
    window: Window
    swath: Swath
    pieces: list[tuple[Window, sparse.csr_matrix]]  # cells by the pixels of a window of the swath

    @property
    def shape(self) -> tuple[int, int]:
        rows, cols = self.window
        return rows.stop - rows.start, cols.stop - cols.start

    def values(self, read: Reader, independent_errors: bool = False) -> np.ndarray:
        """(bands, rows, columns): the weighted mean, or the standard deviation of that mean."""
        total, cover = np.zeros(()), np.zeros(())
        for (lines, samples), weights in self.pieces:
            edges = self.swath.edges[lines.start : lines.stop + 1]
            values = read((slice(int(edges[0]), int(edges[-1])), samples))
            known = np.isfinite(values)
            values = np.where(
                known, np.square(values, dtype=float) if independent_errors else values, 0
            )
            if len(values) >= edges.size:
                count = np.add.reduceat(known, edges[:-1] - edges[0], dtype=np.float32)
                values, known = np.add.reduceat(values, edges[:-1] - edges[0]), count > 0
                values = values / count.clip(1) ** (1 + independent_errors)
            values, known = (each.reshape(weights.shape[1], -1) for each in (values, known))
            total = total + (weights.power(2) if independent_errors else weights) @ values
            cover = cover + weights @ known.astype(values.dtype)
        total = np.sqrt(total) if independent_errors else total
        mean = np.where(cover >= _LEAST_COVER, total, np.nan) / cover.clip(_LEAST_COVER)
        return mean.T.reshape(-1, *self.shape)

    def sources(self) -> np.ndarray:
        """(2, rows, columns): the line and sample of each cell, for a tile by nearest pixel."""
        found = self.values(lambda window: np.moveaxis(np.mgrid[window], 0, 2).astype(float))
        return np.nan_to_num(found, nan=-1).round().astype(np.int32)


class Gridder:
    def __init__(self, swath: Swath) -> None:
        self.swath, (_, lines, samples) = swath, swath.pixels.shape
        probe = swath.pixels[:, :: 1 + lines // 200, :: 1 + samples // 50]
        steps = [
            np.hypot(*np.diff(probe, axis=axis)).ravel() / (1 + size // most)
            for axis, size, most in ((1, lines, 200), (2, samples, 50))
        ]
        along, across = (np.median(step[step > 0]) if (step > 0).any() else 1.0 for step in steps)
        self._longest = _LONGEST * max(along, across) + 2
        side = np.sqrt(_TILE_PIXELS * along * across)
        self.side = int(2 ** np.clip(np.floor(np.log2(side)), 4, 9))
        self._starts = np.arange(0, lines, _CHUNK), np.arange(0, samples, _CHUNK)
        self._low, self._high = self._bounds(np.fmin), self._bounds(np.fmax)

    def tiles(self, methods: list[str], feedback: Feedback) -> Iterator[list[Tile]]:
        """Each tile that the swath touches, once by each method."""
        (rows, cols), side = self.swath.grid.shape, self.side
        windows = [
            (slice(top, min(top + side, rows)), slice(left, min(left + side, cols)))
            for top in range(0, rows, side)
            for left in range(0, cols, side)
        ]
        windows = [window for window in windows if self._chunks_in(window).any()]

        def build(window: Window, _: Feedback) -> list[Tile]:
            return [self._tile(window, method) for method in methods]

        for start, part in feedback.each(range(0, len(windows), 6)):
            yield from in_parallel(build, windows[start : start + 6], part)

    def lookup(self, feedback: Feedback) -> Lookup:
        sources = np.full((2, *self.swath.grid.shape), -1, np.int32)
        for (tile,) in self.tiles(["nearest"], feedback):
            sources[(slice(None), *tile.window)] = tile.sources()
        return Lookup(sources[0], sources[1], self.swath.grid)

    def _bounds(self, extreme: np.ufunc) -> np.ndarray:
        """(2, chunks down, chunks across), with the rim that a chunk's footprints may reach."""
        (_, lines, samples), rows = self.swath.pixels.shape, []
        for start in self._starts[0]:
            strip = self._around((slice(start, min(start + _CHUNK, lines)), slice(0, samples)))
            strip = extreme.reduce(strip, axis=1)
            strip = extreme(extreme(strip[:, :-2], strip[:, 1:-1]), strip[:, 2:])
            rows.append(extreme.reduceat(strip, self._starts[1], axis=1))
        return np.stack(rows, axis=1)

    def _chunks_in(self, window: Window) -> np.ndarray:
        rows, cols = window
        near = (self._high[0] > cols.start - 1) & (self._low[0] < cols.stop)
        return near & (self._high[1] > rows.start - 1) & (self._low[1] < rows.stop)

    def _around(self, window: Window) -> np.ndarray:
        """The window's centres with a rim of one, which beyond the swath is extrapolated."""
        pixels = self.swath.pixels
        spans = [(s.start - 2, s.stop + 2, size) for s, size in zip(window, pixels.shape[1:])]
        part = pixels[(slice(None), *(slice(max(a, 0), b) for a, b, _ in spans))]
        rims = [(max(-a, 0), max(b - size, 0)) for a, b, size in spans]
        part = np.pad(part, [(0, 0), *rims], constant_values=np.nan)
        return (mesh.extended(part) if np.isnan(part[0]).any() else part)[:, 1:-1, 1:-1]

    def _parts(self, window: Window) -> Iterator[Window]:
        near, (_, lines, samples) = self._chunks_in(window), self.swath.pixels.shape
        across = np.flatnonzero(near.any(axis=0))
        most = max(_PIECE_PIXELS // (_CHUNK**2 * (int(np.ptp(across)) + 1)), 1)
        for run in runs(np.flatnonzero(near.any(axis=1))):
            for some in np.split(run, range(most, run.size, most)):
                across = np.flatnonzero(near[some].any(axis=0))
                yield (
                    slice(int(some[0]) * _CHUNK, min(int(some[-1] + 1) * _CHUNK, lines)),
                    slice(int(across[0]) * _CHUNK, min(int(across[-1] + 1) * _CHUNK, samples)),
                )

    def _tile(self, window: Window, method: str) -> Tile:
        tile, limits = Tile(window, self.swath, []), self.swath.pixels.shape[1:]
        corner = np.array([window[1].start, window[0].start], np.float32)[:, None, None]
        taken = np.zeros(tile.shape[0] * tile.shape[1], bool)
        for part in self._parts(window):
            pixels = self._around(part) - corner
            if method == "conservative":
                cells, flat, weights = mesh.overlaps(pixels, tile.shape, self._longest)
            else:
                bilinear = method == "bilinear"
                cells, flat, weights = mesh.samples(
                    pixels, tile.shape, self._longest, bilinear, taken
                )
            lines, samples = (
                slice(max(s.start - 1, 0), min(s.stop + 1, n)) for s, n in zip(part, limits)
            )
            placed = np.isfinite(self.swath.pixels[0, lines, samples])
            # A pixel of the rim beyond the swath hands its weight to its neighbour inside.
            index = [
                np.arange(inner.start - 1, inner.stop + 1).clip(0, size - 1) - outer.start
                for inner, outer, size in zip(part, (lines, samples), limits)
            ]
            flat = (index[0][:, None] * placed.shape[1] + index[1]).ravel()[flat]
            weights *= placed.ravel()[flat]
            matrix = sparse.csr_matrix((weights, (cells, flat)), (taken.size, placed.size))
            tile.pieces.append(((lines, samples), matrix))
        return tile
