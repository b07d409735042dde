"""The column map: what every retrieval ends in and every flux method starts from."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import astuple, dataclass, field, fields, replace
from datetime import datetime

import numpy as np

from .grid import Grid, Window
from .units import Atmosphere
from .user_input import RasterRef
from .verdict import Verdict

_PLATFORM_TAGS = ("platform_speed", "platform_altitude", "platform_heading", "plume_height")


@dataclass(frozen=True)
class Platform:
    """What a frame says of the way that it was seen, for parallax."""

    speed: float
    altitude_m: float  # above the ground
    heading_deg: float
    plume_height_m: float | None = None

    def as_tags(self) -> dict[str, str]:
        values = zip(_PLATFORM_TAGS, astuple(self))
        return {tag.upper(): f"{value:.3f}" for tag, value in values if value is not None}

    @classmethod
    def stated(cls, number: Callable[[str, float], float | None]) -> Platform | None:
        """``number`` reads a tag that has this least value."""
        speed, altitude, heading, height = map(number, _PLATFORM_TAGS, (0, 0, -360, 0))
        if speed is None or altitude is None or heading is None:
            return None
        return cls(speed, altitude, heading, height)


@dataclass(frozen=True, eq=False)
class Ancillary:
    """What a retrieval knows of each pixel besides its column.

    Each is float32 on the map's grid, and NaN where it is unknown, even if the column is known.
    """

    uncertainty: np.ndarray | None = None  # one standard deviation, in the map's units
    sensitivity: np.ndarray | None = None  # The map's values are already divided by it.
    brightness: np.ndarray | None = None  # of the ground, on any scale
    line: np.ndarray | None = None  # where each pixel lies in the map's ``radiance``, from 0
    sample: np.ndarray | None = None

    def changed(self, change: Callable[[np.ndarray], np.ndarray]) -> Ancillary:
        own = (getattr(self, each.name) for each in fields(self))
        return Ancillary(*(None if image is None else change(image) for image in own))


@dataclass(frozen=True, eq=False)
class ColumnMap:
    values: np.ndarray  # (rows, columns) float32 in ``units``; NaN where there is no data
    grid: Grid
    name: str  # for messages
    units: str | None = None  # None where they are unknown, which serves to track but not to weigh
    kg_m2_per_unit: float = float("nan")
    uncertainty: float | None = None  # the producer's standard deviation of one pixel
    time: datetime | None = None
    cut_out: bool = False  # the producer has cut it to one plume's outline
    pixel_seconds: np.ndarray | None = None  # when each pixel was seen, after the frame's time
    platform: Platform | None = None
    scale_sigma: float = 0.0  # the share by which all its values may be off together
    ancillary: Ancillary = field(default_factory=Ancillary)
    radiance: RasterRef | None = None  # the spectrometer's product that it was retrieved from
    air_mass: float | None = None  # that the retrieval assumed
    # The file's own values are ``values * ancillary.sensitivity``, as with EMIT's L2B.
    divided_on_reading: bool = False
    verdict: Verdict = field(default_factory=Verdict)  # of the file, and so of every plume in it
    assumed_air: Atmosphere | None = None  # where its units need air that the file does not state

    def crop(self, window: Window) -> ColumnMap:
        seconds = None if self.pixel_seconds is None else self.pixel_seconds[window]
        return replace(
            self,
            values=self.values[window],
            grid=self.grid.crop(window),
            pixel_seconds=seconds,
            ancillary=self.ancillary.changed(lambda image: image[window]),
        )


@dataclass(frozen=True, eq=False)
class Frames:
    """Views of one scene on one grid, in order of time."""

    maps: tuple[ColumnMap, ...]
    seconds: tuple[float, ...]  # since the first

    @property
    def grid(self) -> Grid:
        return self.maps[0].grid

    @property
    def name(self) -> str:
        return ", ".join(frame.name for frame in self.maps)

    @property
    def middle(self) -> ColumnMap:
        """Whose time stands for them all."""
        return self.maps[len(self.maps) // 2]

    @property
    def platform(self) -> Platform | None:
        """The mean, if every frame states its own."""
        own = [frame.platform for frame in self.maps if frame.platform]
        if len(own) < len(self.maps):
            return None
        velocity = np.mean([each.speed * np.exp(1j * np.radians(each.heading_deg)) for each in own])
        altitude = float(np.mean([each.altitude_m for each in own]))
        heading = float(np.angle(velocity, deg=True) % 360)
        return Platform(float(abs(velocity)), altitude, heading, own[0].plume_height_m)

    def clock(self, index: int) -> np.ndarray:
        """When each pixel of a frame was seen, in seconds since the first frame."""
        own = self.maps[index].pixel_seconds
        seconds = np.float32(self.seconds[index])
        return np.broadcast_to(seconds, self.grid.shape) if own is None else seconds + own

    def crop(self, window: Window) -> Frames:
        return replace(self, maps=tuple(frame.crop(window) for frame in self.maps))
