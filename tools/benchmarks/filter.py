"""The matched filter's time and memory inside qgis_process, beside fastmag1c 0.1.0 in float64.

Installs that peer, and PyTorch, into .venv/fastmag1c. Needs PLUMEFLUX_TEST_DATA and 6 GB of disk.
Name some of the parts peer, floor, job and scale to run only those.
"""

from __future__ import annotations

import csv
import json
import os
import subprocess
import sys
from pathlib import Path
from unittest.mock import patch

import cubes
import numpy as np
import products
from headless import DATA, ROOT, command, cost, peer_python, run, start_up
from osgeo import gdal

from plumeflux.algorithms.core.feedback import Feedback
from plumeflux.algorithms.core.provenance import Provenance
from plumeflux.algorithms.core.user_input import RasterRef
from plumeflux.algorithms.formats.products.opening import open_product
from plumeflux.algorithms.numerics import blas
from plumeflux.algorithms.numerics.threads import one_thread
from plumeflux.algorithms.retrieval.matched.solve import Options
from plumeflux.algorithms.retrieval.matched.tiles import TileReader
from plumeflux.algorithms.workflows.retrieval.matched_filter import Spectral, map_methane
from plumeflux.algorithms.workflows.sites.campaign import job as campaign
from plumeflux.tools.benchmarks.clocks import beside, clocked, processor_seconds

SHAPE = 1280, 1242
_PEERS, _RELEASE = Path(__file__).with_name("peers"), "fa081fd"


def job(path: Path, **more: object) -> list[str]:
    return command("plumeflux:matchedfilter", {"INPUT": path, "OUTPUT": "ours.tif", **more})


def against_peer(cube: np.ndarray, path: Path) -> None:
    run("matchedfilter", INPUT=path, OUTPUT="ours.tif", SPECTRUM=Path("target.csv").absolute())
    with Path("target.csv").open(encoding="utf-8-sig") as file:
        np.save("target.npy", [1e5 * float(row["fitted_0_16000"]) for row in csv.DictReader(file)])
    peer = [
        str(peer_python("fastmag1c", "torch==2.13.0", "fastmag1c==0.1.0")),
        str(_PEERS / "run_fastmag1c.py"),
    ]
    imports = clocked(job(cubes.write_envi("tiny.img", cube[:100, :2])))
    for ours, theirs in (("classic", "rmf"), ("sparse", "fastmag1c")):
        arguments = [*peer, theirs, str(path), "target.npy", "theirs.npy"]
        peers = np.array([subprocess.check_output(arguments).split() for _ in range(3)], float)
        own = clocked(job(path, METHOD=ours))
        print(f"{ours}, beyond imports: {beside(own - imports, peers.min(0))}; {own[2]:.0f} MB")
    maps = gdal.Open("ours.tif").ReadAsArray().ravel(), np.load("theirs.npy").ravel()
    print(f"sparse against fastmag1c: r = {np.corrcoef(*maps)[0, 1]:.7f}")


