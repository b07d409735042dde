"""Cross-section and track fluxes on Madrid-like flights, and on SMARTCARB beside ddeq 1.1.

Installs that peer into .venv/ddeq. Needs PLUMEFLUX_TEST_DATA. It runs QGIS in this process.
"""

from __future__ import annotations

import json
import subprocess
import time
from pathlib import Path
from typing import Any

import numpy as np
from headless import DATA, peer_python
from osgeo import gdal, ogr
from qgis.core import QgsApplication
from scipy import ndimage

# isort: split
import flying
import madrid
from running import run
from scenes import layer, read_band

from plumeflux.algorithms.core.grid import Grid
from plumeflux.algorithms.geometry.shapes import outline
from plumeflux.processing.provider import PlumeFluxProvider

EXACT_WIND = {**madrid.WIND, "WIND_SIGMA": 0, "WIND_FROM_SIGMA": 0}


def summary(label: str, results: list[Any]) -> None:
    errors = np.array([each["RATE"] / 100 - 100 for each in results])
    inside = 100 * np.mean([each["RATE_LOW"] < 10_000 < each["RATE_HIGH"] for each in results])
    print(f"{label}: error {errors.mean():+.1f} ± {errors.std():.1f} %; {inside:.0f} % covered")


def flights() -> None:
    shared = madrid.areas() | EXACT_WIND
    swath = shared | madrid.transects(4000) | {"CONVERSION_SIGMA": 0}
    for length in (None, 200, 400, 800):
        results = []
        for seed in range(1000, 1150):
            gusts = madrid.gusty(seed, length=length) if length else None
            leg = madrid.swath("leg.tif", 4000, seed, gusts=gusts)
            results.append(run("crosssectionflux", INPUT=leg, **swath))
        summary(f"One swath, gusts of {length} m" if length else "One swath, steady", results)
    for gusty in (False, True):
        results = []
        for seed in range(1000, 1100):
            gusts = madrid.gusty(seed) if gusty else None
            track = madrid.track("track.csv", list(range(1500, 9100, 1500)), seed, gusts=gusts)
            results.append(run("trackflux", **track, **shared))
        summary(f"Six lidar legs, {'gusts of 400 m' if gusty else 'steady'}", results)


def smartcarb_jobs() -> dict[str, tuple[str, dict[str, Any]]]:
    """The swath on a map, with ddeq's own plume area from 0 to 40 km."""
    scene = np.load(DATA / "smartcarb" / "janschwalde_20150423T11.npz")
    inside = scene["plume_area"] & (scene["xp"] >= 0) & (scene["xp"] <= 40_000)
    raw = flying.write_raw(
        "raw.tif", [scene["enhancement_kg_m2"], inside], "kg/m2", ("CH4", "mask")
    )
    location = flying.write_raw("location.tif", [scene["lon"], scene["lat"]], "degrees")
    mapped = Path("mapped.tif").absolute()
    run("orthorectify", INPUT=raw, LOCATION=location, OUTPUT=mapped)
    dataset, mask = gdal.Open(str(mapped)), read_band(mapped, 2) == 1
    grid = Grid(mask.shape, dataset.GetGeoTransform(), dataset.GetProjection())

    def polygon(name: str, pixels: np.ndarray) -> Path:
        shape = ogr.CreateGeometryFromWkb(outline(*np.nonzero(pixels), grid))
        return layer(name, [json.loads(shape.ExportToJson())])

    x, y = scene["source_xy"]
    shared = {
        "INPUT": mapped,
        "BAND": 1,
        "PLUME": polygon("plume.geojson", mask),
        "WIND_SPEED": 6.22,
    }
    shared["SOURCE"] = f"{x},{y} [EPSG:32633]"
    beside = polygon("beside.geojson", ndimage.binary_dilation(mask, iterations=8) & ~mask)
    return {
        "ime": ("ime", shared | {"LENGTH_METHOD": "centreline"}),
        "sections": ("crosssectionflux", shared),
        "sections with a background of our own": (
            "crosssectionflux",
            shared | {"BACKGROUND": beside},
        ),
    }


def smartcarb() -> None:
    peer = peer_python("ddeq", "ddeq==1.1", "xarray==2025.9.0", "pandas<3")
    script = [str(peer), "-W", "ignore", str(Path(__file__).with_name("peers") / "run_ddeq.py")]
    runs = [json.loads(subprocess.check_output(script).splitlines()[-1]) for _ in range(3)]
    for label, (algorithm, job) in smartcarb_jobs().items():
        seconds = []
        for _ in range(5):
            start = time.perf_counter()
            result = run(algorithm, **job)
            seconds.append(time.perf_counter() - start)
        their_seconds, theirs = min(each[label.split()[0]] for each in runs)
        print(
            f"SMARTCARB, {label}: {result['RATE'] / 3600:.0f} kg/s in {min(seconds):.3f} s; ddeq "
            f"{theirs:.0f} kg/s in {their_seconds:.2f} s ({their_seconds / min(seconds):.0f} times)"
        )


def wind() -> None:
    files = {
        "INPUT": DATA / "wind" / "Matimba_ERA5-pl-20210725.nc",
        "SURFACE": DATA / "wind" / "Matimba_ERA5-sl-20210725.nc",
    }
    start = time.perf_counter()
    run("wind", SOURCE="27.1,-24", TIME="2021-07-25T12:30Z", LEVEL="boundary-layer", **files)
    print(f"A boundary-layer wind from ERA5: {time.perf_counter() - start:.2f} s")


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    provider = PlumeFluxProvider()
    application.processingRegistry().addProvider(provider)
    wind()
    smartcarb()
    flights()
    application.exitQgis()
