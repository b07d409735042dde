"""The air near the ground by Monin-Obukhov similarity: its wind, and how it mixes."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

KARMAN = 0.4
_BUOYANCY_PER_W_M2 = 9.81 / 290 / 1200  # g / (T rho cp), to m2/s3
_LEVELS = 2048
_SURFACE_SHARE = 0.1  # of a convective layer. The wind above it is mixed.
_NEUTRAL_EDDY_M = 400.0


@dataclass(frozen=True)
class Weather:
    sheared: bool = True
    heat_w_m2: float = 0.0  # from the ground to the air
    gusts: float = 0.0  # standard deviation of the speed's logarithm, over the whole scene
    speed: float | None = None  # m/s, whatever was asked for


PLANAR = "planar"  # no height at all: see dispersion.py
#: The first three each add one cause of error, so that a benchmark can tell the causes apart.
WEATHERS = {
    "eddies": Weather(sheared=False),
    "gusts": Weather(sheared=False, gusts=0.25),
    "shear": Weather(),
    "convection": Weather(heat_w_m2=150.0),
    "calm": Weather(heat_w_m2=20.0, speed=0.3),
}


class BoundaryLayer:
    """Profiles from the ground to a lid at ``depth_m``, for a wind of ``speed`` at ``at_m``."""

    def __init__(
        self, weather: Weather, speed: float, at_m: float, roughness_m: float, depth_m: float
    ) -> None:
        self.depth_m = depth_m
        buoyancy = weather.heat_w_m2 * _BUOYANCY_PER_W_M2
        convective = (buoyancy * depth_m) ** (1 / 3)
        top = _SURFACE_SHARE * depth_m if buoyancy else depth_m
        instability = 0.0  # minus one over the Obukhov length

        def shape(z: np.ndarray) -> np.ndarray:
            z = np.minimum(z, top) + roughness_m
            bend = _psi(z * instability) - _psi(np.array(roughness_m * instability))
            return np.log(z / roughness_m) - bend

        for _ in range(12):
            # Thermals rub the ground even when the mean wind is nil.
            friction = KARMAN * np.hypot(speed, 0.6 * convective) / shape(np.array(at_m))
            instability = KARMAN * buoyancy / friction**3
        self.sigma_horizontal = float(np.hypot(2 * friction, 0.6 * convective))
        self.eddy_m = max(1.5 * depth_m, _NEUTRAL_EDDY_M) if buoyancy else _NEUTRAL_EDDY_M

        z = depth_m * ((np.arange(_LEVELS) + 0.5) / _LEVELS) ** 2
        profile = shape(z) / shape(np.array(at_m)) if weather.sheared else np.ones(_LEVELS)
        share = (z + 1) / (depth_m + 1)  # The metre keeps the slope finite at the ground.
        sigma = np.sqrt(
            (1.25 * friction) ** 2 * (1 - 0.8 * share)
            + 1.8 * convective**2 * share ** (2 / 3) * (1 - 0.8 * share) ** 2
        )
        diffusivity = KARMAN * friction * (z + roughness_m) * np.sqrt(1 + 16 * z * instability)
        memory = 1 / (sigma**2 / diffusivity + sigma / (0.3 * depth_m))
        self._wind, self._sigma, self._slope, self._memory = (
            each.astype(np.float32)
            for each in (speed * profile, sigma, np.gradient(sigma, z), memory)
        )

    def wind(self, height: np.ndarray) -> np.ndarray:
        return self._wind[self._level(height)]

    def mix(
        self, height: np.ndarray, rise: np.ndarray, seconds: np.ndarray, noise: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """One Langevin step. ``rise`` is the vertical speed over its standard deviation.

        The slope of that deviation pushes the parcels, or they would gather where the air is still.
        """
        half = seconds / 2
        height, rise = self._reflected(
            height + self._sigma[self._level(height)] * rise * half, rise
        )
        level = self._level(height)
        push = self._slope[level] * half
        rise = renewed(rise + push, self._memory[level], seconds, noise) + push
        ahead = self._level(np.abs(height + self._sigma[level] * rise * half))
        return self._reflected(height + self._sigma[ahead] * rise * half, rise)

    def _level(self, height: np.ndarray) -> np.ndarray:
        level = np.sqrt(height * (_LEVELS**2 / self.depth_m)).astype(np.intp)
        return np.minimum(level, _LEVELS - 1)

    def _reflected(self, height: np.ndarray, rise: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        rounds = height - 2 * self.depth_m * np.rint(height / (2 * self.depth_m))
        return np.abs(rounds), np.where(rounds < 0, -rise, rise)


def renewed(
    value: np.ndarray, memory_s: np.ndarray | float, seconds: np.ndarray, noise: np.ndarray
) -> np.ndarray:
    """A unit random speed, a step later.

    Unlike the exponential, this correlation gives Taylor's diffusivity at any step up to twice
    the memory.
    """
    kept = np.maximum((2 * memory_s - seconds) / (2 * memory_s + seconds), 0)
    return kept * value + np.sqrt(1 - kept**2) * noise


def _psi(unstable: np.ndarray) -> np.ndarray:
    """How far the Businger-Dyer wind profile falls short of the logarithm, at -z/L."""
    x = (1 + 16 * unstable) ** 0.25
    return np.log((1 + x) ** 2 * (1 + x**2) / 8) - 2 * np.arctan(x) + np.pi / 2
