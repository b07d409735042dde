"""One pitching flight line to timed frames on one grid."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from ...core.clock import Clock, moment_of
from ...core.column import Platform
from ...core.errors import PlumeFluxError
from ...core.feedback import Feedback
from ...core.product import Product
from ...core.provenance import Provenance
from ...core.text import tr
from ...core.user_input import Place, RasterRef
from ...formats.geotiff import About
from ...formats.location import Flown, open_location, read_flown
from ...formats.products.opening import open_product
from ...formats.products.plain import positions_in
from ...geometry.crs import ELLIPSOID
from ...geometry.source import locate
from ...geometry.swath import Spacing, Swath, lay_out, two_digits
from ...geometry.views import find_views, progress, seen_again
from .band_mapping import Layer, carried_with, layers_of, tags_of, time_layer, write_mapped
from .geolocate import Timing
from .orthorectify import Mapping, uncertainty_layers

_LEAST_REVERSAL = 20  # pixels
_MARGIN = 0.2  # of the ground seen again, kept before and after it


@dataclass(frozen=True)
class ViewsJob:
    raster: RasterRef
    location: RasterRef
    timing: Timing | None = None
    mapping: Mapping = field(default_factory=Mapping)
    source: Place | None = None
    least_reversal_m: float | None = None
    plume_height_m: float | None = None


@dataclass(frozen=True, eq=False)
class View:
    name: str
    swath: Swath
    seconds: float
    platform: Platform | None


@dataclass(frozen=True, eq=False)
class Views:
    product: Product
    layers: list[Layer]
    method: str
    clock: Clock
    views: list[View]

    def write(self, folder: Path, provenance: Provenance, feedback: Feedback) -> None:
        carried = carried_with(self.product, feedback)
        for view, part in feedback.each(self.views):
            tags = tags_of(self.product) | (view.platform.as_tags() if view.platform else {})
            tags.pop("ACQUISITION_TIME", None)
            time = moment_of(view.seconds) if self.clock.dated else None
            about = About(view.swath.grid, provenance, time, tags)
            write_mapped(
                folder / view.name, view.swath, self.layers, self.method, about, part, carried
            )


def split_views(job: ViewsJob, feedback: Feedback) -> Views:
    product = open_product(job.raster)
    location = open_location(job.location, product)
    flown, clock = _flown(job, location, feedback)
    positions = positions_in(location)
    spacing = Spacing.of(positions)
    size = job.mapping.pixel_size or two_digits(spacing.across)
    swath = lay_out(positions, spacing, job.mapping.crs, size, feedback)
    stretches = _stretches(swath, spacing, job, product.name)
    corners = np.concatenate(
        [swath.pixels[:, lines][..., [0, -1]].reshape(2, -1) for lines in stretches], 1
    )
    corners = corners[:, np.isfinite(corners[0])]
    window = swath.grid.window_around(corners[0], corners[1], margin=1)
    views = []
    for number, lines in enumerate(stretches, 1):
        platform = _platform(flown, clock, location, lines, job.plume_height_m)
        seconds = clock.seconds[lines]
        name = f"view{number:0{len(str(len(stretches)))}}.tif"
        views.append(View(name, swath.part(lines, window), float(np.nanmean(seconds)), platform))
        feedback.note(
            tr(
                "{name}: lines {first} to {last}, from {start} to {end}.",
                name=name,
                first=lines.start + 1,
                last=lines.stop,
                start=clock.describe(np.nanmin(seconds)),
                end=clock.describe(np.nanmax(seconds)),
            )
        )
    if views[0].platform is None:
        feedback.warn(
            tr("Without Navigation, the frames lack the platform's geometry for parallax.")
        )
    layers = layers_of(product, np.arange(len(product.bands.names)), feedback)
    layers = [*layers, *uncertainty_layers(job.mapping, product, feedback), time_layer(clock)]
    return Views(product, layers, job.mapping.method, clock, views)


def _flown(job: ViewsJob, location: Product, feedback: Feedback) -> tuple[Flown, Clock]:
    flown = read_flown(location)
    # What Geolocate stored already allows for the line times and offsets that it was given.
    if job.timing and (flown.clock is None or flown.platform is None):
        poses = job.timing.poses(location, feedback)
        flown = Flown(poses.clock or flown.clock, poses.position)
    if flown.clock is None:
        raise PlumeFluxError(
            tr(
                "{file} does not say when each line was seen. Give Navigation with times in it.",
                file=location.name,
            )
        )
    return flown, flown.clock


def _stretches(swath: Swath, spacing: Spacing, job: ViewsJob, name: str) -> list[slice]:
    """The lines of each view, cut to the ground that is seen again."""
    distance = progress(swath.pixels)
    cell_m = spacing.across / np.nanmedian(np.hypot(*np.diff(swath.pixels[:, ::10], axis=2)))
    least = job.least_reversal_m and job.least_reversal_m / cell_m
    views = find_views(distance, least, _LEAST_REVERSAL * spacing.across / cell_m)
    if job.source:
        point = np.array(locate(job.source, swath.grid, name))[:, None, None]
        step = 1 + swath.pixels.shape[2] // 100
        nearest = np.fmin.reduce(np.hypot(*(swath.pixels[..., ::step] - point)), axis=1)
        there = distance[np.nanargmin(nearest)]
        views = [view for view in views if distance[view].min() <= there <= distance[view].max()]
    if len(views) < 2:
        raise PlumeFluxError(
            tr(
                "{file} sees {what} only once: the scan does not reverse over it. Use Orthorectify "
                "for a level flight line.",
                file=name,
                what=tr("the source") if job.source else tr("the ground"),
            )
        )
    low, high = seen_again(distance, views)
    kept = np.abs(distance - (low + high) / 2) <= (0.5 + _MARGIN) * (high - low)
    lines = [view.start + np.flatnonzero(kept[view]) for view in views]
    return [slice(int(own[0]), int(own[-1]) + 1) for own in lines]


def _platform(
    flown: Flown, clock: Clock, location: Product, lines: slice, plume_height_m: float | None
) -> Platform | None:
    if flown.platform is None or len(location.bands.names) < 3:
        return None
    known = np.isfinite(flown.platform[lines, 0] + clock.seconds[lines])
    track, seconds = flown.platform[lines][known], clock.seconds[lines][known]
    heading, _, metres = ELLIPSOID.inv(*track[0, :2], *track[-1, :2])
    ground = np.nanmean(location.window((lines, slice(0, location.shape[1])), np.array([2])))
    return Platform(
        float(metres / (seconds[-1] - seconds[0])),
        float(track[:, 2].mean() - ground),
        heading % 360,
        plume_height_m,
    )
