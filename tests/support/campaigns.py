"""Manifests of small scenes, a Dask cluster on loopback, and runs that can be killed."""

import json
import os
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path

from osgeo import ogr
from pyproj import Transformer
from scenes import UTM, at, gaussian_plume, noise, write

SHAPE = 70, 110
LON, LAT = Transformer.from_crs(UTM, 4326, always_xy=True).transform(*at(15, 35))
HEADER = "id,site,frames,times,lon,lat,wind_speed"


def rate_of(number):
    return 0 if number % 5 == 4 else 300 + 10 * (number % 50)


def scene(number, rate=None):
    rate = rate_of(number) if rate is None else rate
    values = gaussian_plume(SHAPE, (15, 35), rate=rate, length=800) + noise(SHAPE, 8, number)
    tags = {"ACQUISITION_TIME": f"2025-{number % 12 + 1:02}-{number % 28 + 1:02}T10:00:00Z"}
    return write(f"scène {number}.tif", values, tags=tags).name


def manifest(count, *more):
    rows = [f"j{n},Site {n % 3},{scene(n)},,{LON},{LAT},4" for n in range(count)]
    Path("jobs.csv").write_text("\n".join([HEADER, *rows, *more]), encoding="utf-8")
    return Path("jobs.csv").absolute()


def rows_of(path):
    file = ogr.Open(str(path))
    return [{k: v for k, v in row.items().items() if k != "provenance"} for row in file.GetLayer()]


def start(path, output, *more, **options):
    """In a process group of its own, with its workers."""
    environment = os.environ | {"QGIS_CUSTOM_CONFIG_PATH": os.environ["QGIS_PROCESS_PROFILE"]}
    environment["PYTHONPATH"] = os.pathsep.join(p for p in sys.path if "site-packages" in p)
    arguments = [f"MANIFEST={path}", f"OUTPUT={Path(output).absolute()}", *more]
    command = [os.environ["QGIS_PROCESS"], "--json", "run", "plumeflux:campaign", "--", *arguments]
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.PIPE, "text": True}
    return subprocess.Popen(command, env=environment, start_new_session=True, **quiet | options)


def finish(process):
    errors = process.communicate()[1]
    assert process.returncode == 0, errors


def finished(output):
    journal = Path(f"{output}.journal")
    return journal.read_bytes().count(b"\n") - 1 if journal.exists() else -1


def until(condition, seconds=120):
    end = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < end
        time.sleep(0.005)


class Dask:
    """A scheduler on loopback. Its processes find plumeflux only in the folder that they get."""

    def __init__(self):
        self.processes, self.address = [], ""

    def schedule(self, package_folder, *options):
        file = Path("scheduler.json").absolute()
        self._start(package_folder, "scheduler", "--port", "0", "--scheduler-file", file, *options)
        until(lambda: file.exists() and file.read_text().rstrip().endswith("}"))
        self.address = json.loads(file.read_text())["address"]
        return self.address

    def hire(self, package_folder, *options):
        own = "--nthreads", "1", "--no-nanny", "--local-directory", Path.cwd()
        return self._start(package_folder, "worker", self.address, *own, *options)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        for process in self.processes:
            process.kill()
            process.wait()

    def _start(self, package_folder, *arguments):
        environment = os.environ | {"PYTHONPATH": str(package_folder), "OPENBLAS_NUM_THREADS": "1"}
        local = "--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"
        command = [sys.executable, "-m", "dask", *arguments, *local]
        self.processes.append(subprocess.Popen(command, env=environment, stderr=subprocess.DEVNULL))
        return self.processes[-1]


@contextmanager
def cluster(package_folder):
    """Gives the address and the two workers' processes."""
    with Dask() as dask:
        yield dask.schedule(package_folder), [dask.hire(package_folder) for _ in range(2)]
