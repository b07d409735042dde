"""What speaks for a plume and what against it, whoever has drawn its outline."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..core.column import ColumnMap
from ..core.feedback import Feedback
from ..core.plume import Plume
from ..core.table import Field
from ..core.text import tr
from ..core.verdict import SURE_SCORE, Verdict
from ..numerics.image_filters import block_mean, enlarge, smooth, widen
from ..numerics.noise import LEAST_CLEAR_PIXELS, Noise
from ..numerics.regions import regions
from .background import level_around
from .detection import Search, detect
from .near_source import MARGIN, contrasts
from .patch import binned_uncertainty
from .spectrum_check import SpectralFit, SpectrumCheck
from .surface import likeness_to_ground

# The filter picks noise that looks like methane, so a good fit lowers the bar only a little.
_SURE_BY_SPECTRUM = {True: 5.0, False: 6.0}  # at a known source, and anywhere
_LOOK_ALIKES, _ALIKE, _BEYOND_CLUTTER = 3, 0.75, 15.0
_FEWEST_PIXELS = 25  # Without a source, so small a patch is more often a shadow than a plume.
_CHANCE = 1.2  # by which a few pixels may overstate the noise
_MOST_NOISE_SHARE, _MOST_OFFSET_SHARE = 0.15, 0.05  # of the mass
_MOST_PIXELS, _MOST_SEARCHED = 100_000, 60_000  # A larger window is taken in blocks.

EVIDENCE_FIELDS = (
    Field("score", units="standard deviations"),
    Field("surface", units="1"),
    Field("spectral_misfit", units="1"),
)


@dataclass(frozen=True)
class Evidence:
    verdict: Verdict
    score: float  # how far it stands above the noise, with that noise's own correlation
    offset: float = 0.0  # of the background that is left in its values
    surface: float | None = None  # how closely it follows the ground's brightness, from 0 to 1
    spectrum: SpectralFit | None = None

    def warn_of_offset(self, scene: ColumnMap, remedy: str, feedback: Feedback) -> None:
        if "offset" in self.verdict.doubts:
            text = tr(
                "Around the plume {file} lies at {level:.3g} {units}, not at zero, and that is "
                "counted as gas.",
                file=scene.name,
                level=self.offset,
                units=scene.units,
            )
            feedback.warn(f"{text} {remedy}")

    def row(self) -> dict[str, float | None]:
        misfit = self.spectrum.misfit if self.spectrum else None
        return {"score": self.score, "surface": self.surface, "spectral_misfit": misfit}


class Examiner:
    """Judges any number of plumes in one scene. The search may be of the scene in blocks."""

    def __init__(self, scene: ColumnMap, search: Search, binning: int = 1) -> None:
        self.scene, self.search, self.binning = scene, search, binning

    @classmethod
    def of(cls, scene: ColumnMap, feedback: Feedback) -> Examiner:
        size = max(int(np.ceil(np.sqrt(np.isfinite(scene.values).sum() / _MOST_SEARCHED))), 1)
        coarse = replace(
            scene,
            values=block_mean(scene.values, size),
            uncertainty=scene.uncertainty and scene.uncertainty / size,
            ancillary=binned_uncertainty(scene.ancillary, size),
        )
        return cls(scene, detect(coarse, feedback), size)

    def examine(self, plume: Plume, weighed: np.ndarray | None = None) -> Evidence:
        """``weighed`` are the values that its mass is summed from, if no background is fitted."""
        own = _Surroundings(self, plume)
        score, sigma = own.significance()
        surface = likeness_to_ground(self.scene, plume)
        fit = self._spectrum.fit(plume, self.search, self.binning)
        confirmed = bool(fit and fit.confirms)
        sure = score >= (_SURE_BY_SPECTRUM[plume.origin_given] if confirmed else SURE_SCORE)
        if score < _BEYOND_CLUTTER and not confirmed:
            sure &= self._look_alikes(plume, score) < _LOOK_ALIKES
        sure &= plume.origin_given or plume.rows.size >= _FEWEST_PIXELS
        verdict = Verdict.doubt("weak", not sure) | Verdict.doubt("noise", own.holds_noise())
        verdict |= self.scene.verdict | Verdict.doubt("spectrum", fit and fit.refutes)
        verdict |= Verdict.doubt("apart", plume.stray)
        verdict |= Verdict.doubt("surface", surface and surface.follows(confirmed))
        offset = 0.0
        if weighed is not None and not self.scene.cut_out:
            offset = own.offset(weighed)
            mean = abs(weighed[plume.rows, plume.cols].mean(dtype=float))
            verdict |= Verdict.doubt(
                "offset", abs(offset) > max(_MOST_OFFSET_SHARE * mean, 2 * sigma)
            )
        return Evidence(verdict, score, offset, surface.correlation if surface else None, fit)

    @property
    def no_sample(self) -> np.ndarray:
        """The scene's pixels that are no sample of its noise: gas, and pits."""
        found = enlarge(self.search.mask | self.search.pits, self.binning, self.scene.grid.shape)
        return found & np.isfinite(self.scene.values)

    @cached_property
    def _spectrum(self) -> SpectrumCheck:
        return SpectrumCheck(self.scene)

    @cached_property
    def _peaks(self) -> np.ndarray:
        """(n, 3): the row, column and height of every patch that stands out, up or down."""
        search = self.search
        if 3 not in search.sigmas:
            return np.empty((0, 3))
        own = np.nan_to_num(search.excess) / search.relative_noise
        height, peaks = np.abs(smooth(own, 3)) / search.sigmas[3], []
        for rows, cols in regions(search.mask | search.pits):
            top = np.argmax(height[rows, cols])
            peaks.append((rows[top], cols[top], height[rows[top], cols[top]]))
        return np.reshape(peaks, (-1, 3))

    def _look_alikes(self, plume: Plume, score: float) -> int:
        """Where the ground makes several such patches, one more is no news."""
        rows, cols, height = self._peaks.T
        own_rows, own_cols = plume.rows // self.binning, plume.cols // self.binning
        apart = np.hypot(rows - own_rows.mean(), cols - own_cols.mean())
        width = self.search.mask.shape[1]
        others = ~np.isin(rows * width + cols, own_rows * width + own_cols)
        alike = (height > _ALIKE * score) & (height < 2 * _BEYOND_CLUTTER)
        return int(np.count_nonzero(others & alike & (apart < 3 * MARGIN)))


