"""The files of a product, whether it is a folder, a zip or a tar."""

from __future__ import annotations

import os
import re
from pathlib import Path

from osgeo import gdal

from ...core.gdal_errors import gdal_errors, unreadable
from ..limits import check_gzip, check_zip
from .common import incomplete

_MOST_BYTES = 20_000_000
_PREFIXES = {".zip": "/vsizip/", ".tar": "/vsitar/", ".gz": "/vsitar/", ".tgz": "/vsitar/"}


class Archive:
    def __init__(self, path: Path) -> None:
        self.name = path.name
        if self.packs(path) and path.suffix.lower() != ".tar":
            (check_zip if path.suffix.lower() == ".zip" else check_gzip)(path)
        self._root = (
            _PREFIXES.get(path.suffix.lower(), "") * path.is_file() + path.absolute().as_posix()
        )
        with gdal_errors(unreadable(self.name)):
            self._members = sorted(gdal.ReadDirRecursive(self._root) or [])

    @staticmethod
    def packs(path: Path) -> bool:
        return path.is_file() and path.suffix.lower() in _PREFIXES

    def find(self, pattern: str) -> list[str]:
        """Paths for GDAL. The hidden twins that macOS adds are passed over."""
        own = (name for name in self._members if not re.search(r"(^|/)\._", name))
        return [f"{self._root}/{name}" for name in own if re.search(pattern, name, re.I)]

    def one(self, pattern: str, what: str) -> str:
        found = self.find(pattern)
        if not found:
            raise incomplete(self.name, what)
        return found[0]


def member_bytes(member: str, most: int = _MOST_BYTES) -> bytes:
    """The start of a file that GDAL can reach, in an archive or not."""
    with gdal_errors(unreadable(Path(member).name)):
        file = gdal.VSIFOpenExL(member, "rb", True)
        size = gdal.VSIStatL(member).size
        try:
            return bytes(gdal.VSIFReadL(1, min(size, most), file) or b"")
        finally:
            gdal.VSIFCloseL(file)


def member_text(member: str) -> str:
    return member_bytes(member).decode("utf-8", "replace")


def beside(member: str) -> list[str]:
    """All that is in the same folder. ``Path`` would spoil an archive's double slash."""
    folder = os.path.dirname(member) or "."  # noqa: PTH120
    with gdal_errors(unreadable(Path(member).name)):
        return [f"{folder}/{name}" for name in sorted(gdal.ReadDir(folder) or [])]
