"""From a column map to its plumes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy import ndimage

from ..core.column import ColumnMap
from ..core.errors import NoPlume, PlumeFluxError
from ..core.feedback import Feedback
from ..core.grid import Grid
from ..core.plume import Plume
from ..core.text import tr
from ..core.user_input import Place
from ..core.wind import Velocity
from ..geometry.ground import Ground
from ..geometry.source import locate
from ..numerics.image_filters import widen
from .background import level_around
from .detection import Detection, Search, detect
from .near_source import NearSource
from .pieces import Pieces, search_radius

# JPL's rule for EMIT, from the ATBD of emit-sds-tgp.
_JPL_THRESHOLD_KG_M2 = 500 * 7.158e-7
_JPL_RADIUS_M = 1000.0
_JPL_GAP_M = 200.0
_VIEW_PIXELS = 5
_MISPLACED = 5  # times the distance within which a plume is a source's


@dataclass(frozen=True)
class MaskRule:
    """What is None follows the method."""

    method: str = "auto"  # or "jpl"
    threshold: float | None = None  # in the map's units
    floor: float | None = None  # narrows the automatic mask to where the 5 x 5 mean is above it
    gap_m: float | None = None  # pieces this near one another are one plume
    radius_m: float | None = None  # nothing farther from the origin counts
    downwind: Velocity | None = None  # tells the source's end of a plume from the other
    whole: bool = False  # Sources whose plumes touch each get all of it, to be parted later.
    scene_pixels: int = 0  # A window is held to the thresholds of the scene that it is part of.

    @property
    def gap(self) -> float | None:
        """In metres: the one given, or else the method's."""
        return _JPL_GAP_M if self.gap_m is None and self.method == "jpl" else self.gap_m

    @property
    def radius(self) -> float | None:
        return self.radius_m or (_JPL_RADIUS_M if self.method == "jpl" else None)


@dataclass(frozen=True, eq=False)
class Found:
    plumes: list[Plume]
    missed: list[Place]  # sources at which there is no plume
    detection: Detection
    method: str  # auto, jpl, threshold or product
    search: Search  # by the scene's own noise, whatever the method


def find_plumes(
    scene: ColumnMap, sources: Sequence[Place], rule: MaskRule, feedback: Feedback
) -> Found:
    """The plume of each source or, with none, every plume from the heaviest down."""
    search = detect(scene, feedback.part(0, 0.9), rule.scene_pixels)
    return outline_plumes(scene, search, sources, rule, feedback.part(0.9, 1))


def outline_plumes(
    scene: ColumnMap, search: Search, sources: Sequence[Place], rule: MaskRule, feedback: Feedback
) -> Found:
    origins = [locate(source, scene.grid, scene.name) for source in sources]
    detection, method = _enhanced(scene, search, rule, feedback)
    ground = Ground(scene.grid)
    gap_m = rule.gap
    if method == "product" and gap_m is None and len(sources) < 2:
        gap_m = 2 * sum(scene.grid.shape) * ground.pixel_size  # The producer has joined the pieces.
    pieces = Pieces(detection, ground, gap_m, follow=gap_m is None and method == "auto")
    if sources:
        plumes, missed = pieces.from_sources(sources, origins, rule.whole, rule.downwind, feedback)
    else:
        plumes, missed = pieces.everything(rule.downwind, feedback), []
    for source in list(missed) if method == "auto" and rule.floor is None else []:
        origin = origins[sources.index(source)]
        if not in_view(scene, source):
            continue
        if faint := NearSource(search, scene.grid, origin, rule.downwind).plume(source.name):
            detection = _with_faint(detection, faint)
            plumes.append(faint)
            missed.remove(source)
    plumes.sort(key=lambda plume: origins.index(plume.origin) if sources else 0)
    plumes = within_radius(plumes, rule.radius, scene.grid)
    return Found(plumes, missed, detection, method, search)


def _with_faint(detection: Detection, plume: Plume) -> Detection:
    """It stands out from its surroundings, so those are its background."""
    mask, excess = plume.mask(detection.mask.shape), detection.excess
    level = level_around(excess, mask, np.isfinite(excess) & ~detection.mask) or 0.0
    near = widen(mask, max(8, int(plume.rows.size**0.5))) & ~detection.mask
    excess = np.where(near, excess - np.float32(level), excess)
    return Detection(detection.mask | mask, excess, detection.noise, detection.threshold)


