"""Sentinel-2 and Landsat 8 and 9: the reflectance of their two short-wave infrared bands."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
from osgeo import ogr

from ...core.errors import PlumeFluxError
from ...core.gdal_errors import unreadable
from ...core.grid import Grid
from ...core.product import Bands, Product
from ...core.text import tr
from ...core.times import parse_moment
from ...core.user_input import Shape
from ...geometry.shapes import mask_inside
from .archive import Archive, member_text
from .common import incomplete
from .delivered import Delivered
from .plain import GdalProduct

_SENTINEL, _LANDSAT = r"MTD_MSIL(1C|2A)\.xml$", r"_MTL\.(txt|xml|json)$"
_LANDSAT_CLOUD = 1 << 3


@dataclass(eq=False)
class Imager(Delivered):
    parts: list[Product] = field(default_factory=list)  # a file for each band
    angles: tuple[float, float] | None = None
    level_2: bool = False
    #: The product's cloud mask on a part of its own grid.
    clouds: Callable[[Grid], np.ndarray] | None = None

    def fetch(self, lines: slice, samples: slice, bands: np.ndarray) -> np.ndarray:
        first = np.arange(1)
        counts = np.concatenate([self.parts[b].read(lines, samples, first) for b in bands], axis=2)
        counts[counts == 65535] = 0  # saturated
        return counts

    def zeniths(self) -> tuple[float, float] | None:
        return self.angles


def open_imager(path: Path) -> Imager | None:
    """``path`` is the folder, the archive, or the metadata file."""
    named = re.search(f"{_SENTINEL}|{_LANDSAT}", path.name, re.I)
    if not (named or path.is_dir() or Archive.packs(path)):
        return None
    archive = Archive(path.parent if named else path)
    found = archive.find(f"^{re.escape(path.name)}$" if named else f"{_SENTINEL}|{_LANDSAT}")
    count = len({name.rpartition(".")[0] for name in found})
    if count > 1:
        raise PlumeFluxError(
            tr("{file} holds {count} products. Give one of them.", file=path.name, count=count)
        )
    if not found:
        return None
    return (_sentinel if re.search(_SENTINEL, found[0], re.I) else _landsat)(archive, found[0])


def _imager(
    name: str, sensor: str, paths: list[str], gain: list[float], offset: list[float]
) -> Imager:
    parts: list[Product] = [GdalProduct.open(path) for path in paths]
    if parts[0].grid is None or parts[0].grid != parts[1].grid:
        raise incomplete(name, tr("two SWIR bands on one grid"))
    bands = Bands(["SWIR1", "SWIR2"], ["reflectance"] * 2, np.array(gain), np.array(offset))
    return Imager(
        name,
        sensor,
        parts[0].shape,
        bands,
        parts[0].grid,
        no_data=0,
        lines_per_read=1024,
        parts=parts,
    )


def sentinel_scaling(name: str, text: str) -> tuple[str, float, list[float]]:
    """From its metadata: the satellite, the counts in a reflectance of 1, and what to add to B11
    and B12 before dividing."""
    satellite = re.search(r"<SPACECRAFT_NAME>\s*Sentinel-2([A-D])", text)
    scale = re.search(r"<(?:BOA_)?QUANTIFICATION_VALUE[^>]*>\s*([1-9][\d.]*)", text)
    if not re.search(r"</\S*Product>\s*$", text):
        raise PlumeFluxError(unreadable(name)(tr("it ends early")))
    if not (satellite and scale):
        raise incomplete(name, tr("whole metadata"))
    # The offset came in 2022, and older scenes were reprocessed with it: only the file can tell.
    offsets = [re.search(rf'_ADD_OFFSET band_id="{band}">\s*(-?[\d.]+)', text) for band in (11, 12)]
    return f"S2{satellite[1]}", float(scale[1]), [float(m[1]) if m else 0.0 for m in offsets]


def describe_offset(file: str, offset: float, metadata: str) -> str:
    return tr(
        "The counts of {file} get an offset of {offset:g}, as {metadata} states.",
        file=file,
        offset=offset,
        metadata=Path(metadata).name,
    )


def _sentinel(archive: Archive, metadata: str) -> Imager:
    text = member_text(metadata)
    sensor, unit, offsets = sentinel_scaling(archive.name, text)
    beside = "([^/]+/)?"  # A zipped folder has its name before those of its files.
    paths = [
        archive.one(rf"(IMG_DATA/.*|^{beside}[^/]*)B{n}(_20m)?\.(jp2|tiff?)$", f"B{n}")
        for n in (11, 12)
    ]
    product = _imager(archive.name, sensor, paths, [1 / unit] * 2, [n / unit for n in offsets])
    product.log.note(describe_offset(archive.name, offsets[1], metadata))
    tile = "".join(map(member_text, archive.find(r"MTD_TL\.xml$")[:1]))
    time = re.search(r"<SENSING_TIME[^>]*>([^<]+)", tile) or re.search(r"_START_TIME>([^<]+)", text)
    sun, view = (
        re.search(rf"<{tag}>\s*<ZENITH_ANGLE[^>]*>\s*([\d.]+)", tile)
        for tag in ("Mean_Sun_Angle", 'Mean_Viewing_Incidence_Angle bandId="12"')
    )
    product.time = parse_moment(time[1]) if time else None
    product.angles = (float(sun[1]), float(view[1]) if view else 0.0) if sun else None
    product.level_2 = "MSIL2A" in metadata.upper().rpartition("/")[2]
    if found := archive.find(r"MSK_CLASSI_B00\.(jp2|tiff?)$"):
        product.clouds = lambda grid: _on_grid(found[0], grid) == 1
    elif found := archive.find(r"MSK_CLOUDS_B00\.gml$"):
        product.clouds = lambda grid: mask_inside(_opaque(member_text(found[0])), grid)
    return product


def _opaque(gml: str) -> list[Shape]:
    """Cirrus is left in: short-wave infrared mostly passes through it."""
    polygons = re.findall(r"(?s)>OPAQUE</eop:maskType>.*?(<gml:Polygon.*?</gml:Polygon>)", gml)
    return [Shape(bytes(ogr.CreateGeometryFromGML(each).ExportToWkb())) for each in polygons]


def _landsat(archive: Archive, metadata: str) -> Imager:
    text, stem = member_text(metadata), re.escape(Path(metadata).name.rpartition("_")[0])

    def value(key: str) -> str:
        """The first, which in a level-2 product is that level's own."""
        match = re.search(rf'\b{key}["\s=:>]+([^"<\s,]+)', text)
        if not match:
            raise incomplete(archive.name, key)
        return match[1]

    def number(key: str) -> float:
        if not re.fullmatch(r"(?i)[+-]?\d+\.?\d*(e[+-]?\d\d?)?", value(key)):
            raise incomplete(archive.name, key)
        return float(value(key))

    if value("SPACECRAFT_ID") not in ("LANDSAT_8", "LANDSAT_9"):
        raise PlumeFluxError(
            tr(
                "{file} is from {satellite}. Give Landsat 8 or 9.",
                file=archive.name,
                satellite=value("SPACECRAFT_ID"),
            )
        )
    level_2, elevation = bool(re.search(r"_L2S[PR]_", stem)), number("SUN_ELEVATION")
    sun = 1 if level_2 else math.sin(math.radians(max(elevation, 1)))
    gain, offset = (
        [number(f"REFLECTANCE_{k}_BAND_{n}") / sun for n in (6, 7)] for k in ("MULT", "ADD")
    )
    paths = [archive.one(rf"{stem}(_SR)?_B{n}\.TIFF?$", f"B{n}") for n in (6, 7)]
    product = _imager(archive.name, f"L{value('SPACECRAFT_ID')[-1]}", paths, gain, offset)
    product.time = parse_moment(f"{value('DATE_ACQUIRED')}T{value('SCENE_CENTER_TIME')}")
    # Its view is at most 7.5 degrees from the vertical, which adds under 0.5 % to the air mass.
    product.angles, product.level_2 = (90 - elevation, 0.0), level_2
    if found := archive.find(rf"{stem}_QA_PIXEL\.TIFF?$"):
        product.clouds = lambda grid: _on_grid(found[0], grid) & _LANDSAT_CLOUD > 0
    return product


def _on_grid(path: str, grid: Grid) -> np.ndarray:
    """A mask's first band by nearest pixel. Both grids are north-up in one CRS."""
    mask = GdalProduct.open(path)
    if mask.grid is None:
        raise incomplete(mask.name, "CRS")
    col, _ = mask.grid.to_pixel(*grid.to_map(np.arange(grid.shape[1]), 0))
    _, row = mask.grid.to_pixel(*grid.to_map(0, np.arange(grid.shape[0])))
    row, col = (
        np.floor(v + 0.5).astype(int).clip(0, n - 1) for v, n in zip((row, col), mask.shape)
    )
    rows, cols = (slice(int(v.min()), int(v.max()) + 1) for v in (row, col))
    return mask.read(rows, cols, np.arange(1))[..., 0][row - rows.start][:, col - cols.start]
