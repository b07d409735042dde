"""From a wind file, whatever its name, to the reader for it."""

from __future__ import annotations

import shutil
import tempfile
import weakref
import zipfile
import zlib
from collections.abc import Collection
from dataclasses import replace
from pathlib import Path

from ...core.errors import PlumeFluxError
from ...core.feedback import Feedback
from ...core.gdal_errors import unreadable
from ...core.text import tr
from ..limits import check_zip
from ..tables.cells import TextTable
from ..tables.reading import WORKBOOKS, read_table
from .grib import add_grib
from .model import Model
from .netcdf import add_netcdf


def kind_of(path: Path) -> str:
    """One of netcdf, grib, zip and table, by the first bytes."""
    with path.open("rb") as file:
        head = file.read(128)
    if head.startswith((b"CDF\x01", b"CDF\x02", b"CDF\x05", b"\x89HDF")):
        return "netcdf"
    if head.startswith(b"PK") and path.suffix.lower() not in WORKBOOKS:
        return "table" if _only_table(path) else "zip"
    at = head.find(b"GRIB")
    return "grib" if at >= 0 and head[at + 7 : at + 8] in (b"\x01", b"\x02") else "table"


def open_table(path: Path, expected: Collection[str]) -> TextTable:
    """ERA5's series for a point comes as a ZIP of one CSV file."""
    if path.suffix.lower() in WORKBOOKS or not _only_table(path):
        return read_table(path, expected)
    with tempfile.TemporaryDirectory(prefix="plumeflux-") as folder:
        (member,) = _unpack(path, Path(folder))
        return replace(
            read_table(member.rename(member.with_name(path.name)), expected), folder=None
        )


def _members(archive: zipfile.ZipFile) -> list[zipfile.ZipInfo]:
    return [
        each for each in archive.infolist() if not (each.is_dir() or "__MACOSX" in each.filename)
    ]


def _only_table(path: Path) -> bool:
    if not zipfile.is_zipfile(path):
        return False
    check_zip(path)
    with zipfile.ZipFile(path) as archive:
        return [Path(each.filename).suffix.lower() for each in _members(archive)] == [".csv"]


def open_model(paths: list[Path], feedback: Feedback) -> Model:
    model = Model(paths[0].name)
    for path in paths:
        for member in _unpacked(path, model) if kind_of(path) == "zip" else [path]:
            kind = kind_of(member)
            if kind == "netcdf":
                add_netcdf(model, member, path.name)
            elif kind == "grib":
                add_grib(model, member, path.name, feedback)
    model.join_times()
    if not model.has_wind("height", "pressure", "model", "isobar"):
        raise PlumeFluxError(
            tr(
                "There is no wind in {file}. It needs u and v, at 10 m or on levels, with times "
                "and a latitude-longitude or GRIB grid. Download those variables.",
                file=model.name,
            )
        )
    return model


def _unpacked(path: Path, owner: Model) -> list[Path]:
    """The Climate Data Store sends a ZIP when a request mixes kinds of time step."""
    check_zip(path)
    folder = Path(tempfile.mkdtemp(prefix="plumeflux-"))
    weakref.finalize(owner, shutil.rmtree, folder, ignore_errors=True)
    return _unpack(path, folder)


def _unpack(path: Path, folder: Path) -> list[Path]:
    try:
        with zipfile.ZipFile(path) as archive:
            for number, each in enumerate(_members(archive)):
                with archive.open(each) as source, (folder / f"{number}.nc").open("wb") as target:
                    shutil.copyfileobj(source, target)
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError) as error:
        raise PlumeFluxError(unreadable(path.name)(str(error))) from None
    return sorted(folder.iterdir())
