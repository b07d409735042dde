"""Quick random plumes, to try a detector on. They span narrow to broad, and steady to gusty."""

from __future__ import annotations

import numpy as np
from scipy import ndimage, special

_STEPS = 256


def trial_plume(
    offsets: np.ndarray, pixel_m: float, toward_deg: float, rng: np.random.Generator
) -> np.ndarray:
    """The column in kg/m2 of a plume that holds 1 kg in each metre of its length.

    ``offsets`` are the pixels' metres east + i north of the source.
    """
    turned = offsets * np.exp(1j * np.radians(toward_deg - 90))
    along, across = turned.real, turned.imag
    knots = np.linspace(0, np.abs(offsets).max(), _STEPS)

    def wander(pixels: float) -> np.ndarray:
        noise = rng.standard_normal(2 * _STEPS)
        own = ndimage.gaussian_filter1d(noise, pixels * pixel_m / knots[1], mode="wrap")
        return own[:_STEPS] / own.std()

    # The width grows by some 7 % of the distance at first, and more slowly from 1 km on.
    # The sensor's blur and the source's own size come on top.
    spread = 0.07 * rng.lognormal(0, 0.35) * knots / (1 + knots / 1000) ** 0.25
    width = np.interp(along, knots, spread + rng.uniform(0.35, 0.9) * pixel_m)
    middle = np.interp(along, knots, spread * wander(10))
    gusts = rng.uniform(0.1, 0.3)
    held = np.interp(along, knots, np.exp(gusts * wander(3) - gusts**2 / 2))
    near, far = (special.ndtr((across - middle + side * pixel_m / 2) / width) for side in (-1, 1))
    return (held * (far - near) / pixel_m * (along / pixel_m + 0.5).clip(0, 1)).astype(np.float32)
