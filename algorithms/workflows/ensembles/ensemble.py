"""The models of one or more overpasses in; an ensemble of rates out."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence

import numpy as np

from ...core.errors import PlumeFluxError
from ...core.feedback import Feedback
from ...core.rate_words import describe_limits
from ...core.text import tr
from ...core.verdict import Verdict
from ...flux.uncertain_ime import RateModel
from ...uncertainty.ensemble import Ensemble, draw


def run_ensemble(
    models: Sequence[RateModel],
    shared: Collection[str],
    members: int,
    seed: int,
    feedback: Feedback,
) -> Ensemble:
    """The mean rate over overpasses. A shared input takes the same quantile in all of them."""
    inputs, total = {}, np.zeros(members)
    for (number, model), _ in feedback.each(list(enumerate(models, 1))):
        values = {}
        for name, distribution in model.distributions.items():
            label = name if name in shared or len(models) == 1 else f"{name} {number}"
            drawn = draw(label, distribution, members, seed)
            values[name] = drawn.values
            if label not in inputs or distribution.varies:
                inputs[label] = drawn
        _warn_of_odd_members(model, values, feedback)
        total += model.rates(values)
    ensemble = Ensemble(
        inputs, total / len(models), Verdict.of_all(each.verdict for each in models)
    )
    summary = ensemble.summary
    limits = summary["rate_low"], summary["rate_high"]
    rate = describe_limits(summary["rate"], summary["rate_sigma"], *limits)
    chance = f"P(Q <= 0) = {summary['p_nonpositive']:.3f}"
    feedback.note(tr("Emission rate: {rate}", rate=f"{rate}; {chance}."))
    ensemble.verdict.announce(feedback)
    return ensemble


def _warn_of_odd_members(
    model: RateModel, values: Mapping[str, np.ndarray], feedback: Feedback
) -> None:
    empty = float(np.mean(values["mask"] >= model.levels[0]))
    if empty == 1:
        raise PlumeFluxError(tr("No pixel is above the mask's threshold. Lower it."))
    for share, text in (
        (empty, tr("{share:.1f} % of the members have an empty mask, and count as no emission.")),
        (
            np.mean(values["wind_speed"] + values["wind_error"] < 0),
            tr("{share:.1f} % of the members have a negative wind, and are kept."),
        ),
    ):
        if share > 0.001:
            (feedback.warn if share > 0.05 else feedback.note)(text.format(share=100 * share))
