"""The pixels on the upper edge of ISAC's scatter plots.

Band by band, noise would lift that edge, and hot bare ground would tilt it. So all window bands are
taken at once. There each surface lies on a line, along which its temperature varies, and the
blackest is the one whose spectrum is flat at some temperature: the air's.
"""

from __future__ import annotations

import numpy as np

LEAST_SPREAD_K = 0.5
_GROUPS, _TRIALS, _PIXELS, _SHARE = 12, 150, 3000, 0.025
_AIR_BELOW_GROUND_K = np.arange(-15.0, 36)
_SHINY_K = 15.0  # Metal reflects the sky, and looks this much colder than the rest, or more.


def upper_edge(kelvins: np.ndarray) -> np.ndarray:
    """Indexes into the window's brightness temperatures. Empty if no surface varies enough."""
    groups = np.array_split(kelvins, min(_GROUPS, kelvins.shape[1]), axis=1)
    spectra = np.column_stack([group.mean(axis=1) for group in groups])
    level = spectra.mean(axis=1)
    shapes, level = spectra - level[:, None], level - np.median(level)
    rng = np.random.default_rng(0)
    some = rng.permutation(level.size)[:_PIXELS]
    y, x, count = shapes[some], level[some], max(int(_SHARE * some.size), 20)
    lowest, best = np.inf, None
    for start in rng.permutation(some.size)[:_TRIALS]:
        line = np.array([y[start], 0 * y[start]])
        for _ in range(5):
            misfit = _misfit(line, x, y)
            own = np.argpartition(misfit, count)[:count]
            slope = np.einsum("n,ng->g", x[own] - x[own].mean(), y[own]) / (
                count * x[own].var() + 1
            )
            line = np.array([y[own].mean(axis=0) - slope * x[own].mean(), slope])
        flattest = (line[0] - _AIR_BELOW_GROUND_K[:, None] * line[1]).std(axis=1).min()
        scatter = np.sqrt(misfit[own].mean())
        # The air is reached by extrapolation, which a short line does badly.
        cost = flattest + scatter * (1 + 3 / np.clip(x[own].std(), 0.1, 3))
        cost += max(-x[own].mean() - _SHINY_K, 0)
        if x[own].std() > LEAST_SPREAD_K and cost < lowest:
            lowest, best = cost, (line, misfit[own].max())
    if best is None:
        return np.zeros(0, int)
    return np.flatnonzero(_misfit(best[0], level, shapes) <= 1.5 * best[1] + 1e-8)


def _misfit(line: np.ndarray, x: np.ndarray, y: np.ndarray) -> np.ndarray:
    left = y - line[0] - x[:, None] * line[1]
    return np.einsum("ng,ng->n", left, left) / y.shape[1]