def no_plume(scene: ColumnMap, found: Found, sources: Sequence[Place]) -> PlumeFluxError:
    """``NoPlume`` only if one could have been seen."""
    if sources and not any(in_view(scene, source) for source in sources):
        return PlumeFluxError(
            tr(
                "No plume was found at the source in {file}, but most pixels around it have no "
                "data, as under a cloud or beyond the edge. Check the source's position, or use "
                "another scene.",
                file=scene.name,
            )
        )
    units = scene.units or tr("in the file's values")
    text = (
        tr("No plume was found at the source in {file}.", file=scene.name)
        if sources
        else tr("No plume was found in {file}.", file=scene.name)
    )
    if (gap_m := _nearest_gas_m(scene, found, sources)) is not None:
        cause = tr("Gas stands out {distance:.0f} m away, too far to be its own.", distance=gap_m)
    elif found.method == "auto" and found.detection.threshold == found.search.threshold:
        cause = tr(
            "Nothing stands clear of the noise, which is {noise:.3g} {units} in a usual pixel.",
            noise=found.search.noise,
            units=units,
        )
    elif found.method == "product":
        cause = tr("The file is cut to a plume that lies elsewhere.")
    else:
        cause = tr(
            "Too few pixels together exceed the threshold of {threshold:.3g} {units}. Without a "
            "threshold, the search follows the noise and finds fainter plumes.",
            threshold=found.detection.threshold,
            units=units,
        )
    advice = [tr("Check the source's position.")] * bool(sources)
    return NoPlume(" ".join([text, cause, *advice]))


def missed_at(scene: ColumnMap, source: Place) -> str:
    """For one source among several. One that could not be seen may well have a plume."""
    name = source.name or tr("the source")
    if in_view(scene, source):
        return tr("No plume was found at {name} in {file}.", name=name, file=scene.name)
    return tr(
        "{file} says nothing of {name}: most pixels around it have no data, as under a cloud or "
        "beyond the edge.",
        name=name,
        file=scene.name,
    )


def _nearest_gas_m(scene: ColumnMap, found: Found, sources: Sequence[Place]) -> float | None:
    """If it is near enough for a source's position to be at fault."""
    rows, cols = np.nonzero(found.search.mask)
    if found.method != "auto" or not (rows.size and sources):
        return None
    ground = Ground(scene.grid)
    starts = (ground.xy(*locate(each, scene.grid, scene.name)) for each in sources)
    places, reach = ground.xy(cols, rows), search_radius(ground.pixel_size)
    nearest = min(float(np.hypot(*(places - start).T).min()) for start in starts)
    return nearest if reach < nearest < _MISPLACED * reach else None


def in_view(scene: ColumnMap, source: Place) -> bool:
    cols, rows = np.array(locate(source, scene.grid, scene.name))[:, None]
    around = scene.values[scene.grid.window_around(cols, rows, margin=_VIEW_PIXELS)]
    return bool(np.isfinite(around).sum() > max(around.size / 2, _VIEW_PIXELS**2))


def above_threshold(values: np.ndarray, threshold: float) -> np.ndarray:
    """Eastwood's test for a strong feature, on the mean of 5 x 5 pixels."""
    valid = np.isfinite(values)
    margin = np.where(valid, values.astype(float) - threshold, 0)
    return valid & (ndimage.uniform_filter(margin, 5) > 1e-9 * np.abs(margin).max())


def _enhanced(
    scene: ColumnMap, search: Search, rule: MaskRule, feedback: Feedback
) -> tuple[Detection, str]:
    values, threshold = scene.values, rule.threshold
    if threshold is None and rule.method == "jpl":
        threshold = _JPL_THRESHOLD_KG_M2 / scene.kg_m2_per_unit
    if threshold is not None:
        jpl = rule.method == "jpl"
        # JPL draws its mask before it divides by the sensitivity.
        judged = (
            values * scene.ancillary.sensitivity if jpl and scene.divided_on_reading else values
        )
        mask = judged > threshold
        return Detection(mask, values, search.noise, threshold), "jpl" if jpl else "threshold"
    if scene.cut_out:
        feedback.note(
            tr("{file} is already cut to a plume, so its outline is the mask.", file=scene.name)
        )
        return search, "product"
    if rule.floor is not None:
        mask = search.mask & above_threshold(values, rule.floor)
        return replace(search, mask=mask, threshold=rule.floor), "auto"
    return search, "auto"


def within_radius(plumes: list[Plume], radius_m: float | None, grid: Grid) -> list[Plume]:
    if not radius_m:
        return plumes
    ground, kept = Ground(grid), []
    for plume in plumes:
        offsets = ground.xy(plume.cols, plume.rows) - ground.xy(*plume.origin)
        near = np.hypot(*offsets.T) <= radius_m
        if near.any():
            kept.append(replace(plume, rows=plume.rows[near], cols=plume.cols[near]))
    return kept
