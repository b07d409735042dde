"""plumeflux:trackflux"""

from __future__ import annotations

from dataclasses import replace

from ...algorithms.core.text import tr
from ..framework.algorithm import Algorithm, Results
from ..framework.run import Run
from ..parameters import common, legs, wind

TRACK = legs.TrackInputs("INPUT", common.UNITS)


class TrackFlux(Algorithm):
    title = tr("Rate along a lidar track")
    summary = tr(
        "Splits a track into legs at its turns, and sums column times the wind across each step "
        "through the plume. The points may be uneven, and the track may wander."
    )
    inputs = (*TRACK.inputs, legs.ORIGIN, wind.OTHERS, *common.ATMOSPHERE)
    outputs = (legs.LEGS, legs.REPORT, *common.RATE_OUTPUTS)

    def execute(self, run: Run) -> Results:
        from ...algorithms.core.grid import LONLAT
        from ...algorithms.workflows.legs.leg_report import legs_report, track_map
        from ...algorithms.workflows.legs.leg_rows import leg_table
        from ...algorithms.workflows.legs.track_flux import read_track, track_legs

        job = replace(TRACK.job(run), source=run[legs.ORIGIN])
        winds = wind.others(run)
        found, estimate = track_legs(job, read_track(job, run.feedback), run.feedback)
        flown = [each.leg for each in found]
        return {
            legs.LEGS: lambda: leg_table(flown, LONLAT),
            legs.REPORT: lambda: legs_report(
                flown,
                estimate,
                track_map([leg.name for leg in flown], [leg.geometry for leg in flown]),
                winds,
                run.provenance,
                run.feedback,
            ),
            **common.rate_results(estimate),
        }
