"""From a lidar's pulse energies to methane along its track."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ...core.clock import Clock, moment_of
from ...core.cycles import unwrap
from ...core.errors import PlumeFluxError
from ...core.feedback import Feedback
from ...core.grid import LONLAT
from ...core.provenance import Provenance
from ...core.table import Field, Table
from ...core.text import tr
from ...core.times import format_moment
from ...formats.navigation import POSITION
from ...formats.tables.cells import DEGREES, METRES, TextTable
from ...formats.tables.clock import TIME, read_clock
from ...geometry.shapes import lonlat_wkb
from ...report.drawing import inline
from ...report.figure import Picture
from ...report.page import caption, element, report_page
from ...report.plots import Series, plot
from ...retrieval.lidar.pulses import (
    CLOUD,
    FLAGS,
    MISSING,
    USED,
    Detector,
    Weighting,
    on_cloud_tops,
    screen,
)
from ...retrieval.lidar.track import Averaging, LidarTrack, average_track
from .atmosphere import Air

SIGNALS = ("s_?on", "s_?off", "e_?on", "e_?off")


@dataclass(frozen=True)
class LidarJob:
    table: TextTable
    averaging: Averaging = field(default_factory=Averaging)
    nm: tuple[float, float] = (1645.55, 1645.86)
    saturation: float | None = None
    air: Air = field(default_factory=Air)


def retrieve_lidar(job: LidarJob, feedback: Feedback) -> LidarTrack:
    table = job.table
    wanted = {"time": TIME, **POSITION, "ground": "ground(_?(height|elevation))? elevation"}
    columns = table.require(
        wanted | {each.replace("?", ""): f"{each}(_?[1a])?" for each in SIGNALS}
    )
    clock, units = read_clock(table, columns[0]), (DEGREES, DEGREES, METRES, METRES)
    place = np.array([table.measures(*each) for each in zip(columns[1:5], units)])
    order = np.flatnonzero(np.isfinite(clock.seconds + place.sum(axis=0)))
    order = order[np.argsort(clock.seconds[order], kind="stable")]
    if not order.size or np.median(place[2, order] - place[3, order]) < 100:
        raise PlumeFluxError(
            tr(
                "{file} does not put the aircraft above the ground. Give both in metres above sea "
                "level.",
                file=table.name,
            )
        )
    clock, place = Clock(clock.seconds[order], clock.dated), place[:, order]
    place[0] = unwrap(place[0])
    lowest = max(float(place[3].min()), -500)
    weighting = Weighting(
        job.air.profile(lowest), job.nm, lowest, float(place[2].max()), job.air.tables()
    )
    weight = weighting.depth(place[3], place[2])
    if np.median(weight) <= 0:
        raise PlumeFluxError(
            tr("Methane absorbs no more on-line than off-line. Check the two wavelengths.")
        )
    weight[(weight <= 0) | on_cloud_tops(place[3])] = np.nan
    detectors = []
    for signals, _ in feedback.each(_signals(table, columns[5:])):
        detectors.append(screen(signals[:, order], weight, job.saturation))
        detectors[-1].flags[np.isnan(weight)] = CLOUD
    table.report(feedback)
    _account(detectors, len(table.rows) - order.size, table.name, feedback)
    return average_track(
        table.name, job.averaging, clock, place, weighting, weight, detectors, feedback
    )


def _signals(table: TextTable, first: list[int]) -> list[np.ndarray]:
    """A second detector's columns end in 2 or b. It may share the first one's energies."""
    second = [table.find(f"{each}_?[2b]") for each in SIGNALS]
    sets = (
        [first]
        if None in second[:2]
        else [first, [a if b is None else b for a, b in zip(first, second)]]
    )
    return [np.array([table.numbers(column, gaps=True) for column in own]) for own in sets]


def _account(detectors: list[Detector], placeless: int, name: str, feedback: Feedback) -> None:
    for number, detector in enumerate(detectors, 1):
        counts = np.bincount(detector.flags, minlength=len(FLAGS))
        counts[MISSING] += placeless
        if counts[1:].any():
            causes = "; ".join(
                f"{count} {flag}" for flag, count in zip(FLAGS[1:], counts[1:]) if count
            )
            feedback.warn(
                tr(
                    "Detector {number}, pulse pairs left out: {causes}.",
                    number=number,
                    causes=causes,
                )
            )
    usable = [each.fraction[each.flags == USED] for each in detectors if (each.flags == USED).any()]
    if not usable or not 3e-7 < np.median(usable[0]) < 3e-5:
        raise PlumeFluxError(
            tr(
                "The signals in {file} give no plausible methane. Check that they are above zero, "
                "that on and off are not swapped, and the wavelengths.",
                file=name,
            )
        )


def point_table(track: LidarTrack) -> Table:
    units = {
        **dict.fromkeys(("lon", "lat"), "degrees"),
        **dict.fromkeys(("altitude", "ground"), "m"),
        **dict.fromkeys(("xch4_ppb", "xch4_sigma"), "ppb"),
        "daod": "1",
        "anomaly_percent": "percent",
        "background_column": "molecules/cm2",
        "column_pressure": "hPa",
    }
    fields = [Field("time", str) if track.dated else Field("time", units="s")]
    fields += [
        Field(n, float if n in units else int, units.get(n, ""))
        for n in track.columns
        if n != "time"
    ]
    rows: list[dict[str, Any]] = [
        dict(zip(track.columns, row)) for row in zip(*track.columns.values())
    ]
    for row in rows:
        row["geometry"] = lonlat_wkb(row["lon"], row["lat"])
        row["time"] = format_moment(moment_of(row["time"])) if track.dated else row["time"]
    return Table(fields, rows, "Point", LONLAT)


def allan_table(track: LidarTrack) -> Table:
    rows = [{"seconds": seconds, "deviation": value} for seconds, value in zip(*track.allan)]
    return Table([Field("seconds", units="s"), Field("deviation", units="ppb")], rows)


def report(track: LidarTrack, provenance: Provenance, feedback: Feedback) -> str:
    own, (seconds, ppb) = track.columns, track.allan
    series = Series("", (own["time"] - own["time"][0]) / 60, own["xch4_ppb"], own["xch4_sigma"])
    parts = [plot([series], tr("Minutes"), tr("XCH4 below the aircraft (ppb)"))]
    if seconds.size > 1 and ppb.min() > 0:
        ideal = ppb[0] * np.sqrt(seconds[0] / seconds)
        curves = [
            Series(tr("Measured"), seconds, ppb, style="dot"),
            Series(tr("White noise"), seconds, ideal, style="dashed"),
        ]
        parts += [
            element("h2", tr("Allan deviation")),
            inline(
                Picture(tr("Averaging time (s)"), tr("Deviation (ppb)"), curves, logarithmic=True)
            ),
            caption(
                tr("Where the dots leave the line, drift or real methane outweighs the noise.")
            ),
        ]
    headline = tr(
        "Background {level:.0f} ppb; precision {sigma:.1f} ppb",
        level=track.reference_ppb,
        sigma=track.precision_ppb,
    )
    return report_page(tr("Lidar methane"), headline, parts, provenance, feedback)
