"""What a stranger installs, and what their models and files rely on."""

import configparser
import json
import os
import re
import runpy
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from osgeo import gdal
from running import qgis_process, run

ROOT = Path(__file__).resolve().parents[2]
PIP = [sys.executable, "-m", "pip", "install", "--quiet", "--no-deps", "--no-index", "--target"]


@pytest.fixture(scope="module")
def dist(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dist")
    subprocess.run([ROOT / "tools" / "package", folder], check=True)
    return folder


def test_the_zip_keeps_the_repositorys_rules(dist):
    with zipfile.ZipFile(next(dist.glob("*.zip"))) as file:
        names, metadata = file.namelist(), configparser.ConfigParser(interpolation=None)
        metadata.read_string(file.read("plumeflux/metadata.txt").decode())
        code = "".join(file.read(name).decode() for name in names if name.endswith(".py"))
    assert {name.split("/")[0] for name in names} == {"plumeflux"}
    assert {"plumeflux/LICENSE", "plumeflux/__init__.py", "plumeflux/plugin/icon.svg"} <= set(names)
    assert not [name for name in names if re.search(r"/\.|__pycache__|\.(pyc|so|dll|exe)$", name)]
    code = code.replace("dialog.exec()", "")  # Qt's own, which shows the dialog
    assert not re.search(r"\b(exec|eval)\(|import pickle|shell=True|allow_pickle=True", code)
    assert "supportsqt6" not in metadata["general"]
    assert not re.search(r"(?m)# nosec(?! B\d{3} # \w)", code), "name the rule and the reason"
    assert next(dist.glob("*.whl")).name.split("-")[1] == metadata["general"]["version"]


def test_code_that_the_repository_would_block_is_not_packaged():
    copy = Path("copy")
    shutil.copytree(ROOT / "tools", copy / "tools")
    shutil.copy(ROOT / "metadata.txt", copy)
    (copy / ".venv").symlink_to(ROOT / ".venv")
    (copy / "__init__.py").write_text("assert __name__\n")
    done = subprocess.run([copy / "tools" / "package", "dist"], capture_output=True, text=True)
    assert done.returncode and "B101" in done.stdout and not Path("dist").exists()


@pytest.mark.parametrize("way", ["zip", "wheel", "git"])
def test_the_main_job_runs_from_an_installed_copy(dist, sample, way):
    plugins = Path("my plugins é").absolute()
    if way == "zip":
        shutil.unpack_archive(next(dist.glob("*.zip")), plugins)
    elif way == "wheel":
        subprocess.run([*PIP, plugins, next(dist.glob("*.whl"))], check=True)
    else:
        shutil.copytree(
            ROOT, "copy", ignore=shutil.ignore_patterns(".*", "__pycache__", "demo-output")
        )
        author = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"]
        for step in (["init", "-q"], ["add", "-A"], [*author, "commit", "-qm", "copy"]):
            subprocess.run(["git", "-C", "copy", *step], check=True)
        url = f"git+{Path('copy').absolute().as_uri()}"
        subprocess.run([*PIP, plugins, "--no-build-isolation", url], check=True)
    shipped = {
        p.relative_to(ROOT)
        for n in ("algorithms", "processing", "plugin", "i18n")
        for p in (ROOT / n).rglob("*.*")
    }
    assert not [
        p for p in shipped if p.suffix != ".pyc" and not (plugins / "plumeflux" / p).exists()
    ]
    away = {"QGIS_PLUGINPATH": str(plugins), "PYTHONPATH": ""}
    done = qgis_process(
        "plumeflux:quantify", away, FRAMES=sample.frames, SOURCE=sample.source, OUTPUT="a.gpkg"
    )
    assert done.results["RATE_LOW"] < sample.rate < done.results["RATE_HIGH"]


def test_the_apis_example_runs_without_qgis():
    code = re.search(
        r"(?s)```python\n(.*?)```",
        (ROOT / "docs" / "reference" / "python.md").read_text(encoding="utf-8"),
    )[1]
    Path("plumeflux").symlink_to(ROOT)
    Path("example.py").write_text("import sys\nsys.modules['qgis'] = None\n" + code)
    done = subprocess.run(
        [sys.executable, "example.py"], capture_output=True, text=True, env=os.environ
    )
    assert done.returncode == 0, done.stderr
    rate, low, high, again = map(float, re.findall(r"\d+\.\d+", done.stdout))
    assert low < 150 < high and again == rate
    assert "Error budget" in Path("report.html").read_text(encoding="utf-8")


def test_outputs_state_their_format(sample):
    row = run("plumemask", INPUT=sample.frames[0]).rows()[0]
    truth = json.dumps(sample.provenance)
    for text in (
        row["provenance"],
        gdal.Open(str(sample.frames[0])).GetMetadataItem("PROVENANCE"),
        truth,
    ):
        assert json.loads(text)["format"] == 1


def test_the_public_interface_has_only_grown():
    """Fields are checked wherever a test writes a table: see ``running.check_fields``."""
    script = runpy.run_path(str(ROOT / "tools" / "interface.py"))
    pinned, now = json.loads(script["TARGET"].read_text()), script["interface"]()
    assert script["breaks"](pinned, now) == []
    assert now == {name: pinned.get(name) for name in now}, (
        "pin what is new with tools/interface.py"
    )
    renamed = json.loads(
        json.dumps(now).replace('"WIND_SIGMA"', '"WIND_ERROR"').replace('"fetch", ', "")
    )
    assert {"ime WIND_SIGMA", "ime LENGTH_METHOD"} <= set(script["breaks"](pinned, renamed))
