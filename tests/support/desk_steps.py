"""An analyst's hour in the desktop, as steps that follow one another."""

import gc
import json
import re
import threading
import zipfile
from pathlib import Path

from desk import (
    answering,
    browser,
    click,
    corners,
    desktop,
    drag,
    iface,
    look_at,
    message,
    mouse,
    on_screen,
    pause,
    press,
    project,
    settle,
    shoot,
    until,
)
from desk_designer import STEPS as DESIGNER  # noqa: F401
from desk_workbench import STEPS as WORKBENCH  # noqa: F401
from desk_workbench import naming
from qgis import utils
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsGeometry,
    QgsRasterLayer,
)
from qgis.gui import QgsFileWidget, QgsGui
from qgis.PyQt.QtCore import QDate, QEvent, QPointF, Qt
from qgis.PyQt.QtWidgets import QAction, QCheckBox, QComboBox, QDateEdit, QDockWidget, QLineEdit
from running import qgis_process
from scenes import UTM, at, gaussian_plume, noise, write

import processing

SITE = -111.7853, 32.8196, "EPSG:4326"
NAME = "<img src=x onerror=alert(1)>Süd"


def shown():
    return desktop().analysis.shown


def counted():
    return shown().rate.tables["OUTPUT"][0]["pixels"]


def all_rates():
    figures = desktop().analysis.reckoning.figures
    return [figures[number].rate.results["RATE"] for number in sorted(figures)]


def pixel(col, row):
    return on_screen(*at(col, row), UTM)


def box(left, top, right, bottom):
    return [pixel(*each) for each in ((left, top), (right, top), (right, bottom), (left, bottom))]


def layer_named(name):
    return project.mapLayersByName(name)[0]


def requests():
    return Path("requests.log").read_text()


def history():
    if hasattr(QgsGui, "historyProviderRegistry"):
        entries = QgsGui.historyProviderRegistry().queryEntries()
        return [each.entry["python_command"] or "" for each in entries]
    from processing.core.ProcessingLog import ProcessingLog

    return [entry.text for entry in ProcessingLog.getLogEntries()]


def the_docks_are_there_but_hidden():
    docks = [
        d for d in iface.mainWindow().findChildren(QDockWidget) if "PlumeFlux" in d.objectName()
    ]
    assert len(docks) == 2 and not any(dock.isVisible() for dock in docks)


def three_clicks_lead_from_nothing_to_a_report():
    browser.opened = None
    desktop().plot_dock.hide()
    iface.newProject(False)
    desktop().actions["sample"].trigger()
    settle()
    look_at(layer_named("frame1"), "EPSG:3857")
    shoot("sample")
    click(on_screen(*SITE))
    settle()
    found = shown().rate.results
    assert found["RATE_LOW"] < 150 < found["RATE_HIGH"]
    assert desktop().plume_dock.rate.text().split()[1] == "kg/h"
    assert abs(float(desktop().plume_dock.rate.text().split()[0]) - found["RATE"]) <= 0.5
    press("report")
    until(lambda: browser.opened)
    assert desktop().plume_dock.rate.text() in browser.opened.read_text(encoding="utf-8")
    Path("report.html").write_bytes(browser.opened.read_bytes())
    assert iface.mainWindow().width() == 1366 and iface.mainWindow().height() == 728


def the_frames_play_under_arrows():
    press("plots")
    settle()
    desktop().plot_dock.tabs.setCurrentWidget(desktop().plot_dock.charts["along"])
    desktop().actions["play"].trigger()
    frames, seen = [layer_named(f"frame{n}") for n in (1, 2, 3)], set()

    def all_were_seen():
        now = iface.mapCanvas().temporalRange()
        visible = [f.name() for f in frames if f.temporalProperties().isVisibleInTemporalRange(now)]
        seen.update(visible if len(visible) == 1 else ())
        return len(seen) == 3

    until(all_were_seen, 20)
    iface.messageBar().clearWidgets()
    iface.mapCanvas().temporalController().pause()
    iface.mapCanvas().temporalController().rewindToStart()
    look_at(frames[0], "EPSG:3857")
    iface.mapCanvas().setCenter(
        iface.mapCanvas()
        .getCoordinateTransform()
        .toMapCoordinates(on_screen(SITE[0], SITE[1] + 0.0022, SITE[2]).toPoint())
    )
    iface.mapCanvas().zoomByFactor(0.4)
    shoot("playing")
    assert layer_named("Plume velocity").featureCount() > 20
    desktop().actions["play"].trigger()
    assert not project.mapLayersByName("Plume velocity")
    assert [project.layerTreeRoot().findLayer(each).isVisible() for each in frames] == [1, 0, 0]


