"""What belongs to one scene: its units, its wind and its calibration."""

from __future__ import annotations

import json
from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass, fields, replace
from typing import Any

from qgis.core import QgsProject


@dataclass(frozen=True)
class Settings:
    """Layers are named by their ids."""

    scene: str = ""
    frames: tuple[str, ...] = ()
    times: str = ""
    units: str = "auto"
    wind: str = "typed"  # or file, measured, or the name of a service
    speed: float | None = None
    sigma: float | None = None
    wind_from: float | None = None
    wind_height: float | None = None
    file: str = ""
    time: str = ""
    others: str = ""
    calibration: str = "none"
    plume_height: float | None = None
    platform_speed: float | None = None
    platform_altitude: float | None = None
    platform_heading: float | None = None


def save_settings(scenes: Mapping[str, Settings], chosen: str) -> None:
    project = QgsProject.instance()
    stored = {
        scene: asdict(own) | {"file": own.file and project.writePath(own.file)}
        for scene, own in scenes.items()
    }
    project.writeEntry("plumeflux", "scenes", json.dumps(stored))
    project.writeEntry("plumeflux", "settings", json.dumps(stored.get(chosen, {"scene": chosen})))


def load_settings(in_use: Iterable[str]) -> tuple[dict[str, Settings], str]:
    """With the chosen scene. An older project has one set, which served for all ``in_use``."""
    project = QgsProject.instance()
    chosen, stored = (
        json.loads(project.readEntry("plumeflux", name, "null")[0])
        for name in ("settings", "scenes")
    )
    last = _settings(chosen or {})
    if stored is None:
        return {s: replace(last, scene=s) for s in (*in_use, last.scene) if s}, last.scene
    return {scene: _settings(own) for scene, own in stored.items()}, last.scene


def _settings(stored: Mapping[str, Any]) -> Settings:
    own = {each.name: stored[each.name] for each in fields(Settings) if each.name in stored}
    own["frames"] = tuple(own.get("frames", ()))
    own["file"] = QgsProject.instance().readPath(own["file"]) if own.get("file") else ""
    return Settings(**own)
