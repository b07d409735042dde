"""Which algorithm answers which of the docks' questions, and with what parameters."""

from __future__ import annotations

import hashlib
import json
from functools import cached_property
from typing import Any

from ..algorithms.core.provenance import version
from . import workspace
from .raster_file import RasterFile, raster
from .runner import TEMPORARY, Job, Outcome
from .selection import AS_DRAWN, Selection
from .settings import Settings

_SWATH_PIXELS = 3


def files_of(settings: Settings) -> tuple[RasterFile, ...]:
    """The scene, and then its frames."""
    ids = settings.scene, *(settings.frames if settings.wind == "measured" else ())
    return tuple(RasterFile.of(layer) for layer in map(raster, ids) if layer)


def job(algorithm: str, files: tuple[RasterFile, ...], **parameters: Any) -> Job:
    given = {name: value for name, value in parameters.items() if value not in (None, "")}
    return Job(algorithm, {"OUTPUT": TEMPORARY} | given, files)


def search(settings: Settings) -> Job:
    file = files_of(settings)[0]
    heading = settings.wind_from if settings.wind == "typed" else None
    return job("plumemask", (file,), INPUT=file.path, UNITS=settings.units, WIND_FROM=heading)


class Recipes:
    def __init__(self, settings: Settings, own: Selection, files: tuple[RasterFile, ...]) -> None:
        self.settings, self.own, self.files = settings, own, files
        self._scene = {"INPUT": files[0].path, "UNITS": settings.units}
        point = own.source.vertexAt(0)
        self._source = {"SOURCE": f"{point.x():.12f},{point.y():.12f} [EPSG:4326]"}
        self._layers: dict[str, str] = {}
        self.measured = settings.wind == "measured"
        #: Whether the rate is that of ``ime``, which needs the outline first.
        self.as_drawn = own.method == AS_DRAWN and not self.measured

    @cached_property
    def fingerprint(self) -> str:
        """Of all that a result depends on."""
        own = self.own
        facts = version(), self.settings, self.files, own.name, own.method, own.decision
        digest = hashlib.sha256(repr((*facts, own.threshold, own.by_hand)).encode())
        for shape in (own.source, own.background, *[own.outline] * own.by_hand):
            digest.update(bytes(shape.asWkb()))
        return digest.hexdigest()[:16]

    def mask(self) -> Job:
        return self._job("plumemask", **self._scene, **self._source, THRESHOLD=self.own.threshold)

    def background(self) -> Job:
        return self._job("suggestbackground", **self._scene, PLUME=self._layer("outline"))

    def wind(self, motion: Outcome | None = None) -> dict[str, Any]:
        own = self.settings
        if motion:
            found = motion.results
            values = found["SPEED"], found["SPEED_SIGMA"], found["WIND_FROM"]
        elif own.wind == "file":
            return {"WIND_FILE": own.file, "TIME": own.time}
        elif own.wind == "typed":
            values = own.speed, own.sigma, own.wind_from
        else:
            return {"WIND_SERVICE": own.wind, "TIME": own.time}
        return dict(zip(("WIND_SPEED", "WIND_SIGMA", "WIND_FROM"), values))

    def rate(self) -> Job:
        if self.as_drawn:
            return self.weighed(self.wind() | self._height() | self._calibration())
        own, settings = self.own, self.settings
        frames = self.files[1:] if self.measured else self.files
        more = self._motion() if self.measured else self.wind() | self._height()
        calibration = self._calibration()
        method = "ime" if calibration else own.method.replace(AS_DRAWN, "auto")
        return job(
            "quantify",
            frames,
            FRAMES=[each.path for each in frames],
            UNITS=settings.units,
            SOURCES=self._layer("source"),
            PLUME=self._layer("outline") if own.by_hand else None,
            THRESHOLD=None if own.by_hand else own.threshold,
            BACKGROUND=self._layer("background"),
            RATE_METHOD=method,
            WINDS=settings.others,
            SECTIONS=TEMPORARY,
            COMPARISON=TEMPORARY,
            **more,
            **calibration,
        )

    def weighed(self, wind: dict[str, Any]) -> Job:
        more = {"WINDS": self.settings.others, "COMPARISON": TEMPORARY, "HISTOGRAM": TEMPORARY}
        return self._job("ime", **self._drawn(), SOURCES=self._layer("source"), **wind, **more)

    def limit(self) -> Job:
        wind = {name: value for name, value in self.wind().items() if name != "WIND_SIGMA"}
        return self._job("detectionlimit", **self._scene, **self._source, **wind)

    def profile(self) -> Job:
        return self._job("plumeprofile", **self._drawn(), TRANSECT=self._layer("transect"))

    def along(self, wind: dict[str, Any], profile: Outcome) -> Job:
        more = {"SPACING": 2 * profile.results["PIXEL_SIZE"], "SECTIONS": TEMPORARY}
        return self._job("crosssectionflux", **self._drawn(), **self._source, **wind, **more)

    def through(self, wind: dict[str, Any], profile: Outcome) -> Job:
        width = _SWATH_PIXELS * profile.results["PIXEL_SIZE"]
        more = {"TRANSECT": self._layer("transect"), "SWATH_WIDTH": width}
        return self._job("crosssectionflux", **self._drawn(), **self._source, **wind, **more)

    def kmz(self, path: str, rate: Outcome | None) -> Job:
        row = rate.tables["OUTPUT"][0] if rate else {}
        about = {k: v for k, v in row.items() if k != "geometry"} | {"name": self.own.name}
        outline = self.own.outline
        plume = None if outline.isEmpty() else workspace.snapshot(outline, json.dumps(about))
        return self._job("exportkmz", **self._scene, PLUME=plume, OUTPUT=path)

    def _motion(self) -> dict[str, Any]:
        own = self.settings
        names = "times", "plume_height", "platform_speed", "platform_altitude", "platform_heading"
        return {name.upper(): getattr(own, name) for name in names} | {"ARROWS": TEMPORARY}

    def _height(self) -> dict[str, Any]:
        own = self.settings
        return {"WIND_HEIGHT": own.wind_height} if own.wind == "typed" else {}

    def _calibration(self) -> dict[str, Any]:
        if self.measured or self.settings.calibration == "none":
            return {}
        return {"CALIBRATION": self.settings.calibration, "LENGTH_METHOD": "sqrt-area"}

    def _job(self, algorithm: str, **parameters: Any) -> Job:
        return job(algorithm, self.files[:1], **parameters)

    def _drawn(self) -> dict[str, Any]:
        return self._scene | {
            "PLUME": self._layer("outline"),
            "BACKGROUND": self._layer("background"),
        }

    def _layer(self, role: str) -> str:
        geometry = getattr(self.own, role)
        if role not in self._layers and not geometry.isEmpty():
            named = json.dumps({"name": self.own.name} if role == "source" else {})
            self._layers[role] = workspace.snapshot(geometry, named)
        return self._layers.get(role, "")
