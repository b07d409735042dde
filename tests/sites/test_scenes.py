"""Finding and downloading, from servers that misbehave as the real ones are said to."""

import base64
import json
import os
import threading
from datetime import datetime, timedelta
from pathlib import Path

import numpy as np
import pytest
from loopback import Server
from osgeo import gdal
from qgis.core import QgsApplication, QgsAuthMethodConfig, QgsSettings
from running import Log, attempt, refusal, run
from scenes import UTM, at, noise, point, read
from standins import LOGIN_PAGE, TOKEN, dropped, instead, with_header

DAY = datetime(2025, 3, 1, 10, 20, 30)
WHERE = {"SOURCE": point(30, 30, 60), "START": "2025-03-01", "END": "2025-03-31"}
BUSY = instead(503, Retry_After=0)


def find(collection="emit-methane", **more):
    return run("findscenes", COLLECTION=collection, OUTPUT=Path("scenes.gpkg"), **WHERE | more)


def download(folder="out", **more):
    return attempt("downloadscenes", INPUT=Path("scenes.gpkg"), OUTPUT=Path(folder), **more)


def one_map(services, size=60):
    umm = services.add_map(DAY, noise((size, size), 100))
    find()
    return umm["GranuleUR"], services.files[f"/signed/{umm['GranuleUR']}.tif"]


def area(left, top, right, bottom, pixel):
    (west, north), (east, south) = at(left, top, pixel), at(right, bottom, pixel)
    return f"{west},{east},{south},{north} [{UTM}]"


def cached():
    return [each for each in Path("cache").rglob("[!.]*") if each.is_file()]


def granule(services, time, version="002", **more):
    name = f"EMIT_L2B_CH4ENH_{version}_{time:%Y%m%dT%H%M%S}"
    return services.add_granule(name, time, {}, **more)["GranuleUR"]


def test_each_overpass_comes_once_in_its_newest_version(services):
    wanted = [granule(services, DAY + timedelta(days=n)) for n in range(20)]
    wanted[3] = granule(services, DAY + timedelta(days=3), "003")
    # The new version is cloudy, and the old must not take its place.
    granule(services, DAY + timedelta(days=19), "003", cloud=90)
    # The next scene of an overpass holds the source well inside.
    ring = [(14, 44), (16, 44), (16, 46), (14, 46)]
    wanted[5] = granule(services, DAY + timedelta(days=5, seconds=12), ring=ring)
    wanted[19] = granule(services, datetime(2025, 3, 31, 23, 59, 59))
    granule(services, datetime(2025, 4, 1, 0, 0, 0) + timedelta(minutes=93))
    services.misbehave("granules", instead(429, Retry_After=0), BUSY, dropped)
    rows = find(MOST_CLOUD=50).rows()
    assert [row["id"] for row in rows] == wanted
    assert (rows[0]["time"], rows[0]["cloud"]) == ("2025-03-01T10:20:30Z", 5)
    assert rows[5].geometry().area() == 4
    assert not any(each.headers["Authorization"] for each in services.requests)


def test_a_partial_list_is_never_taken_for_the_whole(services):
    for n in range(10):
        granule(services, DAY + timedelta(days=n))
    timed_out = instead(200, {"hits": 0, "items": []}, CMR_Time_Out="true")
    services.misbehave("granules", timed_out)
    assert find()["COUNT"] == 10
    services.misbehave("granules", with_header("CMR-Search-After", ""))
    assert "only a part" in refusal("findscenes", **WHERE)
    services.misbehave("granules", *[with_header("CMR-Search-After", '["lpcloud", 0]')] * 2)
    assert "only a part" in refusal("findscenes", **WHERE)


