"""A place and two days in, a site's emission out, through the stand-ins."""

import subprocess
import sys
from datetime import datetime, timedelta
from pathlib import Path

import numpy as np
import pytest
from campaigns import rows_of
from imagers import through
from pyproj import Proj, Transformer
from running import qgis_process, refusal, run
from scenes import KG_M2_PER_PPM_M, UTM, at, dot, gaussian_plume, layer, noise, point
from standins import TOKEN, dropped, instead

from plumeflux.algorithms import api

FIRST, SHAPE, SOURCE = datetime(2025, 1, 3, 10, 20, 30), (56, 56), (28, 28)
YEAR = {"START": "2025-01-01", "END": "2025-12-31", "WIND_SERVICE": "open-meteo"}
# The stand-in's wind is at 10 m, and the gas rides higher up.
LIFT = 1.15


def wind(hour, _=None):
    number = (hour.date() - FIRST.date()).days // 11
    return 3.0 + number % 3, 37.0 * number % 360


def add_overpass(services, number, rate, **more):
    time = FIRST + timedelta(days=11 * number)
    speed, angle = wind(time)
    values = gaussian_plume(SHAPE, SOURCE, rate, LIFT * speed, angle + 180, 60.0, 1300)
    values += noise(SHAPE, 40, number)
    if more.pop("covered", False):
        values[15:45, 12:42] = -9999
    services.wind = wind
    return services.add_map(time, values, **more)


def test_thirty_overpasses_go_from_one_command_to_a_report(services):
    rates = {n: (2000 + 200 * (n % 7)) * (n % 5 in (0, 1, 3)) for n in range(30)}
    cloudy, covered = (4, 13, 21), (8, 17)
    for n, rate in rates.items():
        add_overpass(services, n, rate, cloud=92 if n in cloudy else 10, covered=n in covered)
    rates[5] = 4000
    add_overpass(services, 5, rates[5], version="003")
    services.misbehave("signed.*ENH_002_20250114", dropped)
    services.misbehave("granules|archive", instead(429, Retry_After=0), dropped)
    outputs = {"OUTPUT": "rows.gpkg", "SITES": "sites.gpkg", "REPORT": "report.html"}
    given = YEAR | {name: Path(file).absolute() for name, file in outputs.items()}
    given |= {"SOURCE": point(*SOURCE, 60), "COLLECTION": "emit-methane"}

    first = qgis_process("plumeflux:monitor", **given)
    assert first.returncode == 0, first.stderr
    assert not services.faults
    rows, clear = rows_of("rows.gpkg"), [n for n in rates if n not in cloudy + covered]
    assert [n for n, row in enumerate(rows) if row["status"] == "ok"] == clear
    assert "_003_" in rows[5]["id"]
    # Noise may pass for a doubtful plume, which counts for nothing.
    clear = [n for n in clear if rates[n] or rows[n]["verdict"] != "doubtful"]
    assert len(clear) >= 23
    for n in clear:
        if rates[n]:
            assert rows[n]["rate"] == pytest.approx(rates[n], rel=0.15)
        else:
            assert 0 < rows[n]["rate_90"] < 1000
    (site,), truth = rows_of("sites.gpkg"), np.mean([rates[n] for n in clear])
    assert site["overpasses"] == len(clear)
    assert site["persistence"] == pytest.approx(np.mean([rates[n] > 0 for n in clear]))
    assert site["rate_low"] < truth < site["rate_high"]
    assert site["tonnes_per_year"] == pytest.approx(8.76 * truth, rel=0.2)
    report = Path("report.html").read_text(encoding="utf-8")
    assert report.count('id="source"') == 30 - len(cloudy)
    assert TOKEN not in first.stdout + first.stderr
    assert not [f for f in Path().rglob("*") if f.is_file() and TOKEN.encode() in f.read_bytes()]

    # The journal is enough, without the cache.
    services.requests.clear()
    second = qgis_process("plumeflux:monitor", {"PLUMEFLUX_CACHE": "empty"}, **given)
    assert (second.results["DOWNLOADED"], second.results["RESUMED"]) == (0, 27)
    assert services.requests == services.asked("granules")
    assert rows_of("rows.gpkg") == rows
    assert Path("report.html").read_text(encoding="utf-8").count('id="source"') == 27

    new = add_overpass(services, 30, 3000)["GranuleUR"]
    assert run("monitor", **given)["RESUMED"] == 27
    assert all(new[-15:] in each.path for each in services.asked("signed"))


def test_what_the_network_spoils_is_tried_again(services, monkeypatch):
    for n in range(2):
        add_overpass(services, n, 3000)
    lonlat = Transformer.from_crs(UTM, 4326, always_xy=True).transform(*at(*SOURCE, 60))
    given = lonlat, "2025-01-01", "2025-12-31", "site.journal"
    with monkeypatch.context() as patch:
        patch.delenv("EARTHDATA_TOKEN")
        with pytest.raises(api.PlumeFluxError, match="Earthdata login"):
            api.monitor(*given, wind_service="open-meteo")
    services.misbehave("signed.*ENH_002_20250114", *[instead(500, Retry_After=0)] * 5)
    first = api.monitor(*given, wind_service="open-meteo")
    assert [row["status"] for row in first.rows] == ["ok", "failed"]
    assert any("Run the same" in warning for warning in first.warnings)
    second = api.monitor(*given, wind_service="open-meteo")
    assert second.sites[0]["detections"] == 2
    assert "plumeflux:monitor" in second.report()


