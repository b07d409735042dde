"""Absorption cross-sections from HITRAN's lines: Voigt shapes, broadened and shifted by air."""

from __future__ import annotations

import json
from dataclasses import dataclass, fields
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np
from scipy import special

from ..core.errors import PlumeFluxError
from ..core.gdal_errors import unreadable
from ..core.text import tr
from ..formats.limits import read_bytes

GASES = {1: "H2O", 2: "CO2", 6: "CH4"}
WING = 25.0  # cm-1
_C2, _REFERENCE_K, _ATMOSPHERE_HPA = 1.4387769, 296.0, 1013.25
_DOPPLER = 3.0415e-7  # standard deviation over wavenumber, at 1 K and 1 g/mol
_CORE, _COARSE = 0.8, 0.04  # cm-1: where a line needs its full shape, and the wings' own grid
_COLUMNS = ((3, 15), (15, 25), (35, 40), (45, 55), (55, 59), (59, 67))
_LINES_TOGETHER = 500


@dataclass(frozen=True, eq=False)
class Lines:
    gas: str
    isotopologue: np.ndarray
    wavenumber: np.ndarray
    intensity: np.ndarray
    width: np.ndarray
    energy: np.ndarray
    exponent: np.ndarray
    shift: np.ndarray

    def near(self, low: float, high: float) -> Lines:
        own = (self.wavenumber > low - WING) & (self.wavenumber < high + WING)
        return Lines(self.gas, *(getattr(self, each.name)[own] for each in fields(self)[1:]))

    def shapes(self, pressure_hpa: float, kelvin: float) -> tuple[np.ndarray, ...]:
        """Centre, intensity, Gaussian standard deviation and Lorentzian half-width."""
        about, kinds = molecules()[self.gas], self.isotopologue
        wanted, tabulated = np.log([_REFERENCE_K, kelvin]), np.log(molecules()["kelvin"])
        sums = [np.exp(np.interp(wanted, tabulated, np.log(q))) for q in about["partition_sums"]]
        partition = np.array([reference / own for reference, own in sums])[kinds]
        population = np.exp(-_C2 * self.energy * (1 / kelvin - 1 / _REFERENCE_K))
        emission = np.expm1(-_C2 * self.wavenumber / kelvin) / np.expm1(
            -_C2 * self.wavenumber / _REFERENCE_K
        )
        pressure = pressure_hpa / _ATMOSPHERE_HPA
        return (
            self.wavenumber + self.shift * pressure,
            self.intensity * partition * population * emission,
            _DOPPLER * self.wavenumber * np.sqrt(kelvin / np.array(about["masses"])[kinds]),
            self.width * pressure * (_REFERENCE_K / kelvin) ** self.exponent,
        )

    def at(self, wavenumber: float, pressure_hpa: float, kelvin: float) -> float:
        """In cm2 per molecule."""
        centre, intensity, sigma, gamma = self.near(wavenumber, wavenumber).shapes(
            pressure_hpa, kelvin
        )
        return float(intensity @ special.voigt_profile(wavenumber - centre, sigma, gamma))

    def on(self, grid: np.ndarray, pressure_hpa: float, kelvin: float) -> np.ndarray:
        """On an even grid. The wings are smooth, so they are summed on a coarser one."""
        shapes = np.array(self.near(grid[0], grid[-1]).shapes(pressure_hpa, kelvin))
        coarse = np.arange(grid[0], grid[-1] + 2 * _COARSE, _COARSE)
        cores, wings = np.zeros(grid.size), np.zeros(coarse.size)
        for start in range(0, shapes.shape[1], _LINES_TOGETHER):
            centre, intensity, sigma, gamma = shapes[:, start : start + _LINES_TOGETHER, None]
            for total, axis, reach in ((cores, grid, _CORE), (wings, coarse, WING)):
                step = axis[1] - axis[0]
                around = np.arange(-int(reach / step), int(reach / step) + 1)
                index = np.round((centre - axis[0]) / step).astype(int) + around
                offset = axis[0] + index * step - centre
                shape = _wing(offset, gamma)
                if axis is grid:
                    shape = special.voigt_profile(offset, sigma, gamma) - shape
                inside = (index >= 0) & (index < axis.size)
                total += np.bincount(index[inside], (intensity * shape)[inside], axis.size)
        return cores + np.interp(grid, coarse, wings)


def _wing(offset: np.ndarray, gamma: np.ndarray) -> np.ndarray:
    """Lorentz's shape, with its peak replaced by the parabola that joins it smoothly."""
    beyond = np.maximum(offset**2, _CORE**2)
    square = beyond + gamma**2
    return gamma / np.pi / square * (1 + (beyond - offset**2) / square)


@cache
def molecules() -> dict[str, Any]:
    return json.loads(Path(__file__).with_name("molecules.json").read_text(encoding="utf-8"))


def read_lines(path: Path) -> Lines:
    """HITRAN's 160-character records of one gas, plain or gzipped."""
    data = read_bytes(path)
    try:
        text = data.decode("utf-8-sig")
        records = [line for line in text.splitlines() if line.strip()]
        gases = {int(line[:2]) for line in records}
        kinds = np.array(["1234567890AB".index(line[2]) for line in records])
        columns = [np.array([line[a:b] for line in records], float) for a, b in _COLUMNS]
    except (ValueError, IndexError):
        raise PlumeFluxError(
            unreadable(path.name)(tr("it is not in HITRAN's .par format"))
        ) from None
    gas = GASES.get(gases.pop()) if len(gases) == 1 else None
    if gas is None or kinds.max() >= len(molecules()[gas]["masses"]):
        raise PlumeFluxError(
            tr(
                "{file} must hold the lines of one gas: H2O, CO2 or CH4. Export them apart.",
                file=path.name,
            )
        )
    return Lines(gas, kinds, *columns)
