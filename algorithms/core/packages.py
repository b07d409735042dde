"""Advice for a package that is missing, or that is there and does not work."""

from __future__ import annotations

import sys
import traceback
from pathlib import Path

from .errors import PlumeFluxError, missing_package
from .text import tr

_PACKAGES = ("numpy", "scipy", "osgeo", "pyproj", "cv2", "matplotlib", "distributed")


def package_fault(error: BaseException) -> PlumeFluxError | None:
    """None unless a package is to blame. A broken one raises any kind of error on import."""
    if isinstance(error, ModuleNotFoundError) and error.name in _PACKAGES:
        return missing_package(str(error.name))
    if name := _being_imported(error):
        return broken_package(name, error)
    return _without_database(error)


def broken_package(name: str, error: BaseException) -> PlumeFluxError:
    lines = str(error).strip().splitlines() or [type(error).__name__]
    return PlumeFluxError(
        tr(
            "The Python package {name} is installed, but does not work ({cause}). Usually pip has "
            "put another version of it, or of numpy, over QGIS's own. Uninstall that copy with "
            "QGIS's own Python, or reinstall QGIS and the package. Then restart QGIS.",
            name={"osgeo": "GDAL", "cv2": "OpenCV"}.get(name, name),
            cause=lines[-1].rstrip(".")[:200],
        )
    )


def _being_imported(error: BaseException) -> str | None:
    """The innermost, since scipy fails whenever numpy does."""
    names = [
        frame.f_globals.get("__name__", "").partition(".")[0]
        for frame, _ in traceback.walk_tb(error.__traceback__)
        if frame.f_code.co_name == "<module>"
    ]
    # A file that cannot be loaded at all leaves no frame.
    if isinstance(error, ImportError):
        names += [*Path(error.path or "").parts, (error.name or "").partition(".")[0]]
    elif isinstance(error, SyntaxError):
        names += Path(error.filename or "").parts
    return next((name for name in reversed(names) if name in _PACKAGES), None)


def _without_database(error: BaseException | None) -> PlumeFluxError | None:
    """pyproj imports without its database, and then calls every CRS invalid."""
    while error and not type(error).__module__.startswith("pyproj"):
        error = error.__context__
    if error is None:
        return None
    try:
        sys.modules["pyproj"].CRS.from_epsg(4326)
    except RuntimeError:
        return PlumeFluxError(
            tr(
                "The Python package pyproj cannot use its database, proj.db. If another program "
                "has set the variable PROJ_DATA or PROJ_LIB, remove that setting. Otherwise "
                "reinstall pyproj. Then restart QGIS."
            )
        )
    return None
