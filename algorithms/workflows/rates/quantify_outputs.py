"""The result of quantify as layers and tables."""

from __future__ import annotations

from datetime import timedelta
from typing import Any

import numpy as np

from ...core.table import Field, Table
from ...core.text import tr
from ...core.times import format_moment
from ...flux.corridor import TAIL
from ...geometry.shapes import line_wkb
from ...plume.evidence import EVIDENCE_FIELDS
from ..plumes.plume_rows import PLUME_FIELDS, plume_row
from .quantify import Quantified
from .rate_rows import ARC_BUDGET_FIELDS, BUDGET_FIELDS, RATE_FIELDS, WEIGHING_FIELDS, rate_row
from .source_rate import SourceResult
from .wind_comparison import Compared, comparison_table


def plume_table(result: Quantified) -> Table:
    """A row for each source and frame. ``rate`` is the source's, ``frame_rate`` its IME here."""
    rows = []
    for number, source in enumerate(result.sources, 1):
        frames = source.frames
        for index, weighed in source.by_frame.items():
            frame, plume = frames.maps[index], source.plumes[index]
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
        *ARC_BUDGET_FIELDS,
        Field("rate_method", str),
        Field("rate_ime", units="kg/h"),
        Field("rate_flux", units="kg/h"),
        Field("storage", units="kg/h"),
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
        *EVIDENCE_FIELDS,
        Field("warnings", str),
    )
    return Table(fields, rows, "MultiPolygon", result.crs)


def _source_row(source: SourceResult) -> dict[str, Any]:
    row = rate_row(source.estimate) | source.source_plume.evidence.row()
    row |= {"speed": source.wind.speed, "warnings": " ".join(source.warnings)}
    row |= {"rate_method": source.method, "rate_ime": source.ime.rate}
    if source.sections:
        row["rate_flux"] = source.sections.estimate.rate
        if source.method == "budget":
            row["storage"] = source.sections.storage
    if source.motion:
        mean = source.motion.mean
        row |= dict(
            zip(("speed_low", "speed_high", "east", "north"), (*mean.interval, *mean.vector))
        )
    return row


def section_table(result: Quantified) -> Table:
    """A row for each arc and frame: the rate against distance, and so against time of release."""
    rows = []
    for number, source in enumerate(result.sources, 1):
        if not (sections := source.sections):
            continue
        frames, start = source.frames, source.frames.maps[0].time
        arcs, ages = sections.patch.to_scene(sections.corridor.pixels(1 + TAIL)), sections.age_s
        for index, arc in np.argwhere(np.isfinite(sections.rates)):
            middle = np.clip(arcs[arc].mean(axis=0)[::-1], 0, np.subtract(frames.grid.shape, 1))
            released = float(frames.clock(index)[tuple(middle.astype(int))] - ages[arc])
            rows.append(
                {
                    "geometry": line_wkb(arcs[arc], frames.grid),
                    "plume": number,
                    "name": source.source_plume.name,
                    "frame": index + 1,
                    "distance": sections.corridor.radii[arc],
                    "rate": sections.rates[index, arc],
                    "err_noise": sections.noise[arc],
                    "speed": sections.speed[arc],
                    "age": ages[arc],
                    "released": released,
                    "time": start and format_moment(start + timedelta(seconds=round(released))),
                }
            )
    fields = (
        Field("plume", int),
        Field("name", str),
        Field("frame", int),
        Field("distance", units="m"),
        Field("rate", units="kg/h"),
        Field("err_noise", units="kg/h"),
        Field("speed", units="m/s"),
        Field("age", units="s"),
        Field("released", units="s after the first frame"),
        Field("time", str),
    )
    return Table(fields, rows, "LineString", result.crs)


def wind_table(result: Quantified) -> Table:
    return comparison_table([(each.source_plume.name, compare(each)) for each in result.sources])


def compare(source: SourceResult) -> list[Compared]:
    """Every wind meets the same gas, so that the rows differ by the wind alone."""
    own = source.wind
    rows = [Compared(own.name, "result", source.method, own, source.estimate)]
    if source.method != "ime":
        rows.append(
            Compared(
                tr("{wind}, by IME", wind=own.name),
                "method",
                "ime",
                own,
                source.ime.judged(source.verdict),
            )
        )
    if source.sections and source.method != "flux":
        label = tr("{wind}, by flux", wind=own.name)
        rows.append(
            Compared(label, "method", "flux", own, source.sections.estimate.judged(source.verdict))
        )
    if source.motion and len(source.motion.pairs) > 1:
        for pair in source.motion.pairs:
            label = tr("frames {first} to {second}", first=pair.first + 1, second=pair.first + 2)
            wind = pair.mean.as_wind()
            rows.append(Compared(label, "pair", source.method, wind, source.with_wind(wind)))
    return rows + [
        Compared(wind.name, "wind", source.method, wind, source.with_wind(wind))
        for wind in source.other_winds
    ]
