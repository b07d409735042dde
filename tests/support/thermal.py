"""Thermal scenes from real surfaces, MODTRAN and PNNL's methane. Shares no code with the plugin."""

import gzip
import re
from functools import cache
from types import SimpleNamespace

import cubes
import numpy as np
from scipy import ndimage

AIR = 293.0
SENSORS = {  # centres and width in um, and noise in W/(m2 sr um)
    "lwir": (np.linspace(7.55, 13.5, 128), 0.05, 0.008),
    "mwir": (np.linspace(2.5, 5.2, 128), 0.025, 0.002),
    "hytes": (np.linspace(7.52, 12.0, 256), 0.03, 0.025),
}
ON_MAP = {"map_info": "{UTM, 1, 1, 500000, 5000000, 10, 10, 33, North, WGS-84}"}
AT_296_K = 296 / 273.15  # PNNL's ppm m holds this much less gas than one at 0 C.


def planck(um, kelvin):
    h, c, k, metres = 6.62607e-34, 2.997925e8, 1.380649e-23, um * 1e-6
    return 2e-6 * h * c**2 / metres**5 / (np.exp(h * c / (k * metres * kelvin)) - 1)


def seen(sensor, um, values):
    centres, width, _ = SENSORS[sensor]
    weights = np.exp(-np.minimum(2.7726 * ((um - centres[:, None]) / width) ** 2, 500))
    weights *= np.abs(np.gradient(um))
    return np.einsum("bw,...w->...b", weights / weights.sum(axis=1, keepdims=True), values)


@cache
def laboratory(data):
    wavenumber, absorbance = np.loadtxt(data / "spectroscopy" / "CH4_25T.TXT.gz").T
    return 1e4 / wavenumber, np.log(10) * AT_296_K * absorbance


@cache
def _absorbed(data, sensor):
    um, depth = laboratory(data)
    own = ((um > 2.9) & (um < 4.2)) if sensor == "mwir" else ((um > 7.0) & (um < 9.0))
    levels = np.append(0, np.geomspace(10, 50_000, 40))
    table = seen(sensor, um[own], 1 - np.exp(-levels[:, None] * depth[own]))
    centres = SENSORS[sensor][0]
    return levels, table * ((centres > um[own].min()) & (centres < um[own].max()))


@cache
def surfaces(data, sensor):
    found, fine = {}, np.arange(2.3, 13.8, 0.004)
    for path in sorted((data / "thermal" / "surfaces").iterdir()):
        text = gzip.decompress(path.read_bytes()).decode("latin1")
        rows = np.array(re.findall(r"(?m)^\s*([\d.]+)\s+([-\d.]+)\s*$", text), float)
        um, percent = rows[np.argsort(rows[:, 0])].T
        found[path.name] = 1 - seen(sensor, fine, np.interp(fine, um, percent / 100))
    return found


@cache
def atmosphere(data, sensor, water="2.0", share=0.15):
    """Transmittance, upwelling and downwelling. MODTRAN looks down from 20 km; a lower flight has
    a ``share`` of its optical depth. The MWIR is modelled from water's lines and a CO2 band."""
    centres = SENSORS[sensor][0]
    if sensor == "mwir":
        with gzip.open(data / "spectroscopy" / "H2O_0650-5405.par.gz", "rt") as file:
            at, strength = np.array([[line[3:15], line[15:25]] for line in file], float).T
        edges = np.arange(1800, 4200, 0.25)
        lines = ndimage.gaussian_filter1d(np.histogram(at, edges, weights=strength)[0], 0.7) / 0.25
        um = 1e4 / edges[1:]
        depth = 3.3e22 * float(water) * lines + 300 * np.exp(-(((um - 4.27) / 0.06) ** 2)) + 0.03
        clear, sky = (seen(sensor, um, np.exp(-depth * n)) for n in (share, 1.66))
        return clear, (1 - clear) * planck(centres, AIR - 3), (1 - sky) * planck(centres, AIR - 8)
    with gzip.open(next((data / "thermal").glob(f"H2OSTR-{water}*")), "rt") as file:
        rows = np.array([line.split()[:26] for line in file.readlines()[5:]], float).T
    um, clear, per_um = rows[0] / 1000, rows[24], 1e7 / rows[8]
    up, down = (rows[11] + rows[12]) * per_um, rows[16] * per_um / clear.clip(1e-6)
    down = np.where(clear < 0.02, planck(um, 288), down)
    if share < 1:
        ozone = (um > 9.3) & (um < 10.05)
        clear = np.interp(um, um[~ozone], clear[~ozone]).clip(1e-4) ** share
        up = (1 - clear) * planck(um, AIR - 3)
    terms = [seen(sensor, um, each) for each in (clear, up, down)]
    # Beyond 12 um, the wing of CO2's band closes the window.
    closing, beyond = np.exp(-share * 3 * ((centres - 12).clip(0) / 1.5) ** 4), centres > 12
    last = [each[~beyond][-1] for each in terms]
    black, edge = planck(centres, 285), planck(12.0, 285)
    terms[0] = np.where(beyond, last[0] * closing, terms[0])
    for n in (1, 2):
        terms[n] = np.where(beyond, black * (1 - (1 - last[n] / edge) * closing), terms[n])
    return terms


