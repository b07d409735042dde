"""Parameters and outputs of the algorithms that follow a plume through frames."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...algorithms.core.text import tr
from ...algorithms.core.user_input import FrameRefs
from ..framework.inputs import Choice, Flag, Text
from ..framework.outputs import LayerOutput, NumberOutput, Output, RasterOutput
from ..framework.rasters import RasterList
from ..framework.run import Run
from .common import SEED
from .parallax import PARALLAX, parallax

if TYPE_CHECKING:
    from ...algorithms.workflows.plumes.tracking import Tracking
    from ...algorithms.workflows.plumes.velocity_vectors import Motions

FRAMES = RasterList(
    "FRAMES", tr("Frames"), tr("Views of one plume, seconds apart. Their grids may differ.")
)
TIMES = Text(
    "TIMES",
    tr("Times"),
    tr("In the order of the frames: seconds (0,15,27) or ISO 8601. By default, the files' own."),
)
PIXEL_TIMES = RasterList(
    "PIXEL_TIMES",
    tr("Times per pixel"),
    tr("A raster of seconds for each frame, in the same order. A band called time serves too."),
    advanced=True,
    optional=True,
)
METHOD = Choice(
    "METHOD",
    tr("Tracking method"),
    tr(
        "'robust' fits one velocity field to all frames, and has nothing to tune. 'lucas-kanade' "
        "is the tracker of Eastwood et al. as published, and needs OpenCV."
    ),
    words=("lucas-kanade", "robust"),
    default="robust",
)
REGISTER = Flag(
    "REGISTER",
    tr("Remove misregistration"),
    tr("'robust' lines the frames up on the ground clutter first, by up to 8 pixels."),
    advanced=True,
    default=True,
)
TRACKING = (PIXEL_TIMES, REGISTER, *PARALLAX, SEED)


def frames(run: Run) -> FrameRefs:
    return FrameRefs(run[FRAMES], run[TIMES], run[PIXEL_TIMES])


def tracking(run: Run) -> Tracking:
    from ...algorithms.workflows.plumes.tracking import Tracking

    return Tracking(run[METHOD], parallax(run), run[SEED], run[REGISTER])


SPEED = NumberOutput("SPEED", tr("Speed (m/s)"))
VELOCITY_OUTPUTS = (
    SPEED,
    NumberOutput("SPEED_LOW", tr("Lower 95 % limit of the speed (m/s)")),
    NumberOutput("SPEED_HIGH", tr("Upper 95 % limit of the speed (m/s)")),
    NumberOutput("SPEED_SIGMA", tr("Standard deviation of the speed (m/s)")),
    NumberOutput("EAST", tr("Velocity toward the east (m/s)")),
    NumberOutput("NORTH", tr("Velocity toward the north (m/s)")),
    NumberOutput("WIND_FROM", tr("Direction that the plume comes from (degrees)")),
)
PAIRS = LayerOutput(
    "PAIRS",
    tr("Pairs of frames"),
    tr("The velocity and its interval between each frame and the next."),
    optional=True,
)
FIELD = RasterOutput(
    "FIELD",
    tr("Velocity field"),
    tr("In m/s over the plume: east, north, speed, and the standard deviations of east and north."),
    optional=True,
)
ARROWS = LayerOutput(
    "ARROWS",
    tr("Arrows of the field"),
    tr("The field and its uncertainty at points spread evenly over the plume."),
    optional=True,
    kind="TypeVectorLine",
)
MOTION_OUTPUTS = (PAIRS, FIELD, ARROWS, *VELOCITY_OUTPUTS)


def motion_results(run: Run, motions: Motions, vectors: Output) -> dict[Output, Any]:
    from ...algorithms.workflows.plumes import velocity_grid, velocity_vectors
    from ...algorithms.workflows.plumes.tracking import mean_motion

    mean = mean_motion([each.motion for each in motions])
    values = (mean.speed, *mean.interval, mean.sigma, *mean.vector, mean.velocity.from_deg)
    return {
        vectors: lambda: velocity_vectors.vector_table(motions),
        PAIRS: lambda: velocity_vectors.pair_table(motions),
        FIELD: lambda path: velocity_grid.write_field(path, motions, run.provenance),
        ARROWS: lambda: velocity_grid.arrow_table(motions),
        **dict(zip(VELOCITY_OUTPUTS, values)),
    }
