"""PRISMA level 1."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ...core.product import Bands, Positions, Product
from ...core.times import parse_moment
from ...core.user_input import Surface
from .common import incomplete, time_in_name
from .container import Container, Stored

_SWATH = "HDFEOS/SWATHS/PRS_L1_HCO"
_GAIN = 0.1  # from W/(m2 sr um)
_FULL_SCALE = 65535


def open_prisma(file: Container) -> Product | None:
    if not file.has(f"{_SWATH}/Data Fields/SWIR_Cube"):
        return None
    axes = _axes(file)
    cubes: list[Stored] = []
    rows = []
    for arm in ("Vnir", "Swir"):
        stored = Stored(file, f"{_SWATH}/Data Fields/{arm}_Cube", axes)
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
    time = parse_moment(str(file.attribute("Product_StartTime"))) or time_in_name(file.name)
    lines, samples, _ = cubes[-1].shape
    product = _Prisma(file.name, "PRISMA", (lines, samples), Bands.spectral(*table[2:]), time=time)
    product.cubes, product.where = cubes, table[:2].astype(int)
    product.saturation, product.lines_per_read = _FULL_SCALE, 250
    return product


def _axes(file: Container) -> tuple[int, int, int]:
    """Readers disagree on which axis runs across the track, so the stripes decide.

    Detectors differ a little, which roughens the mean spectrum across the track but not along it.
    """
    name = f"{_SWATH}/Data Fields/SWIR_Cube"
    count = file.shape(name)[1]
    cube = np.log(
        file.read(name, [slice(None), slice(count // 4, count // 4 + 8)]).clip(1), dtype=float
    )
    shape = cube - cube.mean(axis=1, keepdims=True)

    def striping(axis: int) -> float:
        steps = np.diff(shape, axis=axis)
        return float(
            steps.mean(axis=2 - axis).var() * steps.shape[2 - axis] / (steps.var() + 1e-30)
        )

    return (2, 0, 1) if min(cube.shape) > 1 and striping(0) > 2 * striping(2) else (0, 2, 1)


@dataclass(eq=False)
class _Prisma(Product):
    cubes: list[Stored] = field(init=False)
    where: np.ndarray = field(init=False)  # (2, bands): each band's cube, and its place in it

    def read(self, lines: slice, samples: slice, bands: np.ndarray) -> np.ndarray:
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

    def positions(self, surface: Surface) -> Positions:
        cube = self.cubes[-1]
        lon, lat = (
            cube.container.read(f"{_SWATH}/Geolocation Fields/{name}_SWIR")
            for name in ("Longitude", "Latitude")
        )
        if cube.axes[0]:
            lon, lat = lon.T, lat.T
        return Positions.of(self.name, lon, lat)
