"""The frames and plumes without the false patches that stand still in them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy import ndimage

from ...core.column import Frames
from ...core.feedback import Feedback
from ...core.plume import Plume
from ...core.text import tr
from ...core.verdict import Verdict
from ...transport.fixed_patches import fixed_share
from ...transport.robust.registration import Offset
from .source_plumes import MaskedFrames


def without_patches(
    scene: MaskedFrames, fixed: np.ndarray, bare: np.ndarray, offsets: Sequence[Offset | None]
) -> MaskedFrames:
    """``fixed`` and ``bare`` lie as in the first frame, from which the others have ``offsets``."""
    levels = [ndimage.shift(fixed, each.pixels, order=1) if each else fixed for each in offsets]

    def lowered(frames: Frames) -> Frames:
        maps = (replace(a, values=a.values - level) for a, level in zip(frames.maps, levels))
        return replace(frames, maps=tuple(maps))

    def trimmed(plume: Plume | None) -> Plume | None:
        if plume is None or (keep := ~bare[plume.rows, plume.cols]).sum() == 0:
            return plume
        return replace(plume, rows=plume.rows[keep], cols=plume.cols[keep])

    return replace(
        scene,
        raw=lowered(scene.raw),
        frames=lowered(scene.frames),
        source_plumes=[
            replace(each, plumes=tuple(map(trimmed, each.plumes))) for each in scene.source_plumes
        ],
    )


def judge_removal(
    frames: Frames, plume: np.ndarray, removed: np.ndarray, feedback: Feedback
) -> Verdict:
    """Where most of a plume was the ground, what is left of it is in doubt too."""
    share = fixed_share(frames, plume, removed) if removed.any() else 0
    if share:
        feedback.note(
            tr(
                "{percent:.0f} % of the plume's mass stands still between the frames. It is taken "
                "for the ground, and removed.",
                percent=100 * share,
            )
        )
    return Verdict.remark("static", share) | Verdict.doubt("static", share > 0.5)
