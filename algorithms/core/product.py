"""A product as it was downloaded: a cube of bands, and what its producer says about it."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from datetime import datetime

import numpy as np

from .errors import PlumeFluxError
from .feedback import Feedback
from .grid import LONLAT, Grid, Window
from .text import tr
from .user_input import Surface

RADIANCE_UNITS = "uW/(cm2 nm sr)"


@dataclass(frozen=True, eq=False)
class Bands:
    """A value is ``gain * stored + offset``, in ``units``."""

    names: list[str]
    units: list[str]
    gain: np.ndarray
    offset: np.ndarray
    centre_nm: np.ndarray | None = None
    fwhm_nm: np.ndarray | None = None
    bad: np.ndarray | None = None
    radiance_gain: float = 1.0  # the part of the gain that converts the stated units

    @classmethod
    def spectral(
        cls,
        centre_nm: np.ndarray,
        fwhm_nm: np.ndarray | None,
        gain: np.ndarray | float = 1.0,
        offset: np.ndarray | float = 0.0,
        units: str = RADIANCE_UNITS,
        bad: np.ndarray | None = None,
    ) -> Bands:
        ones = np.ones(centre_nm.size)
        names = [f"{centre:.2f} nm" for centre in centre_nm]
        return cls(names, [units] * len(names), gain * ones, offset * ones, centre_nm, fwhm_nm, bad)

    @classmethod
    def named(cls, names: list[str], units: list[str]) -> Bands:
        return cls(names, units, np.ones(len(names)), np.zeros(len(names)))


@dataclass(frozen=True, eq=False)
class Lookup:
    """For each cell of a map, the sensor's pixel that it shows, from 0; -1 where there is none."""

    line: np.ndarray
    sample: np.ndarray
    grid: Grid

    @classmethod
    def from_glt(cls, sample: np.ndarray, line: np.ndarray, grid: Grid) -> Lookup:
        """JPL's table counts from 1, and is negative where a cell is filled from a neighbour."""
        sample, line = (np.nan_to_num(plane).astype(np.int32) for plane in (sample, line))
        empty = (sample == 0) | (line == 0) | (sample == -9999) | (line == -9999)
        return cls(
            np.where(empty, -1, np.abs(line) - 1), np.where(empty, -1, np.abs(sample) - 1), grid
        )

    def fits(self, shape: tuple[int, int]) -> bool:
        return bool(0 <= self.line.max() < shape[0] and self.sample.max() < shape[1])

    def inside(self, shape: tuple[int, ...]) -> np.ndarray:
        """The cells whose pixel an image of this shape has."""
        return (self.line >= 0) & (self.line < shape[0]) & (self.sample < shape[1])

    def apply(self, image: np.ndarray) -> np.ndarray:
        known = self.inside(image.shape)
        mapped = np.full(self.grid.shape, np.nan, image.dtype)
        mapped[known] = image[self.line[known], self.sample[known]]
        return mapped


@dataclass(frozen=True, eq=False)
class Positions:
    """Where the centres of a sensor's pixels lie."""

    name: str
    shape: tuple[int, int]
    crs: str
    read: Callable[[slice], np.ndarray]  # some lines to (2, lines, samples) x and y

    @classmethod
    def of(cls, name: str, lon: np.ndarray, lat: np.ndarray) -> Positions:
        return cls(name, lon.shape, LONLAT, lambda lines: np.array([lon[lines], lat[lines]], float))


@dataclass(eq=False)
class Product:
    """A reader subclasses this, and overrides what its format has."""

    name: str
    sensor: str
    shape: tuple[int, int]  # lines, samples
    bands: Bands
    grid: Grid | None = None  # None in the sensor's own geometry
    time: datetime | None = None
    no_data: float = -9999.0  # as stored
    saturation: float = np.inf  # as stored
    pushbroom: bool = True  # each sample has a detector of its own
    lines_per_read: int = 16
    parallel_reads: bool = False
    description: str = ""
    tags: Mapping[str, str] = field(default_factory=dict)  # worth carrying into a copy

    @property
    def wavelengths_nm(self) -> np.ndarray:
        """The bands' centres, for work that cannot do without them."""
        if self.bands.centre_nm is None:
            raise PlumeFluxError(
                tr(
                    "{file} states no wavelengths. Give the radiance product itself, or add "
                    "'wavelength' and 'fwhm' to its ENVI header or its bands' metadata.",
                    file=self.name,
                )
            )
        return self.bands.centre_nm

    def read(self, lines: slice, samples: slice, bands: np.ndarray) -> np.ndarray:
        """(lines, samples, bands) as stored, in any memory order. ``bands`` rise."""
        raise NotImplementedError

    def zeniths(self) -> tuple[float, float] | None:
        """Of the sun and of the sensor, in degrees, for the scene as a whole."""
        return None

    def flags(self, bands: np.ndarray) -> dict[str, np.ndarray]:
        """The producer's own masks, by "cloud", "water" and "saturation" (in these bands)."""
        return {}

    def glt(self) -> Lookup | None:
        """For a product in the sensor's geometry, the producer's way on to a map."""
        return None

    def positions(self, surface: Surface) -> Positions | None:
        """For a product in the sensor's geometry. Only RPCs need the surface."""
        return None

    def detectors(self) -> np.ndarray | None:
        """For a product on a map, the sample that each cell came from; -1 if none."""
        return None

    @property
    def double(self) -> bool:
        """Whether single precision would lose digits."""
        stored = self.read(slice(0, 1), slice(0, 1), np.arange(1)).dtype
        return bool(np.result_type(stored, np.float32).itemsize == 8)

    def window(self, window: Window, bands: np.ndarray) -> np.ndarray:
        """(lines, samples, bands), scaled, with NaN for no data."""
        stored = self.read(*window, bands)
        values = stored.astype(np.result_type(stored.dtype, np.float32))
        values[stored == self.no_data] = np.nan
        values *= self.bands.gain[bands]
        values += self.bands.offset[bands]
        return values

    def values(self, bands: np.ndarray, feedback: Feedback | None = None) -> np.ndarray:
        """(bands, lines, samples) for the whole scene."""
        lines, samples = self.shape
        result = np.empty((bands.size, lines, samples), np.float64 if self.double else np.float32)
        for start, _ in (feedback or Feedback()).each(range(0, lines, self.lines_per_read)):
            part = slice(start, min(start + self.lines_per_read, lines))
            result[:, part] = np.moveaxis(self.window((part, slice(0, samples)), bands), 2, 0)
        return result


def runs(numbers: np.ndarray, gap: int = 1) -> list[np.ndarray]:
    """Rising numbers, split where they jump by more than ``gap``."""
    return np.split(numbers, np.flatnonzero(np.diff(numbers) > gap) + 1)
