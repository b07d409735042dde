"""Layers in a GeoPackage or SQLite file that holds other things too.

Such a file is changed where it lies, in one transaction. Were it swapped for a copy, a program that
has it open would go on saving its edits to the old one.
"""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from osgeo import gdal, ogr

from ..core.gdal_errors import gdal_errors
from ..core.text import tr
from .sources import is_file

Drafts = Mapping[str, Path]  # for each layer's name, a file that holds that layer alone

_JOURNAL_BYTES = 1 << 25  # for undoing the removal of an older layer that is larger
_HOUSEKEEPING = re.compile(r"(gpkg|rtree|sqlite)_|(geometry_columns|spatial_ref_sys)$")


def tables_in(path: Path) -> dict[str, str]:
    """By names in lower case, what each is: a "raster", a "result" of ours, or "other"."""
    if not is_file(path):
        return {}
    # Python must not open it: closing would drop the locks that QGIS holds on it.
    with gdal_errors(_explain(path)):
        if not gdal.IdentifyDriverEx(str(path), allowed_drivers=["GPKG", "SQLite"]):
            return {}
        file = _open(path, gdal.OF_READONLY)
        rows = file.ExecuteSQL("SELECT name, sql FROM sqlite_master WHERE type IN ('table','view')")
        found = {row.GetField(0).lower(): _kind(row.GetField(1) or "") for row in rows}
        file.ReleaseResultSet(rows)
    return {name: kind for name, kind in found.items() if not _HOUSEKEEPING.match(name)}


def _kind(definition: str) -> str:
    if "tile_data" in definition:
        return "raster"
    return "result" if "provenance" in definition else "other"


def check_room(path: Path, drafts: Drafts) -> None:
    """Try the disk first, for GDAL goes on after SQLite has given up a transaction."""
    old, new = path.stat().st_size, sum(each.stat().st_size for each in drafts.values())
    probe = next(iter(drafts.values())).with_name("room")
    with probe.open("wb") as file:
        file.write(bytes(new + min(old, new + _JOURNAL_BYTES)))
        if os.name == "posix":  # A limit on any one file's size. Here the gap takes no space.
            file.truncate(old + new)
    probe.unlink()


def join_layers(files: Mapping[Path, Drafts]) -> None:
    """No file's transaction ends until every file has taken its layers."""
    with ExitStack() as stack:
        for path, drafts in files.items():
            file = stack.enter_context(_transaction(path))
            for name, draft in drafts.items():
                _copy(_open(draft, gdal.OF_READONLY), file, name)


@contextmanager
def _transaction(path: Path) -> Iterator[gdal.Dataset]:
    with gdal_errors(_explain(path)):
        file = _open(path, gdal.OF_UPDATE)
        file.ExecuteSQL("PRAGMA cache_spill = OFF")  # so that only the commit writes to the file
        _must(file.StartTransaction())
        try:
            yield file
            _must(file.CommitTransaction())
        except BaseException:
            # SQLite may have undone it already, and then GDAL's tidying up would last.
            with suppress(RuntimeError):
                file.ExecuteSQL("PRAGMA query_only = ON")
            with suppress(RuntimeError):
                file.RollbackTransaction()
            raise


def _copy(draft: gdal.Dataset, file: gdal.Dataset, name: str) -> None:
    source = draft.GetLayer(0)
    options = ["OVERWRITE=YES", *["LAUNDER=NO"] * (file.GetDriver().ShortName == "SQLite")]
    if column := source.GetGeometryColumn():
        options.append(f"GEOMETRY_NAME={column}")
    gdal.ErrorReset()
    file.GetLayerByName(name)  # SQLite's driver overwrites only a table that it has looked at.
    layer = file.CreateLayer(name, source.GetSpatialRef(), source.GetGeomType(), options)
    _must(layer is None or gdal.GetLastErrorType() >= gdal.CE_Failure)
    for field in source.schema:
        _must(layer.CreateField(field))
    for row in source:
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetFrom(row)
        _must(layer.CreateFeature(feature))
    _must(layer.SyncToDisk())


def _open(path: Path, mode: int) -> gdal.Dataset:
    flags = gdal.OF_VECTOR | gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR | mode
    return gdal.OpenEx(str(path), flags, ["GPKG", "SQLite"])


def _must(failure: int) -> None:
    if failure:
        raise RuntimeError(gdal.GetLastErrorMsg())


def _explain(path: Path) -> Callable[[str], str]:
    return lambda cause: tr(
        "Cannot add a layer to {file} ({cause}). Check the free space, end any editing of it, or "
        "choose another file.",
        file=path.name,
        cause=cause.rpartition("failed: ")[2],
    )
