"""The plume dock's choice of scene, of wind and of method."""

from __future__ import annotations

from qgis.gui import QgsCheckableComboBox, QgsCollapsibleGroupBoxBasic, QgsFileWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QLineEdit, QVBoxLayout, QWidget

from ..algorithms.core.text import tr
from ..algorithms.core.units import COLUMN_UNITS
from ..algorithms.flux.calibration import calibrations
from ..processing.parameters.wind import SERVICE
from .analysis import Analysis
from .raster_file import rasters
from .results import method_names
from .selection import AS_DRAWN
from .widgets import Choice, OptionalNumber, fill, form, narrow, plain_label, quietly, row


def _stack(parent: QWidget, *widgets: QWidget) -> QVBoxLayout:
    layout = QVBoxLayout(parent)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(3)
    for widget in widgets:
        layout.addWidget(widget)
    return layout


class _Fields:
    """Widgets that each show and change one of the scene's settings."""

    def __init__(self, analysis: Analysis) -> None:
        self._analysis = analysis
        self.numbers: dict[str, OptionalNumber] = {}
        self._edits: dict[str, QLineEdit] = {}
        self._shown = analysis.settings

    def number(self, name: str, unset: float, high: float, unit: str, tip: str) -> OptionalNumber:
        self.numbers[name] = box = OptionalNumber(unset, high, 2 if "m/s" in unit else 1, unit, tip)
        box.valueChanged.connect(lambda: self._analysis.configure(**{name: box.get()}))
        return box

    def text(self, name: str, hint: str) -> QLineEdit:
        self._edits[name] = edit = QLineEdit()
        edit.setPlaceholderText(hint)
        edit.editingFinished.connect(
            lambda: self._analysis.configure(**{name: edit.text().strip()})
        )
        return edit

    def refresh(self) -> None:
        """What is being typed stays, but never passes to another scene."""
        own, moved = self._analysis.settings, self._analysis.settings.scene != self._shown.scene
        for name, box in self.numbers.items():
            box.set(getattr(own, name), moved)
        for name, edit in self._edits.items():
            if moved or not edit.hasFocus():
                edit.setText(getattr(own, name))
        self._shown = own


class ScenePanel(QWidget):
    def __init__(self, analysis: Analysis) -> None:
        super().__init__()
        self._analysis = analysis
        self.layer = Choice(tr("A map of the methane column, in any CRS."))
        self.units = Choice(
            tr("'auto' reads the file's metadata, and refuses a file that has none.")
        )
        self.layer.currentIndexChanged.connect(
            lambda: analysis.configure(scene=self.layer.currentData() or "")
        )
        self.units.currentTextChanged.connect(lambda text: analysis.configure(units=text))
        both = row(self.layer, self.units)
        both.layout().setStretch(0, 1)
        _stack(self, form((tr("Scene"), both)))

    def refresh(self) -> None:
        own = self._analysis.settings
        self.layer.fill(sorted(rasters(), key=lambda item: item[::-1]), own.scene)
        self.units.fill([(each, each) for each in ("auto", *COLUMN_UNITS)], own.units)


