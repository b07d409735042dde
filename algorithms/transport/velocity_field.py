"""A fitted field in the frames' pixels and in m/s."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from .gaussian_process import Field

_BLOCK = 500


@dataclass(frozen=True, eq=False)
class VelocityField:
    """Positions are (n, 2) columns and rows. Velocities are east and north."""

    fitted: Field  # in the tracker's own rows and columns
    corner: np.ndarray  # the column and row of the tracker's first pixel
    binning: int
    to_ground: np.ndarray  # (2, 2)
    shared_covariance: np.ndarray  # of the errors that move the whole field together
    drift: np.ndarray = field(default_factory=lambda: np.zeros(2))
    offsets_m: np.ndarray | None = None  # (frames, 2): the misregistration that it is free of

    def artefact(self, frame: int, seconds: np.ndarray) -> np.ndarray:
        """(n, 2) metres by which a frame's gas seems to move in that time, beyond its velocity."""
        offset = 0 if self.offsets_m is None else self.offsets_m[frame]
        return self.drift * seconds[:, None] - offset

    def at(self, pixels: np.ndarray) -> np.ndarray:
        return self.fitted.at(self._own(pixels)) @ self.to_ground.T - self.drift

    def sigma_at(self, pixels: np.ndarray) -> np.ndarray:
        """(n, 2) standard deviations of the two components."""
        blocks = np.array_split(pixels, len(pixels) // _BLOCK + 1)
        covariance = np.concatenate([self.covariance(block) for block in blocks])
        return np.sqrt(np.diagonal(covariance, axis1=1, axis2=2))

    def covariance(self, pixels: np.ndarray, weights: np.ndarray | None = None) -> np.ndarray:
        """(k, 2, 2): of each of k weighted means or, without weights, at each pixel."""
        _, covariance = self.fitted.average(self._own(pixels), weights)
        return self.to_ground @ covariance @ self.to_ground.T + self.shared_covariance

    def _own(self, pixels: np.ndarray) -> np.ndarray:
        return ((pixels - self.corner) / self.binning)[:, ::-1]
