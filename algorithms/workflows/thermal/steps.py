"""The thermal chain's steps, each from file to file."""

from __future__ import annotations

import json
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...core.errors import PlumeFluxError
from ...core.feedback import Feedback
from ...core.provenance import Provenance
from ...core.table import Field, Table
from ...core.text import tr
from ...formats.tables.cells import TextTable
from ...retrieval.thermal.algebra import times
from ...retrieval.thermal.cube import Cube, ThermalCube
from ...retrieval.thermal.emissivity import normalise
from ...retrieval.thermal.isac import AirPath
from ...retrieval.thermal.scene import air_in
from ...retrieval.thermal.wavelet import transform
from ...spectroscopy.planck import THERMAL_UNITS, brightness

AIR_COLUMNS = {
    "wavelength": "wav.*",
    "transmittance": "trans.*",
    "upwelling": "up.*",
    "downwelling": "down.*",
}
COMPENSATED = "COMPENSATED"  # the tag that holds the atmosphere that was taken off


def write_brightness(
    path: Path, cube: ThermalCube, provenance: Provenance, feedback: Feedback
) -> None:
    um = cube.um.astype(np.float32)
    cube.write(path, lambda spectra: brightness(um, spectra), "K", provenance, feedback)


def air_table(air: AirPath) -> Table:
    fields = [
        Field(*each) for each in zip(AIR_COLUMNS, [float] * 4, ("um", "1", *[THERMAL_UNITS] * 2))
    ]
    return Table(fields, [dict(zip(AIR_COLUMNS, row)) for row in _rows(air)])


def _rows(air: AirPath) -> list[list[float]]:
    return np.column_stack([air.um, air.transmittance, air.upwelling, air.downwelling]).tolist()


def write_compensated(
    path: Path, cube: ThermalCube, air: AirPath, provenance: Provenance, feedback: Feedback
) -> None:
    tags = {COMPENSATED: json.dumps(np.round(_rows(air), 6).tolist())}
    cube.write(path, air.at_ground, THERMAL_UNITS, provenance, feedback, tags)


@dataclass(frozen=True, eq=False)
class Normaliser:
    cube: ThermalCube
    split: Callable[[np.ndarray], tuple[np.ndarray, np.ndarray]]

    @classmethod
    def of(
        cls, cube: ThermalCube, table: TextTable | None, highest: float, solar_zenith: float | None
    ) -> Normaliser:
        """For at-sensor radiance, or for what compensation has left of it."""
        tag = cube.product.tags.get(COMPENSATED)
        if tag:
            air = _on_bands(np.array(json.loads(tag)), cube, cube.name)
        elif table:
            columns = [table.numbers(column) for column in table.require(AIR_COLUMNS)]
            air = _on_bands(np.column_stack(columns), cube, table.name)
        else:
            air = air_in(cube, cube.one_range(), None)

        def split(spectra: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
            return normalise(air, spectra if tag else air.at_ground(spectra), highest, solar_zenith)

        return cls(cube, split)

    def write_emissivity(self, path: Path, provenance: Provenance, feedback: Feedback) -> None:
        self.cube.write(path, lambda spectra: self.split(spectra)[0], "1", provenance, feedback)

    def write_temperature(self, path: Path, provenance: Provenance, feedback: Feedback) -> None:
        name = "surface temperature"
        self.cube.write(path, lambda own: self.split(own)[1], "K", provenance, feedback, name=name)


def _on_bands(rows: np.ndarray, cube: ThermalCube, name: str) -> AirPath:
    um, *terms = rows[np.argsort(rows[:, 0])].T
    um = um / 1000 if um[-1] > 100 else um
    if um[0] > cube.um[0] + 0.05 or um[-1] < cube.um[-1] - 0.05 or terms[0].max() > 1.5:
        raise PlumeFluxError(
            tr(
                "{file} must cover {low:.2f} to {high:.2f} um, with transmittance from 0 to 1.",
                file=name,
                low=cube.um[0],
                high=cube.um[-1],
            )
        )
    return AirPath(cube.um, *(np.interp(cube.um, um, each) for each in terms))


def write_wavelet(
    path: Path, cube: Cube, scales: tuple[int, int], provenance: Provenance, feedback: Feedback
) -> None:
    counts = np.isfinite(cube.sample()).sum(axis=(0, 1))
    known = counts > 0.5 * counts.max()
    if known.sum() < 8 or scales[0] > scales[1]:
        raise PlumeFluxError(
            tr(
                "The transform of {file} needs 8 bands with values, and a first scale that is not "
                "above the last.",
                file=cube.name,
            )
        )
    matrix, places = transform(known, *scales), np.arange(known.sum())

    def change(spectra: np.ndarray) -> np.ndarray:
        spectra = spectra[:, known]
        seen = np.isfinite(spectra)
        for row in np.flatnonzero(~seen.all(axis=1) & (seen.mean(axis=1) > 0.5)):
            spectra[row] = np.interp(places, places[seen[row]], spectra[row, seen[row]])
        return np.where(known, times(spectra, matrix), np.nan)

    cube.write(path, change, "1", provenance, feedback)
