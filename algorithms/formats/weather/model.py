"""A weather model's fields, read only around the places and times that are asked for."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np

from ...core.clock import moment_of
from ...core.cycles import unwrap
from ...core.errors import PlumeFluxError
from ...core.text import tr
from ...core.times import format_moment

NEAREST_S = 1800.0  # A lone time step stands for this long before and after it.
_LONGEST_STEP_S = 6 * 3600.0

#: One of u, v, t, q, z, sp, lnsp and blh; and one of surface, height, pressure and model,
#: or isobar for a few pressure levels that are too far apart to make a profile.
Key = tuple[str, str]


@dataclass(frozen=True, eq=False)
class Mesh:
    shape: tuple[int, int]
    place: Callable[[float, float], tuple[float, float]]  # lon, lat to row, column; NaN outside
    extent: str  # for messages
    turn: Callable[[float, float], float] | None = None  # radians from true north to the grid's

    @classmethod
    def regular(cls, lon: np.ndarray, lat: np.ndarray) -> Mesh:
        lon = unwrap(lon)
        around = lon.size > 2 and abs(np.ptp(lon) + abs(lon[1] - lon[0]) - 360) < 1e-3
        closed = np.append(lon, lon[0] + 360) if around else lon

        def index(axis: np.ndarray, value: float) -> float:
            order = np.argsort(axis)
            # A file of one point serves a cell of ERA5's size.
            slack = 0.13 if axis.size == 1 else 1e-3
            inside = axis.min() - slack <= value <= axis.max() + slack
            return float(np.interp(value, axis[order], order)) if inside else np.nan

        def place(x: float, y: float) -> tuple[float, float]:
            middle = (closed.min() + closed.max()) / 2
            return index(lat, y), index(closed, x + 360 * round((middle - x) / 360))

        return cls((lat.size, lon.size), place, extent_of(lon, lat))


def extent_of(lon: np.ndarray, lat: np.ndarray) -> str:
    return tr(
        "longitude {west:g} to {east:g} and latitude {south:g} to {north:g}",
        west=np.nanmin(lon),
        east=np.nanmax(lon),
        south=np.nanmin(lat),
        north=np.nanmax(lat),
    )


@dataclass(frozen=True, eq=False)
class Series:
    """One quantity in SI units. Levels are metres, pascals or the model's own numbers."""

    file: str
    mesh: Mesh
    times: np.ndarray
    levels: np.ndarray
    read: Callable[[int, int, int], np.ndarray]  # time, row and column to (levels,)
    _seen: dict[tuple[int, int, int], np.ndarray] = field(default_factory=dict)

    @classmethod
    def joined(cls, parts: list[Series]) -> Series:
        """Of one grid and the same levels. Where times repeat, the first serves."""
        steps = [(part, step) for part in parts for step in range(part.times.size)]
        times, first = np.unique(np.concatenate([p.times for p in parts]), return_index=True)

        def read(index: int, row: int, col: int) -> np.ndarray:
            part, step = steps[first[index]]
            return part.read(step, row, col)

        return cls(parts[0].file, parts[0].mesh, times, parts[0].levels, read)

    def steps(self, seconds: float) -> list[tuple[int, float]]:
        """The time steps around a moment, with their weights."""
        order = np.argsort(self.times)
        times = self.times[order]
        after = int(np.searchsorted(times, seconds))
        nearest = int(np.argmin(np.abs(times - seconds)))
        apart = abs(times[nearest] - seconds)
        inside = 0 < after < times.size
        if apart >= 1 and inside and times[after] - times[after - 1] <= _LONGEST_STEP_S:
            share = float((seconds - times[after - 1]) / (times[after] - times[after - 1]))
            return [(int(order[after - 1]), 1 - share), (int(order[after]), share)]
        if apart < 1 or (apart <= NEAREST_S and (inside or times.size == 1)):
            return [(int(order[nearest]), 1.0)]
        raise PlumeFluxError(
            tr(
                "The time {time} is outside {file}, which has {count} step(s) from {first} to "
                "{last}. Check the time, which is in UTC, or download the hours around it.",
                time=format_moment(moment_of(seconds)),
                file=self.file,
                count=times.size,
                first=format_moment(moment_of(times[0])),
                last=format_moment(moment_of(times[-1])),
            )
        )

    def at(self, lon: float, lat: float, seconds: float) -> np.ndarray:
        """Bilinear in space and linear in time. Points without data, as at sea, are passed over."""
        row, col = self.mesh.place(lon, lat)
        if np.isnan(row + col):
            raise PlumeFluxError(
                tr(
                    "Longitude {lon:.4f}, latitude {lat:.4f} is outside {file}, which covers "
                    "{extent}. Check the place, or download a wider area.",
                    lon=lon,
                    lat=lat,
                    file=self.file,
                    extent=self.mesh.extent,
                )
            )
        total, cover = np.zeros((2, self.levels.size))
        for step, share in self.steps(seconds):
            for down, right in np.ndindex(2, 2):
                weight = share * abs(1 - down - row % 1) * abs(1 - right - col % 1)
                if weight > 1e-9:
                    cell = step, int(row) + down, (int(col) + right) % self.mesh.shape[1]
                    if cell not in self._seen:
                        self._seen[cell] = self.read(*cell)
                    total += weight * np.nan_to_num(self._seen[cell])
                    cover += weight * np.isfinite(self._seen[cell])
        return np.where(cover > 0.2, total, np.nan) / cover.clip(0.2)


@dataclass(eq=False)
class Model:
    name: str
    series: dict[Key, list[Series]] = field(default_factory=dict)

    def add(self, key: Key, series: Series) -> None:
        self.series.setdefault(key, []).append(series)

    def join_times(self) -> None:
        """A download may have a file for each day."""
        for key, own in self.series.items():
            alike: dict[object, list[Series]] = {}
            for each in own:
                kind = each.file, each.mesh.shape, each.mesh.extent, each.levels.tobytes()
                alike.setdefault(kind, []).append(each)
            self.series[key] = [Series.joined(parts) for parts in alike.values()]

    def has_wind(self, *kinds: str) -> bool:
        return any(("u", kind) in self.series and ("v", kind) in self.series for kind in kinds)

    def profile(self, key: Key, lon: float, lat: float, seconds: float) -> dict[float, float]:
        """The value on each level that has one."""
        return {
            float(level): float(value)
            for series in self.series.get(key, [])
            for level, value in zip(series.levels, series.at(lon, lat, seconds))
            if np.isfinite(value)
        }

    def surface(self, name: str, lon: float, lat: float, seconds: float) -> float | None:
        return next(iter(self.profile((name, "surface"), lon, lat, seconds).values()), None)
