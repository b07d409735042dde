"""The file that says where and when each raw pixel was seen."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..core.clock import Clock, moment_of
from ..core.cycles import unwrap
from ..core.errors import PlumeFluxError
from ..core.product import Lookup, Product
from ..core.provenance import Provenance
from ..core.quantities import SECONDS
from ..core.text import tr
from ..core.times import format_moment, parse_epoch
from ..core.user_input import RasterRef
from .dataset import unknown_unit
from .geotiff import About, Label, new_geotiff
from .products.opening import open_product

_TRACK_TAG = "PLATFORM_TRACK"  # JSON rows of line, longitude, latitude and altitude
_MOST_KNOTS = 500


@dataclass(frozen=True, eq=False)
class Flown:
    """For each line."""

    clock: Clock | None
    platform: np.ndarray | None  # (lines, 3): longitude, latitude, altitude in the ground's datum


def time_band(clock: Clock) -> tuple[Label, np.ndarray]:
    if not clock.dated:
        return Label("time", "s"), clock.seconds
    epoch = np.floor(np.nanmin(clock.seconds))
    return Label("time", f"s since {format_moment(moment_of(epoch))}"), clock.seconds - epoch


def write_location(
    path: Path,
    shape: tuple[int, int],
    blocks: Iterable[np.ndarray],
    clock: Clock | None,
    platform: np.ndarray,
    provenance: Provenance,
) -> None:
    """``clock`` and ``platform`` are as in ``Flown``."""
    labels = [Label("longitude", "degrees"), Label("latitude", "degrees"), Label("height", "m")]
    known = np.flatnonzero(np.isfinite(platform[:, 0]))
    knots = known[np.unique(np.linspace(0, known.size - 1, _MOST_KNOTS).astype(int))]
    track = np.column_stack([knots, platform[knots]]).round(7).tolist()
    start = None
    if clock:
        label, seconds = time_band(clock)
        labels.append(label)
        start = moment_of(np.nanmin(clock.seconds)) if clock.dated else None
    about = About(None, provenance, start, {_TRACK_TAG: json.dumps(track, separators=(",", ":"))})
    with new_geotiff(path, shape, len(labels), about, np.float64) as file:
        for index, label in enumerate(labels):
            file.label(index, label)
        top = 0
        for block in blocks:
            for index, values in enumerate(block):
                file.write(index, values, top)
            if clock:
                own = seconds[top : top + block.shape[1], None]
                file.write(3, np.broadcast_to(own, block.shape[1:]), top)
            top += block.shape[1]


def open_location(ref: RasterRef, image: Product) -> Product:
    location = open_product(ref)
    if location.shape != image.shape or len(location.bands.names) < 2:
        raise PlumeFluxError(
            tr(
                "{file} is not the location of {image}: that needs bands of longitude and "
                "latitude, {lines} lines by {samples} samples. Run Geolocate on the image.",
                file=location.name,
                image=image.name,
                lines=image.shape[0],
                samples=image.shape[1],
            )
        )
    return location


def read_flown(location: Product) -> Flown:
    lines, samples = location.shape
    clock = platform = None
    band = next(
        (i for i, name in enumerate(location.bands.names) if re.fullmatch("(?i)time", name)), 0
    )
    if band:
        middle = slice(samples // 2, samples // 2 + 1)
        blocks = ((slice(top, min(top + 512, lines)), middle) for top in range(0, lines, 512))
        ticks = np.concatenate([location.window(own, np.array([band])).ravel() for own in blocks])
        unit, _, since = location.bands.units[band].partition("since")
        scale, epoch = SECONDS.get(unit or "s"), parse_epoch(since)
        if not scale:
            raise unknown_unit(location.name, "time", unit)
        clock = Clock(
            scale * ticks.astype(float) + (epoch.timestamp() if epoch else 0), bool(epoch)
        )
    if _TRACK_TAG in location.tags:
        line, *track = np.array(json.loads(location.tags[_TRACK_TAG])).T
        track[0] = unwrap(track[0])
        platform = np.stack([np.interp(np.arange(lines), line, each) for each in track], axis=1)
    return Flown(clock, platform)


def read_glt(ref: RasterRef, image: Product) -> Lookup:
    file = open_product(ref)
    glt: Lookup | None
    if file.grid and file.grid.crs and len(file.bands.names) == 2:
        sample, line = file.values(np.arange(2))
        glt = Lookup.from_glt(sample, line, file.grid)
    else:
        glt = file.glt()
    if glt is None or not glt.fits(image.shape):
        raise PlumeFluxError(
            tr(
                "{file} is not a GLT for {image}. That is a georeferenced raster of two bands: the "
                "sample (1 to {samples}) and the line (1 to {lines}).",
                file=file.name,
                image=image.name,
                lines=image.shape[0],
                samples=image.shape[1],
            )
        )
    return glt
