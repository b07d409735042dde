"""A flight like that of Krautwurst et al., in closed form. Places are metres east and north."""

import json
from pathlib import Path

import numpy as np
from pyproj import Transformer
from scenes import layer, write
from scipy import ndimage, special

CRS, ORIGIN = "EPSG:32630", (500_000.0, 4_460_000.0)
PIXEL, SWATH, SPEED, COLUMN = 110.0, 3000.0, 5.0, 3.8e19
KG_M2_PER_PERCENT = 0.01 * COLUMN * 1e4 / 6.02214e23 * 0.016043
WIND = {"WIND_SPEED": SPEED, "WIND_FROM": 205, "BACKGROUND_COLUMN": COLUMN}
SOURCE = "{},{} [{}]".format(*ORIGIN, CRS)


def anomaly(x, y, sources=((0, 10_000),), gusts=None):
    """Percent, with a gradient. A source is its distance downwind and its rate."""
    sin, cos = np.sin(np.radians(25)), np.cos(np.radians(25))
    along, across, column = x * sin + y * cos, x * cos - y * sin, 0
    for start, rate in sources:
        width = 250 + 0.06 * (along - start).clip(0)
        density = rate / 3600 / SPEED * special.ndtr((along - start) / 100)
        column += density * np.exp(-0.5 * (across / width) ** 2) / (np.sqrt(2 * np.pi) * width)
    column *= gusts(along) if gusts else 1
    return (100 + column / KG_M2_PER_PERCENT) * (1.004 + 4e-7 * x) - 100


def gusty(seed, share=0.2, length=400):
    """A factor on the gas at each distance, with this correlation length."""
    white = np.random.default_rng([seed, 1]).standard_normal(2000)
    series = ndimage.gaussian_filter1d(white, length / 20 / (2 * np.sqrt(np.pi)), mode="wrap")
    return lambda along: (
        1 + share * np.interp(along, np.arange(2000) * 20 - 5000, series / series.std())
    )


def swath(name, north, seed=0, hole=None, noise=0.4, **plume):
    """A leg flown east at this distance north."""
    x, y = np.meshgrid(np.arange(-60, 110) * PIXEL, north - (np.arange(28) - 13.5) * PIXEL)
    values = anomaly(x, y, **plume) + np.random.default_rng(seed).normal(0, noise, x.shape)
    if hole:
        values[hole(x, y)] = np.nan
    corner = ORIGIN[0] + x[0, 0] - PIXEL / 2, PIXEL, 0, ORIGIN[1] + y[0, 0] + PIXEL / 2, 0, -PIXEL
    return write(name, values, crs=CRS, transform=corner, units="percent")


def areas(left=-2600, right=2600, wide=3500):
    """PLUME and BACKGROUND, as strips along the wind."""

    def strip(a, b):
        corners = [
            (x + y * np.tan(np.radians(25)), y)
            for x, y in ((a, -4e3), (b, -4e3), (b, 14e3), (a, 14e3), (a, -4e3))
        ]
        return {"type": "Polygon", "coordinates": [(np.array(corners) + ORIGIN).tolist()]}

    beside = [strip(left - wide, left), strip(right, right + wide)]
    return {
        "PLUME": layer("plume.geojson", [strip(left, right)], CRS),
        "BACKGROUND": layer("background.geojson", beside, CRS),
    }


def transects(*norths, area=None):
    lines = [np.add([(-6500, north), (11_900, north)], ORIGIN).tolist() for north in norths]
    path = layer(
        "legs.geojson", [{"type": "LineString", "coordinates": line} for line in lines], CRS
    )
    content = json.loads(path.read_text())
    for feature, name in zip(content["features"], area or []):
        feature["properties"]["area"] = name
    path.write_text(json.dumps(content))
    return {"TRANSECT": path, "SWATH_WIDTH": SWATH}


def track(name, norths, seed=0, hole=None, **plume):
    """Back and forth, with turns, uneven steps and a wander of 250 m."""
    rng, x, y = np.random.default_rng(seed), [], []
    for number, north in enumerate(norths):
        east = -6000 + np.cumsum(rng.uniform(1, 9, 3500))
        x.append(east[:: -1 if number % 2 else 1])
        y.append(north + 250 * np.sin(east / 700 + number))
        if number + 1 < len(norths):
            turn, radius = np.linspace(0, np.pi, 200), (norths[number + 1] - north) / 2
            x.append(x[-1][-1] + (-1) ** number * radius * np.sin(turn))
            y.append(north + radius * (1 - np.cos(turn)))
    x, y = np.concatenate(x), np.concatenate(y)
    values = anomaly(x, y, **plume) + rng.normal(0, 0.5, x.size)
    if hole:
        values[hole(x, y)] = np.nan
    lon, lat = Transformer.from_crs(CRS, 4326, always_xy=True).transform(
        x + ORIGIN[0], y + ORIGIN[1]
    )
    np.savetxt(
        name, np.c_[lat, lon, values], "%.8f", ",", header="lat,lon,anomaly_percent", comments=""
    )
    return {"INPUT": Path(name).absolute(), "FIELD": "anomaly_percent"}
