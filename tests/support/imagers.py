"""Methane in Sentinel-2 and Landsat bands, from marshsi's spectral table, and a foam patch."""

import csv
from functools import cache

import numpy as np
from scenes import write
from scipy import interpolate, io

MOL_M2_PER_PPB = 0.65 / 1822
# Dogniaux et al., Tables S2 and S3.
L8_TRAILS = (
    "1.92 1.86 1.64 1.75 1.58 1.80 1.56 2.19 1.89 2.05 1.76 2.22 1.98 2.43 1.99 2.04 2.25 1.76 "
    "2.10 2.05 1.79 1.83 1.88 2.25 2.45 2.09 1.79"
)
S2B_TRAILS = (
    "1.75 1.91 1.64 1.85 1.67 1.77 1.85 1.69 1.77 1.67 1.63 1.80 2.46 1.95 2.04 1.76 1.97 1.59 "
    "2.09 1.82 2.22 2.12 2.09 2.07 1.58 1.69 1.76 1.82 2.10 2.09 1.72 2.31 2.16 2.19 2.13 2.16 "
    "1.75 1.81"
)


@cache
def _curves(data, sensor):
    """Each band's transmittance against mol/m2, at an air mass of 2.305 under a 5800 K sun."""
    path = data / "methane-tables" / "output_Tch4_LUT_AMF_VZA_0_v2.nc"
    table = {k: v[:].astype(float) for k, v in io.netcdf_file(path, mmap=False).variables.items()}
    nm, added = table["wvl_mod"], np.linspace(0, 20, 201)
    depth = interpolate.interp1d(
        table["mr_ch4_arr"][:, 4], -np.log(table["t_ch4_arr"][..., 4]), fill_value="extrapolate"
    )(1800 + added / MOL_M2_PER_PPB)
    with (data / "instruments" / "swir_srf.csv").open() as file:
        rows = [row for row in csv.reader(file) if row[0] == sensor]
    curves = []
    for band in dict.fromkeys(row[1] for row in rows):
        response = np.array([row[2:] for row in rows if row[1] == band], float).T
        light = np.interp(nm, *response, 0, 0) * np.gradient(nm) / nm**5 / np.expm1(2480 / nm)
        through = light @ np.exp(-depth)
        curves.append(through / through[0])
    return added, curves


def through(data, sensor, mol_m2):
    """(2, ...): the transmittance of SWIR1 and SWIR2 with the sun 40 degrees from the zenith."""
    added, curves = _curves(data, sensor)
    return np.array([np.interp(mol_m2, added, curve) for curve in curves])


def write_pair(stem, pair, prefix="", **options):
    paths = [
        write(f"{stem}{n}.tif", band, **{"pixel": 20.0, "units": None} | options)
        for n, band in zip("ab", pair)
    ]
    return {f"{prefix}SWIR1": paths[0], f"{prefix}SWIR2": paths[1]}


def foam(data, cloud=False, peak=8.0, ratio=1.91, seed=0):
    """2 km of dark sea around 300 m of foam, under methane that peaks at its middle."""
    rng, (rows, cols) = np.random.default_rng(seed), np.indices((100, 100))
    squared = (rows - 50) ** 2 + (cols - 50) ** 2
    patch, methane = 0.05 * np.exp(-((squared / 45) ** 1.5)), peak * np.exp(-squared / 120)
    pair = np.array([patch, patch / ratio]) * through(data, "S2B", methane)
    pair += np.array([4e-4, 3e-4])[:, None, None] + rng.normal(0, 1.5e-4, pair.shape)
    if cloud:
        pair[:, :15, :30] = np.array([0.34, 0.3])[:, None, None]
    return pair, methane
