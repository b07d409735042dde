"""Time and memory of the frame algorithms inside qgis_process, beside QGIS's own start-up.

With ``large``, only the large scenes beside their baselines. They take a gigabyte of disk.
"""

from __future__ import annotations

import os
import resource
import subprocess
import sys
from pathlib import Path
from typing import Any

import numpy as np
import scenes
from headless import command, cost, run, start_up
from osgeo import ogr

_SIDE, _CROP, _CORNER, _PIXEL = 8000, 500, 4000, 5.0
_OUTLINE = 140, 190, 410, 320


def switch_plugin(action: str) -> None:
    arguments = [os.environ["QGIS_PROCESS"], "plugins", action, "plumeflux"]
    subprocess.run(arguments, check=True, capture_output=True)


def spent(algorithm: str, job: dict[str, Any], repeats: int) -> np.ndarray:
    """Wall and processor seconds, and MB. Other work on the machine changes mainly the first."""
    before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    seconds, megabytes = cost(command(algorithm, job), repeats)
    processor = (sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before) / repeats
    return np.array([seconds, processor, megabytes])


def compare(name: str, jobs: dict[str, dict[str, Any]], base: np.ndarray, repeats: int) -> None:
    """The first job is the baseline."""
    first = None
    for label, job in jobs.items():
        own = spent(f"plumeflux:{name}", job | {"OUTPUT": "o.gpkg"}, repeats) - base * [1, 1, 0]
        first = own if first is None else first
        layer = ogr.Open("o.gpkg")
        rows = [row.items() for row in layer.GetLayer(0)]
        found = f"{rows[0]['rate']:.1f} kg/h" if "rate_low" in rows[0] else f"{len(rows)} row(s)"
        del layer
        print(
            f"{name}, {label}: {own[0]:.1f} s ({own[0] / first[0]:.1f} times), processor "
            f"{own[1]:.1f} s ({own[1] / first[1]:.1f} times), {own[2]:.0f} MB, {found}",
            flush=True,
        )


def noise(side: int, seed: int) -> np.ndarray:
    return 20 * np.random.default_rng(seed).standard_normal((side, side), np.float32)


def one_source(base: np.ndarray, repeats: int) -> None:
    """A large scene beside a crop of it that holds the plume."""
    source, part = (150, 300), np.s_[_CORNER : _CORNER + _CROP]
    left, top = scenes.at(_CORNER - 0.5, _CORNER - 0.5, _PIXEL)
    crops, frames = [], []
    for n, gas in enumerate(scenes.puff_frames((_CROP, _CROP), source, (3, 1), [0, 15, 30])):
        values = noise(_SIDE, n)
        values[part, part] += gas * np.clip((400 - np.arange(_CROP)) / 60, 0, 1)
        frames.append(scenes.write(f"large{n}.tif", values, _PIXEL))
        place = left, _PIXEL, 0, top, 0, -_PIXEL
        crops.append(scenes.write(f"crop{n}.tif", values[part, part], transform=place))
    at = {"SOURCE": scenes.point(*np.add(source, _CORNER), _PIXEL)}
    sizes = {f"{_CROP} x {_CROP}": crops, f"{_SIDE} x {_SIDE}": frames}
    for name in ("quantify", "plumevelocity"):
        jobs = {f"3 x {k}": at | {"FRAMES": v, "TIMES": "0,15,30"} for k, v in sizes.items()}
        compare(name, jobs, base, repeats)
    outline = scenes.layer("plume.geojson", [scenes.box(*np.add(_OUTLINE, _CORNER), _PIXEL)])
    for name, own in (
        ("plumemask", at),
        ("detectionlimit", at | {"WIND_SPEED": 3}),
        ("montecarlo", {"PLUME": outline, "WIND_SPEED": 3}),
    ):
        compare(name, {k: own | {"INPUT": v[0]} for k, v in sizes.items()}, base, repeats)
    for path in frames:
        path.unlink()


def far_sources(base: np.ndarray, repeats: int) -> None:
    """A plume in each corner of a large scene, beside the first of them alone."""
    gas, values = scenes.gaussian_plume((100, 300), (10, 50), length=2500), noise(_SIDE, 0)
    corners = [(col, row) for col in (500, _SIDE - 800) for row in (500, _SIDE - 800)]
    for col, row in corners:
        values[row : row + 100, col : col + 300] += gas
    dots = [scenes.dot(col + 10, row + 50) for col, row in corners]
    job = {"FRAMES": [scenes.write("basin.tif", values)], "WIND_SPEED": 4}
    jobs = {
        f"{n} of 4 far sources": job | {"SOURCES": scenes.layer(f"wells{n}.geojson", dots[:n])}
        for n in (1, 4)
    }
    compare("quantify", jobs, base, repeats)
    Path("basin.tif").unlink()


def no_source(base: np.ndarray, repeats: int) -> None:
    """Ten times the pixels, with a plume in every four million."""
    gas, jobs = scenes.gaussian_plume((100, 300), (10, 50), length=2500), {}
    for side, count in ((2000, 1), (6325, 10)):
        values = noise(side, 0)
        for corner in np.linspace(900, side - 400, count).astype(int):
            values[corner : corner + 100, corner : corner + 300] += gas
        jobs[f"no source, {side} x {side}"] = {"INPUT": scenes.write(f"map{side}.tif", values)}
    compare("plumemask", jobs, base, repeats)


def large_scenes(repeats: int) -> None:
    base = spent("native:raisewarning", {"MESSAGE": "baseline"}, 3)
    print(f"Beyond a start-up of {base[0]:.1f} s, processor {base[1]:.1f} s:")
    one_source(base, repeats)
    far_sources(base, repeats)
    no_source(base, repeats)


def small_scenes() -> None:
    # Taking turns, since the machine's speed drifts by more than the difference.
    runs: dict[str, list[tuple[float, float]]] = {"disable": [], "enable": []}
    for action in [*runs] * 3:
        switch_plugin(action)
        runs[action].append(start_up())
    (bare, _), (base, base_mb) = map(min, runs.values())
    print(f"QGIS start-up {bare:.2f} s, {base_mb:.0f} MB; the provider adds {base - bare:.2f} s")
    for side, pixel in ((1000, 2.5), (3163, 0.79)):
        folder = Path(f"scene{side}").absolute()
        scene = run(
            "simulate",
            OUTPUT=folder,
            WIDTH=side,
            HEIGHT=side,
            PIXEL_SIZE=pixel,
            WIND_FROM=220,
            RADIANCE="none",
        )
        job = {
            "FRAMES": sorted(folder.glob("*.tif")),
            "SOURCE": scene["SOURCE"],
            "OUTPUT": "o.gpkg",
        }
        for algorithm, method in (
            ("quantify", "robust"),
            ("quantify", "lucas-kanade"),
            ("plumevelocity", "robust"),
        ):
            seconds, megabytes = cost(command(f"plumeflux:{algorithm}", job | {"METHOD": method}))
            print(
                f"3 x {side} x {side}, {algorithm}, {method}: {seconds - base:.2f} s beyond "
                f"start-up, {megabytes:.0f} MB in all"
            )


if __name__ == "__main__":
    if sys.argv[1:] != ["large"]:
        small_scenes()
    large_scenes(3)
