"""Tanager radiance, basic or orthorectified, in HDF-EOS5."""

from __future__ import annotations

import re

import numpy as np
from osgeo import osr

from ...core.clock import moment_of
from ...core.gdal_errors import gdal_errors
from ...core.grid import Grid
from ...core.product import Positions, Product
from ...core.user_input import Surface
from .common import incomplete, time_in_name, typical, zenith_pair
from .container import Container, ContainerProduct, Stored

_SWATH, _GRID = "HDFEOS/SWATHS/HYP", "HDFEOS/GRIDS/HYP"
_STRUCTURE = "HDFEOS INFORMATION/StructMetadata.0"
_GAIN = 0.1  # from W/(m2 sr um)


def open_tanager(file: Container) -> Product | None:
    root = next((r for r in (_SWATH, _GRID) if file.has(f"{r}/Data Fields/toa_radiance")), None)
    if root is None:
        return None
    stored = Stored(file, f"{root}/Data Fields/toa_radiance", (1, 2, 0))
    centre, fwhm = (
        np.array(file.attribute(name, stored.name, required=True), float)
        for name in ("wavelengths", "fwhm")
    )
    shape = stored.shape[0], stored.shape[1]
    clock = f"{root}/Geolocation Fields/Time"
    seconds = typical(file.read(clock)) if file.has(clock) else None
    return _Tanager(
        file.name,
        "Tanager",
        shape,
        stored.radiance_bands(centre, fwhm, _GAIN),
        _grid(file, shape) if root == _GRID else None,
        moment_of(seconds) if seconds else time_in_name(file.name),
    ).on(stored)


class _Tanager(ContainerProduct):
    def zeniths(self) -> tuple[float, float] | None:
        angles = [self._field(f"{whom}_zenith") for whom in ("sun", "sensor")]
        return zenith_pair(*(None if each is None else typical(each) for each in angles))

    def flags(self, bands: np.ndarray) -> dict[str, np.ndarray]:
        names = {"cloud": ("beta_cloud_mask", "beta_cirrus_mask"), "no data": ("nodata_pixels",)}
        fields = {kind: [self._field(name) for name in group] for kind, group in names.items()}
        flags = {
            kind: np.any([each == 1 for each in group if each is not None], axis=0)
            for kind, group in fields.items()
            if any(each is not None for each in group)
        }
        self.took_masks(dict.fromkeys(flags, self.name))
        return flags

    def positions(self, surface: Surface) -> Positions | None:
        fields = f"{_SWATH}/Geolocation Fields"
        return self.stored.container.positions(f"{fields}/Longitude", f"{fields}/Latitude")

    def _field(self, name: str) -> np.ndarray | None:
        file, name = self.stored.container, self.stored.name.replace("toa_radiance", name)
        return file.read(name) if file.has(name) else None


def _grid(file: Container, shape: tuple[int, int]) -> Grid:
    text = "".join(file.texts(_STRUCTURE))
    number = r"\s*([-+\d.e]+)\s*"
    patterns = [
        rf"{name}=\({number},{number}\)" for name in ("UpperLeftPointMtrs", "LowerRightMtrs")
    ]
    first, last, zone = (re.search(pattern, text) for pattern in (*patterns, r"ZoneCode=(-?\d+)"))
    if not (first and last and zone):
        raise incomplete(file.name, _STRUCTURE)
    left, top, right, bottom = map(float, (*first.groups(), *last.groups()))
    with gdal_errors():
        crs = osr.SpatialReference()
        crs.ImportFromEPSG((32600 if int(zone[1]) > 0 else 32700) + abs(int(zone[1])))
        wkt = crs.ExportToWkt()
    return Grid(shape, (left, (right - left) / shape[1], 0, top, 0, (bottom - top) / shape[0]), wkt)
