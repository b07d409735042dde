"""Checks each live service, for someone who has a connection. It downloads about 50 MB.

    EARTHDATA_TOKEN=... /usr/bin/python3 -P tools/check_services.py [LON LAT FIRST_DAY LAST_DAY]

The place must lie in the contiguous United States, for HRRR. The default is in the Permian Basin.
"""

from __future__ import annotations

import importlib.util
import os
import sys
import tempfile
from collections.abc import Callable
from datetime import date, datetime, time, timezone
from functools import partial
from pathlib import Path

_DEFAULT = "-103.9", "32.2", "2024-04-01", "2024-08-31"


def checks(lon: float, lat: float, days: tuple[date, date]) -> dict[str, Callable[[], str]]:
    from plumeflux.algorithms.core.errors import PlumeFluxError
    from plumeflux.algorithms.core.feedback import Feedback
    from plumeflux.algorithms.core.user_input import Place, RasterRef, Reading
    from plumeflux.algorithms.formats.raster import Raster
    from plumeflux.algorithms.formats.swir import PassRef, read_pass
    from plumeflux.algorithms.services import catalogue, files, weather
    from plumeflux.algorithms.services.client import Client
    from plumeflux.algorithms.workflows.retrieval.any_product import around
    from plumeflux.algorithms.workflows.sites.scenes import find_scenes
    from plumeflux.algorithms.workflows.winds.wind_source import WindSource, describe_wind

    place, log = Place(lon, lat, "EPSG:4326"), Feedback()

    def scenes(collection: str) -> str:
        client = Client()
        found = find_scenes(client, collection, place, days)
        if not found:
            raise PlumeFluxError("no overpass was found")
        scene = min(found, key=lambda each: each.cloud or 0)
        if collection == "emit-radiance":  # Of 1.8 GB, the first bytes will do.
            for link in scene.links:
                files.check_kind(client, link, client.part(link.url, 0, 64, link.login)[0])
            about = ", ".join(link.name for link in scene.links)
        else:
            ref = RasterRef(str(catalogue.fetch(client, scene, around(place))))
            if collection == "sentinel-2":
                about = f"{read_pass(PassRef(ref), (), log).grid.shape} pixels"
            else:
                about = f"{Raster(ref).column_map(Reading('ppm m'), log).grid.shape} pixels"
        return f"{len(found)} overpasses. {scene.id}: {about}, {client.received / 1e6:.1f} MB"

    def wind(service: str) -> str:
        source = WindSource(service=weather.Weather(service, Client()))
        moment = datetime.combine(days[0], time(12, 30), timezone.utc)
        air = source.air(lon, lat, source.moment(moment, log))
        if None in air:
            raise PlumeFluxError("the temperature or the pressure is missing")
        return describe_wind(source.at(lon, lat, moment, log)) + " {:.1f} K, {:.0f} hPa".format(
            *air
        )

    return {name: partial(scenes, name) for name in catalogue.COLLECTIONS} | {
        name: partial(wind, name) for name in weather.NAMES
    }


def main(arguments: list[str]) -> int:
    """Gives the number of services that failed."""
    from plumeflux.algorithms.core.errors import PlumeFluxError

    if len(arguments) not in (0, 4):
        raise SystemExit(__doc__)
    lon, lat, first, last = arguments or _DEFAULT
    days, failed = (date.fromisoformat(first), date.fromisoformat(last)), 0
    with tempfile.TemporaryDirectory() as empty:  # so that the cache answers nothing
        os.environ["PLUMEFLUX_CACHE"] = empty
        for name, check in checks(float(lon), float(lat), days).items():
            try:
                print(f"ok      {name}: {check()}", flush=True)
            except PlumeFluxError as error:
                print(f"FAILED  {name}: {error}", flush=True)
                failed += 1
    return failed


if __name__ == "__main__":
    spec = importlib.util.spec_from_file_location(
        "plumeflux", Path(__file__).resolve().parents[1] / "__init__.py"
    )
    assert spec is not None
    sys.modules["plumeflux"] = importlib.util.module_from_spec(spec)
    sys.exit(main(sys.argv[1:]))
