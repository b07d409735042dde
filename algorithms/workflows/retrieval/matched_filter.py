"""From a radiance product to a methane map."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ...core.column import Ancillary
from ...core.errors import PlumeFluxError
from ...core.feedback import Feedback
from ...core.grid import Window, holds
from ...core.product import Lookup, Product
from ...core.provenance import Provenance
from ...core.table import Field, Table, row_of
from ...core.text import tr
from ...core.user_input import RasterRef, Shape
from ...formats.geotiff import About, Label, write_geotiff
from ...formats.products.delivered import log_to
from ...formats.side_file import Record, write_map
from ...formats.stated_air import air_tags
from ...formats.target import read_target
from ...geometry.shapes import mask_inside
from ...numerics.regions import bounds
from ...retrieval.matched.area import MARGIN
from ...retrieval.matched.retrieve import Retrieved, retrieve
from ...retrieval.matched.solve import Options
from ...retrieval.matched.tiles import OUTSIDE, REASONS
from ...retrieval.matched.window import WINDOWS, Ranges, band_widths, choose_bands
from ...spectroscopy.absorption import TABLE_AIR_MASS, Absorption, absorption, air_mass
from ..geometry.band_mapping import lookup_of
from ..geometry.raw_mask import raw_mask
from .area import window_seeing

_LOWEST_SUN = 85.0


@dataclass(frozen=True)
class Spectral:
    """The bands to use, and what decides the target in them."""

    window: str = "narrow"
    start_nm: float | None = None
    end_nm: float | None = None
    solar_zenith: float | None = None
    view_zenith: float | None = None
    target_file: Path | None = None

    @property
    def ranges(self) -> Ranges:
        """The limits move the window's outer ends. Its gaps for water stay."""
        lows, highs = zip(*WINDOWS[self.window])
        start, end = self.start_nm or lows[0], self.end_nm or highs[-1]
        spans = zip((start, *lows[1:]), (*highs[:-1], end))
        return tuple((max(low, start), min(high, end)) for low, high in spans)


@dataclass(frozen=True, eq=False)
class MethaneMap:
    product: Product
    centre_nm: np.ndarray
    gas: Absorption
    air_mass: float
    found: Retrieved
    source: RasterRef | None = None  # where the product is
    lookup: Lookup | None = None  # if it has been needed already
    kept: Window | None = None  # the part of the look-up table that goes on the map

    @property
    def is_partial(self) -> bool:
        return bool(self.found.reason.max() == OUTSIDE)

    def surrounds(self, shape: Shape) -> bool:
        """Whether all was filtered that lies in the shape, or near enough to be its background."""
        window = window_seeing([shape], self.product, self.lookup)
        if window is None:
            return False
        around = tuple(slice(max(span.start - MARGIN, 0), span.stop + MARGIN) for span in window)
        box = self.lookup and bounds(mask_inside([shape], self.lookup.grid), MARGIN)
        on_the_map = not (self.kept and box) or holds(self.kept, box)
        return on_the_map and OUTSIDE not in self.found.reason[around]

    def cut_to(self, area: Sequence[Shape]) -> MethaneMap:
        """Where only part of the cube was filtered, its map need not be whole either."""
        if not (self.lookup and self.is_partial):
            return self
        return replace(self, kept=bounds(mask_inside(area, self.lookup.grid)))

    def write(
        self, path: Path, what: str, provenance: Provenance, lookup: Lookup | None = None
    ) -> None:
        """``what`` is a field of ``Retrieved``. With a look-up table it goes on the map."""
        reasons = (*REASONS, "outside the area") if self.is_partial else REASONS
        name, units = {
            "enhancement": ("CH4 enhancement", "ppm m"),
            "uncertainty": ("CH4 uncertainty, one standard deviation", "ppm m"),
            "sensitivity": ("sensitivity", "1"),
            "reason": (", ".join(f"{code} {word}" for code, word in enumerate(reasons)), "code"),
        }[what]
        values = getattr(self.found, what).astype(np.float32, copy=False)
        tags = {
            "SENSOR": self.product.sensor,
            "AIR_MASS": f"{self.air_mass:.3f}",
            "BANDS_USED_NM": " ".join(f"{centre:.1f}" for centre in self.centre_nm),
            **air_tags(units),
        }
        about = About(
            lookup.grid if lookup else self.product.grid, provenance, self.product.time, tags
        )
        values = lookup.apply(values) if lookup else values
        if what != "enhancement":
            write_geotiff(path, [(Label(name, units), values)], about)
            return
        record = Record(units, raw_shape=self.product.shape)
        if self.source:
            record = record.with_radiance(self.source, self.product)
        write_map(path, Label(name, units), values, self._ancillary(lookup), about, record)

    def _ancillary(self, lookup: Lookup | None) -> Ancillary:
        known = Ancillary(self.found.uncertainty, self.found.sensitivity, self.found.brightness)
        if lookup is None:
            return known
        places = np.indices(self.product.shape, np.float32, sparse=True)
        line, sample = np.broadcast_arrays(*places)
        return replace(known, line=line, sample=sample).changed(lookup.apply)

    def write_mapped(self, path: Path, provenance: Provenance, feedback: Feedback) -> None:
        lookup = self.lookup or lookup_of(self.product, feedback)
        if not (self.product.grid or lookup):
            raise PlumeFluxError(
                tr(
                    "{file} does not say where its pixels lie, so it cannot be put on the map. "
                    "Put its GLT or LOC file beside it. Or run the matched filter without MAPPED, "
                    "and geolocate the result.",
                    file=self.product.name,
                )
            )
        if lookup and self.kept:
            lookup = Lookup(
                lookup.line[self.kept], lookup.sample[self.kept], lookup.grid.crop(self.kept)
            )
        if lookup and self.is_partial:
            seen = lookup.apply(self.found.reason.astype(np.float32)) < OUTSIDE
            lookup = replace(lookup, line=np.where(seen, lookup.line, -1))
        self.write(path, "enhancement", provenance, lookup)

    def target_table(self) -> Table:
        fields = [
            Field("wavelength", float, "nm"),
            Field("absorption", float, "d ln L per ppm m"),
            Field("fitted_0_16000", float, "d ln L per ppm m"),
        ]
        rows = np.column_stack([self.centre_nm, self.gas.slope, self.gas.fitted]).tolist()
        return Table(fields, [row_of(fields, row) for row in rows])


