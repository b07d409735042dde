"""One plume's IME result, as the ime and quantify chains both report it."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from ...core.estimate import Estimate
from ...core.verdict import Verdict
from ...core.wind import Wind
from ...flux.calibration import Convention, EffectiveWind
from ...flux.ime import Weighing


@dataclass(frozen=True)
class ImeRate:
    weighing: Weighing
    wind: Wind
    effective: EffectiveWind
    convention: Convention
    verdict: Verdict = field(default_factory=Verdict)

    @property
    def estimate(self) -> Estimate:
        return self.weighing.estimate(self.effective).judged(self.verdict)

    def row(self) -> dict[str, Any]:
        calibration = self.convention.calibration
        return {
            "mass": self.weighing.mass,
            "mass_sigma": self.weighing.mass_sigma,
            "length": self.weighing.length,
            "area": self.weighing.area,
            "wind_speed": self.wind.speed,
            "wind_sigma": self.wind.sigma,
            "wind_eff": self.effective.speed,
            "length_method": self.convention.length,
            "calibration": calibration.id if calibration else "none",
        }
