"""Which band of a raster is the methane, its error or the time, and in what units."""

from __future__ import annotations

import re

from osgeo import gdal

from ..core.errors import PlumeFluxError
from ..core.feedback import Feedback
from ..core.text import tr
from ..core.units import COLUMN_UNITS, TYPICAL_BACKGROUND_COLUMN, recognise_units
from ..core.user_input import Reading
from .dataset import ERROR_BAND, as_text, stated_units
from .picture import describe_picture, is_picture

_METHANE, _TIME = "(?i)ch4|methane", "(?i)(^|[^a-z])times?($|[^a-z])"


class MapBands:
    """Bands count from 1."""

    def __init__(self, dataset: gdal.Dataset, file: str) -> None:
        self._dataset, self._file, self._count = dataset, file, dataset.RasterCount
        self._numbers = range(1, self._count + 1)

    @property
    def time(self) -> int | None:
        return next((n for n in self._numbers if re.search(_TIME, self._name(n))), None)

    @property
    def picture(self) -> list[int]:
        """The colour bands, or else the first."""
        colours = (gdal.GCI_RedBand, gdal.GCI_GreenBand, gdal.GCI_BlueBand)
        return [n for n in self._numbers if self._colour(n) in colours] or [1]

    def _colour(self, number: int) -> int:
        return int(self._dataset.GetRasterBand(number).GetColorInterpretation())

    def _name(self, number: int) -> str:
        return as_text(self._dataset.GetRasterBand(number).GetDescription())

    def _data(self) -> list[int]:
        time = self.time if self._count > 1 else None
        return [
            n
            for n in self._numbers
            if n != time
            and self._colour(n) != gdal.GCI_AlphaBand
            and not re.search(f"{ERROR_BAND.pattern}|sensit", self._name(n))
        ]

    def error_of(self, methane: int) -> int | None:
        """The band with the methane's standard deviation, if there is no doubt which that is."""
        others = [n for n in self._data() if n != methane]
        found = []
        for number in self._numbers:
            name, units = self._name(number), stated_units(self._dataset, number)
            if number == methane or not ERROR_BAND.search(name):
                continue
            # Among several quantities, it must be named for methane or follow it unnamed.
            plain = number == methane + 1 and not re.search(r"(?i)co2|h2o|\bco\b", name)
            both = re.search(_METHANE, name) and re.search(_METHANE, self._name(methane))
            if (both or plain or not others) and (not units or recognise_units(units[0])):
                found.append(number)
        return found[0] if len(found) == 1 else None

    def methane(self, reading: Reading) -> int:
        asked = reading.band
        if asked is not None and asked in self._numbers:
            return asked
        data = self._data()
        named = [n for n in data if re.search(_METHANE, self._name(n))]
        for candidates in (data, named):
            if asked is None and len(candidates) == 1:
                return candidates[0]
        if asked is None and reading.needs_units and is_picture(self._dataset, 1):
            raise PlumeFluxError(describe_picture(self._file))
        raise PlumeFluxError(
            tr(
                "{file} has {count} band(s). Set Band to the one with the methane column.",
                file=self._file,
                count=self._count,
            )
        )

    def units(self, number: int, reading: Reading, feedback: Feedback) -> str | None:
        stated = stated_units(self._dataset, number)
        own = recognise_units(stated[0]) if stated else None
        units = own if reading.units == "auto" else reading.units
        if not reading.needs_units:
            return units
        if is_picture(self._dataset, number):
            if units is None:
                raise PlumeFluxError(describe_picture(self._file))
            feedback.warn(describe_picture(self._file))
        if units is None and stated:
            raise PlumeFluxError(
                tr(
                    "{file} states its units as '{stated}', which is not a methane column that "
                    "PlumeFlux knows. Set Units to one of: {known}.",
                    file=self._file,
                    stated=stated[0],
                    known=", ".join(COLUMN_UNITS),
                )
            )
        if units is None:
            raise PlumeFluxError(
                tr(
                    "{file} does not state its units. Set Units, for example to ppm m.",
                    file=self._file,
                )
            )
        if own and own != units:
            feedback.warn(
                tr(
                    "{file} states its units as {own}, but is read as {units} because Units "
                    "says so.",
                    file=self._file,
                    own=own,
                    units=units,
                )
            )
        warn_of_assumed_column(units, reading, feedback)
        return units


def warn_of_assumed_column(units: str, reading: Reading, feedback: Feedback) -> None:
    if units == "percent" and reading.atmosphere.background_molecules_cm2 is None:
        feedback.warn(
            tr(
                "Percent is taken of a typical sea-level column, {column:.3g} molecules/cm2. "
                "Set the background column to the scene's own.",
                column=TYPICAL_BACKGROUND_COLUMN,
            )
        )
