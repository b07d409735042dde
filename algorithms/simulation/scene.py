"""Frames of a simulated plume, with the truth beside them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime, timedelta, timezone

import numpy as np
from pyproj import CRS
from scipy import ndimage

from ..core.clock import moment_of
from ..core.column import ColumnMap, Frames
from ..core.errors import PlumeFluxError
from ..core.feedback import Feedback
from ..core.grid import Grid
from ..core.text import tr
from ..core.units import SECONDS_PER_HOUR, Atmosphere
from ..core.user_input import Place
from ..core.wind import Velocity
from ..geometry.crs import WGS84, transformer
from ..geometry.ground import Ground
from .aloft import Air, Dispersed, disperse
from .clutter import ground_clutter, smeared
from .dispersion import Cloud, mass_mean, release
from .gusts import Record
from .sources import Changes, Source
from .weather import PLANAR, WEATHERS

_SITE = Place(-111.7853, 32.8196, WGS84, "simulated source")
_SITE_CRS = "EPSG:32612"
START = datetime(2025, 1, 26, 18, 36, 45, tzinfo=timezone.utc)
_SMEAR_CELL = (2, 4)
_SCAN_STRIPS = 4
_LATELY_S = 180.0
_PARCEL_GROWTH = 0.012  # a parcel's own width for each metre travelled


@dataclass(frozen=True)
class Scenario:
    """The defaults follow the Casa Grande release of Eastwood et al."""

    rate_kg_h: float = 150.0
    wind_speed: float = 4.0
    wind_from_deg: float = 185.0
    turbulence: float = 0.11  # the eddies' standard deviation over the wind speed
    times: tuple[float, ...] = (0.0, 15.0, 27.0)
    pixel_m: float = 2.5
    shape: tuple[int, int] = (656, 345)
    noise_ppm_m: float = 55.0
    clutter_ppm_m: float = 22.0
    smear: bool = True  # of every second frame
    scan_speed: float | None = None  # m/s of a pushbroom along the columns, back and forth
    misregistration_px: float = 0.0  # standard deviation, of every frame after the first
    seed: int = 0
    weather: str = PLANAR  # or a key of WEATHERS, for which the wind is the one at 10 m
    # These need such a weather.
    record: Record | None = None  # replaces the wind's speed, and its direction if it has one
    source_height_m: float = Source.height_m
    source_radius_m: float = 0.0
    rate_changes: Changes = ()
    others: tuple[Source, ...] = ()
    roughness_m: float = 0.05
    layer_height_m: float = 800.0

    @property
    def sources(self) -> tuple[Source, ...]:
        size = self.source_radius_m, self.source_height_m
        return Source(0.0, 0.0, self.rate_kg_h, *size, self.rate_changes), *self.others

    @property
    def true_rate(self) -> float:
        """The main source's mean, from the first frame to the last."""
        return self.sources[0].mean_rate(self.times[0], self.times[-1])

    @property
    def start(self) -> datetime:
        stated = self.record.first_frame if self.record else None
        return START if stated is None else moment_of(stated)

    @property
    def wind(self) -> complex:
        """Its direction lays out the scene."""
        if self.record and self.record.from_deg:
            lately = np.linspace(self.times[0] - _LATELY_S, self.times[-1], 200)
            return complex(self.record.velocity(lately, 0).mean()) or 1j
        toward = Velocity.toward(self.wind_from_deg + 180, self.wind_speed)
        return complex(toward.east, toward.north)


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


def parcel_kg(cloud: Cloud, scenario: Scenario) -> float:
    """The mass of what ``render`` counts as one."""
    rate = scenario.rate_kg_h if cloud.rate_kg_h is None else 1.0
    return rate / SECONDS_PER_HOUR * cloud.parcel_s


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
    x, y = transformer(WGS84, _SITE_CRS).transform(_SITE.x, _SITE.y)
    size = scenario.pixel_m
    corner = (x - (col + 0.5) * size, size, 0.0, y + (row + 0.5) * size, 0.0, -size)
    grid = Grid(scenario.shape, tuple(map(float, corner)), CRS(_SITE_CRS).to_wkt())
    return Ground(grid, (float(col), float(row))), grid, float(1.75 * half_chord * size)


def to_pixels(position: np.ndarray, ground: Ground) -> tuple[np.ndarray, np.ndarray]:
    offset = np.linalg.solve(ground.jacobian, np.array([position.real, position.imag]))
    return offset[0] + ground.origin[0], offset[1] + ground.origin[1]


def render(col: np.ndarray, row: np.ndarray, cloud: Cloud, scenario: Scenario) -> np.ndarray:
    """Parcels in each pixel. Each is a Gaussian that widens with age, drawn in classes of width."""
    grown = _PARCEL_GROWTH * scenario.wind_speed * cloud.age_s
    width = np.hypot(0.6, (grown if cloud.width_m is None else cloud.width_m) / scenario.pixel_m)
    weight = np.ones(col.size) if cloud.rate_kg_h is None else cloud.rate_kg_h
    classes = np.round(np.log(width / 0.6) / np.log(1.4)).astype(int)
    rows, cols = scenario.shape
    image = np.zeros(scenario.shape)
    for number in np.unique(classes):
        sigma = 0.6 * 1.4**number
        pad = int(4 * sigma) + 2
        own = (classes == number) & (col > -pad) & (col < cols + pad)
        own &= (row > -pad) & (row < rows + pad)
        if not own.any():
            continue
        left, top = int(col[own].min()) - pad, int(row[own].min()) - pad
        x, y = col[own] - left, row[own] - top
        patch = np.zeros((int(y.max()) + pad + 1, int(x.max()) + pad + 1))
        for dy, dx in np.ndindex(2, 2):
            share = np.abs(1 - dx - x % 1) * np.abs(1 - dy - y % 1)
            np.add.at(patch, (y.astype(int) + dy, x.astype(int) + dx), share * weight[own])
        patch = ndimage.gaussian_filter(patch, sigma, mode="constant")
        seen = patch[max(-top, 0) : max(rows - top, 0), max(-left, 0) : max(cols - left, 0)]
        image[max(top, 0) :, max(left, 0) :][: seen.shape[0], : seen.shape[1]] += seen
    return image
