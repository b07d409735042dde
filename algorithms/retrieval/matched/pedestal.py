"""Whether a cube's values hold an offset that its file does not state.

Methane takes a share of the light, so an offset that is left in dilutes it. It dilutes the air's
own lines as much, but only in the mean spectrum: the difference between bright and dim ground is
free of it.
"""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ...core.feedback import Feedback
from ...core.text import tr
from .tiles import USED, Tile

_SAMPLES, _FEWEST_PIXELS, _FEWEST_BANDS = 3000, 2000, 20
_LEAST_CONTRAST = 0.05  # of the ground's brightness
_AGREE = 0.95  # correlation of the lines in two halves of the sample
_SHALLOW, _DEEP = 0.72, 1.5  # Parts of seven real scenes lie between 0.84 and 1.3.


def warn_of_offset(tile: Tile, name: str, feedback: Feedback) -> None:
    depth = _line_depth(tile.spectra, (tile.reason == USED) & ~tile.dark)
    if depth is not None and not _SHALLOW < depth < _DEEP:
        feedback.warn(
            tr(
                "The values of {file} seem to hold an offset, or the light of a thick haze. The "
                "map may then show about {share:.1f} times the true methane. If they are counts, "
                "convert them to radiance with their gain and offset, or give the original "
                "product.",
                file=name,
                share=max(depth, 0.1),
            )
        )


def _line_depth(spectra: np.ndarray, used: np.ndarray) -> float | None:
    """In the mean spectrum, over that in the light from the ground. None if it cannot be told.

    ``used`` marks pixels of the (samples, lines, bands) ``spectra``.
    """
    some = np.flatnonzero(used.ravel()[:: (step := 1 + used.size // (20 * _SAMPLES))]) * step
    if some.size < _FEWEST_PIXELS or spectra.shape[2] < _FEWEST_BANDS:
        return None
    some = some[np.linspace(0, some.size - 1, min(some.size, _SAMPLES)).astype(int)]
    sample = spectra.reshape(-1, spectra.shape[2])[some].astype(float)
    light = sample.mean(axis=1)
    low, high = np.percentile(light, [2, 98])
    sample, light = (each[(low <= light) & (light <= high)] for each in (sample, light))
    if not light.std() > _LEAST_CONTRAST * light.mean() > 0:
        return None
    # Two halves, since the noise of one would pass for lines of its own.
    halves = [np.einsum("p,pb->b", light[n::2] - light[n::2].mean(), sample[n::2]) for n in (0, 1)]
    own = np.array([sample.mean(axis=0), *halves])
    smooth = ndimage.gaussian_filter1d(own, 1, mode="nearest")
    if not (lit := (smooth > 0.02 * smooth.max(axis=1, keepdims=True)).all(axis=0)).any():
        return None
    mean, first, second = (own[:, lit] / smooth[:, lit] - 1) * (smooth[1] + smooth[2])[lit]
    if not first @ second > _AGREE * np.sqrt((first @ first) * (second @ second)):
        return None
    return float(mean @ (first + second) / 2 / (first @ second))
