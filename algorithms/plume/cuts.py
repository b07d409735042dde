"""Where the edge of a scene, no-data or saturation hides part of a plume."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ..core.column import ColumnMap
from ..core.feedback import Feedback
from ..core.plume import Plume
from ..core.text import tr
from ..core.verdict import Verdict
from ..numerics.image_filters import widen
from .edges import on_border


@dataclass(frozen=True)
class Cuts:
    file: str
    by_edge: bool
    by_no_data: bool

    def verdict_under(self, length_method: str) -> Verdict:
        """Gas that has left the scene takes its length with it, but not the root of its area."""
        lost = self.by_no_data or (self.by_edge and length_method == "sqrt-area")
        return Verdict.doubt("cut", lost) | Verdict.remark("cut", self.by_edge)


def find_cuts(scene: ColumnMap, mask: np.ndarray, enhanced: np.ndarray) -> Cuts:
    """A cut is where gas, not merely the outline, meets the edge or no-data."""
    border, missing = on_border(mask), np.isnan(scene.values)
    if scene.cut_out:
        # The producer's outline is the plume's own, so only holes in it count.
        border[:] = False
        missing &= ndimage.binary_fill_holes(~missing)
    typical = scene.values[mask].mean(dtype=float)

    def holds_gas(rim: np.ndarray) -> bool:
        if not rim.any():
            return False
        values = scene.values[rim].astype(float)
        above_noise = values.mean() > 2 * values.std() / np.sqrt(values.size)
        return bool(enhanced[rim].any() or (above_noise and values.mean() > 0.25 * typical))

    return Cuts(scene.name, holds_gas(border), holds_gas(mask & widen(missing, 1)))


def warn_of_cuts(cuts: Sequence[Cuts], feedback: Feedback) -> None:
    if files := [cut.file for cut in cuts if cut.by_edge]:
        feedback.warn(
            tr(
                "The edge of {files} cuts the plume. The mass is of the part that is seen. The "
                "rate is too low if the cut runs along the plume. If it runs across, the rate "
                "holds with the fetch or the centreline length, but not with a calibration.",
                files=", ".join(files),
            )
        )
    if files := [cut.file for cut in cuts if cut.by_no_data]:
        feedback.warn(
            tr(
                "No-data cuts the plume in {files}. Gas there is not counted, so the mass and the "
                "rate may be too low.",
                files=", ".join(files),
            )
        )


def saturated(scene: ColumnMap, plume: Plume) -> np.ndarray:
    """A clipped map shows as a plateau at the plume's highest value, amid values that vary.

    Gridding by nearest neighbour repeats the highest value too, but no more than those below it.
    """
    values = scene.values[plume.rows, plume.cols]
    top = values == values.max()
    mask = np.zeros(scene.grid.shape, bool)
    if 5 < top.sum() < 0.9 * top.size:
        repeats = np.unique(values[~top], return_counts=True)[1][-4:].max()
        mask[plume.rows[top], plume.cols[top]] = top.sum() > 2 * repeats
    return mask
