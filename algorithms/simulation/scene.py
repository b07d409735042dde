"""Frames of a simulated plume, with the truth beside them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import timedelta

import numpy as np
from pyproj import CRS
from scipy import ndimage

from ..core.column import ColumnMap, Frames
from ..core.errors import PlumeFluxError
from ..core.feedback import Feedback
from ..core.grid import LONLAT, Grid
from ..core.text import tr
from ..core.units import Atmosphere
from ..core.user_input import Place
from ..core.wind import Velocity
from ..geometry.crs import transformer
from ..geometry.ground import Ground
from .aloft import Air, Dispersed, disperse
from .clutter import ground_clutter, smeared
from .dispersion import Cloud, mass_mean, release
from .rendering import parcel_kg, render, to_pixels
from .scenario import Scenario
from .weather import PLANAR, WEATHERS

_SITE = Place(-111.7853, 32.8196, LONLAT, "simulated source")
_SITE_CRS = "EPSG:32612"
_SMEAR_CELL = (2, 4)
_SCAN_STRIPS = 4


@dataclass(frozen=True, eq=False)
class Simulated:
    frames: Frames
    plume_only: tuple[np.ndarray, ...]  # ppm m
    noiseless: tuple[np.ndarray, ...]  # ppm m of plume and clutter
    source: Place
    velocity: Velocity  # the mean of all gas in the scene, over all frames
    seen: tuple[tuple[Cloud, ...], ...] = ()  # each frame's parcels, strip by strip
    air: Dispersed | None = None  # None in planar weather

    @property
    def height_m(self) -> float | None:
        """The mean of all gas in the scene, over all frames."""
        return mass_mean(sum(self.seen, ()), "height_m").real if self.air else None

    @property
    def wind_10m(self) -> Velocity | None:
        """Over the whole scene, from the first frame to the last."""
        if self.air is None:
            return None
        during = np.linspace(*self.air.span, 200)
        mean = np.interp(during, self.air.seconds, self.air.wind_10m).mean()
        return Velocity(float(mean.real), float(mean.imag))


def simulate(scenario: Scenario, feedback: Feedback) -> Simulated:
    air, sensor = (np.random.default_rng([scenario.seed, stream]) for stream in (0, 1))
    ground, grid, reach_m = lay_out(scenario, scenario.wind / abs(scenario.wind))
    lags = [_row_lags(scenario, index) for index in range(len(scenario.times))]
    # A scan is drawn in strips, each from the cloud at the strip's last moment.
    strips = np.array_split(
        np.arange(scenario.shape[0]), _SCAN_STRIPS if scenario.scan_speed else 1
    )
    moments = [
        [time + lag[rows].max() for rows in strips] for time, lag in zip(scenario.times, lags)
    ]
    wanted = np.unique(moments).tolist()
    clouds, dispersed = blow(scenario, ground, reach_m, wanted, air, feedback.part(0, 0.8))
    cloud_at = dict(zip(wanted, clouds))
    clutter = scenario.clutter_ppm_m * ground_clutter(scenario.shape, sensor)
    per_ppm_m = Atmosphere().kg_m2_per("ppm m")
    maps, plumes, noiseless, shown = [], [], [], []
    for index, _ in feedback.part(0.8, 1).each(range(len(lags))):
        parcels, lag = np.zeros(scenario.shape), lags[index]
        parts = []
        for rows, moment in zip(strips, moments[index]):
            cloud = _as_scanned(cloud_at[moment], lag - lag[rows].max(), ground)
            col, row = to_pixels(cloud.position, ground)
            parcels[rows] = render(col, row, cloud, scenario)[rows]
            seen = grid.contains(col, row) & (abs(row - rows.mean()) <= rows.size / 2)
            parts.append(cloud.part(seen))
        shown.append(tuple(parts))
        plumes.append(parcels * parcel_kg(clouds[0], scenario) / ground.pixel_size**2 / per_ppm_m)
        values = plumes[-1] + clutter
        if index and scenario.misregistration_px:
            values = ndimage.shift(
                values, sensor.normal(0, scenario.misregistration_px, 2), mode="mirror"
            )
        noiseless.append(values.astype(np.float32))
        noise = scenario.noise_ppm_m * sensor.standard_normal(scenario.shape)
        if scenario.smear and index % 2:
            values = smeared(values + noise * np.sqrt(np.prod(_SMEAR_CELL)), _SMEAR_CELL)
        else:
            values = values + noise
        time = scenario.start + timedelta(seconds=scenario.times[index])
        name = f"frame{index + 1}.tif"
        frame = ColumnMap(values.astype(np.float32), grid, name, "ppm m", per_ppm_m, time=time)
        if scenario.scan_speed:
            frame = replace(frame, pixel_seconds=np.broadcast_to(lag[:, None], scenario.shape))
        maps.append(frame)
    seconds = tuple(time - scenario.times[0] for time in scenario.times)
    mean = mass_mean(sum(shown, ()), "velocity")
    return Simulated(
        Frames(tuple(maps), seconds),
        tuple(plumes),
        tuple(noiseless),
        _SITE,
        Velocity(float(mean.real), float(mean.imag)),
        tuple(shown),
        dispersed,
    )


def blow(
    scenario: Scenario,
    ground: Ground,
    reach_m: float,
    times: Sequence[float],
    rng: np.random.Generator,
    feedback: Feedback,
) -> tuple[list[Cloud], Dispersed | None]:
    """The cloud at each time, by the model that the weather needs."""
    sources = scenario.sources
    if scenario.weather == PLANAR:
        if scenario.record or scenario.others or scenario.rate_changes or scenario.source_radius_m:
            raise PlumeFluxError(
                tr(
                    "Planar weather has one steady point source and its own wind. For a wind file, "
                    "other sources, a radius or a changing rate, set Weather, for example to shear."
                )
            )
        return release(scenario.wind, scenario.turbulence, reach_m, times, rng, feedback), None
    (rows, cols), (col, row) = scenario.shape, ground.origin
    corner_m = scenario.pixel_m * float(np.hypot(max(col, cols - col), max(row, rows - row)))
    for source in sources:
        if (
            abs(source.position) > 2 * corner_m
            or source.radius_m > corner_m
            or source.height_m >= scenario.layer_height_m
        ):
            raise PlumeFluxError(
                tr(
                    "In this scene a source must lie within {far:.0f} m of the main one, have a "
                    "radius under {radius:.0f} m, and be lower than the boundary layer's {top:g} "
                    "m. Change the source, or enlarge the scene.",
                    far=2 * corner_m,
                    radius=corner_m,
                    top=scenario.layer_height_m,
                )
            )
    air = Air(
        WEATHERS[scenario.weather],
        scenario.wind_speed,
        scenario.wind_from_deg,
        scenario.roughness_m,
        scenario.layer_height_m,
        scenario.record,
    )
    dispersed = disperse(air, sources, reach_m, corner_m, times, rng, feedback)
    return dispersed.clouds, dispersed


def _row_lags(scenario: Scenario, index: int) -> np.ndarray:
    """Seconds after the frame's time at which each row is seen."""
    rows = np.arange(scenario.shape[0]) - (scenario.shape[0] - 1) / 2
    return rows * scenario.pixel_m / (scenario.scan_speed or np.inf) * (-1) ** index


