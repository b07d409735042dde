"""A map, a place and a wind in; the rate that would have been found there out."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import datetime
from functools import cache

import numpy as np

from ...core.column import ColumnMap, Frames
from ...core.errors import NoPlume, PlumeFluxError
from ...core.feedback import Feedback
from ...core.table import Field, Table
from ...core.text import tr
from ...core.units import SECONDS_PER_HOUR
from ...core.user_input import Place, RasterRef, Reading
from ...core.wind import Wind
from ...formats.raster import Raster
from ...geometry.crs import to_lonlat
from ...geometry.source import locate
from ...plume.masking import Found, MaskRule, in_view, no_plume
from ...simulation.injection import detection_curve
from ...uncertainty.detection_curve import DetectionCurve
from ..winds.wind_source import WindSource
from .nearby import plumes_near

#: The wind at a longitude and latitude.
WindAt = Callable[[float, float], Wind]

TRIALS, _QUICK_TRIALS = 160, 36
_MOST_SOURCES = 5


@dataclass(frozen=True, eq=False)
class Limit:
    curve: DetectionCurve
    speed: float

    def rate(self, probability: float) -> float:
        return SECONDS_PER_HOUR * self.speed * self.curve.strength(probability)

    def table(self) -> Table:
        rates = np.geomspace(self.rate(0.002), self.rate(0.999), 25)
        chances = (self.curve.probability(rate / SECONDS_PER_HOUR / self.speed) for rate in rates)
        rows = [
            {"rate": a, "probability": b, "wind_speed": self.speed} for a, b in zip(rates, chances)
        ]
        fields = (
            Field("rate", units="kg/h"),
            Field("probability", units="1"),
            Field("wind_speed", units="m/s"),
        )
        return Table(fields, rows)


def run_limit(
    ref: RasterRef,
    reading: Reading,
    source: Place,
    winds: WindSource,
    seed: int,
    feedback: Feedback,
) -> Limit:
    raster = Raster(ref)

    @cache
    def wind_at(time: datetime | None) -> Wind:
        place = to_lonlat(raster.grid, *locate(source, raster.grid, raster.name))
        return winds.at(*place, time, feedback)

    def downwind(frames: Frames) -> MaskRule:
        return MaskRule(downwind=wind_at(frames.maps[0].time).velocity)

    scene, found, rule = plumes_near(raster, reading, [source], downwind, feedback.part(0, 0.2))
    origin, wind = locate(source, scene.grid, scene.name), wind_at(scene.time)
    curve = None
    if found.search.noise and in_view(scene, source) and not scene.cut_out:
        rng, part = np.random.default_rng(seed), feedback.part(0.2, 1)
        curve = detection_curve(scene, found.search, origin, rule, TRIALS, rng, part)
    if curve is None:
        raise PlumeFluxError(
            tr(
                "{file} has no clear ground at or near the source to try plumes on. Check the "
                "source's position, or give a wider scene.",
                file=scene.name,
            )
        )
    if found.plumes:
        feedback.warn(tr("The source shows a plume, so the limit is that of the ground beside it."))
    limit = Limit(curve, wind.speed)
    feedback.note(_describe(limit.rate(0.9), wind.speed))
    return limit


def non_detection(
    scene: ColumnMap,
    found: Found,
    sources: Sequence[Place],
    rule: MaskRule,
    wind_at: WindAt | None,
    feedback: Feedback,
) -> PlumeFluxError:
    """The refusal, with what would have been seen at the source where that is the most."""
    refusal = no_plume(scene, found, sources)
    limits = [
        what_would_show(scene, found, each, rule, wind_at, feedback)
        for each in sources[:_MOST_SOURCES]
    ]
    if not isinstance(refusal, NoPlume) or not any(text for text, _, _ in limits):
        return refusal
    text, per_speed, rate = max(limits, key=lambda each: each[1] or 0)
    refusal = NoPlume(f"{refusal} {text}")
    refusal.rate_90_per_speed, refusal.rate_90 = per_speed, rate
    return refusal


def what_would_show(
    scene: ColumnMap,
    found: Found,
    source: Place,
    rule: MaskRule,
    wind_at: WindAt | None,
    feedback: Feedback,
) -> tuple[str, float | None, float | None]:
    """A sentence, the limit for each m/s of wind, and the limit in the given wind."""
    if not (scene.units and found.search.noise and in_view(scene, source)) or scene.cut_out:
        return "", None, None
    origin, wind = locate(source, scene.grid, scene.name), None
    with suppress(PlumeFluxError):  # The absence of a plume holds without the wind.
        wind = wind_at and wind_at(*to_lonlat(scene.grid, *origin))
    if found.method != "auto":
        rule = replace(rule, threshold=found.detection.threshold)
    rng, quiet = np.random.default_rng(0), feedback.part(1, 1)
    curve = detection_curve(scene, found.search, origin, rule, _QUICK_TRIALS, rng, quiet)
    if curve is None:
        return "", None, None
    per_speed = Limit(curve, 1.0).rate(0.9)
    if wind:
        return _describe(per_speed * wind.speed, wind.speed), per_speed, per_speed * wind.speed
    text = tr(
        "A source of {rate} kg/h for each m/s of wind would have been found nine times in ten.",
        rate=_rounded(per_speed),
    )
    return text, per_speed, None


def _describe(rate: float, speed: float) -> str:
    return tr(
        "In a wind of {speed:.3g} m/s, a source of {rate} kg/h would have been found nine times in "
        "ten.",
        speed=speed,
        rate=_rounded(rate),
    )


def _rounded(rate: float) -> str:
    return np.format_float_positional(rate, 2, fractional=False, trim="-")
