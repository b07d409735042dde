"""Which arcs count towards the flux, how much, and what their mean is worth."""

from __future__ import annotations

import numpy as np

from ..core.column import Frames
from ..core.estimate import Estimate
from ..core.feedback import Feedback
from ..core.text import tr
from ..core.units import SECONDS_PER_HOUR
from ..core.verdict import Verdict
from ..core.wind import Wind
from ..numerics.noise import Noise
from ..numerics.threads import in_parallel
from ..plume.noise_map import stated_noise
from ..transport.velocity_field import VelocityField
from .along_plume import end_of_gas, in_a_puff, step_up
from .arc_sums import ArcSums
from .corridor import TAIL
from .unseen import unsteady_share

_STRETCHES = 4
_GUST_SHARE = 0.08  # Gusts make one stretch carry about this much more or less than the next.
_WIND_MEMORY_S = 6 * SECONDS_PER_HOUR  # Older gas has had other winds, and met other sources.
_WIDEST_RAD = 1.2  # to each side. No steady wind has spread gas more widely.
_METHOD_SHARE = 0.03
_BEYOND_OUTLINE = 0.08  # of the gas, which a file that is cut to its plume may have lost


class CountedArcs:
    """Of the arcs that are ``with_gas``, those before any step up are ``usable``."""

    def __init__(
        self, sums: ArcSums, rates: np.ndarray, usable: np.ndarray, noise: Noise, feedback: Feedback
    ) -> None:
        self._sums, self._noise, self._seen = sums, noise, np.isfinite(rates)
        self._by_arc = self._mean_of_frames(rates)
        arcs, radii = np.flatnonzero(usable), sums.corridor.radii
        if (kept := end_of_gas(self._by_arc[arcs])) is not None:
            text = tr(
                "The gas ends about {distance:.0f} m from the source. Arcs beyond it are left out."
            )
            feedback.note(text.format(distance=radii[arcs[kept]]))
            arcs = arcs[:kept]
        self.with_gas = np.isin(np.arange(usable.size), arcs)
        drift = sums.outward_speed * np.ptp(sums.frames.seconds) / sums.corridor.step
        step = step_up(np.where(self._seen, rates, self._by_arc)[:, arcs], drift[arcs])
        self.stepped, self._lull = step is not None, 0.0
        if step is not None:
            # The low part may be what a gust has thinned, and then the whole is nearer the truth.
            low = self._by_arc[arcs[:step]].mean()
            self._lull = min(self._by_arc[arcs].mean() - low, low) / 3
            arcs = arcs[:step]
        self.usable = np.isin(np.arange(usable.size), arcs)
        # Downwind the plume is wider and gathers more clutter, so a weak one counts less there.
        weights, self.noise = np.zeros(usable.size), np.full(usable.size, np.nan)
        level = abs(self._by_arc[arcs].mean())
        gust, stale = _GUST_SHARE * level, level * radii / sums.outward_speed / _WIND_MEMORY_S
        stretches = np.array_split(arcs, min(_STRETCHES, arcs.size))
        sigmas = in_parallel(lambda own, _: self._clutter(own), stretches, feedback.part(0.4, 0.8))
        for own, (of_mean, of_one) in zip(stretches, sigmas):
            weights[own], self.noise[own] = 1 / (gust**2 + of_mean**2 + stale[own] ** 2), of_one
        weights *= self._seen.mean(axis=0)
        self.weights = weights / weights.sum()
        self._puff = in_a_puff(self._by_arc[arcs], self.noise[arcs]).mean() > 0.1
        self._puff |= np.median((sums.corridor.half_width / radii)[arcs]) > _WIDEST_RAD

    def estimate(self, wind_share: float, transport: VelocityField | Wind) -> Estimate:
        sums, weights, maps = self._sums, self.weights, self._sums.frames.maps
        rate, speed = float(weights @ self._by_arc), sums.outward_speed
        kernel = sums.kernel(weights)
        stated = np.hypot.reduce([stated_noise(each, kernel) for each in maps]) / len(maps)
        loose, tight = (weights @ self._mean_of_frames(sums.rates(t)) for t in (2 * TAIL, TAIL / 2))
        age = float(np.sum(self.usable * sums.corridor.step / speed))
        unseen = unsteady_share(float(weights @ speed), age, not isinstance(transport, Wind))
        seen = _gust_sigma(self._by_arc[self.usable], weights[self.usable])
        budget = {
            "wind": abs(rate) * wind_share,
            "noise": max(self._noise.sigma(kernel), stated),
            "mask": np.hypot((loose - tight) / 2, _BEYOND_OUTLINE * rate * maps[0].cut_out),
            "calibration": method_sigma(sums.frames, rate),
            "turbulence": np.hypot.reduce([seen, unseen * rate, self._lull]),
        }
        old = weights @ (sums.corridor.radii / speed) > _WIND_MEMORY_S / 2
        verdict = Verdict.doubt("puff", self._puff) | Verdict.doubt("old", old)
        verdict |= Verdict.remark("unsteady" if len(maps) == 1 else "neighbour", self.stepped)
        return Estimate(rate, {term: float(value) for term, value in budget.items()}, verdict)

    def _clutter(self, stretch: np.ndarray) -> list[float]:
        """In the mean of these arcs, and in the middle one."""
        arcs = np.arange(self._sums.count)
        shares = np.isin(arcs, stretch) / stretch.size, arcs == stretch[stretch.size // 2]
        return [self._noise.sigma(self._sums.kernel(each)) for each in shares]

    def _mean_of_frames(self, rates: np.ndarray) -> np.ndarray:
        return np.nansum(rates * self._seen, axis=0) / self._seen.sum(axis=0).clip(1)


def method_sigma(frames: Frames, rate: float) -> float:
    return abs(rate) * float(np.hypot(_METHOD_SHARE, np.mean([x.scale_sigma for x in frames.maps])))


def _gust_sigma(rates: np.ndarray, weights: np.ndarray) -> float:
    """What a gust takes from one arc it gives to the next, so only the ends are in doubt.

    The running sum of the departures is the gas that is early or late at each arc.
    """
    early = np.cumsum(weights * (rates - weights @ rates))
    return float(np.sqrt(2) * early.std())