@pytest.mark.parametrize(
    ("faults", "words"),
    [
        ([BUSY] * 5, "HTTP 503"),
        ([instead(429, Retry_After=3600)], "HTTP 429"),
        ([instead(400, {"errors": ["The point is not valid"]})], "The point is not valid"),
        ([instead(200, {"hits": 1, "items": [{"umm": 5}]})], "not laid out"),
        ([instead(200, LOGIN_PAGE, Content_Type="text/html")], "a web page"),
        ([instead(200, b"{", Content_Length=10**12)], "longer than"),
        ([instead(302, Location="file:///nowhere")], "no web address"),
    ],
)
def test_a_catalogue_that_fails_is_reported(services, faults, words):
    services.misbehave("granules", *faults)
    assert words in refusal("findscenes", **WHERE)


def test_silence_times_out_and_can_be_cancelled(services, monkeypatch):
    log, over = Log(), threading.Event()
    services.misbehave("granules", lambda answer: (log.cancel(), over.wait(), answer)[2])
    assert "Cancelled" in attempt("findscenes", log, **WHERE).error
    monkeypatch.setenv("PLUMEFLUX_TIMEOUT", "0.05")
    services.misbehave("granules", *[lambda answer: (over.wait(), answer)[1]] * 5)
    assert "stayed silent" in refusal("findscenes", **WHERE)
    over.set()


def test_bad_days_and_settings_ask_nothing(services):
    assert "no days" in refusal("findscenes", **WHERE | {"END": "2025-02-01"})
    assert "a day such as" in refusal("findscenes", **WHERE | {"END": "03/04/2025"})
    Path("services.json").write_text(json.dumps({"crm": services.front.url}))
    assert "PLUMEFLUX_SERVICES" in refusal("findscenes", **WHERE)
    assert not services.requests


def test_a_download_resumes_and_the_token_stays_with_its_host(services):
    name, body = one_map(services)
    services.misbehave("signed.*ENH", dropped, BUSY, BUSY, BUSY, BUSY)
    broken = download()
    assert "run again" in broken.error
    assert not Path("out").exists()
    done = download()
    assert Path("out", name, f"{name}.tif").read_bytes() == body
    assert services.asked("signed.*ENH")[-1].headers["Range"] == f"bytes={len(body) // 2}-"
    assert not any(each.headers["Authorization"] for each in services.requests if each.at_store)
    said = " ".join([broken.error, *done.log.notes])
    assert TOKEN not in said
    assert "51gn3d" not in said
    services.requests.clear()
    assert download("again").ok
    assert not services.requests


def test_the_token_goes_to_no_other_host_that_a_catalogue_names(services):
    umm = services.add_map(DAY, noise((20, 20), 100))
    for link in umm["RelatedUrls"][1:]:
        link["URL"] = f"{services.store.url}/signed/{link['URL'].rpartition('/')[2]}"
    find()
    assert download().ok
    assert not any(each.headers["Authorization"] for each in services.requests)


@pytest.mark.parametrize("token", ["", "expired", "two\nlines"])
def test_a_login_page_is_no_scene(services, monkeypatch, token):
    one_map(services)
    monkeypatch.setenv("EARTHDATA_TOKEN", token)
    error = download().error
    assert "Earthdata login" in error
    assert "lines" not in error
    assert not cached()


def test_a_file_counts_only_with_the_right_kind_length_and_checksum(services):
    name, body = one_map(services)
    for wrong in (LOGIN_PAGE, body[:-9], body + b"more", body[:-4] + b"\1\2\3\4"):
        services.files[f"/signed/{name}.tif"] = wrong
        assert not download().ok
        assert not cached()
    services.files[f"/signed/{name}.tif"] = body
    assert download().ok


def test_names_from_a_server_choose_no_path(services):
    umm = services.add_map(DAY, noise((20, 20), 100))
    body = services.files[f"/signed/{umm['GranuleUR']}.tif"]
    services.granules.clear()
    services.add_granule("../../up_002_", DAY, {"..%2F..%2F..%2FCH4ENH.tif": body})
    find()
    assert download("a/b/out").ok
    found = [each.parts for each in Path().rglob("*CH4ENH.tif")]
    assert sorted((parts[:2], len(parts)) for parts in found) == [
        (("a", "b"), 5),
        (("cache", "downloads"), 5),
    ]


