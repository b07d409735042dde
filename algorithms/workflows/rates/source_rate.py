"""One source's rate from its masked frames and their motion."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ...core.errors import PlumeFluxError
from ...core.estimate import Estimate, mean_of_frames
from ...core.feedback import Feedback
from ...core.plume import Plume
from ...core.text import tr
from ...core.units import SECONDS_PER_HOUR
from ...core.user_input import FrameRefs, Place, Reading
from ...core.verdict import Verdict
from ...core.wind import Wind
from ...flux.arc_flux import Masks, Sections, flux_through_arcs
from ...flux.calibration import Convention
from ...flux.ime import Surroundings, weigh
from ...geometry.crs import to_lonlat
from ...numerics.threads import in_parallel
from ...plume.cuts import saturated, warn_of_cuts
from ...plume.direction import check_direction
from ...plume.masking import MaskRule
from ...transport.motion import Motion
from ...transport.winds.profile import carrying_wind
from ...transport.winds.steadiness import CALM_M_S
from ..plumes.source_plumes import Drawn, MaskedFrames, SourcePlume
from ..plumes.tracking import Tracking
from ..winds.wind_source import WindSource
from .ime_rate import ImeRate
from .own_gas import OwnGas, as_outlined, own_gas
from .wind_comparison import rescaled

_LEAST_UPWIND, _MOST_UPWIND = 0.15, 0.72  # of the rate
_UPWIND_SHARE = 0.25  # the error of what is taken off


@dataclass(frozen=True)
class QuantifyJob:
    frames: FrameRefs
    sources: Sequence[Place]
    reading: Reading = field(default_factory=Reading)
    rule: MaskRule = field(default_factory=MaskRule)
    convention: Convention = field(default_factory=Convention)
    tracking: Tracking = field(default_factory=Tracking)
    rate_method: str = "auto"  # or budget, flux, ime
    wind: WindSource = field(default_factory=WindSource)
    other_winds: Sequence[Wind] = ()  # only compared
    drawn: Drawn = field(default_factory=Drawn)

    @property
    def follows_the_gas(self) -> bool:
        """Whether it is ours to say which gas is whose."""
        return not self.drawn.plume and self.rule.method == "auto"


@dataclass(frozen=True, eq=False)
class SourceResult:
    source_plume: SourcePlume
    wind: Wind
    motion: Motion | None
    plumes: dict[int, Plume]  # its own gas, in the frames in which it shows
    by_frame: dict[int, ImeRate]
    sections: Sections | None
    method: str  # budget, flux or ime
    estimate: Estimate
    warnings: list[str]

    @property
    def ime(self) -> Estimate:
        return mean_of_frames([each.estimate for each in self.by_frame.values()])

    @property
    def verdict(self) -> Verdict:
        return self.estimate.verdict

    def with_wind(self, wind: Wind) -> Estimate:
        """The rate that the same gas gives under another wind."""
        first = next(iter(self.by_frame.values()))
        effective = first.convention.effective_wind(wind, Feedback())
        if self.method == "ime" or not self.sections:
            own = [each.weighing.estimate(effective) for each in self.by_frame.values()]
            return mean_of_frames(own).judged(self.verdict)
        # The change of mass does not depend on the wind, and belongs to the measured one alone.
        flux = self.estimate if self.method == "flux" or wind.measured else self.sections.estimate
        wind = carrying_wind(wind, self.sections.distance, None, Feedback())
        return rescaled(flux.judged(self.verdict), self.wind.speed, wind)


def quantify_source(
    scene: MaskedFrames,
    source: SourcePlume,
    motion: Motion | None,
    job: QuantifyJob,
    feedback: Feedback,
) -> SourceResult:
    frames = scene.frames
    wind = motion.mean.as_wind() if motion else given_wind(scene, source, job, feedback)
    downwind = motion.mean.velocity if motion else wind.velocity
    ours = job.follows_the_gas and not frames.maps[0].cut_out
    gas = own_gas(scene, source, downwind, feedback) if ours else as_outlined(scene, source)
    by_frame = _weigh(scene, gas, wind, job, feedback.part(0, 0.5))
    clipped = np.any([saturated(scene.raw.maps[i], own) for i, own in gas.plumes.items()], axis=0)
    height, sections = _height(job, motion), None
    if job.convention.length != "sqrt-area":
        masks, transport = _masks(scene, gas, clipped, job), motion.field if motion else wind
        quiet = (
            Feedback(is_cancelled=feedback.is_cancelled) if _wants_ime(job, motion) else feedback
        )
        sections = flux_through_arcs(
            frames, masks, source.starts[0], transport, height, quiet.part(0.5, 1)
        )
    method = _rate_method(job, sections, motion, frames.name, feedback)
    estimate = mean_of_frames([each.estimate for each in by_frame.values()])
    if sections and method != "ime":
        carried = carrying_wind(wind, sections.distance, height, feedback)
        if carried.speed != wind.speed:
            own = rescaled(sections.estimate, wind.speed, carried)
            factor = carried.speed / wind.speed
            sections = replace(
                sections,
                estimate=own,
                rates=sections.rates * factor,
                noise=sections.noise * factor,
                speed=sections.speed * factor,
            )
        estimate = sections.budget if sections.budget and method == "budget" else sections.estimate
        wind = carried
    estimate = _less_upwind(estimate, gas, wind, feedback)
    verdict = source.evidence.verdict | gas.verdict | (motion.verdict if motion else Verdict())
    verdict |= _judge_cuts(
        sections if method != "ime" else None, by_frame, clipped, job, frames.name, feedback
    )
    verdict |= (Verdict.remark if method == "budget" else Verdict.doubt)(
        "calm", wind.speed < CALM_M_S
    )
    index, plume = next(iter(gas.plumes.items()))
    if downwind and not (motion and wind.speed < CALM_M_S):
        heading = replace(wind, from_deg=downwind.from_deg)
        lies = check_direction(frames.maps[index], plume, heading, feedback)
        # The budget holds wherever the gas has been blown before.
        verdict |= (
            Verdict(remarks=lies.doubts) if method == "budget" and estimate.rate > 0 else lies
        )
    verdict |= Verdict.doubt("weak", estimate.rate <= 0)
    estimate = estimate.judged(verdict)
    return SourceResult(
        source, wind, motion, gas.plumes, by_frame, sections, method, estimate, feedback.warnings
    )


def given_wind(
    scene: MaskedFrames, source: SourcePlume, job: QuantifyJob, feedback: Feedback
) -> Wind:
    maps = scene.frames.maps
    place = to_lonlat(scene.frames.grid, *source.starts[0])
    return job.wind.at(*place, maps[len(maps) // 2].time, feedback)


def _height(job: QuantifyJob, motion: Motion | None) -> float | None:
    own = motion.plume_height_m if motion else None
    given = job.tracking.parallax.height
    return own or (given if isinstance(given, float) else None) or None


def _weigh(
    scene: MaskedFrames, gas: OwnGas, wind: Wind, job: QuantifyJob, feedback: Feedback
) -> dict[int, ImeRate]:
    effective = job.convention.effective_wind(wind, feedback)

    def weigh_frame(index: int, part: Feedback) -> ImeRate:
        enhanced, plume = scene.enhanced_by_frame[index], gas.plumes[index]
        around = Surroundings(enhanced | scene.pits, enhanced | plume.mask(enhanced.shape))
        weighing = weigh(scene.frames.maps[index], plume, around, job.convention.length, part)
        return ImeRate(weighing, wind, effective, job.convention)

    return dict(zip(gas.plumes, in_parallel(weigh_frame, list(gas.plumes), feedback)))


def _masks(scene: MaskedFrames, gas: OwnGas, clipped: np.ndarray, job: QuantifyJob) -> Masks:
    own = np.any([plume.mask(clipped.shape) for plume in gas.plumes.values()], axis=0)
    # A haze is the plume's background, so the flanks must take it in.
    enhanced = own | gas.others if gas.amid_haze else scene.enhanced
    return Masks(own, gas.others, enhanced | scene.pits, clipped, not job.drawn.background)


def _less_upwind(estimate: Estimate, gas: OwnGas, wind: Wind, feedback: Feedback) -> Estimate:
    entering = gas.upwind_kg_m * wind.speed * SECONDS_PER_HOUR
    if entering < _LEAST_UPWIND * abs(estimate.rate):
        return estimate
    if entering > _MOST_UPWIND * estimate.rate and not gas.named_upwind:
        feedback.warn(
            tr(
                "The plume runs on for at least {distance:.0f} m upwind, about as strong, so this "
                "point is not its source. The rate is the passing plume's. Move Source to its "
                "start.",
                distance=gas.upwind_reach_m,
            )
        )
        return estimate.judged(Verdict.doubt("upwind"))
    feedback.warn(
        tr(
            "About {rate:.3g} kg/h reaches the source from upwind, and is taken off. If that gas "
            "is this site's too, move Source to its upwind edge, or draw Plume.",
            rate=entering,
        )
    )
    rate = estimate.rate - entering
    budget = {**estimate.budget, "upwind": _UPWIND_SHARE * entering}
    budget["wind"] *= abs(rate / estimate.rate)
    sure = gas.named_upwind and rate > entering / 3
    verdict = (Verdict.remark if sure else Verdict.doubt)("upwind")
    return Estimate(rate, budget, estimate.verdict | verdict)


def _judge_cuts(
    sections: Sections | None,
    by_frame: dict[int, ImeRate],
    clipped: np.ndarray,
    job: QuantifyJob,
    files: str,
    feedback: Feedback,
) -> Verdict:
    """``sections`` is None for a rate by IME."""
    cuts, verdict = [each.weighing.cuts for each in by_frame.values()], Verdict()
    if sections is None:
        warn_of_cuts(cuts, feedback)
        verdict = Verdict.of_all(each.verdict_under(job.convention.length) for each in cuts)
    elif sections.cut or any(each.by_no_data for each in cuts):
        verdict = Verdict.remark("cut")
        feedback.warn(
            tr(
                "The edge of the scene, saturation or no-data cuts the plume. The rate rests "
                "on the {share:.0f} % of its arcs that are seen across their width.",
                share=100 * np.isfinite(sections.rates).mean(),
            )
        )
    if sections.saturated if sections else clipped.any():
        verdict |= Verdict.doubt("saturated")
        feedback.warn(
            tr(
                "The plume is saturated in {files}. The velocity holds, but the mass and the rate "
                "are too low.",
                files=files,
            )
        )
    return verdict


def _wants_ime(job: QuantifyJob, motion: Motion | None) -> bool:
    """By name, or through a published recipe or a convention of IME."""
    published = job.rule.method == "jpl" or (motion is not None and motion.method == "lucas-kanade")
    by_settings = published or job.convention != Convention()
    return job.rate_method == "ime" or (job.rate_method == "auto" and by_settings)


def _rate_method(
    job: QuantifyJob,
    sections: Sections | None,
    motion: Motion | None,
    files: str,
    feedback: Feedback,
) -> str:
    if _wants_ime(job, motion):
        return "ime"
    if sections and sections.budget and job.rate_method != "flux":
        return "budget"
    if sections and motion and job.rate_method != "flux":
        reason = tr(
            "For a mass budget, {files} must show the plume whole from its source on, for farther "
            "than the gas moves between frames.",
            files=files,
        )
        if job.rate_method == "budget":
            raise PlumeFluxError(reason + " " + tr("Set Rate method to flux."))
        feedback.note(reason + " " + tr("The rate is the flux instead."))
    if sections:
        return "flux"
    reason = tr(
        "In {files} too little of the plume is seen across its whole width, with clear ground "
        "beside it, for a flux through arcs.",
        files=files,
    )
    if job.rate_method != "auto":
        raise PlumeFluxError(reason + " " + tr("Set Rate method to ime."))
    feedback.note(reason + " " + tr("The rate is by IME instead."))
    return "ime"
