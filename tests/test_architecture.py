import ast
import importlib.util
import os
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]

# A package may import itself and those before it.
ROOMS = (
    "core geometry formats spectroscopy retrieval plume transport uncertainty flux report "
    "simulation workflows"
)
ORDER = [*(f"algorithms.{room}" for room in ROOMS.split()), "processing", "plugin"]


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


def test_every_room_has_its_place_in_the_order():
    rooms = {path.parent.name for path in (ROOT / "algorithms").glob("*/*.py")}
    assert rooms == set(ROOMS.split())


def test_algorithms_load_without_qgis_qt_or_opencv(tmp_path):
    code = (
        "import importlib, pkgutil, sys, plumeflux.algorithms as a\n"
        "for m in pkgutil.walk_packages(a.__path__, 'plumeflux.algorithms.'):\n"
        "    importlib.import_module(m.name)\n"
        "print(*sys.modules)"
    )
    loaded = python(code, tmp_path)
    assert "plumeflux.algorithms.workflows.quantify" in loaded
    assert not [name for name in loaded if name.startswith(("qgis", "PyQt", "cv2"))]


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