def test_the_cache_is_bounded_and_touches_nothing_else(services, monkeypatch):
    for n in range(6):
        services.add_map(DAY + timedelta(days=n), noise((60, 60), 100, n))
    Path("cache/downloads/mine").mkdir(parents=True)
    find()
    monkeypatch.setenv("PLUMEFLUX_CACHE_GB", "0.0003")
    assert download().ok
    assert len(list(Path("out").rglob("*.tif"))) == 12
    assert 0 < sum(each.stat().st_size for each in cached()) <= 300_000
    assert Path("cache/downloads/mine").exists()
    monkeypatch.setenv("PLUMEFLUX_CACHE_GB", "0.00001")
    assert "PLUMEFLUX_CACHE_GB" in download("small").error


def test_radiance_comes_with_its_angles_and_its_own_mask(services):
    def add(short, level, kinds, version):
        names = [f"EMIT_{level}_{kind}_{version}_20250301T102030" for kind in kinds]
        files = {f"{name}.nc": b"\x89HDF\r\n\x1a\n" + name.encode() for name in names}
        services.add_granule(names[0], DAY, files, short)

    add("EMITL1BRAD", "L1B", ("RAD", "OBS"), "001")
    add("EMITL2ARFL", "L2A", ("RFL", "RFLUNCERT", "MASK"), "001")
    for folder, kinds in (("old", "RAD_001 OBS_001 MASK_001"), ("new", "RAD_002 OBS_002 MASK_003")):
        find("emit-radiance")
        assert download(folder).ok
        assert {each.name[9:-19] for each in Path(folder).rglob("*.nc")} == set(kinds.split())
        add("EMITL1BRAD", "L1B", ("RAD", "OBS"), "002")
        add("EMITL2AMASK", "L2A", ("MASK",), "003")


@pytest.mark.parametrize("ranges", [True, False])
def test_only_the_window_of_a_map_is_read(services, ranges):
    name, body = one_map(services, 700)
    services.ranges = ranges
    assert download(AREA=area(370, 250, 400, 270, 60)).ok
    own = gdal.Open(f"out/{name}/{name}.tif")
    assert 31 <= own.RasterXSize <= 33
    left, top = (
        round(abs(a - b) / 60) for a, b in zip(own.GetGeoTransform()[::3], at(-0.5, -0.5, 60))
    )
    whole = noise((700, 700), 100).astype(np.float32)
    assert (
        own.ReadAsArray() == whole[top : top + own.RasterYSize, left : left + own.RasterXSize]
    ).all()
    assert own.GetRasterBand(1).GetUnitType() == "ppm m"
    assert (sum(each.sent for each in services.asked("signed.*ENH")) < len(body) / 5) == ranges
    assert "does not overlap" in download("far", AREA=area(900, 900, 950, 950, 60)).error


def test_sentinel_2_gives_one_tile_of_an_overpass(services):
    for n in range(9):
        services.add_pass(DAY + timedelta(days=n))
    newer = services.add_pass(DAY, baseline="05.11")
    inner = services.add_pass(DAY + timedelta(days=1, seconds=4), tile="33TVK")
    inner["geometry"]["coordinates"] = [[[14, 44], [16, 44], [16, 46], [14, 46], [14, 44]]]
    rows = find("sentinel-2").rows()
    assert [row["id"] for row in rows] == [e["id"] for e in (newer, inner, *services.items[2:9])]
    services.misbehave("search", instead(200, {"numberMatched": 11, "features": [newer]}))
    assert "only a part" in refusal("findscenes", COLLECTION="sentinel-2", **WHERE)


