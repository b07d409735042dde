"""One source's rate from its masked frames and their motion."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ...core.column import Frames
from ...core.estimate import Estimate, mean_of_frames
from ...core.feedback import Feedback
from ...core.plume import Plume
from ...core.text import tr
from ...core.verdict import Verdict
from ...core.wind import Wind
from ...flux.arc_flux import Masks, Sections, flux_through_arcs
from ...flux.ime import Surroundings, weigh
from ...geometry.crs import to_lonlat
from ...numerics.threads import in_parallel, side_by_side
from ...plume.cuts import saturated
from ...plume.direction import check_direction
from ...transport.motion import Motion
from ...transport.winds.profile import carrying_wind
from ...transport.winds.steadiness import calm
from ..plumes.source_plumes import MaskedFrames, SourcePlume
from ..winds.history import check_for_puff
from ..winds.site_air import warn_of_site_air
from .hidden_gas import judge_cuts
from .ime_rate import ImeRate
from .own_gas import OwnGas, as_outlined, less_upwind, own_gas
from .quantify_job import QuantifyJob, choose_method, wants_ime
from .wind_comparison import rescaled


@dataclass(frozen=True, eq=False)
class SourceResult:
    frames: Frames  # less their background, in the window that holds it
    source_plume: SourcePlume
    wind: Wind
    motion: Motion | None
    plumes: dict[int, Plume]  # its own gas, in the frames in which it shows
    by_frame: dict[int, ImeRate]
    sections: Sections | None
    method: str  # budget, flux or ime
    estimate: Estimate
    other_winds: list[Wind]  # to compare it with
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
    wind = motion.mean.as_wind() if motion else _given_wind(scene, source, job, feedback)
    downwind = motion.mean.velocity if motion else wind.velocity
    ours = job.follows_the_gas and not frames.maps[0].cut_out
    gas = own_gas(scene, source, downwind, motion, feedback) if ours else as_outlined(scene, source)
    clipped = np.any([saturated(scene.raw.maps[i], own) for i, own in gas.plumes.items()], axis=0)
    height = _height(job, motion)

    def through_arcs(part: Feedback) -> Sections | None:
        if job.convention.length == "sqrt-area":
            return None
        masks, transport = _masks(scene, gas, clipped, job), motion.field if motion else wind
        part = part.aside() if wants_ime(job, motion) else part
        return flux_through_arcs(frames, masks, source.starts[0], transport, height, part)

    by_frame, sections = side_by_side(
        partial(_weigh, scene, gas, wind, job), through_arcs, feedback
    )
    method = choose_method(job, sections, motion, frames.name, feedback)
    estimate = mean_of_frames([each.estimate for each in by_frame.values()])
    if sections and method != "ime":
        carried = carrying_wind(wind, sections.distance, height, feedback)
        sections, wind = _under(sections, wind, carried), carried
        estimate = _by_arcs(sections, method, feedback)
    estimate = less_upwind(estimate, gas, wind, feedback)
    verdict = source.evidence.verdict | gas.verdict | (motion.verdict if motion else Verdict())
    verdict |= judge_cuts(
        sections if method != "ime" else None, by_frame, clipped, job, frames.name, feedback
    )
    verdict |= calm(wind) | Verdict.doubt("weak", estimate.rate <= 0)
    index, plume = next(iter(gas.plumes.items()))
    history = Verdict()
    if downwind and not (motion and calm(wind).doubts):
        heading = replace(wind, from_deg=downwind.from_deg)
        history = check_direction(frames.maps[index], plume, heading, feedback)
    place, middle = to_lonlat(frames.grid, *source.starts[0]), frames.middle
    travel_s = by_frame[index].weighing.length / wind.speed
    history |= check_for_puff(job.wind, *place, middle.time, travel_s, feedback)
    warn_of_site_air(middle, job.wind, *place, feedback)
    # The budget holds wherever the gas has been blown before.
    verdict |= Verdict(remarks=history.doubts) if method == "budget" else history
    estimate = estimate.judged(verdict)
    unused = [_given_wind(scene, source, job, feedback)] if motion and job.wind.given else []
    return SourceResult(
        frames,
        source,
        wind,
        motion,
        gas.plumes,
        by_frame,
        sections,
        method,
        estimate,
        [*unused, *job.other_winds],
        feedback.warnings,
    )


def _by_arcs(sections: Sections, method: str, feedback: Feedback) -> Estimate:
    estimate = sections.budget if sections.budget and method == "budget" else sections.estimate
    if sections.step_m and (method == "flux" or "neighbour" in estimate.verdict.remarks):
        feedback.warn(
            tr(
                "The flux steps up {distance:.0f} m from the source, as at another source or "
                "after a change of this one. The rate is taken before that.",
                distance=sections.step_m,
            )
        )
    return estimate


def _given_wind(
    scene: MaskedFrames, source: SourcePlume, job: QuantifyJob, feedback: Feedback
) -> Wind:
    place = to_lonlat(scene.frames.grid, *source.starts[0])
    return job.wind.at(*place, scene.frames.middle.time, feedback)


def _under(sections: Sections, used: Wind, wind: Wind) -> Sections:
    if wind.speed == used.speed:
        return sections
    scaled = {
        name: getattr(sections, name) * wind.speed / used.speed
        for name in ("rates", "noise", "speed")
    }
    return replace(sections, estimate=rescaled(sections.estimate, used.speed, wind), **scaled)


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
