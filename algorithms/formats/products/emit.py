"""EMIT: L1B radiance and observation geometry, and the L2A mask."""

from __future__ import annotations

import re

import numpy as np

from ...core.grid import Grid
from ...core.product import Bands, Lookup, Positions, Product
from ...core.times import parse_moment
from ...core.user_input import Surface
from .common import (
    OBS_SOLAR_ZENITH,
    OBS_UNITS,
    OBS_VIEW_ZENITH,
    radiance_gain,
    time_in_name,
    typical,
    zenith_pair,
)
from .companions import companions
from .container import Container, ContainerProduct, Stored

_PARAMETERS = "sensor_band_parameters"
_FLAGS = {"cloud": r"^(cloud|cirrus|spacecraft)", "water": r"^water flag"}


def open_emit(file: Container) -> Product | None:
    variable = next((v for v in ("radiance", "obs", "mask") if v in file.children("")), None)
    if variable is None or not file.has(_PARAMETERS):
        return None
    stored = Stored(file, variable, (0, 1, 2))
    if variable == "radiance":
        centre, fwhm = (
            file.read(f"{_PARAMETERS}/{n}").astype(float) for n in ("wavelengths", "fwhm")
        )
        bands = Bands.spectral(centre, fwhm, radiance_gain(file.units(variable)) or 1)
    elif variable == "obs":
        bands = Bands.named(file.texts(f"{_PARAMETERS}/observation_bands"), OBS_UNITS)
    else:
        names = file.texts(f"{_PARAMETERS}/mask_bands")
        bands = Bands.named(names, ["g/cm2" if "H2O" in name else "1" for name in names])
    time = parse_moment(str(file.attribute("time_coverage_start"))) or time_in_name(file.name)
    return _Emit(file.name, "EMIT", (stored.shape[0], stored.shape[1]), bands, time=time).on(stored)


class _Emit(ContainerProduct):
    def zeniths(self) -> tuple[float, float] | None:
        obs = self._companion("obs")
        if obs is None:
            return None
        middle = slice(max(self.shape[0] // 2 - 32, 0), self.shape[0] // 2 + 32)
        angles = obs.read("obs", [middle])
        return zenith_pair(*(typical(angles[..., b]) for b in (OBS_SOLAR_ZENITH, OBS_VIEW_ZENITH)))

    def flags(self, bands: np.ndarray) -> dict[str, np.ndarray]:
        file = self._companion("mask")
        if file is None:
            return {}
        names = [name.lower() for name in file.texts(f"{_PARAMETERS}/mask_bands")]
        wanted = np.zeros(8 * (len(self.bands.names) // 8 + 1), bool)
        wanted[bands] = True
        flags = {kind: np.zeros(self.shape, bool) for kind in (*_FLAGS, "saturation")}
        for start in range(0, self.shape[0], 256):
            lines = slice(start, start + 256)
            mask = file.read("mask", [lines])
            for kind, pattern in _FLAGS.items():
                own = [index for index, name in enumerate(names) if re.search(pattern, name)]
                flags[kind][lines] = (mask[..., own] > 0).any(axis=2)
            if file.has("band_mask"):
                packed = file.read("band_mask", [lines])
                bits = np.resize(np.packbits(wanted), packed.shape[2])
                flags["saturation"][lines] = (packed & bits).any(axis=2)
        # The same bits mark a dead detector element, which was interpolated all along its column.
        flags["saturation"][:, flags["saturation"].mean(axis=0) > 0.9] = False
        return flags

    def positions(self, surface: Surface) -> Positions | None:
        return self.stored.container.positions("location/lon", "location/lat")

    def glt(self) -> Lookup | None:
        file = self.stored.container
        if not file.has("location/glt_x"):
            return None
        sample, line = file.read("location/glt_x"), file.read("location/glt_y")
        transform = tuple(
            float(value) + 0.0 for value in file.attribute("geotransform", required=True)
        )
        crs = file.attribute("spatial_ref", required=True)
        return Lookup.from_glt(sample, line, Grid(sample.shape, transform, crs))

    def _companion(self, variable: str) -> Container | None:
        for path in companions(self.stored.container.path, rf"{variable}.*\.nc$"):
            file = Container(path)
            if file.has(variable) and file.shape(variable)[:2] == self.shape:
                return file
        return None
