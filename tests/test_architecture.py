import ast
import importlib.util
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest
from qgis.core import QgsApplication

ROOT = Path(__file__).resolve().parents[1]

# A package may import itself and those before it.
ROOMS = (
    "core numerics geometry formats spectroscopy retrieval plume transport uncertainty flux report "
    "simulation services workflows"
)
ORDER = [*(f"algorithms.{room}" for room in ROOMS.split()), "processing", "plugin"]
# Likewise among the workflows. The provider and the tests have the same wings.
WINGS = "geometry winds plumes thermal retrieval rates legs ensembles sites samples"


def imports(path):
    package = ".".join(("plumeflux", *path.relative_to(ROOT).parent.parts))
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = importlib.util.resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{base}.{alias.name}" for alias in node.names)


def rank(module):
    return next(i for i, name in enumerate(ORDER) if f"{module}.".startswith(f"plumeflux.{name}."))


def python(code, tmp_path):
    (tmp_path / "plumeflux").symlink_to(ROOT)
    done = subprocess.run(
        [sys.executable, "-c", code], capture_output=True, text=True, env=os.environ, cwd=tmp_path
    )
    assert done.returncode == 0, done.stderr
    return done.stdout.split()


@pytest.mark.parametrize("package", ORDER)
def test_imports_run_one_way(package):
    files = list(ROOT.joinpath(*package.split(".")).rglob("*.py"))
    assert files
    for path in files:
        for module in imports(path):
            if module.startswith("plumeflux."):
                assert rank(module) <= ORDER.index(package), f"{path} imports {module}"
            assert not module.startswith(("PyQt", "PySide")), f"{path} must use qgis.PyQt"
            if package.startswith("algorithms"):
                assert not module.startswith("qgis"), f"{path} imports {module}"


def test_only_the_services_speak_to_the_network():
    network = "socket", "ssl", "http", "urllib.request", "requests", "ftplib"
    for package in set(ORDER) - {"algorithms.services"}:
        for path in ROOT.joinpath(*package.split(".")).rglob("*.py"):
            for module in imports(path):
                assert not f"{module}.".startswith(tuple(f"{n}." for n in network)), path


def test_every_room_has_its_place_in_the_order():
    rooms = {path.parent.name for path in (ROOT / "algorithms").glob("*/*.py")}
    assert rooms == set(ROOMS.split())


@pytest.mark.parametrize("wing", WINGS.split())
def test_a_wing_imports_only_those_before_it(wing):
    allowed = WINGS.split()[: WINGS.split().index(wing) + 1]
    files = [
        *(ROOT / "algorithms" / "workflows" / wing).rglob("*.py"),
        *(ROOT / "processing" / wing).glob("*.py"),
    ]
    for path in files:
        for module in imports(path):
            found = re.match(r"plumeflux\.(?:algorithms\.workflows|processing)\.(\w+)", module)
            if found and found[1] not in ("framework", "parameters"):
                assert found[1] in allowed, f"{path} imports {module}"


@pytest.mark.parametrize(
    ("floor", "others", "loose"),
    [
        ("algorithms/workflows", "", "__init__"),
        ("processing", "framework parameters styles models", "__init__ provider"),
        ("tests", "framework desktop promises support", "conftest test_architecture"),
    ],
)
def test_every_floor_has_the_same_wings(floor, others, loose):
    folders = {path.parent.name for path in (ROOT / floor).glob("*/*.py")}
    assert folders == {*WINGS.split(), *others.split()}
    assert {path.stem for path in (ROOT / floor).glob("*.py")} == set(loose.split())


def test_the_toolbox_has_the_same_wings(plugin):
    provider = QgsApplication.processingRegistry().providerById("plumeflux")
    groups = {each.groupId() for each in provider.algorithms() if hasattr(each, "execute")}
    assert groups == set(WINGS.split())


def test_algorithms_load_without_qgis_qt_or_opencv(tmp_path):
    code = (
        "import importlib, pkgutil, sys, plumeflux.algorithms as a\n"
        "for m in pkgutil.walk_packages(a.__path__, 'plumeflux.algorithms.'):\n"
        "    importlib.import_module(m.name)\n"
        "print(*sys.modules)"
    )
    loaded = python(code, tmp_path)
    assert "plumeflux.algorithms.workflows.rates.quantify" in loaded
    assert not [name for name in loaded if name.startswith(("qgis", "PyQt", "cv2"))]


def test_the_desktop_loads_though_scipy_and_pyproj_do_not(tmp_path):
    code = (
        "import importlib, pkgutil, sys, plumeflux.plugin as p\n"
        "sys.modules['scipy'] = sys.modules['pyproj'] = None\n"
        "for m in pkgutil.walk_packages(p.__path__, 'plumeflux.plugin.'):\n"
        "    print(importlib.import_module(m.name).__name__)"
    )
    assert "plumeflux.plugin.desktop" in python(code, tmp_path)


def test_loading_the_provider_imports_nothing_heavy(tmp_path):
    code = (
        "import sys, qgis.core, qgis.PyQt.QtGui\n"
        "before = set(sys.modules)\n"
        "import plumeflux.processing.provider\n"
        "print(*set(sys.modules) - before)"
    )
    added = {name.split(".")[0] for name in python(code, tmp_path)}
    assert "plumeflux" in added
    assert not added & {"numpy", "scipy", "osgeo", "pyproj", "cv2"}
