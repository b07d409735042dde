"""Hostile files in qgis_process with its data capped at 1 GB, and a long fuzzing run."""

from __future__ import annotations

import resource
import subprocess
import time

from headless import DATA, command, start_up

# isort: split
from fuzzing import fuzz
from hostile import CASES

ROUNDS = 5000


def _cap() -> None:
    resource.setrlimit(resource.RLIMIT_DATA, (2**30, 2**30))


if __name__ == "__main__":
    base, _ = start_up()
    for case, make in CASES.items():
        algorithm, name, path, more = make()
        job = command(f"plumeflux:{algorithm}", {name: path.absolute(), "OUTPUT": "o.tif", **more})
        began = time.perf_counter()
        done = subprocess.run(job, capture_output=True, text=True, preexec_fn=_cap, check=False)
        seconds, last = time.perf_counter() - began - base, done.stderr.strip().splitlines()[-1]
        print(f"{case}: {seconds:.2f} s beyond start-up: {last.strip()[:90]}")
    print(f"{ROUNDS} damaged copies of each file. Errors that were not ours:")
    for where, cause in fuzz(DATA, ROUNDS, seed=1).items():
        print(" ", where, cause)
