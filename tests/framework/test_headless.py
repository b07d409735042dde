"""The real ``qgis_process``, in the isolated profile."""

import re
import subprocess
from pathlib import Path

import pytest
from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
)
from running import qgis_process, run
from scenes import gaussian_plume, noise, point, write

ROOT = Path(__file__).resolve().parents[2]


def test_demo_prints_the_rate_beside_the_truth(tmp_path):
    done = subprocess.run(
        [ROOT / "tools" / "demo", tmp_path / "demo"], capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    line = re.search(r"Rate: (\S+) kg/h \(95 %: (\S+) to (\S+)\); truth: (\S+) kg/h", done.stdout)
    _, low, high, truth = map(float, line.groups())
    assert low < truth < high
    assert (tmp_path / "demo" / "report.html").exists()


@pytest.mark.parametrize("method", ["lucas-kanade", 0])
def test_published_speed_by_word_and_by_index(casa_grande, method):
    done = qgis_process(
        "plumeflux:plumevelocity",
        {"GDAL_PAM_ENABLED": "NO"},  # or QGIS leaves statistics beside the shared data
        FRAMES=casa_grande[:2],
        TIMES="0,15",
        METHOD=method,
        THRESHOLD=150,
        PLUME_HEIGHT=41.8,
        PLATFORM_SPEED=100,
        PLATFORM_ALTITUDE=5000,
        PLATFORM_HEADING=270,
        OUTPUT="vectors.gpkg",
    )
    assert done.results["SPEED"] == pytest.approx(4.47, abs=0.06)
    assert Path("vectors.gpkg").exists()


def test_a_refusal_exits_with_its_reason_and_no_traceback():
    write("bare.tif", gaussian_plume((40, 40), (5, 20)), units=None)
    done = qgis_process("plumeflux:ime", INPUT="bare.tif", WIND_SPEED=3, OUTPUT="rate.gpkg")
    assert done.returncode != 0
    assert "bare.tif does not state its units" in done.stderr + done.stdout
    assert "Traceback" not in done.stderr + done.stdout
    assert not Path("rate.gpkg").exists()


def test_without_opencv_only_its_tracker_fails(sample):
    Path("hidden").mkdir()
    Path("hidden/sitecustomize.py").write_text("import sys\nsys.modules['cv2'] = None\n")
    without = {"PYTHONPATH": str(Path("hidden").absolute())}
    options = {"SOURCE": sample.source, "OUTPUT": "out.gpkg"}
    done = qgis_process(
        "plumeflux:plumevelocity", without, FRAMES=sample.frames, METHOD=0, **options
    )
    assert done.returncode != 0
    assert "pip install opencv-python-headless" in done.stderr + done.stdout
    assert "Traceback" not in done.stderr + done.stdout
    done = qgis_process(
        "plumeflux:quantify", without, FRAMES=sample.frames[0], WIND_SPEED=4, **options
    )
    assert done.results["RATE_LOW"] < sample.rate < done.results["RATE_HIGH"]


def test_a_model_chains_mask_and_ime():
    path = write("scene.tif", gaussian_plume((90, 120), (10, 45), length=900) + noise((90, 120), 9))
    source = QgsProcessingModelChildParameterSource
    model = QgsProcessingModelAlgorithm("chain", "tests")
    steps = {"plumemask": {}, "ime": {"WIND_SPEED": 4, "LENGTH_METHOD": "centreline"}}
    for name, values in steps.items():
        child = QgsProcessingModelChildAlgorithm(f"plumeflux:{name}")
        child.setChildId(name)
        for key, value in (values | {"INPUT": str(path), "SOURCE": point(10, 45)}).items():
            child.addParameterSources(key, [source.fromStaticValue(value)])
        if name == "ime":
            child.addParameterSources("PLUME", [source.fromChildOutput("plumemask", "OUTPUT")])
            output = QgsProcessingModelOutput("rates")
            output.setChildId(name)
            output.setChildOutputName("OUTPUT")
            child.setModelOutputs({"rates": output})
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    model.toFile("chain.model3")
    target = model.destinationParameterDefinitions()[0].name()
    done = qgis_process(Path("chain.model3").absolute(), **{target: Path("rates.gpkg").absolute()})
    assert done.returncode == 0, done.stderr
    again = run("ime", INPUT=path, PLUME=Path("rates.gpkg"), LENGTH_METHOD=2, WIND_SPEED=4)
    assert again["RATE"] == pytest.approx(500, rel=0.06)
