"""The radiance that an imaging spectrometer like AVIRIS-3 would see."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy import ndimage

from ..spectroscopy.absorption import ENHANCEMENTS, absorption, air_mass

CENTRE_NM = np.arange(2125.0, 2455.0, 7.4)
FWHM_NM = 8.5
SOLAR_ZENITH = 52.0  # Casa Grande, late on a January morning
_BRIGHTEST_BAND = 0.4  # uW/(cm2 nm sr), over the usual ground

# How the ground's log reflectance varies: brightness, tilt, clay at 2205 nm, carbonate at 2335 nm.
_GROUND = np.array(
    [
        np.full(CENTRE_NM.size, 0.25),
        0.03 * (CENTRE_NM - 2290) / 165,
        0.015 * np.exp(-(((CENTRE_NM - 2205) / 25) ** 2)),
        0.008 * np.exp(-(((CENTRE_NM - 2335) / 35) ** 2)),
    ]
)


def ground_cover(shape: tuple[int, int], rng: np.random.Generator) -> np.ndarray:
    """(4, rows, cols): how much of each trait the ground has, in standard deviations."""
    cover = np.zeros((len(_GROUND), *shape), np.float32)
    for trait in cover:
        for width in (1.5, 5, 15):
            trait += width * ndimage.gaussian_filter(rng.standard_normal(shape), width)
        trait /= trait.std()
    return cover


def observe(
    ppm_m: np.ndarray, cover: np.ndarray, noise_ppm_m: float, rng: np.random.Generator
) -> Iterator[np.ndarray]:
    """Each band in uW/(cm2 nm sr), with the photon noise that gives this noise in methane."""
    gas = absorption(CENTRE_NM, np.full(CENTRE_NM.size, FWHM_NM), air_mass(SOLAR_ZENITH, 0))
    clear = _BRIGHTEST_BAND * gas.radiance / gas.radiance.max()
    # A filter can use only the part of the absorption that the ground cannot mimic.
    mimics, target = (_GROUND * np.sqrt(clear)).T, gas.slope * np.sqrt(clear)
    distinct = target - mimics @ np.linalg.lstsq(mimics, target, rcond=None)[0]
    photon = float(max(noise_ppm_m, 1) * np.linalg.norm(distinct))
    level, share = np.divmod(np.interp(ppm_m, ENHANCEMENTS, np.arange(ENHANCEMENTS.size)), 1)
    level, share = level.astype(np.intp), share.astype(np.float32)
    for band, curve in enumerate(gas.log_transmittance.T.astype(np.float32)):
        depth = curve[level] + share * np.diff(curve, append=curve[-1])[level]
        depth += np.einsum("t,t...->...", _GROUND[:, band].astype(np.float32), cover)
        radiance = float(clear[band]) * np.exp(depth)
        yield radiance + photon * np.sqrt(radiance) * rng.standard_normal(ppm_m.shape, np.float32)
