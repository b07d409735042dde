"""From a lidar's pulse energies to methane along its track."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ...core.clock import Clock
from ...core.cycles import unwrap
from ...core.errors import PlumeFluxError
from ...core.feedback import Feedback
from ...core.quantities import DEGREES, METRES
from ...core.text import tr
from ...formats.navigation import POSITION
from ...formats.tables.cells import TextTable
from ...formats.tables.clock import TIME, read_clock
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
