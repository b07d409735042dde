"""Whether a plume follows the brightness of the ground, as a roof or a road does."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ..core.column import ColumnMap
from ..core.plume import Plume
from ..core.units import METHANE_KG_PER_MOL
from ..numerics.image_filters import coverage, smooth, widen
from .gaps import fill_gaps

_FOLLOWS, _FOLLOWS_DESPITE_SPECTRUM = 0.4, 0.55
_OWN_DIMMING = 0.04  # the most that 1 mol/m2 of methane takes from the bands that give brightness
_RIM = 4


@dataclass(frozen=True)
class Surface:
    correlation: float  # of the map's edges with the ground's, from 0 to 1

    def follows(self, spectrum_confirms: bool) -> bool:
        return self.correlation > (_FOLLOWS_DESPITE_SPECTRUM if spectrum_confirms else _FOLLOWS)


def likeness_to_ground(scene: ColumnMap, plume: Plume) -> Surface | None:
    """Gas runs on over the edges of fields and roofs. What the ground makes ends at them."""
    window = scene.grid.window_around(plume.cols, plume.rows, margin=2 * _RIM)
    own = scene.crop(window)
    brightness, stated = own.ancillary.brightness, own.ancillary.uncertainty
    if brightness is None or min(own.grid.shape) < 3 or not (brightness > 0).any():
        return None
    usual = np.median(brightness[brightness > 0])
    ground = np.log(np.clip(brightness / usual, 0.02, None))
    weight = widen(plume.crop(window).mask(own.grid.shape), _RIM) & np.isfinite(own.values + ground)
    if weight.sum() < 20:
        return None
    if stated is not None and (stated > 0).any():
        relative = np.nan_to_num(stated / np.median(stated[stated > 0]), nan=1).clip(1)
        weight = weight / ndimage.maximum_filter(relative, 3) ** 2
    images = [fill_gaps(each) for each in (own.values, ground.astype(np.float32))]
    everywhere, found = np.ones(own.grid.shape, bool), []
    for width in (1, 3):
        cover = coverage(everywhere, width)
        gas, light = (np.array(np.gradient(smooth(x, width) / cover)) for x in images)
        both, of_gas, of_light = (
            (a * b * weight).sum(dtype=float) for a, b in ((gas, light), (gas, gas), (light, light))
        )
        dimming = -both / (of_gas + 1e-300) * METHANE_KG_PER_MOL / scene.kg_m2_per_unit
        by_gas = abs(dimming) < _OWN_DIMMING
        found.append(0.0 if by_gas else both / np.sqrt(of_gas * of_light + 1e-300))
    return Surface(float(abs(np.mean(found))))
