"""The services on loopback, in the shapes that were recorded from the real ones.

Files lie on a second server, behind a redirect, as Earthdata's do. Nothing here uses our code.
"""

import copy
import hashlib
import json
import re
from contextlib import contextmanager, suppress
from datetime import datetime, timedelta
from pathlib import Path
from types import SimpleNamespace
from urllib.parse import parse_qsl, urlsplit

import numpy as np
import pytest
from loopback import SERVICES, Server
from osgeo import gdal
from scenes import write

TOKEN = "eyJ0eXAi.s3cr3t-t0k3n"
LOGIN_PAGE = b"<!DOCTYPE html><html><title>Earthdata Login</title></html>"
_DATA = "https://data.lpdaac.earthdatacloud.nasa.gov/lp-prod-protected"
_HRRR = "+proj=lcc +lat_0=38.5 +lat_1=38.5 +lat_2=38.5 +lon_0=-97.5 +R=6371229"


def reply(status=200, body=b"", **headers):
    if not isinstance(body, bytes):
        body, headers = json.dumps(body).encode(), {"Content_Type": "application/json"} | headers
    headers = {name.replace("_", "-"): value for name, value in headers.items()}
    return SimpleNamespace(status=status, body=body, headers=headers, cut=None)


def dropped(answer):
    """The connection breaks half way."""
    answer.cut = len(answer.body) // 2
    return answer


def instead(*arguments, **headers):
    return lambda _: reply(*arguments, **headers)


def with_header(name, value):
    return lambda answer: (answer.headers.update({name: value}), answer)[1]


