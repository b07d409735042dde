"""Files that claim too much, or would expand without end. No real one comes near these limits."""

from __future__ import annotations

import gzip
import zipfile
import zlib
from pathlib import Path

from ..core.errors import PlumeFluxError
from ..core.gdal_errors import unreadable
from ..core.text import tr

MOST_TEXT_BYTES, _MOST_UNPACKED, _MOST_MEMBERS = 300_000_000, 20_000_000_000, 20_000
_MOST_RATIO, _ALWAYS_FINE = 200, 20_000_000  # bytes
_MOST_BANDS, _MOST_SIDE, _MOST_PIXELS = 5000, 500_000, 1_000_000_000


def check_cube(name: str, shape: tuple[int, int], bands: int) -> None:
    if bands > _MOST_BANDS or max(shape) > _MOST_SIDE or shape[0] * shape[1] > _MOST_PIXELS:
        raise PlumeFluxError(
            tr(
                "{file} claims more than {bands} bands, {side} lines or samples, or a billion "
                "pixels. Check its header, or cut it into parts.",
                file=name,
                bands=_MOST_BANDS,
                side=_MOST_SIDE,
            )
        )


def check_zip(path: Path, most_bytes: int = _MOST_UNPACKED) -> None:
    """Readers stop at the sizes that the archive states, so those are what is checked."""
    try:
        with zipfile.ZipFile(path) as archive:
            sizes = [each.file_size for each in archive.infolist()]
    except (zipfile.BadZipFile, ValueError, NotImplementedError) as error:
        raise PlumeFluxError(unreadable(path.name)(str(error))) from None
    if len(sizes) > _MOST_MEMBERS or sum(sizes) > min(most_bytes, _room(path.stat().st_size)):
        raise _too_large(path)


def check_gzip(path: Path) -> None:
    """It states no size, so its first megabyte is tried."""
    with path.open("rb") as file:
        data = file.read(1_000_000)
    stream, room = zlib.decompressobj(wbits=47), _room(len(data))
    try:
        while data and not stream.eof and room >= 0:
            room -= len(stream.decompress(data, 10_000_000))
            data = stream.unconsumed_tail
    except zlib.error as error:
        raise PlumeFluxError(unreadable(path.name)(str(error))) from None
    if room < 0:
        raise _too_large(path)


def read_bytes(path: Path) -> bytes:
    """A file of text, gzipped or not."""
    size = path.stat().st_size
    if size > MOST_TEXT_BYTES:
        raise _too_large(path)
    with path.open("rb") as file:
        if file.peek(2)[:2] != b"\x1f\x8b":
            return file.read()
        check_gzip(path)
        room = min(_room(size), MOST_TEXT_BYTES)
        try:
            data = gzip.GzipFile(fileobj=file).read(room + 1)
        except (EOFError, zlib.error, gzip.BadGzipFile) as error:
            raise PlumeFluxError(unreadable(path.name)(str(error))) from None
    if len(data) > room:
        raise _too_large(path)
    return data


def _room(packed: int) -> int:
    return max(_MOST_RATIO * packed, _ALWAYS_FINE)


def _too_large(path: Path) -> PlumeFluxError:
    return PlumeFluxError(
        tr(
            "{file} is, or unpacks to, more than the limit for such a file. Check the path. If it "
            "is a sound archive, unpack it first.",
            file=path.name,
        )
    )
