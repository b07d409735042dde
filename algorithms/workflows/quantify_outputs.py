"""The result of quantify as layers and tables."""

from __future__ import annotations

from typing import Any

from ..core.table import Field, Table
from ..core.times import format_moment
from .fields import BUDGET_FIELDS, PLUME_FIELDS, RATE_FIELDS, WEIGHING_FIELDS, plume_row, rate_row
from .quantify import Quantified, SourceResult


def plume_table(result: Quantified) -> Table:
    """A row for each source and frame. ``rate`` is the source's; ``frame_rate`` is the frame's."""
    frames = result.frames
    rows = []
    for number, source in enumerate(result.sources, 1):
        for index, weighed in source.by_frame.items():
            frame, plume = frames.maps[index], source.sighting.plumes[index]
            assert plume is not None
            row = plume_row(number, plume, frames.grid) | _source_row(source) | weighed.row()
            row |= {
                "frame": index + 1,
                "file": frame.name,
                "seconds": frames.seconds[index],
                "time": frame.time and format_moment(frame.time),
                "frame_rate": weighed.estimate.rate,
            }
            rows.append(row)
    fields = (
        *PLUME_FIELDS,
        *RATE_FIELDS,
        *BUDGET_FIELDS,
        *(
            Field(name, units="m/s")
            for name in ("speed", "speed_low", "speed_high", "east", "north")
        ),
        Field("frame", int),
        Field("file", str),
        Field("seconds", units="s"),
        Field("time", str),
        Field("frame_rate", units="kg/h"),
        *WEIGHING_FIELDS,
        Field("warnings", str),
    )
    return Table(fields, rows, "MultiPolygon", frames.grid.crs)


def _source_row(source: SourceResult) -> dict[str, Any]:
    row = rate_row(source.estimate)
    row |= {"speed": source.wind.speed, "warnings": " ".join(source.warnings)}
    if source.motion:
        mean = source.motion.mean
        row |= dict(
            zip(("speed_low", "speed_high", "east", "north"), (*mean.interval, *mean.vector))
        )
    return row