def plume(shape, peak, at=(0.5, 0.5), width=(14, 6)):
    return cubes.blob(shape, shape[0] * at[0], shape[1] * at[1], peak, width)


def scene(data, sensor="lwir", ppm_m=0.0, contrast=10.0, seed=0, shape=(128, 128), **options):
    """Patches of every surface, with bare ones hotter. Under the plume, the ground looks
    ``contrast`` warmer than the air. Options: ``water``, ``share``, ``sun`` and ``paint``."""
    rng, (um, _, noise) = np.random.default_rng(seed), SENSORS[sensor]
    sun, paint = options.pop("sun", None), options.pop("paint", None)
    clear, up, down = atmosphere(data, sensor, **options)
    names, library = zip(*surfaces(data, sensor).items())
    black = np.array([bool(re.search("^veg|tapwater", name)) for name in names])
    seeds = np.ones(shape, bool)
    seeds.flat[rng.choice(seeds.size, seeds.size // 250, replace=False)] = False
    rows, cols = ndimage.distance_transform_edt(seeds, return_indices=True)[1]
    odds = 1 + 2.0 * black
    cover = rng.choice(len(names), shape, p=odds / odds.sum())[rows, cols]
    emissivity = ndimage.uniform_filter(np.array(library, "f4")[cover], (2, 2, 1))
    if paint:
        paint(emissivity, um)
    waves = ndimage.gaussian_filter(rng.standard_normal(shape), 5)
    varied = 3 * waves / waves.std() + rng.normal(0, 2, shape)[rows, cols] - 3 * black[cover]
    ppm_m = np.broadcast_to(ppm_m, shape)
    under = np.clip(ppm_m / max(ppm_m.max(), 1) * 30, 0, 1)
    kelvin = AIR + contrast + varied * (1 - 0.85 * under)
    leaving = emissivity * planck(um, kelvin[..., None]) + (1 - emissivity) * down
    levels, table = _absorbed(data, sensor)

    def absorbed(column):
        return np.stack([np.interp(column, levels, band) for band in table.T], axis=-1)

    leaving += absorbed(ppm_m) * (planck(um, AIR) - leaving)
    if sun is not None:
        slant = 1 / np.cos(np.radians(sun))
        light = planck(um, 5700) * 2.16e-5 / slant * clear ** (2 * slant)
        leaving += (1 - emissivity) * light * (1 - absorbed(ppm_m * (1 + slant)))
    radiance = clear * leaving + up + noise * rng.standard_normal(leaving.shape)
    truth = {"emissivity": emissivity, "kelvin": kelvin, "clear": clear, "up": up, "cover": cover}
    return SimpleNamespace(radiance=radiance, sensor=sensor, um=um, ppm_m=ppm_m, **truth)


def save(own, path="cube.img", **fields):
    widths = np.full(own.um.size, SENSORS[own.sensor][1])
    return cubes.write_envi(path, own.radiance, own.um, widths, **fields)
