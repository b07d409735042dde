"""Positions from rational polynomial coefficients, by GDAL's transformer."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

import numpy as np
from osgeo import gdal
from scipy import ndimage

from ...core.errors import PlumeFluxError
from ...core.gdal_errors import gdal_errors, unreadable
from ...core.grid import LONLAT
from ...core.product import Positions
from ...core.text import tr
from ...core.user_input import Surface
from ..dataset import band_units, height_unit, open_dataset

_KNOTS = 17


def pixels_between(
    name: str, terms: list[Mapping[str, str]], shape: tuple[int, int], height: float
) -> np.ndarray:
    """(2, lines, samples): the second camera's line and sample for each pixel of the first."""
    knots = np.meshgrid(*(np.linspace(0, size - 1, _KNOTS) for size in shape), indexing="ij")
    points = (np.reshape(knots[::-1], (2, -1)).T + 0.5).tolist()
    with gdal_errors(unreadable(name)):
        for inverse, each in enumerate(terms):
            found, _ = _camera(each, shape, _at(height)).TransformPoints(inverse, points)
            points = [point[:2] for point in found]
    seen = np.array(points).T[::-1].reshape(2, _KNOTS, _KNOTS) - 0.5
    at = np.meshgrid(*(np.linspace(0, _KNOTS - 1, size) for size in shape), indexing="ij")
    return np.array([ndimage.map_coordinates(each, at, order=1, mode="nearest") for each in seen])


def _at(height: float) -> list[str]:
    return ["METHOD=RPC", f"RPC_HEIGHT={height}", "RPC_PIXEL_ERROR_THRESHOLD=0.01"]


def _on_terrain(path: str, geoid_offset_m: float) -> list[str]:
    """GDAL takes a model's stored values for metres, unless it is told their scale."""
    dem, name = open_dataset(path), Path(path).name
    with gdal_errors(unreadable(name)):
        band = dem.GetRasterBand(1)
        unit = height_unit(name, band_units(band))
    return [
        *_at(geoid_offset_m + unit * (band.GetOffset() or 0)),
        f"RPC_HEIGHT_SCALE={unit * (band.GetScale() or 1)}",
        f"RPC_DEM={path}",
        "RPC_DEM_APPLY_VDATUM_SHIFT=FALSE",
    ]


def _camera(
    terms: Mapping[str, str], shape: tuple[int, int], options: list[str]
) -> gdal.Transformer:
    image = gdal.GetDriverByName("VRT").Create("", *shape[::-1], 0)
    image.SetMetadata(dict(terms), "RPC")
    return gdal.Transformer(image, None, options)


def rpc_positions(
    name: str, shape: tuple[int, int], terms: Mapping[str, str], surface: Surface, height: float
) -> Positions:
    """``height``, above the ellipsoid, serves unless the surface gives one."""
    if surface.dem:
        options = _on_terrain(surface.dem.path, surface.geoid_offset_m)
    else:
        options = _at(height if surface.height is None else surface.height + surface.geoid_offset_m)

    def read(lines: slice) -> np.ndarray:
        line, sample = np.mgrid[lines, : shape[1]].reshape(2, -1) + 0.5
        with gdal_errors(unreadable(name)):
            transformer = _camera(terms, shape, options)
            points, found = transformer.TransformPoints(0, np.stack([sample, line], 1).tolist())
        if surface.dem and np.mean(found) < 0.95:
            raise PlumeFluxError(
                tr("The DEM does not cover the swath of {file}. Give a larger one.", file=name)
            )
        return np.where(found, np.array(points).T[:2], np.nan).reshape(2, -1, shape[1])

    return Positions(name, shape, LONLAT, read)
