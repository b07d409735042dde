"""Radiance with methane in it, from mag1c's ch4.lut. None of it uses the code under test."""

import re
from functools import cache
from pathlib import Path

import numpy as np
from scipy import interpolate, ndimage

LEVELS = np.array([0, 500, 1000, 2000, 4000, 8000, 16000.0])
CENTRE = np.linspace(2125, 2485, 50)
FWHM = np.full(50, 8.5)
_TYPES = {"u1": 1, "i2": 2, "i4": 3, "f4": 4, "f8": 5, "u2": 12}
_ORDERS = {"bil": (0, 2, 1), "bip": (0, 1, 2), "bsq": (2, 0, 1)}


def listed(header, key):
    text = re.search(rf"^{key}\s*=\s*\{{(.*?)\}}", Path(header).read_text(), re.S | re.M)[1]
    return np.array(text.split(","), float)


@cache
def _lut(data):
    folder = data / "methane-tables"
    return listed(folder / "ch4.hdr", "wavelength"), np.fromfile(folder / "ch4.lut").reshape(-1, 7)


def band_radiance(data, centre, fwhm):
    """(levels, bands); flat where the table does not reach."""
    wavelength, radiance = _lut(data)
    response = np.exp(-4 * np.log(2) * ((wavelength - centre[:, None]) / fwhm[:, None]) ** 2)
    response[centre < 1410] = wavelength < 1401
    return np.einsum("bw,wl->lb", response, radiance) / response.sum(axis=1)


def transmittance(data, ppm_m, centre=CENTRE, fwhm=FWHM):
    table = band_radiance(data, centre, fwhm)
    return np.exp(interpolate.CubicSpline(LEVELS, np.log(table / table[0]))(ppm_m))


def blob(shape, row, col, peak, width=(4.0, 4.0)):
    rows, cols = np.indices(shape)
    return peak * np.exp(-0.5 * (((rows - row) / width[0]) ** 2 + ((cols - col) / width[1]) ** 2))


def clutter(data, name):
    """Real AVIRIS-Classic counts as (lines, samples, bands), with centres and widths."""
    header = data / "aviris-clutter" / f"{name}.hdr"
    counts = np.fromfile(header.with_suffix(".img"), "<i2").reshape(100, -1, 100)
    return (
        counts.transpose(0, 2, 1).astype(float),
        listed(header, "wavelength"),
        listed(header, "fwhm"),
    )


def radiance(data, ppm_m, centre=CENTRE, fwhm=FWHM, seed=0, stripes=0.0, noise=1.0):
    """In uW/(cm2 nm sr), over patchy ground, with photon and read noise."""
    rng = np.random.default_rng(seed)

    def field():
        smooth = ndimage.gaussian_filter(rng.standard_normal(ppm_m.shape), 3, mode="wrap")
        return (smooth / smooth.std())[..., None]

    x = (centre - 2300) / 200
    log_albedo = 0.45 * field() + 0.04 * field() * np.tanh(x) + 0.02 * field() * np.cos(2 * x)
    log_albedo += 0.01 * field() * np.exp(-(((centre - 2205) / 20) ** 2))
    clear = band_radiance(data, centre, fwhm)[0]
    clean = 0.45 * (clear / clear[centre > 2100].max()).clip(0.05, 3) * np.exp(log_albedo)
    clean *= transmittance(data, ppm_m, centre, fwhm)
    clean *= 1 + stripes * rng.standard_normal(clean.shape[1:])
    sigma = noise * np.sqrt(5e-4**2 + 1.5e-6 * clean)
    return (clean + sigma * rng.standard_normal(clean.shape)).astype(np.float32)


def write_envi(path, cube, centre=CENTRE, fwhm=FWHM, interleave="bil", kind="<f4", **fields):
    """``cube`` is (lines, samples, bands). In a field's name, _ stands for a space."""
    path = Path(path).absolute()
    with path.open("wb") as file:
        file.write(bytes(fields.get("header_offset", 0)))
        np.ascontiguousarray(cube.transpose(_ORDERS[interleave]), kind).tofile(file)
    header = {
        "samples": cube.shape[1],
        "lines": cube.shape[0],
        "bands": cube.shape[2],
        "data_type": _TYPES[kind[1:]],
        "interleave": interleave,
        "byte_order": int(kind[0] == ">"),
        "wavelength": centre,
        "fwhm": fwhm,
    } | fields
    lines = ["ENVI"]
    for key, value in header.items():
        text = "{" + " , ".join(map(str, value)) + "}" if np.ndim(value) else value
        lines += [f"{key.replace('_', ' ')} = {text}"] * (value is not None)
    path.with_suffix(".hdr").write_text("\n".join(lines) + "\n")
    return path
