import re
import runpy
from pathlib import Path

import pytest
from qgis.core import QgsApplication
from running import refusal, run
from scenes import gaussian_plume, write

from plumeflux.algorithms.core.text import catalogue, use_language

ROOT = Path(__file__).resolve().parents[2]


def provider():
    return QgsApplication.processingRegistry().providerById("plumeflux")


def test_unload_removes_the_provider_and_a_reload_brings_it_back(plugin):
    plugin.unload()
    assert provider() is None
    plugin.__init__(None)
    plugin.initGui()
    plugin.initProcessing()
    names = {algorithm.name() for algorithm in provider().algorithms()}
    assert names >= {"quantify", "simulate", "plumemask", "plumevelocity", "ime"}


def test_everything_has_help():
    for algorithm in provider().algorithms():
        assert algorithm.shortHelpString()
        assert all(parameter.help() for parameter in algorithm.parameterDefinitions())


def test_a_misspelt_parameter_is_reported():
    path = write("scene.tif", gaussian_plume((40, 40), (5, 20)))
    assert run("ime", INPUT=path, WIND_SPEED=3, WIND_SIGNA=1).warned("no parameter WIND_SIGNA")


def test_the_reference_is_current():
    script = runpy.run_path(str(ROOT / "tools" / "reference.py"))
    assert script["TARGET"].read_text(encoding="utf-8") == script["reference"](), "run its script"


def test_translation_files_are_current():
    wanted = runpy.run_path(str(ROOT / "tools" / "translations.py"))["catalogue"]
    files = list((ROOT / "i18n").glob("*.ts"))
    assert files
    for path in files:
        assert path.read_text(encoding="utf-8") == wanted(path), "run tools/translations.py"


@pytest.mark.parametrize("language", ["de", "es"])
def test_a_language_is_complete_and_keeps_its_placeholders(language):
    known = catalogue(language)
    assert len(known) > 1000
    for source, text in known.items():
        assert text, source
        assert sorted(re.findall(r"{.*?}", text)) == sorted(re.findall(r"{.*?}", source)), source


def test_an_error_from_the_core_is_translated():
    path = write("bare.tif", gaussian_plume((40, 40), (5, 20)), units=None)
    use_language("de_AT")
    try:
        assert re.match("bare.tif .* Einheit", refusal("ime", INPUT=path, WIND_SPEED=3))
    finally:
        use_language("")
