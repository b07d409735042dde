"""Giving a column map its uncertainty, its sensitivity and the way back to its radiance.

What the user names comes first, then a band of the map itself, then what is found beside it.
"""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from datetime import timedelta
from functools import cached_property
from pathlib import Path

import numpy as np
from osgeo import gdal

from ..core.column import Ancillary, ColumnMap
from ..core.errors import PlumeFluxError
from ..core.feedback import Feedback
from ..core.grid import Grid, Window
from ..core.product import Lookup
from ..core.text import tr
from ..core.units import COLUMN_UNITS, Atmosphere, recognise_units
from ..core.user_input import RasterRef
from .carried import Carried, carried_by, has_published_sensitivity
from .dataset import metadata_of, stated_units
from .planes import Plane, RawPlaces, places_in, plane_of
from .products.opening import open_product
from .side_file import checksum_of

LEAST_SENSITIVITY = 0.05  # below it, a division gives only noise
_MOST_SENSITIVITY = 5.0  # of the median pixel
_FILTER_TAG = "BANDS_USED_NM"  # on all that our matched filter writes, and on our copies of that
_WELL_COVERED = 0.95
_SAME_PASS = timedelta(days=1)  # Some files state only the day, or a local time.


class AncillaryReader:
    """For one band of an open map. ``band_errors`` is the map's own band of uncertainty."""

    def __init__(
        self,
        ref: RasterRef,
        dataset: gdal.Dataset,
        band: int,
        grid: Grid,
        band_errors: Plane | None,
        feedback: Feedback,
    ) -> None:
        self._ref, self._grid, self._feedback, self._errors = ref, grid, feedback, band_errors
        self._carried = carried_by(dataset, feedback) if band == 1 else Carried()
        self._ours = _FILTER_TAG in metadata_of(dataset)
        self._stated = recognise_units(next(iter(stated_units(dataset, band)), ""))

    def complete(self, scene: ColumnMap, window: Window, atmosphere: Atmosphere) -> ColumnMap:
        radiance, raw = self._radiance(scene)
        line = sample = None
        if radiance and raw:
            found = raw.lookup(window)
            line, sample = (
                np.where(found.line < 0, np.float32("nan"), each.astype(np.float32))
                for each in (found.line, found.sample)
            )
            if self._ref.radiance:
                self._check_cover(line, Path(radiance.path).name, scene)
        planes = dict(self._carried.planes)
        if self._errors:
            planes["uncertainty"] = self._errors
        for what in ("uncertainty", "sensitivity"):
            if named := getattr(self._ref, what):
                grid = self._grid
                planes[what] = plane_of(
                    named, what, scene.name, grid.shape, grid, self._feedback, raw
                )
        errors, ground = planes.get("uncertainty"), planes.get("brightness")
        known = Ancillary(
            uncertainty=self._uncertainty(errors, scene, window, atmosphere) if errors else None,
            brightness=ground.read(window) if ground else None,
            line=line,
            sample=sample,
        )
        scene = replace(scene, ancillary=known, radiance=radiance)
        if "sensitivity" in planes:
            return self._with_sensitivity(planes["sensitivity"], scene, window)
        if has_published_sensitivity(scene.name) and not self._ours:
            self._feedback.warn(
                tr(
                    "{file} has no CH4SENS file beside it, so it is not divided by its "
                    "sensitivity. Over dark ground that gives too little methane. Put that file "
                    "there, with the rest of its name alike, or set Sensitivity.",
                    file=scene.name,
                )
            )
        return scene

    def _radiance(self, scene: ColumnMap) -> tuple[RasterRef | None, RawPlaces | None]:
        record, named, name = self._carried.record, self._ref.radiance, scene.name
        if named:
            product = open_product(named)
            if product.bands.centre_nm is None:
                raise PlumeFluxError(
                    tr(
                        "{file} states no wavelengths, so it is not radiance. Give the "
                        "spectrometer's product that {map} was retrieved from.",
                        file=product.name,
                        map=name,
                    )
                )
            if record.checksum and checksum_of(product) == record.checksum:
                return named, self._recorded_places
            if product.time and scene.time and abs(product.time - scene.time) > _SAME_PASS:
                raise PlumeFluxError(
                    tr(
                        "{file} is from another overpass than {map}. Give the product that the "
                        "map was retrieved from, or leave Radiance out.",
                        file=product.name,
                        map=name,
                    )
                )
            return named, places_in(product, name, self._grid, self._feedback)
        for path in record.products:
            with suppress(PlumeFluxError, OSError):
                if checksum_of(open_product(RasterRef(path, record.crs))) == record.checksum:
                    return RasterRef(path, record.crs), self._recorded_places
        if record.products:
            self._feedback.note(
                tr(
                    "The radiance that {file} was retrieved from is no longer at {path}.",
                    file=name,
                    path=record.products[-1],
                )
            )
        return None, self._recorded_places

    @cached_property
    def _recorded_places(self) -> RawPlaces | None:
        planes, shape = self._carried.planes, self._carried.record.raw_shape

        def lookup(window: Window) -> Lookup:
            line, sample = (
                np.nan_to_num(planes[name].read(window), nan=-1).round().astype(np.int32)
                for name in ("line", "sample")
            )
            return Lookup(line, sample, self._grid.crop(window))

        return RawPlaces(shape, lookup) if shape else None

    def _uncertainty(
        self, plane: Plane, scene: ColumnMap, window: Window, atmosphere: Atmosphere
    ) -> np.ndarray | None:
        units, sigma = recognise_units(plane.units), plane.read(window)
        named = self._ref.uncertainty is not None
        if named and plane.units and not units:
            raise PlumeFluxError(
                tr(
                    "{file} states its units as '{stated}', so it is not the uncertainty of a "
                    "methane column. Give a standard deviation in one of: {known}.",
                    file=plane.file,
                    stated=plane.units,
                    known=", ".join(COLUMN_UNITS),
                )
            )
        if named and np.count_nonzero(sigma < 0) > 0.1 * np.count_nonzero(sigma > 0):
            raise PlumeFluxError(
                tr(
                    "{file} holds many negative values, so it is not a standard deviation. Give "
                    "the map's uncertainty.",
                    file=plane.file,
                )
            )
        # Where the two state the same units, whatever overrules the map's holds for both.
        if units and scene.units and units != self._stated:
            sigma = sigma.astype(float) * atmosphere.kg_m2_per(units)
            sigma = (sigma / scene.kg_m2_per_unit).astype(np.float32)
        sigma[~((sigma > 0) & (sigma < np.inf))] = np.nan
        if named:
            self._check_cover(sigma, plane.file, scene)
        if np.isnan(sigma).all():
            return None
        self._feedback.note(
            tr("The uncertainty of each pixel is taken from {file}.", file=plane.file)
        )
        return sigma

    def _with_sensitivity(self, plane: Plane, scene: ColumnMap, window: Window) -> ColumnMap:
        share, units = plane.read(window), recognise_units(plane.units)
        named = self._ref.sensitivity is not None
        divided = self._ours or _FILTER_TAG in (plane.tags or {})
        if units == "percent":
            share /= 100
        if named or not divided:
            self._check_cover(share, plane.file, scene)
            if units not in (None, "percent") or np.nanmedian(share) > _MOST_SENSITIVITY:
                raise _no_sensitivity(plane.file)
        scene = replace(scene, ancillary=replace(scene.ancillary, sensitivity=share))
        names = {"file": scene.name, "other": plane.file}
        if divided or not (named or self._carried.record.undivided):
            if named:
                self._feedback.note(
                    tr(
                        "{file} is not divided by {other}: PlumeFlux's matched filter has divided "
                        "its maps already.",
                        **names,
                    )
                )
            return scene
        values = np.full_like(scene.values, np.nan)
        np.divide(scene.values, share, out=values, where=share >= LEAST_SENSITIVITY)
        if np.isnan(values).all():
            raise _no_sensitivity(plane.file)
        self._feedback.note(tr("{file} is divided by the sensitivity in {other}.", **names))
        if lost := np.count_nonzero(np.isnan(values) & np.isfinite(scene.values)):
            self._feedback.warn(
                tr(
                    "{count} pixels of {file} are left out: their sensitivity is unknown, or "
                    "below {least:g}.",
                    count=lost,
                    file=scene.name,
                    least=LEAST_SENSITIVITY,
                )
            )
        return replace(scene, values=values, divided_on_reading=True)

    def _check_cover(self, image: np.ndarray, file: str, scene: ColumnMap) -> None:
        share = np.isfinite(image[np.isfinite(scene.values)]).mean()
        if not share:
            raise PlumeFluxError(
                tr(
                    "{other} does not cover {file}. Give the file of that same scene, and check "
                    "each one's CRS.",
                    other=file,
                    file=scene.name,
                )
            )
        if share < _WELL_COVERED:
            self._feedback.warn(
                tr(
                    "{other} covers only {share:.0f} % of {file}.",
                    other=file,
                    share=100 * share,
                    file=scene.name,
                )
            )


def _no_sensitivity(file: str) -> PlumeFluxError:
    return PlumeFluxError(
        tr(
            "{file} is not a sensitivity, which has no units and lies around 1. Give the map's "
            "own, such as EMIT's CH4SENS.",
            file=file,
        )
    )
