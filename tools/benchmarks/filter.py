"""The matched filter's time and memory inside qgis_process, beside fastmag1c 0.1.0 in float64.

Installs that peer, and PyTorch, into .venv/fastmag1c. Needs PLUMEFLUX_TEST_DATA and 6 GB of disk.
"""

from __future__ import annotations

import csv
import subprocess
from pathlib import Path

import cubes
import numpy as np
import products
from headless import DATA, command, cost, peer_python, run, start_up
from osgeo import gdal

SHAPE = 1280, 1242


def job(path: Path, **more: object) -> list[str]:
    return command("plumeflux:matchedfilter", {"INPUT": path, "OUTPUT": "ours.tif", **more})


def against_peer(path: Path, bare: float, imports: float) -> None:
    run("matchedfilter", INPUT=path, OUTPUT="ours.tif", SPECTRUM=Path("target.csv").absolute())
    with Path("target.csv").open(encoding="utf-8-sig") as file:
        np.save("target.npy", [1e5 * float(row["fitted_0_16000"]) for row in csv.DictReader(file)])
    peer = [
        str(peer_python("fastmag1c", "torch==2.13.0", "fastmag1c==0.1.0")),
        str(Path(__file__).with_name("peers") / "run_fastmag1c.py"),
    ]
    for ours, theirs in (("classic", "rmf"), ("sparse", "fastmag1c")):
        arguments = [*peer, theirs, str(path), "target.npy", "theirs.npy"]
        peer_s = min(float(subprocess.check_output(arguments)) for _ in range(3))
        seconds, megabytes = cost(job(path, METHOD=ours), repeats=7)
        print(
            f"{ours}: fastmag1c {peer_s:.2f} s. Ours {seconds - imports:.2f} s beyond imports "
            f"({peer_s / (seconds - imports):.1f} times as fast), {seconds - bare:.2f} s beyond "
            f"QGIS's own start-up ({peer_s / (seconds - bare):.1f} times), {megabytes:.0f} MB"
        )
    maps = gdal.Open("ours.tif").ReadAsArray().ravel(), np.load("theirs.npy").ravel()
    print(f"sparse against fastmag1c: r = {np.corrcoef(*maps)[0, 1]:.7f}")


def at_scale(cube: np.ndarray, path: Path, bare: float) -> None:
    one, _ = cost(job(path))
    long = cubes.write_envi("long.img", cube, lines=10 * SHAPE[0])
    with long.open("ab") as file:
        for _ in range(9):
            file.write(path.read_bytes())
    seconds, megabytes = cost(job(long, UNCERTAINTY="sigma.tif"), repeats=1)
    ratio = (cost(job(long), repeats=2)[0] - bare) / (one - bare)
    print(f"Ten times the lines: {ratio:.1f} times the time; {megabytes:.0f} MB with uncertainty")
    long.unlink()
    centre = np.concatenate([np.linspace(381, 2117, 235), cubes.CENTRE])
    whole = np.pad(cube, ((0, 0), (0, 0), (235, 0)), mode="edge")
    emit = products.emit(whole, centre, np.full(285, 8.5))
    del whole
    for window in ("narrow", "wide"):
        seconds, megabytes = cost(job(emit, WINDOW=window, UNCERTAINTY="sigma.tif"), repeats=2)
        print(f"EMIT, 285 bands, {window} window: {seconds - bare:.2f} s, {megabytes:.0f} MB")


def main() -> None:
    plumes = sum(cubes.blob(SHAPE, 200 * n, 190 * n, 1500 * n, (15, 6)) for n in range(1, 7))
    cube = cubes.radiance(DATA, plumes, stripes=0.002)
    path = cubes.write_envi("cube.img", cube)
    bare, megabytes = start_up()
    imports, _ = cost(job(cubes.write_envi("tiny.img", cube[:100, :2])), repeats=7)
    print(f"QGIS start-up {bare:.2f} s, {megabytes:.0f} MB; with our imports {imports:.2f} s")
    against_peer(path, bare, imports)
    at_scale(cube, path, bare)


if __name__ == "__main__":
    main()
