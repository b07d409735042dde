"""What a user meets in the toolbox, its dialogs and the model designer."""

import re
import sys
from pathlib import Path
from urllib.parse import unquote, urlparse

import cubes
import numpy as np
import products
import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRasterLayer,
)
from qgis.gui import QgsGui, QgsProcessingGui, QgsProcessingToolboxProxyModel
from qgis.PyQt import sip
from running import refusal
from scenes import gaussian_plume, point, write

from plumeflux.processing.framework.manual import render_manual

ROOT = Path(__file__).resolve().parents[2]
MODELS = sorted((ROOT / "processing" / "models").glob("*.model3"))


@pytest.fixture
def everything(plugin):
    return QgsApplication.processingRegistry().providerById("plumeflux").algorithms()


def create(name):
    return QgsApplication.processingRegistry().createAlgorithmById(f"plumeflux:{name}")


def with_the_dialogs_defaults(name, **given):
    """Gives the name and the source of each layer that would be loaded."""
    algorithm, context = create(name), QgsProcessingContext()
    for each in algorithm.destinationParameterDefinitions():
        if each.createByDefault():
            own = QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", QgsProject.instance())
            own.destinationName = each.description()
            given[each.name()] = own
    feedback = QgsProcessingFeedback()
    assert algorithm.run(given, context, feedback)[1], feedback.textLog()
    return {own.name: source for source, own in context.layersToLoadOnCompletion().items()}


@pytest.mark.parametrize("path", MODELS, ids=lambda path: path.stem)
def test_a_model_is_valid_and_readable_in_the_designer_and_the_toolbox(plugin, path):
    opened, shipped = QgsProcessingModelAlgorithm(), create(path.stem)
    assert opened.fromFile(str(path))
    assert shipped.id() == f"plumeflux:{path.stem}" and shipped.groupId()
    for model in (opened, shipped):
        assert model.validate() == (True, [])
        assert model.displayName().startswith("Rate from ") and model.group()
        for output in model.destinationParameterDefinitions():
            assert ":" in output.name() and not output.description().isupper()


def test_no_dialog_is_long_or_prefills_a_number_that_has_no_default(everything):
    context = QgsProcessingContext()
    for algorithm in everything:
        inputs = [each for each in algorithm.parameterDefinitions() if not each.isDestination()]
        shown = [each for each in inputs if not each.flags() & each.Flag.FlagAdvanced]
        assert len(shown) <= 12, algorithm.id()
        for each in shown:
            if each.type() == "number" and each.defaultValue() is None:
                wrapper = QgsGui.processingGuiRegistry().createParameterWidgetWrapper(
                    each, QgsProcessingGui.WidgetType.Standard
                )
                widget = wrapper.createWrappedWidget(context)
                assert widget and wrapper.parameterValue() is None, (algorithm.id(), each.name())


def test_a_blank_sun_is_refused():
    assert "SOLAR_ZENITH" in refusal("wfmdoas", INPUT=write("spectra.tif", np.ones((4, 4))))


@pytest.mark.parametrize(
    ("words", "name"),
    [
        ("hyperspectral", "matchedfilter"),
        ("enmap", "matchedfilter"),
        ("tropomi", "importproduct"),
        ("landsat", "montecarlo"),
        ("era5", "wind"),
        ("hrrr", "wind"),
        ("hytes", "thermalplume"),
        ("spectroscopy", "buildcrosssections"),
        ("emit", "emit-to-rate"),
    ],
)
def test_a_search_finds_the_algorithm(plugin, words, name):
    toolbox = QgsProcessingToolboxProxyModel()
    toolbox.setFilterString(words)

    def found(*parent):
        for row in range(toolbox.rowCount(*parent)):
            index = toolbox.index(row, 0, *parent)
            if own := toolbox.toolboxModel().algorithmForIndex(toolbox.mapToSource(index)):
                yield own.id()
            yield from found(index)

    ids = set(found())
    assert f"plumeflux:{name}" in ids and "plumeflux:combinelegs" not in ids


def test_help_is_a_local_page_on_that_algorithm_whose_links_lead_somewhere(everything):
    for algorithm in everything:
        address = urlparse(algorithm.helpUrl())
        text = Path(unquote(address.path)).read_text(encoding="utf-8")
        named = algorithm.name() in text or algorithm.groupId() in address.path
        assert address.scheme == "file" and named, algorithm.id()
    folder = render_manual(Path("manual"))
    assert 'id="plumeprofile"' in (folder / "reference" / "algorithms.html").read_text("utf-8")
    steps = (folder / "how-to" / "run-a-model.html").read_text("utf-8")
    assert re.search(r"<pre>qgis_process run .*\\\n ", steps) and "CODE0" not in steps
    for page in folder.rglob("*.html"):
        for link in re.findall(r'(?:href|src)="(?!http)([^"#]+)', page.read_text("utf-8")):
            assert (page.parent / unquote(urlparse(link).path)).exists(), (page, link)


def test_the_matched_filters_defaults_put_its_result_on_the_map(plugin, data):
    cube = cubes.radiance(data, np.zeros((160, 60)))
    (source,) = with_the_dialogs_defaults("matchedfilter", INPUT=str(products.emit(cube))).values()
    assert QgsRasterLayer(source).extent().contains(*products.position(40, 30))


def test_a_models_layers_are_loaded_under_their_titles(plugin, data):
    plume = gaussian_plume((160, 60), (30, 40), rate=9000, heading=180, pixel=54, length=3000)
    loaded = with_the_dialogs_defaults(
        "emit-to-rate",
        INPUT=str(products.emit(cubes.radiance(data, plume))),
        SOURCE="{},{} [EPSG:4326]".format(*products.position(40, 30)),
        WIND_SPEED=4,
    )
    assert set(loaded) == {"Methane enhancement on the map", "Quantified plumes"}


def test_a_batch_with_reports_finishes(plugin, monkeypatch):
    monkeypatch.setattr(sys, "path", [*sys.path, QgsApplication.pkgDataPath() + "/python/plugins"])
    from processing.core.ProcessingResults import resultsList
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    scene = str(write("a.tif", gaussian_plume((60, 90), (10, 30), length=600)))
    job = {"INPUT": scene, "SOURCE": point(10, 30), "WIND_SPEED": 4, "OUTPUT": "memory:"}
    algorithm, report = create("ime"), str(Path("a.html").absolute())
    results, _ = algorithm.run(
        job | {"REPORT": report}, QgsProcessingContext(), QgsProcessingFeedback()
    )
    dialog = BatchAlgorithmDialog(algorithm)
    (getattr(dialog, "loadHTMLResults", None) or dialog.loadHtmlResults)(results, 0)
    sip.delete(dialog)  # It must not outlive the provider.
    assert resultsList.getResults().pop().filename == report
