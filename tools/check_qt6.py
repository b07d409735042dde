"""The steps of tools/check-qt6."""

from __future__ import annotations

import ast
import importlib
import runpy
import subprocess
import sys
from collections.abc import Iterator
from functools import reduce
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
# What qgis.PyQt keeps in its old place.
_KEPT = {
    **{f"QtWidgets.{name}": f"QtGui.{name}" for name in ("QAction", "QActionGroup", "QShortcut")},
    "QtCore.QVariant.Type": "QtCore.QMetaType.Type",
}
_QT = "QtCore", "QtGui", "QtWidgets", "QtNetwork"
_LIST = """import importlib, sys
for module in map(importlib.import_module, sys.argv[1:]):
    for kind in (each for each in vars(module).values() if isinstance(each, type)):
        print(*set(dir(kind)).difference(*map(dir, kind.__bases__)))"""


def members(*modules: str) -> set[str]:
    """In a process of its own, since Qt 5 and Qt 6 cannot share one."""
    return set(subprocess.check_output([sys.executable, "-c", _LIST, *modules], text=True).split())


def exists(dotted: str) -> bool:
    for old, new in _KEPT.items():
        if f"{dotted}.".startswith(f"{old}."):
            dotted = new + dotted[len(old) :]
    module, *names = dotted.split(".")
    try:
        reduce(getattr, names, importlib.import_module(f"PyQt6.{module}"))
    except (ImportError, AttributeError):
        return False
    return True


def faults(path: Path, gone: set[str]) -> Iterator[str]:
    nodes = list(ast.walk(ast.parse(path.read_text(encoding="utf-8"))))
    origins = {
        alias.asname or alias.name: f"{node.module}.{alias.name}".removeprefix("qgis.PyQt.")
        for node in nodes
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("qgis.PyQt")
        for alias in node.names
    }
    used = set(origins.values())
    for node in nodes:
        if isinstance(node, ast.Attribute):
            first, *rest = ast.unparse(node).split(".")
            if first in origins and all(map(str.isidentifier, rest)):
                used.add(".".join([origins[first], *rest]))
            elif node.attr in gone:
                yield f"{path}: Qt 6 has no method {node.attr}"
    yield from (f"{path}: Qt 6 has no {name}" for name in sorted(used) if not exists(name))


def misread_values() -> Iterator[str]:
    qt = importlib.import_module("PyQt6.QtCore")
    as_text = runpy.run_path(str(ROOT / "processing/framework/values.py"))["as_text"]
    day, noon = qt.QDate(2025, 1, 26), qt.QTime(12, 0, 15, 500)
    for value, text in (
        (day, "2025-01-26"),
        (noon, "12:00:15.500"),
        (qt.QDateTime(day, noon), "2025-01-26T12:00:15.500Z"),
        (qt.QDateTime(day, noon, qt.QTimeZone(7200)), "2025-01-26T10:00:15.500Z"),
        (qt.QDate(), ""),
    ):
        if as_text(value) != text:
            yield f"{value} is read as '{as_text(value)}', and not as '{text}'"


def main(paths: list[Path]) -> None:
    old, new = (members(*(f"PyQt{major}.{name}" for name in _QT)) for major in (5, 6))
    new |= members("qgis.core", "qgis.gui")
    # A plain word may as well be a name of our own.
    gone = {n for n in old - new if n[0].islower() and (not n.islower() or n.endswith("_"))}
    own = (path for name in ("plugin", "processing") for path in (ROOT / name).rglob("*.py"))
    found = [fault for path in paths or sorted(own) for fault in faults(path, gone)]
    sys.exit("\n".join([*found, *misread_values()]) or None)


if __name__ == "__main__":
    main(list(map(Path, sys.argv[1:])))
