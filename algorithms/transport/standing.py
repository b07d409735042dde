"""Whether a plume stands still between frames, as only the ground does."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ..core.column import Frames
from ..geometry.ground import Ground
from ..numerics.image_filters import smooth, widen
from ..plume.gaps import fill_gaps
from ..plume.patch import Patch
from .motion import Motion

_ALIKE = 0.6


def stands_still(frames: Frames, plume: np.ndarray, motion: Motion) -> bool:
    """Its features match better where they are than where the measured motion takes them.

    Any two views of a plume share its ridge, so only the slopes along the flow count.
    """
    patch = Patch.around(plume, frames.grid, 20_000, 8)
    part, mask = patch.frames(frames), widen(patch.mask(plume), 2)
    step = np.linalg.solve(Ground(part.grid).jacobian, motion.mean.vector)[::-1]
    along = step / (np.hypot(*step) + 1e-30)
    slopes = [
        np.einsum("i,irc->rc", along, np.gradient(smooth(fill_gaps(each.values), 3))) * mask
        for each in part.maps
    ]

    def likeness(share: float) -> float:
        pairs = zip(slopes, slopes[1:], np.diff(frames.seconds))
        moved = [(ndimage.shift(a, share * dt * step, order=1), b) for a, b, dt in pairs]
        own = [(a * b).sum() / np.sqrt((a * a).sum() * (b * b).sum() + 1e-300) for a, b in moved]
        return float(np.mean(own))

    return likeness(0) > max(_ALIKE, likeness(1))
