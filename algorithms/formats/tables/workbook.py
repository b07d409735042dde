"""The cells of a workbook, as text.

xlsx is read here, because GDAL misses the 1904 date system and many formats of a time.
"""

from __future__ import annotations

import posixpath
import re
import zipfile
import zlib
from collections.abc import Iterator
from io import BytesIO
from pathlib import Path
from xml.etree.ElementTree import Element, ParseError, iterparse  # nosec B405 # no entities

from osgeo import gdal

from ...core.clock import DAY_S
from ...core.errors import PlumeFluxError
from ...core.gdal_errors import gdal_errors, gdal_options, unreadable
from ..limits import MOST_TEXT_BYTES, check_zip
from .cells import SERIAL_ZERO_S
from .decoding import tidy
from .stamps import serial_text

Rows = list[tuple[int, list[str]]]

_DAYS_TO_1904 = 1462
_BUILT_IN = {
    **dict.fromkeys((*range(14, 18), *range(27, 32), 36, *range(50, 59)), "d"),
    **dict.fromkeys((*range(18, 23), *range(32, 36), 45, 46, 47), "h"),
}
_DAMAGE = ParseError, LookupError, ValueError, OverflowError, EOFError, RuntimeError


def read_sheets(path: Path) -> tuple[dict[str, Rows], float]:
    """The sheets by name, and the moment from which their serial days count."""
    check_zip(path, MOST_TEXT_BYTES)
    try:
        with zipfile.ZipFile(path) as archive:
            if "xl/workbook.xml" in archive.namelist():
                book = _Book(archive)
                return {name: list(book.rows(part)) for name, part in book.sheets()}, book.zero_s
    except (*_DAMAGE, zipfile.BadZipFile, zlib.error) as error:
        raise PlumeFluxError(unreadable(path.name)(str(error))) from None
    options = {"OGR_ODS_HEADERS": "DISABLE", "OGR_ODS_FIELD_TYPES": "STRING"}
    with gdal_errors(unreadable(path.name)), gdal_options(options):
        file = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR, ["ODS"])
        return {
            sheet.GetName(): [
                (n, [row.GetFieldAsString(i).strip() for i in range(row.GetFieldCount())])
                for n, row in enumerate(sheet, 1)
            ]
            for sheet in map(file.GetLayer, range(file.GetLayerCount()))
        }, SERIAL_ZERO_S


class _Book:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        self._parts = {name.lower(): name for name in archive.namelist()}
        late = any(e.get("date1904") in ("1", "true") for e in self._each("workbook", "workbookPr"))
        self.zero_s = SERIAL_ZERO_S + late * _DAYS_TO_1904 * DAY_S
        self._strings = [_text(each) for each in self._each("sharedStrings", "si")]
        kinds = _BUILT_IN | {
            int(each.attrib["numFmtId"]): _kind(each.get("formatCode", ""))
            for formats in self._each("styles", "numFmts")
            for each in formats
        }
        self._kinds = {
            str(index): kinds.get(int(each.get("numFmtId", 0)), "")
            for styles in self._each("styles", "cellXfs")
            for index, each in enumerate(styles)
        }

    def sheets(self) -> list[tuple[str, str]]:
        """The names and parts of those that are not hidden."""
        links = self._each("_rels/workbook.xml.rels", "Relationship")
        targets = {each.attrib["Id"]: each.attrib["Target"] for each in links}
        return [
            (sheet.attrib["name"], targets[value])
            for sheet in self._each("workbook", "sheet")
            for key, value in sheet.attrib.items()
            if key.endswith("}id") and sheet.get("state", "visible") == "visible"
        ]

    def rows(self, part: str) -> Iterator[tuple[int, list[str]]]:
        for count, row in enumerate(self._each(part, "row"), 1):
            cells: list[str] = []
            for cell in row:
                column = 0
                for letter in cell.get("r", "").rstrip("0123456789")[:3]:
                    column = 26 * column + ord(letter) - ord("A") + 1
                text = tidy(self._cell(cell)).strip()
                if text or not column:
                    cells += [*[""] * (column - 1 - len(cells)), text]
            if cells:
                yield int(row.get("r", count)), cells

    def _cell(self, cell: Element) -> str:
        kind, value = cell.get("t", "n"), cell.findtext("{*}v", "")
        if kind == "inlineStr":
            return "".join(map(_text, cell.findall("{*}is")))
        if kind != "n" or not value:
            return self._strings[int(value)] if kind == "s" and value else value
        number, shown = float(value), self._kinds.get(cell.get("s", "0"))
        if not (shown and 0 <= number < 1e6):
            # The added zero keeps 1.234 from looking like thousands.
            return re.sub(r"^(-?[1-9]\d{0,2}\.\d{3})$", r"\g<1>0", f"{number:.15g}")
        text = serial_text(number, self.zero_s)
        if number < 4:  # a time of day, which may run on past midnight
            return text[11:]
        return text.removesuffix(" 00:00:00") if shown == "d" else text

    def _each(self, part: str, tag: str) -> Iterator[Element]:
        name = posixpath.normpath(posixpath.join("/xl", part if "." in part else f"{part}.xml"))
        if not (member := self._parts.get(name[1:].lower())):
            return
        data = self._archive.read(member)
        if b"<!ENTITY" in data.replace(b"\0", b""):
            raise ValueError("XML entities")
        for _, element in iterparse(BytesIO(data)):  # nosec B314 # entities are refused above
            if element.tag.rpartition("}")[2] == tag:
                yield element
                element.clear()


def _text(string: Element) -> str:
    return "".join(t.text or "" for path in ("{*}t", "{*}r/{*}t") for t in string.findall(path))


def _kind(code: str) -> str:
    """Of a cell format: "h" if it shows a time, "d" if only a date, and else empty."""
    letters = re.sub(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general', "", code.lower())
    if re.search("[0#?]", re.sub(r"s[.,]0+", "s", letters)):
        return ""
    return "h" if re.search("[hs]", letters) else "d" if re.search("[dmy]", letters) else ""
