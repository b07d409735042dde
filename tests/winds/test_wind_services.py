"""Winds with no file."""

import json
from datetime import datetime
from pathlib import Path

import numpy as np
import pytest
from campaigns import LAT, LON, manifest, rows_of
from pyproj import Proj
from running import refusal, run
from scenes import gaussian_plume, noise, point, write
from standins import dropped, instead

NIGHT = {"SERVICE": "open-meteo", "SOURCE": "15,45 [EPSG:4326]", "TIME": "2025-03-01T23:30Z"}
UTAH = {"SERVICE": "hrrr", "SOURCE": "-112,40 [EPSG:4326]", "TIME": "2024-05-10T12:15Z"}


def hrrr(services):
    x, y = Proj("+proj=lcc +lat_0=38.5 +lat_1=38.5 +lon_0=-97.5 +R=6371229")(-112, 40)
    for hour, speed in ((12, 4), (13, 8)):
        services.add_hrrr(datetime(2024, 5, 10, hour), complex(speed, 0), (x - 3e4, y + 3e4))


def test_open_meteo_is_read_in_its_own_units_and_across_midnight(services):
    services.wind = lambda hour, _: (4.0, 350.0) if hour.day == 1 else (4.0, 30.0)
    found = run("wind", **NIGHT)
    assert found["SPEED"] == pytest.approx(4 * np.cos(np.radians(20)))
    assert found["WIND_FROM"] == pytest.approx(10)
    assert (found["TEMPERATURE"], found["SURFACE_PRESSURE"]) == pytest.approx((278.15, 990))
    assert any("non-commercial" in note for note in found.log.notes)
    run("wind", **NIGHT | {"SERVICE": 0})
    (request,) = services.requests
    assert (request.query["models"], request.query["cell_selection"]) == ("era5", "nearest")
    assert run("wind", HEIGHT=100, **NIGHT)["SPEED"] == pytest.approx(1.5 * found["SPEED"])
    assert "near the ground" in refusal("wind", LEVEL="boundary-layer", **NIGHT)


def test_a_gap_is_no_calm_and_is_not_kept(services):
    services.wind = lambda hour, _: (4.0, 90.0) if hour.day == 1 else None
    assert "has no wind" in refusal("wind", **NIGHT)
    services.wind = lambda _, model: None if model == "era5" else (6.0, 90.0)
    assert run("wind", **NIGHT).rows()[0]["name"] == "Open-Meteo (ECMWF IFS)"
    services.wind = lambda *_: (5.0, 90.0)
    assert run("wind", **NIGHT)["SPEED"] == pytest.approx(5)


def test_a_paid_key_is_sent_and_never_shown(services, monkeypatch):
    monkeypatch.setenv("OPEN_METEO_KEY", "k3y-0f-mine")
    services.misbehave("archive", instead(400, {"error": True, "reason": "k3y-0f-mine is wrong"}))
    assert "(... is wrong)" in refusal("wind", **NIGHT)
    run("wind", REPORT=Path("wind.html"), **NIGHT)
    assert services.requests[-1].query["apikey"] == "k3y-0f-mine"
    assert not [f for f in Path().rglob("*") if f.is_file() and b"k3y-0f" in f.read_bytes()]


def test_hrrr_is_read_by_range_and_turned_to_true_north(services):
    hrrr(services)
    services.misbehave("grib2$", dropped)
    found = run("wind", **UTAH)
    assert found["SPEED"] == pytest.approx(5, abs=1e-3)
    turn = np.sin(np.radians(38.5)) * (-112 + 97.5)
    assert found["WIND_FROM"] == pytest.approx(270 + turn, abs=0.05)
    assert (found["TEMPERATURE"], found["SURFACE_PRESSURE"]) == pytest.approx((300, 880), abs=0.01)
    assert (
        sum(each.sent for each in services.asked("grib2$"))
        < sum(map(len, services.files.values())) / 20
    )
    services.requests.clear()
    run("wind", **UTAH)
    assert "outside HRRR" in refusal("wind", **UTAH | {"SOURCE": NIGHT["SOURCE"]})
    assert not services.requests
    assert "has no wind for" in refusal("wind", **UTAH | {"TIME": "2024-05-10T13:15Z"})


def test_hrrr_insists_on_the_messages_asked_for(services):
    hrrr(services)
    services.ranges = False
    assert "parts of a file" in refusal("wind", **UTAH)
    services.ranges = True
    path = next(iter(services.files))
    services.files[path] = b"shifted" + services.files[path]
    assert "not laid out" in refusal("wind", **UTAH)


@pytest.mark.parametrize("name", ["quantify", "ime"])
def test_a_service_serves_wherever_a_file_does(services, name):
    values = gaussian_plume((70, 110), (15, 35), length=800) + noise((70, 110), 8)
    path = write("scene.tif", values, tags={"ACQUISITION_TIME": "2025-03-01T10:20:00Z"})
    given = {"FRAMES": [path]} if name == "quantify" else {"INPUT": path}
    given["SOURCE"] = point(15, 35)
    typed = run(name, WIND_SPEED=4, WIND_FROM=270, WIND_HEIGHT=10, **given)["RATE"]
    assert not services.requests
    assert run(name, WIND_SERVICE="open-meteo", **given)["RATE"] == pytest.approx(typed, rel=1e-3)
    assert "Keep one" in refusal(name, WIND_SERVICE="hrrr", WIND_SPEED=4, **given)


def test_a_campaign_retries_a_job_whose_wind_service_was_down(services):
    manifest(1)
    Path("jobs.csv").write_text(
        f"id,frames,lon,lat,wind_service\nj,scène 0.tif,{LON},{LAT},open-meteo\n", encoding="utf-8"
    )
    services.misbehave("archive", *[instead(502, Retry_After=0)] * 5)
    given = {"MANIFEST": Path("jobs.csv"), "OUTPUT": Path("rows.gpkg")}
    assert run("campaign", **given)["FAILED"] == 1
    assert json.loads(Path("rows.gpkg.journal").read_text().splitlines()[-1])["passing"]
    assert run("campaign", **given)["RESUMED"] == 0
    assert rows_of("rows.gpkg")[0]["rate"] == pytest.approx(300, rel=0.3)
