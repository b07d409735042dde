"""Writes an xlsx file by hand, with any format for its times and in either date system."""

import zipfile
from datetime import datetime, timedelta
from pathlib import Path
from xml.sax.saxutils import escape, quoteattr


def write_xlsx(path, rows, time_format="yyyy-mm-dd hh:mm", from_1904=False):
    zero = datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 30)
    strings = []

    def cell(place, value):
        if isinstance(value, datetime):
            return f'<c r="{place}" s="1"><v>{(value - zero) / timedelta(1)!r}</v></c>'
        if not isinstance(value, str):
            return f'<c r="{place}"><v>{value}</v></c>'
        strings.append(f"<si><r><t>{escape(value)}</t></r></si>")
        return f'<c r="{place}" t="s"><v>{len(strings) - 1}</v></c>' if value else ""

    sheet = "".join(
        f'<row r="{n}">{"".join(cell(f"{chr(65 + i)}{n}", v) for i, v in enumerate(row))}</row>'
        for n, row in enumerate(rows, 1)
    )
    parts = {
        "workbook.xml": f'<workbookPr date1904="{from_1904:d}"/><sheet name="S" r:id="a"/>',
        "_rels/workbook.xml.rels": '<Relationship Id="a" Target="/xl/worksheets/one.xml"/>',
        "styles.xml": f'<numFmts><numFmt numFmtId="164" formatCode={quoteattr(time_format)}/>'
        '</numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs>',
        "sharedStrings.xml": "".join(strings),
        "worksheets/one.xml": sheet,
    }
    with zipfile.ZipFile(path, "w") as archive:
        for name, text in parts.items():
            archive.writestr(f"xl/{name}", f'<part xmlns="urn:a" xmlns:r="urn:r">{text}</part>')
    return Path(path)
