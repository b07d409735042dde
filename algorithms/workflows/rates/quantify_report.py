"""The result of quantify as one page."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.estimate import Estimate
from ...core.feedback import Feedback
from ...core.provenance import Provenance
from ...core.rate_words import describe_rate, headline
from ...core.rounding import mass_text, rate_text, rate_unit, rounded
from ...core.text import listed, tr
from ...core.wind import Wind
from ...flux.corridor import TAIL
from ...geometry.crs import to_lonlat
from ...report.drawing import captioned
from ...report.facts import place, scene_facts, verdict_fact
from ...report.figure import MUTED, Picture, Series
from ...report.maps import Panel
from ...report.page import Markup, caption, element, fact_table, report_page, table
from ..plumes.velocity_vectors import paths
from .cells import describe_measured
from .published import Published
from .quantify import Quantified
from .quantify_outputs import compare
from .rate_report import budget_chart, describe_wind, plume_maps, wind_chart
from .source_rate import SourceResult

_MOST_ARROWS, _MOST_ARCS, _MOST_PANELS = 60, 8, 6


def report(
    result: Quantified,
    provenance: Provenance,
    feedback: Feedback,
    published: Published | None = None,
) -> str:
    sources, parts = result.sources, []
    for source in sources:
        frames = source.frames
        if len(sources) > 1:
            title = f"{source.source_plume.name}: {describe_rate(source.estimate)}"
            parts += [element("h2", title), fact_table([_site(source), *_facts(source)])]
        parts += _source(source)
        if published:
            lon, lat = to_lonlat(frames.grid, *source.source_plume.origin or (0, 0))
            own = describe_measured(source.estimate.rate, source.estimate.sigma)
            times = filter(None, (frame.time for frame in frames.maps))
            parts += published.beside(float(lon), float(lat), [(time, own) for time in times])
    facts = [
        (tr("Site"), listed([_site(each)[1] for each in sources], "; ")),
        *scene_facts(sources[0].frames.maps, provenance),
        *_facts(sources[0]),
    ]
    if len(sources) > 1:
        facts[-3:] = [verdict_fact(result.estimate.verdict)]
    methods = dict.fromkeys(text for source in sources for text in _methods(source))
    title = tr("Methane emission rate")
    return report_page(
        title, headline(result.estimate), parts, provenance, feedback, methods, facts
    )


def _site(source: SourceResult) -> tuple[str, str]:
    own = source.source_plume
    where = place(source.frames.grid, own.origin or own.starts[0])
    return tr("Site"), f"{own.name} ({where})" if own.name else where


def _facts(source: SourceResult) -> list[tuple[str, str]]:
    method = {
        "budget": tr("Mass budget between the frames"),
        "flux": tr("Flux through arcs"),
        "ime": tr("Integrated mass enhancement (IME)"),
    }
    return [
        (tr("Plume velocity") if source.motion else tr("Wind"), describe_wind(_wind(source))),
        (tr("Method"), method[source.method]),
        verdict_fact(source.verdict),
    ]


def _wind(source: SourceResult) -> Wind:
    """With its direction, if that was given or measured."""
    if not source.motion:
        return source.wind
    return replace(source.wind, from_deg=source.motion.mean.velocity.from_deg)


def _source(source: SourceResult) -> list[Markup]:
    frames = source.frames
    rows = [
        (
            frames.maps[index].name,
            f"{round(frames.seconds[index], 1):.10g}",
            mass_text(each.weighing.mass, each.weighing.mass_sigma),
            rounded(each.weighing.length),
            rate_text(each.estimate.rate, each.estimate.sigma),
        )
        for index, each in source.by_frame.items()
    ]
    header = tr("File"), tr("Time, s"), tr("Mass"), tr("Length (m)"), tr("Rate by IME")
    first = 0 if len(frames.maps) > 1 else 2
    return [
        *_maps(source),
        *_profile(source),
        *wind_chart(compare(source)),
        *budget_chart(source.estimate, measured=bool(source.motion)),
        element("h2", tr("The mass inside the outline")),
        table(header[first:], [row[first:] for row in rows]),
        caption(tr("A figure after ± is one standard deviation.")),
    ]


def _profile(source: SourceResult) -> list[Markup]:
    if not (sections := source.sections):
        return []
    flux, (unit, size) = sections.estimate, rate_unit(source.estimate.rate)
    radii, count = sections.corridor.radii, len(sections.rates)
    curves = [
        Series(tr("Frame {number}", number=number), radii, rates / size)
        for number, rates in enumerate(sections.rates, 1)
    ]
    if not 1 < count <= _MOST_PANELS:
        curves = [replace(curve, label="", colour=MUTED) for curve in curves]
    if count == 1:
        curves = [replace(curves[0], sigma=sections.noise / size)]
    ages = Series(
        tr("Seconds since the gas was released"), np.r_[0, radii], np.r_[0, sections.age_s]
    )
    picture = Picture(
        tr("Distance from the source, m"),
        tr("Flux ({unit})", unit=unit),
        curves,
        marks=[sections.step_m] if sections.step_m else [],
        level=(flux.rate / size, flux.low / size, flux.high / size),
        upper=ages,
        from_zero=True,
    )
    legend = (
        tr(
            "The flux through each arc. The level line is the rate by flux alone, with its 95 % "
            "interval. Gusts bunch the gas, so a steady source gives a wavy line too."
        ),
        tr("The grey band is one standard deviation of noise.") * (count == 1),
        tr("The flux steps up at the dotted line.") * bool(sections.step_m),
        tr("The result is not this flux, but the mass budget.") * (source.method == "budget"),
        tr("The result is not this flux, but the IME.") * (source.method == "ime"),
    )
    return [element("h2", tr("Rate along the plume")), captioned(picture, *legend)]


def _arcs(source: SourceResult, index: int) -> list[np.ndarray]:
    if not (sections := source.sections) or source.method == "ime":
        return []
    arcs = sections.patch.to_scene(sections.corridor.pixels(1 + TAIL))
    seen = arcs[np.isfinite(sections.rates[index])]
    return list(seen[:: -(-len(seen) // _MOST_ARCS) or 1])


def _maps(source: SourceResult) -> list[Markup]:
    frames = source.frames
    count, panels = len(frames.maps), []
    seen = list(source.plumes)
    shown = range(count) if count <= _MOST_PANELS else seen[:: -(-len(seen) // _MOST_PANELS)]
    for index in shown:
        frame, arrows = frames.maps[index], None
        if source.motion:
            arrows = paths(frames, source.motion)[source.motion.vectors.pair == index]
            arrows = arrows[:: len(arrows) // _MOST_ARROWS + 1]
        title = f"{frame.name}, {round(frames.seconds[index], 1):.10g} s" * (count > 1)
        panels.append(Panel(frame, source.plumes.get(index), title, _arcs(source, index), arrows))
    return plume_maps(
        panels,
        _wind(source).velocity,
        tr("Dashed lines are some of the arcs.") * any(len(each.sections) for each in panels),
        tr("Arrows show where the gas goes by the next frame.") * bool(source.motion),
    )


def _methods(source: SourceResult) -> list[str]:
    convention = next(iter(source.by_frame.values())).convention
    methods = []
    if source.method == "ime":
        methods.append(
            tr(
                "Rate: effective wind times mass over the {length} length, averaged over the "
                "frames.",
                length=convention.length,
            )
        )
    elif source.method == "flux":
        methods.append(
            tr(
                "Rate: column times outward velocity, summed along arcs around the source. This is "
                "the cross-sectional flux of Varon et al. 2018, Atmos. Meas. Tech. 11, 5673."
            )
        )
    elif source.sections and source.sections.storage is not None:
        methods += _budget(source.estimate, source.sections.estimate, source.sections.storage)
    if source.estimate.budget.get("shear"):
        methods.append(
            tr(
                "Gas near the ground is slower than the plume's pattern. As far as such shear is "
                "likely, the rate is lowered for it and the interval widened."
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


def _budget(budget: Estimate, flux: Estimate, storage: float) -> list[str]:
    unit, size = rate_unit(budget.rate)
    method = tr(
        "Rate: the mass budget between the first frame and the last. The gas inside an arc around "
        "the source gains what the source emits and loses what crosses the arc, so the rate is "
        "that flux (Varon et al. 2018, Atmos. Meas. Tech. 11, 5673) plus the gain in mass. Up to "
        "five stretches of the plume each give such a budget and a flux alone. The rate is their "
        "mean under the weights that leave the least variance, so the less sure the gain in mass, "
        "the more the flux counts."
    )
    share = tr(
        "The gain in mass makes up {storage} of {rate}. The flux alone gives {flux}; it weighs "
        "the arcs differently, so the two need not add up to the rate.",
        storage=f"{rounded(storage / size, budget.sigma / size)} {unit}",
        rate=f"{rounded(budget.rate / size, budget.sigma / size)} {unit}",
        flux=describe_rate(flux, unit),
    )
    return [method, share]
