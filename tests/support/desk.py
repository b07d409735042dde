"""Hands and eyes inside the real QGIS desktop. ``xvfb.py`` starts it."""

import json
import os
import sys
import time
import traceback
from contextlib import contextmanager
from pathlib import Path

from qgis import utils
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsPointXY,
    QgsProject,
)
from qgis.PyQt.QtCore import QEvent, QEventLoop, QObject, QPointF, Qt, QTimer, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices, QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QDockWidget

LEFT, RIGHT = Qt.MouseButton.LeftButton, Qt.MouseButton.RightButton
iface, project = utils.iface, QgsProject.instance()


class Browser(QObject):
    opened = None

    @pyqtSlot(QUrl)
    def open(self, url):
        self.opened = Path(url.toLocalFile())


browser = Browser()


def desktop():
    return utils.plugins["plumeflux"].desktop


def pause(milliseconds):
    loop = QEventLoop()
    QTimer.singleShot(milliseconds, loop.quit)
    loop.exec()


def until(condition, seconds=90):
    end = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < end, "it never happened"
        pause(2)


def settle():
    pause(5)
    until(lambda: not desktop().analysis.runner.jobs)
    pause(5)


def press(name):
    QTest.mouseClick(desktop().plume_dock.buttons[name], LEFT)


def type_into(box, text):
    box.setFocus()
    box.selectAll()
    QTest.keyClicks(box, text)
    QTest.keyClick(box, Qt.Key.Key_Return)


@contextmanager
def answering(*answers):
    """Each is called with the next modal dialog, while the one before may still be waiting."""
    left, timer, seen = list(answers), QTimer(), [None]

    def look():
        dialog = QgsApplication.activeModalWidget()
        if left and dialog and dialog is not seen[0]:
            seen[0], answer = dialog, left.pop(0)
            QTimer.singleShot(0, lambda: answer(dialog))

    timer.timeout.connect(look)
    timer.start(30)
    yield
    timer.stop()
    assert not left, "a dialog never came"


def on_screen(x, y, crs):
    canvas = iface.mapCanvas()
    target = canvas.mapSettings().destinationCrs()
    point = QgsCoordinateTransform(QgsCoordinateReferenceSystem(crs), target, project)
    return canvas.getCoordinateTransform().transform(point.transform(QgsPointXY(x, y))).toQPointF()


def mouse(kind, at, button=LEFT, held=LEFT, widget=None):
    event = QMouseEvent(kind, QPointF(at), button, held, Qt.KeyboardModifier.NoModifier)
    QgsApplication.sendEvent(widget or iface.mapCanvas().viewport(), event)


def click(at, button=LEFT):
    mouse(QEvent.Type.MouseButtonPress, at, button, button)
    mouse(QEvent.Type.MouseButtonRelease, at, button, Qt.MouseButton.NoButton)


def corners(points):
    for at in points:
        click(at)
    click(points[-1], RIGHT)


def drag(points):
    mouse(QEvent.Type.MouseButtonPress, points[0])
    for at in points[1:]:
        mouse(QEvent.Type.MouseMove, at, Qt.MouseButton.NoButton)
    mouse(QEvent.Type.MouseButtonRelease, points[-1], held=Qt.MouseButton.NoButton)


def look_at(layer, crs):
    project.setCrs(QgsCoordinateReferenceSystem(crs))
    pause(50)
    canvas = iface.mapCanvas()
    canvas.setExtent(canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent()))
    canvas.refresh()


def message():
    item = iface.messageBar().currentItem()
    return item.text() if item else ""


def shoot(name):
    pause(300)
    until(lambda: not iface.mapCanvas().isDrawing())
    pause(100)
    iface.mainWindow().grab().save(f"{name}.png")


def perform(steps):
    """Each step's traceback, or "", goes to results.json. So does any error in a slot."""
    results, errors = {}, []
    sys.excepthook = lambda *error: errors.append("".join(traceback.format_exception(*error)))
    QgsApplication.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)
    QDesktopServices.setUrlHandler("file", browser, "open")
    iface.mainWindow().setGeometry(0, 0, 1366, 728)
    iface.mainWindow().findChild(QDockWidget, "Browser").hide()
    waited = []

    def dismiss():
        """A dialog that nobody answers would hold up every later step."""
        dialog = QgsApplication.activeModalWidget()
        waited[:] = [each for each in waited if each is dialog]
        if dialog and not dialog.property("answered"):
            waited.append(dialog)
        if len(waited) > 10:
            errors.append(f"nobody answered '{dialog.windowTitle()}'")
            dialog.close()

    watch = QTimer()
    watch.timeout.connect(dismiss)
    watch.start(500)
    for step in steps:
        try:
            step()
        except Exception:
            errors.append(traceback.format_exc())
            shoot(f"failed_{step.__name__}")
        results[step.__name__] = "\n".join(errors)
        errors.clear()
        Path("results.json").write_text(json.dumps(results))
    os._exit(0)
