"""Units of a methane column, and their conversion to kg/m2."""

from __future__ import annotations

import re
from dataclasses import dataclass

METHANE_KG_PER_MOL = 16.043e-3
AIR_KG_PER_MOL = 28.9647e-3
AVOGADRO = 6.02214076e23
GAS_CONSTANT = 8.314462618
GRAVITY = 9.80665
SECONDS_PER_HOUR = 3600.0

# In the order of the UNITS parameter's indexes, which is public.
COLUMN_UNITS = ("ppm m", "ppb", "mol/m2", "kg/m2", "molecules/cm2", "percent")

# In the order of the SENSOR parameter's indexes.
IMAGERS = ("S2A", "S2B", "S2C", "L8", "L9")

# 1900 ppb of the dry column at 1013.25 hPa.
TYPICAL_BACKGROUND_COLUMN = 4.08e19

# The fields of ``Atmosphere`` that give a unit its mass. In capitals they are a file's tags.
AIR_OF_UNITS = {
    "ppm m": ("reference_temperature_k", "reference_pressure_hpa"),
    "ppb": ("surface_pressure_hpa",),
}
AIR_LIMITS = {
    "reference_temperature_k": (180, 350),
    "reference_pressure_hpa": (300, 1100),
    "surface_pressure_hpa": (300, 1100),
}

_SPELLINGS = {
    "ppm m": r"(ppmv?|partspermillion)x?(m|meters?|metres?)",
    "ppb": r"ppbv?|partsperbillion|nmol(/mol|mol-1)",
    "mol/m2": r"mol(es?)?(/m2|m-2)",
    "kg/m2": r"kg(/m2|m-2)",
    "molecules/cm2": r"molec(ules?)?(/cm2|cm-2)",
    "percent": r"%|percent",
}
_TYPOGRAPHY = str.maketrans("\u00b2\u207b\u2212\u00d7", "2--x", " _.*^()[]{}\u00b7\u22c5")


def recognise_units(text: str) -> str | None:
    """Our name for a unit as a producer spells it, or None if it is not one of ours."""
    plain = text.lower().translate(_TYPOGRAPHY).replace("ch4", "")
    plain = re.sub(r"-(?=[a-z])", "", plain)
    return next((unit for unit, form in _SPELLINGS.items() if re.fullmatch(form, plain)), None)


@dataclass(frozen=True)
class Atmosphere:
    """The conditions that give ppm m, ppb and percent a mass."""

    reference_temperature_k: float = 273.15
    reference_pressure_hpa: float = 1013.25
    surface_pressure_hpa: float = 1013.25
    background_molecules_cm2: float | None = None

    def assumes(self, name: str) -> bool:
        """Whether a field is still at its default."""
        return bool(getattr(self, name) == getattr(Atmosphere, name))

    def kg_m2_per(self, unit: str) -> float:
        air_mol_m3 = (
            100 * self.reference_pressure_hpa / (GAS_CONSTANT * self.reference_temperature_k)
        )
        air_mol_m2 = 100 * self.surface_pressure_hpa / (GRAVITY * AIR_KG_PER_MOL)
        background = self.background_molecules_cm2 or TYPICAL_BACKGROUND_COLUMN
        mol_m2 = {
            "ppm m": 1e-6 * air_mol_m3,
            "ppb": 1e-9 * air_mol_m2,
            "mol/m2": 1.0,
            "kg/m2": 1 / METHANE_KG_PER_MOL,
            "molecules/cm2": 1e4 / AVOGADRO,
            "percent": 0.01 * background * 1e4 / AVOGADRO,
        }
        return mol_m2[unit] * METHANE_KG_PER_MOL
