"""How methane changes an imager's SWIR2 over its SWIR1, from tools/tables/band_ratios.py."""

from __future__ import annotations

from functools import cache
from pathlib import Path

import numpy as np

_STEPS = 8192


class Response:
    """Between ln(1 + dR) and mol/m2. Beyond both ends of the table it goes on straight."""

    def __init__(self, sensor: str, air_mass: float) -> None:
        table = _table()
        self._added = table["added"]
        self._curve = np.array([np.interp(air_mass, table["air_mass"], c) for c in table[sensor].T])
        #: The mol/m2 between which the spectral table itself reaches.
        self.tabulated = tuple(table["tabulated"].tolist())
        # On even steps a value's place needs no search.
        self._step = float(self._curve[0] - self._curve[-1]) / _STEPS
        even = self._curve[-1] + self._step * np.arange(_STEPS + 1)
        levels = np.interp(even, self._curve[::-1], self._added[::-1])
        self._levels, self._slopes = levels.astype(np.float32), np.diff(levels).astype(np.float32)

    def enhancement(self, log_ratio: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """In mol/m2, and how fast that changes with the logarithm."""
        place = (log_ratio - float(self._curve[-1])) / self._step
        whole = np.floor(np.fmin(np.fmax(place, 0), _STEPS - 1))
        index = whole.astype(np.intp)
        slope = self._slopes.take(index)
        return self._levels.take(index) + slope * (place - whole), slope / -self._step


@cache
def _table() -> dict[str, np.ndarray]:
    with np.load(Path(__file__).with_name("band_ratios.npz")) as table:
        return dict(table)
