"""A product as it was downloaded: a cube of bands, and what its producer says about it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime

import numpy as np

from .feedback import Feedback
from .grid import Grid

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

    def apply(self, image: np.ndarray) -> np.ndarray:
        known = (self.line >= 0) & (self.line < image.shape[0]) & (self.sample < image.shape[1])
        mapped = np.full(self.grid.shape, np.nan, image.dtype)
        mapped[known] = image[self.line[known], self.sample[known]]
        return mapped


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
    tags: Mapping[str, str] = field(default_factory=dict)  # worth carrying into a copy

    def read(self, lines: slice, samples: slice, bands: np.ndarray) -> np.ndarray:
        """(lines, samples, bands) as stored, in any memory order. ``bands`` rise."""
        raise NotImplementedError

    def zeniths(self) -> tuple[float, float] | None:
        """Of the sun and of the sensor, in degrees, for the scene as a whole."""
        return None

    def flags(self, bands: np.ndarray) -> dict[str, np.ndarray]:
        """The producer's own masks, by "cloud", "water" and "saturation" (in these bands)."""
        return {}

    def lookup(self) -> Lookup | None:
        """For a product in the sensor's geometry, how it goes on a map."""
        return None

    def detectors(self) -> np.ndarray | None:
        """For a product on a map, the sample that each cell came from; -1 if none."""
        return None

    def values(self, bands: np.ndarray, feedback: Feedback | None = None) -> np.ndarray:
        """(bands, lines, samples) for the whole scene, scaled, with NaN for no data."""
        lines, samples = self.shape
        kind = np.result_type(self.read(slice(0, 1), slice(0, 1), bands[:1]).dtype, np.float32)
        result = np.empty((bands.size, lines, samples), kind)
        for start, _ in (feedback or Feedback()).each(range(0, lines, self.lines_per_read)):
            part = slice(start, min(start + self.lines_per_read, lines))
            stored = np.moveaxis(self.read(part, slice(0, samples), bands), 2, 0)
            result[:, part] = np.where(stored == self.no_data, np.nan, stored)
        result *= self.bands.gain[bands, None, None]
        result += self.bands.offset[bands, None, None]
        return result


def runs(bands: np.ndarray, gap: int = 1) -> list[np.ndarray]:
    """Rising band numbers, split where they jump by more than ``gap``."""
    return np.split(bands, np.flatnonzero(np.diff(bands) > gap) + 1)