def an_edit_keeps_the_method_and_all_the_frames():
    earlier = shown().rate
    desktop().plot_dock.tabs.setCurrentWidget(desktop().plot_dock.charts["profile"])
    press("suggest")
    settle()
    press("transect")
    drag([on_screen(SITE[0] + east, SITE[1] + 0.0016, SITE[2]) for east in (-0.0017, 0, 0.0027)])
    settle()
    assert [row["rate_method"] for row in shown().rate.tables["OUTPUT"]] == ["budget"] * 3
    assert abs(shown().rate.results["RATE"] / earlier.results["RATE"] - 1) < 0.1
    assert shown().rate.results["RATE_LOW"] < 150 < shown().rate.results["RATE_HIGH"]
    shoot("refining")


def a_basemap_comes_only_when_asked():
    assert set(requests().split()) <= {"feed.qgis.org:443", "github.com:443"}  # QGIS 3.40's own
    menu = desktop().menus["basemap"]
    menu.aboutToShow.emit()
    next(entry for entry in menu.actions() if entry.text() == "Our tiles").trigger()
    until(lambda: "/tiles/" in requests(), 20)
    assert "openstreetmap" not in requests() and not desktop().credit.isVisible()
    desktop().actions["basemap"].trigger()
    until(lambda: "tile.openstreetmap.org" in requests(), 20)  # at the test's own proxy
    assert desktop().credit.isVisible()
    assert project.layerTreeRoot().children()[-1].name() == "OpenStreetMap"
    project.removeMapLayer(layer_named("OpenStreetMap"))


def a_plume_is_drawn_cut_and_undone():
    iface.newProject(False)
    shape, dock = (200, 300), desktop().plume_dock
    values = gaussian_plume(shape, (40, 60), length=1500) + noise(shape, 8) + 20
    values += gaussian_plume(shape, (60, 150), rate=900, length=1200)
    look_at(iface.addRasterLayer(str(write("scene.tif", values)), NAME), "EPSG:4326")
    settle()
    from plumeflux.processing.styles import style

    style(layer_named(NAME))
    iface.mapCanvas().setMapTool(desktop().tools["source"])
    click(pixel(40, 60))
    settle()
    assert dock.details.text() == "Type the wind speed."
    dock.wind.numbers["speed"].setValue(4)
    dock.wind.numbers["wind_from"].setValue(270)
    settle()
    counts = [counted()]
    for tool, gesture, shape in (
        ("add", drag, box(100, 30, 180, 90)),
        ("cut", corners, box(150, 20, 250, 100)),
    ):
        press(tool)
        gesture(shape)
        settle()
        counts.append(counted())
    assert counts[1] > counts[0] and counts[2] < counts[1]
    for name, wanted in (
        ("undo", counts[1]),
        ("undo", counts[0]),
        ("redo", counts[1]),
        ("redo", counts[2]),
    ):
        press(name)
        assert counted() == wanted
    press("suggest")
    settle()
    plots = desktop().plot_dock
    plots.tabs.setCurrentWidget(plots.charts["weighed"])
    settle()
    assert abs(shown().weighed.tables["OUTPUT"][0]["background"] - 20) < 1
    assert abs(shown().rate.results["RATE"] / 500 - 1) < 0.15
    press("background")
    corners(box(10, 10, 30, 100))
    press("transect")
    drag([pixel(90, 15), pixel(90, 60), pixel(90, 105)])
    settle()
    assert abs(shown().through.results["RATE"] / 500 - 1) < 0.1


def the_docks_rate_is_the_headless_one():
    layers = {"PLUME": "Plumes", "BACKGROUND": "Background", "SOURCES": "Sources"}
    parameters = {name: layer_named(title).source() for name, title in layers.items()}
    parameters |= {"FRAMES": str(Path("scene.tif").absolute()), "WIND_SPEED": 4, "WIND_FROM": 270}
    headless = qgis_process("plumeflux:quantify", **parameters, OUTPUT=Path("rate.gpkg").absolute())
    assert abs(headless.results["RATE"] / shown().rate.results["RATE"] - 1) < 1e-9
    last = [command for command in history() if "plumeflux:quantify" in command][-1]
    assert eval(last)["RATE"] == shown().rate.results["RATE"]