class _Surroundings:
    """The search around one plume."""

    def __init__(self, examiner: Examiner, plume: Plume) -> None:
        self._scene, self._plume, self._size = examiner.scene, plume, examiner.binning
        self._search = search = examiner.search
        self._at = rows, cols = plume.rows // self._size, plume.cols // self._size
        grid = self._scene.grid.binned(self._size)
        self._window = window = grid.window_around(cols, rows, margin=MARGIN)
        self._valid = np.isfinite(search.excess[window])
        self._mask = np.zeros(self._valid.shape, bool)
        self._mask[rows - window[0].start, cols - window[1].start] = True
        # A threshold picks the high pixels of noise. Their neighbours bring the low ones back.
        self._footprint = widen(self._mask, 1) & self._valid
        beside = widen(search.mask[window], 2) | search.pits[window]
        self._clear = self._valid & ~beside & ~self._footprint
        if self._clear.sum() < 0.2 * self._valid.sum():
            self._clear = self._valid & ~beside
        self._relative_noise = float(np.median(search.relative_noise[self._at]))

    def significance(self) -> tuple[float, float]:
        """The score, and the standard deviation of the plume's mean column."""
        search, signal = self._search, self._search.signal[self._window]
        own, count = signal * self._footprint, int(self._footprint.sum())
        scores = [
            float(smooth(own, width)[self._mask].max()) / sigma
            for width, sigma in search.sigmas.items()
            if width > 1
        ]
        spread = search.noise * np.sqrt(count) * 2  # if there is no ground to measure it on
        if self._clear.sum() >= LEAST_CLEAR_PIXELS:
            size = int(np.ceil(np.sqrt(signal.size / _MOST_PIXELS)))
            clear = block_mean(self._clear, size) > 0.5
            if clear.sum() >= LEAST_CLEAR_PIXELS:
                noise = Noise(block_mean(signal * self._clear, size), clear)
                spread = noise.sigma(block_mean(self._footprint, size) * size**2)
                spread = max(spread, search.noise * np.sqrt(count) / 2)
        # An outline that the noise itself has shaped is not the one fixed sum that this assumes.
        if self._picked_from_noise.sum() < 200:
            scores.append(float(own.sum(dtype=float)) / (spread + 1e-300))
        if max(scores, default=0) < SURE_SCORE and not search.mask[self._at].any():
            images = contrasts(signal, self._valid, self._clear)
            scores += [float(image[self._mask].max()) for image in images.values()]
        score = np.clip(max(scores, default=0) / self._unrest(), -1e6, 1e6)
        return float(score), spread / count * self._relative_noise

    def _unrest(self) -> float:
        """The noise in and beside it over what was assumed, as in a shadow too small to measure.

        Gas only adds, so the values below zero tell.
        """
        search, window = self._search, self._window
        near = widen(self._mask, 2) & self._valid
        own = (search.excess[window] / search.relative_noise[window])[near].astype(float)
        below = own[own < 0] / (search.noise + 1e-300)
        return max(float(np.sqrt(np.mean(below**2))) / _CHANCE, 1) if below.size > 2 else 1.0

    def holds_noise(self) -> bool:
        """Whether noise has joined a plume. If there is nothing but noise, it is simply weak."""
        return bool(self._picked_from_noise.any() and not self._picked_from_noise.all())

    @cached_property
    def _picked_from_noise(self) -> np.ndarray:
        """Its pixels where no gas is seen, if they were picked for being high and weigh much."""
        plume, window = self._plume, self._window
        at = self._at[0] - window[0].start, self._at[1] - window[1].start
        beyond = ~widen(self._search.mask[window], 2)[at]
        if beyond.sum() < 30 * self._size:
            return beyond & False
        excess = self._scene.values[plume.rows, plume.cols] - self._plane
        share = excess[beyond].sum(dtype=float) / (abs(excess.sum(dtype=float)) + 1e-300)
        return beyond & (share > _MOST_NOISE_SHARE and (excess[beyond] < 0).mean() < 0.3)

    def offset(self, weighed: np.ndarray) -> float:
        """The scene's plane and the plume's own surroundings must both show it."""
        plume, size = self._plume, self._size
        taken = self._scene.values[plume.rows, plume.cols] - weighed[plume.rows, plume.cols]
        by_plane = float(np.mean(self._plane - taken, dtype=float))
        window = tuple(slice(span.start * size, span.stop * size) for span in self._window)
        near = level_around(block_mean(weighed[window], size), self._mask, self._clear)
        if near is None or self._search.clipped:
            return by_plane if near is None else near
        return min(by_plane, near, key=abs) if by_plane * near > 0 else 0.0

    @cached_property
    def _plane(self) -> np.ndarray:
        """The background under each of the plume's pixels."""
        col, row = (
            (each + 0.5) / self._size - 0.5 for each in (self._plume.cols, self._plume.rows)
        )
        return self._search.plane.at(col, row)


def examine_outline(
    scene: ColumnMap, mask: np.ndarray, weighed: np.ndarray | None, feedback: Feedback
) -> Evidence:
    """For one mask that has no source."""
    rows, cols = np.nonzero(mask & np.isfinite(scene.values))
    if not rows.size:
        return Evidence(Verdict.doubt("weak"), 0.0)
    window = scene.grid.window_around(cols, rows, margin=MARGIN)
    plume = Plume(rows, cols, (float(cols[0]), float(rows[0])), False).crop(window)
    examiner = Examiner.of(scene.crop(window), feedback)
    return examiner.examine(plume, None if weighed is None else weighed[window])
