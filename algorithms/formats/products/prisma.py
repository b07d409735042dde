"""PRISMA level 1."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ...core.product import Bands, Positions, Product
from ...core.user_input import Surface
from .common import incomplete, not_read
from .container import Container, Stored
from .delivered import Delivered

_SWATH = "HDFEOS/SWATHS/PRS_L1_HCO"
_GAIN = 0.1  # from W/(m2 sr um)
_FULL_SCALE = 65535
_AXES = (2, 0, 1)  # A cube is stored as (across, band, along).
_CLOUDY, _CLEAR = 1, 0
_ERRORS = {"saturation": 2, "no data": 4}


def open_prisma(file: Container) -> Product | None:
    if not file.has(f"{_SWATH}/Data Fields/SWIR_Cube"):
        for level in ("L2B", "L2C", "L2D"):
            if file.has(f"HDFEOS/SWATHS/PRS_{level}_HCO"):
                raise not_read(file.name, f"PRISMA {level}")
        return None
    cubes: list[Stored] = []
    rows = []
    for arm in ("Vnir", "Swir"):
        stored = Stored(file, f"{_SWATH}/Data Fields/{arm}_Cube", _AXES)
        if not file.has(stored.name):
            continue
        centre, fwhm, scale, offset = (
            np.array(file.attribute(f"{name}_{arm}", required=True), float)
            for name in ("List_Cw", "List_Fwhm", "ScaleFactor", "Offset")
        )
        if centre.size != stored.shape[2]:
            raise incomplete(file.name, f"List_Cw_{arm}")
        # The file lists its bands from long to short, with 0 for those that are not in use.
        rows += [
            (len(cubes), band, centre[band], fwhm[band], _GAIN / scale, -_GAIN * offset)
            for band in np.argsort(centre)
            if centre[band] > 0
        ]
        cubes.append(stored)
    table = np.array(rows, float).T
    time = file.time("Product_StartTime")
    lines, samples, _ = cubes[-1].shape
    product = _Prisma(file.name, "PRISMA", (lines, samples), Bands.spectral(*table[2:]), time=time)
    product.cubes, product.where = cubes, table[:2].astype(int)
    product.saturation, product.lines_per_read = _FULL_SCALE, 250
    return product


@dataclass(eq=False)
class _Prisma(Delivered):
    cubes: list[Stored] = field(init=False)
    where: np.ndarray = field(init=False)  # (2, bands): each band's cube, and its place in it

    def fetch(self, lines: slice, samples: slice, bands: np.ndarray) -> np.ndarray:
        parts = []
        for number, cube in enumerate(self.cubes):
            places = self.where[1, bands[self.where[0, bands] == number]]
            if places.size:
                parts.append(
                    cube.read(lines, samples, np.sort(places))[..., places.argsort().argsort()]
                )
        return np.concatenate(parts, axis=2)

    def zeniths(self) -> tuple[float, float] | None:
        sun = self.cubes[0].container.attribute("Sun_zenith_angle")
        return None if sun is None else (float(sun), 0.0)

    def flags(self, bands: np.ndarray) -> dict[str, np.ndarray]:
        file, flags = self.cubes[0].container, dict[str, np.ndarray]()
        name = f"{_SWATH}/Data Fields/Cloud_Mask"
        if file.has(name) and file.shape(name) == self.shape[::-1]:
            classes = file.read(name).T
            if np.isin(classes, (_CLOUDY, _CLEAR)).any():  # or else the classification failed
                flags["cloud"] = classes == _CLOUDY
        for number, cube in enumerate(self.cubes):
            places = np.sort(self.where[1, bands[self.where[0, bands] == number]])
            errors = Stored(file, cube.name.replace("_Cube", "_PIXEL_SAT_ERR_MATRIX"), _AXES)
            if places.size and file.has(errors.name) and errors.shape == cube.shape:
                codes = errors.read(slice(None), slice(None), places)
                for kind, code in _ERRORS.items():
                    flags[kind] = flags.get(kind, False) | (codes == code).any(axis=2)
        self.took_masks(dict.fromkeys(flags, self.name))
        return flags

    def positions(self, surface: Surface) -> Positions:
        cube = self.cubes[-1]
        lon, lat = (
            cube.container.read(f"{_SWATH}/Geolocation Fields/{name}_SWIR")
            for name in ("Longitude", "Latitude")
        )
        return Positions.of(self.name, lon.T, lat.T)