def the_plots_are_linked_to_the_map():
    plots = desktop().plot_dock
    desktop().analysis.configure(others="HRRR=3.4; mast=5.1+-0.4")
    settle()
    for name in ("weighed", "along", "budget", "winds", "profile"):
        chart, none = plots.charts[name], Qt.MouseButton.NoButton
        plots.tabs.setCurrentWidget(chart)
        settle()
        assert not chart.picture.empty
        plots.grab().save(f"plot_{name}.png")
    chart.repaint()
    mouse(QEvent.Type.MouseMove, QPointF(chart.width() / 2, 20), none, none, chart)
    marked = plots.marker.getPoint(0, 0)
    assert (on_screen(marked.x(), marked.y(), "EPSG:4326") - pixel(90, 60)).manhattanLength() < 15
    shoot("editing")


def a_second_plume_is_listed_and_the_slider_is_one_undo():
    dock, analysis = desktop().plume_dock, desktop().analysis
    press("source")
    click(pixel(60, 150))
    settle()
    assert dock.plumes.topLevelItemCount() == 2 and "±" in dock.plumes.topLevelItem(0).text(1)
    area = analysis.current.outline.area()
    dock.slider.setSliderDown(True)
    for value in (90, 110, 130):
        dock.slider.setValue(value)
        settle()
    dock.slider.setSliderDown(False)
    settle()
    assert analysis.current.outline.area() < area / 2
    press("undo")
    assert analysis.current.outline.area() == area


def a_name_stays_text_in_the_report_and_the_kmz():
    desktop().plume_dock.plumes.topLevelItem(1).setText(0, NAME)
    settle()
    browser.opened = None
    press("report")
    until(lambda: browser.opened)
    page = browser.opened.read_text(encoding="utf-8")
    assert "&lt;img src=x onerror=alert(1)&gt;Süd" in page and "<img src=x" not in page
    Path("report_edited.html").write_text(page, encoding="utf-8")
    with answering(naming(Path("plume").absolute())):
        desktop().actions["kmz"].trigger()
    settle()
    text = zipfile.ZipFile("plume.kmz").read("doc.kml").decode()
    assert "Süd" in text and "<img" not in text


def errors_reach_the_user_with_their_remedy():
    click(pixel(280, 20))
    settle()
    assert "nine times in ten" in desktop().plume_dock.details.text()
    desktop().opener.product("matchedfilter", str(Path("scene.tif").absolute()))
    settle()
    assert "scene.tif" in message()
    press("undo")
    settle()


def selections_are_saved_with_the_project_and_follow_other_tools():
    rates = all_rates()
    assert project.write(str(Path("work.qgz").absolute()))
    iface.newProject(False)
    assert desktop().plume_dock.plumes.topLevelItemCount() == 0
    assert iface.addProject(str(Path("work.qgz").absolute()))
    settle()
    assert all_rates() == rates
    plumes = layer_named("Plumes")
    feature = max(plumes.getFeatures(), key=lambda own: own["plume"])
    plumes.startEditing()
    plumes.changeGeometry(feature.id(), QgsGeometry.fromRect(feature.geometry().boundingBox()))
    plumes.commitChanges()
    settle()
    assert shown().rate.results["RATE"] != rates[-1]


def the_docks_fit_a_dark_theme():
    QgsApplication.setUITheme("Night Mapping")
    desktop().plume_dock.refresh()
    shoot("dark")
    chart = desktop().plot_dock.tabs.currentWidget()
    assert chart.ink.lightness() > 150 > chart.grab().toImage().pixelColor(2, 2).lightness()
    assert iface.mainWindow().height() == 728
    QgsApplication.setUITheme("default")


def a_run_is_cancelled_and_layers_may_go_at_any_time():
    analysis = desktop().analysis
    analysis.configure(speed=5)
    assert analysis.runner.jobs
    press("cancel")
    settle()
    assert shown().error == "Cancelled."
    analysis.configure(speed=6)
    project.removeMapLayer(layer_named("Plumes"))
    settle()
    assert "no outline" in desktop().plume_dock.details.text()
    analysis.grow(None)
    project.removeMapLayer(layer_named(NAME))
    settle()
    assert desktop().plume_dock.plumes.topLevelItemCount() == 0
    project.removeAllMapLayers()


def a_product_is_opened_and_outputs_are_styled():
    desktop().opener.product("matchedfilter", str(next(Path().absolute().glob("EMIT_L1B_RAD*"))))
    settle()
    layer = project.mapLayer(desktop().analysis.settings.scene)
    ramp = layer.renderer().shader().rasterShaderFunction()
    assert ramp.shade(0)[4] == 0 and ramp.shade(1e5)[4] == 255
    assert ramp.legendSettings().suffix() == " ppm m"
    source = "{},{} [EPSG:4326]".format(*json.loads(Path("site.json").read_text()))
    options = {"FRAMES": [layer], "SOURCE": source, "WIND_SPEED": 4}
    processing.runAndLoadResults("plumeflux:quantify", options | {"OUTPUT": "TEMPORARY_OUTPUT"})
    plumes = next(
        each for each in project.mapLayers().values() if not isinstance(each, QgsRasterLayer)
    )
    assert plumes.labelsEnabled() and plumes.renderer().symbol().color().name() == "#0072b2"
    look_at(layer, "EPSG:3857")
    shoot("product")


