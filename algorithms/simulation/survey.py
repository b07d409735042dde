"""Legs across a landfill's plume, seen by instruments like MAMAP2DL and CHARM-F.

Places are complex: metres downwind of the source + i metres to the left.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import interpolate

from ..core.units import AVOGADRO, METHANE_KG_PER_MOL, SECONDS_PER_HOUR
from ..geometry.crs import ELLIPSOID
from ..geometry.navigation import rotation
from ..geometry.rays import Camera, Rays, pinhole
from ..retrieval.doas.model import Geometry, Model
from ..retrieval.lidar.pulses import Weighting
from ..spectroscopy.air import Profile

GEOMETRY = Geometry(25.8, 0.0, 8371.0, 734.0, 1666.0)  # Table B1
CENTRE_NM, FWHM_NM, FIELD_OF_VIEW = np.arange(1586, 1675, 0.34), 1.0, 22.8
DISTANCES_M, HALF_LEG_M, PLUME_HALF_WIDTH_M = (2500, 4000, 5500, 7000), 6500.0, 2600.0
_SITE = -3.63, 40.26
SOURCE = f"{_SITE[0]},{_SITE[1]} [EPSG:4326]"
_SPEED, _LINE_S, _PULSE_S, _LEG_S, _SAMPLES = 190.0, 0.145, 0.02, 300.0, 28
_SPECTRAL_NOISE, _SHIFT_NM = 0.002, 0.06


@dataclass(frozen=True, eq=False)
class Leg:
    navigation: np.ndarray  # rows of seconds, lon, lat, altitude, roll, pitch, heading
    spectra: np.ndarray  # (bands, lines, samples)
    pulses: np.ndarray  # rows of seconds, lon, lat, altitude, ground, and the six energies


class Survey:
    def __init__(
        self, rate_kg_h: float, wind_speed: float, wind_from_deg: float, seed: int
    ) -> None:
        self.rate_kg_h, self.wind_speed, self.wind_from_deg = rate_kg_h, wind_speed, wind_from_deg
        self._rng = np.random.default_rng([seed, 5])
        profile = Profile.standard("us-standard").scaled(
            {"CH4": 1876e-9, "CO2": 417e-6}, GEOMETRY.ground
        )
        self._model = Model(CENTRE_NM, np.full(CENTRE_NM.size, FWHM_NM), profile, GEOMETRY)
        self._model.tune(_SHIFT_NM)
        percent = np.append(0, np.geomspace(0.5, 500, 14))
        changes = [self._model.plume(each, self._model.mixed) for each in percent]
        self._absorption = interpolate.CubicSpline(percent, changes)
        # The sun's lines, and each detector's own gain in each band.
        places = self._rng.uniform(1586, 1675, (40, 1))
        depths = self._rng.exponential(0.02, (40, 1))
        sun = -(depths * np.exp(-2.77 * (CENTRE_NM - places) ** 2)).sum(axis=0)
        self._fixed = (
            self._model.clean + sun + 1e-3 * self._rng.standard_normal((_SAMPLES, CENTRE_NM.size))
        )
        self._weighting = Weighting(
            profile, (1645.55, 1645.86), GEOMETRY.ground, GEOMETRY.altitude, ()
        )

    def lonlat(self, places: np.ndarray) -> np.ndarray:
        azimuth = self.wind_from_deg + 180 - np.angle(places, deg=True)
        return np.array(
            ELLIPSOID.fwd(*(np.full(places.shape, v) for v in _SITE), azimuth, np.abs(places))[:2]
        )

    def strip(self, right: float, left: float) -> list[list[float]]:
        corners = np.array([0, 1, 1, 0, 0]) * 10_000 + 1j * np.array(
            [right, right, left, left, right]
        )
        return self.lonlat(corners).T.tolist()

    def transect(self, number: int) -> list[list[float]]:
        return self.lonlat(DISTANCES_M[number] + 1j * HALF_LEG_M * np.array([-1, 1])).T.tolist()

    def leg(self, number: int) -> Leg:
        rng, phases = self._rng, self._rng.uniform(0, 2 * np.pi, 4)
        navigation = self._navigation(number, _LINE_S, phases[0])
        percent = self._plume(self._seen(navigation, _SAMPLES), phases[1:])
        brightness = 8 + 0.3 * rng.standard_normal((*percent.shape, 1))
        logs = brightness + self._fixed + self._absorption(percent)
        spectra = np.exp(logs + _SPECTRAL_NOISE * rng.standard_normal(logs.shape), dtype=np.float32)

        flown = self._navigation(number, _PULSE_S, phases[0])
        lon, lat = below = self._seen(flown, 1)[..., 0]
        ground, altitude = (np.full(lon.size, v) for v in (GEOMETRY.ground, GEOMETRY.altitude))
        top = ground + GEOMETRY.layer_height
        added = self._plume(below, phases[1:]) / 100 * self._model.column
        depth = 1.92e-6 * self._weighting.depth(ground, altitude)
        depth += added / self._weighting.air(ground, top) * self._weighting.depth(ground, top)
        energies = 1 + 0.03 * rng.standard_normal((2, lon.size))
        echoes = energies * np.exp([-2 * depth, 0 * depth] + 0.2 * rng.standard_normal(lon.size))
        first, second = (
            echoes * (1 + noise * rng.standard_normal(echoes.shape)) for noise in (0.032, 0.048)
        )
        pulses = np.column_stack(
            [flown[:, 0], lon, lat, altitude, ground, *first, *energies, *second]
        )
        return Leg(navigation, np.moveaxis(spectra, 2, 0), pulses)

    def _navigation(self, number: int, step_s: float, phase: float) -> np.ndarray:
        seconds, sign = np.arange(0, 2 * HALF_LEG_M / _SPEED, step_s), (-1) ** number
        lon, lat = self.lonlat(DISTANCES_M[number] + 1j * sign * (_SPEED * seconds - HALF_LEG_M))
        heading = (self.wind_from_deg + 180 - 90 * sign) % 360
        columns = (
            seconds + number * _LEG_S,
            lon,
            lat,
            GEOMETRY.altitude,
            np.sin(seconds / 4 + phase),
            0,
            heading,
        )
        return np.column_stack(np.broadcast_arrays(*columns))

    def _seen(self, navigation: np.ndarray, samples: int) -> np.ndarray:
        attitude = rotation(navigation[:, 4:]).as_matrix()
        rays = Rays.of(navigation[:, 1:4], attitude, Camera(pinhole(samples, FIELD_OF_VIEW)))
        return rays.point(rays.distance_to(GEOMETRY.ground))[:2]

    def _plume(self, lonlat: np.ndarray, phases: np.ndarray) -> np.ndarray:
        """In percent of the column: a Gaussian plume that meanders, with gusts of 6 %."""
        azimuth, _, metres = ELLIPSOID.inv(*(np.full(lonlat.shape[1:], v) for v in _SITE), *lonlat)
        place = metres * np.exp(1j * np.radians(self.wind_from_deg + 180 - azimuth))
        along, width = place.real, 250 + 0.05 * place.real.clip(0)
        gusts = 1 + 0.06 * (np.sin(along / 130 + phases[0]) + np.sin(along / 290 + phases[1]))
        across = (place.imag - 0.04 * along * np.sin(along / 1500 + phases[2])) / width
        kg_per_m = self.rate_kg_h / SECONDS_PER_HOUR / self.wind_speed * gusts
        kg_m2 = kg_per_m / (np.sqrt(2 * np.pi) * width)
        molecules = kg_m2 * np.exp(-0.5 * across**2) / METHANE_KG_PER_MOL * AVOGADRO * 1e-4
        return (100 * molecules / self._model.column).clip(max=500)
