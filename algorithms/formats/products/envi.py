"""ENVI cubes, and the files that come with AVIRIS flight lines."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace
from datetime import timedelta
from pathlib import Path

import numpy as np
from osgeo import gdal_array

from ...core.errors import PlumeFluxError
from ...core.gdal_errors import unreadable
from ...core.product import RADIANCE_UNITS, Lookup, Positions, Product, runs
from ...core.text import tr
from ...core.times import parse_moment
from ...core.user_input import Surface
from ..dataset import check_envi_size, metadata_of, stated_time, tags_of
from .common import OBS_HOURS, OBS_SOLAR_ZENITH, OBS_UNITS, OBS_VIEW_ZENITH, typical, zenith_pair
from .companions import companions
from .plain import GdalProduct, positions_in

_DATA_SUFFIXES = ("", ".img", ".dat", ".bin", ".bil", ".bip", ".bsq", ".raw")
_FLIGHT = re.compile(r"(?i)(ang|av3|emit)\d{8}t\d{6}|f(\d{6})t\d\dp\d\dr\d\d")


def data_file(path: Path) -> Path | None:
    """The binary of the ENVI pair that ``path`` belongs to, if it belongs to one."""
    if path.suffix.lower() != ".hdr":
        headers = [
            Path(f"{stem}{end}")
            for stem in (path, path.with_suffix(""))
            for end in (".hdr", ".HDR")
        ]
        is_raw = path.suffix.lower() not in (".tif", ".tiff", ".vrt", ".nc")
        return path if is_raw and path.is_file() and any(h.is_file() for h in headers) else None
    if data := _data_of(path):
        return data
    raise PlumeFluxError(
        tr("{file} is a header with no data file beside it. Keep the two together.", file=path.name)
    )


def _data_of(header: Path) -> Path | None:
    endings = (*_DATA_SUFFIXES, *map(str.upper, _DATA_SUFFIXES))
    candidates = (Path(f"{header.with_suffix('')}{ending}") for ending in endings)
    return next(filter(Path.is_file, candidates), None)


def open_envi(path: Path, assigned_crs: str | None = None) -> Product:
    product = _Envi.open(str(path), assigned_crs)
    product.path = path
    header = metadata_of(product.dataset, "ENVI")
    if not header or header.get("file_compression", "0") != "0":
        return GdalProduct.open(str(path), assigned_crs)
    check_envi_size(product.dataset)
    product.describe(header)
    return product


def envi_companions(path: Path, kind: str) -> list[Product]:
    headers = companions(path, rf"(^|[_.-])({kind})([_.-].*)?\.hdr$")
    # A companion's own header often outlives its data, which is large.
    return [open_envi(data) for data in map(_data_of, headers) if data]


@dataclass(eq=False)
class _Envi(GdalProduct):
    """GDAL reads the header. The values are read directly, which is several times faster."""

    path: Path = field(init=False)
    _kind: np.dtype = field(init=False)
    _start: int = field(init=False)
    _interleave: str = field(init=False)

    def describe(self, header: dict[str, str]) -> None:
        kind = gdal_array.GDALTypeCodeToNumericTypeCode(self.dataset.GetRasterBand(1).DataType)
        self._kind = np.dtype(kind).newbyteorder(">" if header.get("byte_order") == "1" else "<")
        self._start = int(header.get("header_offset", 0))
        self._interleave = header.get("interleave", "bsq").strip().lower()
        self.sensor, self.parallel_reads, self.tags = "ENVI", True, {}
        self.description = header.get("description", "")
        self.lines_per_read = 64 if self._interleave == "bsq" else 8
        flight = _FLIGHT.search(self.name)
        if self.bands.centre_nm is None:
            if re.search(r"(?i)obs", self.name) and len(self.bands.names) in (10, 11):
                self.bands = replace(self.bands, units=OBS_UNITS[: len(self.bands.names)])
            return
        if flight and flight[2]:
            self.sensor, self.pushbroom = "AVIRIS-Classic", False
            self.time = self.time or parse_moment(f"20{flight[2]}T0000")
            self._apply_classic_gain()
        elif flight and self._kind.kind == "f" and "rdn" in self.name.lower():
            self.sensor = {"ang": "AVIRIS-NG", "av3": "AVIRIS-3", "emit": "EMIT"}[flight[1].lower()]
            if not self.bands.units[0]:
                self.bands = replace(self.bands, units=[RADIANCE_UNITS] * len(self.bands.names))
        if not stated_time(tags_of(self.dataset, 1)):
            self._refine_time()

    def fetch(self, lines: slice, samples: slice, bands: np.ndarray) -> np.ndarray:
        (height, width), count = self.shape, len(self.bands.names)
        rows = range(lines.start, lines.stop)
        with self.path.open("rb", buffering=0) as file:

            def fill(target: np.ndarray, element: int) -> None:
                file.seek(self._start + int(element) * self._kind.itemsize)
                if file.readinto(target.reshape(-1).view(np.uint8)) != target.nbytes:
                    raise PlumeFluxError(unreadable(self.name)(tr("it ends early")))

            if self._interleave == "bip":
                block = np.empty((len(rows), samples.stop - samples.start, count), self._kind)
                for target, line in zip(block, rows):
                    fill(target, (line * width + samples.start) * count)
                together = bands[-1] - bands[0] + 1 == bands.size
                return block[..., slice(bands[0], bands[-1] + 1) if together else bands]
            if self._interleave == "bsq":
                block = np.empty((bands.size, len(rows), width), self._kind)
                for target, band in zip(block, bands):
                    fill(target, (band * height + lines.start) * width)
                return block.transpose(1, 2, 0)[:, samples]
            block = np.empty((len(rows), bands.size, width), self._kind)
            parts = [(int(np.searchsorted(bands, run[0])), run) for run in runs(bands)]
            for target, line in zip(block, rows):
                for first, run in parts:
                    fill(target[first : first + run.size], (line * count + run[0]) * width)
            return block.transpose(0, 2, 1)[:, samples]

    def zeniths(self) -> tuple[float, float] | None:
        angles = (self._observed(band) for band in (OBS_SOLAR_ZENITH, OBS_VIEW_ZENITH))
        return zenith_pair(*angles) or super().zeniths()

    def glt(self) -> Lookup | None:
        glt = self._glt()
        return glt if glt and glt.fits(self.shape) else None

    def positions(self, surface: Surface) -> Positions | None:
        for other in envi_companions(self.path, "loc|igm|geo"):
            if other.shape == self.shape and min(*self.shape, len(other.bands.names)) >= 2:
                return positions_in(other)
        return super().positions(surface)

    def detectors(self) -> np.ndarray | None:
        glt = self._glt() if self.grid and self.pushbroom else None
        return glt.sample if glt and glt.grid.shape == self.shape else None

    def _glt(self) -> Lookup | None:
        for other in envi_companions(self.path, "glt"):
            if other.grid and len(other.bands.names) == 2:
                sample, line = other.values(np.arange(2))
                self.log.note(tr("The GLT is {file}.", file=other.name))
                return Lookup.from_glt(sample, line, other.grid)
        return None

    def _observed(self, band: int) -> float | None:
        for other in envi_companions(self.path, "obs"):
            if len(other.bands.names) > band:
                lines = np.linspace(0, other.shape[0] - 1, 9).astype(int)
                across, bands = slice(0, other.shape[1]), np.array([band])
                self.took_angles(other.name)
                return typical(
                    np.array([other.read(slice(n, n + 1), across, bands) for n in lines])
                )
        return None

    def _refine_time(self) -> None:
        """A name tells when the flight line began, and AVIRIS-Classic's only the day."""
        hours = self._observed(OBS_HOURS)
        if self.time and hours is not None and 0 < hours < 48:
            moment = self.time.replace(hour=0, minute=0, second=0) + timedelta(hours=hours)
            self.time = moment + timedelta(days=moment < self.time - timedelta(hours=12))
        elif not self.pushbroom:
            self.time = None

    def _apply_classic_gain(self) -> None:
        for path in companions(self.path, r"[._]gain$"):
            lines = path.read_text(encoding="ascii", errors="replace").splitlines()
            found = (re.match(r"\s*([1-9]\d*\.?\d*)", line) for line in lines)
            divisors = np.array([float(match[1]) for match in found if match])
            if divisors.size == len(self.bands.names) and self._kind.kind != "f":
                units = [RADIANCE_UNITS] * divisors.size
                self.bands = replace(self.bands, gain=1 / divisors, units=units)
                self.log.note(tr("The counts are divided by the gains in {file}.", file=path.name))
                return
