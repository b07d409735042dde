"""netCDF and HDF5 files, through GDAL's multidimensional interface, which never flips an array."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal

from ...core.gdal_errors import gdal_errors, unreadable
from ...core.product import RADIANCE_UNITS, Bands, Positions, Product, runs
from ...core.text import tr
from ...core.times import parse_moment
from .common import incomplete, radiance_gain, time_in_name
from .delivered import Delivered

_EVERY = ["SHOW_ALL=YES"]  # Otherwise GDAL hides scalars, such as the one that holds the CRS.


class Container:
    """Names are paths from the root, such as "location/lat". They match in any letter case."""

    def __init__(self, path: Path, netcdf: bool = False, name: str = "", member: str = "") -> None:
        """``member`` is GDAL's path to it, if ``path`` is an archive."""
        self.path, self.name = path, name or path.name
        self._found: dict[str, Any] = {}
        drivers = (
            ["netCDF", "HDF5"] if netcdf or path.suffix.lower().startswith(".nc") else ["HDF5"]
        )
        with gdal_errors(unreadable(self.name)):
            flags = gdal.OF_MULTIDIM_RASTER | gdal.OF_VERBOSE_ERROR
            self._dataset = gdal.OpenEx(member or str(path), flags, drivers)
            self._root = self._dataset.GetRootGroup()

    def has(self, name: str) -> bool:
        return self._find(name) is not None

    def children(self, group: str, every: bool = False) -> list[str]:
        found = self._find(group)
        return list(found.GetMDArrayNames(_EVERY * every) or []) if found else []

    def array(self, name: str) -> gdal.MDArray:
        found = self._find(name)
        if not isinstance(found, gdal.MDArray):
            raise incomplete(self.name, name)
        return found

    def shape(self, name: str) -> tuple[int, ...]:
        return tuple(dimension.GetSize() for dimension in self.array(name).GetDimensions())

    def dimensions(self, name: str) -> list[str]:
        return [dimension.GetName() for dimension in self.array(name).GetDimensions()]

    def read(self, name: str, part: Sequence[slice] = ()) -> np.ndarray:
        array = self.array(name)
        spans = [
            range(size)[cut] for size, cut in zip(self.shape(name), (*part, *[slice(None)] * 6))
        ]
        with gdal_errors(unreadable(self.name)):
            values = array.ReadAsArray([s.start for s in spans], [len(s) for s in spans])
            return values.reshape([len(span) for span in spans])

    def texts(self, name: str) -> list[str]:
        with gdal_errors(unreadable(self.name)):
            values = self.array(name).Read()
        return [str(text) for text in (values if isinstance(values, list) else [])]

    def attribute(self, name: str, owner: str = "", required: bool = False) -> Any:
        found = self._find(owner)
        with gdal_errors(unreadable(self.name)):
            for each in (found.GetAttributes() if found else None) or []:
                if each.GetName().lower() == name.lower():
                    value = each.Read()
                    return (
                        value[0] if isinstance(value, (list, tuple)) and len(value) == 1 else value
                    )
        if required:
            raise incomplete(self.name, name)
        return None

    def time(self, attribute: str) -> datetime | None:
        """From that attribute of the file, or else from its name."""
        return parse_moment(str(self.attribute(attribute))) or time_in_name(self.name)

    def units(self, name: str) -> str:
        stated = (
            self.array(name).GetUnit()
            or self.attribute("units", name)
            or self.attribute("unit", name)
        )
        return str(stated or "")

    def no_data(self, name: str, default: float = -9999.0) -> float:
        stated = self.array(name).GetNoDataValueAsDouble()
        return default if stated is None or np.isnan(stated) else float(stated)

    def packing(self, name: str) -> tuple[float, float]:
        """The scale and the offset."""
        array = self.array(name)
        scale = array.GetScale() or self.attribute("scale_factor", name) or 1
        return float(scale), float(array.GetOffset() or self.attribute("add_offset", name) or 0)

    def positions(self, lon: str, lat: str) -> Positions | None:
        if not (self.has(lon) and len(self.shape(lon)) == 2):
            return None
        return Positions.of(self.name, self.read(lon), self.read(lat))

    def _find(self, name: str) -> Any:
        if name not in self._found:
            self._found[name] = self._look_up(name)
        return self._found[name]

    def _look_up(self, name: str) -> Any:
        node = self._root
        with gdal_errors(unreadable(self.name)):
            for step in filter(None, name.lower().split("/")):
                if not isinstance(node, gdal.Group):
                    return None
                groups = {each.lower(): each for each in node.GetGroupNames() or []}
                arrays = {each.lower(): each for each in node.GetMDArrayNames(_EVERY) or []}
                if step in groups:
                    node = node.OpenGroup(groups[step])
                elif step in arrays:
                    node = node.OpenMDArray(arrays[step])
                else:
                    return None
        return node


@dataclass(frozen=True, eq=False)
class Stored:
    """A cube in a container. ``axes`` says where its line, sample and band axes are."""

    container: Container
    name: str
    axes: tuple[int, int, int]

    @property
    def shape(self) -> tuple[int, int, int]:
        """Lines, samples, bands."""
        stored = self.container.shape(self.name)
        if len(stored) != 3:
            raise incomplete(self.container.name, f"{self.name} (3-D)")
        return stored[self.axes[0]], stored[self.axes[1]], stored[self.axes[2]]

    def radiance_bands(self, centre: np.ndarray, fwhm: np.ndarray, usual_gain: float) -> Bands:
        """``usual_gain`` serves only if no units are stated. Unknown ones stay as they are."""
        stated, (scale, offset) = self.container.units(self.name), self.container.packing(self.name)
        gain = radiance_gain(stated) if stated else usual_gain
        factor, units = (gain, RADIANCE_UNITS) if gain else (1, stated)
        bands = Bands.spectral(centre, fwhm, factor * scale, factor * offset, units)
        return replace(bands, radiance_gain=factor)

    @property
    def lines_per_read(self) -> int:
        """Whole chunks, or a compressed one would be unpacked again and again."""
        chunk = self.container.array(self.name).GetBlockSize()[self.axes[0]] or 1
        return min(chunk * max(1, 64 // chunk), 512)

    def read(self, lines: slice, samples: slice, bands: np.ndarray) -> np.ndarray:
        parts = []
        for run in runs(bands, gap=8):
            cuts = dict(zip(self.axes, (lines, samples, slice(run[0], run[-1] + 1))))
            part = self.container.read(self.name, [cuts[axis] for axis in range(3)])
            part = part.transpose(self.axes)
            parts.append(part if part.shape[2] == run.size else part[..., run - run[0]])
        return parts[0] if len(parts) == 1 else np.concatenate(parts, axis=2)


@dataclass(eq=False)
class ContainerProduct(Delivered):
    stored: Stored = field(init=False)

    def on(self, stored: Stored) -> Product:
        if stored.shape[2] != len(self.bands.names):
            raise incomplete(self.name, tr("a wavelength or a name for each band"))
        self.stored, self.lines_per_read = stored, stored.lines_per_read
        self.no_data = stored.container.no_data(stored.name)
        return self

    def fetch(self, lines: slice, samples: slice, bands: np.ndarray) -> np.ndarray:
        return self.stored.read(lines, samples, bands)
