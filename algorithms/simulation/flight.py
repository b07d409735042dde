"""The manoeuvre of Eastwood et al.: climb, swing the nose down, and descend, all in one line."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
from scipy import ndimage

from ..core.feedback import Feedback
from ..core.grid import Grid
from ..core.units import Atmosphere
from ..core.wind import Velocity
from ..geometry.crs import ELLIPSOID, from_lonlat, to_lonlat
from ..geometry.ground import Ground
from ..geometry.navigation import rotation
from ..geometry.rays import Camera, Rays, pinhole
from ..geometry.terrain import Terrain
from . import spectrometer
from .clutter import ground_clutter
from .dispersion import Cloud, mass_mean
from .rendering import parcel_kg, render, to_pixels
from .scenario import Scenario
from .scene import blow, lay_out

SPEED = 100.0  # m/s
GROUND_M = 400.0
_PITCH, _SWING_S, _LEAST_ALTITUDE_M = 15.0, 8.0, 5000.0
_SNAPSHOT_S = 1.5
_MARGIN = 1.1  # of the scene, that every view covers


@dataclass(frozen=True, eq=False)
class Flight:
    seconds: np.ndarray  # of each line
    navigation: np.ndarray  # (lines, 6): lon, lat, altitude, roll, pitch, heading
    field_of_view: float
    dem: np.ndarray
    dem_grid: Grid
    bands: Iterator[np.ndarray]  # of radiance, each made when it is asked for
    velocity: Velocity  # the mean of all gas in the scene


def fly(scenario: Scenario, heading: float, plume_height_m: float, feedback: Feedback) -> Flight:
    air, sensor = (np.random.default_rng([scenario.seed, stream]) for stream in (3, 4))
    ground, grid, reach_m = lay_out(scenario, scenario.wind / abs(scenario.wind))
    turn = np.abs([np.cos(np.radians(heading)), np.sin(np.radians(heading))])
    length, width = (_MARGIN * scenario.pixel_m * np.dot(grid.shape, t) for t in (turn, turn[::-1]))
    altitude = max(
        _LEAST_ALTITUDE_M, (length + SPEED * _SWING_S) / (2 * np.tan(np.radians(_PITCH)))
    )
    seconds, navigation = _manoeuvre(grid, heading, length, altitude, scenario.pixel_m, sensor)
    samples = round(width / scenario.pixel_m)
    field_of_view = float(2 * np.degrees(np.arctan(width / 2 / altitude)))
    dem, dem_grid = _hills(grid, max(length, width), sensor)
    camera = Camera(pinhole(samples, field_of_view))
    attitude = rotation(navigation[:, 3:]).as_matrix()
    # The line sees more than the scene, and the plume goes on there.
    (rows, cols), rim = grid.shape, max(grid.shape) // 3
    grid = grid.crop((slice(-rim, rows + rim), slice(-rim, cols + rim)))
    ground = Ground(grid, (ground.origin[0] + rim, ground.origin[1] + rim))
    scenario, reach_m = replace(scenario, shape=grid.shape), 1.2 * reach_m
    terrain, seen = Terrain(dem, dem_grid), np.empty((4, seconds.size, samples), np.float32)
    for start, _ in feedback.part(0, 0.3).each(range(0, seconds.size, 50)):
        lines = slice(start, start + 50)
        rays = Rays.of(navigation[lines, :3], attitude[lines], camera)
        floor = terrain.trace(rays)[0]
        slant = rays.distance_to(GROUND_M) / (navigation[lines, 2:3] - GROUND_M)
        aloft = rays.point((navigation[lines, 2:3] - floor[2] - plume_height_m) * slant)
        for index, (lon, lat, _) in ((0, floor), (2, aloft)):
            seen[index : index + 2, lines] = from_lonlat(grid, lon, lat)

    moments = np.arange(0, seconds[-1] + _SNAPSHOT_S, _SNAPSHOT_S)
    clouds, _ = blow(scenario, ground, reach_m, moments.tolist(), air, feedback.part(0.3, 0.8))
    ppm_m = _column(clouds, seconds, seen[2:], ground, scenario, feedback.part(0.8, 1))
    traits = [ground_clutter(grid.shape, sensor), *spectrometer.ground_cover(grid.shape, sensor)]
    # The ground repeats. scipy 1.5 cannot interpolate across the seam by itself.
    at = seen[1::-1] % np.reshape(grid.shape, (2, 1, 1))
    clutter, *cover = (
        ndimage.map_coordinates(np.pad(each, (0, 1), "wrap"), at, np.float32, 1) for each in traits
    )
    ppm_m += scenario.clutter_ppm_m * clutter
    bands = spectrometer.observe(ppm_m, np.array(cover), scenario.noise_ppm_m, sensor)
    mean = mass_mean(
        [c.part(grid.contains(*to_pixels(c.position, ground))) for c in clouds], "velocity"
    )
    velocity = Velocity(float(mean.real), float(mean.imag))
    return Flight(seconds, navigation, field_of_view, dem, dem_grid, bands, velocity)


def _manoeuvre(
    grid: Grid,
    heading: float,
    length: float,
    altitude: float,
    pixel_m: float,
    rng: np.random.Generator,
) -> tuple[np.ndarray, np.ndarray]:
    """Half way through, the aircraft is level and over the middle of the scene."""
    half = (altitude * np.tan(np.radians(_PITCH)) + length / 2) / SPEED
    time = np.arange(-half, half, pixel_m / SPEED)
    pitch = -_PITCH * np.sin(np.pi * (time / _SWING_S).clip(-0.5, 0.5))
    height = np.cumsum(pixel_m * np.tan(np.radians(pitch)))
    height += GROUND_M + altitude - height[time.size // 8]
    periods, phases = rng.uniform(4, 15, (3, 2, 1)), rng.uniform(0, 2 * np.pi, (3, 2, 1))
    sway = np.sin(2 * np.pi * time / periods + phases).sum(axis=1) * [[0.1], [0.03], [0.2]]
    lon, lat = to_lonlat(grid, grid.shape[1] / 2, grid.shape[0] / 2)
    lon, lat, _ = ELLIPSOID.fwd(*(np.full(time.size, v) for v in (lon, lat, heading)), SPEED * time)
    attitude = sway + np.array([0 * time, pitch, heading + 0 * time])
    return time + half, np.column_stack([lon, lat, height, *attitude[:2], attitude[2] % 360])


def _hills(grid: Grid, extent_m: float, rng: np.random.Generator) -> tuple[np.ndarray, Grid]:
    posts, step = 200, (2 * extent_m + 4000) / 200
    x, y = grid.to_map(grid.shape[1] / 2, grid.shape[0] / 2)
    hills = ndimage.gaussian_filter(rng.standard_normal((posts, posts)), 10)
    corner = (float(x - step * posts / 2), step, 0.0, float(y + step * posts / 2), 0.0, -step)
    heights = (GROUND_M + 8 * hills / hills.std()).astype(np.float32)
    return heights.astype(float), Grid((posts, posts), corner, grid.crs)


def _column(
    clouds: list[Cloud],
    seconds: np.ndarray,
    seen: np.ndarray,
    ground: Ground,
    scenario: Scenario,
    feedback: Feedback,
) -> np.ndarray:
    """ppm m on each line of sight, from the nearest snapshot carried along by the mean wind."""
    per_parcel = (
        parcel_kg(clouds[0], scenario) / ground.pixel_size**2 / Atmosphere().kg_m2_per("ppm m")
    )
    ppm_m, nearest = np.zeros(seen.shape[1:], np.float32), np.round(seconds / _SNAPSHOT_S)
    for number, _ in feedback.each(np.unique(nearest).astype(int).tolist()):
        cloud, lines = clouds[number], np.flatnonzero(nearest == number)
        drift = np.subtract(
            to_pixels(cloud.velocity.mean(keepdims=True), ground), np.c_[list(ground.origin)]
        )
        col, row = seen[:, lines] - drift[..., None] * (seconds[lines, None] - number * _SNAPSHOT_S)
        image = per_parcel * render(*to_pixels(cloud.position, ground), cloud, scenario)
        # A fast sweep smears each pixel over the ground that it crosses.
        sweep = np.gradient(seen[:, :, seen.shape[2] // 2], axis=1)[:, lines, None]
        for share in (-1 / 3, 0, 1 / 3):
            at = [row + share * sweep[1], col + share * sweep[0]]
            ppm_m[lines] += ndimage.map_coordinates(image, at, order=1) / 3
    return ppm_m
