"""The result of quantify as one page."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.column import Frames
from ...core.estimate import describe_rate, headline
from ...core.feedback import Feedback
from ...core.provenance import Provenance
from ...core.text import tr
from ...core.wind import Wind
from ...geometry.crs import to_lonlat
from ...report.charts import profile_chart
from ...report.maps import colour_bar, map_panel
from ...report.page import Markup, caption, element, report_page, table
from ..plumes.tracking import describe_velocity
from ..plumes.velocity_vectors import paths
from .published import Published, describe_measured
from .quantify import Quantified
from .quantify_outputs import compare
from .rate_report import budget_chart, wind_chart
from .source_rate import SourceResult

_MOST_ARROWS = 80


def report(
    result: Quantified,
    provenance: Provenance,
    feedback: Feedback,
    published: Published | None = None,
) -> str:
    parts = []
    for source in result.sources:
        parts += _source(result.frames, source, result.other_winds, titled=len(result.sources) > 1)
        if published:
            lon, lat = to_lonlat(result.frames.grid, *source.source_plume.origin or (0, 0))
            own = describe_measured(source.estimate.rate, source.estimate.sigma)
            times = filter(None, (frame.time for frame in result.frames.maps))
            parts += published.beside(float(lon), float(lat), [(time, own) for time in times])
    title = tr("Methane emission rate")
    return report_page(
        title, headline(result.estimate), parts, provenance, feedback, _methods(result.sources[0])
    )


def _source(
    frames: Frames, source: SourceResult, winds: Sequence[Wind], titled: bool
) -> list[Markup]:
    lon, lat = to_lonlat(frames.grid, *source.source_plume.origin or (0, 0))
    facts = [tr("Source at longitude {lon:.5f}, latitude {lat:.5f}.", lon=lon, lat=lat)]
    if source.motion:
        facts.append(describe_velocity(source.motion.mean))
    else:
        wind = source.wind
        facts.append(
            tr("Given wind: {speed:.2f} ± {sigma:.2f} m/s.", speed=wind.speed, sigma=wind.sigma)
        )
    title = f"{source.source_plume.name}: {describe_rate(source.estimate)}"
    return [
        *([element("h2", title)] if titled else []),
        element("p", " ".join(facts)),
        *_maps(frames, source),
        *wind_chart(compare(source, winds)),
        *_profile(source),
        *budget_chart(source.estimate, measured=bool(source.motion)),
        element("h2", tr("Frames")),
        table(
            (tr("File"), tr("Time, s"), tr("Mass, kg"), tr("Length, m"), tr("IME rate, kg/h")),
            [
                (
                    frames.maps[index].name,
                    f"{frames.seconds[index]:.3g}",
                    f"{each.weighing.mass:.2f} ± {each.weighing.mass_sigma:.2f}",
                    f"{each.weighing.length:.0f}",
                    f"{each.estimate.rate:.1f}",
                )
                for index, each in source.by_frame.items()
            ],
        ),
    ]


def _profile(source: SourceResult) -> list[Markup]:
    if not (sections := source.sections):
        return []
    estimate = sections.estimate
    labels = (
        tr("Distance from the source, m"),
        tr("Flux, kg/h"),
        tr("Seconds since the gas was released"),
    )
    level = estimate.rate, estimate.low, estimate.high
    return [
        element("h2", tr("Rate along the plume")),
        profile_chart(sections.corridor.radii, sections.rates, level, sections.age_s, labels),
        caption(
            tr(
                "One line for each frame, darker for later ones, about their weighted mean and its "
                "95 % interval. Gusts bunch the gas, so a steady source gives a wavy line too."
            )
        ),
    ]


def _maps(frames: Frames, source: SourceResult) -> list[Markup]:
    seen = [(frames.maps[index], plume) for index, plume in source.plumes.items()]
    rows = np.concatenate([plume.rows for _, plume in seen])
    cols = np.concatenate([plume.cols for _, plume in seen])
    window = frames.grid.window_around(
        cols, rows, margin=0.12 * max(np.ptp(rows), np.ptp(cols)) + 5
    )
    values = np.concatenate([frame.values[plume.rows, plume.cols] for frame, plume in seen])
    top = abs(float(f"{np.percentile(values, 98):.2g}")) or 1.0
    corner = np.array([window[1].start, window[0].start])
    panels = []
    for index, frame in enumerate(frames.maps):
        plume = source.plumes.get(index)
        arrows = np.empty((0, 2, 2))
        if source.motion:
            arrows = paths(frames, source.motion)[source.motion.vectors.pair == index] - corner
        panels.append(
            map_panel(
                frame.crop(window),
                plume.crop(window) if plume else None,
                arrows[:: len(arrows) // _MOST_ARROWS + 1],
                top,
                f"{frame.name}, {frames.seconds[index]:.3g} s",
                900 / min(len(frames.maps), 3) - 10,
            )
        )
    legend = tr("North is up. The circle is the source and the blue line is the plume's outline.")
    if source.motion:
        legend += " " + tr("Arrows show where the gas goes by the next frame.")
    return [
        element("div", *panels, class_="maps"),
        colour_bar(top, frames.maps[0].units or ""),
        caption(legend),
    ]


def _methods(source: SourceResult) -> list[str]:
    convention = next(iter(source.by_frame.values())).convention
    methods = [
        tr(
            "Rate: column times outward velocity, summed along arcs around the source. This is "
            "the cross-sectional flux of Varon et al. 2018, Atmos. Meas. Tech. 11, 5673."
        )
        if source.method != "ime"
        else tr(
            "Rate: effective wind times mass over the {length} length, averaged over the frames.",
            length=convention.length,
        )
    ]
    if source.method == "budget" and source.sections:
        methods.append(
            tr(
                "Mass budget: the gas inside the arcs changes by {storage:+.3g} kg/h between the "
                "frames, which is added to their flux.",
                storage=source.sections.storage,
            )
        )
    if convention.calibration:
        methods.append(tr("Effective wind: {source}.", source=convention.calibration.source))
    if source.motion:
        methods.append(
            tr(
                "Velocity: the {method} tracker, after Eastwood et al. 2025, PNAS 122, "
                "e2507350122.",
                method=source.motion.method,
            )
        )
    return methods
