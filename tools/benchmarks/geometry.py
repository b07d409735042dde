"""Accuracy, time and memory of geolocate and orthorectify in qgis_process, on real terrain.

Needs PLUMEFLUX_TEST_DATA.
"""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
from headless import DATA, command, cost, run, start_up
from osgeo import gdal

# isort: split
import flying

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


def main() -> None:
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
