"""Accuracy, time and memory of geolocate and orthorectify in qgis_process, on real terrain.

Needs PLUMEFLUX_TEST_DATA. With "peer", it only times orthorectify beside gdalwarp -geoloc.
"""

from __future__ import annotations

import sys
from pathlib import Path
from typing import Any

import numpy as np
from headless import DATA, command, cost, run, start_up
from osgeo import gdal, osr

# isort: split
import flying

from plumeflux.tools.benchmarks.clocks import beside, clocked

TERRAIN = {"big_butte_small.tif": flying.BIG_BUTTE, "N44W072.hgt": flying.VERMONT}


def job(name: str, rows: np.ndarray, samples: int) -> dict[str, Any]:
    noise = np.random.default_rng(0).standard_normal((len(rows), samples), np.float32)
    return {
        "INPUT": flying.write_raw("raw.tif", noise),
        "NAVIGATION": flying.write_navigation("nav.csv", rows),
        "FIELD_OF_VIEW": 40,
        "DEM": DATA / "terrain" / name,
        "OUTPUT": Path("location.tif").absolute(),
    }


def against_gdalwarp() -> None:
    """On one grid, with each tool's start-up taken off. gdalwarp may use every core."""
    files = {"INPUT": "raw.tif", "LOCATION": "location.tif", "OUTPUT": "map.tif"}

    def fly(lines: int, samples: int) -> None:
        rows = flying.flight(np.arange(lines) / 60, flying.VERMONT, course=350, sway=0.5)
        run("geolocate", **job("N44W072.hgt", rows, samples))

    fly(10, 10)
    imports = clocked(command("plumeflux:orthorectify", files))
    bare = clocked(["gdalwarp", "--version"])
    fly(4000, 1242)
    about = {"SRS": osr.SRS_WKT_WGS84_LAT_LONG, "GEOREFERENCING_CONVENTION": "PIXEL_CENTER"}
    about |= {"X_DATASET": "location.tif", "X_BAND": "1", "PIXEL_OFFSET": "0", "PIXEL_STEP": "1"}
    about |= {"Y_DATASET": "location.tif", "Y_BAND": "2", "LINE_OFFSET": "0", "LINE_STEP": "1"}
    gdal.Translate("raw.vrt", "raw.tif", format="VRT").SetMetadata(about, "GEOLOCATION")
    for ours, theirs in {
        "nearest": "near",
        "bilinear": "bilinear",
        "conservative": "average",
    }.items():
        own = clocked(command("plumeflux:orthorectify", files | {"RESAMPLING": ours}), 2)
        made = gdal.Open("map.tif")
        left, width, _, top, _, height = made.GetGeoTransform()
        box = left, top + height * made.RasterYSize, left + width * made.RasterXSize, top
        options = ["-t_srs", made.GetProjection(), "-te", *box, "-tr", width, -height, "-r", theirs]
        options += ["-overwrite", "-multi", "-wo", "NUM_THREADS=ALL_CPUS", "-dstnodata", -9999]
        peer = clocked(["gdalwarp", "-geoloc", *map(str, options), "raw.vrt", "theirs.tif"], 1)
        maps = np.array([made.ReadAsArray(), gdal.Open("theirs.tif").ReadAsArray()])
        alike = np.corrcoef(maps[:, (maps != -9999).all(axis=0)])[0, 1]
        print(f"{ours}: {beside(own - imports, peer - bare)}; r = {alike:.3f}")


def main() -> None:
    against_gdalwarp()
    if sys.argv[1:] == ["peer"]:
        return
    base, _ = start_up()
    for name, start in TERRAIN.items():
        rows = flying.flight(np.linspace(0, 30, 100), start)
        ours = gdal.Open(run("geolocate", **job(name, rows, 41))["OUTPUT"]).ReadAsArray()[:3]
        looks, ground = flying.pinhole(41, 40), flying.surface(DATA / "terrain" / name)
        truth = np.stack([flying.trace(row, looks, ground) for row in rows], axis=1)
        errors = flying.metres_apart(ours, truth)
        print(f"{name}: {np.sqrt(np.mean(errors**2)):.4f} m RMS, {errors.max():.4f} m at most")
        for lines in (2000, 20000):
            seconds = np.linspace(0, 30 if "butte" in name else lines / 60, lines)
            rows = flying.flight(seconds, start, course=0 if "butte" in name else 320, sway=0.5)
            seconds, megabytes = cost(command("plumeflux:geolocate", job(name, rows, 1242)), 2)
            speed = lines * 1242 / (seconds - base) / 1e6
            print(f"  geolocate, 1242 x {lines}: {speed:.2f} million pixels/s, {megabytes:.0f} MB")
    for method in ("nearest", "bilinear", "conservative"):
        files = {"INPUT": "raw.tif", "LOCATION": "location.tif", "OUTPUT": "map.tif"}
        arguments = command("plumeflux:orthorectify", files | {"RESAMPLING": method})
        seconds, megabytes = cost(arguments, 1)
        print(
            f"orthorectify that diagonal line, {method}: {seconds - base:.1f} s, {megabytes:.0f} MB"
        )


if __name__ == "__main__":
    main()
