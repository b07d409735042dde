"""Flights, and a slow ray tracer that shares nothing with the code under test."""

from pathlib import Path

import numpy as np
from osgeo import gdal, gdal_array
from pyproj import Geod, Transformer
from scipy import interpolate

GEOD = Geod(ellps="WGS84")
COLUMNS = ("time", "lat", "lon", "altitude", "roll", "pitch", "heading")
BIG_BUTTE, VERMONT = (-113.03, 43.385, 4200.0), (-71.30, 44.25, 3500.0)


def flight(seconds, start, course=0.0, speed=80.0, sway=1.0, pitch=None):
    """Rows of ``COLUMNS``. With the default course, the heading crosses north."""
    ones = np.ones_like(seconds)
    lon, lat, _ = GEOD.fwd(start[0] * ones, start[1] * ones, course * ones, speed * seconds)
    roll = sway * 6 * np.sin(seconds / 1.7)
    pitch = sway * (2 + 1.5 * np.sin(seconds / 2.9)) if pitch is None else pitch
    heading = (course + sway * 4 * np.sin(seconds / 2.3 - 1)) % 360
    altitude = start[2] + sway * 10 * np.sin(seconds / 5)
    return np.column_stack([seconds, lat, lon, altitude, roll, pitch, heading])


def write_navigation(path, rows, columns=COLUMNS):
    np.savetxt(path, rows, "%.10f", ",", header=",".join(columns), comments="")
    return Path(path).absolute()


def write_raw(path, values, units="ppm m", names=()):
    values = np.array(values, ndmin=3)
    dataset = gdal.GetDriverByName("GTiff").CreateCopy(str(path), gdal_array.OpenArray(values))
    for number in range(len(values)):
        dataset.GetRasterBand(number + 1).SetUnitType(units)
        dataset.GetRasterBand(number + 1).SetDescription(names[number] if names else "")
    return Path(path).absolute()


def surface(dem):
    """Height at a longitude and latitude, bilinear between the posts."""
    dataset = gdal.Open(str(dem))
    left, width, _, top, _, height = dataset.GetGeoTransform()
    x = left + width * (np.arange(dataset.RasterXSize) + 0.5)
    y = top + height * (np.arange(dataset.RasterYSize) + 0.5)
    heights = dataset.ReadAsArray()[::-1].astype(float)
    table = interpolate.RegularGridInterpolator((y[::-1], x), heights, bounds_error=False)
    project = Transformer.from_crs(4326, dataset.GetProjection(), always_xy=True).transform
    return lambda lon, lat: table(project(lon, lat)[::-1])


def turn(roll, pitch, heading):
    (cr, cp, ch), (sr, sp, sh) = (f(np.radians([roll, pitch, heading])) for f in (np.cos, np.sin))
    return (
        np.array([[ch, -sh, 0], [sh, ch, 0], [0, 0, 1]])
        @ np.array([[cp, 0, sp], [0, 1, 0], [-sp, 0, cp]])
        @ np.array([[1, 0, 0], [0, cr, -sr], [0, sr, cr]])
    )


def pinhole(samples, field_of_view):
    edges = np.linspace(-1, 1, samples + 1) * np.tan(np.radians(field_of_view / 2))
    return np.column_stack([np.zeros(samples), (edges[1:] + edges[:-1]) / 2, np.ones(samples)])


def trace(row, looks, ground, lever=(0, 0, 0)):
    """(3, looks): the first point below the ground, in steps of 2 m and then by halving."""
    _, lat, lon, altitude, *attitude = row
    local = Transformer.from_pipeline(
        "+proj=pipeline +step +proj=cart +ellps=WGS84 +step +proj=topocentric +ellps=WGS84 "
        f"+lon_0={lon} +lat_0={lat} +h_0={altitude}"
    )
    body = turn(*attitude)
    rays = looks @ body.T / np.linalg.norm(looks, axis=1)[:, None]

    def at(distance):
        north, east, down = np.moveaxis(body @ lever + distance[..., None] * rays, -1, 0)
        return np.array(local.transform(east, north, -down, direction="INVERSE"))

    def below(distance):
        lon, lat, height = at(distance)
        return height < ground(lon, lat)

    steps = np.arange(0, 1.6 * altitude, 2.0)
    far = steps[below(steps[:, None] + 0 * rays[:, 0]).argmax(axis=0)]
    for halving in range(12):
        far = far - 0.5**halving * below(far - 0.5**halving)
    return at(far)


def metres_apart(first, second):
    return np.hypot(GEOD.inv(*first[:2], *second[:2])[2], first[2] - second[2])
