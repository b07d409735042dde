"""Where the docks keep their files."""

from __future__ import annotations

import hashlib
import uuid
from pathlib import Path

from qgis.core import QgsApplication, QgsGeometry, QgsProject, QgsRasterLayer


def folder() -> Path:
    """Beside the project. An unsaved one uses the profile, since temporary files would not last."""
    home = QgsProject.instance().homePath()
    for base in (home, QgsApplication.qgisSettingsDirPath())[not home :]:
        path = Path(base, "plumeflux-data")
        try:
            path.mkdir(parents=True, exist_ok=True)
        except OSError:
            continue
        break
    return path


def new_path(stem: str, suffix: str = "") -> str:
    return str(folder() / f"{stem}-{uuid.uuid4().hex[:6]}{suffix}")


def _frozen(content: str, suffix: str) -> str:
    """A file named after what it holds, so that a run in the history finds it unchanged."""
    data = content.encode()
    path = folder() / "runs" / f"{hashlib.sha256(data).hexdigest()[:16]}{suffix}"
    if not path.exists():
        path.parent.mkdir(exist_ok=True)
        draft = path.with_suffix(".part")
        draft.write_bytes(data)
        draft.replace(path)
    return str(path)


def snapshot(geometry: QgsGeometry, properties: str = "{}") -> str:
    """A layer of one feature. ``properties`` is JSON."""
    feature = f'{{"type":"Feature","properties":{properties},"geometry":{geometry.asJson(9)}}}'
    return _frozen(f'{{"type":"FeatureCollection","features":[{feature}]}}', ".geojson")


def raster_path(layer: QgsRasterLayer) -> str:
    """A CRS that the user has assigned goes along in a VRT."""
    path = str(layer.source().split("|")[0])
    if layer.crs() == layer.dataProvider().crs() or not layer.crs().isValid():
        return path
    from osgeo import gdal

    copy = gdal.Translate("", path, format="VRT", outputSRS=layer.crs().toWkt())
    return _frozen(copy.GetMetadata("xml:VRT")[0], ".vrt") if copy else path
