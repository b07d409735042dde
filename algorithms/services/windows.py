"""A part of a remote raster. Its header and the blocks in question go into a file with holes.

GDAL's own /vsicurl/ would go round our proxy, retries, cancelling and care of credentials.
"""

from __future__ import annotations

import struct
from collections.abc import Callable, Sequence
from contextlib import suppress
from itertools import product
from pathlib import Path

from osgeo import gdal

from ..core.errors import PlumeFluxError, ServiceError
from ..core.gdal_errors import gdal_errors, gdal_options, unreadable
from ..core.grid import Window
from ..core.text import tr
from ..core.user_input import Shape
from ..formats.dataset import grid_of
from ..geometry.shapes import window_of
from .cache import safe_name
from .client import Client, NoRanges
from .files import TIFF, Link, check_kind, download

_HEAD, _SMALL, _PIECE = 1 << 15, 1 << 20, 1 << 24
_SOT = b"\xff\x90"  # JPEG 2000's mark for the start of a part of a tile

Fetch = Callable[[int, int], bytes]


class Outside(PlumeFluxError):
    """The scene does not reach the area."""


class _Unfit(Exception):
    """The file's layout does not let us tell which bytes are needed."""


def download_window(client: Client, link: Link, area: Sequence[Shape], target: Path) -> None:
    """As a GeoTIFF. A small file, or one that cannot be read in parts, is fetched whole."""
    if target.exists():
        return
    holed = target.with_name(f".holes-{safe_name(link.name)}")
    try:
        with suppress(_Unfit, NoRanges):
            if link.size is None or link.size > _SMALL:
                _fill(client, link, area, holed)
                with suppress(ServiceError):  # The decoder may have wanted more than its blocks.
                    _crop(holed, link.name, area, target)
                    return
    finally:
        holed.unlink(missing_ok=True)
    key = client.access.address(link.url), link.size, link.checksum
    with client.cache.entry(*key, hold=False) as folder:
        whole = folder / safe_name(link.name)
        download(client, link, whole)
        try:
            _crop(whole, link.name, area, target)
        except ServiceError:
            whole.unlink()
            raise


def _fill(client: Client, link: Link, area: Sequence[Shape], path: Path) -> None:
    head, total = client.part(link.url, 0, _HEAD, link.login)
    check_kind(client, link, head)
    if link.size not in (None, total) or total > client.cache.most_bytes:
        raise _Unfit
    with path.open("wb") as file:
        file.write(head)
        file.truncate(total)
        file.flush()

        def fetch(start: int, end: int) -> bytes:
            """Gives the last piece."""
            data = head[start:end]
            for at in range(start, min(end, total), _PIECE) if end > len(head) else ():
                data, now = client.part(link.url, at, min(end, at + _PIECE), link.login)
                if now != total:
                    raise _Unfit
                file.seek(at)
                file.write(data)
            return data

        if total <= _HEAD:
            return
        try:
            with gdal_errors():
                dataset = _open(path)
                window = _window(dataset, link.name, area)
                spans = _tiff_spans(dataset, head, window) if head.startswith(TIFF) else None
                del dataset
        except Outside:
            raise
        except PlumeFluxError:
            raise _Unfit from None
        for span in spans or ():
            fetch(*span)
        if spans is None:
            _fetch_tiles(head, total, window, fetch)


def _open(path: Path) -> gdal.Dataset:
    return gdal.OpenEx(str(path), gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR, ["GTiff", "JP2OpenJPEG"])


def _window(dataset: gdal.Dataset, name: str, area: Sequence[Shape]) -> Window:
    grid = grid_of(dataset, None)
    if grid is None:
        raise PlumeFluxError(tr("{file} has no CRS. Assign one first.", file=name))
    if window := window_of(area, grid):
        return window
    raise Outside(
        tr("{file} does not overlap the area asked for. Check it, and each CRS.", file=name)
    )


def _blocks(window: Window, width: int, height: int) -> list[tuple[int, int]]:
    """Rows and columns of blocks."""
    down, across = (
        range(span.start // size, (span.stop - 1) // size + 1)
        for span, size in zip(window, (height, width))
    )
    return list(product(down, across))


def _tiff_spans(dataset: gdal.Dataset, head: bytes, window: Window) -> list[tuple[int, int]]:
    def block(band: gdal.Band, row: int, col: int) -> tuple[int, int]:
        start, size = (
            int(band.GetMetadataItem(f"BLOCK_{what}_{col}_{row}", "TIFF") or 0)
            for what in ("OFFSET", "SIZE")
        )
        if not (start and size):
            raise _Unfit
        return start, start + size

    band, order = dataset.GetRasterBand(1), "<" if head.startswith(b"II") else ">"
    directory = struct.unpack_from(order + ("8xQ" if b"+" in head[:4] else "4xI"), head)[0]
    levels = [band, *map(band.GetOverview, range(band.GetOverviewCount()))]
    # All tags must lie before the pixels, and so within the head.
    described = directory < min(block(each, 0, 0)[0] for each in levels) <= len(head)
    if not described or dataset.RasterCount > 1 or band.GetMaskFlags() & gdal.GMF_PER_DATASET:
        raise _Unfit
    spans: list[tuple[int, int]] = []
    for start, end in sorted(block(band, *at) for at in _blocks(window, *band.GetBlockSize())):
        spans.append((spans.pop()[0] if spans and start - spans[-1][1] < 1024 else start, end))
    return spans


def _fetch_tiles(head: bytes, total: int, window: Window, fetch: Fetch) -> None:
    """Each part of a tile states its length, so the others are stepped over."""
    at = head.find(b"jp2c\xff\x4f\xff\x51") + 6
    try:
        width, _, *shifts, across, down, left, top = struct.unpack_from(">8I", head, at + 6)
        if at < 6 or any([*shifts, left, top]):
            raise _Unfit
        while head[at : at + 2] != _SOT:
            at += 2 + struct.unpack_from(">H", head, at + 2)[0]
        wanted = {row * -(-width // across) + col for row, col in _blocks(window, across, down)}
        marker = fetch(at, at + 12)
        while wanted and marker.startswith(_SOT):
            tile, length, number, count = struct.unpack(">4xHIBB", marker)
            end = at + length if length else total
            if tile in wanted:
                fetch(at, end)
                wanted -= {tile} if number + 1 == count else set()
            at, marker = end, fetch(end, end + 12)
    except (struct.error, ZeroDivisionError):
        raise _Unfit from None
    if wanted and marker not in (b"", b"\xff\xd9"):
        raise _Unfit


def _crop(source: Path, name: str, area: Sequence[Shape], target: Path) -> None:
    draft = target.with_name(f".{target.name}")
    try:
        with gdal_errors(unreadable(name)), gdal_options({"GDAL_NUM_THREADS": "1"}):
            dataset = _open(source)
            rows, cols = _window(dataset, name, area)
            box = [cols.start, rows.start, cols.stop - cols.start, rows.stop - rows.start]
            options = ["COMPRESS=DEFLATE"]
            part = gdal.Translate("", dataset, format="VRT", srcWin=box)
            for number in range(1, dataset.RasterCount + 1):  # GDAL drops them from a window.
                part.GetRasterBand(number).SetUnitType(dataset.GetRasterBand(number).GetUnitType())
            gdal.GetDriverByName("GTiff").CreateCopy(str(draft), part, options=options)
            del part, dataset
        draft.replace(target)
    except Outside:
        raise
    except PlumeFluxError as error:
        raise ServiceError(str(error)) from None
    finally:
        draft.unlink(missing_ok=True)