def _as_scanned(cloud: Cloud, row_lags: np.ndarray, ground: Ground) -> Cloud:
    """Each parcel where it was when the scan passed it, if it had been released by then."""
    lag = np.zeros(cloud.age_s.size)
    for _ in range(4 if row_lags.any() else 0):
        _, row = to_pixels(cloud.position + cloud.velocity * lag, ground)
        lag = np.interp(row, np.arange(row_lags.size), row_lags)
    born = cloud.age_s + lag > 0
    position = cloud.position + cloud.velocity * lag
    return replace(cloud, position=position, age_s=cloud.age_s + lag).part(born)


def lay_out(scenario: Scenario, direction: complex) -> tuple[Ground, Grid, float]:
    """A grid with the source toward its upwind side, and the distance to its far side."""
    rows, cols = scenario.shape
    step = np.array([direction.real, -direction.imag])
    half_chord = 1 / np.max(2 * np.abs(step) / [cols, rows])
    col, row = np.array([cols - 1, rows - 1]) / 2 - 0.65 * half_chord * step
    x, y = transformer(LONLAT, _SITE_CRS).transform(_SITE.x, _SITE.y)
    size = scenario.pixel_m
    corner = (x - (col + 0.5) * size, size, 0.0, y + (row + 0.5) * size, 0.0, -size)
    grid = Grid(scenario.shape, tuple(map(float, corner)), CRS(_SITE_CRS).to_wkt())
    return Ground(grid, (float(col), float(row))), grid, float(1.75 * half_chord * size)
