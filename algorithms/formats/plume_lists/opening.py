"""From a list's file to cells: EMIT's JSON, the archive that MARS comes in, or any table."""

from __future__ import annotations

import json
import tempfile
import zipfile
import zlib
from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from pathlib import Path

from ...core.errors import PlumeFluxError
from ...core.gdal_errors import unreadable
from ...core.text import tr
from ..limits import MOST_TEXT_BYTES, check_zip, read_bytes
from ..tables.cells import TextTable
from ..tables.heading import Heading
from ..tables.reading import read_table


def open_list(path: Path, expected: Collection[str]) -> TextTable:
    return open_packed(path, expected) or read_table(path, expected)


def open_packed(path: Path, expected: Collection[str]) -> TextTable | None:
    """None unless it is one of the two that are no plain table."""
    if path.suffix.lower() == ".zip":
        return _from_archive(path, expected)
    if path.suffix.lower() in (".json", ".geojson") and b'"Plume ID"' in (data := read_bytes(path)):
        return _from_json(path.name, data)
    return None


def _from_archive(path: Path, expected: Collection[str]) -> TextTable | None:
    check_zip(path, MOST_TEXT_BYTES)
    with zipfile.ZipFile(path) as archive, tempfile.TemporaryDirectory() as folder:
        names = [name for name in archive.namelist() if "__MACOSX" not in name]
        names = [name for name in names if name.lower().endswith(".csv")]
        names = [name for name in names if name.lower().endswith("plumes.csv")] or names
        if len(names) > 1:
            raise PlumeFluxError(
                tr("{file} holds several tables. Unpack it, and give one.", file=path.name)
            )
        if not names:
            return None
        copy = Path(folder, f"{path.stem}.csv")
        try:
            copy.write_bytes(archive.read(names[0]))
        except (zipfile.BadZipFile, zlib.error, RuntimeError, EOFError) as error:
            raise PlumeFluxError(unreadable(path.name)(str(error))) from None
        return replace(read_table(copy, expected), name=path.name, folder=path.parent)


def _from_json(name: str, data: bytes) -> TextTable:
    try:
        whole = json.loads(data)
        features = whole if isinstance(whole, list) else whole.get("features", [whole])
        found = [each.get("properties", each) for each in features]
        # JPL's combined file has each plume twice, as an outline and as a point.
        plumes: dict[tuple[str, str], dict[str, object]] = {}
        for each in found:
            own = plumes.setdefault((each["Plume ID"], each.get("UTC Time Observed")), {})
            own |= {key: value for key, value in each.items() if own.get(key) in (None, "NA")}
    except (ValueError, AttributeError, KeyError, TypeError, RecursionError) as error:
        raise PlumeFluxError(unreadable(name)(str(error))) from None
    return table_of(name, plumes.values())


def table_of(name: str, records: Iterable[Mapping[str, object]]) -> TextTable:
    own = list(records)
    if not own:
        raise PlumeFluxError(
            tr("{file} holds no table with rows in it. Save it as CSV or plain text.", file=name)
        )
    titles = list(dict.fromkeys(title for each in own for title in each))
    rows = [[_cell(each.get(title)) for title in titles] for each in own]
    return TextTable(name, [Heading.of(title) for title in titles], list(enumerate(rows, 1)))


def _cell(value: object) -> str:
    if isinstance(value, list):
        return "|".join(map(str, value))
    return "" if value is None else str(value)
