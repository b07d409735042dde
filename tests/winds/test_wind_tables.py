"""One true wind, 4 m/s from 190 degrees, as loggers, airports, buoys and spreadsheets write it."""

import random
import zipfile
from datetime import datetime, timedelta
from pathlib import Path

import numpy as np
import pytest
from running import refusal, run
from workbooks import write_xlsx

from plumeflux.algorithms.core.errors import PlumeFluxError
from plumeflux.algorithms.core.feedback import Feedback
from plumeflux.algorithms.workflows.winds.wind_source import WindSource

ASKED = {"SOURCE": "-111.79,32.82 [EPSG:4326]", "TIME": "2025-01-26T18:36:45Z"}
NOW = datetime(2025, 1, 26, 18, 36)
ISO = "{t:%Y-%m-%d %H:%M:%S}"


def wind(path, **options):
    source = WindSource(file=Path(path), time=ASKED["TIME"], **options)
    found = source.at(-111.79, 32.82, None, Feedback())
    return found.speed, found.from_deg


def series():
    """The wind is the true one only within 50 minutes, so that a wrong zone shows."""
    for minutes in range(-1440, 1441, 30):
        yield NOW + timedelta(minutes=minutes - 16), 4 if abs(minutes) < 50 else 1.5


def written(head, row):
    lines = [head]
    for t, u in series():
        units = {"kt": u * 3600 / 1852, "mph": u * 3600 / 1609.344, "kmh": u * 3.6, "dm": u * 10}
        clocks = {"m": t - timedelta(hours=7), "day": (t - datetime(1899, 12, 30)) / timedelta(1)}
        hours = (t - datetime(2025, 1, 1)) / timedelta(hours=1)
        lines.append(row.format(t=t, u=u, hours=hours, **units, **clocks))
    Path("wind.csv").write_text("\n".join(lines), encoding="utf-8")
    return "wind.csv"


@pytest.mark.parametrize(
    "name",
    [
        *("miles.csv", "tens-of-degrees.csv", "aircraft.csv", "fill.csv", "local-time.csv"),
        *("open-meteo.csv", "hourly.csv", "logger.dat", "airport.csv", "compass.csv"),
        *("era5-point.csv", "short-hour.xlsx", "dates-from-1904.xlsx"),
        *("runs-by-steps.nc", "curved-grid.nc", "day-by-day.zip"),
    ],
)
def test_files_of_every_kind_give_the_true_wind(cases, name):
    found = run("wind", INPUT=cases / "tables" / name, **ASKED)
    assert found["SPEED"] == pytest.approx(4, abs=0.005)
    assert found["WIND_FROM"] == pytest.approx(180 if name == "compass.csv" else 190, abs=0.1)
    if name == "hourly.csv":
        assert found["SPEED_SIGMA"] == pytest.approx(0.3 * 4)


def test_the_log_says_what_was_taken(cases):
    def log(name):
        return " ".join(run("wind", INPUT=cases / "tables" / name, **ASKED).log.notes)

    assert "1 of 15 rows are gaps" in log("fill.csv")
    assert all(w in log("open-meteo.csv") for w in ("UTC-07:00", "from mp/h", "wind_direction_10m"))


def test_two_stations_are_a_question(cases):
    asked = ASKED | {"INPUT": cases / "tables" / "two-stations.csv"}
    assert "stations: A; B" in refusal("wind", **asked)
    assert "stations: A; B" in refusal("wind", WIND_STATION="C", **asked)
    found = run("wind", WIND_STATION="a", **asked)
    assert (found["SPEED"], found["WIND_FROM"]) == pytest.approx((4, 190))


