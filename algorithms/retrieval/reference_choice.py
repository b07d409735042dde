"""Which other passes can stand for a scene's ground: those that look alike, and show no gas."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ..numerics.noise import robust_sigma

# As changes of ln(SWIR1). Methane takes a few percent of that band, and cloud and shadow far more.
_CHANGED, _MOST_OVERALL, _NO_PATTERN = 0.15, 0.3, 0.03
_MOST_HIDDEN, _MOST_CHOSEN, _BLUR = 0.25, 3, 1.5
_CLEAN, _GASSY = 5.0, 8.0  # standard deviations


@dataclass(frozen=True, eq=False)
class Choice:
    changed: dict[int, np.ndarray]  # for each chosen pass, the pixels that are unlike the target's
    gassy: bool  # Even the best of them is darker at the source than another pass.


def choose_references(
    target: np.ndarray, others: Sequence[np.ndarray], distance_m: np.ndarray
) -> Choice:
    """Each pass is (2, rows, columns) of reflectance, on the grid of the source's distances."""
    around, beside = distance_m < 600, distance_m < 300
    logs = [np.log(np.where((own > 0).all(axis=0), own, np.nan)) for own in (target, *others)]
    bright = [_blurred(own[0]) for own in logs]
    signals, changed, unlikeness = {-1: logs[0][1] - logs[0][0]}, {}, {}
    for index, own in enumerate(bright[1:]):
        change = own - bright[0]
        if not np.isfinite(change[around]).any():
            continue
        overall = np.nanmedian(change)
        unlike = ndimage.binary_dilation(np.abs(change - overall) > _CHANGED, iterations=2)
        seen = around & np.isfinite(change) & ~unlike
        if abs(overall) > _MOST_OVERALL or seen.sum() < (1 - _MOST_HIDDEN) * around.sum():
            continue
        # An even cloud may be as bright as the ground, but hides its pattern.
        pattern = max(own[seen].std(), bright[0][seen].std())
        if change[seen].std() < max(0.9 * pattern, _NO_PATTERN):
            changed[index], unlikeness[index] = unlike, change[seen].std()
            signals[index] = np.where(unlike, np.nan, logs[index + 1][1] - logs[index + 1][0])
    gas = {
        index: max(_darker(signals[index] - signals[n], beside) for n in signals if n != index)
        for index in changed
    }
    least = min(gas.values(), default=0.0)
    clean = [index for index in changed if gas[index] <= max(_CLEAN, 1.2 * least)]
    best = sorted(clean, key=unlikeness.__getitem__)[:_MOST_CHOSEN]
    return Choice({index: changed[index] for index in best}, least > _GASSY)


def _blurred(values: np.ndarray) -> np.ndarray:
    known = np.isfinite(values)
    total, weight = (
        ndimage.gaussian_filter(v, _BLUR) for v in (np.nan_to_num(values), known * 1.0)
    )
    return np.where(known & (weight > 0.7), total, np.nan) / weight.clip(0.7)


def _darker(difference: np.ndarray, beside: np.ndarray) -> float:
    """The deepest absorption beside the source, in the scene's standard deviations."""
    smooth = _blurred(difference)
    if not np.isfinite(smooth[beside]).any():
        return 0.0
    smooth -= np.nanmedian(smooth)
    return float(-np.nanmin(smooth[beside]) / (robust_sigma(smooth[~np.isnan(smooth)], 0) + 1e-5))
