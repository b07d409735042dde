"""What quantify is asked for, and which method of rate that leads to."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from ...core.errors import PlumeFluxError
from ...core.feedback import Feedback
from ...core.text import tr
from ...core.user_input import FrameRefs, Place, Reading
from ...core.wind import Wind
from ...flux.arc_flux import Sections
from ...flux.calibration import Convention
from ...plume.masking import MaskRule
from ...transport.motion import Motion
from ..plumes.source_plumes import Drawn
from ..plumes.tracking import Tracking
from ..winds.wind_source import WindSource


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


def wants_ime(job: QuantifyJob, motion: Motion | None) -> bool:
    """By name, or through a published recipe or a convention of IME."""
    published = job.rule.method == "jpl" or (motion is not None and motion.method == "lucas-kanade")
    by_settings = published or job.convention != Convention()
    return job.rate_method == "ime" or (job.rate_method == "auto" and by_settings)


def choose_method(
    job: QuantifyJob,
    sections: Sections | None,
    motion: Motion | None,
    files: str,
    feedback: Feedback,
) -> str:
    if wants_ime(job, motion):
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
