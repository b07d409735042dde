"""What our detector would have seen: it is run on this scene, with plumes added at the source."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..core.column import ColumnMap
from ..core.feedback import Feedback
from ..numerics.image_filters import widen
from ..numerics.regions import regions
from ..plume.detection import LEAST_PIXELS, Search, detect
from ..plume.edges import rim_of
from ..plume.masking import MaskRule
from ..plume.near_source import NearSource
from ..plume.pieces import search_radius
from ..plume.zeros import clipping
from ..uncertainty.detection_curve import DetectionCurve
from .trial_plumes import trial_plume

_AIMS = (0.3, 0.9, 0.6, 0.93)  # the chances at which trials tell the most
_DIRECTION_SIGMA = 15.0  # degrees between a plume and the wind that is stated for it
_NEIGHBOURS, _NEIGHBOURHOOD = 8, 40


def detection_curve(
    scene: ColumnMap,
    search: Search,
    origin: tuple[float, float],
    rule: MaskRule,
    trials: int,
    rng: np.random.Generator,
    feedback: Feedback,
) -> DetectionCurve | None:
    """Against the kg in a metre of plume, which is the rate over the wind speed.

    It is the worse of two: at the source, and on the ground nearby, since gas at the source that is
    too faint to be found would make the limit look lower. None if the source has a plume, and there
    is no clear ground.
    """
    here = _Place(scene, search, origin, rule)
    nearby = [_Place(scene, search, each, rule) for each in _neighbours(search, origin, rng)]
    nearby = [each for each in nearby if not each.shows(None)]

    def tried(places: list[_Place], count: int, guess: float, part: Feedback) -> DetectionCurve:
        curve = DetectionCurve(guess)
        for number, _ in part.each(range(count)):
            place = places[rng.integers(len(places))]
            toward = rng.uniform(0, 360)
            if rule.downwind:
                toward = rng.normal(rule.downwind.from_deg + 180, _DIRECTION_SIGMA)
            kg_per_m = curve.strength(_AIMS[number % len(_AIMS)])
            column = kg_per_m * trial_plume(place.near.offsets, place.near.pixel_m, toward, rng)
            # It stands in for the source's own ground, which may be noisier or quieter.
            scale = 1 if rule.threshold else place.noise / here.noise
            curve.record(kg_per_m, place.shows(column * np.float32(scale / scene.kg_m2_per_unit)))
        return curve

    if here.shows(None):
        return tried(nearby, trials, here.guess, feedback) if nearby else None
    if not nearby:
        return tried([here], trials, here.guess, feedback)
    usual = tried(nearby, trials // 2, here.guess, feedback.part(0, 0.5))
    own = tried([here], trials // 2, usual.strength(0.5), feedback.part(0.5, 1))
    return max(usual, own, key=lambda curve: curve.strength(0.9))


class _Place:
    def __init__(
        self, scene: ColumnMap, search: Search, origin: tuple[float, float], rule: MaskRule
    ) -> None:
        self.near = near = NearSource(search, scene.grid, origin, rule.downwind)
        self._scene, self._whole = scene.crop(near.window), rule.scene_pixels or scene.values.size
        self._relative_noise, self._threshold = search.relative_noise[near.window], rule.threshold
        self._close = np.abs(near.offsets) <= search_radius(near.pixel_m)
        self._found = search.mask[near.window]
        clipped = clipping(self._scene.values) if search.clipped else None
        self._unclipped = clipped.undone(self._scene.values) if clipped else None
        self.noise = search.noise * float(np.median(self._relative_noise[self._close]))
        self.guess = 4 * abs(rule.threshold or self.noise) * scene.kg_m2_per_unit * near.pixel_m

    def shows(self, added: np.ndarray | None) -> bool:
        values = self._scene.values
        if added is not None and self._unclipped is not None:
            values = (self._unclipped + added).clip(0)
        elif added is not None:
            values = values + added
        if self._threshold is not None:
            return self._reaches(values > self._threshold)
        if added is None:
            return self._reaches(self._found) or self.near.plume() is not None
        if self.near.plume(added=np.nan_to_num(added) / self._relative_noise):
            return True
        return self._reaches(
            detect(replace(self._scene, values=values), Feedback(), self._whole).mask
        )

    def _reaches(self, mask: np.ndarray) -> bool:
        if not (mask & self._close).any():
            return False
        return any(own[0].size >= LEAST_PIXELS and self._close[own].any() for own in regions(mask))


def _neighbours(
    search: Search, origin: tuple[float, float], rng: np.random.Generator
) -> list[tuple[float, float]]:
    window = tuple(
        slice(max(round(at) - _NEIGHBOURHOOD, 0), round(at) + _NEIGHBOURHOOD + 1)
        for at in origin[::-1]
    )
    taken = search.mask[window] | search.pits[window]
    known = ~np.isnan(search.excess[window])
    free = known & ~rim_of(known, 3) & ~widen(taken, 8)
    places = np.argwhere(free) + [span.start for span in window]
    chosen = rng.permutation(len(places))[:_NEIGHBOURS]
    return [(float(col), float(row)) for row, col in places[chosen]]
