"""From a lidar's pulse energies to methane along its track."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..core.clock import Clock, moment_of
from ..core.errors import PlumeFluxError
from ..core.feedback import Feedback
from ..core.grid import LONLAT
from ..core.provenance import Provenance
from ..core.table import Field, Table
from ..core.text import tr
from ..core.times import format_moment
from ..formats.navigation import POSITION
from ..formats.tables.cells import DEGREES, METRES, TextTable
from ..formats.tables.clock import TIME, read_clock
from ..geometry.shapes import lonlat_wkb
from ..report.page import caption, element, report_page
from ..report.plots import Series, plot
from ..retrieval.background import quiet
from ..retrieval.ipda import (
    CLOUD,
    FLAGS,
    MISSING,
    USED,
    Detector,
    Weighting,
    allan_deviation,
    averaged,
    screen,
)
from .air import Air

SIGNALS = ("s_?on", "s_?off", "e_?on", "e_?off")
_LEAST_FILLED, _CLOUD_TOP_M = 0.25, 500.0


@dataclass(frozen=True)
class LidarJob:
    table: TextTable
    average_s: float = 3.0
    layer_height: float = 1500.0
    nm: tuple[float, float] = (1645.55, 1645.86)
    reference_ppb: float | None = None
    saturation: float | None = None
    air: Air = field(default_factory=Air)


@dataclass(frozen=True, eq=False)
class LidarTrack:
    dated: bool
    columns: dict[str, np.ndarray]
    reference_ppb: float
    precision_ppb: float
    rejected: int
    allan: tuple[np.ndarray, np.ndarray]  # seconds, ppb

    def table(self) -> Table:
        units = {
            **dict.fromkeys(("lon", "lat"), "degrees"),
            **dict.fromkeys(("altitude", "ground"), "m"),
            **dict.fromkeys(("xch4_ppb", "xch4_sigma"), "ppb"),
            "daod": "1",
            "anomaly_percent": "percent",
            "background_column": "molecules/cm2",
        }
        fields = [Field("time", str) if self.dated else Field("time", units="s")]
        fields += [
            Field(n, float if n in units else int, units.get(n, ""))
            for n in self.columns
            if n != "time"
        ]
        rows: list[dict[str, Any]] = [
            dict(zip(self.columns, row)) for row in zip(*self.columns.values())
        ]
        for row in rows:
            row["geometry"] = lonlat_wkb(row["lon"], row["lat"])
            row["time"] = format_moment(moment_of(row["time"])) if self.dated else row["time"]
        return Table(fields, rows, "Point", LONLAT)

    def allan_table(self) -> Table:
        rows = [{"seconds": seconds, "deviation": value} for seconds, value in zip(*self.allan)]
        return Table([Field("seconds", units="s"), Field("deviation", units="ppb")], rows)

    def report(self, provenance: Provenance, feedback: Feedback) -> str:
        own, (seconds, ppb) = self.columns, self.allan
        series = Series("", (own["time"] - own["time"][0]) / 60, own["xch4_ppb"], own["xch4_sigma"])
        parts = [plot([series], tr("Minutes"), tr("XCH4 below the aircraft (ppb)"))]
        if seconds.size > 1 and ppb.min() > 0:
            ideal = ppb[0] * np.sqrt(seconds[0] / seconds)
            curves = [
                Series(tr("Measured"), np.log10(seconds), np.log10(ppb), style="dot"),
                Series(tr("White noise"), np.log10(seconds), np.log10(ideal), style="dashed"),
            ]
            parts += [
                element("h2", tr("Allan deviation")),
                plot(
                    curves,
                    tr("log10 of the averaging time (s)"),
                    tr("log10 of the deviation (ppb)"),
                ),
                caption(
                    tr("Where the dots leave the line, drift or real methane outweighs the noise.")
                ),
            ]
        headline = tr(
            "Background {level:.0f} ppb; precision {sigma:.1f} ppb",
            level=self.reference_ppb,
            sigma=self.precision_ppb,
        )
        return report_page(tr("Lidar methane"), headline, parts, provenance, feedback)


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
    place[0] = np.unwrap(place[0], period=360)
    lowest = max(float(place[3].min()), -500)
    weighting = Weighting(
        job.air.profile(lowest), job.nm, lowest, float(place[2].max()), job.air.tables()
    )
    weight = weighting.depth(place[3], place[2])
    if np.median(weight) <= 0:
        raise PlumeFluxError(
            tr("Methane absorbs no more on-line than off-line. Check the two wavelengths.")
        )
    weight[(weight <= 0) | _on_cloud_tops(place[3])] = np.nan
    detectors = []
    for signals, _ in feedback.each(_signals(table, columns[5:])):
        detectors.append(screen(signals[:, order], weight, job.saturation))
        detectors[-1].flags[np.isnan(weight)] = CLOUD
    _account(detectors, len(table.rows) - order.size, table.name, feedback)
    return _track(job, clock, place, weighting, weight, detectors, feedback)


def _signals(table: TextTable, first: list[int]) -> list[np.ndarray]:
    """A second detector's columns end in 2 or b. It may share the first one's energies."""
    second = [table.find(f"{each}_?[2b]") for each in SIGNALS]
    sets = (
        [first]
        if None in second[:2]
        else [first, [a if b is None else b for a, b in zip(first, second)]]
    )
    return [np.array([table.numbers(column, gaps=True) for column in own]) for own in sets]


def _on_cloud_tops(ground: np.ndarray) -> np.ndarray:
    """Where 'ground' is the lidar's own range, a cloud is a cliff up and later one down."""
    steps = np.diff(ground, prepend=ground[0])
    level = np.cumsum(np.where(np.abs(steps) > _CLOUD_TOP_M, np.sign(steps), 0))
    return level > level.min()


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


