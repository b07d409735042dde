"""Briggs plume rise, in the form that Eastwood et al. use (after Hanna, Briggs and Hosker 1982)."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ..core.units import AIR_KG_PER_MOL, GRAVITY, METHANE_KG_PER_MOL, SECONDS_PER_HOUR

_MOLAR_VOLUME_M3 = 0.0224  # at 0 C and 1 atm, where gas flows are metered
_BUOYANT_ENTRAINMENT = 0.6


@dataclass(frozen=True)
class Stack:
    height_m: float
    diameter_m: float
    flow_kg_h: float
    gas_g_mol: float = 1000 * METHANE_KG_PER_MOL
    gas_temperature_k: float = 288.15
    air_temperature_k: float = 288.15

    def plume_height(self, distance_m: float, wind_m_s: float) -> float:
        """Above the ground. The rise never levels off, and is nil for gas heavier than air."""
        molar_mass = self.gas_g_mol / 1000
        volume_flow = self.flow_kg_h / SECONDS_PER_HOUR / molar_mass * _MOLAR_VOLUME_M3
        exit_speed = volume_flow / (math.pi * self.diameter_m**2 / 4)
        mass_ratio = molar_mass / AIR_KG_PER_MOL
        density_ratio = mass_ratio * self.air_temperature_k / self.gas_temperature_k
        buoyancy = GRAVITY * volume_flow * (1 - density_ratio)
        momentum = mass_ratio * exit_speed * volume_flow
        jet_entrainment = 0.4 + 1.2 * wind_m_s / exit_speed
        by_momentum = 3 * momentum * distance_m / (jet_entrainment * wind_m_s) ** 2
        by_buoyancy = 1.5 * buoyancy * distance_m**2 / (_BUOYANT_ENTRAINMENT**2 * wind_m_s**3)
        return self.height_m + math.pow(max(by_momentum + by_buoyancy, 0), 1 / 3)
