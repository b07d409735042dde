"""An effective-wind calibration from plumes of known rate (Dogniaux et al., section 2.3.2)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from scipy import optimize

from ...core.errors import PlumeFluxError
from ...core.feedback import Feedback
from ...core.quantities import KILOGRAMS, METRES, RATES, SPEEDS
from ...core.table import Field, Table
from ...core.text import tr
from ...core.units import SECONDS_PER_HOUR
from ...core.user_input import RasterRef, Reading, Shape
from ...flux.calibration import LENGTH_METHODS, Calibration
from ...flux.length import plume_length
from ...formats.raster import Raster
from ...formats.tables.cells import TextTable
from ...geometry.ground import Ground
from ...geometry.shapes import mask_inside
from ...numerics.noise import robust_sigma
from ...plume.drawn import plume_of

_WIND, _RATE = "u_?10m? wind_speed wind", "true_rate rate q"
_HUBER, _FEWEST = 1.345, 5


@dataclass(frozen=True)
class Masking:
    """How a simulated plume is masked. Real ones must be masked the same way."""

    length: str = "sqrt-area"
    threshold: float | None = None
    inside: Sequence[Shape] = ()


@dataclass(frozen=True, eq=False)
class Fitted:
    calibration: Calibration
    wind: np.ndarray
    effective: np.ndarray

    def table(self) -> Table:
        own = self.calibration
        fields = (
            *(Field(name, units="m/s") for name in ("u10", "u_eff", "residual", "offset")),
            Field("slope", units="1"),
            Field("length", str),
        )
        shared = {"slope": own.slope, "offset": own.offset, "length": own.length}
        rows = zip(self.wind, self.effective, own.residuals)
        return Table(fields, [{"u10": a, "u_eff": b, "residual": c, **shared} for a, b, c in rows])


def fit_calibration(
    table: TextTable, masking: Masking, reading: Reading, feedback: Feedback
) -> Fitted:
    columns = table.require({"u10": _WIND, "rate": _RATE})
    wind, rate = (table.measures(*each, gaps=False) for each in zip(columns, (SPEEDS, RATES)))
    files = table.find("file path raster frames?")
    if files is None:
        columns = table.require({"mass": "mass ime", "length": "length l"})
        mass, length = (table.measures(*n, gaps=False) for n in zip(columns, (KILOGRAMS, METRES)))
    else:
        paths = [(table.folder or Path()) / name for name in table.texts(files)]
        mass, length = np.array(
            [_weigh(path, masking, reading, part) for path, part in feedback.each(paths)]
        ).T
    table.report(feedback)
    seen = (mass > 0) & (length > 0)
    if not seen.all():
        feedback.warn(
            tr(
                "{count} plume(s) have no mass in their mask, and are left out.",
                count=(~seen).sum(),
            )
        )
    wind, effective = wind[seen], (rate * length)[seen] / SECONDS_PER_HOUR / mass[seen]
    if wind.size < _FEWEST or np.ptp(wind) < 0.5:
        raise PlumeFluxError(
            tr(
                "{file} has too few plumes. Give at least {count}, over a range of winds.",
                file=table.name,
                count=_FEWEST,
            )
        )
    line = np.polyfit(wind, effective, 1)
    for _ in range(5):  # The scale is itself measured from the fit.
        scale = robust_sigma(effective, np.polyval(line, wind)) + 1e-9
        line = optimize.least_squares(
            lambda own: effective - np.polyval(own, wind),
            line,
            loss="huber",
            f_scale=_HUBER * scale,
        ).x
    residuals = effective - np.polyval(line, wind)
    calibration = _calibration(table.name, line[0], line[1], masking.length, residuals)
    return Fitted(calibration, wind, effective)


def read_calibration(table: TextTable) -> Calibration:
    """From the table that ``Fitted`` writes."""
    names = ("slope", "offset", "residual", "length")
    slope, offset, residual, length = table.require(dict(zip(names, names)))
    if table.texts(length)[0] not in LENGTH_METHODS:
        raise table.refuse(0, length, tr("is no length convention"))
    line = table.numbers(slope)[0], table.numbers(offset)[0]
    return _calibration(
        table.name, line[0], line[1], table.texts(length)[0], table.numbers(residual)
    )


def _calibration(
    name: str, slope: float, offset: float, length: str, residuals: np.ndarray
) -> Calibration:
    spread = float(residuals.std(ddof=min(2, residuals.size - 1)))
    return Calibration(
        name, float(slope), float(offset), length, name, spread, tuple(residuals.tolist())
    )


def _weigh(
    path: Path, masking: Masking, reading: Reading, feedback: Feedback
) -> tuple[float, float]:
    if masking.threshold is None and not masking.inside:
        raise PlumeFluxError(tr("Plumes given as files need a mask. Set Threshold or Plume."))
    scene = Raster(RasterRef(str(path))).column_map(reading, feedback)
    mask = scene.values > (-np.inf if masking.threshold is None else masking.threshold)
    rows, cols = np.nonzero(
        mask & mask_inside(masking.inside, scene.grid) if masking.inside else mask
    )
    if rows.size < 2:
        return 0.0, 0.0
    plume = plume_of(scene, rows, cols, None)
    ground = Ground(scene.grid, plume.origin)
    column = scene.values[rows, cols] * scene.kg_m2_per_unit
    mass = float(column @ ground.areas(cols, rows))
    return mass, plume_length(masking.length, plume, column, ground)
