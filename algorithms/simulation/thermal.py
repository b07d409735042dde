"""A thermal cube like SEBASS's, from a low flight over made-up soil, leaves and paving."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy import ndimage

from ..spectroscopy.planck import planck
from ..spectroscopy.signature import SeenSignature, methane

AIR_KELVIN = 293.0
RANGES = {"lwir": np.linspace(7.5, 13.5, 128), "mwir": np.linspace(2.5, 5.2, 128)}
# Centre and width in um, and optical depth.
_OPAQUE = ((2.7, 0.2, 5.0), (4.26, 0.07, 9.0), (6.3, 0.6, 9.0), (15.0, 0.7, 9.0))
# Reflectance: its level, then the centre, width and height of a feature.
_SURFACES = ((0.015, 10, 1, 0.0), (0.03, 8.8, 0.45, 0.17), (0.04, 11.3, 0.2, 0.08))
_LEVELS_PPM_M = np.append(0, np.geomspace(20, 200_000, 50))
_NOISE = {"lwir": 0.006, "mwir": 0.001}


class ThermalScene:
    """The ground is the same in every frame. The MWIR is by night."""

    def __init__(self, kind: str, shape: tuple[int, int], seed: int) -> None:
        self.um, self._noise = RANGES[kind], _NOISE[kind]
        self.fwhm = float(self.um[1] - self.um[0])
        self._rng = np.random.default_rng([seed, 6])
        fields = [ndimage.gaussian_filter(self._rng.standard_normal(shape), 9) for _ in range(4)]
        self._cover = np.argmax(fields[:3], axis=0)
        self._kelvin = AIR_KELVIN + 12 + 2 * self._cover + 2.5 * fields[3] / fields[3].std()
        lines = np.random.default_rng(0).exponential(0.06, self.um.size)
        depth = sum(d * np.exp(-0.5 * ((self.um - at) / width) ** 2) for at, width, d in _OPAQUE)
        self._clear = np.exp(-(depth + lines + 0.4 * np.exp(-1e4 / self.um / 420)))
        gas = SeenSignature(methane(self.um), self.um, np.full(self.um.size, self.fwhm))
        self._absorbed = np.array([gas.absorbed(each) for each in _LEVELS_PPM_M]).T

    def bands(self, ppm_m: np.ndarray) -> Iterator[np.ndarray]:
        for um, clear, absorbed in zip(self.um, self._clear, self._absorbed):
            shades = [a + b * np.exp(-0.5 * ((um - at) / w) ** 2) for a, at, w, b in _SURFACES]
            reflectance, air = np.array(shades)[self._cover], planck(um, AIR_KELVIN)
            reflected = reflectance * (1 - clear**3) * air
            leaving = (1 - reflectance) * planck(um, self._kelvin) + reflected
            leaving += np.interp(ppm_m, _LEVELS_PPM_M, absorbed) * (air - leaving)
            noise = self._noise * self._rng.standard_normal(ppm_m.shape)
            yield (clear * leaving + (1 - clear) * planck(um, AIR_KELVIN - 3) + noise).astype("f4")