LOCAL = "{m:%Y-%m-%d %H:%M},{u},190"
EXPORTS = {
    "ndbc": (
        "#YY  MM DD hh mm WDIR WSPD GST  PRES\n#yr  mo dy hr mn degT m/s  m/s  hPa",
        "{t:%Y %m %d %H %M} 190  {u} 99.0 MM",
    ),
    "hobo": (
        '"Plot Title: 1"\n"#","Date Time, GMT-07:00","Wind Speed, mph (LGR S/N: 1, SEN S/N: 2)",'
        '"Gust Speed, mph (LGR S/N: 1)","Wind Direction, ° (LGR S/N: 1)"',
        "7,{m:%m/%d/%y %I:%M:%S %p},{mph},30,190",
    ),
    "toa5": (
        '"TOA5","Mast","CR6"\n"TIMESTAMP","RECORD","WS_kph_Max","WS_kph_S_WVT","WindDir_D1_WVT",'
        '"WindDir_SD1_WVT"\n"TS","RN","","","Deg","Deg"\n"","","Max","WVc","WVc","WVc"',
        f'"{ISO}",1,50,{{kmh}},190,12',
    ),
    "knmi": (
        "# DD : Wind direction (in degrees)\n# FF : Mean wind speed (in 0.1 m/s)\n"
        "# STN,YYYYMMDD,HH,MN,DD,FF",
        "260,{t:%Y%m%d,%H,%M},190,{dm}",
    ),
    "metar": ("station,valid,metar", f"KCGZ,{ISO},KCGZ 261835Z 190{{u:02.0f}}G19MPS RMK 27030KT"),
    "iem": ("station,valid(America/Phoenix),drct,sped", "CGZ,{m:%Y-%m-%d %H:%M},190,{mph}"),
    "meteostat": ("time,wdir,wspd,wpgt", ISO + ",190,{kmh},"),
    "synoptic": (
        "Station_ID,Date_Time,wind_speed_set_1,wind_direction_set_1\n,,Miles/hour,Degrees",
        "X,{m:%m/%d/%Y %H:%M} MST,{mph},190",
    ),
    "units in cells": ("time,wind speed,wind direction", ISO + ",{mph:.3f} mph,190°"),
    "a column of units": ("time,speed,unit,direction", ISO + ",{kt},knots,190"),
    "units above": ("Wind speed in knots\ntime,speed,direction", ISO + ",{kt},190"),
    "a value above": ("Wind threshold: 0.1 m/s\ntime,speed,direction", ISO + ",{u},190"),
    "glued": ("dateutc,windspeedmph,winddir", ISO + ",{mph},190"),
    "two units": ("time,speed (kt),speed (km/h),direction", ISO + ",{kt},{kmh},190"),
    "height and unit": (
        "time,Wind speed (10 m) [km h-1],Wind direction (10 m)",
        ISO + ",{kmh},190",
    ),
    "sonic": ("time,Ux,Uy,wind_speed,wind_dir", ISO + ",1,1,{u},190"),
    "utm": ("time,east,north,wind_speed,wind_dir", ISO + ",12,30,{u},190"),
    "zone above": ("# Time zone: MST\ntime,speed,direction", LOCAL),
    "hours above": ("Site,Mast\nTimezone,-7\nlocal time,speed,direction", LOCAL),
    "download": ("Download time 2025-02-01 10:00 PST\ntime,speed,direction", ISO + ",{u},190"),
    "zone column": ("time,speed,direction,timezone", LOCAL + ",America/Denver"),
    "zone in name": ("time_MST,speed,direction", LOCAL),
    "zone as unit": ("time,speed,direction\nUTC-7,m/s,deg", LOCAL),
    "zone of the date": ("Date (MST),Time,speed,direction", "{m:%d.%m.%Y,%H:%M},{u},190"),
    "utc second": ("time,speed,direction,time (UTC)", f"{LOCAL},{ISO}"),
    "utc alone": ("time,speed,direction,UTC", f"{LOCAL},{ISO}"),
    "serial": ("time,speed,direction", "{day:.6f},{u},190"),
    "compact": ("TIMESTAMP,speed,direction", "{t:%Y%m%d%H%M},{u},190"),
    "compact pair": ("date,time,speed,direction", "{t:%Y%m%d,%H%M%S},{u},190"),
    "since": ("time (hours since 2025-01-01),speed,direction", "{hours},{u},190"),
    "format": ("time (dd/mm/yyyy hh:mm),speed,direction", "{t:%d/%m/%Y %H:%M},{u},190"),
}


@pytest.mark.parametrize("kind", EXPORTS)
def test_exports(kind):
    assert wind(written(*EXPORTS[kind])) == pytest.approx((4, 190), abs=0.002)


