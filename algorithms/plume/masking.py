"""From a column map to its plumes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy import ndimage

from ..core.column import ColumnMap
from ..core.errors import NoPlume, PlumeFluxError
from ..core.feedback import Feedback
from ..core.plume import Plume
from ..core.text import tr
from ..core.user_input import Place
from ..core.wind import Velocity
from ..geometry.crs import locate
from ..geometry.ground import Ground
from .background import lower_sigma, sample_pixels
from .detection import Detection, detect
from .pieces import Pieces

# JPL's rule for EMIT, from the ATBD of emit-sds-tgp.
_JPL_THRESHOLD_KG_M2 = 500 * 7.158e-7
_JPL_RADIUS_M = 1000.0
_JPL_GAP_M = 200.0
_VIEW_PIXELS = 5


@dataclass(frozen=True)
class MaskRule:
    """What is None follows the method."""

    method: str = "auto"  # or "jpl"
    threshold: float | None = None  # in the map's units
    floor: float | None = None  # narrows the automatic mask to where the 5 x 5 mean is above it
    gap_m: float | None = None  # pieces this near one another are one plume
    radius_m: float | None = None  # nothing farther from the origin counts
    downwind: Velocity | None = None  # tells the source's end of a plume from the other


@dataclass(frozen=True, eq=False)
class Found:
    plumes: list[Plume]
    missed: list[Place]  # sources at which there is no plume
    detection: Detection
    method: str  # auto, jpl, threshold or product


def find_plumes(
    scene: ColumnMap, sources: Sequence[Place], rule: MaskRule, feedback: Feedback
) -> Found:
    """The plume of each source or, with none, every plume from the heaviest down."""
    origins = [locate(source, scene.grid, scene.name) for source in sources]
    detection, method = _enhanced(scene, rule, feedback.part(0, 0.9))
    ground = Ground(scene.grid)
    jpl = rule.method == "jpl"
    gap_m = rule.gap_m if rule.gap_m is not None else _JPL_GAP_M if jpl else None
    pieces = Pieces(detection, ground, gap_m, follow=gap_m is None and method == "auto")
    if sources:
        plumes, missed = pieces.from_sources(sources, origins, feedback)
    else:
        plumes, missed = pieces.everything(rule.downwind, feedback.part(0.9, 1)), []
    radius_m = rule.radius_m or (_JPL_RADIUS_M if jpl else None)
    if radius_m:
        plumes = [_within(plume, radius_m, ground) for plume in plumes]
        plumes = [plume for plume in plumes if plume.rows.size]
    return Found(plumes, missed, detection, method)


def no_plume(scene: ColumnMap, detection: Detection, sources: Sequence[Place]) -> PlumeFluxError:
    """``NoPlume`` only if one could have been seen."""
    if sources and not any(_in_view(scene, source) for source in sources):
        return PlumeFluxError(
            tr(
                "No plume was found at the source in {file}, but most pixels around it have no "
                "data, as under a cloud. Check the source's position, or use another scene.",
                file=scene.name,
            )
        )
    text = (
        tr(
            "No plume was found at the source in {file}: nothing there stands above the "
            "threshold of {threshold:.3g} {units}. Check the source's position, or set a lower "
            "Threshold."
        )
        if sources
        else tr(
            "No plume was found in {file}: nothing stands above the threshold of "
            "{threshold:.3g} {units}. If you can see one, set a lower Threshold."
        )
    )
    units = scene.units or tr("in the file's values")
    return NoPlume(text.format(file=scene.name, threshold=detection.threshold, units=units))


def _in_view(scene: ColumnMap, source: Place) -> bool:
    cols, rows = np.array(locate(source, scene.grid, scene.name))[:, None]
    around = scene.values[scene.grid.window_around(cols, rows, margin=_VIEW_PIXELS)]
    return bool(np.isfinite(around).sum() > max(around.size / 2, _VIEW_PIXELS**2))


def above_threshold(values: np.ndarray, threshold: float) -> np.ndarray:
    """Eastwood's test for a strong feature, on the mean of 5 x 5 pixels."""
    valid = np.isfinite(values)
    margin = np.where(valid, values.astype(float) - threshold, 0)
    return valid & (ndimage.uniform_filter(margin, 5) > 1e-9 * np.abs(margin).max())


def _enhanced(scene: ColumnMap, rule: MaskRule, feedback: Feedback) -> tuple[Detection, str]:
    values, valid = scene.values, np.isfinite(scene.values)
    threshold = rule.threshold
    if threshold is None and rule.method == "jpl":
        threshold = _JPL_THRESHOLD_KG_M2 / scene.kg_m2_per_unit
    if threshold is None and not scene.cut_out:
        found = detect(values, feedback)
        if rule.floor is not None:
            mask = found.mask & above_threshold(values, rule.floor)
            found = replace(found, mask=mask, threshold=rule.floor)
        return found, "auto"
    noise = scene.uncertainty or lower_sigma(values[sample_pixels(valid)])
    if threshold is not None:
        method = "jpl" if rule.method == "jpl" else "threshold"
        return Detection(values > threshold, values, noise, threshold), method
    feedback.note(
        tr("{file} is already cut to a plume, so its outline is the mask.", file=scene.name)
    )
    return Detection(valid, values, noise, float(values[valid].min())), "product"


def _within(plume: Plume, radius_m: float, ground: Ground) -> Plume:
    offset = ground.xy(plume.cols, plume.rows) - ground.xy(*plume.origin)
    near = np.hypot(*offset.T) <= radius_m
    return Plume(plume.rows[near], plume.cols[near], plume.origin, plume.origin_given, plume.name)
