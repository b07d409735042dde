"""Pulse pairs averaged into points along the track, with their precision."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.clock import Clock
from ...core.cycles import within_180
from ...core.errors import PlumeFluxError
from ...core.feedback import Feedback
from ...core.text import tr
from ...core.units import AIR_KG_PER_MOL, AVOGADRO, GRAVITY
from ..background import quiet
from .pulses import USED, Detector, Weighting, allan_deviation, averaged

_LEAST_FILLED = 0.25


@dataclass(frozen=True, eq=False)
class LidarTrack:
    dated: bool
    columns: dict[str, np.ndarray]
    reference_ppb: float
    precision_ppb: float
    rejected: int
    allan: tuple[np.ndarray, np.ndarray]  # seconds, ppb


@dataclass(frozen=True)
class Averaging:
    seconds: float = 3.0  # 0 keeps every pulse pair
    layer_height: float = 1500.0  # up to which a plume is mixed
    reference_ppb: float | None = None  # by default the track's own background


def average_track(
    name: str,
    averaging: Averaging,
    clock: Clock,
    place: np.ndarray,
    weighting: Weighting,
    weight: np.ndarray,
    detectors: list[Detector],
    feedback: Feedback,
) -> LidarTrack:
    seconds = clock.seconds - clock.seconds[0]
    slots = (
        np.floor((seconds + 1e-6) / averaging.seconds)
        if averaging.seconds
        else np.arange(seconds.size)
    )
    group = np.unique(slots, return_inverse=True)[1]
    detectors = [each for each in detectors if np.isfinite(each.noise)]
    fractions, trusts = np.moveaxis([averaged(each, weight, group) for each in detectors], 1, 0)
    used = np.any([each.flags == USED for each in detectors], axis=0)
    pulses, every = np.bincount(group, used), np.bincount(group)
    kept = (pulses > 0) & (pulses >= _LEAST_FILLED * np.median(every))
    if not kept.any():
        raise PlumeFluxError(tr("Too few pulses of {file} are left. See the warnings.", file=name))
    trust = trusts.sum(axis=0)[kept]
    ppb = 1e9 * (fractions * trusts).sum(axis=0)[kept] / trust
    time, lon, lat, altitude, ground = (
        np.bincount(group, v * used)[kept] / pulses[kept] for v in (seconds, *place)
    )
    reference = averaging.reference_ppb or float(np.median(ppb[quiet(ppb)]))
    share = weighting.total_column_share(ground, altitude, averaging.layer_height)
    air = weighting.air(ground, np.inf)
    columns = {
        "time": time + clock.seconds[0],
        "lon": within_180(lon),
        "lat": lat,
        "altitude": altitude,
        "ground": ground,
        "daod": 1e-9 * ppb * weighting.depth(ground, altitude),
        "xch4_ppb": ppb,
        "xch4_sigma": 1e9 / np.sqrt(trust),
        "anomaly_percent": 100 * (ppb / reference - 1) * share,
        "background_column": 1e-9 * reference * air,
        "pulses": pulses[kept],
        "rejected": (every - pulses)[kept],
        # The weight of the air that an excess in ppb counts in, which ends at the aircraft.
        "column_pressure": 100 * share * air / AVOGADRO * AIR_KG_PER_MOL * GRAVITY,
    }
    precision = float(np.median(columns["xch4_sigma"]))
    feedback.note(
        tr(
            "The reference is {level:.1f} ppb, and a point's precision {sigma:.1f} ppb.",
            level=reference,
            sigma=precision,
        )
    )
    allan = _allan(detectors, used, seconds)
    return LidarTrack(clock.dated, columns, reference, precision, int((~used).sum()), allan)


def _allan(
    detectors: list[Detector], used: np.ndarray, seconds: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Of single pulse pairs, in which each detector counts by its noise."""
    trust = np.array([(each.flags == USED) / each.noise**2 for each in detectors])[:, used]
    fractions = np.nan_to_num([each.fraction[used] for each in detectors])
    counts, deviations = allan_deviation(1e9 * np.average(fractions, 0, trust))
    step = float(np.median(np.diff(seconds))) if seconds.size > 1 else 0.0
    return counts * step, deviations
