"""Tables of cross-section by pressure, temperature and wavenumber."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np
from scipy.interpolate import CubicSpline

from ..core.errors import PlumeFluxError
from ..core.feedback import Feedback
from ..core.text import tr
from ..formats.npz import read_arrays, write_arrays
from ..numerics.threads import in_parallel
from .lines import Lines

PRESSURES_HPA = (1.0, 8, 30, 80, 160, 280, 450, 700, 1100)
KELVINS = (180.0, 220, 270, 335)
_FORMAT = 1
_QUANTUM, _FLOOR = 0.002, 1e-7  # of ln(cross-section), and of the strongest
_SHIPPED = Path(__file__).with_name("tables")


@dataclass(frozen=True, eq=False)
class CrossSections:
    name: str
    gas: str
    pressures: np.ndarray
    kelvins: np.ndarray
    wavenumbers: np.ndarray
    logs: np.ndarray  # (pressures, kelvins, wavenumbers): ln of cm2 per molecule

    def covers(self, low: float, high: float) -> bool:
        return bool(self.wavenumbers[0] <= low and high <= self.wavenumbers[-1])

    def at(
        self, wavenumbers: np.ndarray, pressure_hpa: np.ndarray, kelvin: np.ndarray
    ) -> np.ndarray:
        """(layers, wavenumbers). Below 1 hPa a line has its Doppler shape, and changes no more."""
        pressure = np.maximum(pressure_hpa, 1)
        for values, axis, units in ((pressure, self.pressures, "hPa"), (kelvin, self.kelvins, "K")):
            if values.min() < axis[0] or values.max() > axis[-1]:
                raise PlumeFluxError(
                    tr(
                        "The atmosphere leaves the {low:g} to {high:g} {units} of {file}. Check "
                        "its profile and units.",
                        low=axis[0],
                        high=axis[-1],
                        units=units,
                        file=self.name,
                    )
                )
        first, last = np.searchsorted(self.wavenumbers, [wavenumbers.min(), wavenumbers.max()])
        own = slice(max(first - 4, 0), last + 4)
        by_p = CubicSpline(np.log(self.pressures), np.eye(self.pressures.size))(np.log(pressure))
        by_t = CubicSpline(-1 / self.kelvins, np.eye(self.kelvins.size))(-1 / kelvin)
        weights = (by_p[:, :, None] * by_t[:, None]).reshape(len(by_p), -1).astype(np.float32)
        logs = np.einsum("ln,nw->lw", weights, self.logs[..., own].reshape(weights.shape[1], -1))
        axis = self.wavenumbers[own]
        nearest = np.searchsorted(axis, wavenumbers - 1e-7).clip(0, axis.size - 1)
        if np.abs(axis[nearest] - wavenumbers).max() < 1e-6:
            return np.exp(logs[:, nearest], dtype=float)
        return np.exp(CubicSpline(axis, logs, axis=1)(wavenumbers))

    def write(self, path: Path, provenance: Mapping[str, Any]) -> None:
        """Second differences of rounded logarithms, which compress well."""
        about = {"format": _FORMAT, "gas": self.gas, "quantum": _QUANTUM, "provenance": provenance}
        about["units"] = "cm2/molecule, by hPa, K and vacuum cm-1"
        steps = np.diff(
            np.round(self.logs / _QUANTUM), 2, prepend=np.zeros((*self.logs.shape[:2], 2))
        )
        write_arrays(
            path,
            about,
            pressures=self.pressures,
            kelvins=self.kelvins,
            ends=self.wavenumbers[[0, -1]],
            starts=steps[..., :2].astype(np.int32),
            # Low and high bytes apart, since the high ones are nearly all alike.
            steps=np.moveaxis(
                (steps[..., 2:] + 128).astype("<i2")[..., None].view(np.uint8), -1, 0
            ),
        )


def tabulate(
    lines: Lines,
    wavenumbers: np.ndarray,
    feedback: Feedback,
    pressures: Sequence[float] = PRESSURES_HPA,
) -> CrossSections:
    nodes = [(pressure, kelvin) for pressure in pressures for kelvin in KELVINS]
    values = np.array(in_parallel(lambda node, _: lines.on(wavenumbers, *node), nodes, feedback))
    logs = np.log(values.clip(_FLOOR * values.max())).reshape(len(pressures), len(KELVINS), -1)
    return CrossSections(
        "", lines.gas, np.array(pressures), np.array(KELVINS), wavenumbers, logs.astype(np.float32)
    )


def read_cross_sections(path: Path) -> CrossSections:
    def build(about: Mapping[str, Any], file: Mapping[str, np.ndarray]) -> CrossSections:
        steps = np.ascontiguousarray(np.moveaxis(file["steps"], 0, -1)).view("<i2")[..., 0] - 128
        counts, ends = np.concatenate([file["starts"], steps], axis=2), file["ends"]
        for _ in range(2):
            np.cumsum(counts, axis=2, out=counts)
        logs = counts.astype(np.float32) * np.float32(about["quantum"])
        axes = file["pressures"], file["kelvins"], np.linspace(ends[0], ends[1], logs.shape[2])
        return CrossSections(path.name, about["gas"], *axes, logs)

    refusal = tr(
        "{file} is not a table of cross-sections that this version can read. Build it again.",
        file=path.name,
    )
    return read_arrays(path, _FORMAT, build, refusal)


def table_for(
    gas: str, low: float, high: float, own: Sequence[CrossSections] = ()
) -> CrossSections:
    """The user's if one serves, else ours. No table is never taken for no absorption."""
    for table in own:
        if table.gas == gas and table.covers(low, high):
            return table
    for path in sorted(_SHIPPED.glob(f"{gas}_*.npz")):
        first, last = map(float, path.stem.split("_")[1:])
        if first <= low and high <= last:
            return _shipped(path)
    raise PlumeFluxError(
        tr(
            "No table has {gas} from {low:.2f} to {high:.2f} nm. Check the wavelengths, or make "
            "one with Tabulate absorption spectra.",
            gas=gas,
            low=1e7 / high,
            high=1e7 / low,
        )
    )


@cache
def _shipped(path: Path) -> CrossSections:
    return read_cross_sections(path)
