"""The flux through a leg, and its budget (Krautwurst et al. 2025, Eqs 1 to 3, F1 to F5, F10)."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import special

from ..core.errors import PlumeFluxError
from ..core.estimate import Z_95, Estimate
from ..core.feedback import Feedback
from ..core.text import tr
from ..core.units import SECONDS_PER_HOUR
from ..core.verdict import Verdict
from ..core.wind import Wind
from .crossing import BARE, GAP, MISSES, MOST_FILLED, WHOLE, Crossings, Lines

SYSTEMATIC = ("wind", "direction", "boundary_layer", "conversion")
RANDOM = ("background", "column", "turbulence")
_MOST_OBLIQUE, _OBLIQUE = 75.0, 60.0  # degrees between the wind and the leg's normal
_SHORTENING = 1.4  # found on Gaussian and exponential series of 2 to 20 correlation lengths
_SURE, _FEWEST_OUTSIDE = 4.0, 5  # standard deviations, and points
_LEAST_USED = 0.1  # of the sections that meet the plume


@dataclass(frozen=True)
class Columns:
    """What is known of the measurements, in their own units."""

    kg_m2_per_unit: float
    precision: float
    repeats: float  # samples that share one error
    accuracy: float = 0.0
    conversion_share: float = 0.0


@dataclass(frozen=True, eq=False)
class Flux:
    estimate: Estimate
    rates: np.ndarray  # of each section, like the terms
    terms: dict[str, np.ndarray]
    angle: float  # between the wind and the normal

    @property
    def sigmas(self) -> np.ndarray:
        return np.sqrt(sum(term**2 for term in self.terms.values()))

    def judged(self, verdict: Verdict) -> Flux:
        return replace(self, estimate=self.estimate.judged(verdict))

    def with_turbulence(self, independent: float) -> Flux:
        """F2, for this many independent sections."""
        if self.rates.size < 2:
            return self
        term = {"turbulence": float(self.rates.std(ddof=1) / np.sqrt(independent))}
        return replace(
            self, estimate=replace(self.estimate, budget={**self.estimate.budget, **term})
        )


def usable(found: Crossings, name: str, feedback: Feedback) -> np.ndarray:
    """Which lines count. A leg with too few is refused."""
    counts = np.bincount(found.state, minlength=4)
    met, whole = counts.sum() - counts[MISSES], found.state == WHOLE
    if not met:
        raise PlumeFluxError(tr("{leg} does not cross the Plume polygon. Check both.", leg=name))
    if counts[WHOLE] < _LEAST_USED * met:
        raise no_flux(name, GAP if counts[GAP] >= counts[BARE] else BARE)
    if counts[WHOLE] < met:
        (feedback.warn if counts[WHOLE] < 0.8 * met else feedback.note)(
            tr(
                "{leg}: of {count} sections, {gap} are left out for a gap in the plume, and {bare} "
                "for too little background.",
                leg=name,
                count=met,
                gap=counts[GAP],
                bare=counts[BARE],
            )
        )
    filled = tr("{leg}: gaps inside the plume are filled by linear interpolation.")
    one_sided = tr("{leg} has background on one side only, so its line is extrapolated.")
    runs_out = tr("{leg} ends inside the Plume polygon, so it may miss some of the gas.")
    faults = (found.filled > 0, filled), (found.one_sided, one_sided), (found.runs_out, runs_out)
    for fault, text in faults:
        if fault[whole].any():
            (feedback.warn if fault[whole].mean() > 0.1 else feedback.note)(text.format(leg=name))
    return whole


def no_flux(name: str, state: int) -> PlumeFluxError:
    if state == BARE:
        return PlumeFluxError(
            tr(
                "{leg} has too little background to fit a line to. Draw Background over more "
                "valid data, on both sides of the plume.",
                leg=name,
            )
        )
    return PlumeFluxError(
        tr(
            "{leg} has a gap in the plume, or ends in it. A gap is filled only between valid data, "
            "up to {share:.0f} % of the plume's width. Move the leg, or redraw Plume.",
            leg=name,
            share=100 * MOST_FILLED,
        )
    )


def leg_flux(
    found: Crossings,
    wind: Wind,
    columns: Columns,
    name: str,
    feedback: Feedback,
) -> Flux:
    """Without a direction, the wind is taken to cross every section squarely."""
    unit = wind.speed * SECONDS_PER_HOUR * columns.kg_m2_per_unit
    normal = 1j * found.width / np.abs(found.width)
    toward = normal if wind.from_deg is None else -1j * np.exp(-1j * np.radians(wind.from_deg))
    cosine = (normal * np.conj(toward)).real
    angle = float(np.degrees(np.arccos(min(np.median(np.abs(cosine)), 1))))
    _check_angle(angle, name, feedback)

    def through(held: np.ndarray, turn_deg: float = 0) -> np.ndarray:
        turned = toward * np.exp(1j * np.radians(turn_deg))
        return unit * np.sign(cosine) * (1j * held * np.conj(turned)).real

    def spread(others: np.ndarray, own: np.ndarray) -> np.ndarray:
        return np.sqrt(np.mean((others - own) ** 2, axis=0))

    rates, varied = through(found.held), through(found.varied.T)
    turned = np.array([through(found.held, sign * wind.from_sigma) for sign in (-1, 1)])
    noise = columns.precision * np.sqrt(found.steps_squared * columns.repeats)
    terms = {
        "wind": np.abs(rates) * wind.own_sigma / wind.speed,
        "direction": spread(turned, rates),
        "boundary_layer": np.abs(rates) * wind.layer_sigma / wind.speed,
        "conversion": np.abs(rates) * columns.conversion_share,
        "background": spread(varied, rates),
        "precision": unit * np.abs(cosine) * noise,
        "accuracy": columns.accuracy * through(found.width),
    }
    budget = {term: float(terms[term].mean()) for term in SYSTEMATIC}
    # The limits move for the whole leg at once, so noise averages out and a bent background stays.
    budget["background"] = float(spread(varied.mean(axis=1), rates.mean()))
    budget["column"] = float(np.linalg.norm([terms["precision"], terms["accuracy"]]) / rates.size)
    budget["turbulence"] = 0.0
    return Flux(Estimate(float(rates.mean()), budget), rates, terms, angle)


def is_weak(leg: Estimate) -> bool:
    return leg.rate < _SURE * float(np.hypot(leg.budget["column"], leg.budget["background"]))


def line_verdict(lines: Lines, leg: Estimate, columns: Columns) -> Verdict:
    """For a single line, with no map around it to judge it by."""
    verdict = Verdict.doubt("weak", is_weak(leg))
    if lines.background is not None:
        return verdict
    inside, outside = lines.values[lines.plume], lines.values[~lines.plume]
    if outside.size < _FEWEST_OUTSIDE:
        return verdict | Verdict.doubt("unchecked")
    noise = columns.precision * np.sqrt(1 / inside.size + 1 / outside.size)
    allowed = max(0.05 * abs(inside.mean()), 2 * noise)
    return verdict | Verdict.doubt("offset", abs(np.median(outside)) > allowed)


def correlation_length(rates: np.ndarray, offsets: np.ndarray, spacing: float) -> float:
    """The distance at which the sections' autocorrelation first reaches zero."""
    index = np.round((offsets - offsets.min()) / spacing).astype(int)
    series = np.zeros(index.max() + 1)
    series[index] = rates
    series[index] -= series[index].mean()
    covariance = np.correlate(series, series, "full")[series.size - 1 :]
    return spacing * max(int(np.argmax(covariance <= 0)), 1)


def independent_sections(extent_m: float, length_m: float, measured: bool) -> float:
    """A length and a scatter that come from the same few sections are both in doubt.

    Taking off their mean shortens the correlation, which is made up for. The count is then lowered
    until the normal interval is as wide as Student's.
    """
    count = max(extent_m / length_m, 1)
    if not measured:
        return count
    freedom = max(count / _SHORTENING - 1, 1)
    return float(freedom * (Z_95 / special.stdtrit(max(freedom, 2), 0.975)) ** 2)


def _check_angle(angle: float, name: str, feedback: Feedback) -> None:
    text = tr("The wind blows only {angle:.0f} degrees off {leg}.", angle=90 - angle, leg=name)
    if angle > _MOST_OBLIQUE:
        advice = tr(
            "That is nearly along the transect: use one across the wind, or check Wind from."
        )
        raise PlumeFluxError(f"{text} {advice}")
    if angle > _OBLIQUE:
        feedback.warn(text + " " + tr("The flux is very sensitive to its direction."))
