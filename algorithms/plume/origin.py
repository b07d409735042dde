"""The likely source of a plume, from its shape."""

from __future__ import annotations

import numpy as np

from ..core.wind import Velocity


def likely_origin(xy: np.ndarray, excess: np.ndarray, downwind: Velocity | None = None) -> int:
    """Index of the pixel where the plume most likely starts.

    ``xy`` is (n, 2) ground positions. Gas spreads and thins as it travels, so without a wind the
    source is at the end that is stronger and narrower.
    """
    weight = np.clip(excess, 0, None).astype(float)
    weight = weight / weight.max() if weight.any() else np.ones(len(xy))
    centred = xy - np.average(xy, axis=0, weights=weight)
    axis = np.linalg.eigh(np.einsum("n,ni,nj->ij", weight, centred, centred))[1][:, 1]
    along, across = centred @ axis, centred @ [-axis[1], axis[0]]
    if downwind is not None:
        backward = axis @ [downwind.east, downwind.north] < 0
    else:
        backward = _sharpness(-along, across, weight) > _sharpness(along, across, weight)
    if backward:
        along = -along
    near = np.flatnonzero(along <= along.min() + 0.25 * np.ptp(along))
    peak = np.sort(weight[near])[-min(3, near.size)]  # The third highest shrugs off a spike.
    core = near[weight[near] >= 0.6 * peak]
    # A stray bright pixel upwind has no neighbours in the core.
    core = core[np.argsort(along[core])][:200]
    gaps = np.linalg.norm(xy[core, None] - xy[core], axis=2)
    spacing = gaps[gaps > 0].min(initial=np.inf)
    return int(core[np.argmax((gaps <= 2.3 * spacing).sum(1) >= min(3, core.size))])


def _sharpness(along: np.ndarray, across: np.ndarray, weight: np.ndarray) -> float:
    """Typical column over width, in the first third of the plume."""
    first = along <= along.min() + np.ptp(along) / 3
    along, across, weight = along[first], across[first], weight[first] + 1e-9
    design = np.stack([np.ones_like(along), along - along.mean()], 1)
    root = np.sqrt(weight)
    line = np.linalg.lstsq(design * root[:, None], across * root, rcond=None)[0]
    width = np.sqrt(np.average((across - design @ line) ** 2, weights=weight))
    return float(np.average(weight, weights=weight) / (width + 0.03 * np.ptp(along) + 1e-9))
