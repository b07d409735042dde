"""A cube in pieces that fit in memory, with the pixels that cannot be used marked."""

from __future__ import annotations

import math
from collections.abc import Collection
from dataclasses import dataclass

import numpy as np

from ...core.feedback import Feedback
from ...core.grid import Window
from ...core.product import RADIANCE_UNITS, Product
from ...numerics.threads import in_parallel

#: Why a pixel has no result. Its code is its place here.
REASONS = ("used", "no data", "saturation", "cloud", "water", "flare", "dead", "too few")
USED, NO_DATA, SATURATION, CLOUD, WATER, FLARE, DEAD, TOO_FEW = range(len(REASONS))
OUTSIDE = len(REASONS)  # not filtered, since only an area was asked for

_TILE_BYTES = 400_000_000
_MOST_LINES = 2600  # EMIT's longest scene. Over longer stretches the ground and the sensor drift.
_READS_PER_TASK = 8

# Thresholds in uW/(cm2 nm sr). Each also needs a contrast with the scene, so that neither a bright
# desert nor a dim winter scene is masked whole.
_FLARE_NM, _FLARE, _FLARE_CONTRAST = 2389, 1.5, 3.0
_CLEAR_NM, _WATER, _WATER_CONTRAST = 2140, 0.02, 0.15
_GAP = 0.3  # how common a radiance between sea and land is, beside the rarer of the two
# Cloud is brighter than these reflectances in all three bands (Thompson et al. 2014).
_CLOUD_NM, _CLOUD = np.array([450, 1250, 1650]), np.array([0.28, 0.46, 0.22])
_SUN = np.array([200.0, 46.0, 22.5])  # uW/(cm2 nm) in those bands


@dataclass(frozen=True, eq=False)
class Tile:
    """Samples come first, so that a detector's pixels lie together."""

    spectra: np.ndarray  # (samples, lines, bands); 1 where there is no data
    reason: np.ndarray  # (samples, lines)
    brightness: np.ndarray  # (samples, lines), over the land's median, where methane hardly absorbs
    dark: np.ndarray  # (samples, lines): water or deep shadow, whatever the radiance's units