def _track(
    job: LidarJob,
    clock: Clock,
    place: np.ndarray,
    weighting: Weighting,
    weight: np.ndarray,
    detectors: list[Detector],
    feedback: Feedback,
) -> LidarTrack:
    seconds = clock.seconds - clock.seconds[0]
    slots = np.floor((seconds + 1e-6) / job.average_s) if job.average_s else np.arange(seconds.size)
    group = np.unique(slots, return_inverse=True)[1]
    detectors = [each for each in detectors if np.isfinite(each.noise)]
    fractions, trusts = np.moveaxis([averaged(each, weight, group) for each in detectors], 1, 0)
    used = np.any([each.flags == USED for each in detectors], axis=0)
    pulses, every = np.bincount(group, used), np.bincount(group)
    kept = (pulses > 0) & (pulses >= _LEAST_FILLED * np.median(every))
    if not kept.any():
        raise PlumeFluxError(
            tr("Too few pulses of {file} are left. See the warnings.", file=job.table.name)
        )
    trust = trusts.sum(axis=0)[kept]
    ppb = 1e9 * (fractions * trusts).sum(axis=0)[kept] / trust
    time, lon, lat, altitude, ground = (
        np.bincount(group, v * used)[kept] / pulses[kept] for v in (seconds, *place)
    )
    reference = job.reference_ppb or float(np.median(ppb[quiet(ppb)]))
    columns = {
        "time": time + clock.seconds[0],
        "lon": (lon + 180) % 360 - 180,
        "lat": lat,
        "altitude": altitude,
        "ground": ground,
        "daod": 1e-9 * ppb * weighting.depth(ground, altitude),
        "xch4_ppb": ppb,
        "xch4_sigma": 1e9 / np.sqrt(trust),
        "anomaly_percent": 100
        * (ppb / reference - 1)
        * weighting.total_column_share(ground, altitude, job.layer_height),
        "background_column": 1e-9 * reference * weighting.air(ground, np.inf),
        "pulses": pulses[kept],
        "rejected": (every - pulses)[kept],
    }
    precision = float(np.median(columns["xch4_sigma"]))
    feedback.note(
        tr(
            "The reference is {level:.1f} ppb, and a point's precision {sigma:.1f} ppb.",
            level=reference,
            sigma=precision,
        )
    )
    each = np.array([(each.flags == USED) / each.noise**2 for each in detectors])[:, used]
    single = (np.nan_to_num([own.fraction[used] for own in detectors]) * each).sum(
        axis=0
    ) / each.sum(axis=0)
    counts, deviations = allan_deviation(1e9 * single)
    step = float(np.median(np.diff(seconds))) if seconds.size > 1 else 0.0
    return LidarTrack(
        clock.dated, columns, reference, precision, int((~used).sum()), (counts * step, deviations)
    )
