"""A plume's measured motion, whichever tracker measured it."""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass, replace

import numpy as np

from ..core.errors import PlumeFluxError
from ..core.text import tr
from ..core.verdict import Verdict
from ..core.wind import Velocity, Wind
from .velocity_field import VelocityField

DRAWS = 10_000


@dataclass(frozen=True, eq=False)
class Measured:
    """A mean velocity, with draws from its error distribution."""

    vector: np.ndarray  # east, north
    draws: np.ndarray  # (n, 2)

    @property
    def velocity(self) -> Velocity:
        return Velocity(*map(float, self.vector))

    @property
    def speed(self) -> float:
        return self.velocity.speed

    @property
    def sigma(self) -> float:
        return float(np.hypot(*self.draws.T).std())

    @property
    def interval(self) -> tuple[float, float]:
        """Of the speed, at 95 %."""
        low, high = np.percentile(np.hypot(*self.draws.T), [2.5, 97.5])
        return float(low), float(high)

    def as_wind(self) -> Wind:
        return Wind(self.speed, self.sigma, measured=True, name=tr("plume velocity"))


@dataclass(frozen=True, eq=False)
class Pair:
    """The motion between a frame and the next."""

    first: int
    mean: Measured
    count: int  # of the features that it rests on


@dataclass(frozen=True, eq=False)
class Vectors:
    """Local measurements, one to a row."""

    pixel: np.ndarray  # (n, 2) column, row
    velocity: np.ndarray  # (n, 2) east, north
    pair: np.ndarray  # index of the earlier frame


@dataclass(frozen=True, eq=False)
class Motion:
    method: str
    mean: Measured
    pairs: tuple[Pair, ...]
    vectors: Vectors
    field: VelocityField
    extent: np.ndarray  # the pixels over which the field is worth showing
    plume_height_m: float | None = None  # set once parallax is removed
    verdict: Verdict = dataclasses.field(default_factory=Verdict)

    def without_drift(self, drift: np.ndarray, errors: np.ndarray, height_m: float) -> Motion:
        """``errors`` holds draws of the drift's own error, one for each draw of the velocity."""

        def less(measured: Measured) -> Measured:
            return Measured(measured.vector - drift, measured.draws - drift - errors)

        return replace(
            self,
            mean=less(self.mean),
            pairs=tuple(replace(pair, mean=less(pair.mean)) for pair in self.pairs),
            vectors=replace(self.vectors, velocity=self.vectors.velocity - drift),
            field=replace(
                self.field,
                drift=drift,
                shared_covariance=self.field.shared_covariance + errors.T @ errors / len(errors),
            ),
            plume_height_m=height_m,
        )


def nothing_to_track(files: str, reason: str) -> PlumeFluxError:
    return PlumeFluxError(
        tr(
            "There is nothing to track in {files}: {reason}. Check the frames and their times, "
            "or use one frame with a wind speed.",
            files=files,
            reason=reason,
        )
    )
