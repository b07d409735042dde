"""The state behind the docks, without a window."""

import csv
import os
import shutil
import threading
from pathlib import Path

import numpy as np
import pytest
from campaigns import until
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsProject,
    QgsRasterLayer,
    QgsRasterRange,
    QgsTask,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QThreadPool
from running import run
from scenes import UTM, at, dot, gaussian_plume, layer, noise, point, write

from plumeflux.algorithms.core.errors import PlumeFluxError
from plumeflux.algorithms.workflows.plumes import survey
from plumeflux.plugin.analysis import Analysis
from plumeflux.plugin.dialogs import sources_in
from plumeflux.plugin.geometry import to_lonlat
from plumeflux.plugin.results_file import export_results

SHAPE = 80, 140


@pytest.fixture
def analysis(tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(Path(QgsApplication.pkgDataPath(), "python", "plugins"))  # history
    QgsProject.instance().setFileName(str(tmp_path / "work.qgz"))
    own = Analysis()
    yield own
    own.close()
    QgsProject.instance().clear()


def settle(analysis):
    until(lambda: QgsApplication.processEvents() or not analysis.runner.jobs, 90)
    QgsApplication.processEvents()
    return analysis.store.rows.get(analysis.current.number) if analysis.current else None


def add(path):
    return QgsProject.instance().addMapLayer(QgsRasterLayer(str(path), Path(path).stem))


def place(col, row):
    shape = QgsGeometry.fromWkt("Point({} {})".format(*at(col, row)))
    to_lonlat([shape], QgsCoordinateReferenceSystem(UTM))
    return shape


def plume():
    return gaussian_plume(SHAPE, (20, 40), length=800) + noise(SHAPE, 8)


def test_a_small_cut_keeps_casa_grandes_method_and_rate(analysis, casa_grande):
    # Copies, since QGIS writes a layer's statistics beside its file.
    ids = tuple(add(shutil.copy(path, Path.cwd())).id() for path in casa_grande)
    analysis.configure(scene=ids[0], frames=ids, wind="measured", times="0,15,27", units="ppm m")
    foot = QgsGeometry.fromWkt(f"Point({426200 + 126.5 * 2.5} {3632900 - 535.5 * 2.5})")
    to_lonlat([foot], QgsCoordinateReferenceSystem("EPSG:32612"))
    analysis.add_source(foot)
    first, outline = settle(analysis), analysis.current.outline
    analysis.draw("cut", QgsGeometry.fromWkt("Point(-111 32)").buffer(1e-4, 2))
    assert settle(analysis) == first
    tip = max(outline.vertices(), key=lambda each: each.y())
    analysis.draw("cut", QgsGeometry(tip.clone()).buffer(1e-6, 2))
    second = settle(analysis)
    assert analysis.current.by_hand and second["rate_method"] == first["rate_method"]
    assert second["rate"] == pytest.approx(first["rate"], abs=first["rate_sigma"] / 2)


def test_edits_of_a_large_scene_search_it_once_and_a_new_file_again(analysis, monkeypatch):
    monkeypatch.setattr(survey, "SMALL_SCENE", 0)
    shape, searched, detect = (600, 1000), [], survey.detect
    monkeypatch.setattr(survey, "detect", lambda *own: searched.append(1) or detect(*own))
    gas = gaussian_plume(shape, (300, 300), rate=1000, length=3000)
    path, job = write("scene.tif", gas + noise(shape, 10)), {"SOURCE": point(300, 300)}
    analysis.configure(scene=add(path).id(), speed=4.0)
    analysis.add_source(place(300, 300))
    first, count = settle(analysis), len(searched)
    analysis.draw("cut", place(590, 300).buffer(2e-4, 2))
    assert settle(analysis)["rate"] != first["rate"]
    analysis.grow(40.0)
    rate = settle(analysis)["rate"]
    assert len(searched) == count > 1
    assert rate == pytest.approx(
        run("quantify", FRAMES=[path], WIND_SPEED=4, THRESHOLD=40, **job)["RATE"], rel=1e-6
    )

    # The same name, grid, size and time, and the same pixels around the source.
    before = path.stat()
    write(path, gas * np.where(np.arange(1000) > 570, 0, 1) + noise(shape, 10))
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
    analysis.grow(41.0)
    settle(analysis)
    assert analysis.shown.rate.tables["OUTPUT"][0]["length"] == pytest.approx(2700, abs=50)


def test_a_run_needs_none_of_the_threads_that_qgis_shares_out(analysis):
    """A job once waited for ever, in the task manager's queue behind the drawing of the map."""
    free, pool = threading.Event(), QThreadPool.globalInstance()
    tasks = [
        QgsTask.fromFunction("busy", lambda _: free.wait(100))
        for _ in range(2 * pool.maxThreadCount())
    ]
    for task in tasks:
        QgsApplication.taskManager().addTask(task)
    try:
        analysis.configure(scene=add(write("scene.tif", plume())).id(), speed=4.0)
        analysis.add_source(place(20, 40))
        assert settle(analysis)["status"] == "ok"
        assert QgsApplication.taskManager().countActiveTasks() == len(tasks)
    finally:
        free.set()
        until(
            lambda: (
                QgsApplication.processEvents()
                or not QgsApplication.taskManager().countActiveTasks()
            ),
            30,
        )


def test_the_mass_length_and_wind_of_a_row_give_its_rate(analysis):
    analysis.configure(scene=add(write("scene.tif", plume())).id(), speed=4.0)
    analysis.add_source(place(20, 40))
    assert "mass" not in settle(analysis)
    analysis.configure(calibration="prisma-enmap")
    row = settle(analysis)
    assert row["wind_eff"] == pytest.approx(0.34 * 4 + 0.44)
    assert row["rate"] == pytest.approx(3600 * row["wind_eff"] * row["mass"] / row["length"])


def test_exported_results_have_their_units_and_no_formula(analysis):
    analysis.configure(scene=add(write("scene.tif", plume())).id(), speed=4.0)
    analysis.add_source(place(20, 40), "=1+1")
    shown = settle(analysis)
    export_results(analysis.reckoning.rows.values(), Path("all.csv").absolute())
    (row,) = csv.DictReader(Path("all.csv").read_text(encoding="utf-8-sig").splitlines())
    assert row["name"] == "'=1+1" and float(row["rate"]) == pytest.approx(shown["rate"])
    assert "kg/h: rate, " in row["units"] and "PlumeFlux" in row["provenance"]
    with pytest.raises(PlumeFluxError, match=r"all\.csv"):
        export_results([shown], Path("all.csv/all.csv").absolute())


def test_a_layers_no_data_and_crs_count_as_in_the_toolbox(analysis):
    values = plume()
    values[38:42, 60:62] = 7777
    scene = add(write("scene.tif", values, crs="EPSG:32610"))
    scene.setCrs(QgsCoordinateReferenceSystem(UTM))
    scene.dataProvider().setUserNoDataValue(1, [QgsRasterRange(7777, 7777)])
    analysis.configure(scene=scene.id(), speed=4.0)
    analysis.add_source(place(20, 40))
    analysis.edit(1, method="ime")
    wanted = run("quantify", FRAMES=[scene], SOURCE=point(20, 40), WIND_SPEED=4, RATE_METHOD="ime")
    assert settle(analysis)["rate"] == pytest.approx(wanted["RATE"], rel=1e-6)
    assert wanted["RATE"] == pytest.approx(500, rel=0.15)


def test_a_source_under_a_cloud_or_with_a_high_threshold_is_no_non_detection(analysis):
    values = gaussian_plume(SHAPE, (20, 40), length=250) + noise(SHAPE, 8)
    values[55:, 100:] = np.nan
    analysis.configure(scene=add(write("scene.tif", values)).id(), speed=4.0)
    analysis.add_source(place(120, 70))
    assert "no data" in settle(analysis)["message"]
    analysis.add_source(place(20, 40))
    analysis.grow(1e6)
    row = settle(analysis)
    assert row["status"] == "failed" and not {"rate", "rate_90", "detected"} & set(row)


def test_a_removed_layer_of_sources_comes_back_by_undo(analysis):
    scene = add(write("scene.tif", plume()))
    analysis.configure(scene=scene.id(), speed=4.0)
    points = layer("wells.gpkg", [dot(20, 40), dot(900, 40)], names=["Well 7", "Far"])
    analysis.add_sources(sources_in(QgsVectorLayer(str(points)), scene))
    first = settle(analysis)
    assert [own.name for own in analysis.listed] == ["Well 7"]
    QgsProject.instance().removeMapLayer(analysis.store.layers["source"])
    assert settle(analysis) is None and not analysis.store.rows
    analysis.undo()
    assert settle(analysis) == first


def test_an_older_project_takes_an_edit_and_keeps_its_method(analysis, tmp_path):
    shutil.copytree(Path(__file__).parents[1] / "promises" / "format-1", tmp_path / "old")
    project, path = QgsProject.instance(), str(tmp_path / "old" / "project.qgz")
    assert project.read(path)
    settle(analysis)
    analysis.clear_background()
    row = settle(analysis)
    assert row["rate_method"] == "ime-as-drawn"
    assert project.write() and project.read(path)
    assert settle(analysis)["rate"] == row["rate"] and analysis.current.background.isEmpty()