class Services:
    def __init__(self, data):
        self.recorded = data / "services"
        self.granules, self.items, self.files = [], [], {}
        self.requests, self.faults, self.page, self.ranges = [], [], 7, True
        self.wind = lambda hour, model: (4.0, 270.0)
        self.front, self.store = Server(self._handle), Server(self._handle)

    def misbehave(self, pattern, *changes):
        """Each change spoils one answer to a path that matches, in turn."""
        self.faults += [(pattern, change) for change in changes]

    def asked(self, pattern=""):
        return [each for each in self.requests if re.search(pattern, each.path)]

    def _handle(self, handler):
        url, length = urlsplit(handler.path), int(handler.headers.get("Content-Length", 0))
        request = SimpleNamespace(
            path=url.path,
            query=dict(parse_qsl(url.query)),
            headers=handler.headers,
            body=json.loads(handler.rfile.read(length) or "null"),
            at_store=handler.server is self.store,
            relayed=bool(url.netloc),
            sent=0,
        )
        self.requests.append(request)
        answer = self._answer(request)
        if fault := next((f for f in self.faults if re.search(f[0], request.path)), None):
            self.faults.remove(fault)
            answer = fault[1](answer)
        request.sent = len(answer.body[: answer.cut])
        handler.close_connection = answer.cut is not None
        with suppress(OSError):
            handler.send_response(answer.status)
            for name, value in ({"Content-Length": len(answer.body)} | answer.headers).items():
                handler.send_header(name, value)
            handler.end_headers()
            handler.wfile.write(answer.body[: answer.cut])

    def _answer(self, request):
        routes = {
            "/search/granules.umm_json": self._cmr,
            "/v1/search": self._earth_search,
            "/v1/archive": self._open_meteo,
        }
        if request.path in routes:
            return routes[request.path](request)
        if request.path.startswith("/lp-prod-protected"):
            if request.headers.get("Authorization") != f"Bearer {TOKEN}":
                return reply(302, Location=f"{self.store.url}/oauth/authorize")
            name = request.path.rpartition("/")[2]
            return reply(303, Location=f"{self.store.url}/signed/{name}?Signature=51gn3d")
        if request.path == "/oauth/authorize":
            return reply(200, LOGIN_PAGE, Content_Type="text/html; charset=utf-8")
        if request.path not in self.files:
            return reply(404)
        body = self.files[request.path]
        tag = f'"{hashlib.md5(body).hexdigest()}"'
        span = re.fullmatch(r"bytes=(\d+)-(\d*)", request.headers.get("Range", ""))
        if not (span and self.ranges) or request.headers.get("If-Range", tag) != tag:
            return reply(200, body, ETag=tag)
        first, last = int(span[1]), min(int(span[2] or len(body)), len(body) - 1)
        if first > last:
            return reply(416)
        part = f"bytes {first}-{last}/{len(body)}"
        return reply(206, body[first : last + 1], Content_Range=part, ETag=tag)

    def _cmr(self, request):
        start, end = request.query["temporal"].split(",")
        hits = [
            each
            for each in self.granules
            if each["umm"]["CollectionReference"]["ShortName"] == request.query["short_name"]
            and start <= each["umm"]["TemporalExtent"]["RangeDateTime"]["BeginningDateTime"] <= end
        ]
        at = json.loads(request.headers.get("CMR-Search-After", '["lpcloud", 0]'))[1]
        items = hits[at : at + self.page]
        after = {"CMR_Search_After": json.dumps(["lpcloud", at + len(items)])} if items else {}
        body = {"hits": len(hits), "took": 5, "items": items}
        return reply(200, body, CMR_Hits=len(hits), **after)

    def _earth_search(self, request):
        start, end = request.body["datetime"].split("/")
        hits = [each for each in self.items if start <= each["properties"]["datetime"] <= end]
        at = request.body.get("next", 0)
        items, href = hits[at : at + self.page], "https://earth-search.aws.element84.com/v1/search"
        more = {"method": "POST", "href": href, "merge": True, "body": {"next": at + len(items)}}
        links = [{"rel": "next", **more}] * bool(items)
        return reply(200, {"numberMatched": len(hits), "features": items, "links": links})

    def _open_meteo(self, request):
        """In km/h whatever is asked, as the units then say."""
        query = request.query
        first, last = (datetime.fromisoformat(query[f"{end}_date"]) for end in ("start", "end"))
        hours = [first + timedelta(hours=n) for n in range(24 * ((last - first).days + 1))]
        winds = [self.wind(hour, query["models"]) or (None, None) for hour in hours]
        known = {
            "wind_speed_10m": ("km/h", [speed and 3.6 * speed for speed, _ in winds]),
            "wind_speed_100m": ("km/h", [speed and 5.4 * speed for speed, _ in winds]),
            "wind_direction_10m": ("°", [angle for _, angle in winds]),
            "wind_direction_100m": ("°", [angle for _, angle in winds]),
            "surface_pressure": ("hPa", [990.0] * len(hours)),
            "temperature_2m": ("°C", [5.0] * len(hours)),
        }
        names, times = query["hourly"].split(","), [f"{hour:%Y-%m-%dT%H:%M}" for hour in hours]
        body = {name: round(4 * float(query[name])) / 4 for name in ("latitude", "longitude")}
        body["hourly_units"] = {"time": "iso8601"} | {name: known[name][0] for name in names}
        body["hourly"] = {"time": times} | {name: known[name][1] for name in names}
        return reply(200, body | {"utc_offset_seconds": 0})

    def add_granule(self, name, time, files, short="EMITL2BCH4ENH", cloud=5, ring=None):
        """``files`` maps names to bytes."""
        recorded = (self.recorded / "cmr" / "umm_emit_aviris3_excerpt.json").read_text()
        umm, version = json.loads(recorded)[0]["umm"], re.search(r"_(\d{3})_", name)[1]
        umm |= {"GranuleUR": name, "CloudCover": cloud}
        umm["CollectionReference"] = {"ShortName": short, "Version": version}
        umm["TemporalExtent"]["RangeDateTime"]["BeginningDateTime"] = f"{time:%Y-%m-%dT%H:%M:%SZ}"
        if ring:
            shape = umm["SpatialExtent"]["HorizontalSpatialDomain"]["Geometry"]["GPolygons"][0]
            shape["Boundary"]["Points"] = [{"Longitude": x, "Latitude": y} for x, y in ring]
        umm["RelatedUrls"] = umm["RelatedUrls"][-1:] + [
            {"URL": f"{_DATA}/{short}.{version}/{name}/{file}", "Type": "GET DATA"}
            for file in files
        ]
        umm["DataGranule"]["ArchiveAndDistributionInformation"] = [
            {
                "Name": file,
                "SizeInBytes": len(body),
                "Checksum": {"Value": hashlib.sha512(body).hexdigest(), "Algorithm": "SHA-512"},
            }
            for file, body in files.items()
        ]
        self.files |= {f"/signed/{file}": body for file, body in files.items()}
        self.granules.append({"meta": {"concept-id": f"G{len(self.granules)}"}, "umm": umm})
        return umm

    def add_map(self, time, values, version="002", cloud=5, **options):
        """EMIT's three rasters, with 60 m pixels."""
        name, files = f"EMIT_L2B_CH4ENH_{version}_{time:%Y%m%dT%H%M%S}", {}
        sensitivity = np.where(values == -9999, -9999, 1.0)
        for kind, own in (("CH4ENH", values), ("CH4SENS", sensitivity)):
            units = "ppm m" if kind == "CH4ENH" else None
            path = write(
                "made.tif", own, **{"pixel": 60.0, "nodata": -9999, "units": units} | options
            )
            file = name.replace("CH4ENH", kind) + ".tif"
            files[file] = encoded(path, "COG", "BLOCKSIZE=128", "COMPRESS=NONE")
        return self.add_granule(name, time, files, cloud=cloud)

    def add_pass(self, time, pair=None, cloud=5.0, tile="33TWK", baseline="05.10", block=128):
        """``pair`` is the reflectance of B11 and B12."""
        recorded = (self.recorded / "sentinel2" / "earth_search_l1c.json").read_text()
        item, key = json.loads(recorded)["features"][0], f"/tiles/{tile}/{time:%Y/%m/%d}/{baseline}"
        item["id"] = f"S2B_{tile}_{time:%Y%m%d}_{len(self.items)}_L1C"
        item["properties"] |= {
            "datetime": f"{time:%Y-%m-%dT%H:%M:%S.%fZ}",
            "eo:cloud_cover": cloud,
            "grid:code": f"MGRS-{tile}",
            "s2:processing_baseline": baseline,
            "view:sun_elevation": 50.0,
        }
        for asset in item["assets"].values():
            asset["href"] = f"s3://sentinel-s2-l1c{key}/{asset['href'].rpartition('/')[2]}"
        for name, band in zip(("B11", "B12"), () if pair is None else pair):
            path = write(
                "made.tif", np.round(1e4 * band + 1000).astype(np.uint16), 20.0, units=None
            )
            sizes = f"BLOCKXSIZE={block}", f"BLOCKYSIZE={block}"
            lossless = "CODEC=JP2", "REVERSIBLE=YES", "QUALITY=100"
            self.files[f"{key}/{name}.jp2"] = encoded(path, "JP2OpenJPEG", *sizes, *lossless)
        self.items.append(copy.deepcopy(item))
        return self.items[-1]

    def add_hrrr(self, hour, along_grid, corner):
        """20 by 20 of HRRR's cells, as messages between others, under the recorded index."""
        given = {
            "UGRD:10 m above ground": (2, 2, 103, 10, along_grid.real),
            "VGRD:10 m above ground": (2, 3, 103, 10, along_grid.imag),
            "TMP:2 m above ground": (0, 0, 103, 2, 300.0),
            "PRES:surface": (3, 0, 1, 0, 88_000.0),
        }
        body, index = b"", []
        recorded = (self.recorded / "wind" / "hrrr.t12z.wrfsfcf00.grib2.idx").read_text()
        for number, _, _, *rest in (line.split(":") for line in recorded.splitlines()):
            index.append(":".join([number, str(len(body)), f"d={hour:%Y%m%d%H}", *rest]))
            own = given.get(":".join(rest[:2]))
            body += _message(hour, corner, *own) if own else b"GRIB" + bytes(2000) + b"7777"
        path = f"/hrrr.{hour:%Y%m%d}/conus/hrrr.t{hour:%H}z.wrfsfcf00.grib2"
        self.files |= {path: body, f"{path}.idx": "\n".join(index).encode()}


