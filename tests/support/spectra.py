"""Spectra and lidar pulses by a line-by-line model that shares nothing with the code under test."""

import gzip
from functools import cache

import numpy as np
from scipy import special

GROUND, MIXED_TOP, AIRCRAFT, SUN = 734.0, 2400.0, 8371.0, 25.8
CENTRE, FWHM = np.arange(1580, 1680, 0.3), 1.0
_GRID = np.arange(5940, 6345, 0.01)
_EDGES = np.array([GROUND, 1500, MIXED_TOP, 4000, 6000, AIRCRAFT, 12_000, 18_000, 50_000])
_GASES = {"CH4": (16.03, 1.5, 2e-24), "CO2": (44.0, 1.0, 2e-26), "H2O": (18.0, 1.5, 2e-27)}


@cache
def _lines(data, gas):
    path = next((data / "spectroscopy").glob(f"{gas}_5*.par.gz"))
    cuts = (3, 15), (15, 25), (35, 40), (45, 55), (55, 59), (59, 67)
    with gzip.open(path, "rt") as file:
        return np.array([[float(line[a:b]) for a, b in cuts] for line in file])


def section(data, gas, grid, hpa, kelvin, reach=4.0, weakest=None):
    mass, rotors, usual = _GASES[gas]
    lines, total = _lines(data, gas), np.zeros(grid.size)
    for centre, strength, width, energy, power, shift in lines[lines[:, 1] > (weakest or usual)]:
        near = slice(*np.searchsorted(grid, [centre - reach, centre + reach]))
        strength *= (296 / kelvin) ** rotors * np.exp(-1.43878 * energy * (1 / kelvin - 1 / 296))
        doppler = centre / 2.998e8 * np.sqrt(2 * 8314.5 * kelvin / mass)
        z = grid[near] - centre + (1j * width * (296 / kelvin) ** power - shift) * hpa / 1013.25
        total[near] += strength * special.wofz(z / doppler).real / doppler / np.sqrt(np.pi)
    return total


def air(data, edges):
    """Each layer's pressure, temperature, molecules/cm2, and the shapes of the gases' profiles."""
    table = np.genfromtxt(data / "atmospheres" / "table_1f.csv", delimiter=",", names=True)
    pressure = np.exp(np.interp(edges / 1000, table["z"], np.log(table["p"])))
    middle = (pressure[1:] + pressure[:-1]) / 2
    kelvin, methane, water = (
        np.interp(-middle, -table["p"], table[k]) for k in ("t", "CH4", "H2O")
    )
    molecules = -np.diff(pressure) * 2.1201e22 / (1 + 0.622e-6 * water)
    methane *= 1876e-9 * molecules.sum() / (methane @ molecules)
    return middle, kelvin, molecules, {"CH4": methane, "CO2": 417e-6, "H2O": 1e-6 * water}


@cache
def _depths(data):
    """The background's, that of the lowest layer, and that of 1 % more methane when mixed."""
    hpa, kelvin, molecules, fractions = air(data, _EDGES)
    paths = 1 / np.cos(np.radians(SUN)) + (_EDGES[1:] <= AIRCRAFT)
    sections = {
        g: np.array([section(data, g, _GRID, *layer) for layer in zip(hpa, kelvin)]) for g in _GASES
    }
    layers = sum((paths * molecules * fractions[g])[:, None] * sections[g] for g in _GASES)
    mixed = molecules * (_EDGES[1:] <= MIXED_TOP)
    percent = (
        0.01 * (molecules @ fractions["CH4"]) * (paths * mixed / mixed.sum()) @ sections["CH4"]
    )
    with gzip.open(data / "spectroscopy" / "solar_spectrum_merged.dat.gz", "rt") as file:
        sun = np.loadtxt(file, skiprows=3)[::-1]
    return layers.sum(axis=0), layers[0], percent, np.interp(_GRID, *sun.T)


def spectrum(data, percent=0.0, path=1.0, shift=0.0, higher=0.0):
    """``path`` scales all absorption, and ``higher`` raises the ground."""
    clean, lowest, plume, sun = _depths(data)
    light = sun * np.exp(-path * (clean + percent * plume - lowest * higher / (1500 - GROUND)))
    return _slit(shift) @ light


@cache
def _slit(shift):
    slit = np.exp(-2.7726 * np.minimum(((1e7 / _GRID - (CENTRE + shift)[:, None]) / FWHM) ** 2, 50))
    return slit / slit.sum(axis=1, keepdims=True)


@cache
def lidar_depths(data):
    """One-way: of 1900 ppb below the aircraft, and of 1 % of such a column when mixed."""
    edges = np.concatenate(
        [np.linspace(GROUND, MIXED_TOP, 4), np.linspace(MIXED_TOP, AIRCRAFT, 7)[1:], [7e4]]
    )
    hpa, kelvin, molecules, _ = air(data, edges)
    grid = np.array([1e7 / 1645.86, 1e7 / 1645.55])
    sections = [
        np.diff(section(data, "CH4", grid, *layer, 25, 1e-25))[0] for layer in zip(hpa, kelvin)
    ]
    weights = (sections * molecules)[:-1]
    return 1900e-9 * weights.sum(), 19e-9 * molecules.sum() * weights[:3].sum() / molecules[
        :3
    ].sum()