def map_methane(
    product: Product,
    spectral: Spectral,
    options: Options,
    feedback: Feedback,
    source: RasterRef | None = None,
    plume: Sequence[Shape] = (),
    area: Sequence[Shape] = (),
) -> MethaneMap:
    """``source`` is where the product is. ``plume`` is kept out of the statistics.

    With an ``area``, the images keep their size, but only the detectors that see it are filtered.
    """
    feedback.note(
        tr(
            "{file} is read as {sensor}: {lines} lines of {samples} samples.",
            file=product.name,
            sensor=product.sensor,
            lines=product.shape[0],
            samples=product.shape[1],
        )
    )
    log_to(product, feedback)
    bands = choose_bands(product, spectral.ranges, options.method == "lognormal", feedback)
    centre = product.wavelengths_nm[bands]
    sun, path = _geometry(product, spectral, feedback)
    if spectral.target_file:
        gas = Absorption.linear(read_target(spectral.target_file, centre, feedback))
    else:
        gas = absorption(centre, band_widths(product, bands, feedback), path)
    known = _known_gas(plume, product, feedback.part(0, 0)) if plume else None
    lookup = lookup_of(product, feedback.part(0, 0)) if area else None
    wanted = window_seeing(area, product, lookup) if area else None
    if area and wanted is None:
        raise PlumeFluxError(
            tr(
                "The Area holds no pixel of {file}. Check its CRS. If the product does not say "
                "where its pixels lie, draw it on its own image.",
                file=product.name,
            )
        )
    found = retrieve(product, bands, gas, sun, options, feedback, known, wanted)
    if product.time is None:
        feedback.note(tr("{file} does not state when it was acquired.", file=product.name))
    return MethaneMap(product, centre, gas, path, found, source, lookup)


def _known_gas(plume: Sequence[Shape], product: Product, feedback: Feedback) -> np.ndarray:
    mask = raw_mask(plume, product, feedback)
    if not mask.any():
        raise PlumeFluxError(
            tr(
                "The Plume polygons hold no pixel of {file}. Check their CRS. If the product does "
                "not say where its pixels lie, draw them on its own image.",
                file=product.name,
            )
        )
    feedback.note(tr("The Plume polygons hold {count} pixels.", count=np.count_nonzero(mask)))
    return mask


def _geometry(product: Product, spectral: Spectral, feedback: Feedback) -> tuple[float, float]:
    """The solar zenith angle and the air mass."""
    sun, view = spectral.solar_zenith, spectral.view_zenith
    if sun is None or view is None:
        own_sun, own_view = product.zeniths() or (None, 0.0)
        sun, view = own_sun if sun is None else sun, own_view if view is None else view
    if sun is None:
        sun = math.degrees(math.acos(1 / (TABLE_AIR_MASS - 1)))
        text = tr(
            "{file} comes without the sun's angle, so the air mass is taken as {air_mass:.2f}. "
            "Under a low sun that overstates the methane: set SOLAR_ZENITH.",
            file=product.name,
            air_mass=air_mass(sun, view),
        )
        if product.sensor.startswith(("EMIT", "AVIRIS")):
            advice = tr("Or keep its OBS file beside it, under the names that both came with.")
            feedback.warn(f"{text} {advice}")
        else:
            feedback.note(text)
    elif not (0 <= sun <= _LOWEST_SUN and 0 <= view <= _LOWEST_SUN):
        raise PlumeFluxError(
            tr(
                "{file} has the sun at {sun:.0f} and the sensor at {view:.0f} degrees from the "
                "zenith, beyond the limit of {limit:.0f}. If that is wrong, set SOLAR_ZENITH and "
                "VIEW_ZENITH.",
                file=product.name,
                sun=sun,
                view=view,
                limit=_LOWEST_SUN,
            )
        )
    else:
        feedback.note(
            tr(
                "The air mass is {air_mass:.2f}: sun {sun:.1f} and view {view:.1f} degrees from "
                "the zenith.",
                air_mass=air_mass(sun, view),
                sun=sun,
                view=view,
            )
        )
    return sun, air_mass(sun, view)
