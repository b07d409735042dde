"""Test scenes from closed forms. Nothing here uses the code under test."""

import json
from pathlib import Path

import numpy as np
from osgeo import gdal, gdal_array, osr
from scipy import ndimage, special

KG_M2_PER_PPM_M = 7.158e-7
# On the central meridian of UTM 33N, where grid north is true north.
EAST, NORTH, UTM = 500_000.0, 5_000_000.0, "EPSG:32633"
UTM_SCALE = 0.9996


def write(path, values, pixel=10.0, crs=UTM, transform=None, units="ppm m", nodata=None, tags=()):
    values = np.asarray(values)
    values = values.astype(np.float32) if values.dtype == float else values
    bands = values.reshape(-1, *values.shape[-2:])
    kind = gdal_array.NumericTypeCodeToGDALTypeCode(values.dtype.type)
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), *bands.shape[::-1], kind)
    dataset.SetGeoTransform(transform or (EAST, pixel, 0, NORTH, 0, -pixel))
    if crs:
        reference = osr.SpatialReference()
        reference.SetFromUserInput(crs)
        dataset.SetSpatialRef(reference)
    dataset.SetMetadata(dict(tags))
    for number, band in enumerate(bands, 1):
        dataset.GetRasterBand(number).WriteArray(band)
        dataset.GetRasterBand(number).SetUnitType(units or "")
        if nodata is not None:
            dataset.GetRasterBand(number).SetNoDataValue(nodata)
    dataset.FlushCache()
    return Path(path).absolute()


def write_frames(frames, stem="frame", **options):
    return [write(f"{stem}{n}.tif", values, **options) for n, values in enumerate(frames, 1)]


def read(path):
    return gdal.Open(str(path)).ReadAsArray().astype(float)


def read_band(path, number=1):
    """With NaN for no data."""
    dataset = gdal.Open(str(path))
    band = dataset.GetRasterBand(number)
    values = band.ReadAsArray().astype(float)
    return np.where(values == band.GetNoDataValue(), np.nan, values)


def at(col, row, pixel=10.0):
    """Map coordinates of a pixel's centre."""
    return EAST + (col + 0.5) * pixel, NORTH - (row + 0.5) * pixel


def point(col, row, pixel=10.0):
    return "{},{} [{}]".format(*at(col, row, pixel), UTM)


def layer(path, geometries, crs=UTM, names=None):
    features = [
        {"type": "Feature", "properties": {"name": name}, "geometry": geometry}
        for geometry, name in zip(geometries, names or [None] * len(geometries))
    ]
    crs = {"type": "name", "properties": {"name": crs}}
    Path(path).write_text(
        json.dumps({"type": "FeatureCollection", "crs": crs, "features": features})
    )
    return Path(path).absolute()


def box(left, top, right, bottom, pixel=10.0):
    """The polygon around ``values[top:bottom, left:right]``."""
    corners = [(left, top), (right, top), (right, bottom), (left, bottom), (left, top)]
    return {"type": "Polygon", "coordinates": [[at(c - 0.5, r - 0.5, pixel) for c, r in corners]]}


def dot(col, row, pixel=10.0):
    return {"type": "Point", "coordinates": at(col, row, pixel)}


def gaussian_plume(shape, source, rate=500.0, speed=4.0, heading=90.0, pixel=10.0, length=np.inf):
    """A steady plume in ppm m: every section across it holds rate / speed."""
    rows, cols = np.indices(shape)
    east, north = (cols - source[0]) * pixel, (source[1] - rows) * pixel
    sin, cos = np.sin(np.radians(heading)), np.cos(np.radians(heading))
    along, across = east * sin + north * cos, east * cos - north * sin
    width = 0.8 * pixel + 0.07 * along.clip(0)
    share = special.ndtr((across + pixel / 2) / width) - special.ndtr((across - pixel / 2) / width)
    inside = (along / pixel + 0.5).clip(0, 1) * (along < length)
    return rate / 3600 / speed * share / pixel * inside / KG_M2_PER_PPM_M


def noise(shape, sigma, seed=0, blur=0.0):
    """Gaussian noise whose autocovariance is sigma^2 exp(-d^2 / (4 blur^2))."""
    white = np.random.default_rng(seed).standard_normal(shape)
    if not blur:
        return sigma * white
    return sigma * 2 * np.sqrt(np.pi) * blur * ndimage.gaussian_filter(white, blur, mode="wrap")


def puff_frames(shape, source, velocity, times, rate=300.0, pixel=5.0, seed=0, spread=0.05):
    """Puffs of random mass that all travel at ``velocity`` (east, north), in ppm m.

    A time may be an array of one time for each pixel.
    """
    rng = np.random.default_rng(seed)
    speed = np.hypot(*velocity)
    step = 1.5 * pixel / speed
    born = np.arange(-1.2 * np.hypot(*shape) * pixel / speed, np.max(times[-1]) + step, step)
    masses = rate / 3600 * step * rng.gamma(6, 1 / 6, born.size)
    swing = ndimage.gaussian_filter1d(rng.standard_normal(born.size), 6) * 4.5
    aside = swing * 0.7 + rng.standard_normal(born.size) * 0.7
    normal = np.array([velocity[1], -velocity[0]]) / speed
    frames = []
    for time in times:
        image, time = np.zeros(shape), np.broadcast_to(time, shape)
        reach = np.ptp(time) * speed / pixel
        for start, mass, side in zip(born, masses, aside):

            def place(now, start=start, side=side):
                distance = speed * np.clip(now - start, 0, None)
                shift = spread * 2 * np.sqrt(distance * 60) * side
                east, north = (v / speed * distance + n * shift for v, n in zip(velocity, normal))
                width = pixel + spread * np.sqrt(distance * 60)
                return source[0] + east / pixel, source[1] - north / pixel, width / pixel

            col, row, width = place(time.flat[0])
            span = 4 * width + reach + 1
            window = np.s_[
                max(int(row - span), 0) : max(int(row + span), 0),
                max(int(col - span), 0) : max(int(col + span), 0),
            ]
            now = time[window]
            if now.size:
                rows, cols = np.ogrid[: shape[0], : shape[1]]
                col, row, width = place(now if reach else now.flat[0])
                squared = (cols[:, window[1]] - col) ** 2 + (rows[window[0]] - row) ** 2
                density = np.exp(-squared / (2 * width**2)) / (2 * np.pi * (width * pixel) ** 2)
                image[window] += mass * density * (now >= start) / KG_M2_PER_PPM_M
        frames.append(image)
    return frames
