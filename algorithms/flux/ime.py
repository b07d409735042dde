"""Integrated mass enhancement: rate = effective wind * mass / length."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..core.column import ColumnMap
from ..core.errors import PlumeFluxError
from ..core.estimate import Estimate
from ..core.feedback import Feedback
from ..core.grid import Grid
from ..core.plume import Plume
from ..core.text import tr
from ..core.units import SECONDS_PER_HOUR
from ..geometry.ground import Ground
from ..numerics.image_filters import block_mean, smooth, widen
from ..numerics.noise import LEAST_CLEAR_PIXELS, Noise
from ..plume.cuts import Cuts, find_cuts
from ..plume.edges import rim_of
from ..plume.noise_map import pixel_sigma, stated_noise
from .calibration import EffectiveWind
from .length import plume_length

_MOST_NOISE_PIXELS = 15_000
_LEAST_MARGIN = 64  # pixels around a plume in which its noise is measured


@dataclass(frozen=True)
class Weighing:
    """What the image alone says of a plume."""

    mass: float
    mass_sigma: float  # from noise
    length: float
    area: float
    mask_sigma: float  # kg/m: how mass over length answers to moving the outline
    cuts: Cuts
    scale_sigma: float = 0.0

    def estimate(self, wind: EffectiveWind) -> Estimate:
        per_speed = SECONDS_PER_HOUR * self.mass / self.length
        method = float(np.hypot(wind.calibration_sigma, self.scale_sigma * wind.speed))
        return Estimate(
            wind.speed * per_speed,
            {
                "wind": wind.wind_sigma * abs(per_speed),
                "noise": wind.speed * SECONDS_PER_HOUR * self.mass_sigma / self.length,
                "mask": wind.speed * SECONDS_PER_HOUR * self.mask_sigma,
                "calibration": method * abs(per_speed),
            },
        )


@dataclass(frozen=True, eq=False)
class Surroundings:
    """The rest of the scene, as masks on its grid."""

    enhanced: np.ndarray  # stands out from the noise, so it is no sample of it
    plumes: np.ndarray  # every outline, which is no sample of it either
    reference: np.ndarray | None = None  # its mean has been subtracted, and brings its own noise


def noise_margin(rows: np.ndarray, cols: np.ndarray) -> int:
    return max(_LEAST_MARGIN, int(max(np.ptp(rows), np.ptp(cols))) // 2)


def weigh(
    scene: ColumnMap, plume: Plume, around: Surroundings, length_method: str, feedback: Feedback
) -> Weighing:
    """``scene`` has had its background removed, and the plume's pixels all hold data."""
    rows, cols = plume.rows, plume.cols
    if around.reference is not None:
        rows, cols = (np.append(*pair) for pair in zip((rows, cols), np.nonzero(around.reference)))
    window = scene.grid.window_around(cols, rows, margin=noise_margin(plume.rows, plume.cols))
    scene, plume = scene.crop(window), plume.crop(window)
    ground = Ground(scene.grid, plume.origin)
    column = scene.values * np.float32(scene.kg_m2_per_unit)
    mask = plume.mask(column.shape)
    if plume.rows.size < 2:
        raise PlumeFluxError(
            tr(
                "The plume covers one pixel of {file}, so it has no length. Draw a larger one.",
                file=scene.name,
            )
        )
    row, col, outlines = _outlines(plume, column, scene.grid)
    areas, values = ground.areas(col, row), column[row, col]

    def measure(own: np.ndarray) -> tuple[float, float]:
        other = replace(plume, rows=row[own], cols=col[own])
        length = plume_length(length_method, other, values[own], ground)
        return float((values[own] * areas[own]).sum()), length

    (mass, length), *others = map(measure, outlines)
    changes = [other_mass / other_length - mass / length for other_mass, other_length in others]

    weights = np.zeros(column.shape, np.float32)
    weights[row, col] = areas * outlines[0]
    area = float(weights.sum(dtype=float))
    enhanced = around.enhanced[window]
    clear = np.isfinite(column) & ~widen(around.plumes[window] | enhanced, 1)
    if around.reference is not None:
        reference = around.reference[window]
        weights[reference] -= area / reference.sum()
        clear |= reference
    return Weighing(
        mass,
        max(_mass_noise(scene, column, weights, clear, feedback), stated_noise(scene, weights)),
        length,
        area,
        float(np.sqrt(np.mean(np.square(changes)))) if changes else 0.0,
        find_cuts(scene, mask, enhanced),
        scene.scale_sigma,
    )


def _outlines(
    plume: Plume, column: np.ndarray, grid: Grid
) -> tuple[np.ndarray, np.ndarray, list[np.ndarray]]:
    """Rows and columns, and which of them lie in the plume and in each outline like it.

    One lacks the fainter half of its rim, and one has a rim added. The rim is a pixel wide, or a
    tenth of the plume's width.
    """
    rows, cols = plume.rows, plume.cols
    step = max(1, round(0.1 * rows.size / np.hypot(np.ptp(rows) + 1, np.ptp(cols) + 1)))
    window = grid.window_around(cols, rows, margin=3 * step)
    column = column[window]
    mask = plume.crop(window).mask(column.shape)
    rim = rim_of(mask, step)
    level = smooth(np.nan_to_num(column), 2 * step + 1)
    tight = mask & ~(rim & (level <= np.median(level[rim])))
    loose = widen(mask, step) & np.isfinite(column)
    others = [other for other in (tight, loose) if 1 < other.sum() != rows.size]
    at = np.nonzero(loose | mask)
    return at[0] + window[0].start, at[1] + window[1].start, [x[at] for x in (mask, *others)]


def _mass_noise(
    scene: ColumnMap, column: np.ndarray, weights: np.ndarray, clear: np.ndarray, feedback: Feedback
) -> float:
    if clear.sum() >= LEAST_CLEAR_PIXELS:
        # The sum over a large plume is blind to single pixels, and binning them is quicker.
        size = int(np.ceil(np.sqrt(np.count_nonzero(weights) / _MOST_NOISE_PIXELS)))
        coarse_clear = block_mean(clear, size) == 1
        if size > 1 and coarse_clear.sum() >= LEAST_CLEAR_PIXELS:
            noise = Noise(block_mean(column, size), coarse_clear)
            return noise.sigma(block_mean(weights, size) * size**2)
        return Noise(column, clear).sigma(weights)
    sigma = pixel_sigma(scene)
    feedback.warn(
        tr(
            "{file} has no background pixels around the plume on which to measure the noise. The "
            "noise term assumes independent pixels of {sigma:.3g} {units}, and is probably too "
            "small. To measure it, give a wider scene and the plume's outline.",
            file=scene.name,
            sigma=sigma,
            units=scene.units,
        )
    )
    return float(sigma * scene.kg_m2_per_unit * np.sqrt((weights**2).sum()))
