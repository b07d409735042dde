"""The one table reader, on files as people save them."""

from datetime import datetime, timedelta, timezone
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal

from plumeflux.algorithms.core.errors import PlumeFluxError
from plumeflux.algorithms.core.quantities import METRES
from plumeflux.algorithms.formats.tables.clock import TIME, read_clock
from plumeflux.algorithms.formats.tables.reading import read_table

START = datetime(2025, 1, 26, 23, 59, 57, tzinfo=timezone.utc)
SPELLINGS = (
    "%Y-%m-%dT%H:%M:%SZ",
    "%Y/%m/%d %H:%M:%S",
    "%d.%m.%Y %H:%M:%S",
    "%d/%m/%y %H:%M:%S",
    "%m/%d/%Y %I:%M:%S %p",
    "%d-%b-%Y %H:%M:%S",
    "%Y%m%dT%H%M%S",
)


def load(path):
    table = read_table(Path(path), [TIME, "speed", "height"])
    time, speed, height = table.require({"time": TIME, "speed": "speed", "height": "height"})
    return read_clock(table, time), table.numbers(speed), table.measures(height, METRES)


@pytest.mark.parametrize("seed", range(60))
def test_any_way_of_saving_gives_the_same_values(seed):
    rng = np.random.default_rng(seed)

    def any_of(*options):
        return options[rng.integers(len(options))]

    values = rng.uniform(-3000, 3000, (6, 2)).round(2)
    separator, spelling, case = (
        any_of(",", ";", "\t", "|"),
        any_of(*SPELLINGS),
        any_of(str, str.upper),
    )
    mark, quote = any_of(".", ","), any_of("", '"')
    quote = '"' if mark == separator else quote
    rows = any_of(
        [["time", "Speed (m/s)", "height_km"]], [["time", "speed", "height"], ["", "m/s", "km"]]
    )
    rows = [[case(cell) for cell in row] for row in rows]
    for second, pair in enumerate(values):
        numbers = [f"{value}".replace(".", mark) for value in pair]
        rows.append([(START + timedelta(seconds=second)).strftime(spelling), *numbers])
    lines = [separator.join(f"{quote}{cell}{quote}" for cell in row) for row in rows]
    lines.insert(3, any_of("", separator * 2, "# a remark"))
    text = any_of("\n", "\r\n", "\r").join([*any_of([], ["Mât 3, été 2025", ""]), *lines])
    Path("table.csv").write_bytes(text.encode(any_of("utf-8", "utf-8-sig", "utf-16", "cp1252")))
    clock, speed, height = load("table.csv")
    assert clock.dated
    assert clock.seconds - START.timestamp() == pytest.approx(range(6))
    assert np.column_stack([speed, height / 1000]) == pytest.approx(values)


def test_a_workbook_is_read():
    Path("t.csv").write_text(
        "time,speed,height\n2025-01-26 23:59:57,1.5,2\n2025-01-26 23:59:58,3,4\n"
    )
    gdal.VectorTranslate("t.xlsx", gdal.OpenEx("t.csv", open_options=["AUTODETECT_TYPE=YES"]))
    clock, speed, _ = load("t.xlsx")
    assert [*(clock.seconds - START.timestamp()), *speed] == [0, 1, 1.5, 3]


def test_a_clock_without_dates_runs_on_past_midnight():
    Path("t.csv").write_text("time,speed,height\n23:59:59.5,1,2\n00:00:01,3,4\n")
    assert load("t.csv")[0].seconds.tolist() == [86399.5, 86401]


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("01/02/2025 10:00,1,2", "day or the month first"),
        ("noon,1,2", "line 2, column time: 'noon' is not a time"),
        ("10:00,fast,2", "line 2, column speed: 'fast' is not a number"),
        ("10:00,1,5,2,5", "decimal commas"),
        ("", "no table"),
    ],
)
def test_what_is_ambiguous_or_wrong_is_named(row, words):
    Path("t.csv").write_text(f"time,speed,height\n{row}\n")
    with pytest.raises(PlumeFluxError, match=words):
        load("t.csv")


@pytest.mark.parametrize(
    "cells", [("1,234.5", "1,234"), ("1.234,5", "1.234"), ("1 234,5", "1 234")]
)
def test_thousands_are_told_from_decimals_by_their_column(cells):
    Path("t.csv").write_text("time;speed;height\n" + "".join(f"0;{cell};1\n" for cell in cells))
    assert load("t.csv")[1].tolist() == [1234.5, 1234]


@pytest.mark.parametrize("row", ['0;"2,420";0.5', "0;2.420;0,5"])
def test_thousands_are_told_from_decimals_by_other_columns(row):
    Path("t.csv").write_text(f"time;speed;height\n{row}\n")
    assert load("t.csv")[1].tolist() == [2420]


def test_a_spreadsheets_error_is_no_remark():
    Path("t.csv").write_text("speed,time,height\n1,0,1\n#DIV/0!,1,1\n")
    with pytest.raises(PlumeFluxError, match="line 3, column speed"):
        load("t.csv")


def test_a_cell_may_hold_a_line_break():
    Path("t.csv").write_text(
        'time,note,speed,height\n0,"calm,\nthen ""gusts""",3,1\n1,5" mast,4,1\n'
    )
    assert load("t.csv")[1].tolist() == [3, 4]