class WindPanel(QWidget):
    def __init__(self, analysis: Analysis) -> None:
        super().__init__()
        self._analysis, self._fields = analysis, _Fields(analysis)
        self.numbers, number, text = self._fields.numbers, self._fields.number, self._fields.text
        self.mode = Choice(tr("Where the speed that carries the gas comes from."))
        tip = tr(
            "One standard deviation. By default 30 % of the speed, as is typical of a reanalysis."
        )
        speed = row(
            number("speed", 0, 100, " m/s", tr("Wind speed (m/s)")),
            number("sigma", 0, 50, " m/s", tip),
        )
        self.numbers["sigma"].setPrefix("± ")
        self.numbers["sigma"].setSpecialValueText("± 30 %")
        heading = number("wind_from", -0.1, 360, "°", tr("Clockwise from true north."))
        self.file = QgsFileWidget()
        self.frames = narrow(
            QgsCheckableComboBox(), tr("Views of one plume, seconds apart. Their grids may differ.")
        )
        times = text("times", tr("the files' own, or 0,15,27"))
        self._pages = {
            "typed": form((tr("Speed"), speed), (tr("From"), heading)),
            "file": form((tr("File"), self.file)),
            "measured": form((tr("Frames"), self.frames), (tr("Times"), times)),
        }
        self._time = form((tr("Time"), text("time", tr("the layer's own"))))
        self._terms = plain_label()
        self._terms.setText(SERVICE.help)
        _stack(self, form((tr("Wind"), self.mode)), *self._pages.values(), self._time, self._terms)
        self.mode.currentIndexChanged.connect(
            lambda: analysis.configure(wind=self.mode.currentData())
        )
        self.file.fileChanged.connect(lambda path: analysis.configure(file=path))
        self.frames.checkedItemsChanged.connect(lambda: analysis.configure(frames=self._ticked()))

    def refresh(self) -> None:
        own = self._analysis.settings
        modes = {
            "typed": tr("Typed"),
            "file": tr("From a file"),
            "measured": tr("Measured from the frames"),
        }
        modes |= {word: tr("Fetched from {service}", service=word) for word in SERVICE.words}
        self._terms.setVisible(own.wind in SERVICE.words)
        self.mode.fill(list(modes.items()), own.wind)
        with quietly(self.file), quietly(self.frames):
            if self.file.filePath() != own.file:
                self.file.setFilePath(own.file)
            # Typed times go with the frames in the order of their names.
            layers = sorted(rasters(), key=lambda item: (len(item[1]), item[1]))
            fill(self.frames, layers)
            for index, (layer_id, _) in enumerate(layers):
                state = Qt.CheckState.Checked if layer_id in own.frames else Qt.CheckState.Unchecked
                self.frames.setItemCheckState(index, state)
        for name, page in self._pages.items():
            page.setVisible(name == own.wind)
        self._time.setVisible(own.wind not in ("typed", "measured"))
        self._fields.refresh()

    def _ticked(self) -> tuple[str, ...]:
        return tuple(
            self.frames.itemData(index)
            for index in range(self.frames.count())
            if self.frames.itemCheckState(index) == Qt.CheckState.Checked
        )


class MethodPanel(QgsCollapsibleGroupBoxBasic):
    """What most plumes do not need, folded away."""

    def __init__(self, analysis: Analysis) -> None:
        super().__init__(tr("Method and more"))
        self._analysis, self._fields = analysis, _Fields(analysis)
        self.numbers, number = self._fields.numbers, self._fields.number
        self.method = Choice(tr("Of this plume. An edit keeps the one that was chosen for it."))
        self.calibration = Choice(
            tr("A published fit from the 10 m wind to the effective wind. The rate is then by IME.")
        )
        tip = tr("Where the typed wind was measured. Without it, that wind carries the gas.")
        self._height = form((tr("Wind height"), number("wind_height", 0, 5000, " m", tip)))
        self._single = form((tr("Calibration"), self.calibration))
        tip = tr("For parallax. Frames from Split views bring their own.")
        self._parallax = form(
            (tr("Plume height"), number("plume_height", -0.1, 5000, " m", tip)),
            (tr("Platform speed"), number("platform_speed", -0.01, 9000, " m/s", tip)),
            (tr("Altitude"), number("platform_altitude", 0, 2e6, " m", tip)),
            (tr("Heading"), number("platform_heading", -0.1, 360, "°", tip)),
        )
        others = form((tr("Compare"), self._fields.text("others", "HRRR=3.4; ERA5=2.9")))
        inner = QWidget()
        _stack(
            inner,
            form((tr("Method"), self.method)),
            self._single,
            self._height,
            self._parallax,
            others,
        )
        _stack(self, inner).setContentsMargins(4, 4, 4, 4)
        self.method.currentIndexChanged.connect(self._choose_method)
        self.calibration.currentTextChanged.connect(
            lambda text: analysis.configure(calibration=text)
        )
        self.setCollapsed(True)

    def refresh(self) -> None:
        settings, own = self._analysis.settings, self._analysis.current
        measured, names = settings.wind == "measured", method_names()
        method = own.method if own else "auto"
        if measured:
            method = method.replace(AS_DRAWN, "auto")
            del names[AS_DRAWN]
        elif settings.calibration != "none":
            names = {name: names[name] for name in ("ime", AS_DRAWN)}
            method = method if method in names else "ime"
        elif method != "budget":
            del names["budget"]
        self.method.fill(list(names.items()), method)
        self.method.setEnabled(bool(own))
        self.calibration.fill(
            [(each, each) for each in ("none", *calibrations())], settings.calibration
        )
        self._single.setVisible(not measured)
        self._height.setVisible(settings.wind == "typed")
        self._parallax.setVisible(measured)
        self._fields.refresh()

    def _choose_method(self) -> None:
        if own := self._analysis.current:
            self._analysis.edit(own.number, method=self.method.currentData())
