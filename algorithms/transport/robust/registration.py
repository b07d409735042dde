"""Residual misregistration between frames, measured on the ground clutter."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import fft, ndimage

from ...core.column import ColumnMap, Frames
from ...numerics.image_filters import widen
from ...plume.gaps import fill_gaps

_TILE = 48
_MOST_TILES = 150
_REACH = 8  # pixels; anything more is no residual
_PLUME_MARGIN = 4
_LEAST_TILES = 6
_LEAST_SIGMAS = 6.0
_LEAST_AGREEMENT = 0.7  # the share of tiles that must see the match


@dataclass(frozen=True, eq=False)
class Offset:
    """How far the ground in a frame lies from where the first frame has it."""

    pixels: np.ndarray  # rows, columns; nil if it is within its own error
    sigma: float


def misregistration(frames: Frames, enhanced: np.ndarray) -> list[Offset | None]:
    """None for a frame in which the ground shows no pattern to match."""
    offsets: list[Offset | None] = [Offset(np.zeros(2), 0)]
    clear = ~widen(enhanced, _PLUME_MARGIN)
    for frame in frames.maps:
        clear &= np.isfinite(frame.values)
    corners = _clear_tiles(clear)
    if len(corners) < _LEAST_TILES:
        return offsets + [None] * (len(frames.maps) - 1)
    first = _spectra(frames.maps[0].values, clear, corners, np.zeros(2))
    for frame in frames.maps[1:]:
        found = _match(first, _spectra(frame.values, clear, corners, np.zeros(2)))
        if found and np.hypot(*found.pixels) <= 3 * found.sigma:
            found = Offset(np.zeros(2), found.sigma)
        elif found:
            # A window that stays put pulls the answer toward nil, so it moves with the ground.
            found = _match(first, _spectra(frame.values, clear, corners, found.pixels))
        offsets.append(found)
    return offsets


def moved_back(frame: ColumnMap, offset: Offset | None) -> ColumnMap:
    if offset is None or not offset.pixels.any():
        return frame
    values = ndimage.shift(fill_gaps(frame.values), -offset.pixels, mode="nearest")
    valid = ndimage.shift(np.isfinite(frame.values), -np.round(offset.pixels), order=0)
    return replace(frame, values=np.where(valid, values, np.float32(np.nan)))


def _clear_tiles(clear: np.ndarray) -> list[tuple[int, int]]:
    corners = [
        (top, left)
        for top in range(0, clear.shape[0] - _TILE + 1, _TILE * 2 // 3)
        for left in range(0, clear.shape[1] - _TILE + 1, _TILE * 2 // 3)
        if clear[top : top + _TILE, left : left + _TILE].mean() > 0.85
    ]
    return corners[:: len(corners) // _MOST_TILES + 1]


def _spectra(
    values: np.ndarray, clear: np.ndarray, corners: list[tuple[int, int]], offset: np.ndarray
) -> np.ndarray:
    """Of each tile, at equal power, so that no one tile can outvote the rest."""
    windows = [np.s_[top : top + _TILE, left : left + _TILE] for top, left in corners]
    seen = np.array([clear[window] for window in windows])
    tiles = np.where(seen, np.array([values[window] for window in windows], float), 0)
    tiles -= (tiles.sum((1, 2)) / seen.sum((1, 2)))[:, None, None]
    down, across = (
        np.sin(np.pi * ((np.arange(_TILE) + 0.5 - o) / _TILE).clip(0, 1)) for o in offset
    )
    tiles *= seen * down[:, None] * across
    return fft.fft2(tiles / np.sqrt((tiles**2).sum((1, 2), keepdims=True) + 1e-300))


def _match(first: np.ndarray, second: np.ndarray) -> Offset | None:
    """The offset, if most tiles agree on one."""
    waves = 2 * np.pi * fft.fftfreq(_TILE)
    k = np.stack(np.meshgrid(waves, waves, indexing="ij"))
    ring = np.rint(np.hypot(*k) / waves[1]).astype(int)
    cross = first.conj() * second
    powers = [
        ndimage.uniform_filter((np.abs(s) ** 2).mean(0), 3, mode="wrap") for s in (first, second)
    ]
    total = np.sqrt(powers[0] * powers[1]) + 1e-12
    # The longest waves say little of position, and the shortest are aliased.
    cross *= ((ring > 1) & (np.hypot(*k) < 2)) / total
    surface = fft.fftshift(fft.ifft2(cross.mean(0) * np.exp(-0.5 * np.hypot(*k) ** 2)).real)
    near = np.s_[_TILE // 2 - _REACH : _TILE // 2 + _REACH + 1]
    offset = (
        np.array(np.unravel_index(np.argmax(surface[near, near]), (2 * _REACH + 1,) * 2)) - _REACH
    )
    for _ in range(5):
        turned = cross * np.exp(1j * np.tensordot(offset, k, 1))
        # Each ring of wavenumbers counts by how much of it the two frames share.
        shared = np.bincount(ring.ravel(), turned.mean(0).real.ravel()) / np.bincount(ring.ravel())
        shared = ndimage.uniform_filter1d(shared, 5).clip(0, 0.9)
        turned *= (shared / (1 - shared**2))[ring]
        curvature = np.einsum("iyx,jyx,yx->ij", k, k, turned.real.mean(0))
        if np.linalg.eigvalsh(curvature)[0] <= 0:
            return None
        steps = -np.linalg.solve(curvature, np.einsum("iyx,tyx->it", k, turned.imag))
        offset = offset + steps.mean(1).clip(-1, 1)
    likeness = turned.real.sum((1, 2))
    sigmas = likeness.mean() / (likeness.std() + 1e-300) * np.sqrt(len(cross))
    if sigmas < _LEAST_SIGMAS or (likeness > 0).mean() < _LEAST_AGREEMENT:
        return None
    sigma = np.sqrt(steps.var(1).mean() / len(cross)) * 1.2  # The tiles overlap.
    return Offset(offset, float(sigma))
