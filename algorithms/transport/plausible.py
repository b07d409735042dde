"""A speed that no wind has, which shows that the frames' times are wrong."""

from __future__ import annotations

from ..core.column import Frames
from ..core.errors import PlumeFluxError
from ..core.text import tr

_FASTEST = 50.0  # m/s
_SLOWEST, _LONGEST_S = 0.1, 3600.0  # No eddy stays in view and in shape for so long.


def check_speed(speed: float, frames: Frames) -> None:
    span = frames.seconds[-1] - frames.seconds[0]
    if speed > _FASTEST or (speed < _SLOWEST and span > _LONGEST_S):
        raise PlumeFluxError(
            tr(
                "Over the {span:g} s from {first} to {last}, the plume would move at {speed:.3g} "
                "m/s, which is no wind. Check Times, which are in seconds, and the pixel size.",
                span=span,
                first=frames.maps[0].name,
                last=frames.maps[-1].name,
                speed=speed,
            )
        )
