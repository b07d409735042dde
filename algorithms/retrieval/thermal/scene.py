"""What a search of a thermal cube is given, and what it finds."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from ...core.errors import PlumeFluxError
from ...core.feedback import Feedback
from ...core.grid import Grid
from ...core.text import tr
from ...core.verdict import SURE_SCORE, Verdict
from ...numerics.regions import regions
from ...spectroscopy.signature import SeenSignature
from .cube import ThermalCube
from .isac import AirPath, compensate

Pixels = tuple[np.ndarray, np.ndarray]


@dataclass(frozen=True)
class Conditions:
    air_kelvin: float | None = None
    local_hour: float | None = None
    humidity: float | None = None
    wind_speed: float | None = None
    wind_from: float | None = None

    def air_for_column(self) -> float:
        if self.air_kelvin is None:
            raise PlumeFluxError(tr("A column needs the air's temperature. Set Air temperature."))
        return self.air_kelvin


@dataclass(frozen=True)
class ThermalJob:
    method: str = "robust"
    signature: Path | None = None
    false_alarms: float = 1e-6
    threshold: float | None = None
    conditions: Conditions = field(default_factory=Conditions)
    least_contrast: float = 2.0
    altitude_m: float = 0.0  # above the ground
    clearest: float | None = None
    with_column: bool = False


@dataclass(frozen=True, eq=False)
class Amounts:
    """What the air's temperature adds to a detection."""

    column: np.ndarray
    uncertainty: np.ndarray
    contrast: np.ndarray
    scale_sigma: float


@dataclass(eq=False)
class ThermalMap:
    cube: ThermalCube
    air: AirPath
    gas: SeenSignature
    score: np.ndarray
    signal: np.ndarray  # negative where the gas takes light away
    threshold: float
    plumes: list[Pixels]  # from the strongest down
    amounts: Amounts | None = None
    screened: bool = True  # The score is in standard deviations, and mimics have been removed.

    def verdict(self, plume: Pixels) -> Verdict:
        if not self.screened:
            return Verdict.doubt("unchecked")
        return Verdict.doubt("weak", np.nanmax(self.score[plume]) < SURE_SCORE)

    @property
    def grid(self) -> Grid:
        """QGIS draws an image that is not on a map with its lines running down from zero."""
        return self.cube.product.grid or Grid(self.cube.shape, (0, 1, 0, 0, 0, -1), "")


def images_of(
    cube: ThermalCube, change: Callable[[np.ndarray], np.ndarray], count: int, feedback: Feedback
) -> list[np.ndarray]:
    images = [np.empty(cube.shape, np.float32) for _ in range(count)]
    for lines in cube.blocks(feedback):
        spectra = cube.read(lines)
        spectra[~(spectra > 0).any(axis=1)] = np.nan  # zeros that fill a mapped cube's corners
        for image, values in zip(images, change(spectra).reshape(count, -1, cube.shape[1])):
            image[lines] = values
    return images


def regions_above(score: np.ndarray, threshold: float) -> list[Pixels]:
    return sorted(regions(score > threshold), key=lambda own: -score[own].sum())


def air_in(cube: ThermalCube, sample: np.ndarray, clearest: float | None) -> AirPath:
    spectra = sample.reshape(-1, cube.bands.size)
    return compensate(cube.um, spectra[np.isfinite(spectra).all(axis=1)], cube.name, clearest)
