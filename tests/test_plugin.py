import runpy
import subprocess
from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QTranslator
from running import refusal, run
from scenes import gaussian_plume, write

ROOT = Path(__file__).resolve().parents[1]


def provider():
    return QgsApplication.processingRegistry().providerById("plumeflux")


def test_unload_removes_the_provider_and_a_reload_brings_it_back(plugin):
    plugin.unload()
    assert provider() is None
    plugin.__init__()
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
    catalogue = runpy.run_path(str(ROOT / "tools" / "translations.py"))["catalogue"]
    files = list((ROOT / "i18n").glob("*.ts"))
    assert files
    for path in files:
        assert path.read_text(encoding="utf-8") == catalogue(path), "run tools/translations.py"


def test_an_error_from_the_core_is_translated():
    source = "<source>{file} does not state its units. Set Units, for example to ppm m.</source>"
    template = (ROOT / "i18n" / "plumeflux.ts").read_text(encoding="utf-8")
    blank = source + '\n      <translation type="unfinished" />'
    german = source + "<translation>{file} nennt keine Einheit.</translation>"
    Path("de.ts").write_text(template.replace(blank, german), encoding="utf-8")
    subprocess.run(["/usr/lib/qt5/bin/lrelease", "-silent", "de.ts"], check=True)
    translator = QTranslator()
    assert translator.load("de.qm")
    QCoreApplication.installTranslator(translator)
    try:
        path = write("bare.tif", gaussian_plume((40, 40), (5, 20)), units=None)
        assert "bare.tif nennt keine Einheit." in refusal("ime", INPUT=path, WIND_SPEED=3)
    finally:
        QCoreApplication.removeTranslator(translator)
