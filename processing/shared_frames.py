"""Parameters and outputs of the algorithms that follow a plume through frames."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..algorithms.core.text import tr
from .framework.inputs import Choice, Text
from .framework.layers import RasterList
from .framework.outputs import LayerOutput, NumberOutput, Output

if TYPE_CHECKING:
    from ..algorithms.transport.motion import Measured

FRAMES = RasterList(
    "FRAMES", tr("Frames"), tr("Views of one plume, seconds apart. Their grids may differ.")
)
TIMES = Text(
    "TIMES",
    tr("Times"),
    tr("In the order of the frames: seconds (0,15,27) or ISO 8601. By default, the files' own."),
)
METHOD = Choice(
    "METHOD",
    tr("Tracking method"),
    tr("'lucas-kanade' is the tracker of Eastwood et al. as published. It needs OpenCV."),
    words=("lucas-kanade",),
)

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


def velocity_results(mean: Measured) -> dict[Output, Any]:
    values = (mean.speed, *mean.interval, mean.sigma, *mean.vector, mean.velocity.from_deg)
    return dict(zip(VELOCITY_OUTPUTS, values))
