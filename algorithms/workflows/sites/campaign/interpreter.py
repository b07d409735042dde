"""The Python that belongs to this QGIS."""

from __future__ import annotations

import shutil
import sys
from pathlib import Path


def own_python(executable: str = sys.executable, prefix: str = sys.prefix) -> str:
    """Inside QGIS, ``sys.executable`` may be QGIS, or whichever Python is first on the path."""
    own, name = Path(executable or "."), "python{}.{}".format(*sys.version_info)
    bundles = [
        folder / "MacOS"
        for start in (Path(prefix), own)
        for folder in start.parents
        if folder.name == "Contents"
    ]
    candidates = (
        *(bundle / each for bundle in bundles for each in ("python", "bin/python3")),  # macOS
        Path(prefix, "python.exe"),  # Windows
        *[own] * own.name.lower().startswith("python"),
        Path(prefix, "bin", name),
        own.parent / "python3.exe",
        own.parent / "python3",
    )
    found = next((str(each) for each in candidates if each.is_file()), None)
    return found or shutil.which(name) or "python3"
