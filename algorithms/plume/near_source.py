"""A closer look beside a known source, where the search of the whole scene has found nothing.

Few places are tried, so a lower peak is already unlikely to be noise. And each is set against its
own surroundings, so the swells of a satellite's background do not hide it.
"""

from __future__ import annotations

import numpy as np
from scipy import ndimage, special

from ..core.grid import Grid
from ..core.plume import Plume
from ..core.wind import Velocity
from ..geometry.ground import Ground
from ..numerics.image_filters import coverage, smooth, widen
from ..numerics.noise import robust_sigma
from ..numerics.regions import EIGHT_WAY
from .detection import LEAST_PIXELS, Search
from .pieces import search_radius

MARGIN = 64  # pixels around the source on which the noise is measured
_WIDTHS = {3: 7, 5: 15, 11: 35}  # of the smoothing, and of the surroundings
_FALSE_ALARMS = 0.005  # for each source, in Gaussian noise
_GROW_SIGMAS = 1.5
_UPWIND_PIXELS = 1.5


def contrasts(signal: np.ndarray, valid: np.ndarray, clear: np.ndarray) -> dict[int, np.ndarray]:
    """An image less its surroundings at each width, in the noise of that."""
    images = {}
    for width, around in _WIDTHS.items():
        if 25 * width**2 <= clear.sum():
            near, far = (coverage(valid, each).clip(1e-3) for each in (width, around))
            image = (smooth(signal, width) / near - smooth(signal, around) / far) * np.sqrt(near)
            sigma = robust_sigma(image[clear][:: int(clear.sum()) // 4000 + 1])
            images[width] = image / max(sigma, 1e-3 * np.abs(image).max(), 1e-30)
    return images


class NearSource:
    def __init__(
        self, search: Search, grid: Grid, origin: tuple[float, float], downwind: Velocity | None
    ) -> None:
        self.window = window = grid.window_around(*np.array(origin)[:, None], margin=MARGIN)
        self._origin, self._signal = origin, search.signal[window]
        known = np.isfinite(search.excess[window]) & ~search.pits[window]
        self._valid = known & ~widen(search.mask[window], 2)
        ground, (rows, cols) = Ground(grid.crop(window)), np.mgrid[window]
        #: Of each pixel in the window, in metres east + i north of the source.
        self.offsets = ([1, 1j] @ ground.jacobian) @ np.stack(
            [cols - origin[0], rows - origin[1]], 1
        )
        self.pixel_m, allowed = ground.pixel_size, self._valid
        if downwind is not None:
            along = (self.offsets * complex(downwind.east, -downwind.north)).real / downwind.speed
            allowed = allowed & (along > -_UPWIND_PIXELS * self.pixel_m)
        reach = min(search_radius(self.pixel_m), MARGIN / 3 * self.pixel_m)
        self._tried = {
            width: allowed & (np.abs(self.offsets) <= reach + width / 2 * self.pixel_m)
            for width in _WIDTHS
        }

    def plume(self, name: str = "", added: np.ndarray | float = 0.0) -> Plume | None:
        """``added`` goes on to the window's signal first."""
        signal = (self._signal + added) * self._valid
        images, best, found = contrasts(signal, self._valid, self._valid), 1.0, None
        for width, image in images.items():
            tried = self._tried[width]
            trials = len(images) * (1 + 2 * tried.sum() / width**2)
            peak = np.unravel_index(np.argmax(np.where(tried, image, -np.inf)), image.shape)
            share = tried.any() * image[peak] / -special.ndtri(_FALSE_ALARMS / trials)
            if share > best:
                labels = ndimage.label(self._valid & (image > _GROW_SIGMAS), EIGHT_WAY)[0]
                own = np.nonzero(labels == labels[peak])
                best, found = (share, own) if own[0].size >= LEAST_PIXELS else (best, found)
        if found is None:
            return None
        rows, cols = (each + span.start for each, span in zip(found, self.window))
        return Plume(rows, cols, self._origin, True, name)
