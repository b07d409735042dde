"""Whether we vouch for a site's total, and why not."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ....core.text import tr
from ....core.verdict import Verdict
from ....uncertainty.intermittent import Looks, Mean
from .overpasses import Overpass

_LEAST_DAYS, _BRIEF_DAYS = 3, 180


def days_of(looks: Looks) -> int:
    return round(looks.weights.sum() + looks.unrated + looks.limit_weights.sum())


def judge(
    overpasses: Sequence[Overpass], looks: Looks, mean: Mean | None, with_doubtful: float | None
) -> Verdict:
    counted = [each for each in overpasses if each.counts]
    times = [each.time for each in counted if each.time]
    beyond = with_doubtful is not None and not (mean and mean.rate and with_doubtful <= mean.high)
    doubts = {
        "few": days_of(looks) < _LEAST_DAYS,
        "no-limit": looks.limits.size and np.isnan(looks.limits).any(),
        "no-time": len(times) < len(counted),
        "partial": any(each.partial for each in counted),
        "versions": any(each.ambiguous for each in counted),
        "doubtful-plumes": beyond,
        "no-rate": looks.unrated and not looks.rates.size,
    }
    remarks = {
        "never-seen": counted and not any(each.plumes for each in counted),
        "brief": times and (times[-1] - times[0]).days < _BRIEF_DAYS,
        "added": any(each.plumes > 1 for each in counted),
    }
    return Verdict(
        *(frozenset(f for f, holds in own.items() if holds) for own in (doubts, remarks))
    )


def meanings() -> dict[str, str]:
    return {
        "detections-only": tr(
            "The rows hold only detections, so there is no persistence and no yearly total, and "
            "the rate is the mean while a plume is seen"
        ),
        "few": tr("Fewer than three days have an overpass that counts"),
        "no-limit": tr(
            "A non-detection has no rate_90. It takes the site's highest. If there is none, it "
            "adds nothing to the mean, which is then too low"
        ),
        "no-time": tr("A row has no time, so it may repeat another overpass"),
        "partial": tr("In an overpass one of the site's sources failed or has no rate"),
        "versions": tr(
            "Rows of one overpass were added, but may be versions of one plume. Give each row "
            "its scene or its position"
        ),
        "doubtful-plumes": tr("If the doubtful plumes are real, the result does not hold"),
        "no-rate": tr("Plumes were seen, but none has a rate"),
        "chained": tr("A long chain of plumes was joined into one site. Try a shorter distance"),
        "never-seen": tr("No plume was seen, so there is only an upper limit"),
        "brief": tr("The overpasses span less than half a year"),
        "added": tr("Several plumes of one overpass were added"),
    }
