"""Units and times that a table or a parameter states are honoured, and no row is lost."""

from pathlib import Path

import numpy as np
import pytest
from running import refusal, run
from scenes import gaussian_plume, write

from plumeflux.algorithms.core.quantities import METRES, RATES, SPEEDS
from plumeflux.algorithms.core.times import parse_times
from plumeflux.algorithms.formats.tables.reading import read_table
from plumeflux.algorithms.formats.typed_winds import parse_winds
from plumeflux.algorithms.workflows.sites.campaign.manifest import REQUIRED, read_jobs


def jobs(text):
    Path("jobs.csv").write_text(text, encoding="utf-8")
    return list(read_jobs(read_table(Path("jobs.csv"), REQUIRED.values())))


@pytest.mark.parametrize(
    ("quantity", "factor", "spellings"),
    [
        (SPEEDS, 1, ["m/s", "ms", "m s**-1", "m·s⁻¹", "MPS", "meters/second", "m_s", "m.s-1"]),
        (SPEEDS, 0.44704, ["mph", "mp/h", "mi/h", "miles/hour", "mi hr-1"]),
        (SPEEDS, 0.1, ["0.1 m/s", "0,1 m/s", "1/10 m/s", "tenths of m/s"]),
        (SPEEDS, None, ["m", "m/s2", "m2/s2", "m s-2", "m/h", "kg/h", "5 m/s", "Bft"]),
        (RATES, 1000 / 8760, ["t/yr", "tonnes per year", "t CH4 a-1", "Mg/yr"]),
        (RATES, 3.6, ["g/s"]),
        (RATES, None, ["tons/yr", "mt/yr", "mg/s", "scfh", "kg/h/m", "t CO2e/yr"]),
        (METRES, 0.3048, ["ft", "feet MSL", "ft above sea level"]),
    ],
)
def test_units_are_composed(quantity, factor, spellings):
    assert [quantity.get(each) for each in spellings] == pytest.approx([factor] * len(spellings))


def test_legs_in_tonnes_a_year(cases):
    found = run("combinelegs", INPUT=cases / "tables" / "legs-per-year.csv")
    assert found["RATE"] == pytest.approx(1000)


@pytest.mark.parametrize("error", ["err_wind\n2,0.5", "err_wind (%)\n2,25", "err_wind_kg_h\n2,500"])
def test_an_error_without_a_unit_has_the_rates(error):
    Path("legs.csv").write_text(f"rate_t_h,{error}\n")
    assert run("combinelegs", INPUT=Path("legs.csv")).rows()[0]["err_wind"] == pytest.approx(500)


def test_a_row_of_totals_is_no_leg():
    Path("legs.csv").write_text("area,rate\nA,100\nA,300\nTotal,400\n")
    assert "line 4" in refusal("combinelegs", INPUT=Path("legs.csv"))


def test_one_name_in_two_encodings_is_one_name():
    Path("legs.csv").write_bytes("area,rate\nSüd,1\nSu\u0308d,2\n".encode() + b"S\xfcd,3\n")
    table = read_table(Path("legs.csv"), ["rate"])
    assert table.texts(0) == ["Süd"] * 3 and "1252" in table.notes[0]


def test_typed_units():
    path = write("plume.tif", gaussian_plume((60, 120), (10, 30)))
    plain = run("ime", INPUT=path, UNITS="ppm m", WIND_SPEED=4)
    spelt = run("ime", INPUT=path, UNITS="ppm-m", WIND_SPEED="14.4 km/h")
    assert spelt["RATE"] == pytest.approx(plain["RATE"])
    assert "'4 Bft'" in refusal("ime", INPUT=path, WIND_SPEED="4 Bft")
    first, second = parse_winds("mast=14,4 +- 3,6 km/h, buoy=10 kt")
    assert (first.speed, first.sigma, second.speed) == pytest.approx((4, 1, 5.14444))


def test_clock_times_may_cross_midnight_in_any_order():
    assert np.diff(parse_times("23:59:50,00:00:05,00:00:17")).tolist() == [15, 12]
    assert np.diff(parse_times("00:00:05,23:59:50")).tolist() == [-15]


def test_times_in_minutes_give_no_rate(sample):
    source = f"{sample.lon},{sample.lat} [EPSG:4326]"
    assert "no wind" in refusal(
        "quantify", FRAMES=sample.frames, SOURCE=source, TIMES="0,0.25,0.45"
    )


def test_a_bare_date_leaves_the_frames_time_and_no_row_is_lost(cases):
    rows = run("campaign", MANIFEST=cases / "tables" / "manifest.csv", WORKERS=1).rows()
    alone = run(
        "quantify",
        FRAMES=[cases / "frames" / "eddies1-1.tif"],
        SOURCE="-111,32.807981 [EPSG:4326]",
        WIND_SPEED=4,
    )
    assert [row["site"] for row in rows] == ["Pad", "#2 Compressor", "Well"]
    assert [row["rate"] for row in rows] == pytest.approx([alone["RATE"]] * 3)
    assert all(row["time"].startswith("2025-01-26T18") for row in rows)


@pytest.mark.parametrize(
    ("cell", "time"),
    [
        *((bare, None) for bare in ("26 Jan 2025", "20250126", "45683", "2025-01-26 00:00:00")),
        *((full, "2025-01-26T18:00:00Z") for full in ("45683.75", "202501261800", "20250126T1800")),
        ("2025-01-26T00:00:00Z", "2025-01-26T00:00:00Z"),
    ],
)
def test_a_manifests_date_with_and_without_its_time(cell, time):
    (job,) = jobs(f"id,frames,lon,lat,date\na,a.tif,3,40,{cell}")
    assert job["time"] == time and (time or job["date"]).startswith("2025-01-26")


def test_a_manifests_units_zones_and_faulty_first_job():
    head = "id,frames,lon,lat,times (UTC+2),wind_height_ft,wind_direction,air_temperature (°C)"
    bad, good = jobs(f"{head}\na,a.tif,,tbd,,,,\nb,b.tif,3,40,2025-01-26 12:00,100,SW,20")
    assert "line 2" in bad["problem"] and good["times"] == "2025-01-26T10:00:00Z"
    figures = [good[name] for name in ("wind_height", "wind_from", "air_temperature")]
    assert figures == pytest.approx([30.48, 225, 293.15])


def test_an_unknown_column_of_a_manifest_is_reported():
    Path("jobs.csv").write_text("id,frames,lon,lat,wind_sped\na,,3,40,4")
    assert run("campaign", MANIFEST=Path("jobs.csv")).warned("not used: wind_sped")
