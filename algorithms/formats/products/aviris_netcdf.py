"""AVIRIS-3 and AVIRIS-NG as the ORNL DAAC has them in netCDF."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ...core.grid import Grid
from ...core.product import Bands, Lookup, Positions, Product
from ...core.user_input import Surface
from .common import typical, zenith_pair
from .companions import companions
from .container import Container, ContainerProduct, Stored
from .delivered import Delivered

_GLT, _OBS, _PROJECTION = (
    "geolocation_lookup_table",
    "observation_parameters",
    "transverse_mercator",
)


def open_aviris(file: Container) -> Product | None:
    time = file.time("time_coverage_start")
    if file.has("radiance/radiance"):
        stored = Stored(file, "radiance/radiance", (1, 2, 0))
        centre, fwhm = (
            file.read(f"radiance/{name}").astype(float) for name in ("wavelength", "fwhm")
        )
        bands = stored.radiance_bands(centre, fwhm, 1)
        shape = stored.shape[0], stored.shape[1]
        return _Radiance(file.name, "AVIRIS", shape, bands, _own_grid(file, shape), time).on(stored)
    names = [name for name in file.children(_OBS) if len(file.shape(f"{_OBS}/{name}")) == 2]
    if not names:
        return None
    lines, samples = file.shape(f"{_OBS}/{names[0]}")
    bands = Bands.named(names, [file.units(f"{_OBS}/{name}") or "1" for name in names])
    product = _Observation(file.name, "AVIRIS", (lines, samples), bands, time=time)
    product.file, product.grid, product.lines_per_read = file, _own_grid(file, product.shape), 512
    return product


class _Radiance(ContainerProduct):
    def zeniths(self) -> tuple[float, float] | None:
        for path in companions(self.stored.container.path, r"obs.*\.nc$"):
            file = Container(path)
            names = [f"{_OBS}/to_{whom}_zenith" for whom in ("sun", "sensor")]
            if all(map(file.has, names)):
                self.took_angles(file.name)
                return zenith_pair(*(typical(file.read(name)) for name in names))
        return None

    def flags(self, bands: np.ndarray) -> dict[str, np.ndarray]:
        for path in companions(self.stored.container.path, r"bandmask.*\.nc$"):
            file = Container(path)
            if file.has("band_mask") and file.shape("band_mask")[1:] == self.shape:
                saturated = np.zeros(self.shape, bool)
                for byte in np.unique(bands // 8):
                    bits = sum(128 >> int(band % 8) for band in bands[bands // 8 == byte])
                    saturated |= (file.read("band_mask", [slice(byte, byte + 1)])[0] & bits) > 0
                saturated[:, saturated.mean(axis=0) > 0.9] = False  # dead elements, as in EMIT
                self.took_masks({"saturation": file.name})
                return {"saturation": saturated}
        self.took_masks({})
        return {}

    def glt(self) -> Lookup | None:
        return _lookup(self.stored.container)

    def positions(self, surface: Surface) -> Positions | None:
        return self.stored.container.positions("lon", "lat")

    def detectors(self) -> np.ndarray | None:
        file = self.stored.container
        lookup = _lookup(file) if self.grid and file.has(_GLT) else None
        return lookup.sample if lookup else None


@dataclass(eq=False)
class _Observation(Delivered):
    file: Container = field(init=False)

    def fetch(self, lines: slice, samples: slice, bands: np.ndarray) -> np.ndarray:
        names = [f"{_OBS}/{self.bands.names[band]}" for band in bands]
        return np.stack([self.file.read(name, [lines, samples]) for name in names], axis=2)

    def glt(self) -> Lookup | None:
        return _lookup(self.file)

    def positions(self, surface: Surface) -> Positions | None:
        return self.file.positions("lon", "lat")


def _map_grid(file: Container, shape: tuple[int, ...]) -> Grid:
    transform, crs = (
        file.attribute(name, _PROJECTION, required=True) for name in ("GeoTransform", "spatial_ref")
    )
    numbers = transform.split() if isinstance(transform, str) else transform
    return Grid((shape[0], shape[1]), tuple(map(float, numbers)), crs)


def _own_grid(file: Container, shape: tuple[int, int]) -> Grid | None:
    """Some files are already on the map: those are as large as their look-up table."""
    if file.has(_GLT):
        return _map_grid(file, shape) if file.shape(f"{_GLT}/sample") == shape else None
    return _map_grid(file, shape) if file.has(_PROJECTION) and not file.has("lat") else None


def _lookup(file: Container) -> Lookup | None:
    if file.has(_GLT):
        sample, line = (file.read(f"{_GLT}/{name}") for name in ("sample", "line"))
        return Lookup.from_glt(sample, line, _map_grid(file, sample.shape))
    return None
