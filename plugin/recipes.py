"""Which algorithm answers which of the docks' questions, and with what parameters."""

from __future__ import annotations

import json
from dataclasses import asdict, dataclass, fields
from typing import Any

from qgis.core import QgsProject, QgsRasterLayer

from . import workspace
from .runner import TEMPORARY, Job, Outcome
from .selection import Selection

_SWATH_PIXELS = 3


@dataclass(frozen=True)
class Settings:
    """Layers are named by their ids."""

    scene: str = ""
    frames: tuple[str, ...] = ()
    times: str = ""
    units: str = "auto"
    wind: str = "typed"  # or file, measured
    speed: float | None = None
    sigma: float | None = None
    wind_from: float | None = None
    file: str = ""
    time: str = ""
    others: str = ""
    plume_height: float | None = None

    def save(self) -> None:
        project = QgsProject.instance()
        own = asdict(self) | {"file": self.file and project.writePath(self.file)}
        project.writeEntry("plumeflux", "settings", json.dumps(own))

    @classmethod
    def load(cls) -> Settings:
        project = QgsProject.instance()
        stored = json.loads(project.readEntry("plumeflux", "settings", "{}")[0])
        own = {each.name: stored[each.name] for each in fields(cls) if each.name in stored}
        file = own.get("file") and project.readPath(own["file"])
        return cls(**own | {"frames": tuple(own.get("frames", ())), "file": file or ""})


def raster(layer_id: str) -> QgsRasterLayer | None:
    layer = QgsProject.instance().mapLayer(layer_id)
    return layer if isinstance(layer, QgsRasterLayer) and layer.isValid() else None


class Recipes:
    def __init__(self, settings: Settings, selection: Selection) -> None:
        self._settings, self._own = settings, selection
        self._scene = {
            "INPUT": workspace.raster_path(raster(settings.scene)),
            "UNITS": settings.units,
        }
        point = selection.source.vertexAt(0)
        self._source = {"SOURCE": f"{point.x():.9f},{point.y():.9f} [EPSG:4326]"}
        self._files: dict[str, str] = {}

    def mask(self, threshold: float | None = None) -> Job:
        return _job("plumemask", **self._scene, **self._source, THRESHOLD=threshold)

    def background(self) -> Job:
        return _job("suggestbackground", **self._scene, PLUME=self._layer("outline"))

    def motion(self) -> Job:
        own = self._settings
        return _job(
            "quantify",
            FRAMES=[workspace.raster_path(layer) for layer in map(raster, own.frames) if layer],
            TIMES=own.times,
            SOURCES=self._layer("source"),
            UNITS=own.units,
            WINDS=own.others,
            PLUME_HEIGHT=own.plume_height,
            **dict.fromkeys(("ARROWS", "SECTIONS", "COMPARISON"), TEMPORARY),
        )

    def wind(self, motion: Outcome | None) -> dict[str, Any]:
        own = self._settings
        if motion:
            found = motion.results
            values = found["SPEED"], found["SPEED_SIGMA"], found["WIND_FROM"]
        elif own.wind == "file":
            return {"WIND_FILE": own.file, "TIME": own.time}
        else:
            values = own.speed, own.sigma, own.wind_from
        return dict(zip(("WIND_SPEED", "WIND_SIGMA", "WIND_FROM"), values))

    def rate(self, wind: dict[str, Any]) -> Job:
        more = {"WINDS": self._settings.others, "COMPARISON": TEMPORARY, "HISTOGRAM": TEMPORARY}
        return _job("ime", **self._drawn(), SOURCES=self._layer("source"), **wind, **more)

    def profile(self) -> Job:
        return _job("plumeprofile", **self._drawn(), TRANSECT=self._layer("transect"))

    def along(self, wind: dict[str, Any], profile: Outcome) -> Job:
        more = {"SPACING": 2 * profile.results["PIXEL_SIZE"], "SECTIONS": TEMPORARY}
        return _job("crosssectionflux", **self._drawn(), **self._source, **wind, **more)

    def through(self, wind: dict[str, Any], profile: Outcome) -> Job:
        width = _SWATH_PIXELS * profile.results["PIXEL_SIZE"]
        more = {"TRANSECT": self._layer("transect"), "SWATH_WIDTH": width}
        return _job("crosssectionflux", **self._drawn(), **self._source, **wind, **more)

    def kmz(self, path: str, rate: Outcome | None) -> Job:
        row = rate.tables["OUTPUT"][0] if rate else {}
        about = {k: v for k, v in row.items() if k != "geometry"} | {"name": self._own.name}
        plume = (
            None
            if self._own.outline.isEmpty()
            else workspace.snapshot(self._own.outline, json.dumps(about))
        )
        return _job("exportkmz", **self._scene, PLUME=plume, OUTPUT=path)

    def _drawn(self) -> dict[str, Any]:
        return self._scene | {
            "PLUME": self._layer("outline"),
            "BACKGROUND": self._layer("background"),
        }

    def _layer(self, role: str) -> str:
        geometry = getattr(self._own, role)
        if role not in self._files and not geometry.isEmpty():
            named = json.dumps({"name": self._own.name} if role == "source" else {})
            self._files[role] = workspace.snapshot(geometry, named)
        return self._files.get(role, "")


def _job(algorithm: str, **parameters: Any) -> Job:
    given = {name: value for name, value in parameters.items() if value not in (None, "")}
    return Job(algorithm, {"OUTPUT": TEMPORARY} | given)