def _message(hour, corner, category, number, surface, level, value):
    transform = corner[0], 3000, 0, corner[1], 0, -3000
    path = write("made.tif", np.full((20, 20), value), crs=_HRRR, transform=transform, units=None)
    product = f"{category} {number} 2 0 83 0 0 1 0 {surface} 0 {level} 255 0 0"
    options = (
        "DISCIPLINE=0",
        f"IDS=CENTER=7 SIGNF_REF_TIME=1 REF_TIME={hour:%Y-%m-%dT%H:%M:%SZ}",
        "PDS_PDTN=0",
        f"PDS_TEMPLATE_ASSEMBLED_VALUES={product}",
        "INPUT_UNIT=K",
    )
    message, at = bytearray(encoded(path, "GRIB", *options)), 16
    while message[at + 4] != 3:
        at += int.from_bytes(message[at : at + 4], "big")
    message[at + 46] |= 8  # The winds are along the grid.
    return bytes(message)


def encoded(path, driver, *options):
    gdal.Translate("encoded", str(path), format=driver, creationOptions=list(options))
    return Path("encoded").read_bytes()


@contextmanager
def serving(data, folder):
    own = Services(data)
    (folder / "services.json").write_text(
        json.dumps(dict.fromkeys(SERVICES.split(), own.front.url))
    )
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("PLUMEFLUX_SERVICES", str(folder / "services.json"))
        patch.setenv("PLUMEFLUX_CACHE", str(folder / "cache"))
        patch.setenv("EARTHDATA_TOKEN", TOKEN)
        yield own
    own.front.close()
    own.store.close()