@pytest.mark.parametrize(
    ("head", "row", "words"),
    [
        ("time,speed (Bft),direction", ISO + ",3,190", "unit 'Bft'"),
        ("time,speed (m/h),direction", ISO + ",9,190", "unit 'm/h'"),
        ("time,speed (m/s x 10),direction", ISO + ",40,190", "unit 'm/s x 10'"),
        ("time,speed,direction (deg, magnetic)".replace(",", ";", 2), ISO + ";4;190", "magnetic"),
        ("time,WS_ms,dir\nTS,mph,deg", ISO + ",4,190", "several units"),
        ("Date/Time (LST),speed,direction", LOCAL, "time zone"),
        ("time (CST),speed,direction", LOCAL, "time zone"),
        ("time (Arizona),speed,direction", LOCAL, "time zone"),
        ("All times are local\ntime,speed,direction", LOCAL, "time zone"),
        ("time,speed,direction", "{t:%H:%M},{u},190", "more than once"),
        ("time,WS1,WS2,dir", ISO + ",4,6,190", "'WS1' and 'WS2'"),
        ("time,speed,heading,direction", ISO + ",62,270,190", "vehicle"),
        ("time,speed,direction", f"{ISO},4,190\n{ISO},2,10", "same time"),
        ("name,time,speed,direction", f"N,{ISO},4,190\nS,{ISO},2,10", "stations: N; S"),
        ("time,lat,lon,u10,v10", f"{ISO},32,-111,4,1\n{ISO},33,-111,2,1", "-111 32; -111 33"),
    ],
)
def test_what_is_unclear_is_named(head, row, words):
    with pytest.raises(PlumeFluxError, match=words):
        wind(written(head, row))


def test_a_zip_of_one_table_is_that_table():
    with zipfile.ZipFile("download.zip", "w") as archive:
        archive.write(written("valid_time,u10,v10", ISO + ",0,{u}"))
    assert wind("download.zip") == pytest.approx((4, 180))


def test_a_day_of_clock_times_serves_all_day():
    Path("day.csv").write_text("time,speed\n" + "".join(f"{h}:00,{h}\n" for h in range(24)))
    assert wind("day.csv")[0] == pytest.approx(18 + 36.75 / 60)


SPEEDS = {"m s-1": 1, "km/hr": 3.6, "knots": 1.943844, "mi/h": 2.236936, "ft/min": 196.8504}
SPEEDS |= {"0.1 m/s": 10, "cm/s": 100, "miles per hour": 2.236936, "ft s^-1": 3.28084, "Bft": 0.7}
ANGLES = {"deg": 1, "°": 1, "rad": np.pi / 180, "10s deg": 0.1, "degrees true": 1, "gon": 10 / 9}
ZONES = {"UTC": 0, "UTC-7": -7, "GMT+05:30": 5.5, "PST": -8, "Europe/Madrid": 1, "local": 3}
STAMPS = (
    "%Y-%m-%dT%H:%M",
    "%d.%m.%Y %H:%M:%S",
    "%m/%d/%Y %I:%M %p",
    "%Y%m%d%H%M%S",
    "%d %b %Y %H:%M",
)
FORMATS = "m/d/yy\\ h:mm;@", "[$-409]d-mmm-yyyy h:mm AM/PM", "dd.mm.yyyy", "h:mm", "General"


@pytest.mark.parametrize("seed", range(60))
def test_any_rendering_gives_the_truth_or_names_the_cause(seed):
    rng = random.Random(seed)
    speed, angle, zone = (rng.choice(list(each)) for each in (SPEEDS, ANGLES, ZONES))
    names = [
        rng.choice(each) for each in (("time", "Date/Time"), ("WS", "Wind Speed"), ("dir", "WD"))
    ]
    form, stamp = rng.choice(("{} ({})", "{} [{}]", "")), rng.choice(STAMPS)
    units = zone, speed, angle
    head = [list(map(form.format, names, units))] if form else [names, list(units)]
    head = [[*row, "" if n else "gust"] for n, row in enumerate(head)]
    rows = []
    for time, u in series():
        row = [time + timedelta(hours=ZONES[zone]), u * SPEEDS[speed], 190 * ANGLES[angle], 21.5]
        if abs(time - NOW) > timedelta(minutes=10) and rng.random() < 0.1 and u < 4:
            row[rng.choice((1, 2))] = rng.choice((-999, 9999, "NAN", "M", "", -9999.0))
        rows.append(row)
    rows.append([NOW + timedelta(hours=ZONES[zone]), rng.choice((-999, 9999, "NAN")), 5, 1])
    rng.choice((rng.shuffle, list.reverse, len))(rows)
    order = rng.sample(range(4), 4)
    rows = [[row[n] for n in order] for row in head + rows]
    if seed % 2:
        path = write_xlsx("wind.xlsx", rows, rng.choice(FORMATS), rng.random() < 0.5)
    else:
        cells = [[f"{c:{stamp}}" if isinstance(c, datetime) else str(c) for c in r] for r in rows]
        path = Path("wind.csv")
        path.write_text("\n".join(map(rng.choice(",;\t").join, cells)), encoding="utf-8")
    if unclear := {"Bft", "gon", "local"} & set(units):
        with pytest.raises(PlumeFluxError, match="|".join(unclear)):
            wind(path)
    else:
        assert wind(path) == pytest.approx((4, 190), abs=1e-3)
