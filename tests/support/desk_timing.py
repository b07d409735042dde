"""For tools/benchmark, in ms: from an edit to its figures, the longest freeze, and CPU time."""

import json
import time
from pathlib import Path

import numpy as np
from desk import click, corners, desktop, iface, look_at, pause, press, settle
from desk_steps import box, pixel, shown
from qgis.PyQt.QtCore import QEventLoop, QTimer
from scenes import gaussian_plume, write


def timed(edit):
    """It waits for a signal, since polling would take the interpreter from the run."""
    pause(500)
    earlier, loop, clock = shown().rate, QEventLoop(), QTimer()

    def look():
        if shown().rate not in (None, earlier):
            loop.quit()

    ticks, used = [time.perf_counter()], time.process_time()
    clock.timeout.connect(lambda: ticks.append(time.perf_counter()))
    clock.start(10)
    desktop().analysis.changed.connect(look)
    edit()
    loop.exec()
    ticks.append(time.perf_counter())
    clock.stop()
    desktop().analysis.changed.disconnect(look)
    return 1000 * np.array([ticks[-1] - ticks[0], np.diff(ticks).max(), time.process_time() - used])


def edits(length, side, method):
    dock, analysis, canvas = desktop().plume_dock, desktop().analysis, iface.mapCanvas()
    x, y, near = side // 3, side // 2, (2 * min(length, side // 4), length + 20)
    iface.newProject(False)
    values = 10 * np.random.default_rng(0).standard_normal((side, side), np.float32)
    gas = gaussian_plume(near, (10, near[0] // 2), rate=length * 4, length=10 * length)
    values[y - near[0] // 2 :, x - 10 :][: near[0], : near[1]] += gas
    look_at(iface.addRasterLayer(str(write(f"large{side}.tif", values))), "EPSG:3857")
    canvas.zoomByFactor(2 * length / side)
    settle()
    analysis.configure(speed=4)
    canvas.setMapTool(desktop().tools["source"])
    canvas.setCenter(canvas.getCoordinateTransform().toMapCoordinates(pixel(x, y).toPoint()))
    yield "click", [timed(lambda: click(pixel(x, y)))]
    analysis.edit(1, method=method)
    settle()
    press("cut")
    cuts = (box(x + length - 12 * n - 20, y - 50, x + length + 30, y + 50) for n in range(5))
    yield "cut", [timed(lambda each=each: corners(each)) for each in cuts]
    yield "slider", [timed(lambda n=n: dock.slider.setValue(50 + 8 * n)) for n in range(5)]


def timing():
    desktop().toggle.trigger()
    times = {
        f"{length} px in a scene of {side} x {side}, {method}, {name}": np.median(runs, 0).tolist()
        for length, side, method in (
            (150, 500, "auto"),
            (150, 8000, "auto"),
            (600, 2000, "auto"),
            (600, 2000, "ime-as-drawn"),
        )
        for name, runs in edits(length, side, method)
    }
    Path("timing.json").write_text(json.dumps(times))
