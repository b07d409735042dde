"""A raster in its sensor's geometry, or on a rotated grid, to a north-up map."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np
from pyproj import CRS

from ...core.errors import PlumeFluxError
from ...core.feedback import Feedback
from ...core.grid import Grid
from ...core.product import Lookup, Positions, Product
from ...core.provenance import Provenance
from ...core.text import tr
from ...core.user_input import RasterRef, Surface
from ...formats.geotiff import About
from ...formats.location import open_location, read_flown, read_glt
from ...formats.products.opening import open_product
from ...formats.products.plain import positions_in
from ...geometry.swath import Spacing, Swath, lay_out, on_own_grid, positions_of
from .band_mapping import (
    Layer,
    bands_between,
    carried_with,
    layers_of,
    tags_of,
    time_layer,
    write_glt,
    write_mapped,
)


@dataclass(frozen=True)
class Mapping:
    """The map to make, and what goes on it besides the input's bands."""

    crs: str | None = None
    pixel_size: float | None = None
    method: str = "conservative"
    uncertainty: RasterRef | None = None


@dataclass(frozen=True)
class OrthoJob:
    raster: RasterRef
    location: RasterRef | None = None
    glt: RasterRef | None = None
    mapping: Mapping = field(default_factory=Mapping)
    surface: Surface = field(default_factory=Surface)  # for RPCs
    bin_lines: int = 1  # 0 for as many as make a pixel square
    add_time: bool = False
    wavelengths: tuple[float | None, float | None] = (None, None)


@dataclass(frozen=True, eq=False)
class Placed:
    product: Product
    swath: Swath
    glt: Lookup | None  # If there is one, the swath is its grid.
    layers: list[Layer]
    method: str

    def write(self, path: Path, provenance: Provenance, feedback: Feedback) -> None:
        about = About(self.swath.grid, provenance, self.product.time, tags_of(self.product))
        carried = carried_with(self.product, feedback)
        write_mapped(path, self.swath, self.layers, self.method, about, feedback, carried, self.glt)

    def write_glt(self, path: Path, provenance: Provenance, feedback: Feedback) -> None:
        write_glt(path, self.swath, self.glt, About(self.swath.grid, provenance), feedback)


def place(job: OrthoJob, feedback: Feedback) -> Placed:
    product = open_product(job.raster)
    layers = layers_of(product, bands_between(product, *job.wavelengths), feedback)
    layers += uncertainty_layers(job.mapping, product, feedback)
    if job.add_time:
        clock = read_flown(open_location(job.location, product)).clock if job.location else None
        if clock is None:
            raise PlumeFluxError(
                tr("A time band needs a Location with times in it, as Geolocate writes it.")
            )
        layers.append(time_layer(clock))
    positions, glt = _geometry(product, job, feedback)
    spacing, mapping = Spacing.of(positions), job.mapping
    own = glt.grid if glt else None if job.location else product.grid
    if own and mapping.pixel_size is None and _serves(own, mapping.crs):
        return Placed(product, on_own_grid(own), glt, layers, "nearest")
    count = 1 if own else job.bin_lines or max(round(spacing.across / spacing.along), 1)
    spacing = replace(spacing, along=spacing.along * count)
    swath = lay_out(positions, spacing, mapping.crs, mapping.pixel_size, feedback)
    if count > 1:
        swath = swath.binned(count)
        feedback.note(tr("Lines are averaged {count} at a time.", count=count))
    feedback.note(
        tr(
            "Pixels of {along:.3g} m along and {across:.3g} m across the track go on to cells of "
            "{size:.4g} in {crs}.",
            along=spacing.along,
            across=spacing.across,
            size=-swath.grid.transform[5],
            crs=CRS(swath.grid.crs).name,
        )
    )
    return Placed(product, swath, glt, layers, mapping.method)


def uncertainty_layers(mapping: Mapping, image: Product, feedback: Feedback) -> list[Layer]:
    if mapping.uncertainty is None:
        return []
    errors = open_product(mapping.uncertainty)
    if errors.shape != image.shape:
        raise PlumeFluxError(
            tr(
                "{file} is not the size of {image}. Give the uncertainty of that same image.",
                file=errors.name,
                image=image.name,
            )
        )
    return layers_of(errors, np.arange(1), feedback, errors=True)


def _geometry(
    product: Product, job: OrthoJob, feedback: Feedback
) -> tuple[Positions, Lookup | None]:
    if job.location and job.glt:
        raise PlumeFluxError(tr("Both Location and GLT are given. Keep one of them."))
    if job.location:
        other = open_location(job.location, product)
        own = other.positions(job.surface) if len(other.bands.names) > 4 else None
        return own or positions_in(other), None
    glt = read_glt(job.glt, product) if job.glt else None
    if glt is None:
        if product.grid and product.grid.crs:
            return positions_of(product.grid, product.name), None
        if positions := product.positions(job.surface):
            feedback.note(tr("The positions are from {file}.", file=positions.name))
            return positions, None
        glt = product.glt()
    if glt is None:
        raise PlumeFluxError(
            tr(
                "{file} does not say where its pixels lie. Set Location to the output of "
                "Geolocate or to the product that it came from, or set GLT.",
                file=product.name,
            )
        )
    return positions_of(glt.grid, product.name), glt


def _serves(grid: Grid, crs: str | None) -> bool:
    """Whether a grid is already what was asked for, so that nothing need be resampled."""
    _, width, shear, _, tilt, height = grid.transform
    own = CRS(grid.crs)
    fitting = own.equals(crs, ignore_axis_order=True) if crs else bool(own.utm_zone)
    return fitting and shear == tilt == 0 and width > 0 > height
