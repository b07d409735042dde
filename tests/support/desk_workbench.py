"""One site in three scenes of two sensors, as steps that hold in any language."""

import csv
import json
import shutil
from pathlib import Path

from desk import (
    LEFT,
    answering,
    browser,
    click,
    corners,
    desktop,
    iface,
    look_at,
    on_screen,
    pause,
    press,
    project,
    settle,
    shoot,
    type_into,
    until,
)
from qgis.core import QgsLayoutExporter, QgsRasterLayer, QgsRasterRange
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QDialogButtonBox, QLineEdit, QMessageBox

HERE = Path().absolute()
LONG = "S2B_MSIL1C_20230512T101559_N0509_R065_T32SKA_20230512T122344_methane_enhancement_final"


def site(east=0.0, north=0.0):
    """On the screen, in thousandths of a degree from the source."""
    lon, lat = json.loads(Path("site.json").read_text())
    return on_screen(lon + east / 1000, lat + north / 1000, "EPSG:4326")


def rows():
    (layer,) = (x for x in project.mapLayers().values() if x.source().endswith("=result"))
    names = [name for name in layer.fields().names() if name not in ("fid", "fingerprint")]
    return {
        each["plume"]: {n: each[n] for n in names if isinstance(each[n], (str, int, float))}
        for each in layer.getFeatures()
    }


def choose(start):
    settle()
    box = desktop().plume_dock.scene.layer
    box.setCurrentIndex(box.findText(start, Qt.MatchFlag.MatchStartsWith))
    layer = project.mapLayer(box.currentData())
    look_at(layer, "EPSG:3857")
    settle()
    return layer


def wind(speed, heading=""):
    numbers = desktop().plume_dock.wind.numbers
    if heading:
        type_into(numbers["wind_from"], heading)
    type_into(numbers["speed"], speed)
    settle()


def naming(path):
    def answer(dialog):
        dialog.findChild(QLineEdit, "fileNameEdit").setText(str(path))
        dialog.findChild(QDialogButtonBox).accepted.emit()

    return answer


def seven_clicks_lead_from_a_product_to_a_report():
    iface.newProject(False)
    desktop().plume_dock.hide()
    desktop().plot_dock.hide()
    menu, browser.opened = desktop().menus["product"], None
    QTest.mouseClick(iface.pluginToolBar().widgetForAction(desktop().toggle), LEFT)  # 1
    with answering(naming(next(HERE.glob("EMIT_L1B_RAD*")))):  # 4: a double click
        menu.actions()[0].trigger()  # 2 and 3
    settle()
    click(site())  # 5
    wind("3.5")  # 6
    press("report")  # 7
    until(lambda: browser.opened)
    dock, page = desktop().plume_dock, browser.opened.read_text(encoding="utf-8")
    assert dock.rate.text() in page and dock.verdict.text()
    assert rows()[1]["wind_speed"] == 3.5 and "3.50" in dock.wind.numbers["speed"].text()
    assert rows()[1]["rate_low"] < 9000 * 3.5 / 4 < rows()[1]["rate_high"]
    for text in (dock.warnings.text().replace("\u200b", ""), page.partition("<figure")[0]):
        assert "EMIT_L2A_MASK" in text  # The retrieval has warned of it.
    shutil.copy(browser.opened, "report_emit.html")


def candidates_are_judged_beside_the_ground_and_the_spectrum():
    review = desktop().plot_dock.review
    press("search")
    settle()
    assert len(review.candidates) >= 2
    assert not review.ground.image.isNull() and not review.ground.image.allGray()
    assert len(review.spectrum.picture.curves) == 2
    iface.messageBar().clearWidgets()
    shoot("candidates")
    for decision in ("accept", "reject"):
        QTest.mouseClick(review.buttons[decision], LEFT)
        settle()
    assert [(r["decision"], "rate" in r) for r in rows().values()] in (
        [("accepted", True), ("rejected", False)],
        [("rejected", False), ("accepted", True)],
    )
    assert rows()[1]["decision"] == "accepted"


def each_scene_keeps_its_own_wind_and_units():
    first, dock = rows()[1], desktop().plume_dock
    width = dock.width()

    from plumeflux.plugin.layers import add_on_top

    for name in ("S2A_April", LONG):
        add_on_top(QgsRasterLayer(str(HERE / f"{name}.tif"), name))
    choose("S2A")
    assert dock.wind.numbers["speed"].get() is None
    click(site())
    wind("2,5", "270")
    layer = choose("S2B")
    click(site())
    wind("7")
    assert rows()[4]["status"] == "failed" and dock.width() == width
    dock.scene.units.setCurrentText("ppm m")
    settle()
    assert rows()[1] == first
    assert [rows()[n]["wind_speed"] for n in (3, 4)] == [2.5, 7]
    assert abs(rows()[3]["rate"] / 4000 - 1) < 0.1 and abs(rows()[4]["rate"] / 12000 - 1) < 0.1
    shown = iface.mapCanvas().layers()
    assert shown[-1] is layer and len(shown) == 6


