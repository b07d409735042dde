"""The mole fraction that each pair of pulses gives, and which pairs to leave out."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ...numerics.noise import robust_sigma
from ...spectroscopy.air import Profile
from ...spectroscopy.cross_sections import CrossSections, table_for

#: Why a pulse pair is left out. Its code is its place here.
FLAGS = ("used", "missing", "zero or negative", "saturated", "spike", "cloud")
USED, MISSING, NOT_POSITIVE, SATURATED, SPIKE, CLOUD = range(len(FLAGS))
_NEIGHBOURS, _SIGMAS, _GLINT = 25, 5.0, 10.0
_CLOUD_TOP_M = 500.0
_LEAST_SPIKE, _LEAST_DIP = 0.03, 0.06  # shares of the column


class Weighting:
    """Integrals from the ground up, on steps of 100 m."""

    def __init__(
        self,
        profile: Profile,
        nm: tuple[float, float],
        lowest: float,
        highest: float,
        tables: Sequence[CrossSections],
    ) -> None:
        wavenumbers = 1e7 / np.array(nm)
        layers = profile.layers(lowest, np.arange(lowest, min(highest, 30_000) + 100, 100).tolist())
        table = table_for("CH4", wavenumbers.min(), wavenumbers.max(), tables)
        on, off = table.at(wavenumbers, layers.pressure, layers.kelvin).T
        self._edges, self._air = layers.edges, np.append(0, np.cumsum(layers.dry_air))
        self._weight = np.append(0, np.cumsum((on - off) * layers.dry_air))

    def depth(self, low: np.ndarray, high: np.ndarray) -> np.ndarray:
        """The one-way optical depth of a mole fraction of one (C9)."""
        top, bottom = (np.interp(each, self._edges, self._weight) for each in (high, low))
        return top - bottom

    def air(self, low: np.ndarray, high: np.ndarray | float) -> np.ndarray:
        return np.interp(high, self._edges, self._air) - np.interp(low, self._edges, self._air)

    def total_column_share(
        self, ground: np.ndarray, altitude: np.ndarray, layer_m: float
    ) -> np.ndarray:
        """What turns a relative anomaly below the aircraft into one of the column (C13 to C15)."""
        top = np.minimum(ground + layer_m, altitude)
        whole, mixed = (self.depth(ground, up) / self.air(ground, up) for up in (altitude, top))
        return whole / mixed * self.air(ground, altitude) / self.air(ground, np.inf)


@dataclass(frozen=True, eq=False)
class Detector:
    """For each pulse pair. The signals are over their pulses' energies, and 0 if flagged."""

    on: np.ndarray
    off: np.ndarray
    flags: np.ndarray
    fraction: np.ndarray  # NaN if flagged
    noise: float  # of that


def screen(signals: np.ndarray, weight: np.ndarray, saturation: float | None) -> Detector:
    """``signals`` are s_on, s_off, e_on and e_off, and ``weight`` is ``Weighting.depth``."""
    flags = np.zeros(weight.size, np.uint8)
    flags[(signals[:2] >= (saturation or _ceiling(signals[:2]))).any(axis=0)] = SATURATED
    flags[(signals <= 0).any(axis=0)] = NOT_POSITIVE
    flags[~np.isfinite(signals.sum(axis=0) + weight)] = MISSING
    own, fraction, noise = np.flatnonzero(flags == USED), np.full(weight.size, np.nan), np.nan
    on, off = np.zeros((2, weight.size))
    if own.size:
        on[own], off[own] = signals[:2, own] / signals[2:, own]
        fraction[own] = values = np.log(off[own] / on[own]) / 2 / weight[own]
        local, usual = ndimage.median_filter(values, _NEIGHBOURS, mode="mirror"), np.median(values)
        steps = np.diff(values, append=values[0])
        noise = robust_sigma(steps, 0) / np.sqrt(2)
        odd = np.abs(values - local) > max(_SIGMAS * noise, _LEAST_SPIKE * abs(usual))
        glint = off[own] > _GLINT * ndimage.median_filter(off[own], _NEIGHBOURS, mode="mirror")
        flags[own[odd | glint]] = SPIKE
        # Methane is never far below its background, so such a path has ended on a cloud.
        floor = np.quantile(local, 0.75) - max(
            _SIGMAS * 1.25 * noise / np.sqrt(_NEIGHBOURS), _LEAST_DIP * abs(usual)
        )
        flags[own[local < min(floor, (1 - _LEAST_DIP) * usual)]] = CLOUD
        kept = flags[own] == USED
        noise = max(float(np.std((values - local)[kept])), 1e-15) if kept.any() else np.nan
    used = flags == USED
    return Detector(on * used, off * used, flags, np.where(used, fraction, np.nan), noise)


def _ceiling(signals: np.ndarray) -> float:
    """A digitizer at its limit gives the same highest value again and again."""
    known = signals[np.isfinite(signals)]
    top = known.max(initial=0)
    repeats, below = np.count_nonzero(known == top), np.unique(known[known > 0.8 * top]).size
    return float(top) if repeats >= 3 and below > 3 and repeats < 0.2 * known.size else np.inf


def averaged(
    detector: Detector, weight: np.ndarray, group: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Each group's mole fraction and its inverse variance.

    The signals are summed before the logarithm, which would turn their noise into a bias.
    """
    summed = detector.on, detector.off, detector.off * np.nan_to_num(weight), detector.off**2
    on, off, path, squares = (np.bincount(group, each) for each in summed)
    seen = on > 0
    fraction, trust = np.zeros((2, on.size))
    fraction[seen] = np.log(off[seen] / on[seen]) / 2 * off[seen] / path[seen]
    trust[seen] = off[seen] ** 2 / squares[seen] / detector.noise**2
    return fraction, trust


def allan_deviation(values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For 1, 2, 4 and more pulses together."""
    counts, deviations = 2 ** np.arange(max(int(np.log2(values.size / 8 + 1e-9)) + 1, 0)), []
    for count in counts:
        means = values[: values.size // count * count].reshape(-1, count).mean(axis=1)
        deviations.append(np.sqrt(np.mean(np.diff(means) ** 2) / 2))
    return counts, np.array(deviations)


def on_cloud_tops(ground: np.ndarray) -> np.ndarray:
    """Where 'ground' is the lidar's own range, a cloud is a cliff up and later one down."""
    steps = np.diff(ground, prepend=ground[0])
    level = np.cumsum(np.where(np.abs(steps) > _CLOUD_TOP_M, np.sign(steps), 0))
    return level > level.min()