def a_scene_and_its_wind_come_from_the_services():
    iface.newProject(False)
    place = QgsCoordinateTransform(
        QgsCoordinateReferenceSystem(UTM), QgsCoordinateReferenceSystem("EPSG:4326"), project
    ).transform(*at(30, 40, 60))

    def ask(dialog):
        for edit, value in zip(dialog.findChildren(QLineEdit), (place.x(), place.y())):
            edit.setText(f"{value:.6f}")
        for edit, day in zip(dialog.findChildren(QDateEdit), (1, 31)):
            edit.setDate(QDate(2025, 3, day))
        dialog.grab().save("find.png")
        dialog.accept()

    with answering(ask, lambda dialog: dialog.grab().save("open.png") and dialog.accept()):
        desktop().actions["find"].trigger()
        settle()
    mode = desktop().plume_dock.wind.mode
    mode.setCurrentIndex(mode.findData("open-meteo"))
    settle()
    row = desktop().analysis.store.rows[1]
    assert row["time"].startswith("2025-03-01T10:20") and abs(row["wind_speed"] - 4) < 1
    assert abs(row["rate"] / (3000 * row["wind_eff"] / 4) - 1) < 0.1
    shoot("services")
    desktop().actions["monitor"].trigger()
    given = desktop().catalogue.dialog.createProcessingParameters()
    assert (given["START"], given["END"]) == ("2025-03-01", "2025-03-31")
    assert abs(float(given["SOURCE"].split(",")[0]) - place.x()) < 1e-5
    assert given["WIND_SERVICE"] in (0, "open-meteo")
    desktop().catalogue.dialog.close()


def a_band_ratio_comes_with_a_reference_date():
    def pick(number, index):
        def answer(dialog):
            dialog.findChildren(QComboBox)[number].setCurrentIndex(index)
            dialog.accept()

        return answer

    with answering(pick(0, 2), pick(1, 2)):
        desktop().actions["find"].trigger()
        settle()
    desktop().analysis.configure(speed=3)
    settle()
    row = desktop().analysis.store.rows[2]
    assert row["time"].startswith("2025-03-15") and row["detected"] == 0, row
    ratios = [command for command in history() if "plumeflux:bandratio" in command]
    assert len(ratios) == 1 and "_20250305_" in ratios[0].partition("REFERENCE_PRODUCT")[2]
    target, reference = (str(each) for each in re.findall(r"'(/[^']*_L1C)'", ratios[0]))

    def passes(dialog):
        for widget, path in zip(dialog.findChildren(QgsFileWidget), (target, reference)):
            widget.setFilePath(path)
        dialog.findChild(QCheckBox).setChecked(True)
        dialog.accept()

    whole = project.mapLayer(row["scene"])
    iface.mapCanvas().zoomByFactor(0.3)
    with answering(passes):
        desktop().menus["product"].actions()[2].trigger()
    settle()
    assert 10 < project.mapLayer(desktop().analysis.settings.scene).height() < whole.height() / 2


def a_reload_leaves_nothing_behind():
    def census():
        gc.collect()  # The dialogs of earlier steps have marks on the map too.
        QgsApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        window = iface.mainWindow()
        docks = [d for d in window.findChildren(QDockWidget) if "PlumeFlux" in d.objectName()]
        menus = [a for a in iface.pluginMenu().actions() if "PlumeFlux" in a.text()]
        icons = [a for a in iface.pluginToolBar().actions() if isinstance(a, QAction)]
        return len(docks), len(menus), len(icons), len(iface.mapCanvas().scene().items())

    desktop().plot_dock.mark(None)
    before = census()
    desktop().actions["source"].setChecked(False)
    press("source")
    click(iface.mapCanvas().rect().center())
    assert utils.unloadPlugin("plumeflux")
    pause(200)
    assert census() == (0, 0, before[2] - 1, before[3]), (census(), before)
    assert not [each for each in threading.enumerate() if each.name.startswith("plumeflux")]
    assert utils.loadPlugin("plumeflux") and utils.startPlugin("plumeflux")
    assert census() == before
    project.removeAllMapLayers()


STEPS = [
    own
    for own in list(globals().values())
    if getattr(own, "__module__", "") == __name__ and own.__name__.count("_") > 3
]
