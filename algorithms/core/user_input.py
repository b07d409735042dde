"""What a user hands in, before any file is opened."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from .units import Atmosphere


@dataclass(frozen=True)
class Place:
    """A point. Without a CRS it is in the raster's."""

    x: float
    y: float
    crs: str | None = None
    name: str = ""


@dataclass(frozen=True)
class Shape:
    """A polygon or a line. Without a CRS it is in the raster's."""

    wkb: bytes
    crs: str | None = None
    name: str = ""
    attributes: Mapping[str, str] = field(default_factory=dict)  # by names in lower case


@dataclass(frozen=True)
class RasterRef:
    """A raster, and the CRS that the user has assigned to it, if any.

    A methane map may come with further rasters that the user has named. They replace its own.
    """

    path: str
    crs: str | None = None
    uncertainty: RasterRef | None = None
    sensitivity: RasterRef | None = None
    radiance: RasterRef | None = None


@dataclass(frozen=True)
class Reading:
    """How to take a raster's values."""

    units: str = "auto"
    atmosphere: Atmosphere = field(default_factory=Atmosphere)
    band: int | None = None
    needs_units: bool = True

    def with_column(self, molecules_cm2: float) -> Reading:
        """With the background that a file states, unless the user has given one."""
        column = self.atmosphere.background_molecules_cm2 or molecules_cm2
        return replace(self, atmosphere=replace(self.atmosphere, background_molecules_cm2=column))


@dataclass(frozen=True)
class FrameRefs:
    """Views of one scene, and when they were taken if the files do not say."""

    rasters: Sequence[RasterRef]
    times: str | None = None
    pixel_times: Sequence[RasterRef] = ()


@dataclass(frozen=True)
class Surface:
    """The ground: an elevation model, or one height."""

    dem: RasterRef | None = None
    height: float | None = None
    geoid_offset_m: float = 0.0  # added to either, to reach the platform's datum
