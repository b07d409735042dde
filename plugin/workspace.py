"""Where the docks keep their files."""

from __future__ import annotations

import hashlib
import shutil
import sqlite3
import uuid
from contextlib import closing
from pathlib import Path

from qgis.core import QgsApplication, QgsDataProvider, QgsGeometry, QgsProject, QgsRasterLayer

from .raster_file import RasterFile

_NAME = "plumeflux-data"
_UNSAVED = "plumeflux", "unsaved"


def folder() -> Path:
    """Beside the project. An unsaved one uses the profile, since temporary files would not last."""
    project = QgsProject.instance()
    if project.homePath():
        try:
            Path(project.homePath(), _NAME).mkdir(exist_ok=True)
            return Path(project.homePath(), _NAME)
        except OSError:
            pass
    if not (path := _provisional()):
        project.writeEntry(*_UNSAVED, f"unsaved-{uuid.uuid4().hex[:8]}")
        return folder()
    path.mkdir(parents=True, exist_ok=True)
    return path


def _provisional() -> Path | None:
    name = Path(QgsProject.instance().readEntry(*_UNSAVED)[0]).name
    return Path(QgsApplication.qgisSettingsDirPath(), _NAME, name) if name else None


def is_left_behind() -> bool:
    old = _provisional()
    return bool(old and old.is_dir() and folder() != old)


def follow_project() -> tuple[Path, Path] | None:
    """Brings what was begun before the first save to the project. Gives the old and new folder.

    The old one stays, since the runs in the history name its files.
    """
    old, project = _provisional(), QgsProject.instance()
    if not (old and is_left_behind()):
        return None
    new = folder()
    leave = shutil.ignore_patterns("*-wal", "*-shm", "runs")
    shutil.copytree(old, new, ignore=leave, copy_function=_copy, dirs_exist_ok=True)
    for layer in project.mapLayers().values():
        path, bar, rest = layer.source().partition("|")
        if layer.isValid() and old in Path(path).parents:
            own = RasterFile.of(layer) if isinstance(layer, QgsRasterLayer) else None
            source = f"{new / Path(path).relative_to(old)}{bar}{rest}"
            options = QgsDataProvider.ProviderOptions()
            layer.setDataSource(source, layer.name(), layer.providerType(), options)
            if own:
                own.apply(layer)
    project.removeEntry(*_UNSAVED)
    return old, new


def _copy(source: str, target: str) -> None:
    if not source.endswith(".gpkg"):
        shutil.copy2(source, target)
        return
    try:  # The latest rows of an open GeoPackage are not yet in its file.
        with closing(sqlite3.connect(source)) as first, closing(sqlite3.connect(target)) as second:
            first.backup(second)
    except sqlite3.Error as error:
        raise OSError(0, str(error), target) from error


def new_path(stem: str, suffix: str = "") -> str:
    return str(folder() / f"{stem}-{uuid.uuid4().hex[:6]}{suffix}")


def snapshot(geometry: QgsGeometry, properties: str = "{}") -> str:
    """A layer of one feature. ``properties`` is JSON.

    The file is named after what it holds, so that a run in the history finds it unchanged.
    """
    feature = f'{{"type":"Feature","properties":{properties},"geometry":{geometry.asJson(12)}}}'
    data = f'{{"type":"FeatureCollection","features":[{feature}]}}'.encode()
    path = folder() / "runs" / f"{hashlib.sha256(data).hexdigest()[:16]}.geojson"
    if not path.exists():
        path.parent.mkdir(exist_ok=True)
        draft = path.with_suffix(".part")
        draft.write_bytes(data)
        draft.replace(path)
    return str(path)
