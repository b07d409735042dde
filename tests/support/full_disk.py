"""Runs algorithms with a limit on the size of files, which fails a write as a full disk does.

The limit holds for a whole process, so this is a script. Its argument is JSON: a list of
[algorithm, parameters], whose outputs are under out/, and the number of cuts for each file.
"""

import json
import resource
import shutil
import signal
import sys
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsApplication, QgsProcessingContext
from running import Log


def files():
    return {str(p): p.is_file() and p.read_bytes() for p in sorted(Path("out").rglob("*"))}


def restore(state):
    shutil.rmtree("out", ignore_errors=True)
    Path("out").mkdir()
    for name, data in state.items():
        Path(name).mkdir() if data is False else Path(name).write_bytes(data)


def content(name, data):
    """Without the clock times that databases and archives hold."""
    if name.endswith((".gpkg", ".sqlite", ".xlsx", ".ods")):
        file = gdal.OpenEx(name, gdal.OF_VECTOR)
        layers = map(file.GetLayer, range(file.GetLayerCount()))
        return {layer.GetName(): [row.ExportToJson() for row in layer] for layer in layers}
    return len(data) if name.endswith((".kmz", ".npz", ".dbf")) else data


def attempt(name, parameters, room):
    algorithm, log = QgsApplication.processingRegistry().createAlgorithmById(name), Log()
    unlimited = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (room or unlimited[0], unlimited[1]))
    try:
        done = algorithm.run(parameters, QgsProcessingContext(), log)[1]
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, unlimited)
    return "" if done else " ".join(log.errors)


def trial(name, parameters, cuts, start):
    """Each cut's outcome: whole, refused, or what went wrong."""
    restore(start)
    assert not (error := attempt(name, parameters, None)), error
    written = {path: data for path, data in files().items() if data != start.get(path)}
    whole = {path: content(path, data) for path, data in files().items()}
    older = {path: data and b"older" for path, data in written.items()} | start
    sizes = {len(data) for data in written.values() if data}
    rooms = {max(1, size * step // cuts - 1) for size in sizes for step in range(1, cuts + 1)}
    for room in sorted({1, *rooms}):
        restore(older)
        if error := attempt(name, parameters, room):
            sound = files() == older and "free space" in error and "Traceback" not in error
            yield "refused" if sound else f"{room}: {error} {list(files())}"
        else:
            now = {path: content(path, data) for path, data in files().items()}
            yield "whole" if now == whole else f"{room}: cut short"


if __name__ == "__main__":
    signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    application = QgsApplication([], False)
    application.initQgis()
    import plumeflux

    plugin = plumeflux.classFactory(None)
    plugin.initProcessing()
    jobs, cuts = json.loads(sys.argv[1])
    start = files()
    sys.stdout.write(
        json.dumps([list(trial(f"plumeflux:{n}", given, cuts, start)) for n, given in jobs])
    )
    sys.stdout.flush()
    application.exitQgis()