def an_edit_keeps_the_method_and_a_second_click_chooses():
    earlier = rows()[4]
    click(site(2))
    assert len(desktop().analysis.listed) == 1
    press("cut")
    corners([site(*at) for at in ((12, -4), (12, 4), (25, 4), (25, -4))])
    settle()
    now = rows()[4]
    assert now["rate_method"] == earlier["rate_method"] == desktop().analysis.current.method
    assert 0 < abs(now["rate"] / earlier["rate"] - 1) < 0.05
    press("remove")
    settle()
    assert 4 not in rows()
    press("undo")
    settle()
    assert rows()[4] == now
    press("transect")
    corners([site(5, -5), site(5, 5)])
    settle()
    assert desktop().analysis.shown.errors["through"] in desktop().plume_dock.details.text()
    choose("S2A")
    press("suggest")
    settle()


def a_typed_source_without_a_plume_gives_the_limit():
    lon, lat = json.loads(Path("site.json").read_text())

    def fill(dialog):
        texts = f"{lon:.5f}", f"{lat - 0.012:.5f}".replace(".", ","), "Tank"
        for edit, text in zip(dialog.findChildren(QLineEdit), texts):
            edit.setText(text)
        dialog.accept()

    with answering(fill):
        desktop().actions["typed"].trigger()
    settle()
    row = rows()[5]
    assert (row["name"], row["detected"]) == ("Tank", 0) and 10 < row["rate_90"] < 2000
    desktop().analysis.choose(3)


def no_data_of_the_layers_properties_counts():
    layer, earlier = choose("S2A"), rows()[3]
    for ranges in ([QgsRasterRange(0.3, 1e9)], []):
        layer.dataProvider().setUserNoDataValue(1, ranges)
        layer.triggerRepaint()
        pause(400)
        settle()
        assert (rows()[3] == earlier) == (not ranges)


def the_work_moves_with_its_first_save_and_reopens():
    earlier, plots = rows(), desktop().plot_dock
    (HERE / "saved").mkdir()
    assert project.write(str(HERE / "saved" / "site.qgz"))
    settle()
    iface.newProject(False)
    shutil.rmtree(HERE / "profiles" / "default" / "plumeflux-data")
    assert iface.addProject(str(HERE / "saved" / "site.qgz"))
    assert all(layer.isValid() for layer in project.mapLayers().values())
    assert rows() == earlier
    for scene in ("EMIT", "S2B", "S2A"):
        choose(scene)
    desktop().analysis.choose(3)
    settle()
    assert {n: r.get("rate") for n, r in rows().items()} == {
        n: r.get("rate") for n, r in earlier.items()
    }
    plots.tabs.setCurrentWidget(plots.table)
    assert plots.table.topLevelItemCount() == 5
    shoot("workbench")
    plots.tabs.setCurrentWidget(plots.charts["history"])
    assert sum(len(curve.x) for curve in plots.charts["history"].picture.curves) == 3
    desktop().plume_dock.method.setCollapsed(False)
    shoot("history")
    desktop().plume_dock.method.setCollapsed(True)
    assert iface.mainWindow().width() == 1366 and iface.mainWindow().height() == 728


def the_results_leave_as_a_table_and_a_layout():
    with answering(naming(HERE / "results")):
        desktop().actions["table"].trigger()
    with Path("results.csv").open(encoding="utf-8") as file:
        assert len(list(csv.DictReader(file))) == 5
    Path("old.kmz").write_text("mine")
    asked = []

    def refuse(box):
        asked.append(isinstance(box, QMessageBox))
        box.button(QMessageBox.StandardButton.No).click()

    with answering(naming(HERE / "old"), refuse, lambda dialog: dialog.reject()):
        desktop().actions["kmz"].trigger()
    settle()
    assert asked == [True] and Path("old.kmz").read_text() == "mine"
    desktop().actions["layout"].trigger()
    (designer,) = iface.openLayoutDesigners()
    QgsLayoutExporter(designer.layout()).renderPageToImage(0, dpi=80).save("layout.png")
    designer.close()


STEPS = [own for own in list(globals().values()) if getattr(own, "__module__", "") == __name__]
STEPS = [own for own in STEPS if own.__name__.count("_") > 3]
