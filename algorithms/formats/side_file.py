"""The file beside one of our maps that holds what the retrieval knows of each pixel.

It is a GeoTIFF on the map's pixels. Its name does not end in .tif, so that a pattern for a folder's
frames does not catch it. A token in both files ties it to its map.
"""

from __future__ import annotations

import json
import os
import zlib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass, fields, replace
from pathlib import Path

import numpy as np

from ..core.column import Ancillary
from ..core.grid import Grid
from ..core.layer_ref import as_layer
from ..core.product import Product
from ..core.user_input import RasterRef
from .geotiff import About, Label, Writer, created, write_geotiff
from .products.opening import open_product
from .staging import SIDE_SUFFIX, destination_of

TOKEN_TAG, RECORD_TAG = "ANCILLARY", "RECORD"
UNDIVIDED = "-undivided"  # ends the token of a map whose values depend on its side file
_BLOCK_LINES = 512
_LARGEST_HALF = 65504.0
_PROBED_LINES = 5


@dataclass(frozen=True)
class Record:
    """What a side file says besides its images."""

    units: str  # of the uncertainty
    undivided: bool = False  # The map is still to be divided by the sensitivity.
    raw_shape: tuple[int, ...] | None = None  # of the image that lines and samples count in
    products: tuple[str, ...] = ()  # where that image's radiance may be, best first
    crs: str | None = None  # assigned to it by the user
    checksum: str = ""

    def with_radiance(self, ref: RasterRef, product: Product) -> Record:
        path = str(Path(ref.path).resolve()) if os.path.exists(ref.path) else ref.path  # noqa: PTH110
        if as_layer(ref).no_data:  # The file will be opened again without its layer.
            product = open_product(RasterRef(ref.path, ref.crs))
        return replace(self, products=(path,), crs=ref.crs, checksum=checksum_of(product))

    def as_json(self, folder: Path) -> str:
        """The way from ``folder`` comes first, so that a folder may be moved or copied whole."""
        paths = list(self.products[:1])
        with suppress(ValueError):  # On Windows, no way leads to another drive.
            paths[:0] = [
                Path(os.path.relpath(path, folder)).as_posix()
                for path in paths
                if Path(path).is_absolute()
            ]
        return json.dumps(vars(self) | {"products": paths})

    @classmethod
    def from_json(cls, text: str, folder: Path) -> Record:
        stored = json.loads(text)
        own = cls(**{each.name: stored[each.name] for each in fields(cls)})
        paths = [*(os.path.normpath(folder / way) for way in own.products[:-1]), *own.products[-1:]]
        shape = tuple(own.raw_shape) if own.raw_shape else None
        return replace(own, raw_shape=shape, products=tuple(dict.fromkeys(paths)))


def checksum_of(product: Product) -> str:
    """Of a few lines. A file's size would not tell two scenes of one sensor apart."""
    (lines, samples), count = product.shape, len(product.bands.names)
    total = zlib.crc32(repr((int(lines), int(samples), count)).encode())
    for line in np.linspace(0, lines - 1, _PROBED_LINES + 2)[1:-1].astype(int).tolist():
        stored = product.read(slice(line, line + 1), slice(0, samples), np.array([count * 7 // 8]))
        total = zlib.crc32(np.nan_to_num(stored).astype("<f8").tobytes(), total)
    return f"{total:08x}"


def side_path(map_path: Path) -> Path:
    return Path(f"{map_path}{SIDE_SUFFIX}")


@dataclass
class SideWriter:
    _file: Writer
    _names: list[str]
    _half: bool
    _undivided: bool
    _sum: int = 0

    def write(self, name: str, values: np.ndarray, top: int, left: int = 0) -> None:
        values = values.clip(-_LARGEST_HALF, _LARGEST_HALF) if self._half else values
        values = np.ascontiguousarray(values, np.float32)
        self._sum = zlib.crc32(values.data, self._sum)
        band = self._file.dataset.GetRasterBand(self._names.index(name) + 1)
        band.WriteArray(values, left, top)
        band.FlushCache()

    @property
    def tags(self) -> dict[str, str]:
        """For the map, once all is written."""
        return {TOKEN_TAG: f"{self._sum:08x}" + UNDIVIDED * self._undivided}


@contextmanager
def new_side_file(
    map_path: Path,
    shape: tuple[int, ...],
    grid: Grid | None,
    names: list[str],
    record: Record,
    tile: int = 256,
    half: bool = False,
) -> Iterator[SideWriter]:
    """``names`` are fields of ``Ancillary``. ``half`` keeps three digits in half the space."""
    side = min(tile, 256, 16 * -(-max(shape) // 16))
    options = ["TILED=YES", f"BLOCKXSIZE={side}", f"BLOCKYSIZE={side}", "SPARSE_OK=TRUE"]
    options += ["NBITS=16"] * half
    with created(side_path(map_path), shape, len(names), grid, np.float32, options, np.nan) as file:
        for index, name in enumerate(names):
            file.label(index, Label(name, record.units if name == "uncertainty" else "1"))
        writer = SideWriter(file, names, half, record.undivided)
        yield writer
        file.tags |= writer.tags | {RECORD_TAG: record.as_json(destination_of(map_path).parent)}


def write_side_file(
    map_path: Path, images: Mapping[str, np.ndarray], grid: Grid | None, record: Record
) -> dict[str, str]:
    """Gives the tags for the map."""
    shape = next(iter(images.values())).shape
    with new_side_file(map_path, shape, grid, list(images), record) as side:
        for name, image in images.items():
            for top in range(0, shape[0], _BLOCK_LINES):
                side.write(name, image[top : top + _BLOCK_LINES], top)
    return side.tags


def write_map(
    path: Path, label: Label, values: np.ndarray, known: Ancillary, about: About, record: Record
) -> None:
    """A methane map, and its side file."""
    images = {name: image for name, image in vars(known).items() if image is not None}
    tags = write_side_file(path, images, about.grid, record)
    write_geotiff(path, [(label, values)], replace(about, tags={**about.tags, **tags}))
