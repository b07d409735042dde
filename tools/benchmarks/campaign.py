"""1000 small jobs: time, memory, Dask, and runs that are killed."""

from __future__ import annotations

import os
import shutil
import signal
import subprocess
import time
from contextlib import suppress
from pathlib import Path

import psutil

# isort: split
from campaigns import cluster, finish, finished, manifest, rows_of, start, until

JOBS = 1000


def timed(path: Path, output: str, *more: str) -> float:
    began, process = time.perf_counter(), start(path, output, *more)
    own, peaks = psutil.Process(process.pid), {100: 0.0, JOBS: 0.0}
    while process.poll() is None:
        try:
            size = sum(each.memory_info().rss for each in (own, *own.children())) / 1e6
        except psutil.Error:
            size = 0
        done = finished(output)
        peaks = {count: max(peak, size * (done <= count)) for count, peak in peaks.items()}
        with suppress(subprocess.TimeoutExpired):  # seldom, since looking takes a worker's core
            process.wait(2)
    finish(process)
    seconds = time.perf_counter() - began
    print(
        f"{more[0]}: {seconds:.1f} s; {peaks[100]:.0f} MB by job 100, {peaks[JOBS]:.0f} MB in all"
    )
    return seconds


def main() -> None:
    path = manifest(JOBS)
    one, two = (timed(path, f"{count}.gpkg", f"WORKERS={count}") for count in (1, 2))
    print(f"Two workers are {one / two:.2f} times as fast as one")
    with cluster(os.environ["QGIS_PLUGINPATH"]) as (address, _):
        timed(path, "dask.gpkg", f"SCHEDULER={address}")
    for count in (-1, 0, 1, 100, 250, 500, 750, 999, JOBS, JOBS):
        process = start(path, "killed.gpkg")
        until(lambda count=count: finished("killed.gpkg") >= count)
        if count == JOBS:  # while the results are being written
            for stale in Path().glob(".plumeflux-*"):
                shutil.rmtree(stale)
            until(lambda: any(Path().glob(".plumeflux-*/new/*")))
        os.killpg(process.pid, signal.SIGKILL)
        process.communicate()
    finish(start(path, "killed.gpkg"))
    for name in ("2", "dask", "killed"):
        same = rows_of(f"{name}.gpkg") == rows_of("1.gpkg")
        print(f"{name}: the same rows: {same}; jobs run: {finished(f'{name}.gpkg')}")


if __name__ == "__main__":
    main()
