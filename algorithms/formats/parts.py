"""All the files that make up one dataset or product."""

from __future__ import annotations

import html
import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from osgeo import gdal

from ..core.errors import PlumeFluxError
from ..core.gdal_errors import gdal_errors
from .products.companions import every_companion, methane_companions
from .side_file import RECORD_TAG, Record, side_path
from .sources import files_behind, is_file

_AFTER_NAME = ".aux.xml .ovr .msk .hdr .ancillary -wal"
_RAW = ".img .dat .bin .bil .bip .bsq .raw"
# For the suffixes on the left, those that take their place. GDAL is asked about any other.
_BESIDE = {
    ".tif .tiff": ".tfw .tifw .wld .rpb",
    ".shp .dbf": ".shp .shx .dbf .prj .cpg",
    ".tab": ".dat .map .id .ind",
    ".gml": ".xsd .gfs",
    ".csv .tsv .txt .ict": ".csvt .prj .cpg",
    ".dat": ".hdr .cpg",
    ".hdr": _RAW,
    ".gpkg .sqlite .geojson .xlsx .ods .nc .h5 .he5 .grib .grib2 .zip .tar .npz .vrt": "",
}
_DELIVERED = ("", *f"{_RAW} .hdr .tif .tiff .jp2 .xml .txt .nc .h5 .he5".split())
_METADATA = re.compile(r"(?i)MTD_MSI|manifest\.safe")
_SCENE_NAME = re.compile(r"(?i)(ENMAP\d\d-|L[COTE]0\d_).{35}")
_VRT_SOURCE = re.compile(r"(?is)<(?:SourceFilename|SourceDataset|SrcDataSource)\b([^>]*)>([^<]+)<")


def parts_of(path: Path) -> set[Path]:
    """With the parts of every file that it refers to."""
    parts: set[Path] = set()
    seen, waiting = set(), [path]
    while waiting:
        file = waiting.pop()
        if (place := (file.parent.resolve(), file.name)) in seen:
            continue
        seen.add(place)
        parts |= {file, *filter(is_file, _beside(file))}
        with suppress(OSError, ValueError, KeyError):  # A damaged file is its reader's to refuse.
            parts.update(_delivered_with(file))
            waiting.extend(_referred_to(file))
    return parts


def _beside(path: Path) -> Iterator[Path]:
    suffix = path.suffix.lower()
    known = next((own for kinds, own in _BESIDE.items() if suffix in kinds.split()), None)
    stem = str(path).removesuffix(path.suffix)
    for start, endings in ((str(path), _AFTER_NAME), (stem, ".hdr" if known is None else known)):
        yield from (Path(start + end) for end in f"{endings} {endings.upper()}".split())
    if suffix == ".hdr":
        yield Path(stem)
    if known is None and is_file(path):
        yield from map(Path, _listed(path))


def _listed(path: Path) -> list[str]:
    files: list[str] = []
    with suppress(PlumeFluxError), gdal_errors():  # GDAL lists them though it fails on one.
        files += gdal.OpenEx(str(path), gdal.OF_VERBOSE_ERROR).GetFileList() or ()
    return files


def _referred_to(path: Path) -> Iterator[Path]:
    if not is_file(path):
        return
    if path.is_symlink():
        yield path.resolve()
    yield from methane_companions(path).values()
    with path.open("rb") as file:
        head = file.read(1024)
        text = head + file.read() if re.search(b"<VRTDataset|<OGRVRTDataSource", head) else b""
    for about, source in _VRT_SOURCE.findall(text.decode("utf-8", "replace")):
        relative = re.search(r"""(?i)relativeToVRT=["'](1|true|yes)""", about)
        yield from files_behind(html.unescape(source.strip()), path.parent if relative else Path())
    if is_file(side := side_path(path)):
        for radiance in Record.from_json(_tag(side, RECORD_TAG), side.resolve().parent).products:
            yield from files_behind(radiance)


def _delivered_with(path: Path) -> Iterator[Path]:
    """The producer's files. An earlier result that was saved among them may be replaced."""
    if path.is_dir() or _METADATA.search(path.name):
        files = list((path if path.is_dir() else path.parent).rglob("*"))
    elif scene := _SCENE_NAME.match(path.name):
        files = [each for each in path.parent.iterdir() if each.name.startswith(scene[0])]
    else:
        files = every_companion(path)
    for file in files:
        suffix = file.suffix.lower()
        if suffix in _DELIVERED and not (suffix.startswith(".tif") and _tag(file, "PROVENANCE")):
            yield file


def _tag(path: Path, name: str) -> str:
    with suppress(PlumeFluxError), gdal_errors():
        return str(gdal.Open(str(path)).GetMetadataItem(name) or "")
    return ""
