"""Whether a plume starts at the point that was given for its source.

Arcs around a point beside it cut the gas aslant, or follow it back to its true source. The rate
can then be off by a factor of two.
"""

from __future__ import annotations

import numpy as np

from ..core.column import ColumnMap
from ..core.plume import Plume
from ..geometry.ground import Ground
from ..numerics.image_filters import smooth
from ..numerics.noise import pixel_noise

_AT_SOURCE, _NEARBY, _FAR = 3.5, 25, 10  # pixels
_STRONG = 0.3  # of the peak nearby. A source's own pixels hold half of it or more.
_CLEAR = 3.0  # times a pixel's noise, from which on that peak is no chance
_FAINTEST = 0.1  # of that peak, which may be a puff beyond a thin stem
_CLOSE, _WIDEST_CLOSE_DEG, _WIDEST_DEG = 5, 90, 60  # pixels, and the bearings that gas may span
_LEAST_KEPT = 0.2  # of the outline's gas
_MOST_TURN_DEG = 15.0


def passes_by(scene: ColumnMap, whole: Plume, kept: Plume) -> bool:
    """No gas is at the source, and what is near does not run away from it.

    ``kept`` is the part of the outline that counts as the source's own.
    """
    cols, rows = np.append(whole.cols, whole.origin[0]), np.append(whole.rows, whole.origin[1])
    window = scene.grid.window_around(cols, rows, margin=_AT_SOURCE)
    image, whole, kept = scene.values[window], whole.crop(window), kept.crop(window)
    smoothed = smooth(np.nan_to_num(image), 3)
    (places, values), (own_places, own) = (
        (x.cols + 1j * x.rows - complex(*x.origin), smoothed[x.rows, x.cols]) for x in (whole, kept)
    )
    around = tuple(
        slice(max(round(at - _AT_SOURCE), 0), max(round(at + _AT_SOURCE), 0))
        for at in whole.origin[::-1]
    )
    if smoothed[around].max(initial=0) >= _STRONG * _peak_nearby(own_places, own):
        return False
    peak, clear = _peak_nearby(places, values), _CLEAR * pixel_noise(image)
    if not peak > clear:
        return False
    if own.sum() < _LEAST_KEPT * values.sum():
        return True
    strong = values > np.clip(clear, _FAINTEST * peak, _STRONG * peak)
    gap = np.abs(places[strong]).min()
    first = places[strong & (np.abs(places) < 2 * gap + 5)]
    bearings = np.angle(first * np.exp(-1j * np.angle(first.sum())), deg=True)
    spread = np.ptp(np.percentile(bearings, [3, 97]))
    return bool(spread > (_WIDEST_DEG if gap > _CLOSE else _WIDEST_CLOSE_DEG))


def _peak_nearby(places: np.ndarray, values: np.ndarray) -> float:
    return float(values[np.abs(places) < np.abs(places).min() + _NEARBY].max())


def lies_apart(plume: Plume, ground: Ground) -> bool:
    """Beyond a gap, a source's plume still runs away from it, and for longer than the gap."""
    places = ground.xy(plume.cols, plume.rows) @ [1, 1j]
    gap, middle = np.abs(places).min(), places.mean()
    # The mean of the squared offsets points along twice the angle of its long axis.
    turn = abs(np.angle(np.mean((places - middle) ** 2) * middle.conjugate() ** 2, deg=True)) / 2
    away = turn < _MOST_TURN_DEG and np.ptp(np.abs(places)) > gap
    return bool(gap > _FAR * ground.pixel_size and not away)
