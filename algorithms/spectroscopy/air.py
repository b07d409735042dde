"""A layered atmosphere."""

from __future__ import annotations

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ..core.errors import PlumeFluxError
from ..core.quantities import HECTOPASCALS, METRES, Quantity
from ..core.text import tr
from ..core.units import AIR_KG_PER_MOL, AVOGADRO, GRAVITY
from ..formats.tables.cells import TextTable

_WATER_KG_PER_MOL = 18.015e-3
_EDGES_KM = (*range(1, 9), 10, 12, 14, 17, 20, 25, 32, 42, 55, 70)
# Not percent, which for water is more often the relative humidity.
_PPM = Quantity(
    ("ppm", "ppb", "mol/mol"),
    {
        "(ppmv?|[u\u03bc]mol ?(/ ?mol|mol-1))( dry( air)?)?": 1.0,
        "(ppbv?|nmol ?(/ ?mol|mol-1))( dry( air)?)?": 1e-3,
        "mol ?(/ ?mol|mol-1)": 1e6,
    },
)
_MOST_UNUSUAL = 300  # times the standard fraction. A mistaken unit is off by more.


@dataclass(frozen=True, eq=False)
class Layers:
    edges: np.ndarray  # m above sea level
    pressure: np.ndarray  # hPa
    kelvin: np.ndarray
    dry_air: np.ndarray  # molecules/cm2
    gases: dict[str, np.ndarray]  # the same

    def below(self, height: float) -> np.ndarray:
        return self.edges[1:] <= height + 1e-6


@dataclass(frozen=True, eq=False)
class Profile:
    height: np.ndarray
    pressure: np.ndarray
    kelvin: np.ndarray
    fractions: Mapping[str, np.ndarray]  # of dry air

    @classmethod
    def standard(cls, name: str) -> Profile:
        """One of AFGL's six (Anderson et al. 1986)."""
        text = Path(__file__).with_name("atmospheres.json").read_text(encoding="utf-8")
        own = json.loads(text)[name]
        fractions = {gas: 1e-6 * np.array(own[gas]) for gas in ("H2O", "CO2", "CH4")}
        return cls(1000 * np.array(own["z"]), np.array(own["p"]), np.array(own["t"]), fractions)

    def pressure_at(self, height: np.ndarray) -> np.ndarray:
        logs = np.log(self.pressure)
        slope = (logs[1] - logs[0]) / (self.height[1] - self.height[0])
        under = (height - self.height[0]).clip(max=0) * slope
        return np.exp(np.interp(height, self.height, logs) + under)

    def layers(self, ground: float, cuts: Sequence[float] = ()) -> Layers:
        edges = np.unique([ground, *cuts, *(1000.0 * km for km in _EDGES_KM)])
        edges = edges[edges >= ground]
        at_edges = self.pressure_at(edges)
        pressure = (at_edges[1:] + at_edges[:-1]) / 2
        middle = np.interp(-np.log(pressure), -np.log(at_edges), edges)
        fractions = {
            gas: np.interp(middle, self.height, own) for gas, own in self.fractions.items()
        }
        kg_per_mol = AIR_KG_PER_MOL + fractions["H2O"] * _WATER_KG_PER_MOL
        dry = -100 * np.diff(at_edges) / GRAVITY / kg_per_mol * AVOGADRO * 1e-4
        kelvin = np.interp(middle, self.height, self.kelvin)
        return Layers(
            edges, pressure, kelvin, dry, {gas: own * dry for gas, own in fractions.items()}
        )

    def scaled(self, means: Mapping[str, float], ground: float) -> Profile:
        """With these mean fractions in the column above the ground."""
        layers = self.layers(ground)
        factors = {
            gas: mean * layers.dry_air.sum() / layers.gases[gas].sum()
            for gas, mean in means.items()
        }
        return replace(
            self, fractions={gas: own * factors.get(gas, 1) for gas, own in self.fractions.items()}
        )

    def under(self, table: TextTable) -> Profile:
        """The user's profile, with this one above its top and for the gases that it lacks."""
        names = {
            "altitude": "alt(itude)? z height",
            "pressure": "p(ressure)?",
            "temperature": "t(emp(erature)?)?",
        }
        columns = table.require(names)
        air = [table.measures(*each) for each in zip(columns, (METRES, HECTOPASCALS))]
        rows = np.column_stack(
            [*air, table.kelvins(columns[2], table.numbers(columns[2], gaps=True))]
        )
        order = [n for n in np.argsort(rows[:, 0]) if np.isfinite(rows[n]).all()]
        height, pressure, kelvin = rows[order].T
        if (
            height.size < 2
            or not ((np.diff(height) > 0) & (np.diff(pressure) < 0)).all()
            or pressure[-1] <= 0
        ):
            raise _bad_profile(table)
        height = height * (1000 if height[-1] <= 130 and pressure[-1] < 0.9 * pressure[0] else 1)
        kelvin = kelvin + 273.15 * (kelvin.max() < 70)
        if not 0.7 < pressure[0] / self.pressure_at(height[:1])[0] < 1.15:
            raise _bad_profile(table)
        above, fractions = self.height > height[-1] + 100, {}
        for gas, own in self.fractions.items():
            usual = np.interp(height, self.height, own)
            fractions[gas] = np.append(_fraction_in(table, gas, order, usual), own[above])
        join = pressure[-1] / self.pressure_at(height[-1:])[0]
        return Profile(
            np.append(height, self.height[above]),
            np.append(pressure, join * self.pressure[above]),
            np.append(kelvin, self.kelvin[above]),
            fractions,
        )


def _fraction_in(table: TextTable, gas: str, rows: list[int], usual: np.ndarray) -> np.ndarray:
    """A gas's share of the dry air in these rows, or the usual one where the table has none."""
    column = table.find(f"{gas.lower()}(_pp[mb]v?)?")
    if column is None:
        return usual
    heading = table.header[column]
    in_name = 1e-9 if "ppb" in heading.name and not heading.stated else 1e-6
    given = table.measures(column, _PPM)[rows] * in_name
    logs = np.log(given[given > 0] / usual[given > 0])
    if (given < 0).any() or (logs.size and abs(np.median(logs)) > np.log(_MOST_UNUSUAL)):
        raise PlumeFluxError(
            tr(
                "The {gas} in {file} is far from what air holds. Give it in ppm, or write its unit "
                "in the column's title.",
                gas=gas,
                file=table.name,
            )
        )
    return np.where(np.isfinite(given), given, usual)


def _bad_profile(table: TextTable) -> PlumeFluxError:
    return PlumeFluxError(
        tr(
            "{file} is not a profile of the atmosphere. Give altitude in m above sea level, "
            "pressure in hPa that falls with it, and temperature in K.",
            file=table.name,
        )
    )
