"""EMIT: L1B radiance and observation geometry, and the L2A mask, whole or as a subset."""

from __future__ import annotations

import re
from collections.abc import Iterator

import numpy as np

from ...core.grid import Grid, Window
from ...core.product import Bands, Lookup, Positions, Product
from ...core.text import tr
from ...core.user_input import Surface
from .common import OBS_SOLAR_ZENITH, OBS_UNITS, OBS_VIEW_ZENITH, typical, zenith_pair
from .companions import companions
from .container import Container, ContainerProduct
from .emit_subsets import agrees, cube_in, grid_in, named, positions_in, window_in

_FLAGS = {"cloud": r"^(spectf\W?cloud|cloud|cirrus|spacecraft) flag", "water": r"^water flag"}
_BANDS, _BLOCK_LINES = 285, 256


def open_emit(file: Container) -> Product | None:
    variable = next((v for v in ("radiance", "obs", "mask") if v in file.children("")), None)
    if variable is None:
        return None
    about = [file.name, *(file.attribute(name) for name in ("instrument", "sensor", "title"))]
    marks = " ".join(map(str, [*about, *file.dimensions(variable)]))
    if not (file.has("sensor_band_parameters") or re.search(r"EMIT(?![A-Z])|downtrack", marks)):
        return None
    stored = cube_in(file, variable)
    if variable == "radiance":
        centre, fwhm = (file.read(named(file, n)).astype(float) for n in ("wavelengths", "fwhm"))
        bands = stored.radiance_bands(centre, fwhm, 1)
    elif variable == "obs":
        bands = Bands.named(file.texts(named(file, "observation_bands")), OBS_UNITS)
    else:
        names = file.texts(named(file, "mask_bands"))
        bands = Bands.named(names, ["g/cm2" if "H2O" in name else "1" for name in names])
    time = file.time("time_coverage_start")
    return _Emit(file.name, "EMIT", stored.shape[:2], bands, grid_in(stored), time).on(stored)


class _Emit(ContainerProduct):
    def zeniths(self) -> tuple[float, float] | None:
        for file, window in self._companions("obs"):
            obs = cube_in(file, "obs")
            if obs.shape[2] >= len(OBS_UNITS) - 1:
                # The angles change so little across a scene that they serve any part of it.
                rows, cols = window or (slice(0, obs.shape[0]), slice(0, obs.shape[1]))
                middle = (rows.start + rows.stop) // 2
                lines = slice(max(middle - 32, rows.start), min(middle + 32, rows.stop))
                angles = obs.read(lines, cols, np.array([OBS_VIEW_ZENITH, OBS_SOLAR_ZENITH]))
                self.took_angles(file.name)
                return zenith_pair(typical(angles[..., 1]), typical(angles[..., 0]))
        return None

    def flags(self, bands: np.ndarray) -> dict[str, np.ndarray]:
        flags: dict[str, np.ndarray] = {}
        sources: dict[str, str] = {}
        for file, window in self._companions("mask"):
            if window is None:
                self.log.warn(
                    tr(
                        "{mask} does not cover the pixels of {file}, so it is not used.",
                        mask=file.name,
                        file=self.name,
                    )
                )
                continue
            for kind, flag in (
                self._classes(file, window) | self._saturated(file, window, bands)
            ).items():
                flags.setdefault(kind, flag)
                sources.setdefault(kind, file.name)
        self.took_masks(sources)
        return flags

    def positions(self, surface: Surface) -> Positions | None:
        return positions_in(self.stored)

    def glt(self) -> Lookup | None:
        file = self.stored.container
        if self.grid or not file.has(named(file, "glt_x")):
            return None
        sample, line = (file.read(named(file, name)) for name in ("glt_x", "glt_y"))
        transform = tuple(
            float(value) + 0.0 for value in file.attribute("geotransform", required=True)
        )
        crs = file.attribute("spatial_ref", required=True)
        glt = Lookup.from_glt(sample, line, Grid(sample.shape, transform, crs))
        places = positions_in(self.stored)
        if agrees(glt, places) if places else glt.fits(self.shape):
            return glt
        self.log.note(
            tr("The GLT in {file} is not that of its pixels, so it is not used.", file=self.name)
        )
        return None

    def _companions(self, variable: str) -> Iterator[tuple[Container, Window | None]]:
        for path in companions(self.stored.container.path, rf"{variable}.*\.nc$"):
            file = Container(path)
            if file.has(variable):
                yield file, window_in(cube_in(file, variable), self.stored)

    def _classes(self, file: Container, window: Window) -> dict[str, np.ndarray]:
        names, mask = file.texts(named(file, "mask_bands")), cube_in(file, "mask")
        own = {
            kind: [n for n, name in enumerate(names) if re.search(pattern, name, re.I)]
            for kind, pattern in _FLAGS.items()
        }
        flags = {kind: np.zeros(self.shape, bool) for kind in own if own[kind]}
        for ours, theirs in _blocks(window):
            block = mask.read(theirs, window[1], np.arange(mask.shape[2]))
            for kind, flag in flags.items():
                for band in own[kind]:
                    flag[ours] |= block[..., band] > 0
        return flags

    def _saturated(
        self, file: Container, window: Window, bands: np.ndarray
    ) -> dict[str, np.ndarray]:
        if not file.has("band_mask"):
            return {}
        # A bit stands for a band's number, which a choice of bands has lost.
        count, packed = len(self.bands.names), cube_in(file, "band_mask")
        size = packed.shape[2]
        if size != (count + 7) // 8 or (size == (_BANDS + 7) // 8 and count != _BANDS):
            return {}
        bits, flag = np.packbits(np.isin(np.arange(count), bands)), np.zeros(self.shape, bool)
        own = np.flatnonzero(bits)
        for ours, theirs in _blocks(window):
            block = np.nan_to_num(packed.read(theirs, window[1], own)).astype(np.uint8)
            flag[ours] = block.any() and (block & bits[own]).any(axis=2)
        # The same bits mark a dead detector element, which was interpolated all along its column.
        flag[:, flag.mean(axis=0) > 0.9] = False
        return {"saturation": flag}


def _blocks(window: Window) -> Iterator[tuple[slice, slice]]:
    """Lines of the window, counted within it and within the file."""
    first, last = window[0].start, window[0].stop
    for top in range(first, last, _BLOCK_LINES):
        end = min(top + _BLOCK_LINES, last)
        yield slice(top - first, end - first), slice(top, end)
