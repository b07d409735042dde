"""Sentinel-2 at the top of the atmosphere: found by Earth Search, and read from AWS or Google."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from ..core.errors import PlumeFluxError, ServiceError
from ..core.text import tr
from ..core.times import format_moment, parse_moment
from ..core.user_input import Shape
from .access import HOSTS
from .cache import keep
from .client import SHAPE_ERRORS, Client, misshapen
from .files import Link, download
from .scenes import MOST_PAGES, Scene, Search, footprint_of, one_per_overpass, partial_list
from .windows import download_window

_URL = HOSTS["earth-search"] + "/v1/search"
_BANDS = {"B11": "swir16", "B12": "swir22"}
_NEXT_TILE_S = 300


def find_sentinel(client: Client, search: Search) -> list[Scene]:
    url = _URL
    body: Any = {
        "collections": ["sentinel-2-l1c"],
        "intersects": {"type": "Point", "coordinates": [search.lon, search.lat]},
        "datetime": search.interval("/"),
        "limit": 100,
    }
    scenes: dict[str, Scene] = {}
    matched = 0
    try:
        for _ in range(MOST_PAGES):
            page, known = client.json(url, body=body)[0], len(scenes)
            scenes |= {scene.id: scene for scene in map(_scene, page["features"])}
            matched = matched or page.get("numberMatched") or page.get("context", {}).get("matched")
            link = next((each for each in page.get("links", []) if each["rel"] == "next"), None)
            if not link or len(scenes) == known:
                if len(scenes) < (matched or 0) or (link and page["features"]):
                    break
                return one_per_overpass(scenes.values(), search, _NEXT_TILE_S)
            url, posted = link["href"], link.get("method", "GET").upper() == "POST"
            merged = {**(body or {}), **link.get("body", {})}
            body = (merged if link.get("merge") else link.get("body", body)) if posted else None
    except SHAPE_ERRORS:
        raise misshapen(client.host(_URL)) from None
    raise partial_list(client.host(_URL))


def _scene(item: Any) -> Scene:
    own, assets, shape = item["properties"], item["assets"], item.get("geometry") or {}
    time, product = parse_moment(own["datetime"]), str(own.get("s2:product_uri", ""))
    if time is None:
        raise ValueError
    bands = {name: assets[key] for name, key in _BANDS.items() if key in assets}
    stated = [(each.get("raster:bands") or [{}])[0] for each in bands.values()]
    orbit, sun = re.search(r"_R(\d{3})_", product), own.get("view:sun_elevation")
    polygons = shape.get("coordinates", [])
    return Scene(
        str(item["id"]),
        "sentinel-2",
        time,
        [Link(name + Path(a["href"]).suffix[:4], _web(a["href"])) for name, a in bands.items()],
        {
            "product": product,
            "orbit": orbit[1] if orbit else "",
            "scales": [each.get("scale") for each in stated],
            "offsets": [each.get("offset") for each in stated],
            "solar_zenith": None if sun is None else 90 - float(sun),
            "angles": _web(assets.get("granule_metadata", {}).get("href", "")),
        },
        str(own["platform"]),
        None if own.get("eo:cloud_cover") is None else float(own["eo:cloud_cover"]),
        footprint_of(
            each[0] for each in ([polygons] if shape.get("type") == "Polygon" else polygons)
        ),
        str(own.get("s2:processing_baseline", "")),
        f"{own.get('s2:generation_time', '')} {own.get('s2:sequence', '')}",
        # A tile where two strips of data meet comes as two halves, seconds apart.
        f"{own.get('grid:code', '')} {time:%H%M%S}",
    )


def _web(href: str) -> str:
    return re.sub(r"^s3://([\w.-]+)", r"https://\1.s3.amazonaws.com", href)


def fetch_sentinel(client: Client, scene: Scene, area: Sequence[Shape], folder: Path) -> None:
    """B11 and B12, with as much of a product's metadata as its reader needs."""
    metadata, about = _metadata(scene), folder / "MTD_MSIL1C.xml"
    for link in scene.links:
        target = folder / (link.name[:3] + (".tif" if area or "ti" in link.name else ".jp2"))
        try:
            _fetch_band(client, link, area, target)
        except ServiceError as error:
            if error.status != 403 or not link.url.startswith(HOSTS["sentinel-2"]):
                raise
            _fetch_band(client, _at_google(client, scene, link), area, target)
    if not about.exists():
        keep(folder / "MTD_TL.xml", _angles(client, scene).encode())
        keep(about, metadata.encode())


