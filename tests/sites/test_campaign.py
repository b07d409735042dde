import os
import resource
import signal
import socket
from pathlib import Path

import campaigns
import cubes
import numpy as np
import products
import psutil
import pytest
from campaigns import LAT, LON, finish, finished, manifest, rows_of, start, until
from running import Log, attempt, refusal, run, simulated
from scenes import gaussian_plume, noise, write

from plumeflux.algorithms.formats.tables.reading import read_table
from plumeflux.algorithms.workflows.sites.campaign.manifest import read_jobs

OUTPUT = Path("results.gpkg")
headless = pytest.mark.skipif("QGIS_PROCESS" not in os.environ, reason="run it with tools/test")


def campaign(path, **parameters):
    return run("campaign", MANIFEST=path, **{"OUTPUT": OUTPUT} | parameters)


def test_each_row_gets_its_rate_its_absence_or_its_reason():
    Path("broken.tif").write_text("not a raster")
    bad = [
        f"gone,<b>Süd</b>,nowhere.tif,,{LON},{LAT},4",
        f"broken,,broken.tif,,{LON},{LAT},4",
        f"typo,,scène 0.tif,,east,{LAT},4",
        f"calm,,scène 0.tif,,{LON},{LAT},",
        f"j1,,scène 0.tif,,{LON},{LAT},4",
    ]
    found = campaign(manifest(10, *bad), REPORT=Path("campaign.html"), PLUMES="TEMPORARY_OUTPUT")
    assert [found[name] for name in ("DETECTIONS", "NON_DETECTIONS", "FAILED")] == [8, 2, 5]
    rows = rows_of(OUTPUT)
    for number, row in enumerate(rows[:10]):
        true = campaigns.rate_of(number)
        assert (row["id"], row["status"], row["detected"]) == (f"j{number}", "ok", bool(true))
        assert row["rate"] == (pytest.approx(true, rel=0.08) if true else None)
        assert row["time"].startswith(f"2025-{number + 1:02}")
    reasons = "nowhere.tif", "broken.tif", "'east' is not a number", "Set Wind speed", "earlier row"
    assert all(r["status"] == "failed" and w in r["message"] for r, w in zip(rows[10:], reasons))
    alone = run(
        "quantify", FRAMES=[Path("scène 1.tif")], SOURCE=f"{LON},{LAT} [EPSG:4326]", WIND_SPEED=4
    )
    assert rows[1]["rate"] == pytest.approx(alone["RATE"], rel=1e-6)
    assert found.rows("PLUMES")[0].geometry().distance(found.rows()[0].geometry()) < 1e-4
    page = Path("campaign.html").read_text(encoding="utf-8")
    assert page.count("<svg") == 3 and "&lt;b&gt;Süd" in page and ">2025-06<" in page


def test_frames_and_a_raw_product_in_a_manifest_as_a_spreadsheet_saves_it(data, sample):
    plume = gaussian_plume((160, 60), (30, 40), rate=9000, heading=180, pixel=54, length=3000)
    product, (lon, lat) = products.emit(cubes.radiance(data, plume)), products.position(40, 30)
    rows = [
        ["Flüge 2025"],
        [],
        ["ID", "Frames", "Times", "Lon", "Lat", "Wind_Speed (km/h)", "Date"],
        ["=1+1", "|".join(map(str, sample.frames)), '"0;15,0;27"', sample.lon, sample.lat, "", ""],
        ["emit", product.name, "", lon, lat, 14.4, "26.01.2025 10:00"],
    ]
    lines = [
        ";".join(str(c).replace(".", ",") if isinstance(c, float) else c for c in r) for r in rows
    ]
    Path("jobs.csv").write_text("\r\n".join(lines), encoding="utf-16")
    campaign(Path("jobs.csv"), OUTPUT=Path("results.csv"))
    frames, raw = rows_of("results.csv")
    assert frames["id"] == "'=1+1"
    assert float(frames["speed"]) == pytest.approx(sample.speed, rel=0.05)
    assert float(raw["rate"]) == pytest.approx(9000, rel=0.25)
    assert raw["time"] == "2025-01-26T10:00:00Z"
    os.utime(next(Path().glob("EMIT_L1B_OBS*")), (0, 0))
    again = run("campaign", MANIFEST=Path("jobs.csv"), OUTPUT=Path("results.csv"))
    assert again["RESUMED"] == 1


def test_a_cancelled_run_resumes_and_only_changed_jobs_are_redone():
    path, log = manifest(12), Log()
    log.progressChanged.connect(lambda percent: percent > 30 and log.cancel())
    assert not attempt("campaign", log, MANIFEST=path, OUTPUT=OUTPUT, WORKERS=1).ok
    done = finished(OUTPUT)
    assert 3 < done < 12 and not OUTPUT.exists()
    with Path("results.gpkg.journal").open("ab") as file:
        file.write(b'{"key": "cut sh')
    assert campaign(path)["RESUMED"] == done
    campaigns.scene(2, rate=2000)
    path.write_text(path.read_text(encoding="utf-8") + "0", encoding="utf-8")  # 4 m/s becomes 40
    assert campaign(path)["RESUMED"] == 10
    rates = [row["rate"] for row in rows_of(OUTPUT)]
    assert [rates[2], rates[11]] == pytest.approx([2000, 4100], rel=0.08)


def test_another_file_is_not_taken_for_a_journal():
    path = manifest(1)
    before = path.read_bytes()
    assert "not a campaign's journal" in refusal("campaign", MANIFEST=path, JOURNAL=path)
    assert path.read_bytes() == before