def test_sources_share_their_scenes_in_a_cache_too_small_for_all(services, monkeypatch):
    for n in range(2):
        add_overpass(services, n, 3000)
    assert "WIND_SERVICE" in refusal("monitor", SOURCE=point(1, 1), **YEAR | {"WIND_SERVICE": ""})
    assert "No scene" in refusal("monitor", SOURCE=point(1, 1), **YEAR | {"END": "2025-01-02"})
    sources = layer("sources.geojson", [dot(*SOURCE, 60), dot(10, 10, 60)], names=["Well", "Tank"])
    monkeypatch.setenv("PLUMEFLUX_CACHE_GB", "0.0002")
    found = run("monitor", SOURCES=sources, SITES="TEMPORARY_OUTPUT", **YEAR)
    seen = {row["site"]: row["detections"] for row in found.rows("SITES")}
    assert (seen, found["FAILED"]) == ({"Well": 2, "Tank": 0}, 0)
    assert sum(f.stat().st_size for f in Path("cache").rglob("*") if f.is_file()) <= 200_000


def test_sentinel_2_takes_references_that_are_clear_and_show_no_gas(services, data):
    """The ground's own ratio is far stronger than the plume, and most passes hold gas."""
    shape, source, rates = (110, 110), (35, 55), [0, 9000, 8000, 7000, 0, 0]
    bright = 0.35 + noise(shape, 0.03, 1, blur=2)
    ground = np.array([bright, bright * (0.8 + noise(shape, 0.03, 2, blur=2))])
    for n, rate in enumerate(rates):
        ppm_m = gaussian_plume(shape, source, rate, LIFT * 4, pixel=20.0, length=1100)
        pair = ground * (1 + 0.02 * n) * through(data, "S2B", ppm_m * KG_M2_PER_PPM_M / 0.01604)
        if n == 4:  # a cloud that the catalogue makes little of, as bright as the ground
            pair[:, 20:90, 5:80] = np.array([0.38, 0.3])[:, None, None]
        services.add_pass(FIRST + timedelta(days=5 * n), pair + noise((2, *shape), 4e-4, 9 + n))
    days = {"START": "2025-01-13", "END": "2025-01-28", "REPORT": Path("report.html")}
    rows = run("monitor", SOURCE=point(*source, 20), COLLECTION="sentinel-2", **YEAR | days).rows()
    assert [row["status"] for row in rows] == ["ok", "ok", "failed", "ok"]
    assert [row["rate"] for row in rows[:2]] == pytest.approx(rates[2:4], rel=0.25)
    assert set(rows[0]["references"].split("|")) == {services.items[n]["id"] for n in (0, 5)}
    assert "under cloud" in rows[2]["message"]
    assert rows[3]["detected"] == 0


def test_the_check_of_the_services_passes_and_fails_on_the_stand_ins(services):
    day = datetime(2024, 5, 10, 17)
    services.add_map(
        day, noise((20, 20), 9), crs="EPSG:4326", transform=(-100.01, 1e-3, 0, 40.01, 0, -1e-3)
    )
    services.add_granule(
        "EMIT_L1B_RAD_002_", day, {"A_RAD_.nc": b"\x89HDF\r\n\x1a\n"}, "EMITL1BRAD"
    )
    x, y = Proj("+proj=lcc +lat_0=38.5 +lat_1=38.5 +lon_0=-97.5 +R=6371229")(-100, 40)
    for hour in (12, 13):
        services.add_hrrr(day.replace(hour=hour), 3 + 4j, (x - 3e4, y + 3e4))
    script = Path(__file__).parents[2] / "tools" / "check_services.py"
    arguments = [sys.executable, script, "-100", "40", "2024-05-10", "2024-05-11"]
    done = subprocess.run(arguments, capture_output=True, text=True)
    verdicts = [line.split()[0] for line in done.stdout.splitlines()]
    assert verdicts == ["ok", "ok", "FAILED", "ok", "ok"], done.stdout + done.stderr
    assert done.returncode == 1


def test_a_full_disk_is_no_final_result(services):
    services.add_pass(FIRST, 0.3 + noise((2, 80, 80), 0.01))
    found = run(
        "findscenes",
        SOURCE=point(40, 40, 20),
        COLLECTION=2,
        START="2025-01-03",
        END="2025-01-03",
        OUTPUT=Path("scenes.csv"),
    )
    run("downloadscenes", INPUT=found["OUTPUT"], OUTPUT=Path("out"))
    lon, lat = Transformer.from_crs(UTM, 4326, always_xy=True).transform(*at(40, 40, 20))
    Path("jobs.csv").write_text(
        f"id,frames,lon,lat,wind_speed\nj,{next(Path('out').iterdir())},{lon},{lat},3\n"
    )
    Path("plumeflux").symlink_to(Path(__file__).parents[2])
    code = (
        "import resource\nfrom plumeflux.algorithms import api\n"
        "resource.setrlimit(resource.RLIMIT_FSIZE, (4000, 4000))\n"
        "print(api.campaign('jobs.csv', 'jobs.journal'))"
    )
    done = subprocess.run([sys.executable, "-B", "-c", code], capture_output=True, text=True)
    assert "'failed'" in done.stdout, done.stderr
    assert '"passing": true' in Path("jobs.journal").read_text(), done.stdout
