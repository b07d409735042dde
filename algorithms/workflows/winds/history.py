"""What the wind did while the gas was on its way (Krautwurst et al. 2025, 3.4.3)."""

from __future__ import annotations

from dataclasses import replace
from datetime import datetime

import numpy as np

from ...core.feedback import Feedback
from ...core.text import tr
from ...core.verdict import Verdict
from ...transport.winds.steadiness import fell_calm, turn_deg
from .wind_source import WindSource, unless_absent

_FEWEST_STEPS, _MOST_STEPS = 4, 24
_MEAN_S, _SAMPLES = 120.0, 9  # A shorter lull or swing is a gust.


def check_for_puff(
    source: WindSource,
    lon: float,
    lat: float,
    time: datetime | None,
    travel_s: float,
    feedback: Feedback,
) -> Verdict:
    """``puff`` if a wind file shows a turn or a calm in the ``travel_s`` before ``time``."""
    if not source.name or not 0 < travel_s < np.inf:
        return Verdict()
    now = source.moment(time, Feedback())
    steps = int(np.clip(travel_s / _MEAN_S, _FEWEST_STEPS, _MOST_STEPS))
    around = np.zeros(1)
    if source.is_measured:
        around = np.linspace(-0.5, 0.5, _SAMPLES) * max(_MEAN_S, travel_s / steps)
    means, names = [], {"file": source.name, "minutes": max(travel_s / 60, 1)}
    for before, _ in feedback.part(1, 1).each(np.linspace(travel_s, 0, steps + 1).tolist()):
        vectors = []
        for offset in around - before:
            with unless_absent():  # The file may start later, or have a gap.
                own = source.sample(lon, lat, replace(now, seconds=now.seconds + offset))
                vectors.append(own.speed * np.exp(1j * np.radians(own.from_deg or 0)))
        if len(vectors) > around.size / 2:
            means.append(complex(np.mean(vectors)))
    if len(means) <= steps:
        feedback.note(
            tr(
                "{file} does not cover all the {minutes:.0f} min that the gas has travelled, so a "
                "turn of the wind may go unseen.",
                **names,
            )
        )
    if means and fell_calm(means):
        text = tr(
            "In {file} the wind fell calm in the {minutes:.0f} min that the gas has travelled.",
            **names,
        )
    elif means and (turn := turn_deg(means)):
        text = tr(
            "In {file} the wind turned by {turn:.0f} degrees in the {minutes:.0f} min that the "
            "gas has travelled.",
            turn=turn,
            **names,
        )
    else:
        return Verdict()
    feedback.warn(text + " " + tr("Gas may have gathered in a puff, which is no steady rate."))
    return Verdict.doubt("puff")