@pytest.fixture(scope="module")
def clean(tmp_path_factory):
    os.chdir(tmp_path_factory.mktemp("clean"))
    path = manifest(40)
    campaign(path)
    return path, rows_of(OUTPUT)


@headless
def test_killed_workers_and_killed_runs_lose_nothing(clean):
    for count in (4, 10):
        process = start(clean[0], OUTPUT)
        until(lambda count=count: finished(OUTPUT) >= count)
        os.killpg(process.pid, signal.SIGKILL)
        process.communicate()
    process = start(clean[0], OUTPUT)
    until(lambda: finished(OUTPUT) >= 16)
    psutil.Process(process.pid).children()[0].kill()
    finish(process)
    assert rows_of(OUTPUT) == clean[1]
    assert finished(OUTPUT) == 40


@headless
def test_dask_gives_the_same_rows_though_a_worker_dies(clean):
    with campaigns.cluster(os.environ["QGIS_PLUGINPATH"]) as (address, workers):
        process = start(clean[0], OUTPUT, f"SCHEDULER={address}")
        until(lambda: finished(OUTPUT) >= 10 or process.poll() is not None)
        workers[0].kill()
        finish(process)
    assert rows_of(OUTPUT) == clean[1]


def test_an_absent_scheduler_is_named(clean, monkeypatch):
    monkeypatch.setattr("plumeflux.algorithms.workflows.sites.campaign.scheduler.CONNECT_S", 0.5)
    with socket.socket() as unused:
        unused.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{unused.getsockname()[1]}"
        assert f"answers at {address}" in refusal("campaign", MANIFEST=clean[0], SCHEDULER=address)


@headless
@pytest.mark.parametrize("room", [20_000, 90_000])
def test_a_full_disk_is_explained_and_harms_no_earlier_output(clean, room):
    """With little room the journal meets the limit, and with more the GeoPackage does."""

    def limit():
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
        resource.setrlimit(resource.RLIMIT_FSIZE, (room, room))

    OUTPUT.write_text("earlier")
    if room > 50_000:
        lines = (clean[0].parent / "results.gpkg.journal").read_text().splitlines(True)
        Path("results.gpkg.journal").write_text("".join(lines))
    process = start(clean[0], OUTPUT, preexec_fn=limit)
    errors = process.communicate()[1]
    assert process.returncode == 1 and "free space" in errors and "Traceback" not in errors
    assert OUTPUT.read_text() == "earlier"
    assert sorted(path.name for path in Path().iterdir()) == [
        "results.gpkg",
        "results.gpkg.journal",
    ]


def test_a_code_page_can_be_told():
    path = Path("jobs.csv")
    path.write_text("id,site,frames,lon,lat\na,Łódź,none.tif,19,52\n", encoding="cp1250")
    assert run("campaign", MANIFEST=path, ENCODING="windows-1250").rows()[0]["site"] == "Łódź"
    assert "'Polish' of jobs.csv" in refusal("campaign", MANIFEST=path, ENCODING="Polish")
    Path("jobs.cpg").write_text("1250\r\n")
    assert run("campaign", MANIFEST=path).rows()[0]["site"] == "Łódź"


def test_a_thermal_cube_a_landsat_product_and_a_cloud_over_the_source(data):
    own = simulated("lwir", SCENE="lwir", WIDTH=150, HEIGHT=300, TIMES="0")
    landsat = next((data / "sentinel2-landsat").glob("LC08*"))
    cloudy = noise(campaigns.SHAPE, 8)
    cloudy[20:50, :40] = np.nan
    rows = [
        "id,frames,lon,lat,wind_speed,air_temperature",
        f"cube,lwir/{own.cubes[0]},{own.lon},{own.lat},{own.speed},{own.air_temperature}",
        f"landsat,{landsat},155.011,-20.23,4,",
        f"cloud,{write('cloudy.tif', cloudy)},{campaigns.LON},{campaigns.LAT},4,",
    ]
    Path("jobs.csv").write_text("\n".join(rows), encoding="utf-8")
    cube, coarse, cloud = run("campaign", MANIFEST=Path("jobs.csv")).rows()
    assert cube["rate"] == pytest.approx(own.rate, rel=0.2)
    assert coarse["time"] == "2022-05-06T23:39:59.285Z"
    for row in (coarse, cloud):  # The product is thinned to pixels of 3 km.
        assert row["status"] == "failed" and "no data" in row["message"]


def test_times_in_any_spelling_and_a_bad_one_fails_only_its_row():
    cells = {
        "#1": "26.01.2025 10:00:00;26.01.2025 10:00:15,5",
        "b": "1/26/2025 10:00:00 AM, 1/26/2025 10:00:15.5 AM",
        "c": "26-Jan-2025 10:00:00,26-Jan-2025 10:00:15.5",
        "d": "0;15,5",
        "e": "01/02/2025 10:00:00|01/02/2025 10:00:15",
    }
    rows = [f'{name},x.tif,3,40,"{times}",2025-01-26 10:00' for name, times in cells.items()]
    text = "\n".join(["id,frames,lon,lat,times,time", *rows, "f,x.tif,3,40,,at 10"])
    Path("jobs.csv").write_text(text)
    *dated, plain, ambiguous, bad = read_jobs(read_table(Path("jobs.csv"), ["id", "lon"]))
    assert [job["times"] for job in dated] == ["2025-01-26T10:00:00Z;2025-01-26T10:00:15.500Z"] * 3
    assert (plain["times"], plain["time"]) == ("0;15,5", "2025-01-26T10:00:00Z")
    assert "day or the month" in ambiguous["problem"] and "line 7" in bad["problem"]
