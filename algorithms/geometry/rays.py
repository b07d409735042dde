"""A pushbroom's lines of sight, in Earth-centred coordinates."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .crs import ELLIPSOID, transformer
from .navigation import rotation

_ECEF, _GEODETIC = "EPSG:4978", "EPSG:4979"
_MOST_OBLIQUE = np.cos(np.radians(80))


@dataclass(frozen=True, eq=False)
class Camera:
    angles: np.ndarray  # (samples, 2): degrees to the right and forward
    boresight: tuple[float, ...] = (0, 0, 0)  # roll, pitch and heading of the camera in the body
    lever_arm: tuple[float, ...] = (0, 0, 0)  # metres forward, right and down to the camera

    @property
    def directions(self) -> np.ndarray:
        """(samples, 3) unit vectors in the body's forward, right and down."""
        right, forward = np.tan(np.radians(self.angles)).T
        vectors = np.stack([forward, right, np.ones_like(right)], axis=1)
        vectors /= np.linalg.norm(vectors, axis=1, keepdims=True)
        return rotation(np.array(self.boresight)).apply(vectors)


def pinhole(samples: int, field_of_view: float) -> np.ndarray:
    """View angles, when the field of view lies between the outer edges of the outer samples."""
    across = (2 * (np.arange(samples) + 0.5) / samples - 1) * np.tan(np.radians(field_of_view / 2))
    return np.stack([np.degrees(np.arctan(across)), np.zeros(samples)], axis=1)


@dataclass(frozen=True, eq=False)
class Rays:
    origin: np.ndarray  # (3, lines, 1)
    direction: np.ndarray  # (3, lines, samples); NaN for a ray too near the horizon

    @classmethod
    def of(cls, position: np.ndarray, attitude: np.ndarray, camera: Camera) -> Rays:
        lon, lat = np.radians(position[:, :2]).T
        north = [-np.sin(lat) * np.cos(lon), -np.sin(lat) * np.sin(lon), np.cos(lat)]
        east = [-np.sin(lon), np.cos(lon), 0 * lon]
        down = [-np.cos(lat) * np.cos(lon), -np.cos(lat) * np.sin(lon), -np.sin(lat)]
        turn = np.einsum("axl,lab->xlb", np.array([north, east, down]), attitude)
        origin = np.array(transformer(_GEODETIC, _ECEF).transform(*position.T))
        origin = origin.reshape(3, -1) + np.einsum("xlb,b->xl", turn, np.array(camera.lever_arm))
        body = np.ascontiguousarray(camera.directions.T)
        direction = np.einsum("xlb,bs->xls", turn, body)
        direction[:, np.einsum("lb,bs->ls", attitude[:, 2], body) < _MOST_OBLIQUE] = np.nan
        return cls(origin[..., None], direction)

    def distance_to(self, height: float) -> np.ndarray:
        """To where each ray comes down to this height: 0 if it starts lower, NaN if it never does.

        An ellipsoid with both axes lengthened by the height is within 1.5 mm a kilometre of it.
        """
        axes = np.array([ELLIPSOID.a, ELLIPSOID.a, ELLIPSOID.b])[:, None, None] + height
        origin, direction = self.origin / axes, self.direction / axes
        a, b = (direction * direction).sum(axis=0), (origin * direction).sum(axis=0)
        c = np.maximum((origin * origin).sum(axis=0) - 1, 0)
        with np.errstate(invalid="ignore"):
            return c / (np.sqrt(b * b - a * c) - b)

    def reach(self, distance: np.ndarray) -> np.ndarray:
        return self.origin + distance * self.direction

    def point(self, distance: np.ndarray) -> np.ndarray:
        return geodetic(self.reach(distance))


def geodetic(points: np.ndarray) -> np.ndarray:
    """Longitude, latitude and height of Earth-centred points."""
    flat = points.reshape(3, -1)  # Old releases of pyproj take heights only as a row.
    points = np.reshape(transformer(_ECEF, _GEODETIC).transform(*flat), points.shape)
    return np.where(np.isfinite(points), points, np.nan)
