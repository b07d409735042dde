"""Many points that lie close together, from longitude and latitude to a projection.

Over a few kilometres a projection is a quadratic, which is several times cheaper than PROJ.
"""

from __future__ import annotations

import numpy as np

from ..core.grid import LONLAT
from .crs import transformer

_NODES = 9  # each way, for six coefficients. The rest check the fit.
_STEP = 16_384  # points that stay in the processor's cache


def projected_patch(points: np.ndarray, crs: str, tolerance: float) -> np.ndarray | None:
    """(2, ...) points, or None if one is fill or the fit is not within ``tolerance`` of PROJ.

    The CRS must need no shift of datum, which can jump between the points that are checked.
    """
    flat = points.reshape(2, -1)
    low, high = flat.min(axis=1), flat.max(axis=1)
    sound = (low < high).all() and (np.maximum(-low, high) <= (180, 90)).all()
    if not sound or ((low <= 0) & (high >= 0)).all():
        return None
    middle, half = (high + low)[:, None] / 2, (high - low)[:, None] / 2
    u, v = nodes = np.indices((_NODES, _NODES)).reshape(2, -1) * 2 / (_NODES - 1) - 1
    exact = np.array(transformer(LONLAT, crs).transform(*(middle + half * nodes))).T
    if not np.isfinite(exact).all():
        return None
    terms = np.column_stack([np.ones_like(u), u, v, u * u, u * v, v * v])
    fit = np.linalg.lstsq(terms, exact, rcond=None)[0]
    if np.abs(terms @ fit - exact).max() > tolerance:
        return None
    found = np.empty(flat.shape)
    for start in range(0, flat.shape[1], _STEP):
        own = slice(start, start + _STEP)
        u, v = (flat[:, own] - middle) / half
        for axis, (one, by_u, by_v, by_uu, by_uv, by_vv) in zip(found, fit.T):
            axis[own] = one + u * (by_u + by_uu * u + by_uv * v) + v * (by_v + by_vv * v)
    return found.reshape(points.shape)