def _fetch_band(client: Client, link: Link, area: Sequence[Shape], target: Path) -> None:
    if area:
        download_window(client, link, area, target)
    else:
        download(client, link, target)


def _at_google(client: Client, scene: Scene, link: Link) -> Link:
    """AWS may want the reader to pay. Google holds the same product, under its own name."""
    product = scene.about["product"]
    if tile := re.fullmatch(r"\w+_T(\d\d)([A-Z])([A-Z]{2})_\w+\.SAFE", product):
        root = "/".join(
            [HOSTS["google"], "gcp-public-data-sentinel-2/tiles", *tile.groups(), product]
        )
        listed = client.text(f"{root}/MTD_MSIL1C.xml")
        if path := re.search(rf"<IMAGE_FILE>([\w/]+_{link.name[:3]})<", listed):
            return replace(link, url=f"{root}/{path[1]}.jp2")
    raise misshapen(client.host(HOSTS["google"]))


def _metadata(scene: Scene) -> str:
    """The offset is never guessed from the date: a wrong one would hide most of the methane."""
    satellite = re.fullmatch(r"(?i)sentinel-2([a-d])", scene.platform)
    try:
        (scale,), (first, second) = set(scene.about["scales"]), scene.about["offsets"]
        offsets = "".join(
            f'<RADIO_ADD_OFFSET band_id="{band}">{offset / scale:.0f}</RADIO_ADD_OFFSET>\n'
            for band, offset in ((11, first), (12, second))
        )
        if satellite and [link.name[:3] for link in scene.links] == list(_BANDS):
            return (
                "<!-- Written by PlumeFlux from Earth Search's record of the product. -->\n"
                "<Level-1C_User_Product>\n"
                f"<PRODUCT_START_TIME>{format_moment(scene.time)}</PRODUCT_START_TIME>\n"
                f"<SPACECRAFT_NAME>Sentinel-2{satellite[1].upper()}</SPACECRAFT_NAME>\n"
                "<IMAGE_FILE>./B11</IMAGE_FILE>\n<IMAGE_FILE>./B12</IMAGE_FILE>\n"
                f"<QUANTIFICATION_VALUE>{1 / scale:.6g}</QUANTIFICATION_VALUE>\n"
                f"{offsets}</Level-1C_User_Product>\n"
            )
    except (*SHAPE_ERRORS, ZeroDivisionError):
        pass
    raise PlumeFluxError(
        tr(
            "The catalogue lacks the satellite, B11 or B12 of {scene}, or their scale and offset. "
            "Get the whole product from Copernicus.",
            scene=scene.id,
        )
    )


def _angles(client: Client, scene: Scene) -> str:
    """The tile's own record has the view's angle too. Without it the air mass is up to 1 % low."""
    try:
        if scene.about.get("angles") and "Mean_Sun_Angle" in (
            own := client.text(scene.about["angles"])
        ):
            return own
    except ServiceError as error:
        if error.status not in (403, 404):
            raise
    sun = scene.about.get("solar_zenith")
    zenith = f"<ZENITH_ANGLE>{sun:.3f}</ZENITH_ANGLE>" if isinstance(sun, (int, float)) else ""
    return f"<Mean_Sun_Angle>{zenith}</Mean_Sun_Angle>\n"
