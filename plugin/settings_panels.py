"""The plume dock's choice of scene and of wind."""

from __future__ import annotations

from qgis.core import QgsProject, QgsRasterLayer
from qgis.gui import QgsCheckableComboBox, QgsFileWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QComboBox, QLineEdit, QVBoxLayout, QWidget

from ..algorithms.core.text import tr
from ..algorithms.core.units import COLUMN_UNITS
from .analysis import Analysis
from .layers import show_layer
from .widgets import OptionalNumber, form, quietly, row


def rasters() -> list[tuple[str, str]]:
    """Ids and names, from the top of the layer tree."""
    layers = (node.layer() for node in QgsProject.instance().layerTreeRoot().findLayers())
    return [
        (layer.id(), layer.name())
        for layer in layers
        if isinstance(layer, QgsRasterLayer) and layer.providerType() == "gdal" and layer.isValid()
    ]


def _narrow(box: QComboBox, tip: str) -> QComboBox:
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(6)
    box.setToolTip(tip)
    return box


def _items(box: QComboBox) -> list[tuple[str, str]]:
    return [(box.itemData(n), box.itemText(n)) for n in range(box.count())]


def _fill(box: QComboBox, items: list[tuple[str, str]]) -> None:
    if items != _items(box):
        box.clear()
        for data, text in items:
            box.addItem(text, data)


class ScenePanel(QWidget):
    def __init__(self, analysis: Analysis) -> None:
        super().__init__()
        self._analysis = analysis
        self.layer = _narrow(QComboBox(), tr("A map of the methane column, in any CRS."))
        tip = tr("'auto' reads the file's metadata, and refuses a file that has none.")
        self.units = _narrow(QComboBox(), tip)
        self.units.addItems(["auto", *COLUMN_UNITS])
        self.layer.currentIndexChanged.connect(
            lambda: analysis.configure(scene=self.layer.currentData() or "")
        )
        self.layer.activated.connect(lambda: show_layer(self.layer.currentData()))
        self.units.currentTextChanged.connect(lambda text: analysis.configure(units=text))
        both = row(self.layer, self.units)
        both.layout().setStretch(0, 1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(form((tr("Layer"), both)))

    def refresh(self) -> None:
        own = self._analysis.settings
        with quietly(self.layer), quietly(self.units):
            _fill(self.layer, rasters())
            self.layer.setCurrentIndex(self.layer.findData(own.scene))
            self.units.setCurrentText(own.units)


class WindPanel(QWidget):
    def __init__(self, analysis: Analysis) -> None:
        super().__init__()
        self._analysis = analysis
        self._edits: dict[str, QLineEdit] = {}
        self.mode = _narrow(QComboBox(), tr("Where the speed that carries the gas comes from."))
        modes = {
            "typed": tr("Typed"),
            "file": tr("From a file"),
            "measured": tr("Measured from the frames"),
        }
        _fill(self.mode, list(modes.items()))
        self.numbers = {
            "speed": OptionalNumber(0, 100, 2, " m/s", tr("Wind speed (m/s)")),
            "sigma": OptionalNumber(
                0,
                50,
                2,
                " m/s",
                tr(
                    "One standard deviation. By default 30 % of the speed, as is typical of a "
                    "reanalysis."
                ),
            ),
            "wind_from": OptionalNumber(-1, 360, 0, "°", tr("Clockwise from true north.")),
            "plume_height": OptionalNumber(
                -1, 5000, 0, " m", tr("For parallax, if the frames say how they were flown.")
            ),
        }
        self.numbers["sigma"].setPrefix("± ")
        self.file = QgsFileWidget()
        self.frames = _narrow(
            QgsCheckableComboBox(), tr("Views of one plume, seconds apart. Their grids may differ.")
        )
        times = self._edit("times", tr("the files' own, or 0,15,27"))
        self._pages = {
            "typed": form(
                (tr("Speed"), row(self.numbers["speed"], self.numbers["sigma"])),
                (tr("From"), self.numbers["wind_from"]),
            ),
            "file": form(
                (tr("File"), self.file), (tr("Time"), self._edit("time", tr("the layer's own")))
            ),
            "measured": form(
                (tr("Frames"), self.frames),
                (tr("Times"), times),
                (tr("Plume height"), self.numbers["plume_height"]),
            ),
        }
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(3)
        others = form((tr("Compare"), self._edit("others", "HRRR=3.4; ERA5=2.9")))
        for widget in (form((tr("Wind"), self.mode)), *self._pages.values(), others):
            layout.addWidget(widget)
        self.mode.currentIndexChanged.connect(
            lambda: analysis.configure(wind=self.mode.currentData())
        )
        self.file.fileChanged.connect(lambda path: analysis.configure(file=path))
        self.frames.checkedItemsChanged.connect(lambda: analysis.configure(frames=self._ticked()))
        for name, box in self.numbers.items():
            box.valueChanged.connect(
                lambda _, name=name, box=box: analysis.configure(**{name: box.get()})
            )

    def refresh(self) -> None:
        own = self._analysis.settings
        with quietly(self.mode), quietly(self.file), quietly(self.frames):
            self.mode.setCurrentIndex(self.mode.findData(own.wind))
            if self.file.filePath() != own.file:
                self.file.setFilePath(own.file)
            # Typed times go with the frames in the order of their names.
            _fill(self.frames, sorted(rasters(), key=lambda item: (len(item[1]), item[1])))
            for index, (layer_id, _) in enumerate(_items(self.frames)):
                state = Qt.CheckState.Checked if layer_id in own.frames else Qt.CheckState.Unchecked
                self.frames.setItemCheckState(index, state)
        for name, page in self._pages.items():
            page.setVisible(name == own.wind)
        for name, box in self.numbers.items():
            box.set(getattr(own, name))
        for name, edit in self._edits.items():
            if not edit.hasFocus():
                edit.setText(getattr(own, name))

    def _edit(self, name: str, hint: str) -> QLineEdit:
        self._edits[name] = edit = QLineEdit()
        edit.setPlaceholderText(hint)
        edit.editingFinished.connect(
            lambda: self._analysis.configure(**{name: edit.text().strip()})
        )
        return edit

    def _ticked(self) -> tuple[str, ...]:
        return tuple(
            layer_id
            for index, (layer_id, _) in enumerate(_items(self.frames))
            if self.frames.itemCheckState(index) == Qt.CheckState.Checked
        )
