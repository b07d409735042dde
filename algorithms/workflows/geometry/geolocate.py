"""From navigation and a camera to the place on the ground of every pixel."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ...core.clock import Clock
from ...core.errors import PlumeFluxError
from ...core.feedback import Feedback
from ...core.product import Product
from ...core.provenance import Provenance
from ...core.text import tr
from ...core.times import parse_times
from ...core.user_input import Surface
from ...formats.elevation import Elevation
from ...formats.location import write_location
from ...formats.navigation import read_line_times, read_navigation, read_view_angles
from ...geometry.navigation import Poses, poses_at
from ...geometry.rays import Camera, Rays, pinhole
from ...numerics.threads import in_parallel

_BLOCK_PIXELS, _TASK_PIXELS = 600_000, 25_000
_MOST_VOID = 0.05  # of the pixels


@dataclass(frozen=True)
class Timing:
    """The navigation, and how to tell when each line was seen."""

    navigation: Path
    line_times: Path | None = None
    start_time: str = ""
    line_rate: float | None = None
    clock_offset_s: float = 0.0

    def poses(self, product: Product, feedback: Feedback) -> Poses:
        lines, times = product.shape[0], None
        if self.line_times:
            times = read_line_times(self.line_times, lines)
        elif self.start_time or self.line_rate:
            start = parse_times(self.start_time)
            if len(start) != 1 or not self.line_rate:
                raise PlumeFluxError(tr("Give one Start time together with Line rate, or neither."))
            first = start[0] if isinstance(start[0], float) else start[0].timestamp()
            times = Clock(
                first + np.arange(lines) / self.line_rate, not isinstance(start[0], float)
            )
        log = read_navigation(self.navigation, feedback)
        return poses_at(log, lines, times, self.clock_offset_s, feedback)


def camera_of(
    samples: int,
    field_of_view: float | None,
    view_angles: Path | None,
    boresight: tuple[float, ...],
    lever_arm: tuple[float, ...],
) -> Camera:
    if view_angles:
        return Camera(read_view_angles(view_angles, samples), boresight, lever_arm)
    if field_of_view is None:
        raise PlumeFluxError(tr("The camera is unknown. Set Field of view, or View angles."))
    return Camera(pinhole(samples, field_of_view), boresight, lever_arm)


class Locator:
    def __init__(self, name: str, poses: Poses, camera: Camera, surface: Surface) -> None:
        if surface.dem is None and surface.height is None:
            raise PlumeFluxError(tr("The ground is unknown. Set DEM, or Ground height."))
        self._name, self._poses, self._camera, self._surface = name, poses, camera, surface
        self._dem = Elevation(surface.dem, surface.geoid_offset_m) if surface.dem else None
        self._height = (surface.height or 0) + surface.geoid_offset_m
        self._voids = 0

    def write(self, path: Path, provenance: Provenance, feedback: Feedback) -> None:
        poses, shape = self._poses, (len(self._poses.position), len(self._camera.angles))
        platform = poses.position - [0, 0, self._surface.geoid_offset_m]
        write_location(path, shape, self.blocks(feedback), poses.clock, platform, provenance)

    def blocks(self, feedback: Feedback) -> Iterator[np.ndarray]:
        """(3, some lines, samples): longitude, latitude, and height in the ground's own datum."""
        lines, samples = len(self._poses.position), len(self._camera.angles)
        step, missed = max(_BLOCK_PIXELS // samples, 1), 0
        if self._dem and self._surface.height is not None:
            feedback.note(tr("The DEM is used, and Ground height is not."))
        for start, part in feedback.each(range(0, lines, step)):
            position = self._poses.position[start : start + step]
            block = np.full((3, len(position), samples), np.nan)
            known = np.flatnonzero(np.isfinite(position[:, 0]))
            if known.size:
                block[:, known] = self._trace(start + known, part)
            missed += int(np.isnan(block[0, known]).sum())
            block[2] -= self._surface.geoid_offset_m
            yield block
        self._account(missed, lines * samples, feedback)

    def _rays(self, lines: np.ndarray, camera: Camera | None = None) -> Rays:
        poses = self._poses
        return Rays.of(poses.position[lines], poses.attitude[lines], camera or self._camera)

    def _trace(self, lines: np.ndarray, feedback: Feedback) -> np.ndarray:
        position, angles, dem = self._poses.position[lines], self._camera.angles, self._dem
        tasks = np.array_split(lines, min(lines.size * len(angles) // _TASK_PIXELS + 1, lines.size))
        if dem is None:
            self._check_above(lines, position[:, 2] - self._height)

            def land(some: np.ndarray, _: Feedback) -> np.ndarray:
                rays = self._rays(some)
                return rays.point(rays.distance_to(self._height))

            return np.concatenate(in_parallel(land, tasks, feedback), axis=1)
        few = angles[np.linspace(0, len(angles) - 1, 33).astype(int)]
        excerpt = dem.under(self._rays(lines, replace(self._camera, angles=few)))
        if excerpt is None:
            raise _uncovered(dem, position[0])
        terrain = excerpt.terrain
        over = terrain.grid.contains(*terrain.pixels(position.T))
        self._check_above(lines, np.where(over, position[:, 2] - terrain.height_at(position.T), 1))
        traced = in_parallel(lambda some, _: terrain.trace(self._rays(some)), tasks, feedback)
        points, posts = (np.concatenate(part, axis=-2) for part in zip(*traced))
        doubtful = points[:, excerpt.void.ravel()[posts] & np.isfinite(points[0])]
        outside = ~dem.holds(doubtful)
        if outside.any():
            raise _uncovered(dem, doubtful[:, np.argmax(outside)])
        self._voids += doubtful.shape[1]
        return points

    def _check_above(self, lines: np.ndarray, clearance: np.ndarray) -> None:
        if clearance.min() <= 0:
            raise PlumeFluxError(
                tr(
                    "{file} puts the aircraft {depth:.0f} m below the ground at line {line}. Give "
                    "its altitude in metres above sea level, and check Geoid offset.",
                    file=self._name,
                    depth=-clearance.min(),
                    line=lines[np.argmin(clearance)] + 1,
                )
            )

    def _account(self, missed: int, pixels: int, feedback: Feedback) -> None:
        if missed:
            text = tr("{count} pixels look more than 80 degrees from straight down.", count=missed)
            if missed > pixels / 2:
                raise PlumeFluxError(
                    text + " " + tr("Check the attitude in {file}.", file=self._name)
                )
            feedback.warn(text + " " + tr("They get no position."))
        if self._dem and self._voids:
            text = tr(
                "{file} does not cover all of the swath: {count} pixels fall on its no-data.",
                file=self._dem.name,
                count=self._voids,
            )
            if self._voids > _MOST_VOID * pixels:
                raise PlumeFluxError(text + " " + tr("Fill its gaps, or give another DEM."))
            feedback.warn(text + " " + tr("They take the nearest height."))


def _uncovered(dem: Elevation, point: np.ndarray) -> PlumeFluxError:
    return PlumeFluxError(
        tr(
            "{file} does not cover the swath, for example at longitude {lon:.5f}, latitude "
            "{lat:.5f}. Give a larger DEM. Check its CRS, and that the navigation is in degrees.",
            file=dem.name,
            lon=point[0],
            lat=point[1],
        )
    )
