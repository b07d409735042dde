"""plumeflux:plumevelocity"""

from __future__ import annotations

from ...algorithms.core.text import tr
from ...algorithms.core.user_input import Reading
from ..framework.algorithm import Algorithm, Results
from ..framework.inputs import OptionalNumber
from ..framework.outputs import LayerOutput, NumberOutput
from ..framework.run import Run
from ..parameters import common, frames

THRESHOLD = OptionalNumber(
    "THRESHOLD",
    tr("Threshold"),
    tr(
        "Only features whose 5 x 5 mean is above this, in the frames' own values, are tracked. By "
        "default the plume is found from the scene's noise."
    ),
)
OUTPUT = LayerOutput(
    "OUTPUT",
    tr("Velocity vectors"),
    tr("Each local measurement, as the path of the gas between two frames."),
    kind="TypeVectorLine",
)
HEIGHT = NumberOutput("PLUME_HEIGHT_USED", tr("Plume height used for parallax (m)"))


class PlumeVelocity(Algorithm):
    title = tr("Plume velocity from frames")
    summary = tr(
        "Measures a plume's velocity from its own motion between frames (Eastwood et al. 2025). "
        "The frames may hold physical values or 8-bit pictures. A raised plume seems to drift "
        "against the flight direction: give the platform's figures to correct for that."
    )
    inputs = (
        frames.FRAMES,
        frames.TIMES,
        frames.METHOD,
        THRESHOLD,
        *common.SOURCES,
        common.BAND,
        *frames.TRACKING,
    )
    outputs = (OUTPUT, *frames.MOTION_OUTPUTS, HEIGHT, *common.VERDICT_OUTPUTS)

    def execute(self, run: Run) -> Results:
        from ...algorithms.workflows.plumes.velocity import VelocityJob, run_velocity

        job = VelocityJob(
            frames=frames.frames(run),
            sources=common.sources(run),
            threshold=run[THRESHOLD],
            reading=Reading(band=run[common.BAND] or None),
            tracking=frames.tracking(run),
        )
        result = run_velocity(job, run.feedback)
        return {
            **frames.motion_results(run, result.motions, OUTPUT),
            HEIGHT: result.motions[0].motion.plume_height_m,
            **common.verdict_results(result.verdict),
        }
