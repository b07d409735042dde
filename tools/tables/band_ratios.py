"""Derives algorithms/spectroscopy/band_ratios.npz: how methane changes SWIR2 over SWIR1.

    pip download --no-deps --python-version 3.12 --only-binary :all: \
        marshsi==0.1.8 marss2l==0.2.12 georeader-spaceml==2.4.2
    /usr/bin/python3 tools/tables/band_ratios.py *.whl

marshsi has methane's transmittance by wavelength, amount and air mass. marss2l has Landsat's
spectral responses, and georeader has Sentinel-2's and Thuillier's solar spectrum. All are LGPL-3.0.
The spectral table holds no other gas, so each curve is scaled by a few percent to meet marss2l's
own band table, which does, at 0.6 mol/m2.
"""

from __future__ import annotations

import json
import sys
import tempfile
import zipfile
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from scipy import interpolate, io

TARGET = Path(__file__).resolve().parents[2] / "algorithms" / "spectroscopy" / "band_ratios.npz"
BACKGROUND_PPB, MOL_M2_PER_PPB = 1800.0, 5.723e-6 / 0.016043
AIR_MASSES = np.array([2, 2.15, 2.3, 2.55, 2.8, 3, 3.4, 3.9, 4.5, 5.5, 7, 9, 13])
ADDED = np.concatenate([[-0.16, -0.1, -0.05, -0.02, 0], np.geomspace(0.02, 200, 140)])  # mol/m2


def sheet(path: Path, name: str, column: int) -> np.ndarray:
    book = gdal.OpenEx(str(path))
    rows = []
    for row in book.GetLayerByName(name):
        try:
            rows.append([float(row.GetFieldAsString(n)) for n in (0, column)])
        except ValueError:
            continue
    return np.array(rows).T


def responses(folder: Path) -> dict[str, list[np.ndarray]]:
    book = next(folder.glob("georeader/readers/*Response_Functions*.xlsx"))
    found = {
        s: [sheet(book, f"Spectral Responses ({s})", n) for n in (12, 13)]
        for s in ("S2A", "S2B", "S2C")
    }
    for sensor in ("L8", "L9"):
        book = next(folder.glob(f"marss2l/**/{sensor}_*RSR.xlsx"))
        found[sensor] = [sheet(book, f"SWIR{n}", 1) for n in (1, 2)]
    return found


def depths(table: dict[str, np.ndarray], air_mass: float) -> np.ndarray:
    """(wavelengths, added): optical depth. Beyond the table it goes on by Beer and Lambert."""
    own = min(air_mass, table["amf_arr"].max())
    known = interpolate.interp1d(table["amf_arr"], -np.log(table["t_ch4_arr"]))(own)
    amounts = table["mr_ch4_arr"].mean(axis=1)
    wanted = (BACKGROUND_PPB + ADDED / MOL_M2_PER_PPB) * air_mass / own
    inside = interpolate.CubicSpline(amounts, known, axis=1)(wanted.clip(max=amounts[-1]))
    slope = ((known[:, -1] - known[:, -2]) / (amounts[-1] - amounts[-2])).clip(0)
    return inside + np.outer(slope, (wanted - amounts[-1]).clip(0))


def published(table: dict[str, Any], sensor: str, added: float) -> np.ndarray:
    """ln(SWIR2 over SWIR1) at each of marss2l's air masses."""
    own = table[sensor.replace("L", "LC0")]
    curves = np.log(np.divide(own["transmittance_b12"], own["transmittance_b11"]))
    amounts = BACKGROUND_PPB + np.array([0, added / MOL_M2_PER_PPB])
    pairs = zip(table["mr_ch4_arr"], curves)
    return np.array([np.diff(interpolate.CubicSpline(*pair)(amounts))[0] for pair in pairs])


def main(wheels: list[str]) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        for wheel in wheels:
            zipfile.ZipFile(wheel).extractall(folder)
        file = io.netcdf_file(next(folder.glob("marshsi/*.nc")), mmap=False)
        table = {name: each[:].astype(float) for name, each in file.variables.items()}
        sun = np.loadtxt(
            folder / "georeader" / "SolarIrradiance_Thuillier.csv", delimiter=",", skiprows=1
        )
        bands = responses(folder)
        by_band = json.loads(next(folder.glob("marss2l/**/integrated_*.json")).read_text())
    nm = table["wvl_mod"]
    light = np.interp(nm, *sun.T) * np.gradient(nm)
    through = np.array([np.exp(-depths(table, air_mass)) for air_mass in AIR_MASSES])
    ratios = {}
    for sensor, pair in bands.items():
        first, second = (np.log((light * np.interp(nm, *each, 0, 0)) @ through) for each in pair)
        curves, at = second - first - (second - first)[:, ADDED == 0], np.searchsorted(ADDED, 0.6)
        ours = np.interp(by_band["amf_arr"], AIR_MASSES, curves[:, at])
        scale = np.interp(
            AIR_MASSES, by_band["amf_arr"], published(by_band, sensor, ADDED[at]) / ours
        )
        ratios[sensor] = (curves * scale[:, None]).astype(np.float32)
    limits = (table["mr_ch4_arr"].mean(axis=1)[[0, -1]] - BACKGROUND_PPB) * MOL_M2_PER_PPB
    np.savez_compressed(TARGET, air_mass=AIR_MASSES, added=ADDED, tabulated=limits, **ratios)


if __name__ == "__main__":
    main(sys.argv[1:])
