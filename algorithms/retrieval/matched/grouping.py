"""Which pixels of a tile share their statistics."""

from __future__ import annotations

import math

import numpy as np

from ...core.feedback import Feedback
from ...core.grid import Window
from ...core.product import Product
from ...core.text import tr
from .groups import Group, by_columns, by_detectors
from .tiles import USED, WATER, Tile

# Pixels for each band: what a column needs to stand alone, and what a group of columns gets.
_ALONE = {"auto": 10, "column": 2, "scene": 2}
_TOGETHER = {"auto": 50, "column": 10}
_MUCH = 0.2  # of a group


class Grouper:
    def __init__(self, product: Product, bands: int, grouping: str, feedback: Feedback) -> None:
        self._bands, self._feedback = bands, feedback
        self._grouping, self._fewest = grouping, _ALONE[grouping] * bands
        self._detectors = product.detectors() if grouping != "scene" else None
        raw = product.pushbroom and product.grid is None
        self.by_column = self._detectors is None and (
            grouping == "column" or (grouping == "auto" and raw)
        )
        if self.by_column and product.grid:
            feedback.warn(
                tr(
                    "{file} is on a map and has no GLT beside it, so its columns may not be the "
                    "detector's.",
                    file=product.name,
                )
            )

    def columns_stand_alone(self, lines: int) -> bool:
        """With lines to spare, for those that are masked or repeat their neighbours."""
        return self.by_column and lines >= 2 * self._fewest

    def groups(
        self, tile: Tile, window: Window, repeats: tuple[float, float], gas: np.ndarray | None
    ) -> list[Group]:
        """``repeats`` is that of ``History``, and ``gas`` marks the pixels known to hold it."""
        groups = self._by_sensor(tile, window, repeats)
        used = tile.reason.ravel() == USED
        dark = used & tile.dark.ravel()
        sea = dark | (tile.reason.ravel() == WATER)
        if gas is None and not sea.any():
            return groups
        clean = used if gas is None else used & ~gas
        fewest = round(self._fewest * repeats[0] * repeats[1])
        mixed, whole = np.zeros(used.size, bool), []
        for group in groups:
            count, own = np.count_nonzero(used[group]), np.count_nonzero(clean[group])
            if np.count_nonzero(sea[group]) > _MUCH * count or own < min(fewest, count * 0.8):
                mixed[group] = used[group]
            else:
                whole.append(group)
        if not mixed.any():
            return groups
        # Sea says nothing of the land's spectra, so each has its own statistics. Columns that are
        # left short of pixels join their neighbours.
        if np.count_nonzero(mixed & clean & ~dark) < fewest:
            mixed, whole = used, []
        kinds = [mixed & dark, mixed & ~dark]
        if min(np.count_nonzero(clean & kind) for kind in kinds) < 3 * self._bands:
            kinds = [mixed]
        label = np.full(used.size, -1, np.int32)
        for number, group in enumerate(groups):
            label[group] = number
        for kind in kinds:
            whole += by_detectors(np.where(kind, label, -1), fewest, clean)
        return whole

    def _by_sensor(self, tile: Tile, window: Window, repeats: tuple[float, float]) -> list[Group]:
        samples, lines = tile.reason.shape
        if self._detectors is not None:
            self._feedback.note(tr("Statistics are by detector, through the GLT."))
            detector = np.where(tile.reason == USED, self._detectors[window].T, -1)
            return by_detectors(detector.ravel(), round(self._fewest * repeats[0] * repeats[1]))
        if not self.by_column:
            self._feedback.note(tr("Statistics are by scene."))
            return by_columns(tile.reason.shape, samples)
        counts = np.count_nonzero((tile.reason == USED) | (tile.reason == WATER), axis=1)
        usual = (np.median(counts[counts > 0]) if counts.any() else lines) / repeats[1]
        if usual >= self._fewest:
            self._feedback.note(tr("Statistics are by column."))
            return by_columns(tile.reason.shape, 1)
        wanted = _TOGETHER[self._grouping] * self._bands * repeats[0]
        width = min(math.ceil(wanted / usual), samples)
        self._feedback.note(
            tr("Lines are few, so statistics are by groups of {width} columns.", width=width)
        )
        return by_columns(tile.reason.shape, width)
