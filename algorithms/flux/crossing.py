"""The gas that lines across a plume hold (Krautwurst et al. 2025, section 2.4).

Positions and steps are complex numbers: metres east + i north.
"""

from __future__ import annotations

from dataclasses import dataclass, fields

import numpy as np

#: Why a line gives no flux. Its code is its place here.
WHOLE, MISSES, GAP, BARE = range(4)
MOST_FILLED = 0.15  # of the plume's width
_FEWEST_BACKGROUND = 4  # measurements


@dataclass(frozen=True, eq=False)
class Lines:
    """All are (lines, samples)."""

    position: np.ndarray
    values: np.ndarray  # NaN where there is no data
    plume: np.ndarray
    background: np.ndarray | None


@dataclass(frozen=True, eq=False)
class Crossings:
    """For each line. Sums are in the values' units times metres."""

    state: np.ndarray
    held: np.ndarray  # the sum of excess times step
    varied: np.ndarray  # (lines, 4): the same, with other halves of the background
    width: np.ndarray  # the sum of the steps
    steps_squared: np.ndarray
    middle: np.ndarray
    filled: np.ndarray  # the share of the width
    one_sided: np.ndarray
    runs_out: np.ndarray  # The line ends inside the plume.
    scatter: np.ndarray  # of the background about its fit; NaN without one
    excess: np.ndarray  # (lines, samples)

    def only(self, which: np.ndarray) -> Crossings:
        return Crossings(*(getattr(self, field.name)[which] for field in fields(self)))

    @classmethod
    def joined(cls, parts: list[Crossings]) -> Crossings:
        return cls(*(np.concatenate([getattr(p, f.name) for p in parts]) for f in fields(cls)))


def cross(lines: Lines, relative: bool, repeats: float) -> Crossings:
    """``relative`` values are percent, and are divided by their background as the paper does.

    ``repeats`` is the number of samples that fall on one measurement.
    """
    step, plume = np.gradient(lines.position, axis=1), lines.plume
    length, known = np.abs(step), np.isfinite(lines.values)
    inside = (length * plume).sum(axis=1) + 1e-300
    along = np.cumsum(length, axis=1) - length / 2
    along -= (along * length * plume).sum(axis=1, keepdims=True) / inside[:, None]
    filled = (length * (plume & ~known)).sum(axis=1) / inside
    between = (
        np.logical_or.accumulate(known, 1) & np.logical_or.accumulate(known[:, ::-1], 1)[:, ::-1]
    )
    state = np.where((filled > MOST_FILLED) | (plume & ~between).any(axis=1), GAP, WHOLE)
    values = np.where(known, lines.values, 0).astype(float)
    for row in np.flatnonzero((state == WHOLE) & (filled > 0)):
        values[row] = np.interp(along[row], along[row, known[row]], values[row, known[row]])

    def less_background(used: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        level, leverage = _straight_line(along, values, used)
        divisor = 1 + level / 100 * (np.abs(level) < 20) if relative else 1
        return (values - level) / divisor, leverage

    def held(excess: np.ndarray) -> np.ndarray:
        return (excess * plume * step).sum(axis=1)

    excess, varied = values, [held(values)] * 4
    one_sided, scatter = np.zeros(len(values), bool), np.full(len(values), np.nan)
    if lines.background is not None:
        used = lines.background & known & ~plume
        count, (excess, leverage) = used.sum(axis=1), less_background(used)
        # The background under the plume must be known better than one measurement is.
        bare = (count < _FEWEST_BACKGROUND * repeats) | (leverage * repeats > 1)
        state = np.where((state == WHOLE) & bare, BARE, state)
        scatter = np.sqrt((excess**2 * used).sum(axis=1) / (count - 2 * repeats).clip(1))
        sides = used & (along < 0), used & (along >= 0)
        one_sided = ~(sides[0].any(axis=1) & sides[1].any(axis=1))
        first, second = (_halves(side) for side in sides)
        varied = [held(less_background(a | b)[0]) for a in first for b in second]
    return Crossings(
        np.where(plume.any(axis=1), state, MISSES),
        held(excess),
        np.stack(varied, axis=1),
        (step * plume).sum(axis=1),
        (length**2 * plume).sum(axis=1),
        (lines.position * length * plume).sum(axis=1) / inside,
        filled,
        one_sided,
        plume[:, 0] | plume[:, -1],
        scatter,
        np.where(known, excess, np.nan).astype(np.float32),
    )


def _halves(used: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    first = np.cumsum(used, axis=1) <= used.sum(axis=1, keepdims=True) / 2
    return used & first, used & ~first


def _straight_line(x: np.ndarray, y: np.ndarray, used: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The fit everywhere, and its variance at x = 0 over that of one sample."""
    count = used.sum(axis=1, keepdims=True).clip(1)
    x_mean, y_mean = ((each * used).sum(axis=1, keepdims=True) / count for each in (x, y))
    spread = ((x - x_mean) ** 2 * used).sum(axis=1, keepdims=True) + 1e-9
    slope = ((x - x_mean) * (y - y_mean) * used).sum(axis=1, keepdims=True) / spread
    return y_mean + slope * (x - x_mean), (1 / count + x_mean**2 / spread)[:, 0]
