"""Quick filters on images. These are several times faster than scipy's general ones."""

from __future__ import annotations

import numpy as np

_WIDEST_EXACT = 7


def block_mean(values: np.ndarray, size: int) -> np.ndarray:
    """The float32 mean of the finite pixels in each block. Blocks at the far edges may be short."""
    if size == 1:
        return values.astype(np.float32)
    values = values.astype(np.float32, copy=False)
    with np.errstate(invalid="ignore"):
        total = _block_sum(values, size)
    if np.isfinite(total).all():
        return total / np.outer(*(_block_lengths(side, size) for side in values.shape))
    finite = np.isfinite(values)
    total = _block_sum(np.where(finite, values, np.float32(0)), size)
    count = _block_sum(finite.astype(np.float32), size)
    return np.divide(total, count, out=np.full_like(total, np.nan), where=count > 0)


def enlarge(values: np.ndarray, size: int, shape: tuple[int, ...]) -> np.ndarray:
    """Undo the binning of an image of this shape, by repeating pixels."""
    return values.repeat(size, axis=1)[:, : shape[1]].repeat(size, axis=0)[: shape[0]]


def smooth(values: np.ndarray, width: int) -> np.ndarray:
    """A box of odd width applied twice, which is nearly Gaussian. Beyond the edge is zero.

    A wide one works on blocks of a fifth of its width.
    """
    if width > _WIDEST_EXACT:
        size = round(width / 5)
        coarse = smooth(_block_sum(values, size) / size**2, 5)
        return enlarge(coarse, size, values.shape)
    if width == 1:
        return values
    result = np.pad(values, width - 1)
    for _ in range(2):
        result = _running(np.add, result, width)
    result /= width**4
    return result


def coverage(valid: np.ndarray, width: int) -> np.ndarray:
    """What ``smooth`` makes of a mask."""
    if not valid.all():
        return smooth(valid.astype(np.float32), width)
    return np.outer(*(_smoothed_ones(side, width) for side in valid.shape))


def widen(mask: np.ndarray, pixels: int) -> np.ndarray:
    """Every pixel within a square of this radius of the mask."""
    result = np.pad(mask, pixels)
    while pixels:
        step = (pixels + 1) // 2
        result, pixels = _running(np.logical_or, result, 3, step), pixels - step
    return result


def _smoothed_ones(length: int, width: int) -> np.ndarray:
    size = round(width / 5) if width > _WIDEST_EXACT else 1
    box = np.ones(5 if size > 1 else width) / (5 if size > 1 else width)
    line = np.pad(_block_lengths(length, size) / size, box.size - 1)
    line = np.convolve(line, np.convolve(box, box), "valid")
    return line.astype(np.float32).repeat(size)[:length]


def _block_lengths(length: int, size: int) -> np.ndarray:
    return np.diff(np.arange(0, length, size), append=length).astype(np.float32)


def _running(combine: np.ufunc, values: np.ndarray, count: int, step: int = 1) -> np.ndarray:
    """Combine ``count`` pixels, ``step`` apart, along both axes, where they all exist."""
    for _ in range(2):
        size = len(values) - (count - 1) * step
        result = combine(values[:size], values[step : step + size])
        for start in range(2 * step, count * step, step):
            combine(result, values[start : start + size], out=result)
        values = result.T
    return values


def _block_sum(values: np.ndarray, size: int) -> np.ndarray:
    for _ in range(2):
        result = values[::size].copy(order="K")
        for start in range(1, size):
            part = values[start::size]
            result[: len(part)] += part
        values = result.T
    return values
