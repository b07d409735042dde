"""IME for a million members at once (Dogniaux et al., section 2.4).

Pixels enter the mask in order of some level, so every mask is the first so many of them. Running
sums then give each member's mass and length by look-up.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

import numpy as np

from ..core.feedback import Feedback
from ..core.units import SECONDS_PER_HOUR
from ..core.verdict import Verdict
from ..uncertainty.distributions import Distribution

INPUTS = ("ratio", "background", "mask", "wind_speed", "wind_error", "calibration")
_MOST_MASKS, _NODES = 4096, 257


@dataclass(frozen=True, eq=False)
class Pixels:
    level: np.ndarray  # A pixel is in the mask if this is above the member's threshold.
    xy: np.ndarray
    area: np.ndarray
    column: Callable[[float], np.ndarray]  # kg/m2, for a ratio


@dataclass(frozen=True, eq=False)
class RateModel:
    """Mask number k has the pixels whose level is at least ``levels[k - 1]``. Number 0 is empty."""

    distributions: Mapping[str, Distribution]  # by ``INPUTS``; the background is in kg/m2
    slope: float
    offset: float
    ratios: np.ndarray
    levels: np.ndarray  # falling
    mass: np.ndarray  # (ratios, masks)
    area: np.ndarray
    length: np.ndarray
    verdict: Verdict = field(default_factory=Verdict)

    def rates(self, drawn: Mapping[str, np.ndarray]) -> np.ndarray:
        mask = np.searchsorted(-self.levels, -drawn["mask"].astype(self.levels.dtype))
        place = np.interp(drawn["ratio"], self.ratios, np.arange(self.ratios.size))
        below = place.astype(np.intp)
        above = np.minimum(below + 1, self.ratios.size - 1)
        mass = self.mass[below, mask]
        mass += (place - below) * (self.mass[above, mask] - mass)
        mass += drawn["background"] * self.area[mask]
        speed = drawn["wind_speed"] + drawn["wind_error"]
        wind = self.slope * speed + self.offset + drawn["calibration"]
        return SECONDS_PER_HOUR * wind * mass / self.length[mask]


def build_model(
    pixels: Pixels,
    distributions: Mapping[str, Distribution],
    line: tuple[float, float],
    length_method: str,
    feedback: Feedback,
) -> RateModel:
    order = np.argsort(-pixels.level, kind="stable")
    levels, area = pixels.level[order], np.cumsum(pixels.area[order])
    last = np.flatnonzero(np.append(levels[1:] != levels[:-1], True))
    if last.size > _MOST_MASKS:  # Small masks keep every step, and large ones every few.
        places = np.linspace(0, 1, _MOST_MASKS) ** 2 * (last.size - 1)
        last = last[np.unique(np.round(places).astype(int))]
    ratio = distributions["ratio"]
    ratios = np.unique(ratio.values)
    if ratio.kind != "list" or ratios.size > _NODES:
        ratios = np.linspace(*ratio.at(np.array([0.0, 1.0])).clip(0.05), _NODES)
    mass = [
        np.cumsum((pixels.column(c) * pixels.area)[order])[last]
        for c, _ in feedback.each(ratios.tolist())
    ]
    length = (
        np.sqrt(area)
        if length_method == "sqrt-area"
        else np.maximum(_fetch(pixels.xy[order]), np.sqrt(area[0]))
    )
    return RateModel(
        distributions,
        *line,
        ratios,
        levels[last],
        np.pad(mass, ((0, 0), (1, 0))),
        np.append(0, area[last]),
        np.append(1, length[last]),
    )


def _fetch(xy: np.ndarray) -> np.ndarray:
    """Of the first n pixels, for every n. Extents every 2 degrees miss it by under 0.02 %."""
    fetch = np.zeros(len(xy))
    for angle in np.radians(np.arange(0, 180, 2)):
        along = xy[:, 0] * np.cos(angle) + xy[:, 1] * np.sin(angle)
        np.maximum(fetch, np.maximum.accumulate(along) - np.minimum.accumulate(along), out=fetch)
    return fetch
