"""How much faster a pattern travels than the gas in it.

Eddies that are wide enough to see reach well above the ground, and travel with the air up there.
Gas from a low source lags behind them until it has deepened. No image shows a profile, so we
weigh two kinds of air: one without shear, and one with a logarithmic profile.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from .corridor import Corridor

_ROUGHNESS_M, _PATTERN_HEIGHT_M, _LOW_SOURCE_M, _DEEPENING = 0.05, 20.0, 4.0, 0.03
_NARROW, _WIDE = 0.1, 0.25  # half the plume's width over the distance
_CHANCE_IF_WIDE, _CHANCE_WITH_HEIGHT = 0.36, 0.8
_PROFILE_SHARE = 0.4  # by which a profile's effect differs from site to site
_QUICKENING = 0.6  # of the pattern's speed with the excess; eddies scatter it by as much


@dataclass(frozen=True)
class Shear:
    chance: float
    source_height_m: float

    @classmethod
    def expected(cls, corridor: Corridor, height_m: float | None) -> Shear:
        """A narrow plume has stayed in smooth air, and the air near the ground is not smooth."""
        if height_m is not None:
            return cls(_CHANCE_WITH_HEIGHT, height_m)
        near = slice(corridor.radii.size // 8, corridor.radii.size // 2 + 1)
        width = (corridor.half_width - 3 * corridor.ground.pixel_size).clip(0)
        spread = np.mean(width[near] / corridor.radii[near])
        return cls(float(np.interp(spread, (_NARROW, _WIDE), (0, _CHANCE_IF_WIDE))), _LOW_SOURCE_M)

    def excess(self, radii: np.ndarray) -> np.ndarray:
        """The pattern's speed over the gas's, less one, if the air is sheared."""
        gas = np.hypot(self.source_height_m, _DEEPENING * radii).clip(1, _PATTERN_HEIGHT_M)
        return np.log(_PATTERN_HEIGHT_M / _ROUGHNESS_M) / np.log(gas / _ROUGHNESS_M) - 1

    @property
    def share(self) -> float:
        """How much of the excess to take off. An unlikely profile only widens the interval."""
        return float(np.interp(self.chance, (0.3, 0.8), (0, 1)))

    @property
    def sigma(self) -> float:
        """Of that share."""
        sheared = (1 - self.share) ** 2 + _PROFILE_SHARE**2
        return float(np.sqrt(0.6 * (self.chance * sheared + (1 - self.chance) * self.share**2)))

    def after(
        self, excess: np.ndarray, budgets: np.ndarray, speeds: np.ndarray, covariance: np.ndarray
    ) -> Shear:
        """As the gas deepens under shear its budget falls towards the rate, and it quickens."""
        if excess.size < 3 or np.ptp(excess) < 0.02 or budgets.mean() <= 0:
            return self
        design = np.stack([np.ones(excess.size), excess / (1 + excess.mean())], axis=1)
        weighted = np.linalg.solve(covariance, design)
        spread = np.linalg.inv(design.T @ weighted)
        level = float(np.median(budgets)) or 1.0
        slope = (spread @ weighted.T @ budgets)[1] / level
        quickening = -np.polyfit(excess, np.log(speeds), 1)[0] / _QUICKENING
        # The logarithm of the ratio of two Gaussians, around 1 and around 0.
        evidence = (slope - 0.5) * level**2 / spread[1, 1] + (quickening - 0.5)
        odds = self.chance * np.exp(np.clip(evidence, -3, 3))
        return replace(self, chance=float(odds / (odds + 1 - self.chance)))
