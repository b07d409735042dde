"""Models in QGIS's own designer: ours as shipped, and one that is put together by hand."""

import json
from pathlib import Path

from desk import answering, iface, pause, project, until
from processing.modeler.ModelerDialog import ModelerDialog
from qgis.core import QgsProcessingModelAlgorithm
from qgis.core import QgsProcessingModelChildParameterSource as Source
from qgis.gui import QgsModelComponentGraphicItem
from qgis.PyQt.QtWidgets import QLineEdit
from running import run
from scenes import gaussian_plume, noise, point, write

import plumeflux

MODELS = Path(plumeflux.__file__).parent / "processing" / "models"


def designer(path=None):
    iface.newProject(False)
    own = ModelerDialog.create()
    own.resize(1300, 720)
    own.show()
    if path:
        own.loadModel(str(path))
    return own


def press_run(own, **given):
    """Gives the layers that it has put on the map, by name."""
    log = []
    assert own.model().validate() == (True, []), own.model().validate()

    def fill(dialog):
        dialog.setProperty("answered", True)
        try:
            dialog.setParameters(given)
            dialog.algorithmFinished.connect(lambda ok, _: log.append(ok))
            dialog.runButton().click()
            until(lambda: log or dialog.runButton().isEnabled())
            pause(100)
        finally:
            dialog.close()

    with answering(fill):
        own.actionRun().trigger()
    assert log == [True]
    own.setDirty(False)
    own.grab().save("designer.png")
    own.close()
    return {layer.name(): layer for layer in project.mapLayers().values()}


def confirm_each_step(own):
    for step in own.model().childAlgorithms():
        (item,) = (
            each
            for each in own.view().scene().items()
            if isinstance(each, QgsModelComponentGraphicItem)
            and hasattr(each.component(), "algorithmId")
            and each.component().childId() == step
        )
        with answering(lambda dialog: dialog.okPressed()):
            item.editComponent()


def add_input(own, kind, title):
    def name(dialog):
        next(each for each in dialog.findChildren(QLineEdit) if each.isVisible()).setText(title)
        dialog.accept()

    with answering(name):
        own.addInput(kind)


def add_step(own, algorithm, **given):
    """Text names an input of the model, or one of its results. A pair is an earlier step's."""

    def fill(dialog):
        widgets = dialog.widget.widget.wrappers
        for name, value in given.items():
            if dialog.algorithm().parameterDefinition(name).isDestination():
                widgets[name].setToModelOutput(value)
            elif isinstance(value, tuple):
                widgets[name].setWidgetValue([Source.fromChildOutput(*value)])
            elif isinstance(value, str):
                widgets[name].setWidgetValue(Source.fromModelParameter(value))
            else:
                widgets[name].setWidgetValue(Source.fromStaticValue(value))
        dialog.okPressed()

    earlier = set(own.model().childAlgorithms())
    with answering(fill):
        own.addAlgorithm(f"plumeflux:{algorithm}")
    return (set(own.model().childAlgorithms()) - earlier).pop()


def links(own):
    return {
        (step, name, each.source(), each.parameterName(), each.outputChildId(), each.outputName())
        for step, child in own.model().childAlgorithms().items()
        for name, sources in child.parameterSources().items()
        for each in sources
        if each.source() != Source.fromStaticValue(0).source()
    }


def every_step_of_our_models_survives_its_dialog():
    for path in sorted(MODELS.glob("*.model3")):
        own = designer(path)
        before = links(own)
        confirm_each_step(own)
        assert own.model().validate() == (True, []), (path.name, own.model().validate())
        assert links(own) >= before, (path.name, before - links(own))
        own.setDirty(False)
        own.close()


def a_shipped_model_runs_from_the_designer():
    own = designer(MODELS / "emit-to-rate.model3")
    confirm_each_step(own)
    source = "{},{} [EPSG:4326]".format(*json.loads(Path("site.json").read_text()))
    product = str(next(Path().absolute().glob("EMIT_L1B_RAD*")))
    layers = press_run(own, INPUT=product, SOURCE=source, WIND_SPEED=4)
    (row,) = layers["Quantified plumes"].getFeatures()
    assert abs(row["rate"] / 9000 - 1) < 0.25 and len(layers) == 2


def a_model_is_built_by_hand_saved_and_run():
    own, shape = designer(), (80, 140)
    scene = write("model.tif", gaussian_plume(shape, (20, 40), length=900) + noise(shape, 8))
    for kind, title in (("raster", "Scene"), ("point", "Site"), ("number", "Wind")):
        add_input(own, kind, title)
    site = {"SOURCE": "site"}
    read = add_step(own, "importproduct", INPUT="scene"), "OUTPUT"
    mask = add_step(own, "plumemask", INPUT=read, **site), "OUTPUT"
    ground = add_step(own, "suggestbackground", INPUT=read, PLUME=mask), "OUTPUT"
    drawn = {"PLUME": mask, "BACKGROUND": ground, "WIND_SPEED": "wind", **site}
    add_step(own, "quantify", FRAMES=read, **drawn, OUTPUT="Rates")
    assert own.model().toFile("mine.model3")
    saved = QgsProcessingModelAlgorithm()
    assert saved.fromFile("mine.model3") and saved.validate() == (True, [])
    (layer,) = press_run(own, scene=str(scene), site=point(20, 40), wind=4).values()
    alone = run("quantify", FRAMES=[scene], SOURCE=point(20, 40), WIND_SPEED=4)["RATE"]
    (row,) = layer.getFeatures()
    assert layer.name() == "Rates" and abs(row["rate"] / alone - 1) < 0.03


STEPS = [
    every_step_of_our_models_survives_its_dialog,
    a_shipped_model_runs_from_the_designer,
    a_model_is_built_by_hand_saved_and_run,
]