def against_floor(cube: np.ndarray, path: Path) -> None:
    product, log = open_product(RasterRef(str(path))), Feedback()
    reader = TileReader(product, np.arange(cube.shape[2]), Options().masks, 20, False)
    columns = np.ascontiguousarray(cube[:, :18].transpose(1, 0, 2), float)
    found = map_methane(product, Spectral(), Options(), log)
    steps = {
        "floor, reading the file": lambda: np.fromfile(path, "<f4"),
        "floor, the covariances": lambda: [blas.gram(columns) for _ in range(SHAPE[1] // 18)],
        "reading, turning and masking": lambda: reader.read(np.s_[0 : SHAPE[0], 0 : SHAPE[1]], log),
        "that and classic": lambda: map_methane(product, Spectral(), Options(), log),
        "that and sparse": lambda: map_methane(product, Spectral(), Options("sparse"), log),
        "writing": lambda: found.write(Path("own.tif"), "enhancement", Provenance("filter", {})),
    }
    with one_thread(), blas.single_threaded():
        for name, step in steps.items():
            print(f"{name}: {processor_seconds(step):.2f} s of processor")


def as_emit(cube: np.ndarray) -> Path:
    centre = np.concatenate([np.linspace(381, 2117, 235), cubes.CENTRE])
    whole = np.pad(cube, ((0, 0), (0, 0), (235, 0)), mode="edge")
    return products.emit(whole, centre, np.full(285, 8.5))


def in_a_job(cube: np.ndarray) -> None:
    line, sample = np.indices((SHAPE[0], 60))
    down = np.maximum(line - 780, 0)
    width = 1.5 + 0.1 * down
    plume = (line >= 780) * 9000 / width * np.exp(-0.5 * ((sample - 30) / width) ** 2)
    cube = cube.copy()
    cube[:, 630:690] *= cubes.transmittance(DATA, plume * np.exp(-((down / 60) ** 4)))
    lon, lat = products.position(780, 660)
    own = {"frames": [str(as_emit(cube))], "times": "", "time": None, "lon": lon, "lat": lat}
    own |= {"site": "", "units": "auto", "wind_file": "", "wind_speed": 3.0}

    release = Path("release/plumeflux").absolute()
    release.mkdir(parents=True)
    files = subprocess.check_output(["git", "-C", ROOT, "archive", _RELEASE])
    subprocess.run(["tar", "-xC", release], input=files, check=True)
    for name, path, module in (
        ("release 0.1.0", release.parent, "campaign"),
        ("now", os.environ["QGIS_PLUGINPATH"], "sites.campaign"),
    ):
        arguments = _PEERS / "run_job.py", f"plumeflux.algorithms.workflows.{module}.job"
        alone = os.environ | {"PYTHONPATH": str(path), "OPENBLAS_NUM_THREADS": "1"}
        said = subprocess.check_output([sys.executable, *arguments, json.dumps(own)], env=alone)
        print(
            "A job on EMIT, {}: {:.2f} s of processor, {:.0f} kg/h".format(
                name, *map(float, said.split())
            )
        )
    with patch.object(campaign, "_from_near", lambda *_: None):  # a Mock would hold the file open
        print(f"The same from the whole cube: {campaign.run_job(own)['rate']:.0f} kg/h")


def at_scale(cube: np.ndarray, path: Path) -> None:
    bare, _ = start_up()
    one, _ = cost(job(path))
    long = cubes.write_envi("long.img", cube, lines=10 * SHAPE[0])
    with long.open("ab") as file:
        for _ in range(9):
            file.write(path.read_bytes())
    seconds, megabytes = cost(job(long, UNCERTAINTY="sigma.tif"), repeats=1)
    ratio = (cost(job(long), repeats=2)[0] - bare) / (one - bare)
    print(f"Ten times the lines: {ratio:.1f} times the time; {megabytes:.0f} MB with uncertainty")
    long.unlink()
    emit = as_emit(cube)
    for window in ("narrow", "wide"):
        seconds, megabytes = cost(job(emit, WINDOW=window, UNCERTAINTY="sigma.tif"), repeats=2)
        print(f"EMIT, 285 bands, {window} window: {seconds - bare:.2f} s, {megabytes:.0f} MB")


def main() -> None:
    plumes = sum(cubes.blob(SHAPE, 200 * n, 190 * n, 1500 * n, (15, 6)) for n in range(1, 7))
    cube = cubes.radiance(DATA, plumes, stripes=0.002)
    path = cubes.write_envi("cube.img", cube)
    parts = {
        "peer": lambda: against_peer(cube, path),
        "floor": lambda: against_floor(cube, path),
        "job": lambda: in_a_job(cube),
        "scale": lambda: at_scale(cube, path),
    }
    for name in sys.argv[1:] or parts:
        parts[name]()


if __name__ == "__main__":
    main()