def plan_tiles(shape: tuple[int, int], bands: int, whole_width: bool) -> list[Window]:
    lines, samples = shape
    pixels = _TILE_BYTES // (4 * bands)
    rows = _cut(lines, max(pixels // samples, 1) if whole_width else _MOST_LINES)
    return [(row, col) for row in rows for col in _cut(samples, pixels // (row.stop - row.start))]


def _cut(size: int, most: int) -> list[slice]:
    edges = np.linspace(0, size, math.ceil(size / most) + 1).round().astype(int).tolist()
    return [slice(start, stop) for start, stop in zip(edges, edges[1:])]


class TileReader:
    def __init__(
        self,
        product: Product,
        bands: np.ndarray,
        masks: Collection[str],
        solar_zenith: float,
        positive: bool,
    ) -> None:
        """``masks`` are of ``REASONS``. ``positive`` refuses a spectrum that touches zero."""
        self._product, self._bands, self._masks = product, bands, masks
        self._positive = positive
        self._flags = {k: v for k, v in product.flags(bands).items() if k in (*masks, "no data")}
        self.calibrated = product.bands.units[bands[0]] == RADIANCE_UNITS
        centre = product.wavelengths_nm
        self._clear = np.argsort(np.abs(centre[bands] - _CLEAR_NM))[:3]
        self._hot = np.argmin(np.abs(centre[bands] - _FLARE_NM))
        self._sees_flares = abs(centre[bands[self._hot]] - _FLARE_NM) < 50
        cloud = np.abs(centre - _CLOUD_NM[:, None]).argmin(axis=1)
        sees_cloud = self.calibrated and np.abs(centre[cloud] - _CLOUD_NM).max() < 20
        by_radiance = sees_cloud and "cloud" in masks and "cloud" not in self._flags
        self._cloud = cloud if by_radiance else cloud[:0]
        self._cloud_radiance = _CLOUD * _SUN * math.cos(math.radians(solar_zenith)) / math.pi
        self._read = np.union1d(bands, self._cloud)

    def read(self, window: Window, feedback: Feedback) -> Tile:
        rows, cols = window
        shape = cols.stop - cols.start, rows.stop - rows.start
        spectra = np.empty((*shape, self._bands.size), np.float32)
        reason, (clear, hot) = (
            np.empty(shape[::-1], np.uint8),
            np.empty((2, *shape[::-1]), np.float32),
        )
        step = self._product.lines_per_read
        edges = [rows.start, *range((rows.start // step + 1) * step, rows.stop, step), rows.stop]
        blocks = [slice(start, stop) for start, stop in zip(edges, edges[1:])]

        def load(some: list[slice], _: Feedback) -> None:
            for lines in some:
                own = slice(lines.start - rows.start, lines.stop - rows.start)
                block, reason[own] = self._block(lines, cols)
                spectra[:, own] = block.transpose(1, 0, 2)
                clear[own] = sum(block[..., band] for band in self._clear) / self._clear.size
                hot[own] = block[..., self._hot]

        if self._product.parallel_reads:
            starts = range(0, len(blocks), _READS_PER_TASK)
            in_parallel(load, [blocks[n : n + _READS_PER_TASK] for n in starts], feedback)
        else:
            for lines, step_feedback in feedback.each(blocks):
                load([lines], step_feedback)
        usual, shore = self._screen(reason, clear, hot, window)
        brightness = np.divide(clear.T, usual, order="C")
        return Tile(spectra, np.ascontiguousarray(reason.T), brightness, brightness < shore / usual)

    def _block(self, lines: slice, samples: slice) -> tuple[np.ndarray, np.ndarray]:
        product = self._product
        stored = product.read(lines, samples, self._read)
        reason = np.zeros(stored.shape[:2], np.uint8)
        if self._cloud.size:
            bright = self._scaled(
                stored[..., np.searchsorted(self._read, self._cloud)], self._cloud
            )
            reason[(bright > self._cloud_radiance).all(axis=2)] = CLOUD
            own = np.searchsorted(self._read, self._bands)
            together = own[-1] - own[0] + 1 == own.size
            stored = stored[..., slice(own[0], own[-1] + 1) if together else own]
        low, high = float(stored.min()), float(stored.max())
        if "saturation" in self._masks and not high < product.saturation:
            reason[(stored >= product.saturation).any(axis=2)] = SATURATION
        # Most blocks are sound, and their two extremes show it.
        if not (-9999 < low <= high < 1e30) or low <= product.no_data <= high:
            sound = (stored > -9999) & (stored < 1e30) & (stored != product.no_data)
            reason[~sound.all(axis=2)] = NO_DATA
            stored = np.where(sound, stored, 1)
        block = self._scaled(stored, self._bands)
        if self._positive and block.min() <= 0:
            reason[(block <= 0).any(axis=2) & (reason == USED)] = DEAD
            block = np.where(block > 0, block, 1)
        return block, reason

    def _scaled(self, stored: np.ndarray, bands: np.ndarray) -> np.ndarray:
        gain, offset = self._product.bands.gain[bands], self._product.bands.offset[bands]
        if (gain == 1).all() and not offset.any():
            return stored if stored.dtype.kind == "f" else stored.astype(np.float32)
        return stored * gain.astype(np.float32) + offset.astype(np.float32)

    def _screen(
        self, reason: np.ndarray, clear: np.ndarray, hot: np.ndarray, window: Window
    ) -> tuple[float, float]:
        """Fills in ``reason``, and returns the land's median and lower limit of ``clear``."""

        def mark(where: np.ndarray, code: int) -> None:
            if where.any():
                reason[where & (reason == USED)] = code

        for kind, flag in self._flags.items():
            mark(flag[window], REASONS.index(kind))
        mark(clear <= 0, DEAD)
        used = reason == USED
        # A stuck column repeats itself on every line.
        pairs = used[1:] & used[:-1]
        changes = pairs & ((clear[1:] != clear[:-1]) | (hot[1:] != hot[:-1]))
        mark(pairs.any(axis=0) & ~changes.any(axis=0), DEAD)
        step = 1 + used.size // 50_000
        sample = used.ravel()[::step]
        if not sample.any():
            return 1.0, 0.0
        levels = [each.ravel()[::step][sample] for each in (clear, hot)]
        shore = _shore(levels[0])
        usual_clear, usual_hot = (np.median(each[levels[0] > shore]) for each in levels)
        if self.calibrated and "flare" in self._masks and self._sees_flares:
            mark(hot > max(_FLARE, _FLARE_CONTRAST * usual_hot), FLARE)
        if self.calibrated and "water" in self._masks and "water" not in self._flags:
            mark(clear < min(_WATER, _WATER_CONTRAST * usual_clear), WATER)
        return float(usual_clear), shore


def _shore(radiance: np.ndarray) -> float:
    """The radiance that parts water from land, however little land there is."""
    ranked = np.sort(radiance)
    top = float(ranked[int(0.98 * ranked.size)])
    # Glint brightens the sea, but leaves a gap between it and the land.
    counts, edges = np.histogram(np.log(ranked / top), 50, (-6.0, 0.25))
    counts = np.convolve(counts, [1, 2, 1], "same")
    below, above = np.maximum.accumulate(counts), np.maximum.accumulate(counts[::-1])[::-1]
    middles = top * np.exp((edges[1:] + edges[:-1]) / 2)
    darker = np.searchsorted(ranked, middles) / ranked.size
    depth = (counts + 1) / (np.minimum(below, above) + 1)
    depth[(darker < 0.2) | (darker > 0.97) | (middles > top / 2)] = 1
    if depth.min() < _GAP:
        return float(middles[depth.argmin()])
    light = np.cumsum(np.minimum(ranked, top), dtype=float)
    return _WATER_CONTRAST * float(ranked[np.searchsorted(light, light[-1] / 2)])
