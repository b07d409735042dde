"""Whether an edge, a gap or saturation hides enough of a plume to doubt its rate."""

from __future__ import annotations

import numpy as np

from ...core.feedback import Feedback
from ...core.text import tr
from ...core.verdict import Verdict
from ...flux.arc_flux import Sections
from ...plume.cuts import warn_of_cuts
from .ime_rate import ImeRate
from .quantify_job import QuantifyJob


def judge_cuts(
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
        seen = np.isfinite(sections.rates)
        feedback.warn(
            tr("No-data cuts the plume. Small gaps in its arcs are filled from their surroundings.")
            if seen.all()
            else tr(
                "The edge of the scene, saturation or no-data cuts the plume. The rate rests "
                "on the {share:.0f} % of its arcs that are seen across their width.",
                share=min(100 * seen.mean(), 99),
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
