"""ICARTT, format 1001: the tables of airborne campaigns."""

from __future__ import annotations

import re
from dataclasses import replace
from datetime import datetime, timezone

from ...core.errors import PlumeFluxError
from ...core.text import tr
from .cells import TextTable
from .heading import Heading


def is_icartt(lines: list[str]) -> bool:
    return len(lines) > 13 and bool(re.fullmatch(r"\s*\d+\s*,\s*1001\s*(,\s*V.*|,*)", lines[0]))


def parse_icartt(name: str, lines: list[str]) -> TextTable:
    def cells(line: str) -> list[str]:
        return [cell.strip() for cell in line.split(",")]

    try:
        length, count = int(cells(lines[0])[0]), int(cells(lines[9])[0])
        year, month, day = map(int, cells(lines[6])[:3])
        midnight = datetime(year, month, day, tzinfo=timezone.utc)
        scales, fills = ([float(cell) for cell in cells(lines[n])[:count]] for n in (10, 11))
        limits = re.findall(r"[UL]LOD_FLAG\s*:\s*(-\d+)", "\n".join(lines[:length]))
        header = [Heading("time", "s")] + [
            replace(
                Heading.of(*cells(lines[12 + n])[:2]),
                scale=scales[n],
                fills=(fills[n], *map(float, limits)),
            )
            for n in range(count)
        ]
    except (ValueError, IndexError, OverflowError):
        raise _damaged(name, tr("its header")) from None
    rows = [(n, cells(line)) for n, line in enumerate(lines[length:], length + 1) if line.strip()]
    for number, row in rows or [(length + 1, [])]:
        if len(row) < len(header):
            raise _damaged(name, tr("line {line}", line=number))
    return TextTable(name, header, rows, midnight)


def _damaged(name: str, where: str) -> PlumeFluxError:
    return PlumeFluxError(
        tr(
            "{file} is an ICARTT file, but {where} is cut short or damaged. Download it again.",
            file=name,
            where=where,
        )
    )
