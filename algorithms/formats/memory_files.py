"""Files that GDAL writes in memory, and that Python, which reports every failure, then saves."""

from __future__ import annotations

import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import numpy as np
from osgeo import gdal, gdal_array

from ..core.errors import PlumeFluxError
from ..core.gdal_errors import gdal_errors

_CHUNK_BYTES = 1 << 22


@contextmanager
def memory_folder() -> Iterator[str]:
    folder = f"/vsimem/plumeflux-{uuid.uuid4().hex}"
    gdal.Mkdir(folder, 0o755)
    try:
        yield folder
    finally:
        gdal.RmdirRecursive(folder)


def save_files(folder: str, main: Path) -> None:
    """Beside ``main``. A lone file takes that name, to which QGIS may have added a suffix."""
    names = [name for name in gdal.ReadDirRecursive(folder) or () if not name.endswith("/")]
    for name in names:
        path = main if len(names) == 1 and name.startswith(main.name) else main.parent / name
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("wb") as file:
            file.writelines(_chunks(f"{folder}/{name}"))


def png(bands: np.ndarray) -> bytes:
    with memory_folder() as folder, gdal_errors():
        gdal.GetDriverByName("PNG").CreateCopy(f"{folder}/a.png", gdal_array.OpenArray(bands))
        return b"".join(_chunks(f"{folder}/a.png"))


def _chunks(path: str) -> Iterator[bytes]:
    source = gdal.VSIFOpenL(path, "rb")
    try:
        while data := gdal.VSIFReadL(1, _CHUNK_BYTES, source):
            yield data
    finally:
        gdal.VSIFCloseL(source)


def count_rows(path: Path) -> int:
    """As they read back; 0 if they do not."""
    with suppress(PlumeFluxError), gdal_errors():
        file = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR)
        return int(file.GetLayer(0).GetFeatureCount()) if file.GetLayerCount() else 0
    return 0