@pytest.mark.parametrize("corner", [(240, 240), (590, 590), (0, 0)])
def test_sentinel_2_is_read_by_band_and_window_with_its_offset(services, corner):
    ground = np.array([0.3, 0.25])[:, None, None] + noise((2, 640, 640), 0.02)
    services.add_pass(DAY, ground)
    find("sentinel-2")
    services.misbehave("B12", lambda answer: answer, dropped)
    (left, top), sizes = corner, sum(map(len, services.files.values()))
    assert not download(AREA=area(left, top, left + 40, top + 40, 20)).error
    assert {each.path[-7:] for each in services.asked("jp2")} == {"B11.jp2", "B12.jp2"}
    assert sum(each.sent for each in services.asked("jp2")) < sizes / 3
    (folder,) = Path("out").iterdir()
    imported = run("importproduct", INPUT=folder)["OUTPUT"]
    x, y = gdal.Open(imported).GetGeoTransform()[::3]
    left, top = round((x - at(-0.5, 0, 20)[0]) / 20), round((at(0, -0.5, 20)[1] - y) / 20)
    own = read(imported)
    assert own.shape[1] >= 40
    assert own == pytest.approx(
        ground[:, top : top + own.shape[1], left : left + own.shape[2]], abs=6e-5
    )


def test_google_serves_when_aws_refuses_and_no_offset_is_guessed(services):
    item = services.add_pass(DAY, np.full((2, 40, 40), 0.3))
    root = f"/gcp-public-data-sentinel-2/tiles/27/V/WK/{item['properties']['s2:product_uri']}"
    listed = [f"GRANULE/L1C_T27VWK/IMG_DATA/T27VWK_20240206T131259_B{n}" for n in (11, 12)]
    services.files = dict(zip((f"{root}/{each}.jp2" for each in listed), services.files.values()))
    services.files[f"{root}/MTD_MSIL1C.xml"] = "".join(
        f"<IMAGE_FILE>{each}</IMAGE_FILE>" for each in listed
    ).encode()
    services.misbehave("^/tiles", *[instead(403)] * 3)
    find("sentinel-2")
    assert download().ok
    assert read(run("importproduct", INPUT=Path("out", item["id"]))["OUTPUT"]) == pytest.approx(0.3)
    del item["assets"]["swir22"]["raster:bands"][0]["offset"]
    find("sentinel-2")
    assert "scale and offset" in download("other").error


def test_the_proxy_of_qgis_is_followed(services):
    granule(services, DAY)
    unreached = Server(lambda handler: handler.send_error(404))
    Path("services.json").write_text(json.dumps({"cmr": unreached.url}))
    settings, (host, port) = QgsSettings(), services.store.server_address
    own = {"Enabled": True, "Type": "HttpProxy", "Host": host, "Port": port}
    for name, value in (own | {"User": "ann", "Password": "p@ss:/"}).items():
        settings.setValue(f"proxy/proxy{name}", value)
    try:
        assert find()["COUNT"] == 1
        (request,) = services.requests
        assert request.relayed
        assert base64.b64decode(request.headers["Proxy-Authorization"][6:]) == b"ann:p@ss:/"
        settings.setValue("proxy/noProxyUrls", [unreached.url])
        assert "HTTP 404" in refusal("findscenes", **WHERE)
    finally:
        settings.remove("proxy")
        unreached.close()


def test_the_token_may_lie_in_the_store_of_qgis(services, monkeypatch):
    one_map(services)
    monkeypatch.delenv("EARTHDATA_TOKEN")
    manager, entry = QgsApplication.authManager(), QgsAuthMethodConfig("Basic")
    assert manager.authenticationDatabasePath().startswith(os.environ["QGIS_CUSTOM_CONFIG_PATH"])
    assert manager.setMasterPassword("of the test's own profile", True)
    entry.setName("Earthdata")
    entry.setConfigMap({"username": "ann", "password": TOKEN})
    assert manager.storeAuthenticationConfig(entry)[0]
    assert download(LOGIN=entry.id()).ok
    assert TOKEN not in download(LOGIN=TOKEN).error
