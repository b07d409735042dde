"""A column map in, plume outlines out."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from ...core.column import ColumnMap
from ...core.feedback import Feedback
from ...core.plume import Plume
from ...core.table import Field, Table
from ...core.text import tr
from ...core.user_input import Place, RasterRef, Reading
from ...core.verdict import VERDICT_FIELDS, Verdict
from ...core.wind import Wind
from ...formats.raster import MAX_PIXELS, Raster
from ...geometry.ground import Ground
from ...geometry.shapes import point_wkb
from ...plume.cut_out import as_measured
from ...plume.cuts import find_cuts, warn_of_cuts
from ...plume.direction import check_direction
from ...plume.evidence import EVIDENCE_FIELDS, Evidence, Examiner
from ...plume.masking import Found, MaskRule, find_plumes, missed_at, no_plume, outline_plumes
from . import tiles
from .detection_limit import non_detection
from .far_apart import Origin, at_each_site
from .nearby import Searched, search_nearby
from .plume_rows import PLUME_FIELDS, plume_row
from .survey import Scene


@dataclass(frozen=True)
class Masks:
    plumes: Table
    origins: Table
    threshold: float
    verdict: Verdict  # of the first plume, or of all that have a source


@dataclass(frozen=True, eq=False)
class _Described:
    row: dict[str, Any]
    origin: bytes
    weight: float  # its summed excess
    units: str | None
    verdict: Verdict


def mask_plumes(
    ref: RasterRef, reading: Reading, sources: Sequence[Place], rule: MaskRule, feedback: Feedback
) -> Masks:
    # A threshold is in the file's own values, whatever they are.
    reading = replace(reading, needs_units=rule.threshold is None)
    raster = Raster(ref)
    if sources or not tiles.LARGE_SCENE < raster.grid.pixels <= MAX_PIXELS:
        plumes = _in_windows(raster, reading, sources, rule, feedback.part(0, 0.95))
    else:
        plumes = _in_tiles(raster, reading, rule, feedback.part(0, 0.95))
    if not sources:
        plumes.sort(key=lambda each: not each.verdict.good)
    rows = [each.row | {"plume": number} for number, each in enumerate(plumes, 1)]
    origins = [row | {"geometry": each.origin} for row, each in zip(rows, plumes)]
    units, threshold, crs = plumes[0].units or "file values", rows[0]["threshold"], raster.grid.crs
    feedback.note(
        tr(
            "{count} plume(s) above {threshold:.3g} {units}; one pixel's noise is {noise:.3g}.",
            count=len(rows),
            threshold=threshold,
            units=units,
            noise=rows[0]["noise"],
        )
    )
    verdict = Verdict.of_all(each.verdict for each in (plumes if sources else plumes[:1]))
    verdict.announce(feedback, "" if sources else tr("Plume {number}", number=1))
    fields = (
        *PLUME_FIELDS,
        Field("area", units="m2"),
        Field("mass", units="kg"),
        *(Field(name, units=units) for name in ("peak", "threshold", "noise")),
        Field("method", str),
        *VERDICT_FIELDS,
        *EVIDENCE_FIELDS,
    )
    return Masks(
        Table(fields, rows, "MultiPolygon", crs),
        Table((*PLUME_FIELDS, *VERDICT_FIELDS, *EVIDENCE_FIELDS), origins, "Point", crs),
        threshold,
        verdict,
    )


def _in_windows(
    raster: Raster, reading: Reading, sources: Sequence[Place], rule: MaskRule, feedback: Feedback
) -> list[_Described]:
    scene = Scene.of(raster, reading)

    def search(own: Sequence[Place], part: Feedback) -> Searched:
        searched = search_nearby(scene, own, (), rule, outline_plumes, part)
        window, found = searched.frames.maps[0], searched.found[0]
        if not found.plumes:
            raise non_detection(window, found, own, searched.rule, None, part.part(1, 1))
        for source in found.missed:
            part.warn(missed_at(window, source))
        return searched

    def describe(searched: Searched, part: Feedback) -> list[tuple[Origin, _Described]]:
        found = searched.found[0]
        described = _described(searched.rule, searched.frames.maps[0], found, part)
        return [(plume.origin, each) for plume, each in zip(found.plumes, described)]

    return at_each_site(scene, sources, (), search, describe, feedback, 0.85)


def _in_tiles(
    raster: Raster, reading: Reading, rule: MaskRule, feedback: Feedback
) -> list[_Described]:
    try:
        plumes = tiles.TiledSearch(raster, reading, rule, partial(_described, rule)).run(feedback)
        return sorted(plumes, key=lambda each: -each.weight)
    except tiles.NeedsOneWindow as need:
        window, feedback = need.window, feedback.part(1, 1)
    scene = as_measured(raster.column_map(reading, feedback, window), feedback)
    found = find_plumes(scene, (), rule, feedback)
    if not found.plumes:
        raise no_plume(scene, found, ())
    return _described(rule, scene, found, feedback)


def _described(
    rule: MaskRule, scene: ColumnMap, found: Found, feedback: Feedback
) -> list[_Described]:
    detection, ground, described = found.detection, Ground(scene.grid), []
    judged = _judged(scene, found, rule, feedback.part(0, 0.75))
    for (plume, evidence), _ in feedback.part(0.75, 1).each(judged):
        areas = ground.areas(plume.cols, plume.rows)
        excess = detection.excess[plume.rows, plume.cols].astype(float)
        row = plume_row(0, plume, scene.grid) | evidence.verdict.row() | evidence.row()
        row |= {
            "area": areas.sum(),
            "mass": np.sum(excess * areas) * scene.kg_m2_per_unit,
            "peak": excess.max(),
            "threshold": detection.threshold,
            "noise": detection.noise,
            "method": found.method,
        }
        origin = point_wkb(*plume.origin, scene.grid)
        described.append(_Described(row, origin, excess.sum(), scene.units, evidence.verdict))
    return described


def _judged(
    scene: ColumnMap, found: Found, rule: MaskRule, feedback: Feedback
) -> list[tuple[Plume, Evidence]]:
    examiner, judged = Examiner(scene, found.search), []
    wind = Wind(
        1, 0, name=tr("given wind"), from_deg=rule.downwind.from_deg if rule.downwind else None
    )
    for plume, _ in feedback.each(found.plumes):
        window = scene.grid.window_around(plume.cols, plume.rows, margin=2)
        part = replace(scene.crop(window), values=found.detection.excess[window])
        own = plume.crop(window)
        mask = own.mask(part.grid.shape)
        cuts = find_cuts(part, mask, mask)
        warn_of_cuts([cuts], feedback)
        evidence = examiner.examine(plume, None if found.method == "auto" else scene.values)
        verdict = evidence.verdict | Verdict.remark("cut", cuts.by_edge or cuts.by_no_data)
        verdict |= check_direction(part, own, wind, feedback if plume.origin_given else Feedback())
        judged.append((plume, replace(evidence, verdict=verdict)))
    return judged
