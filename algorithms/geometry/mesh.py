"""How much each of a swath's pixels counts in each cell of a map.

The pixels' centres make a mesh that has no holes, however the platform turns. GDAL's warper needs
an inverse of that mesh, which a scan that doubles back does not have.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

Weights = tuple[np.ndarray, np.ndarray, np.ndarray]  # flat cells, flat pixels, weights

_BATCH = 30_000  # pairs of a quadrilateral and a cell, which stay in the processor's cache
_SLACK = 2e-3  # of a pixel or a cell: single precision's error on a long line


def extended(pixels: np.ndarray) -> np.ndarray:
    """Each missing centre beside two known ones continues their line."""
    pixels = pixels.copy()
    for view in (pixels, pixels.swapaxes(1, 2)):
        before, after = 2 * view[:, 1:-1] - view[:, 2:], 2 * view[:, 1:-1] - view[:, :-2]
        np.copyto(view[:, :-2], before, where=np.isnan(view[:, :-2]))
        np.copyto(view[:, 2:], after, where=np.isnan(view[:, 2:]))
    return pixels


def overlaps(pixels: np.ndarray, shape: tuple[int, int], longest: float) -> Weights:
    """The exact area that each pixel's footprint shares with each cell.

    ``pixels`` has a rim of one, which gets no weight. A pixel longer than ``longest`` is a gap.
    """
    corners = (
        pixels[:, 1:, 1:] + pixels[:, :-1, 1:] + pixels[:, 1:, :-1] + pixels[:, :-1, :-1]
    ) / 4
    found = [_NOTHING]
    for quad, cell, x, y in _candidates(corners, shape, 0.5 - _SLACK, longest):
        x, y, area = x + 0.5, y + 0.5, np.zeros(quad.size, np.float32)
        for a in range(4):
            area += _under(x[a - 1], y[a - 1], x[a], y[a])
        keep = np.flatnonzero(np.abs(area) > 1e-6)
        line, sample = np.divmod(quad[keep], corners.shape[2] - 1)
        found.append((cell[keep], (line + 1) * pixels.shape[2] + sample + 1, np.abs(area[keep])))
    return _joined(found)


def samples(
    pixels: np.ndarray, shape: tuple[int, int], longest: float, bilinear: bool, taken: np.ndarray
) -> Weights:
    """The pixel that holds each cell's centre, or the four around it.

    Where the scan passes twice, one pass serves: ``taken`` marks the cells that have theirs.
    """
    found, (_, lines, width) = [_NOTHING], pixels.shape
    for quad, cell, x, y in _candidates(pixels, shape, _SLACK, longest):
        across, down = _place_in(x, y)
        line, sample = np.divmod(quad, width - 1)
        inside = (np.abs(across - 0.5) <= 0.5 + _SLACK) & (np.abs(down - 0.5) <= 0.5 + _SLACK)
        inside &= np.abs(line + down - (lines - 1) / 2) <= lines / 2 - 1 + _SLACK
        inside &= np.abs(sample + across - (width - 1) / 2) <= width / 2 - 1 + _SLACK
        keep = np.flatnonzero(inside & ~taken[cell])
        keep = keep[np.unique(cell[keep], return_index=True)[1]]
        cell, pixel = cell[keep], line[keep] * width + sample[keep]
        across, down, taken[cell] = _unit(across[keep]), _unit(down[keep]), True
        if bilinear:
            for dy, dx in np.ndindex(2, 2):
                weight = np.abs(1 - dx - across) * np.abs(1 - dy - down)
                found.append((cell, pixel + dy * width + dx, weight))
        else:
            line = (line[keep] + (down > 0.5)).clip(1, lines - 2)
            sample = (sample[keep] + (across > 0.5)).clip(1, width - 2)
            found.append((cell, line * width + sample, np.ones(cell.size, np.float32)))
    return _joined(found)


_NOTHING: Weights = np.empty(0, np.intp), np.empty(0, np.intp), np.empty(0, np.float32)


def _joined(found: list[Weights]) -> Weights:
    cells, pixels, weights = map(np.concatenate, zip(*found))
    return cells, pixels, weights


def _candidates(
    nodes: np.ndarray, shape: tuple[int, int], reach: float, longest: float
) -> Iterator[tuple[np.ndarray, ...]]:
    """Each quadrilateral with each cell near it, and its four corners as seen from that cell."""
    ring = nodes[:, :-1, :-1], nodes[:, :-1, 1:], nodes[:, 1:, 1:], nodes[:, 1:, :-1]
    corners = np.stack(ring, axis=1).reshape(2, 4, -1)
    low, high = corners.min(axis=1), corners.max(axis=1)
    whole = (high - low < longest).all(axis=0)
    low = np.maximum(np.ceil(low - reach), 0)
    last = np.array(shape[::-1], nodes.dtype)[:, None] - 1
    size = np.minimum(np.floor(high + reach), last) - low + 1
    quads = np.flatnonzero(whole & (size > 0).all(axis=0))
    low, size = (each.take(quads, axis=1).astype(np.int32) for each in (low, size))
    counts = size[0] * size[1]
    cuts = np.searchsorted(np.cumsum(counts), np.arange(_BATCH, counts.sum(), _BATCH))
    for some in np.split(np.arange(quads.size), np.unique(cuts)):
        own = np.repeat(some, counts[some])
        order = np.arange(own.size) - np.repeat(
            np.cumsum(counts[some]) - counts[some], counts[some]
        )
        row, col = np.divmod(order.astype(np.int32), size[0][own])
        col, row, quad = col + low[0][own], row + low[1][own], quads[own]
        x, y = corners.take(quad, axis=2)
        yield quad, row * shape[1] + col, x - col.astype(np.float32), y - row.astype(np.float32)


def _unit(values: np.ndarray) -> np.ndarray:
    """Within 0 and 1. Before numpy 2, ``clip`` is several times slower."""
    return np.minimum(np.maximum(values, 0), 1)


def _under(x0: np.ndarray, y0: np.ndarray, x1: np.ndarray, y1: np.ndarray) -> np.ndarray:
    """The signed area of the unit square that lies under an edge."""
    start, end, run = _unit(x0), _unit(x1), x1 - x0
    slope = (y1 - y0) / np.where(np.abs(run) < 1e-9, 1, run)
    a, b = y0 + slope * (start - x0), y0 + slope * (end - x0)
    low, high = np.minimum(a, b), np.maximum(a, b) + 1e-4
    bottom, top = _unit(low), _unit(high)
    above = np.maximum(high, 1) - np.maximum(low, 1)
    return (
        (end - start) * ((top - bottom) * (top + bottom) / 2 + above) / np.maximum(high - low, 1e-6)
    )


def _place_in(x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Where the origin lies in each quadrilateral, from 0 to 1 both ways; NaN if it is flat."""
    terms = [(v[0], v[1] - v[0], v[3] - v[0], v[2] - v[1] - v[3] + v[0]) for v in (x, y)]
    (x0, xu, xv, xw), (y0, yu, yv, yw) = terms
    u, v = np.full((2, x0.size), 0.5, np.float32)
    with np.errstate(all="ignore"):
        for _ in range(4):
            ax, ay, bx, by = xu + xw * v, yu + yw * v, xv + xw * u, yv + yw * u
            off_x, off_y, det = x0 + ax * u + xv * v, y0 + ay * u + yv * v, ax * by - ay * bx
            u, v = u - (off_x * by - off_y * bx) / det, v - (ax * off_y - ay * off_x) / det
    unsettled = ~(np.abs(off_x) + np.abs(off_y) < 0.05) | ~np.isfinite(u + v)
    u[unsettled] = v[unsettled] = np.nan
    return u, v
